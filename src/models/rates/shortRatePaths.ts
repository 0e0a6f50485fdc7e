// Paths of the short rate by exact sampling, summarised as they are drawn so that memory does not grow with their number.
import { addInto, linspace } from '../../numerics/arrays';
import { binIndex, type Bins } from '../../numerics/histogram';
import type { Random } from '../../numerics/random';
import { emptyTally, mergeTallies, record, type Tally } from '../../numerics/tally';
import { stepIntegral, stepper } from '../processes/factor';
import { rateMoments, type ShortRate } from './shortRate';

export const STEPS = 120;
export const BINS = 240;
const KEPT_PATHS = 12;

export interface PathSummary {
  /** A few whole paths, to draw. */
  paths: number[][];
  /** One histogram for each date, end to end. */
  counts: Uint32Array;
  finalRate: Tally;
  negative: Tally;
}

/** The dates, and at each the bins that hold nearly all of the rate's distribution, even with correlation `rho`. */
export function pathGrid(rate: ShortRate, years: number, rho = 0): { times: number[]; bins: Bins[] } {
  const floor = rate.factors.every(({ process }) => process === 'cir') ? rate.shift : -Infinity;
  const times = linspace(0, years, STEPS + 1);
  const bins = times.map((time) => {
    const { mean, variance } = rateMoments(rate, time);
    // A rate with no noise still needs bins of some width.
    const reach = 4.5 * Math.max(Math.sqrt(variance * (1 + Math.max(0, rho))), 1e-9 * (1 + Math.abs(mean)));
    const from = Math.max(floor, mean - reach);
    return { from, width: (mean + reach - from) / BINS, count: BINS };
  });
  return { times, bins };
}

/** Fills `path` with the rate at evenly spaced dates, and returns its integral. */
export type PathSampler = (path: Float64Array, random: Random) => number;

export function independentPaths({ shift, factors }: ShortRate, years: number): PathSampler {
  const parts = factors.map((factor) => ({
    start: factor.x0,
    advance: stepper(factor, years / STEPS),
    ...stepIntegral(factor, years / STEPS),
  }));
  return (path, random) => {
    path.fill(shift);
    let integral = shift * years;
    for (const { start, advance, base, weight } of parts) {
      path[0] += start;
      for (let step = 1, x = start; step <= STEPS; step++) {
        const next = advance(x, random);
        integral += base + weight * (x + next);
        path[step] += next;
        x = next;
      }
    }
    return integral;
  };
}

export function summarisePaths(sample: PathSampler, bins: Bins[], count: number, random: Random): PathSummary {
  const path = new Float64Array(STEPS + 1);
  const counts = new Uint32Array((STEPS + 1) * (BINS + 2));
  const summary: PathSummary = { paths: [], counts, finalRate: emptyTally(), negative: emptyTally() };
  for (let n = 0; n < count; n++) {
    sample(path, random);
    for (let step = 0; step <= STEPS; step++) counts[step * (BINS + 2) + binIndex(bins[step], path[step])]++;
    record(summary.finalRate, path[STEPS]);
    record(summary.negative, Number(path[STEPS] < 0));
    if (n < KEPT_PATHS) summary.paths.push(Array.from(path));
  }
  return summary;
}

/** The mean of exp(−∫r): the bond price, when the paths are risk-neutral. */
export function averageDiscount(sample: PathSampler, count: number, random: Random): Tally {
  const path = new Float64Array(STEPS + 1);
  const price = emptyTally();
  for (let n = 0; n < count; n++) record(price, Math.exp(-sample(path, random)));
  return price;
}

export function mergeSummaries(first: PathSummary, second: PathSummary): PathSummary {
  const counts = first.counts.slice();
  addInto(counts, second.counts);
  return {
    paths: first.paths,
    counts,
    finalRate: mergeTallies(first.finalRate, second.finalRate),
    negative: mergeTallies(first.negative, second.negative),
  };
}

/** The histogram of one date. */
export function countsAt({ counts }: PathSummary, step: number): Uint32Array {
  return counts.subarray(step * (BINS + 2), (step + 1) * (BINS + 2));
}
