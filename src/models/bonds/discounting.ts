// Under recovery of market value every bond here is E exp(−∫R) for an effective rate
//   R = constant + Σ (linear·X + inverse/X)
// over independent risk-neutral factors X, so its logarithm is a sum with one term a factor.
import { sum } from '../../numerics/arrays';
import { InverseFactor, logArgumentScale } from '../callable/inverseTransform';
import { exponents, logTransform, type Diffusion } from '../processes/factor';
import { cashFlows, type CouponBond } from './coupons';

export interface Term {
  factor: Diffusion;
  linear: number;
  /** Not negative, and for a CIR factor only. */
  inverse?: number;
}

export interface Discounting {
  constant: number;
  terms: Term[];
}

/** One term's exponents at fixed positive maturities, worked out once and then used for any value of its factor. */
export class TermTable {
  private readonly constants: Float64Array;
  private readonly slopes: Float64Array;
  private readonly inverse?: { factor: InverseFactor; logScales: Float64Array; scales: Float64Array };

  constructor({ factor, linear, inverse = 0 }: Term, times: ArrayLike<number>) {
    this.constants = new Float64Array(times.length);
    this.slopes = new Float64Array(times.length);
    const weights = { integral: linear };
    for (let k = 0; k < times.length; k++) {
      const { constant, slope } = exponents(factor, times[k], weights);
      this.constants[k] = constant;
      this.slopes[k] = slope;
    }
    if (inverse === 0) return;
    const logScales = Float64Array.from(times, (years) => logArgumentScale(factor, years, linear));
    this.inverse = { factor: new InverseFactor(factor, inverse), logScales, scales: logScales.map(Math.exp) };
  }

  /** With the factor at `x`, adds the log-price at the maturities `at` to `logs`, and writes its slope in x to `byX`. */
  add(x: number, at: ArrayLike<number>, logs: Float64Array, byX: Float64Array): void {
    const { constants, slopes, inverse } = this;
    for (let k = 0; k < at.length; k++) {
      byX[k] = -slopes[at[k]];
      logs[k] += byX[k] * x - constants[at[k]];
    }
    if (!inverse) return;
    const logX = Math.log(x);
    for (let k = 0; k < at.length; k++) {
      logs[k] += inverse.factor.log(x * inverse.scales[at[k]], logX + inverse.logScales[at[k]]);
      byX[k] += inverse.factor.elasticity / x;
    }
  }
}

/** log E exp(−∫ linear·X + inverse/X). */
export function logTermPrice({ factor, linear, inverse = 0 }: Term, years: number): number {
  const affine = logTransform(factor, years, { integral: linear });
  if (inverse === 0 || years === 0) return affine;
  const logZ = Math.log(factor.x0) + logArgumentScale(factor, years, linear);
  return affine + new InverseFactor(factor, inverse).log(Math.exp(logZ), logZ);
}

export function logZeroPrice({ constant, terms }: Discounting, years: number): number {
  return terms.reduce((total, term) => total + logTermPrice(term, years), -constant * years);
}

/** R today. */
export function effectiveRate({ constant, terms }: Discounting): number {
  return terms.reduce(
    (total, { factor, linear, inverse }) => total + linear * factor.x0 + (inverse ? inverse / factor.x0 : 0),
    constant,
  );
}

/** Continuously compounded. */
export function zeroYield(discounting: Discounting, years: number): number {
  return years === 0 ? effectiveRate(discounting) : -logZeroPrice(discounting, years) / years;
}

/** The dirty price, and the share of it lost per unit rise, as functions of the factor of term `moving`. */
export function priceAgainst(
  bond: CouponBond,
  { constant, terms }: Discounting,
  moving: number,
): (x: number) => { price: number; duration: number } {
  const { times, amounts } = cashFlows(bond);
  const still = { constant, terms: terms.filter((_, i) => i !== moving) };
  const base = times.map((years) => logZeroPrice(still, years));
  const table = new TermTable(terms[moving], times);
  const at = times.map((_, k) => k);
  const logs = new Float64Array(times.length);
  const slopes = new Float64Array(times.length);
  return (x) => {
    logs.set(base);
    table.add(x, at, logs, slopes);
    let price = 0;
    let slope = 0;
    for (let k = 0; k < times.length; k++) {
      const value = amounts[k] * Math.exp(logs[k]);
      price += value;
      slope += value * slopes[k];
    }
    return { price, duration: -slope / price };
  };
}

/** The share of value lost per unit rise in each factor, for flows worth `worth` today and terms with no inverse. */
export function factorDurations(times: number[], worth: number[], { terms }: Discounting): number[] {
  return terms.map(
    ({ factor, linear }) =>
      sum(times.map((years, k) => worth[k] * exponents(factor, years, { integral: linear }).slope)) / sum(worth),
  );
}
