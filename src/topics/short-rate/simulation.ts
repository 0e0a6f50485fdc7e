// The simulated half of the page: paths, their distribution and the bond price, each beside its exact value.
import { sumCdf } from '../../models/processes/distribution';
import {
  correlatedPaths,
  mergeCovariations,
  simulateCovariation,
  type Covariation,
} from '../../models/rates/correlatedCir';
import { discount, rateMoments, underMeasure, type ShortRate } from '../../models/rates/shortRate';
import * as paths from '../../models/rates/shortRatePaths';
import { indices, sum } from '../../numerics/arrays';
import { binnedQuantile, type Bins } from '../../numerics/histogram';
import { Random } from '../../numerics/random';
import { emptyTally, mergeTallies, standardError, type Tally } from '../../numerics/tally';
import { bundle, chart, curve, TIME } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import { simulate, type Block, type Job } from '../kit/job';
import type { Cell, Chart, PartialResult, Readout, Series } from '../kit/result';
import { formatValue, tenor, type Unit } from '../kit/units';
import { presentCorrelated, simulatedMaturities } from './correlated';
import { negativeChance, OVERFLOW } from './curves';
import { isCorrelated, modelOf, type ShortRateValues } from './parameters';

/** Fine bins, which place the quantiles, to each bar of the histogram. */
const BINS_PER_BAR = 5;
const BARS = paths.BINS / BINS_PER_BAR;

interface Simulated {
  summary: paths.PathSummary;
  /** Independent factors fill the first of these, and correlated ones the second. */
  price: Tally;
  covariations: Covariation[];
}

/** Of independent factors. */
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

function shownRate(values: ShortRateValues): ShortRate {
  return underMeasure(modelOf(values), values.measure);
}

function gridOf(values: ShortRateValues): { times: number[]; bins: Bins[] } {
  return paths.pathGrid(shownRate(values), values.horizon, isCorrelated(values) ? values.rho : 0);
}

function exactLaw(values: ShortRateValues): ExactLaw {
  const rate = shownRate(values);
  const cdf = sumCdf(rate.factors, rate.shift, values.horizon);
  const bins = gridOf(values).bins[paths.STEPS];
  const below = indices(BARS + 1).map((bar) => cdf(barEdge(bins, bar)));
  return { barShares: indices(BARS).map((bar) => below[bar + 1] - below[bar]), negative: cdf(0) };
}

function simulateBlock({ values, block }: { values: ShortRateValues; block: Block }): Simulated {
  const { rho, horizon } = values;
  const correlated = isCorrelated(values);
  const shown = shownRate(values);
  const priced = underMeasure(modelOf(values), 'risk-neutral');
  const random = new Random(values.seed, block.index);
  const sample = correlated ? correlatedPaths(shown, rho, horizon) : paths.independentPaths(shown, horizon);
  return {
    summary: paths.summarisePaths(sample, gridOf(values).bins, block.size, random),
    price: correlated
      ? emptyTally()
      : paths.averageDiscount(paths.independentPaths(priced, horizon), block.size, random),
    covariations: correlated ? simulateCovariation(priced, rho, simulatedMaturities(values), block.size, random) : [],
  };
}

function pathChart({ summary }: Outcome, values: ShortRateValues): Chart {
  const rate = shownRate(values);
  const { times, bins } = gridOf(values);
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
  const bins = gridOf(values).bins[paths.STEPS];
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
      {
        x,
        y: exact.barShares,
        colour: 'ink',
        ...(isCorrelated(values) ? { name: 'If ρ = 0', style: 'dashed' } : { name: 'Exact' }),
      },
    ],
  });
}

function presentWithCorrelation(outcome: Outcome, values: ShortRateValues): PartialResult {
  const { negative } = outcome.summary;
  const curve = presentCorrelated(outcome.covariations, values);
  // CIR factors are never negative, however they are correlated.
  const chance =
    values.shift >= 0
      ? negativeChance(0, values)
      : { ...negativeChance(negative.mean, values), standardError: standardError(negative), simulated: true };
  const figures = [...(curve.figures ?? []), pathChart(outcome, values), distributionChart(outcome, values)];
  return explainGaps({ ...curve, readouts: [...(curve.readouts ?? []), chance], figures }, OVERFLOW);
}

function present(outcome: Outcome, values: ShortRateValues): PartialResult {
  if (isCorrelated(values)) return presentWithCorrelation(outcome, values);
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
          covariations: first.covariations.map((part, i) => mergeCovariations(part, second.covariations[i])),
        }),
      },
    );
    return { ...simulated, exact };
  },
  present,
};
