// Stage two, for one firm.
import { sum } from '../../numerics/arrays';
import { bandedPath, estimatesTable, fitWarnings } from '../shared/calibration/estimates';
import { chart, DATE } from '../kit/figures';
import { timeline } from '../shared/calibration/historyCharts';
import type { Axis, PartialResult, Series, Warning } from '../kit/result';
import { formatValue } from '../kit/units';
import { openStraight } from './actions';
import { hazardLabels } from './labels';
import type { BondValues } from './parameters';
import { fittedChart, hazardPath, nth, RMSE_COLUMNS, type Truth } from './shown';
import type { FirmResult, Fitted, Outcome } from './stages';

export const HAZARD: Axis = { label: 'Risk-neutral hazard', unit: 'percent', include: [0] };
/** Treasury errors above this share of the mean spread blur the hazard. */
const BLURRED = 0.25;

function cautions({ rate }: Outcome, fitted: Fitted, hazards: number[]): Warning[] {
  const found: Warning[] = [];
  const negative = hazards.filter((hazard) => hazard < 0).length;
  if (negative > 0) {
    const text = `The filtered hazard is negative on ${negative} of ${hazards.length} dates, which no chance of default can be. The model allows it through its loadings, its constant or a Gaussian factor.`;
    found.push({ text, about: ['hazards'] });
  }
  const spread = (fitted.specification.loss * sum(hazards)) / hazards.length;
  if (rate.states.overallRmse > BLURRED * Math.abs(spread)) {
    const [miss, mean] = [rate.states.overallRmse, spread].map((value) => formatValue(value, 'bp'));
    const text = `The rate model misses Treasury yields by ${miss}, against a mean short spread of ${mean}. What it misses ends up in the hazard.`;
    found.push({ text, about: ['hazards'] });
  }
  if (fitted.columns.length === 1) {
    const text =
      'With one bond the firm’s factor can match almost any price, so a small RMSE says little about the model.';
    found.push({ text, about: ['bondErrors'], mild: true });
  }
  if (fitted.specification.method === 'least-squares') {
    const text =
      'Least squares sees only the risk-neutral parameters, and σ only through convexity. The noise and the real-world drift keep the likelihood’s estimates.';
    found.push({ text, about: ['estimates'], mild: true });
  }
  return found;
}

export function hazardView(
  outcome: Outcome,
  result: FirmResult,
  fitted: Fitted,
  truth: Truth,
  values: BondValues,
): PartialResult {
  const { firm } = result;
  const column = nth(fitted.columns, values.bond);
  const { x, pick, path } = timeline(firm.dates);
  const hazard = hazardPath(result, fitted);
  const known: Series[] = truth.hazard
    ? [
        {
          name: 'True',
          x,
          y: pick(firm.dates).map((date) => truth.hazard?.get(date) ?? null),
          colour: 'ink',
          style: 'dotted',
        },
      ]
    : [];
  const labels = hazardLabels(outcome.rate.model.process, outcome.noiseIn);
  const fits = [{ name: 'Fitted', colour: 'blue', fitted } as const];
  const opened = firm.columns[column].call === 'none' ? openStraight(result, fitted, column, values) : undefined;
  return {
    ...opened,
    figures: [
      chart({
        id: 'hazards',
        title: `Filtered hazard: ${firm.name}`,
        caption: 'The 95 % band takes the parameters and the rate factors as known.',
        x: DATE,
        y: HAZARD,
        series: [...bandedPath('Filtered', x, path(hazard), 'blue'), ...known],
      }),
      fittedChart('yields', firm, column, fits),
      fittedChart('prices', firm, column, fits),
    ],
    tables: [
      {
        id: 'bondErrors',
        title: 'Errors by bond',
        caption: 'Observed less fitted at the filtered hazard. Prices are per 100 of face value.',
        columns: [{ label: 'Bond' }, { label: 'Dates', unit: 'count' }, ...RMSE_COLUMNS],
        rows: fitted.columns.map((own, k) => [
          firm.columns[own].name,
          firm.prices.filter((row) => row[own] !== null).length,
          fitted.prices.rmse[k],
          fitted.yields.rmse[k],
        ]),
      },
      estimatesTable(fitted.fit, labels, {
        wide: true,
        beside: truth.values && { label: 'True', values: truth.values },
      }),
    ],
    warnings: [...cautions(outcome, fitted, hazard.mean), ...fitWarnings(fitted, labels), ...(opened?.warnings ?? [])],
  };
}
