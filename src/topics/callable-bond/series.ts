// Kimmel's series for one inverse term, order by order, against the exact transform and a simulation.
import { logTermPrice, type Term } from '../../models/bonds/discounting';
import { discountSampler } from '../../models/bonds/simulatedDiscounts';
import { kimmelSeries } from '../../models/callable/kimmel';
import { indices, linspace } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { emptyTally, mergeTallies, record, standardError, type Tally } from '../../numerics/tally';
import { EXPLODES } from '../corporate-bond/prices';
import { chart, MATURITY } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import { simulate, type Block, type Job } from '../kit/job';
import type { Chart, Result, Series, Table } from '../kit/result';
import { formatValue } from '../kit/units';
import { modelsOf, type CallableValues } from './parameters';

const POINTS = 100;
const SIMULATED_DATES = 10;
const STEPS = 300;
/** Relative errors: the one that counts as failure, and the range that is drawn. */
const FAILURE = 0.01;
const DRAWN_ERRORS = [1e-10, 10];

function termOf(values: CallableValues): Term {
  const { terms } = modelsOf(values).bonds.cruz;
  return terms[values.seriesFactor === 'rate' ? 0 : terms.length - 2];
}

function datesOf({ maturity }: CallableValues, count: number): number[] {
  return linspace(maturity / count, maturity, count);
}

interface Comparison {
  maturities: number[];
  exact: number[];
  /** By order, then maturity. */
  sums: number[][];
}

function compare(values: CallableValues, count: number): Comparison {
  const term = termOf(values);
  const maturities = datesOf(values, count);
  const byMaturity = maturities.map((years) => kimmelSeries(term, years, values.order));
  return {
    maturities,
    exact: maturities.map((years) => Math.exp(logTermPrice(term, years))),
    sums: indices(values.order + 1).map((order) => byMaturity.map((sums) => sums[order])),
  };
}

function orderSeries({ maturities, sums }: Comparison, shown: (sum: number, k: number) => number | null): Series[] {
  return sums.map((y, order) => ({
    name: `Order ${order}`,
    x: maturities,
    y: y.map(shown),
    colour: order / Math.max(1, sums.length - 1),
    style: 'dashed',
  }));
}

function seriesChart(values: CallableValues, simulated?: Tally[]): Chart {
  const comparison = compare(values, POINTS);
  const top = 1.25 * Math.max(1, ...comparison.exact);
  const marks: Series[] = simulated
    ? [
        {
          name: 'Simulated',
          x: datesOf(values, SIMULATED_DATES),
          y: simulated.map(({ mean }) => mean),
          colour: 'red',
          style: 'markers',
        },
      ]
    : [];
  return chart({
    id: 'series',
    title: 'The series against the exact value',
    simulated: true,
    x: MATURITY,
    y: { label: 'Discount from this factor', unit: 'number', include: [0, 1] },
    series: [
      // An order's line ends where it leaves the picture.
      ...orderSeries(comparison, (sum) => (sum >= 0 && sum <= top ? sum : null)),
      { name: 'Exact', x: comparison.maturities, y: comparison.exact, colour: 'ink' },
      ...marks,
    ],
  });
}

function seriesTable(values: CallableValues, simulated?: Tally[]): Table {
  const { maturities, exact, sums } = compare(values, SIMULATED_DATES);
  const number = (label: string): Table['columns'][number] => ({ label, unit: 'number', decimals: 4 });
  return {
    id: 'seriesTable',
    title: 'The series in numbers',
    caption: `The simulation draws ${STEPS} exact steps a path. A sum too large to represent is left blank.`,
    simulated: true,
    wide: true,
    columns: [
      { label: 'Maturity', unit: 'years' },
      ...['Exact', 'Simulated', 'Std error'].map(number),
      ...sums.map((_, order) => number(`Order ${order}`)),
    ],
    rows: maturities.map((years, k) => [
      years,
      exact[k],
      simulated ? simulated[k].mean : null,
      simulated ? standardError(simulated[k]) : null,
      ...sums.map((y) => (Number.isFinite(y[k]) ? y[k] : null)),
    ]),
  };
}

export function seriesParts(values: CallableValues): Omit<Result, 'actions'> {
  const comparison = compare(values, POINTS);
  const { maturities, exact, sums } = comparison;
  const error = (sum: number, k: number): number => Math.abs(sum / exact[k] - 1);
  const failsAt = maturities.find((_, k) => !(error(sums[values.order][k], k) <= FAILURE));
  const errors = chart({
    id: 'seriesErrors',
    title: 'Where the series fails',
    x: MATURITY,
    y: { label: 'Relative error', unit: 'number', log: true },
    series: orderSeries(comparison, (sum, k) =>
      error(sum, k) >= DRAWN_ERRORS[0] && error(sum, k) <= DRAWN_ERRORS[1] ? error(sum, k) : null,
    ),
    guides: [{ axis: 'y', at: FAILURE, label: '1 %' }],
  });
  const { factor, linear } = termOf(values);
  const text =
    factor.speed ** 2 + 2 * linear * factor.sigma ** 2 > 0
      ? `The order-${values.order} series is more than 1 % out at ${formatValue(failsAt ?? 0, 'years')}. The prices on this page use the exact form.`
      : 'The series does not exist here: it needs (κ + λ)² + 2c₁σ² to be positive.';
  return {
    readouts: [
      {
        id: 'seriesFailsAt',
        label: `Order ${values.order} fails at`,
        value: failsAt ?? null,
        unit: 'years',
        note: failsAt === undefined ? 'within 1 % to maturity' : 'error over 1 %',
      },
    ],
    figures: [seriesChart(values), errors],
    tables: [seriesTable(values)],
    warnings: failsAt === undefined ? [] : [{ text, about: ['seriesErrors'] }],
  };
}

function simulateBlock({ values, block }: { values: CallableValues; block: Block }): Tally[] {
  const sample = discountSampler({ constant: 0, terms: [termOf(values)] }, datesOf(values, SIMULATED_DATES), STEPS);
  const random = new Random(values.seed, block.index);
  const discounts = new Float64Array(SIMULATED_DATES);
  const tallies = indices(SIMULATED_DATES).map(emptyTally);
  for (let n = 0; n < block.size; n++) {
    sample(discounts, random);
    for (let k = 0; k < SIMULATED_DATES; k++) record(tallies[k], discounts[k]);
  }
  return tallies;
}

export const simulation: Job<CallableValues, unknown, Tally[]> = {
  tasks: { simulateBlock },
  when: ({ view }) => view === 'series',
  ignores: ['order'],
  live: true,
  run: (values, _data, context) =>
    simulate<{ values: CallableValues }, Tally[]>(context, {
      task: simulateBlock,
      input: { values },
      paths: values.paths,
      blockSizes: [100, 4000],
      merge: (first, second) => first.map((tally, k) => mergeTallies(tally, second[k])),
    }),
  present: (tallies, values) =>
    explainGaps({ figures: [seriesChart(values, tallies)], tables: [seriesTable(values, tallies)] }, EXPLODES),
};
