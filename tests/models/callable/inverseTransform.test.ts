import { expect, it } from 'vitest';
import { cashFlows, presentValue } from '../../../src/models/bonds/coupons';
import { logTermPrice, logZeroPrice, priceAgainst } from '../../../src/models/bonds/discounting';
import { YI_RATE } from '../../../src/models/bonds/publishedFirms';
import { simulatePrice } from '../../../src/models/bonds/simulatedDiscounts';
import { callableDiscounting, makeWholeAmounts } from '../../../src/models/callable/callSpread';
import { kimmelSeries } from '../../../src/models/callable/kimmel';
import { diffusion, moments } from '../../../src/models/processes/factor';
import { integrate } from '../../../src/numerics/quadrature';
import { Random } from '../../../src/numerics/random';
import { standardError } from '../../../src/numerics/tally';

const term = (x0, drift, speed, sigma, linear, inverse) => ({
  factor: { process: 'cir', x0, drift, speed, sigma },
  linear,
  inverse,
});

/** x₀, a, b, σ, c₁, c₂, T and the logarithm in 60-digit arithmetic: Feller failing, fast and negative speeds, c₁ < 0, a large p. */
const EXTREMES = [
  [0.02, 0.001, 0.2, 0.15, 1, 0.0001, 7, -2.325487252621],
  [0.0001, 0.3, 0.01, 0.002, 1, 0.002, 0.1, -0.039560449716239954],
  [0.04, 0.6, 20, 0.1, 1, 0.0005, 60, -2.808653695662449],
  [0.05, 0.002, -0.5, 0.05, 0.5, 0.0002, 12, -11.292807995531614],
  [0.03, 0.01, 0.3, 0.1, -0.8, 0.0001, 4, 0.08159287500568824],
  [0.04, 0.002, 0.3, 0.008, 1, 0.2, 2, -12.828787778492293],
];

it.each(EXTREMES)(
  'matches the hypergeometric formula and its own slope (x₀ %f, a %f, b %f)',
  (x0, a, b, sigma, c1, c2, maturity, expected) => {
    const one = term(x0, a, b, sigma, c1, c2);
    expect(logTermPrice(one, maturity)).toBeCloseTo(expected, 9);
    const at = priceAgainst({ coupon: 0, frequency: 1, maturity }, { constant: 0, terms: [one] }, 0);
    const difference = Math.log(at(x0 * 0.9999).price / at(x0 * 1.0001).price) / (0.0002 * x0);
    expect(at(x0).duration / difference).toBeCloseTo(1, 5);
  },
);

it.each([
  [0.02, 1e-6],
  [0.02, 0],
  [1e-9, 1e-7],
  [0, 0],
])('approaches the integral along the mean path (a %f, σ %f)', (drift, sigma) => {
  const one = term(0.03, drift, 0.4, sigma, 0.8, 0.0005);
  const rate = (years) => 0.8 * moments(one.factor, years).mean + 0.0005 / moments(one.factor, years).mean;
  expect(logTermPrice(one, 6)).toBeCloseTo(-integrate(rate, 0, 6), 8);
});

it('has a series that is good at one year and wild at five, as the errata say', () => {
  const one = term(0.04, 0.025, 0.5, 0.1, 1, 0.0005);
  expect([1, 5].map((years) => Math.exp(logTermPrice(one, years)).toFixed(4))).toEqual(['0.9464', '0.7441']);
  expect(kimmelSeries(one, 1, 2)[2]).toBeCloseTo(0.947, 4);
  expect(kimmelSeries(one, 5, 2)[2]).toBeCloseTo(1.57, 2);
});

it('has higher orders that close in on the exact value, at any maturity when c₂ is zero', () => {
  for (const [inverse, years] of [
    [0.0005, 0.05],
    [0, 30],
  ]) {
    const one = term(0.04, 0.025, 0.5, 0.1, 1, inverse);
    expect(kimmelSeries(one, years, 12)[12]).toBeCloseTo(Math.exp(logTermPrice(one, years)), 11);
  }
});

const issuer = {
  rate: { process: 'cir', shift: 0, factors: [{ x0: 0.03, ...YI_RATE }] },
  firm: { x0: 0.02, kappa: 0.35, theta: 0.025, sigma: 0.08, lambda: -0.15 },
  ...{ constant: 0, loadings: [-0.2], loss: 0.6 },
};
const friction = diffusion('cir', { x0: 0.004, kappa: 0.5, theta: 0.002, sigma: 0.04, lambda: -0.1 });

it.each([
  ['Jarrow', 0.01, 0, 0.08],
  ['Cruz', 0.01, 0.002, 0.08],
  ['make-whole', 0, 0.05, 0.003],
])('prices a coupon bond as a simulation does (%s)', (_, byRate, byCredit, incentive) => {
  const bond = { coupon: 0.08, frequency: 2, maturity: 9.8 };
  const discounting = callableDiscounting(issuer, { constant: 0.001, friction, byRate, byCredit }, incentive);
  const simulated = simulatePrice(cashFlows(bond), discounting, 120, 12_000, new Random(3));
  const exact = presentValue(bond, (years) => Math.exp(logZeroPrice(discounting, years)));
  expect(Math.abs(simulated.mean - exact)).toBeLessThan(3 * standardError(simulated));
});

it('redeems a make-whole bond at the Treasury rate plus its premium, and never below par', () => {
  const still = { shift: 0, factors: [{ process: 'cir', x0: 0, drift: 0, speed: 0, sigma: 0 }] };
  const amount = makeWholeAmounts({ coupon: 0.06, frequency: 1, maturity: 1.5 }, still, 0.002);
  expect(amount(0.03)).toBeCloseTo(6 * Math.exp(-0.016) + 106 * Math.exp(-0.048) - 3, 11);
  expect(amount(0.09)).toBe(100);
});
