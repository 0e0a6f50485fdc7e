// Dirty price = Σ cash flow × discount = clean price + accrued interest, per 100 of face value.
// Coupons fall at whole periods back from maturity. One that falls today has been paid.

export const FACE = 100;
/** In periods. A coupon closer than this falls today. */
const TODAY = 1e-9;

export interface CouponBond {
  /** Yearly rate. */
  coupon: number;
  /** Coupons a year, and the compounding of the yield. */
  frequency: number;
  /** Years from today. */
  maturity: number;
}

export interface CashFlows {
  /** Ascending. */
  times: number[];
  amounts: number[];
}

function couponsLeft({ frequency, maturity }: CouponBond): number {
  return Math.max(1, Math.ceil(maturity * frequency - TODAY));
}

export function cashFlows(bond: CouponBond): CashFlows {
  const flows: CashFlows = { times: [], amounts: [] };
  for (let k = bond.coupon === 0 ? 0 : couponsLeft(bond) - 1; k >= 0; k--) {
    flows.times.push(bond.maturity - k / bond.frequency);
    flows.amounts.push(FACE * (bond.coupon / bond.frequency + Number(k === 0)));
  }
  return flows;
}

export function accruedInterest(bond: CouponBond): number {
  const elapsed = couponsLeft(bond) - bond.maturity * bond.frequency;
  return elapsed < TODAY ? 0 : (FACE * bond.coupon * elapsed) / bond.frequency;
}

/** The dirty price. */
export function presentValue(bond: CouponBond, discount: (years: number) => number): number {
  const { times, amounts } = cashFlows(bond);
  return times.reduce((total, time, k) => total + amounts[k] * discount(time), 0);
}

export interface YieldMeasures {
  /** To maturity, compounded with the coupons. */
  yield: number;
  macaulayDuration: number;
  modifiedDuration: number;
}

/** Newton's method on the logarithm of the price, which is convex in the continuous yield and so always converges. */
export function yieldMeasures(bond: CouponBond, dirtyPrice: number): YieldMeasures {
  const { times, amounts } = cashFlows(bond);
  let rate = 0;
  let duration = NaN;
  for (let iteration = 0, step = Infinity; iteration < 100 && Math.abs(step) > 1e-13; iteration++) {
    // Discounting to the flow that counts for most keeps the sum from overflowing.
    const anchor = rate > 0 ? times[0] : bond.maturity;
    let value = 0;
    let timed = 0;
    for (let k = 0; k < times.length; k++) {
      const part = amounts[k] * Math.exp(rate * (anchor - times[k]));
      value += part;
      timed += part * times[k];
    }
    duration = timed / value;
    step = (Math.log(value) - Math.log(dirtyPrice) - rate * anchor) / duration;
    rate += step;
  }
  return {
    yield: bond.frequency * Math.expm1(rate / bond.frequency),
    macaulayDuration: duration,
    modifiedDuration: duration * Math.exp(-rate / bond.frequency),
  };
}
