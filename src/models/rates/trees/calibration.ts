// Forward induction (Jamshidian 1991). A node's state price Q is today's value of 1 paid there, so a period's shift
// solves Σ Q·discount = P(t + Δt), and the next state prices follow from these.
import { indices } from '../../../numerics/arrays';
import { InputError } from '../../../numerics/errors';
import { discountAt, emptyPeriod, fillPeriod, nodeArray, type Lattice, type Period, type Tree } from './lattice';

/** Chooses a period's shift, given its nodes' shapes and state prices. */
export type Fit = (step: number, shapes: Float64Array, statePrices: Float64Array) => number;

type Discount = (years: number) => number;

const MOST_NEWTON_STEPS = 500;

/** For a model that makes its own curve. */
export const UNFITTED: Fit = () => 0;

function rateFor({ simple, dt }: Lattice, growth: number): number {
  return (simple ? growth - 1 : Math.log(growth)) / dt;
}

/** The curve's forward rate for each period, compounded as the tree's rates are. */
export function periodForwards(lattice: Lattice, discount: Discount): number[] {
  const { steps, dt } = lattice;
  return indices(steps).map((step) => rateFor(lattice, discount(step * dt) / discount((step + 1) * dt)));
}

function checkPositive(lattice: Lattice, forwards: number[]): void {
  if (lattice.lognormal && forwards.some((forward) => forward < 0)) {
    throw new InputError('A lognormal tree has no negative rates, so it cannot fit a curve with a negative forward.');
  }
}

/** By Jensen's inequality the first guess is too low, and the price is convex, so Newton's method climbs to the root. */
function lognormalShift(lattice: Lattice, price: number, shapes: Float64Array, statePrices: Float64Array): number {
  const { simple, dt } = lattice;
  let total = 0;
  let weighted = 0;
  for (let node = 0; node < shapes.length; node++) {
    total += statePrices[node];
    weighted += statePrices[node] * shapes[node];
  }
  let shift = (Math.max(0, rateFor(lattice, total / price)) * total) / weighted;
  for (let pass = 0; pass < MOST_NEWTON_STEPS; pass++) {
    let value = 0;
    let slope = 0;
    for (let node = 0; node < shapes.length; node++) {
      const discount = discountAt(simple, shift * shapes[node], dt);
      value += statePrices[node] * discount;
      slope += statePrices[node] * discount * (simple ? discount : 1) * shapes[node] * dt;
    }
    const change = (value - price) / slope;
    if (!(change > 0)) break;
    shift += change;
    // The error left is of the order of this change squared.
    if (change < 1e-8 * shift || value - price < 1e-15 * price) break;
  }
  return shift;
}

/** Gives back the curve's price at every date of the tree. */
export function exactFit(lattice: Lattice, discount: Discount): Fit {
  const { dt } = lattice;
  checkPositive(lattice, periodForwards(lattice, discount));
  return (step, shapes, statePrices) => {
    const price = discount((step + 1) * dt);
    if (lattice.lognormal) return lognormalShift(lattice, price, shapes, statePrices);
    let unshifted = 0;
    for (let node = 0; node < shapes.length; node++) unshifted += statePrices[node] * Math.exp(-shapes[node] * dt);
    return Math.log(unshifted / price) / dt;
  };
}

/** The fast Black-Derman-Toy method: each period's mean rate is its forward. It ignores convexity, so it misprices. */
export function forwardMatching(lattice: Lattice, forwards: number[]): Fit {
  checkPositive(lattice, forwards);
  return (step, shapes) => {
    if (step === 0) return forwards[0];
    const rootRatio = Math.sqrt(shapes[1] / shapes[0]);
    return forwards[step] * (2 / (rootRatio + 1 / rootRatio)) ** step;
  };
}

export interface Calibrated extends Tree {
  /** The tree's price of 1 at each date, today first. */
  zeroPrices: number[];
  lowestRates: number[];
}

/** `watch` sees each period, and the state prices at its start and end, in arrays that are then reused. */
export function calibrate(
  lattice: Lattice,
  fit: Fit,
  watch?: (step: number, period: Period, statePrices: Float64Array, next: Float64Array) => void,
): Calibrated {
  const { steps, branches } = lattice;
  const tree: Calibrated = { lattice, shifts: new Float64Array(steps), zeroPrices: [1], lowestRates: [] };
  const period = emptyPeriod(lattice);
  const { rates, discounts, targets, probabilities } = period;
  const buffers = [nodeArray(lattice), nodeArray(lattice)];
  buffers[0][0] = 1;
  for (let step = 0; step < steps; step++) {
    const count = lattice.count(step);
    const statePrices = buffers[step % 2].subarray(0, count);
    const next = buffers[(step + 1) % 2].subarray(0, lattice.count(step + 1)).fill(0);
    lattice.shape(step, rates);
    tree.shifts[step] = fit(step, rates.subarray(0, count), statePrices);
    fillPeriod(tree, step, period);
    let zeroPrice = 0;
    for (let node = 0; node < count; node++) {
      const carried = statePrices[node] * discounts[node];
      zeroPrice += carried;
      for (let i = node * branches; i < (node + 1) * branches; i++) next[targets[i]] += carried * probabilities[i];
    }
    tree.zeroPrices.push(zeroPrice);
    tree.lowestRates.push(rates[0]);
    watch?.(step, period, statePrices, next);
  }
  return tree;
}
