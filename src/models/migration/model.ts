// The affine Markov chain (Hurd and Kuznetsov 2006): ratings follow a generator L on the clock τ = ∫λ dt, and the
// short rate r, the log-recovery l and the clock's speed λ are each a weighted sum of independent factors Z.
// Every risk-neutral probability is a sum over the modes of L of G(t; u, v) = E exp(−∫u·Z − v·Z_t).
import { exp, expm1, multiply, scale, ZERO, type Complex } from '../../numerics/complex';
import { complexExponents } from '../processes/complexTransform';
import type { Factor } from '../processes/factor';
import type { Generator } from './generator';
import { overModes, spectrumOf } from './spectrum';

/** A weight on each factor. */
export type Loadings = readonly number[];

/** All that default times depend on. Ratings are numbered from 0, the best. */
export interface RatingDynamics {
  generator: Generator;
  /** Risk-neutral. */
  factors: readonly Factor[];
  speed: Loadings;
  /** The speed of a second clock, which sends every rating to default alike (section 7.1). */
  liquidity?: Loadings;
}

export interface MigrationModel extends RatingDynamics {
  rate: Loadings;
  /** Recovery of treasury is e^(−l). */
  logRecovery: Loadings;
}

/** What is discounted besides the clock: u = α·speed + firms·liquidity + rate. */
export interface Discounting {
  /** How many firms the second clock acts on. One by default. */
  firms?: number;
  rate?: Loadings;
  terminal?: readonly Complex[];
}

/** log G, with the means of both clocks' speeds at the end under the weight that G averages. */
export interface Expectation {
  log: Complex;
  speed: Complex;
  liquidity: Complex;
}

export function integralWeight(model: RatingDynamics, factor: number, decay: Complex, how: Discounting = {}): Complex {
  const shift = (how.firms ?? 1) * (model.liquidity?.[factor] ?? 0) + (how.rate?.[factor] ?? 0);
  return scale(decay, model.speed[factor], shift);
}

export function expectation(model: RatingDynamics, years: number, decay: Complex, how: Discounting = {}): Expectation {
  const [log, speed, liquidity] = [
    { re: 0, im: 0 },
    { re: 0, im: 0 },
    { re: 0, im: 0 },
  ];
  for (let i = 0; i < model.factors.length; i++) {
    const factor = model.factors[i];
    const u = integralWeight(model, i, decay, how);
    const { constant, slope, constantByV, slopeByV } = complexExponents(factor, years, u, how.terminal?.[i] ?? ZERO);
    const meanRe = constantByV.re + slopeByV.re * factor.x0;
    const meanIm = constantByV.im + slopeByV.im * factor.x0;
    const second = model.liquidity?.[i] ?? 0;
    log.re -= constant.re + slope.re * factor.x0;
    log.im -= constant.im + slope.im * factor.x0;
    speed.re += model.speed[i] * meanRe;
    speed.im += model.speed[i] * meanIm;
    liquidity.re += second * meanRe;
    liquidity.im += second * meanIm;
  }
  return { log, speed, liquidity };
}

/** The chance of default by `years`, for each rating (eq. 17). */
export function defaultProbabilities(model: RatingDynamics, years: number): number[] {
  return overModes(model.generator, (decay) => scale(expm1(expectation(model, years, decay).log), -1));
}

/** The chance of each rating, and last of default, after `years`: a row for each rating today (eq. 16). */
export function transitionMatrix(model: RatingDynamics, years: number): number[][] {
  const rows = model.generator.map(() => model.generator.map(() => 0));
  for (const { decay, right, left } of spectrumOf(model.generator).modes) {
    const value = exp(expectation(model, years, decay).log);
    rows.forEach((row, from) => {
      const weight = multiply(right[from], value);
      left.forEach((entry, to) => (row[to] += multiply(weight, entry).re));
    });
  }
  return defaultProbabilities(model, years).map((defaulted, from) => [...rows[from], defaulted]);
}

export function valueToday({ factors }: RatingDynamics, loadings: Loadings = []): number {
  return loadings.reduce((total, loading, i) => total + loading * factors[i].x0, 0);
}

/** Roughly the shortest time over which anything in the model changes, for placing quadrature nodes. */
export function timeScale(model: MigrationModel | RatingDynamics): number {
  const fastest = Math.max(...model.generator.map((row, i) => Math.abs(row[i])));
  const rates = model.factors.map((factor, i) => {
    const u = fastest * model.speed[i] + (model.liquidity?.[i] ?? 0) + ('rate' in model ? model.rate[i] : 0);
    const v = 'logRecovery' in model ? model.logRecovery[i] : 0;
    const noise =
      factor.process === 'jump' ? factor.jumpMean * u : factor.sigma * (Math.sqrt(2 * u) + factor.sigma * v);
    const inflow = factor.process === 'jump' ? factor.jumpRate * factor.jumpMean : Math.abs(factor.drift);
    const drifting = Math.sqrt(u * inflow) + v * inflow;
    return Math.max(Math.abs(factor.speed), noise, drifting, (u + v * Math.abs(factor.speed)) * Math.abs(factor.x0));
  });
  return 1 / Math.max(0.5, ...rates);
}
