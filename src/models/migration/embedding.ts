// From a published one-year matrix P to a generator L with e^L ≈ P: complete the rows, take the logarithm, and
// repair its negative entries (Kreinin and Sidelnikova 2001).
import { SingularValueDecomposition } from 'ml-matrix';
import { sum } from '../../numerics/arrays';
import { eigenvalues, matrixExponential, matrixLogarithm, toMatrix, type Rows } from '../../numerics/matrixFunctions';
import { amongRatings, balanced, withDefaultRow, type Generator } from './generator';

/** Where the share missing from a row goes: to every state in proportion, to no change, or to worse states only. */
export type Withdrawals = 'rescale' | 'stay' | 'downgrade';

/** Rows that sum to one. A row above one is always scaled down, and one with no downgrade has none to add to. */
export function completedRows(rows: Rows, withdrawals: Withdrawals): number[][] {
  return rows.map((row, own) => {
    const total = sum(row);
    const worse = sum(row.slice(own + 1));
    if (total >= 1 || withdrawals === 'rescale') return row.map((chance) => chance / total);
    if (withdrawals === 'stay' || worse === 0) return row.with(own, row[own] + 1 - total);
    return row.map((chance, to) => (to > own ? chance * (1 + (1 - total) / worse) : chance));
  });
}

/** Why a matrix has no principal logarithm. */
export type Obstacle = { kind: 'singular' } | { kind: 'negative' | 'negativePair'; eigenvalue: number };

/** This near to singular, or to the negative axis, counts as there: rounding moves a repeated eigenvalue as far. */
const NEAR = 1e-7;

export function logarithmObstacle(transitions: Rows): Obstacle | undefined {
  const values = eigenvalues(amongRatings(transitions));
  const least = Math.min(...new SingularValueDecomposition(toMatrix(amongRatings(transitions))).diagonal);
  if (least < NEAR) return { kind: 'singular' };
  const negative = values.filter(({ re, im }) => re < 0 && Math.abs(im) < NEAR).map(({ re }) => re);
  const single = negative.find((value) => negative.filter((other) => Math.abs(other - value) < NEAR).length % 2 === 1);
  if (single !== undefined) return { kind: 'negative', eigenvalue: single };
  return negative.length > 0 ? { kind: 'negativePair', eigenvalue: negative[0] } : undefined;
}

/** The rows of log P, which sum to zero but may be negative off the diagonal. */
export function logarithmOf(transitions: Rows): number[][] {
  const absorbing = transitions[0].map((_, to) => (to === transitions.length ? 1 : 0));
  return balanced(matrixLogarithm([...transitions, absorbing]).slice(0, -1));
}

/** P − I, the first term of the logarithm. It is always a generator, and right if no firm moves twice in a year. */
export function oneMoveGenerator(transitions: Rows): number[][] {
  return balanced(transitions);
}

/** The rows of e^(years·L). */
export function transitionsOver(generator: Generator, years: number): number[][] {
  return matrixExponential(withDefaultRow(generator), years).slice(0, -1);
}

/** Each rating's chance of default after 0, 1, …, `steps` steps: `[step][rating]`. */
export function defaultCurves(generator: Generator, step: number, steps: number, start = 0): Float64Array[] {
  const size = generator.length;
  const moves = transitionsOver(generator, step);
  const curves = [Float64Array.from(transitionsOver(generator, start), (row) => row[size])];
  for (let n = 0; n < steps; n++) {
    const next = new Float64Array(size);
    for (let from = 0; from < size; from++) {
      let chance = moves[from][size];
      for (let to = 0; to < size; to++) chance += moves[from][to] * curves[n][to];
      next[from] = Math.min(1, chance);
    }
    curves.push(next);
  }
  return curves;
}
