// A rating generator L: L[i][j]·dt is the chance of moving from rating i to state j in dt, and each row sums to zero.
import { sum } from '../../numerics/arrays';
import type { Rows } from '../../numerics/matrixFunctions';

/** A row for each rating, best first; a column for each rating and then default. Never changed once made. */
export type Generator = Rows;

export type Repair = 'diagonal' | 'weighted' | 'projection';

/** The moves between ratings, without the default column. */
export function amongRatings(generator: Generator): number[][] {
  return generator.map((row) => row.slice(0, -1));
}

/** The square generator, with default as a last state that is never left. */
export function withDefaultRow(generator: Generator): Rows {
  return [...generator, generator[0].map(() => 0)];
}

/** Sets the diagonal so that each row sums to zero. */
export function balanced(generator: Generator): number[][] {
  return generator.map((row, i) => row.with(i, 0 - sum(row.with(i, 0))));
}

/** Below this, a negative intensity is rounding error. */
const ROUNDING = 1e-13;

/** The entries off the diagonal that no Markov chain can have, most negative first. */
export function negativeEntries(generator: Generator): { from: number; to: number; value: number }[] {
  return generator
    .flatMap((row, from) => row.flatMap((value, to) => (to !== from && value < -ROUNDING ? [{ from, to, value }] : [])))
    .sort((a, b) => a.value - b.value);
}

function withoutNegatives(row: readonly number[], own: number): number[] {
  return row.map((value, j) => (j === own ? value : Math.max(0, value)));
}

/** Takes the row's surplus from every entry in proportion to its size. */
function weightedRow(row: readonly number[], own: number): number[] {
  const kept = withoutNegatives(row, own);
  const size = sum(kept.map(Math.abs));
  const share = size === 0 ? 0 : sum(kept) / size;
  return kept.map((value) => value - share * Math.abs(value));
}

/** The nearest valid row in the Euclidean norm: every entry falls by one amount, and those off the diagonal stop at zero. */
function projectedRow(row: readonly number[], own: number): number[] {
  let [total, count] = [row[own], 1];
  for (const value of row.toSpliced(own, 1).sort((a, b) => b - a)) {
    if (value <= total / count) break;
    total += value;
    count++;
  }
  const lowered = row.map((value) => value - total / count);
  return withoutNegatives(lowered, own);
}

const ROW_REPAIRS = { diagonal: withoutNegatives, weighted: weightedRow, projection: projectedRow };

/** A valid generator near one with negative entries, by a method of Kreinin and Sidelnikova (2001). */
export function repaired(generator: Generator, method: Repair): number[][] {
  return balanced(generator.map(ROW_REPAIRS[method]));
}
