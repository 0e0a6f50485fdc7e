// Par yields: the coupon rate at which a new bond is worth its face value. Coupons are half-yearly by default.
import { interpolate } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { findRoot } from '../../numerics/roots';

/**
 * Coupons fall every `period` back from maturity, and a short first period earns its share of one.
 * Up to one period the par yield is the zero rate compounded that often.
 */
export function parYield(discount: (years: number) => number, maturity: number, period = 0.5): number {
  if (maturity <= period) return (discount(maturity) ** (-period / maturity) - 1) / period;
  let annuity = 0;
  for (let time = maturity; time > 1e-9; time -= period) annuity += Math.min(period, time) * discount(time);
  return (1 - discount(maturity)) / annuity;
}

/** Continuous zero rates, linear between the ascending maturities and flat before the first, that give these par yields. */
export function bootstrapZeroRates(
  maturities: readonly number[],
  parYields: readonly number[],
  period = 0.5,
): number[] {
  const zeroRates: number[] = [];
  maturities.forEach((maturity, i) => {
    const knots = maturities.slice(0, i + 1);
    const flat = Math.log1p(period * parYields[i]) / period;
    const mismatch = (rate: number): number => {
      zeroRates[i] = rate;
      return (
        parYield((years) => Math.exp(-years * interpolate(knots, zeroRates, years)), maturity, period) - parYields[i]
      );
    };
    const rate =
      maturity <= period
        ? flat
        : (findRoot(mismatch, flat - 0.01, flat + 0.01) ?? findRoot(mismatch, flat - 1, flat + 1));
    if (rate === undefined || !Number.isFinite(rate)) {
      const quote = Number((100 * parYields[i]).toPrecision(6));
      throw new InputError(
        `No zero rate gives the ${maturity}-year par yield of ${quote} % after the shorter maturities.`,
      );
    }
    zeroRates[i] = rate;
  });
  return zeroRates;
}
