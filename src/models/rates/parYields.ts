// Semi-annual par yields: the coupon rate at which a new bond is worth its face value.
import { interpolate } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { findRoot } from '../../numerics/roots';

const PERIOD = 0.5;

/**
 * Coupons fall every half year back from maturity, and a short first period earns its share of one.
 * Up to half a year the par yield is the semi-annually compounded zero rate.
 */
export function parYield(discount: (years: number) => number, maturity: number): number {
  if (maturity <= PERIOD) return (discount(maturity) ** (-PERIOD / maturity) - 1) / PERIOD;
  let annuity = 0;
  for (let time = maturity; time > 1e-9; time -= PERIOD) annuity += Math.min(PERIOD, time) * discount(time);
  return (1 - discount(maturity)) / annuity;
}

/** Continuous zero rates, linear between the ascending maturities and flat before the first, that give these par yields. */
export function bootstrapZeroRates(maturities: readonly number[], parYields: readonly number[]): number[] {
  const zeroRates: number[] = [];
  maturities.forEach((maturity, i) => {
    const knots = maturities.slice(0, i + 1);
    const flat = Math.log1p(PERIOD * parYields[i]) / PERIOD;
    const mismatch = (rate: number): number => {
      zeroRates[i] = rate;
      return parYield((years) => Math.exp(-years * interpolate(knots, zeroRates, years)), maturity) - parYields[i];
    };
    const rate =
      maturity <= PERIOD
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
