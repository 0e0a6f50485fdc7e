// A call is a second kind of early end, with recovery of market value, so it adds a spread to the discount rate:
//   callable    ζ₀ + y + ζ₁c/x₁ + ζ₃c/s   (Jarrow et al. 2010 keep one inverse term; Cruz 2014 keeps both)
//   make-whole  χ₀ + y + χ₃M/s            (Park and Clark 2013)
// c is the coupon rate, M the make-whole premium, x₁ the level of rates, s the firm's factor and y a CIR factor.
import type { ShortRate } from '../rates/shortRate';
import { accruedInterest, FACE, type CouponBond } from '../bonds/coupons';
import { priceAgainst, type Discounting } from '../bonds/discounting';
import { corporateDiscounting, treasuryDiscounting, type Issuer } from '../bonds/issuer';
import type { Diffusion } from '../processes/factor';

export interface CallSpread {
  constant: number;
  /** Frictions and calls that are not optimal. Risk-neutral. */
  friction: Diffusion;
  /** ζ₁; zero for a make-whole bond. */
  byRate: number;
  /** ζ₃ or χ₃. */
  byCredit: number;
}

/**
 * `incentive` is the coupon rate of a callable bond, or the premium of a make-whole one.
 * The terms are the rate's factors, the firm's and the friction, in that order.
 */
export function callableDiscounting(issuer: Issuer, call: CallSpread, incentive: number): Discounting {
  const { constant, terms } = corporateDiscounting(issuer);
  const weight = (i: number): number => (i === terms.length - 1 ? call.byCredit : i === 0 ? call.byRate : 0);
  return {
    constant: constant + call.constant,
    terms: [
      ...terms.map((term, i) => ({ ...term, inverse: weight(i) * incentive })),
      { factor: call.friction, linear: 1 },
    ],
  };
}

/**
 * The clean amount due on a make-whole call, as a function of the first rate factor:
 * what is left to pay, at Treasury zero rates plus the premium, or par if that is more.
 */
export function makeWholeAmounts(bond: CouponBond, rate: ShortRate, premium: number): (level: number) => number {
  const at = priceAgainst(bond, treasuryDiscounting({ ...rate, shift: rate.shift + premium }), 0);
  return (level) => Math.max(FACE, at(level).price - accruedInterest(bond));
}
