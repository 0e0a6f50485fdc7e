// The exact law of a shifted sum of independent diffusions at a future date.
import { sum } from '../../numerics/arrays';
import { noncentralChiSquareCdf } from '../../numerics/chiSquare';
import { normalCdf } from '../../numerics/normal';
import { cirLaw, NOISELESS_SCALE } from './cir';
import { moments, type Diffusion } from './factor';

/** P(X < x). */
export type Cdf = (x: number) => number;

const CELLS = 4096;

function gaussianCdf(mean: number, variance: number): Cdf {
  return variance === 0 ? (x) => Number(mean < x) : (x) => normalCdf((x - mean) / Math.sqrt(variance));
}

function isGaussian(factor: Diffusion, years: number): boolean {
  return factor.process === 'vasicek' || cirLaw(factor, years).scale < NOISELESS_SCALE;
}

function cirCdf(factor: Diffusion, years: number): Cdf {
  const { scale, degrees, decay } = cirLaw(factor, years);
  return (x) => (x <= 0 ? 0 : noncentralChiSquareCdf(x / scale, degrees, (decay * factor.x0) / scale));
}

/** The law in closed form, which exists unless the sum has several CIR factors with noise. */
export function closedFormCdf(factors: Diffusion[], shift: number, years: number): Cdf | undefined {
  const gaussian = factors.filter((factor) => isGaussian(factor, years)).map((factor) => moments(factor, years));
  const others = factors.filter((factor) => !isGaussian(factor, years));
  const mean = shift + sum(gaussian.map((part) => part.mean));
  if (others.length === 0) return gaussianCdf(mean, sum(gaussian.map((part) => part.variance)));
  if (others.length > 1 || factors.some((factor) => factor.process === 'vasicek')) return undefined;
  const cdf = cirCdf(others[0], years);
  return (x) => cdf(x - mean);
}

/** The law of the sum. Without a closed form, the factors' laws are convolved on a lattice: tens of milliseconds. */
export function sumCdf(factors: Diffusion[], shift: number, years: number): Cdf {
  const closed = closedFormCdf(factors, shift, years);
  if (closed) return closed;
  const parts = factors.map((factor) => {
    const { mean, variance } = moments(factor, years);
    const cir = !isGaussian(factor, years);
    // A chi-square's upper tail falls like e^(−x/2), however small its variance.
    const reach = 8 * Math.sqrt(variance);
    const from = cir ? Math.max(0, mean - reach) : mean - reach;
    const to = mean + reach + (cir ? 30 * cirLaw(factor, years).scale : 0);
    return { from, to, cdf: cir ? cirCdf(factor, years) : gaussianCdf(mean, variance) };
  });
  const width = sum(parts.map(({ from, to }) => to - from)) / CELLS;
  const masses = parts
    .map(({ from, to, cdf }) => {
      // Cell i holds the mass nearest to from + i·width.
      const below = Float64Array.from({ length: Math.ceil((to - from) / width) + 1 }, (_, i) =>
        cdf(from + (i + 0.5) * width),
      );
      return below.map((mass, i) => mass - (i > 0 ? below[i - 1] : 0));
    })
    .reduce(convolve);
  for (let i = 1; i < masses.length; i++) masses[i] += masses[i - 1];
  const origin = shift + sum(parts.map(({ from }) => from));
  return (x) => {
    if (x <= origin) return 0;
    const position = (x - origin) / width - 0.5;
    if (position < 0) return masses[0] * (1 + 2 * position);
    const cell = Math.floor(position);
    return cell + 1 >= masses.length ? 1 : masses[cell] + (position - cell) * (masses[cell + 1] - masses[cell]);
  };
}

function convolve(first: Float64Array, second: Float64Array): Float64Array<ArrayBuffer> {
  const masses = new Float64Array(first.length + second.length - 1);
  for (let i = 0; i < first.length; i++) {
    for (let j = 0; j < second.length; j++) masses[i + j] += first[i] * second[j];
  }
  return masses;
}
