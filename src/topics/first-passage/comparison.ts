// The closed-form half of the page: each fault of Merton's model beside its cure.
import { logDrift } from '../../models/structural/merton';
import { passageCurve } from '../../models/structural/stationaryLeverage';
import { awaited, chart, MATURITY } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { cushionOf, defaultBy, LOOKS, MODELS, type Model } from './models';
import type { PassageValues } from './parameters';
import { TITLES } from './simulation';

const SHORT = 1 / 12;
/** Points of the graded grid before this one lie within a thousandth of the horizon. */
const FIRST_DRAWN = 10;

/** The least price, over the riskless one, that stands clear of the error in a default probability near one. */
const LEAST_PRICE = { closedForm: 1e-13, fortet: 1e-7 };

/** With the same recovery of treasury in every model, so that only their default probabilities differ. */
function spreadOf(model: Model, probability: number, years: number, { recovery }: PassageValues): number {
  const loss = (1 - recovery) * probability;
  return 1 - loss < LEAST_PRICE[model === 'stationary' ? 'fortet' : 'closedForm'] ? NaN : -Math.log1p(-loss) / years;
}

function faultTable(values: PassageValues, atMaturity: Record<Model, number>, stationaryAtHorizon: number): Table {
  const { maturity, horizon } = values;
  const chance = (value: number): { value: number; unit: 'percent' } => ({ value, unit: 'percent' });
  const short = (model: Model): { value: number; unit: 'bp'; decimals: number } => {
    return { value: spreadOf(model, defaultBy(model, values, SHORT), SHORT, values), unit: 'bp', decimals: 1 };
  };
  return {
    id: 'faults',
    title: 'Three faults and their cures',
    caption: 'Probabilities are risk-neutral.',
    wide: true,
    columns: ['Merton’s fault', 'Cure', 'Seen in', 'Merton', 'Cured'].map((label) => ({ label })),
    rows: [
      [
        'Too few defaults',
        'Black-Cox, flat barrier',
        `${tenor(maturity)} default`,
        chance(atMaturity.merton),
        chance(atMaturity.constant),
      ],
      ['No risk in the near future', 'Jumps', `${tenor(SHORT)} spread`, short('merton'), short('jump')],
      [
        'Risk fades in the far future',
        'Stationary leverage',
        `${tenor(horizon)} default`,
        chance(defaultBy('merton', values, horizon)),
        chance(stationaryAtHorizon),
      ],
    ],
  };
}

function remarks(values: PassageValues, atMaturity: Record<Model, number>): Warning[] {
  const texts = [];
  if (logDrift(values, values.rate) <= 0) {
    texts.push(
      'Here r − δ is not above σ²/2, so the typical firm does not outgrow its debt, and Merton’s risk does not fade with maturity.',
    );
  }
  if (values.barrier < 1 && atMaturity.constant < atMaturity.merton) {
    texts.push(
      'The barrier is so far below the debt that fewer firms touch it than default in Merton’s model. “Also default at maturity”, under Barrier, counts both.',
    );
  }
  if (values.targetLeverage >= 1 && values.kappa > 0) {
    texts.push('A target leverage of 100 % or more steers the firm into its own barrier.');
  }
  return texts.map((text) => ({ text, about: ['defaults'], mild: true }));
}

/** Above the debt, a barrier closes firms that could still repay. */
function overtaking({ barrier, barrierGrowth, horizon }: PassageValues): string {
  if (barrier > 1) return ' Both start above the debt.';
  if (barrier * Math.exp(barrierGrowth * horizon) <= 1) return '';
  const when = barrier === 1 ? 'at once' : `after ${formatValue(-Math.log(barrier) / barrierGrowth, 'years', 1)}`;
  return ` The growing one passes the debt ${when}.`;
}

export function compare(values: PassageValues): PartialResult {
  const { maturity, horizon } = values;
  const stationary = passageCurve(cushionOf('stationary', values), horizon);
  const times = stationary.times.slice(FIRST_DRAWN);
  const chances = MODELS.map((model): Omit<Series, 'y'> & { y: number[] } => ({
    ...LOOKS[model],
    x: times,
    y:
      model === 'stationary'
        ? stationary.probabilities.slice(FIRST_DRAWN)
        : times.map((years) => defaultBy(model, values, years)),
    style: model === 'merton' ? 'dashed' : 'line',
  }));
  const atMaturity = Object.fromEntries(MODELS.map((model) => [model, defaultBy(model, values, maturity)])) as Record<
    Model,
    number
  >;
  const readouts = MODELS.flatMap((model): Readout[] => [
    {
      id: `${model}Default`,
      label: LOOKS[model].name,
      value: atMaturity[model],
      unit: 'percent',
      note: `${tenor(maturity)} default, risk-neutral`,
    },
    {
      id: `${model}Spread`,
      label: `Spread, ${model === 'merton' ? LOOKS[model].name : LOOKS[model].name.toLowerCase()}`,
      value: spreadOf(model, atMaturity[model], maturity, values),
      unit: 'bp',
      note: `${tenor(maturity)} bond`,
      minor: true,
    },
  ]);
  const figures = [
    chart({
      id: 'defaults',
      title: 'Chance of default',
      caption: `The two barriers are Black and Cox’s.${overtaking(values)}`,
      x: MATURITY,
      y: { label: 'Risk-neutral probability', unit: 'percent', include: [0] },
      series: chances,
    }),
    chart({
      id: 'spreads',
      title: 'Credit spreads',
      caption: 'Every model pays the same recovery, at maturity.',
      x: MATURITY,
      y: { label: 'Zero-coupon spread', unit: 'bp', include: [0] },
      series: chances.map((series, m) => ({
        ...series,
        y: series.y.map((chance, i) => spreadOf(MODELS[m], chance, times[i], values)),
      })),
    }),
    ...Object.entries(TITLES).map(([id, title]) => awaited(id, title)),
  ];
  const tables = [faultTable(values, atMaturity, chances[MODELS.indexOf('stationary')].y[times.length - 1])];
  return explainGaps(
    { readouts, figures, tables, warnings: remarks(values, atMaturity) },
    'Where default is all but certain and nothing is recovered, the spread is too large to compute. It is left blank.',
  );
}
