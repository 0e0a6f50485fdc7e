// P(T) = exp(−z(T)·T) = exp(−∫₀ᵀ f): today's discount curve, through quotes of either sign.
import { interpolate } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { intervalOf, naturalSpline, type Smooth } from '../../numerics/spline';
import { fromContinuous, TIMES_A_YEAR, toContinuous, type Frequency } from './compounding';
import { bootstrapZeroRates, parYield } from './parYields';

/** Rates compound continuously. It holds functions, so send a worker the quotes instead. */
export interface ZeroCurve {
  discount(years: number): number;
  zero(years: number): number;
  /** Instantaneous. */
  forward(years: number): number;
  forwardSlope(years: number): number;
}

/**
 * `spline` is a natural cubic in ln P: the forward and its slope are continuous, and the forward is flat past the last
 * quote. `linear` is straight between zero rates and flat outside them: the forward jumps at each quote.
 */
export type Interpolation = 'spline' | 'linear';

/** Maturities ascend. */
export interface Quotes {
  basis: 'par' | 'zero';
  compounding: Frequency;
  maturities: readonly number[];
  yields: readonly number[];
}

const LONGEST_MATURITY = 200;
const LARGEST_YIELD = 10;
const REPRICING_TOLERANCE = 1e-13;
const MOST_REFINEMENTS = 200;

/** From −ln P. */
function curveOf({ value, slope, curvature }: Smooth): ZeroCurve {
  return {
    discount: (years) => Math.exp(-value(years)),
    zero: (years) => (years === 0 ? slope(0) : value(years) / years),
    forward: slope,
    forwardSlope: curvature,
  };
}

export function flatCurve(rate: number): ZeroCurve {
  return curveOf({ value: (years) => rate * years, slope: () => rate, curvature: () => 0 });
}

/** Through continuous zero rates at ascending positive maturities. */
export function zeroCurve(
  maturities: readonly number[],
  zeroRates: readonly number[],
  interpolation: Interpolation = 'spline',
): ZeroCurve {
  if (interpolation === 'spline') {
    return curveOf(naturalSpline([0, ...maturities], [0, ...zeroRates.map((rate, i) => rate * maturities[i])]));
  }
  const zeroSlope = (years: number): number => {
    if (years < maturities[0] || years >= maturities[maturities.length - 1]) return 0;
    const i = intervalOf(maturities, years);
    return (zeroRates[i + 1] - zeroRates[i]) / (maturities[i + 1] - maturities[i]);
  };
  return curveOf({
    value: (years) => years * interpolate(maturities, zeroRates, years),
    slope: (years) => interpolate(maturities, zeroRates, years) + years * zeroSlope(years),
    curvature: (years) => 2 * zeroSlope(years),
  });
}

function checkQuotes({ maturities, yields, compounding }: Quotes): void {
  if (maturities.length === 0) throw new InputError('The curve has no yields. Give it at least one.');
  maturities.forEach((maturity, i) => {
    const name = Number(maturity.toPrecision(6));
    if (!(maturity > 0 && maturity <= LONGEST_MATURITY)) {
      throw new InputError(
        `The curve has a maturity of ${name} years. Each must be above 0 and at most ${LONGEST_MATURITY}.`,
      );
    }
    if (i > 0 && !(maturity > maturities[i - 1] + 1e-9)) {
      throw new InputError(`The curve’s ${name}-year maturity is repeated or out of order.`);
    }
    if (!(Math.abs(yields[i]) <= LARGEST_YIELD && yields[i] > -TIMES_A_YEAR[compounding])) {
      throw new InputError(`The curve’s ${name}-year yield is too far from zero to be a yield. Check its unit.`);
    }
  });
}

/** A par bond pays as often as its yield compounds, or twice a year if that is continuously. */
function couponFrequency(compounding: Frequency): Frequency {
  return compounding === 'continuous' ? 'semiannual' : compounding;
}

/** The curve's yield at a maturity, as it would be quoted. */
export function quotedYield(
  curve: Pick<ZeroCurve, 'discount' | 'zero'>,
  years: number,
  { basis, compounding }: Pick<Quotes, 'basis' | 'compounding'>,
): number {
  if (basis === 'zero') return fromContinuous(curve.zero(years), compounding);
  const coupons = couponFrequency(compounding);
  const par = parYield(curve.discount, years, 1 / TIMES_A_YEAR[coupons]);
  return compounding === coupons ? par : toContinuous(par, coupons);
}

/** The curve that gives back every quote. */
export function curveFromQuotes(quotes: Quotes, interpolation: Interpolation = 'spline'): ZeroCurve {
  checkQuotes(quotes);
  const { maturities, compounding } = quotes;
  const continuous = quotes.yields.map((quote) => toContinuous(quote, compounding));
  if (quotes.basis === 'zero') return zeroCurve(maturities, continuous, interpolation);
  const coupons = couponFrequency(compounding);
  const period = 1 / TIMES_A_YEAR[coupons];
  const wanted = continuous.map((rate) => fromContinuous(rate, coupons));
  // The bootstrap is linear between quotes, so a spline through its rates misprices the coupons there a little.
  // Taking each miss off the bootstrap's input, and repeating, removes it.
  let targets = wanted;
  for (let pass = 0, worst = Infinity; pass < MOST_REFINEMENTS; pass++) {
    const curve = zeroCurve(maturities, bootstrapZeroRates(maturities, targets, period), interpolation);
    const misses = maturities.map((years, i) => parYield(curve.discount, years, period) - wanted[i]);
    const miss = misses.reduce((largest, one) => Math.max(largest, Math.abs(one)), 0);
    if (miss < REPRICING_TOLERANCE || (miss >= worst && miss < 1000 * REPRICING_TOLERANCE)) return curve;
    if (!(miss < 2 * worst)) break;
    worst = Math.min(worst, miss);
    targets = targets.map((target, i) => target - misses[i]);
  }
  throw new InputError('No smooth curve gives back these par yields. Look for a mistyped quote.');
}

/** The continuous rate agreed today for a loan between two dates. */
export function forwardBetween(curve: ZeroCurve, from: number, to: number): number {
  return (curve.zero(to) * to - curve.zero(from) * from) / (to - from);
}
