import { expect, it } from 'vitest';
import { bothDefault, claytonCopula, claytonMatching } from '../../../src/models/portfolio/copulas';
import * as gaussian from '../../../src/models/portfolio/gaussianHazards';
import { Random } from '../../../src/numerics/random';
import { studentCdf, studentQuantile } from '../../../src/numerics/studentT';
import { emptyTally, record, standardError } from '../../../src/numerics/tally';

it('has Student’s law for one and two degrees of freedom, far into the tail', () => {
  for (const x of [-30, -1.5, -0.01, 0.4, 7]) expect(studentCdf(x, 1)).toBeCloseTo(0.5 + Math.atan(x) / Math.PI, 14);
  for (const p of [1e-30, 1e-6, 0.3, 0.99]) {
    expect(studentQuantile(p, 2) / ((2 * p - 1) / Math.sqrt(2 * p * (1 - p)))).toBeCloseTo(1, 11);
  }
});

it('gives the known values of each copula', () => {
  const quadrant = 0.25 + Math.asin(0.6) / (2 * Math.PI);
  expect(bothDefault({ family: 'gaussian', correlation: 0.6 }, 0.5, 0.5)).toBeCloseTo(quadrant, 12);
  expect(bothDefault({ family: 'student', correlation: 0.6, degrees: 3.5 }, 0.5, 0.5)).toBeCloseTo(quadrant, 12);
  expect(bothDefault(claytonCopula(2), 0.1, 0.3)).toBeCloseTo((100 + 1 / 0.09 - 1) ** -0.5, 14);
  expect(bothDefault(claytonCopula(20), 1e-30, 1e-30) / 1e-30).toBeCloseTo(2 ** -0.05, 12);
  expect(claytonMatching(Math.SQRT1_2)).toBeCloseTo(2, 12);
});

it('keeps a covariance of ρ₁ρ₂σ₁σ₂T³/3 as mean reversion vanishes', () => {
  const hazard = (sigma, rho) => gaussian.constantHazard({ h0: 0.02, kappa: 1e-13, theta: 0.02, sigma, rho });
  const { covariance } = gaussian.integralPair(hazard(0.01, 0.5), 6, hazard(0.02, 0.8), 6);
  expect(covariance).toBeCloseTo((0.4 * 2e-4 * 216) / 3, 13);
});

it('solves the moment equations when the coefficients change in time', () => {
  const pieces = [
    [
      { until: 2, kappa: 0.2, sigma: 0.01 },
      { until: Infinity, kappa: 1.5, sigma: 0.04 },
    ],
    [
      { until: 3, kappa: 0.9, sigma: 0.03 },
      { until: Infinity, kappa: 0, sigma: 0.02 },
    ],
  ];
  const [first, second] = pieces.map((own) => gaussian.fittedHazard(own, 1, (years) => -0.05 * years));
  let [rates, firstWithRate, secondWithRate, integrals] = [0, 0, 0, 0];
  const dt = 1e-5;
  for (let time = dt / 2; time < 5; time += dt) {
    const [a, b] = pieces.map((own) => own[time < own[0].until ? 0 : 1]);
    integrals += dt * (firstWithRate + secondWithRate);
    firstWithRate += dt * (rates - b.kappa * firstWithRate);
    secondWithRate += dt * (rates - a.kappa * secondWithRate);
    rates += dt * (a.sigma * b.sigma - (a.kappa + b.kappa) * rates);
  }
  const pair = gaussian.integralPair(first, 5, second, 5);
  expect(pair.covariance / integrals).toBeCloseTo(1, 4);
  expect(gaussian.logSurvival(pair.first)).toBeCloseTo(-0.25, 14);
});

it.each([-0.9, 0.6, 1])('gives the four regions’ joint survival, against simulation at correlation %f', (rho) => {
  const pair = { first: { mean: 0.2, variance: 0.25 }, second: { mean: 0.5, variance: 1 }, covariance: 0.5 * rho };
  const [random, tally] = [new Random(2), emptyTally()];
  for (let n = 0; n < 300_000; n++) {
    const z = random.normal();
    const second = 0.5 + rho * z + Math.sqrt(1 - rho * rho) * random.normal();
    record(tally, Math.exp(-Math.max(0, 0.2 + 0.5 * z) - Math.max(0, second)));
  }
  expect(Math.abs(gaussian.flooredJointSurvival(pair) - tally.mean)).toBeLessThan(4 * standardError(tally));
});

it('has four regions equal to the closed form when the integrals are never negative', () => {
  const pair = { first: { mean: 1, variance: 0.01 }, second: { mean: 2, variance: 0.04 }, covariance: 0.015 };
  expect(gaussian.flooredJointSurvival(pair)).toBeCloseTo(gaussian.jointSurvival(pair), 12);
});
