// Hull and White's (1994) first stage: a tree for dR = −κR dt + σ dW, with levels σ√(3Δt) apart. The second stage
// shifts each period to fit the curve: r = α + R for Hull-White, and ln r = α + R for Black-Karasinski.
import { indices } from '../../../numerics/arrays';
import type { Grid, Lattice } from './lattice';

/** Just above 1 − √(2/3), the least pull at which a branching that turns inward has no negative probability. */
const TURNING_PULL = 0.184;

interface Reverting {
  kappa: number;
  sigma: number;
}

/** The level at which the branches turn inward. Infinite without mean reversion. */
export function highestLevel(kappa: number, dt: number): number {
  return Math.ceil(TURNING_PULL / (kappa * dt));
}

/** The level of the middle branch less the node's own, and the lowest, middle and highest branch's probabilities. */
export function branching(kappa: number, dt: number, level: number): { turn: number; probabilities: number[] } {
  const turn = Math.abs(level) < highestLevel(kappa, dt) ? 0 : -Math.sign(level);
  // Measured from the middle branch, one formula matches the mean and variance of all three branchings.
  const mean = -kappa * dt * level - turn;
  return { turn, probabilities: [1 / 6 + (mean * (mean - 1)) / 2, 2 / 3 - mean * mean, 1 / 6 + (mean * (mean + 1)) / 2] };
}

function trinomialLattice({ kappa, sigma }: Reverting, grid: Grid, lognormal: boolean): Lattice {
  const reach = Math.min(grid.steps, highestLevel(kappa, grid.dt));
  const half = (step: number): number => Math.min(step, reach);
  const levels = indices(2 * reach + 1).map((i) => i - reach);
  const offsets = Float64Array.from(levels, (level) => level * sigma * Math.sqrt(3 * grid.dt));
  const shapes = lognormal ? offsets.map(Math.exp) : offsets;
  const branchings = levels.map((level) => branching(kappa, grid.dt, level));
  const chances = Float64Array.from(branchings.flatMap(({ probabilities }) => probabilities));
  const middles = Int32Array.from(levels, (level, i) => level + branchings[i].turn);
  return {
    ...grid,
    branches: 3,
    lognormal,
    simple: false,
    count: (step) => 2 * half(step) + 1,
    shape: (step, into) => into.set(shapes.subarray(reach - half(step), reach + half(step) + 1)),
    branch(step, { count, targets, formula }) {
      const lowest = reach - half(step);
      const centre = half(step + 1);
      formula.set(chances.subarray(3 * lowest, 3 * (lowest + count)));
      for (let node = 0; node < count; node++) {
        for (let b = 0; b < 3; b++) targets[3 * node + b] = centre + middles[lowest + node] + b - 1;
      }
    },
  };
}

export function hullWhiteLattice(model: Reverting, grid: Grid): Lattice {
  return trinomialLattice(model, grid, false);
}

export function blackKarasinskiLattice(model: Reverting, grid: Grid): Lattice {
  return trinomialLattice(model, grid, true);
}
