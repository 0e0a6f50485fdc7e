// Binomial trees: each period the rate, or a function of it with constant volatility, moves up or down by σ√Δt.
import type { Diffusion } from '../../processes/factor';
import type { Grid, Lattice, Period } from './lattice';

const BINOMIAL = { branches: 2, lognormal: false, simple: false, count: (step: number) => step + 1 } as const;

function setBranches({ targets, formula }: Period, node: number, down: number, up: number, upChance: number): void {
  targets[2 * node] = down;
  targets[2 * node + 1] = up;
  formula[2 * node] = 1 - upChance;
  formula[2 * node + 1] = upChance;
}

function evenBranches(step: number, period: Period): void {
  for (let node = 0; node <= step; node++) setBranches(period, node, node, node + 1, 0.5);
}

function evenlySpaced(centre: number, move: number): Lattice['shape'] {
  return (step, into) => {
    for (let node = 0; node <= step; node++) into[node] = centre + (2 * node - step) * move;
  };
}

/** p = ½ + κ(θ − r)√Δt/2σ. */
export function vasicekLattice({ x0, drift, speed, sigma }: Diffusion, grid: Grid): Lattice {
  const tilt = Math.sqrt(grid.dt) / (2 * sigma);
  return {
    ...grid,
    ...BINOMIAL,
    shape: evenlySpaced(x0, sigma * Math.sqrt(grid.dt)),
    branch(step, period) {
      for (let node = 0; node <= step; node++) {
        setBranches(period, node, node, node + 1, 0.5 + (drift - speed * period.rates[node]) * tilt);
      }
    },
  };
}

/**
 * Nelson and Ramaswamy (1990): √r moves by σ√Δt/2 and stops at zero, and p matches the mean. Where the mean is
 * beyond a neighbour, as it is near zero, that branch reaches as many nodes further as it must, if the tree has them.
 */
export function cirLattice({ x0, drift, speed, sigma }: Diffusion, grid: Grid): Lattice {
  const move = (sigma * Math.sqrt(grid.dt)) / 2;
  const start = Math.sqrt(x0);
  const rateAt = (step: number, node: number): number => Math.max(0, start + (2 * node - step) * move) ** 2;
  return {
    ...grid,
    ...BINOMIAL,
    shape(step, into) {
      for (let node = 0; node <= step; node++) into[node] = rateAt(step, node);
    },
    branch(step, period) {
      for (let node = 0; node <= step; node++) {
        const mean = period.rates[node] + (drift - speed * period.rates[node]) * grid.dt;
        const position = ((Math.sqrt(Math.max(0, mean)) - start) / move + step + 1) / 2;
        const up = Math.min(step + 1, Math.max(node + 1, Math.ceil(position)));
        const down = Math.max(0, Math.min(node, Math.floor(position)));
        const low = rateAt(step + 1, down);
        const gap = rateAt(step + 1, up) - low;
        setBranches(period, node, down, up, gap > 0 ? (mean - low) / gap : 0);
      }
    },
  };
}

export function hoLeeLattice(sigma: number, grid: Grid): Lattice {
  return { ...grid, ...BINOMIAL, shape: evenlySpaced(0, sigma * Math.sqrt(grid.dt)), branch: evenBranches };
}

/** Black, Derman and Toy (1990): neighbouring rates of a step are in the ratio v = exp(2σ√Δt), with that step's σ. */
export function bdtLattice(volatility: (step: number) => number, grid: Grid): Lattice {
  return {
    ...grid,
    ...BINOMIAL,
    lognormal: true,
    simple: true,
    shape(step, into) {
      const move = step === 0 ? 0 : volatility(step) * Math.sqrt(grid.dt);
      const ratio = Math.exp(2 * move);
      into[0] = Math.exp(-step * move);
      for (let node = 1; node <= step; node++) into[node] = into[node - 1] * ratio;
    },
    branch: evenBranches,
  };
}
