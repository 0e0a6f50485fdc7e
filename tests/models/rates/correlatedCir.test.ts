import { expect, it } from 'vitest';
import { diffusion } from '../../../src/models/processes/factor';
import { correlatedCurvePoint, correlatedPaths, simulateCovariation } from '../../../src/models/rates/correlatedCir';
import { discount, forwardRate, rateMoments, zeroRate } from '../../../src/models/rates/shortRate';
import { STEPS } from '../../../src/models/rates/shortRatePaths';
import { Random } from '../../../src/numerics/random';
import { emptyTally, record, sampleVariance, standardError } from '../../../src/numerics/tally';

const rateOf = (...factors) => ({ shift: 0, factors: factors.map((factor) => diffusion('cir', factor)) });
const FIRST = { x0: 0.02, kappa: 0.2, theta: 0.03, sigma: 0.1 };
const SECOND = { x0: 0.015, kappa: 0.5, theta: 0.02, sigma: 0.12 };

/** Twins that share every shock add up to one CIR factor. */
const doubled = ({ x0, kappa, theta, sigma }) => ({ x0: 2 * x0, kappa, theta: 2 * theta, sigma: Math.SQRT2 * sigma });

function curveOf(rate, rho, maturities, paths, seed = 1) {
  const tallies = simulateCovariation(rate, rho, maturities, paths, new Random(seed));
  return maturities.map((years, i) => correlatedCurvePoint(rate, years, tallies[i]));
}

it.each([0.1, 0.25])('gives perfectly correlated twins the curve of one CIR factor (σ = %f)', (sigma) => {
  const twin = { ...FIRST, sigma };
  const one = rateOf(doubled(twin));
  const maturities = [1, 5, 20];
  curveOf(rateOf(twin, twin), 1, maturities, 20_000).forEach((point, i) => {
    for (const [part, exact] of Object.entries({ zero: zeroRate, forward: forwardRate, discount })) {
      expect(Math.abs(point[part].value - exact(one, maturities[i])), part).toBeLessThan(3 * point[part].error);
    }
  });
});

it('agrees with fine Euler steps at a negative correlation', () => {
  const [rho, years, steps, random] = [-0.7, 5, 400, new Random(9)];
  const dt = years / steps;
  const [first, second] = [FIRST, SECOND].map((factor) => discount(rateOf(factor), years));
  const move = ({ kappa, theta, sigma }, x, shock) =>
    x + kappa * (theta - Math.max(0, x)) * dt + sigma * Math.sqrt(Math.max(0, x) * dt) * shock;
  const covariance = emptyTally();
  for (let path = 0; path < 20_000; path++) {
    let [x, y, sumX, sumY] = [FIRST.x0, SECOND.x0, 0, 0];
    for (let step = 0; step < steps; step++) {
      const shock = random.normal();
      sumX += Math.max(0, x) * dt;
      sumY += Math.max(0, y) * dt;
      x = move(FIRST, x, shock);
      y = move(SECOND, y, rho * shock + Math.sqrt(1 - rho * rho) * random.normal());
    }
    record(covariance, (Math.exp(-sumX) - first) * (Math.exp(-sumY) - second));
  }
  const [{ discount: price }] = curveOf(rateOf(FIRST, SECOND), rho, [years], 20_000);
  const error = Math.hypot(price.error, standardError(covariance));
  expect(covariance.mean).toBeLessThan(-20 * error);
  expect(Math.abs(price.value - first * second - covariance.mean)).toBeLessThan(3 * error);
});

it('reports standard errors that match the spread over seeds', () => {
  const runs = Array.from({ length: 150 }, (_, seed) => curveOf(rateOf(FIRST, SECOND), 0.6, [10], 300, seed)[0]);
  for (const part of ['zero', 'forward']) {
    const [values, errors] = [emptyTally(), emptyTally()];
    for (const run of runs) {
      record(values, run[part].value);
      record(errors, run[part].error);
    }
    expect(Math.abs(Math.sqrt(sampleVariance(values)) / errors.mean - 1), part).toBeLessThan(0.2);
  }
});

it('draws paths with the moments and bond price of twins plus an independent third factor', () => {
  const exact = rateOf(doubled(FIRST), SECOND);
  const sample = correlatedPaths(rateOf(FIRST, FIRST, SECOND), 1, 5);
  const [path, random, final, price] = [new Float64Array(STEPS + 1), new Random(2), emptyTally(), emptyTally()];
  for (let n = 0; n < 10_000; n++) {
    record(price, Math.exp(-sample(path, random)));
    record(final, path[STEPS]);
  }
  expect(Math.abs(price.mean - discount(exact, 5))).toBeLessThan(3 * standardError(price));
  expect(Math.abs(final.mean - rateMoments(exact, 5).mean)).toBeLessThan(3 * standardError(final));
  expect(sampleVariance(final) / rateMoments(exact, 5).variance).toBeCloseTo(1, 1);
});
