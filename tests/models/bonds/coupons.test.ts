import { expect, it } from 'vitest';
import { accruedInterest, cashFlows, presentValue, yieldMeasures } from '../../../src/models/bonds/coupons';

it('counts coupons back from maturity and accrues the current one', () => {
  const bond = { coupon: 0.08, frequency: 2, maturity: 1.125 };
  expect(cashFlows(bond)).toEqual({ times: [0.125, 0.625, 1.125], amounts: [4, 4, 104] });
  expect(accruedInterest(bond)).toBeCloseTo(3, 12);
});

it('takes a coupon that falls today as paid, through rounding error', () => {
  const bond = { coupon: 0.06, frequency: 12, maturity: 1.1 - 0.6 };
  expect(cashFlows(bond).times).toHaveLength(6);
  expect(accruedInterest(bond)).toBe(0);
});

it('gives a par bond its coupon as yield, and the annuity formula as duration', () => {
  const measures = yieldMeasures({ coupon: 0.08, frequency: 2, maturity: 10 }, 100);
  expect(measures.yield).toBeCloseTo(0.08, 13);
  expect(measures.modifiedDuration).toBeCloseTo((1 - 1.04 ** -20) / 0.08, 11);
  expect(measures.macaulayDuration).toBeCloseTo(1.04 * measures.modifiedDuration, 11);
});

it.each([-0.9, -0.005, 0, 0.07, 8])('recovers a yield of %f from its price', (rate) => {
  for (const bond of [
    { coupon: 0.05, frequency: 1, maturity: 99.3 },
    { coupon: 0, frequency: 2, maturity: 7.7 },
    { coupon: 0.3, frequency: 12, maturity: 0.01 },
  ]) {
    const price = presentValue(bond, (years) => (1 + rate / bond.frequency) ** (-bond.frequency * years));
    expect(yieldMeasures(bond, price).yield).toBeCloseTo(rate, 9);
  }
});
