// Stage three, for one firm: Jarrow's model beside Cruz's extension, and the make-whole model.
import { callSpreadIn, LEAST_DIVISOR } from '../../estimation/bonds/callModel';
import { issuerIn, straightPricer } from '../../estimation/bonds/hazardModel';
import { pricesAlong } from '../../estimation/bonds/quotes';
import { yieldMeasures } from '../../models/bonds/coupons';
import { hazardUnder } from '../../models/bonds/issuer';
import { fellerRatio } from '../../models/processes/cir';
import { estimatesTable, fitWarnings } from '../shared/calibration/estimates';
import { chart, DATE } from '../kit/figures';
import { timeline } from '../shared/calibration/historyCharts';
import type { Chart, Hue, PartialResult, Points, Readout, Table, Warning } from '../kit/result';
import { openCall } from './actions';
import { callLabels, hazardLabels } from './labels';
import type { BondValues } from './parameters';
import { firmFactor, fittedChart, nth, RMSE_COLUMNS, type Truth } from './shown';
import { CALL_NAMES, type CallFit, type CallModel, type FirmResult, type Outcome } from './stages';

const COLOURS: Record<CallModel, Hue> = { jarrow: 'orange', cruz: 'pink', makeWhole: 'green' };

function firmPath(fitted: CallFit): number[] {
  return fitted.specification.given?.path ?? firmFactor(fitted).mean;
}

function spreadPath({ firm, rates }: FirmResult, fitted: CallFit, column: number): number[] {
  const { constant, byRate, byCredit } = callSpreadIn(fitted.fit.values, fitted.specification.keys);
  const incentive = firm.columns[column].incentive ?? 0;
  const over = (weight: number, factor: number): number => (weight * incentive) / Math.max(LEAST_DIVISOR, factor);
  return fitted.states.filtered[0].mean.map(
    (friction, date) => constant + friction + over(byRate, rates[0][date]) + over(byCredit, firmPath(fitted)[date]),
  );
}

/** The fitted yield over that of the same bond without its call. */
function yieldSpreads({ firm, rates }: FirmResult, fitted: CallFit, column: number): Points {
  const { specification, fit, yields, columns } = fitted;
  const bonds = firm.bonds.map((row) => [row[column]]);
  const issuer = issuerIn(specification.given?.values ?? fit.values, specification);
  return pricesAlong(straightPricer({ bonds, rates }, 'exact')(issuer), bonds, [firmPath(fitted)]).map(
    ([price], date) => {
      const [[bond], own] = [bonds[date], yields.fitted[date][columns.indexOf(column)]];
      return bond === null || price === null || own === null ? null : own - yieldMeasures(bond, price).yield;
    },
  );
}

function comparison(calls: CallFit[]): Table {
  const number = (label: string): Table['columns'][number] => ({ label, unit: 'number', decimals: 1 });
  return {
    id: 'callModels',
    title: 'The call models compared',
    caption:
      'Jarrow’s and Cruz’s are fitted to the same prices: the extension earns its extra term if its AIC is lower. A joint fit includes the straight bonds.',
    wide: true,
    columns: [
      { label: 'Model' },
      { label: 'Default spread' },
      number('Log-likelihood'),
      number('AIC'),
      ...RMSE_COLUMNS,
      { label: 'Converged' },
    ],
    rows: calls.map(({ model, specification, fit, prices, yields }) => [
      CALL_NAMES[model],
      specification.given ? 'given' : 'joint',
      fit.logLikelihood,
      fit.aic,
      prices.overallRmse,
      yields.overallRmse,
      fit.ending === 'converged' ? 'yes' : 'no',
    ]),
  };
}

function cautions(fitted: CallFit): Warning[] {
  const { specification, fit } = fitted;
  const { given, incentives } = specification;
  const found: string[] = [];
  if (!given && !incentives.includes(null)) {
    found.push(
      'With no straight bond, prices show only the sum of the default and call spreads. The split between them rests on the model alone.',
    );
  }
  if (firmPath(fitted).some((factor) => factor < LEAST_DIVISOR)) {
    found.push(
      'The call spread divides by the firm’s factor, which is held at one basis point on dates when the filter puts it lower.',
    );
  }
  const { parts } = hazardUnder(issuerIn(given?.values ?? fit.values, specification), 'risk-neutral');
  if ([parts[0], parts[parts.length - 1]].some(({ factor }) => fellerRatio(factor) < 1)) {
    found.push(
      'A factor that the call spread divides by fails the Feller condition, so any weight on it above zero lowers prices by a jump.',
    );
  }
  return found.map((text) => ({ text, about: ['callSpreads'], mild: true }));
}

export function callReadouts({ calls }: FirmResult): Readout[] {
  return calls.flatMap(({ model, fit, yields }): Readout[] => [
    {
      id: `${model}LogLikelihood`,
      label: `${CALL_NAMES[model]}: log-likelihood`,
      value: fit.logLikelihood,
      unit: 'number',
      decimals: 1,
      minor: true,
    },
    {
      id: `${model}Rmse`,
      label: `${CALL_NAMES[model]}: yield RMSE`,
      value: yields.overallRmse,
      unit: 'bp',
      minor: true,
    },
  ]);
}

/** For a firm with at least one call fit. */
export function callsView({ noiseIn }: Outcome, result: FirmResult, truth: Truth, values: BondValues): PartialResult {
  const { firm, calls } = result;
  const fittedColumns = [...new Set(calls.flatMap(({ columns }) => columns))].filter(
    (column) => firm.columns[column].call !== 'none',
  );
  const column = nth(fittedColumns, values.bond);
  const own = calls.filter(({ columns }) => columns.includes(column));
  const fits = own.map((fitted) => ({ name: CALL_NAMES[fitted.model], colour: COLOURS[fitted.model], fitted }));
  const { x, pick } = timeline(firm.dates);
  const spreadChart = (frame: Pick<Chart, 'id' | 'title' | 'caption'>, label: string, of: typeof yieldSpreads): Chart =>
    chart({
      ...frame,
      x: DATE,
      y: { label, unit: 'bp', include: [0] },
      series: fits.map(({ name, colour, fitted }) => ({ name, x, y: pick(of(result, fitted, column)), colour })),
    });
  const labels = [...callLabels(own[0].specification.keys, noiseIn), ...hazardLabels('cir', noiseIn)];
  const opened = own.map((fitted) => openCall(result, fitted, column, values));
  const tableId = ({ model }: CallFit): string => `${model}Estimates`;
  return {
    figures: [
      spreadChart(
        { id: 'callSpreads', title: `Call spread: ${firm.columns[column].name}` },
        'Yield over a like straight bond',
        yieldSpreads,
      ),
      fittedChart('yields', firm, column, fits),
      fittedChart('prices', firm, column, fits),
      spreadChart(
        {
          id: 'instantSpreads',
          title: 'Instantaneous call spread',
          caption:
            'Models that agree on the yield can differ widely here, since prices show only its average to maturity.',
        },
        'Added to the discount rate',
        spreadPath,
      ),
    ],
    tables: [
      comparison(calls),
      ...fits.map(({ name, fitted }) =>
        estimatesTable(fitted.fit, labels, {
          id: tableId(fitted),
          title: `Estimates: ${name}`,
          beside: truth.values && { label: 'True', values: truth.values },
          ...(fitted.specification.given && {
            caption: 'Standard errors take the default spread as known, so they are too small.',
          }),
        }),
      ),
    ],
    readouts: opened.flatMap(({ readouts }) => readouts),
    actions: opened.flatMap(({ actions }) => actions),
    warnings: [
      ...cautions(own[own.length - 1]),
      ...fits.flatMap(({ name, fitted }) => fitWarnings(fitted, labels, { about: [tableId(fitted)], subject: name })),
      ...opened.flatMap(({ warnings }) => warnings),
    ],
  };
}
