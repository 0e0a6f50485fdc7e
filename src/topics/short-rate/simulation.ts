// The simulated half of the page: paths, their distribution and the bond price, each beside its exact value.
import { sumCdf } from '../../models/processes/distribution';
import { discount, rateMoments, underMeasure } from '../../models/rates/shortRate';
import * as paths from '../../models/rates/shortRatePaths';
import { indices, sum } from '../../numerics/arrays';
import { binnedQuantile, type Bins } from '../../numerics/histogram';
import { Random } from '../../numerics/random';
import { mergeTallies, standardError, type Tally } from '../../numerics/tally';
import { bundle, chart, curve, TIME } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import { simulate, type Block, type Job } from '../kit/job';
import type { Cell, Chart, PartialResult, Readout, Series } from '../kit/result';
import { formatValue, tenor, type Unit } from '../kit/units';
import { negativeChance, OVERFLOW } from './curves';
import { modelOf, type ShortRateValues } from './parameters';

/** Fine bins, which place the quantiles, to each bar of the histogram. */
const BINS_PER_BAR = 5;
const BARS = paths.BINS / BINS_PER_BAR;

interface Simulated {
  summary: paths.PathSummary;
  price: Tally;
}

interface ExactLaw {
  barShares: number[];
  negative: number;
}

interface Outcome extends Simulated {
  exact: ExactLaw;
}

function barEdge(bins: Bins, bar: number): number {
  return bins.from + bar * BINS_PER_BAR * bins.width;
}

function exactLaw(values: ShortRateValues): ExactLaw {
  const rate = underMeasure(modelOf(values), values.measure);
  const cdf = sumCdf(rate.factors, rate.shift, values.horizon);
  const bins = paths.pathGrid(rate, values.horizon).bins[paths.STEPS];
  const below = indices(BARS + 1).map((bar) => cdf(barEdge(bins, bar)));
  return { barShares: indices(BARS).map((bar) => below[bar + 1] - below[bar]), negative: cdf(0) };
}

function simulateBlock({ values, block }: { values: ShortRateValues; block: Block }): Simulated {
  const model = modelOf(values);
  const shown = underMeasure(model, values.measure);
  const { bins } = paths.pathGrid(shown, values.horizon);
  const random = new Random(values.seed, block.index);
  const summary = paths.summarisePaths(paths.independentPaths(shown, values.horizon), bins, block.size, random);
  const priced = paths.independentPaths(underMeasure(model, 'risk-neutral'), values.horizon);
  return { summary, price: paths.averageDiscount(priced, block.size, random) };
}

function pathChart({ summary }: Outcome, values: ShortRateValues): Chart {
  const rate = underMeasure(modelOf(values), values.measure);
  const { times, bins } = paths.pathGrid(rate, values.horizon);
  const quantiles = (share: number): number[] =>
    bins.map((dateBins, step) =>
      binnedQuantile(dateBins, paths.countsAt(summary, step), summary.finalRate.count, share),
    );
  const band = (name: string, tail: number): Series => ({
    name,
    x: times,
    lower: quantiles(tail),
    y: quantiles(1 - tail),
    colour: 'blue',
    style: 'band',
  });
  return chart({
    id: 'paths',
    title: `Paths of the short rate, ${values.measure}`,
    simulated: true,
    x: TIME,
    y: { label: 'Short rate', unit: 'percent' },
    series: [
      band('5–95 %', 0.05),
      band('25–75 %', 0.25),
      bundle('Paths', times, summary.paths, 'blue'),
      curve('Exact mean', times, (years) => rateMoments(rate, years).mean, 'ink'),
    ],
  });
}

function distributionChart({ summary, exact }: Outcome, values: ShortRateValues): Chart {
  const bins = paths.pathGrid(underMeasure(modelOf(values), values.measure), values.horizon).bins[paths.STEPS];
  const counts = paths.countsAt(summary, paths.STEPS).subarray(1);
  const x = indices(BARS).map((bar) => barEdge(bins, bar + 0.5));
  const shares = indices(BARS).map(
    (bar) => sum(counts.subarray(bar * BINS_PER_BAR, (bar + 1) * BINS_PER_BAR)) / summary.finalRate.count,
  );
  return chart({
    id: 'distribution',
    title: `The short rate in ${formatValue(values.horizon, 'years')}`,
    simulated: true,
    x: { label: 'Short rate', unit: 'percent' },
    y: { label: `Probability per bar, ${values.measure}`, unit: 'percent', include: [0] },
    series: [
      { name: 'Simulated', x, y: shares, colour: 'sky', style: 'bars' },
      { name: 'Exact', x, y: exact.barShares, colour: 'ink' },
    ],
  });
}

function present(outcome: Outcome, values: ShortRateValues): PartialResult {
  const { summary, price, exact } = outcome;
  const model = modelOf(values);
  const bond = `${tenor(values.horizon)} bond price`;
  const row = (name: string, exactValue: number, tally: Tally, unit: Unit, decimals: number): Cell[] => [
    name,
    ...[exactValue, tally.mean, standardError(tally)].map((value) => ({ value, unit, decimals })),
  ];
  const exactMean = rateMoments(underMeasure(model, values.measure), values.horizon).mean;
  const readouts: Readout[] = [
    negativeChance(exact.negative, values),
    {
      id: 'simulatedBondPrice',
      label: bond,
      value: price.mean,
      standardError: standardError(price),
      unit: 'number',
      simulated: true,
      minor: true,
    },
  ];
  const table = {
    id: 'simulationCheck',
    title: 'Simulation against the formulas',
    caption: `${formatValue(price.count, 'count')} paths of ${paths.STEPS} steps, each step drawn from its exact law.`,
    simulated: true,
    columns: [{ label: 'Quantity' }, { label: 'Exact' }, { label: 'Simulated' }, { label: 'Std error' }],
    rows: [
      row(bond, discount(underMeasure(model, 'risk-neutral'), values.horizon), price, 'number', 5),
      row(`Mean final rate, ${values.measure}`, exactMean, summary.finalRate, 'percent', 3),
      row(`Chance it is negative, ${values.measure}`, exact.negative, summary.negative, 'percent', 2),
    ],
  };
  const figures = [pathChart(outcome, values), distributionChart(outcome, values)];
  return explainGaps({ readouts, figures, tables: [table] }, OVERFLOW);
}

export const simulation: Job<ShortRateValues, unknown, Outcome> = {
  tasks: { exactLaw, simulateBlock },
  ignores: ['maturity'],
  live: true,
  async run(values, _data, context) {
    const exact = await context.call(exactLaw, values);
    const simulated = await simulate<{ values: ShortRateValues }, Simulated>(
      { ...context, report: (progress, partial) => context.report(progress, partial && { ...partial, exact }) },
      {
        task: simulateBlock,
        input: { values },
        paths: values.paths,
        blockSizes: [250, 4000],
        merge: (first, second) => ({
          summary: paths.mergeSummaries(first.summary, second.summary),
          price: mergeTallies(first.price, second.price),
        }),
      },
    );
    return { ...simulated, exact };
  },
  present,
};
