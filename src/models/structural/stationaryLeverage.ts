// The first passage of dx = (a − κx)dt + σ dW to zero has no closed form. Its distribution F solves Fortet's equation
//   P(x_t < 0) = ∫₀ᵗ K(t − s) dF(s),      K(u) = P(x_u < 0 | x₀ = 0),
// which we step through with F linear on each cell and K integrated over it.
import { indices } from '../../numerics/arrays';
import { decayIntegral } from '../../numerics/exponentials';
import { normalCdf } from '../../numerics/normal';
import { gaussLegendre, integratePanel } from '../../numerics/quadrature';
import type { Diffusion } from '../processes/factor';

const CELLS = 100;
const KERNEL_NODES = 256;
const RULE = gaussLegendre(3);

function belowZero({ drift, speed, sigma }: Diffusion, start: number, years: number): number {
  const mean = start * Math.exp(-speed * years) + drift * decayIntegral(speed, years);
  return normalCdf(-mean / (sigma * Math.sqrt(decayIntegral(2 * speed, years))));
}

/** ∫₀ᵘ K, by cubic Hermite interpolation in w = (u/years)^¼, where it is smooth and its quick start is spread out. */
function kernelIntegral(cushion: Diffusion, years: number): (lag: number) => number {
  const slopeAt = (node: number): number => {
    const w = node / KERNEL_NODES;
    return node === 0 ? 0 : (4 * years * w ** 3 * belowZero(cushion, 0, years * w ** 4)) / KERNEL_NODES;
  };
  const slopes = Float64Array.from(indices(KERNEL_NODES + 1), slopeAt);
  const values = new Float64Array(KERNEL_NODES + 1);
  for (let i = 0; i < KERNEL_NODES; i++) values[i + 1] = values[i] + integratePanel(slopeAt, i, i + 1, RULE);
  return (lag) => {
    const position = KERNEL_NODES * Math.sqrt(Math.sqrt(lag / years));
    const i = Math.min(KERNEL_NODES - 1, Math.floor(position));
    const s = position - i;
    const chord = values[i + 1] - values[i];
    const bend = (1 - s) * (slopes[i] - chord) - s * (slopes[i + 1] - chord);
    return values[i] + s * (chord + (1 - s) * bend);
  };
}

/** Cubically spaced, since a firm near its barrier defaults at once or not for a long time. */
function gradedTimes(years: number, cells: number): number[] {
  return indices(cells + 1).map((i) => years * (i / cells) ** 3);
}

function solveFortet(cushion: Diffusion, times: number[], integral: (lag: number) => number): Float64Array {
  const densities = new Float64Array(times.length);
  const passed = new Float64Array(times.length);
  for (let n = 1; n < times.length; n++) {
    let unexplained = belowZero(cushion, cushion.x0, times[n]);
    let outer = integral(times[n]);
    for (let cell = 1; cell < n; cell++) {
      const inner = integral(times[n] - times[cell]);
      unexplained -= densities[cell] * (outer - inner);
      outer = inner;
    }
    densities[n] = unexplained / outer;
    passed[n] = passed[n - 1] + densities[n] * (times[n] - times[n - 1]);
  }
  return passed;
}

/** The chance of having touched zero by each of a grid of times, from 0 to `years`. Needs some volatility. */
export function passageCurve(cushion: Diffusion, years: number): { times: number[]; probabilities: number[] } {
  const integral = kernelIntegral(cushion, years);
  const times = gradedTimes(years, CELLS);
  const coarse = solveFortet(cushion, times, integral);
  const fine = solveFortet(cushion, gradedTimes(years, 2 * CELLS), integral);
  // Richardson's step removes the leading error. What is left must not carry a probability down, or past one.
  let reached = 0;
  const probabilities = times.map((_, i) => {
    const extrapolated = fine[2 * i] + (fine[2 * i] - coarse[i]) / 3;
    return (reached = Math.min(1, Math.max(reached, extrapolated)));
  });
  return { times, probabilities };
}

export function passageProbability(cushion: Diffusion, years: number): number {
  return passageCurve(cushion, years).probabilities[CELLS];
}
