// Protection on a slice of a portfolio. With ℓ(t) the share of the slice lost by t, a flat rate r and a continuous
// premium on what is left,   spread = E ∫e^(−rt) dℓ / E ∫e^(−rt)(1 − ℓ) dt.
// A tranche is a slice of the loss; a k-th-to-default swap is the slice from k − 1 to k of the count of defaults.
import { decayIntegral } from '../../numerics/exponentials';
import type { Rule } from '../../numerics/quadrature';
import { meanOver } from './risk';

export interface Contract {
  /** Ascending; slice i lies between edges i and i + 1. */
  edges: readonly number[];
  horizon: number;
  rate: number;
}

function sliceLost(edges: readonly number[], slice: number, loss: number): number {
  return Math.min(1, Math.max(0, (loss - edges[slice]) / (edges[slice + 1] - edges[slice])));
}

/** The expected share lost of each slice. */
export function sliceLosses(chances: ArrayLike<number>, unit: number, edges: readonly number[]): number[] {
  return edges.slice(1).map((_, slice) => meanOver(chances, unit, (loss) => sliceLost(edges, slice, loss)));
}

/** From the expected losses `[date][slice]` at the nodes of a rule on the contract's life, and those at its end. */
export function sliceSpreads({ horizon, rate }: Contract, rule: Rule, losses: number[][], final: number[]): number[] {
  return final.map((lost, slice) => {
    let [discountedLoss, annuity] = [0, 0];
    rule.nodes.forEach((time, n) => {
      discountedLoss += rule.weights[n] * Math.exp(-rate * time) * losses[n][slice];
      annuity += rule.weights[n] * Math.exp(-rate * time) * (1 - losses[n][slice]);
    });
    return (Math.exp(-rate * horizon) * lost + rate * discountedLoss) / annuity;
  });
}

/** For each slice, sums over paths of: ℓ, ℓ², protection, annuity, and the three products of those two. */
export const SUMS_PER_SLICE = 7;

/** Adds one path, on which `amounts[n]` is lost at `times[n]`, ascending, for the first `count` of n. */
export function recordPath(
  sums: Float64Array,
  contract: Contract,
  times: ArrayLike<number>,
  amounts: ArrayLike<number>,
  count: number,
): void {
  const { edges, horizon, rate } = contract;
  const whole = decayIntegral(rate, horizon);
  for (let slice = 0, n = 0, total = 0; slice < edges.length - 1; slice++) {
    // The loss that wiped out the slice before may reach into this one.
    if (n > 0) total -= amounts[--n];
    let [lost, protection, annuity] = [0, 0, whole];
    for (; n < count && lost < 1; n++) {
      total += amounts[n];
      const more = sliceLost(edges, slice, total) - lost;
      if (more <= 0) continue;
      const discount = Math.exp(-rate * times[n]);
      lost += more;
      protection += more * discount;
      annuity -= more * discount * decayIntegral(rate, horizon - times[n]);
    }
    const at = slice * SUMS_PER_SLICE;
    sums[at] += lost;
    sums[at + 1] += lost * lost;
    sums[at + 2] += protection;
    sums[at + 3] += annuity;
    sums[at + 4] += protection * protection;
    sums[at + 5] += protection * annuity;
    sums[at + 6] += annuity * annuity;
  }
}

export interface SliceEstimate {
  loss: number;
  lossError: number;
  spread: number;
  spreadError: number;
}

/** The error of a spread, a ratio of two means, is by the delta method. */
export function sliceEstimate(sums: Float64Array, slice: number, paths: number): SliceEstimate {
  const means = sums.subarray(slice * SUMS_PER_SLICE, (slice + 1) * SUMS_PER_SLICE).map((total) => total / paths);
  const [loss, lossSquared, protection, annuity, protectionSquared, product, annuitySquared] = means;
  const spread = protection / annuity;
  const error = (variance: number): number => Math.sqrt(Math.max(0, variance) / paths);
  return {
    loss,
    lossError: error(lossSquared - loss * loss),
    spread,
    spreadError: error(protectionSquared - 2 * spread * product + spread * spread * annuitySquared) / annuity,
  };
}
