import { expect, it } from 'vitest';
import { diffusion } from '../../../src/models/processes/factor';
import { fitCurve } from '../../../src/models/rates/curveFit';
import { fittedDrift, futureZeroRate, meanRate } from '../../../src/models/rates/hullWhite';
import { discount, forwardRate, zeroRate } from '../../../src/models/rates/shortRate';
import { curveFromQuotes } from '../../../src/models/rates/zeroCurve';
import { indices, sum } from '../../../src/numerics/arrays';
import { decayIntegral } from '../../../src/numerics/exponentials';
import { minimiseOverGrid } from '../../../src/numerics/goldenSection';
import { integratePanel } from '../../../src/numerics/quadrature';
import { SAMPLE_CURVES } from '../../../src/topics/shared/curveData';

const { maturities } = SAMPLE_CURVES.rising;
const alone = (process, parameters) => ({ shift: 0, factors: [diffusion(process, parameters)] });

it('finds the deeper of two dips, and a minimum at the end of the grid', () => {
  const twoDips = (x) => Math.min((x - 1) ** 2 + 0.1, 5 * (x - 3.4) ** 2);
  expect(minimiseOverGrid(twoDips, [0, 1, 2, 3, 4, 5]).at).toBeCloseTo(3.4, 5);
  expect(minimiseOverGrid((x) => x, [2, 3, 4])).toEqual({ at: 2, value: 2 });
});

it.each([
  ['vasicek', { x0: -0.005, kappa: 0.3, theta: 0.04, sigma: 0.02 }],
  ['vasicek', { x0: 0.07, kappa: 0.05, theta: 0.03, sigma: 0.008 }],
  ['cir', { x0: 0.01, kappa: 0.2, theta: 0.06, sigma: 0.12 }],
  ['cir', { x0: 0.08, kappa: 0.9, theta: 0.04, sigma: 0.3 }],
])('recovers a %s model from its own curve, %j', (process, truth) => {
  const market = { maturities, rates: maturities.map((years) => zeroRate(alone(process, truth), years)) };
  for (const held of [null, truth.sigma]) {
    const { rate, rootMeanSquare } = fitCurve(market, process, held);
    expect(rootMeanSquare).toBeLessThan(1e-8);
    const found = { x0: rate.x0, kappa: rate.speed, theta: rate.drift / rate.speed, sigma: rate.sigma };
    for (const key of Object.keys(truth)) expect(found[key], key).toBeCloseTo(truth[key], 3);
  }
});

it.each([0, 0.15])(
  'has a θ(t) that, integrated by Yi’s Proposition 1.4.4, gives every future curve (κ = %f)',
  (kappa) => {
    for (const quotes of [SAMPLE_CURVES.inverted, SAMPLE_CURVES.negative]) {
      const model = { curve: curveFromQuotes(quotes), kappa, sigma: 0.012 };
      for (const [date, rate, tenor] of [
        [0, model.curve.forward(0), 30],
        [2.5, -0.01, 6],
        [12, 0.07, 25],
      ]) {
        const loading = (time) => decayIntegral(kappa, date + tenor - time);
        const exponent = (time) => 0.5 * (0.012 * loading(time)) ** 2 - fittedDrift(model, time) * loading(time);
        // θ has a corner at each quote, and every quote is on a quarter.
        const quarters = indices(4 * tenor).map((i) => integratePanel(exponent, date + i / 4, date + (i + 1) / 4));
        const logPrice = sum(quarters) - loading(date) * rate;
        expect(futureZeroRate(model, { date, rate }, tenor)).toBeCloseTo(-logPrice / tenor, 12);
      }
    }
  },
);

it('is Vasicek again when fitted to Vasicek’s curve', () => {
  const truth = { x0: 0.02, kappa: 0.3, theta: 0.05, sigma: 0.015 };
  const vasicek = alone('vasicek', truth);
  const curve = {
    discount: (years) => discount(vasicek, years),
    zero: (years) => zeroRate(vasicek, years),
    forward: (years) => forwardRate(vasicek, years),
    forwardSlope: (years) => (forwardRate(vasicek, years + 1e-5) - forwardRate(vasicek, years - 1e-5)) / 2e-5,
  };
  const model = { ...truth, curve };
  expect(fittedDrift(model, 4)).toBeCloseTo(0.3 * 0.05, 10);
  expect(meanRate(model, 4)).toBeCloseTo(0.05 - 0.03 * Math.exp(-1.2), 14);
  expect(futureZeroRate(model, { date: 4, rate: 0.09 }, 7)).toBeCloseTo(
    zeroRate(alone('vasicek', { ...truth, x0: 0.09 }), 7),
    14,
  );
});
