// How much of several firms' hazards one factor explains: the largest eigenvalue of their correlation matrix, over their number.
import { EigenvalueDecomposition } from 'ml-matrix';
import { sum } from '../../numerics/arrays';

/** A series by period, such as a month. */
export type ByPeriod = ReadonlyMap<string, number>;

const FEWEST_SHARED = 3;

/** Over the periods that both have. Zero where those are too few, or either series is flat. */
function correlation(first: ByPeriod, second: ByPeriod): number {
  const pairs = [...first].flatMap(([period, x]) => {
    const y = second.get(period);
    return y === undefined ? [] : [[x, y]];
  });
  if (pairs.length < FEWEST_SHARED) return 0;
  const means = [0, 1].map((side) => sum(pairs.map((pair) => pair[side])) / pairs.length);
  const moment = (i: number, j: number): number =>
    sum(pairs.map((pair) => (pair[i] - means[i]) * (pair[j] - means[j])));
  return moment(0, 1) / Math.sqrt(moment(0, 0) * moment(1, 1)) || 0;
}

/** Each principal component's share of the standardised variance, largest first. */
export function componentShares(series: readonly ByPeriod[]): number[] {
  const matrix = series.map((first, i) => series.map((second, j) => (i === j ? 1 : correlation(first, second))));
  const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return realEigenvalues.map((value) => value / series.length).toSorted((a, b) => b - a);
}
