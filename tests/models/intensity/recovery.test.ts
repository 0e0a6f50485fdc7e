import { expect, it } from 'vitest';
import {
  constantHazard,
  defaultDensity,
  defaultProbability,
  hazardToday,
  overDefaultTimes,
  survival,
} from '../../../src/models/intensity/hazard';
import { CONVENTIONS, creditSpread, impliedHazard, riskyBondPrice } from '../../../src/models/intensity/recovery';
import { diffusion } from '../../../src/models/processes/factor';

const hazards = {
  piecewise: { process: 'piecewise', breaks: [0.7, 3.1], levels: [0.02, 0.3, 0.05] },
  'a sudden wall': { process: 'piecewise', breaks: [1.1], levels: [0.01, 5000] },
  Vasicek: diffusion('vasicek', { x0: 0.03, kappa: 0.4, theta: 0.05, sigma: 0.01 }),
  CIR: diffusion('cir', { x0: 0.03, kappa: 0.4, theta: 0.05, sigma: 0.3 }),
  'a quick CIR': diffusion('cir', { x0: 8, kappa: 100, theta: 0.05, sigma: 5 }),
};

it.each(Object.entries(hazards))('integrates the density of %s to its default probability', (_, hazard) => {
  let total = 0;
  overDefaultTimes(hazard, 0, 12.3, (time, weight) => (total += weight * defaultDensity(hazard, time)));
  expect(total).toBeCloseTo(defaultProbability(hazard, 12.3), 11);
});

it('adds up the periods of a piecewise hazard', () => {
  expect(survival(hazards.piecewise, 4)).toBeCloseTo(Math.exp(-(0.014 + 0.72 + 0.045)), 14);
});

it('prices recovery of face value under a constant hazard in closed form', () => {
  const price = riskyBondPrice({ hazard: constantHazard(0.07), rate: 0.03, recovery: 0.4 }, 'faceValue', 10);
  expect(price).toBeCloseTo(Math.exp(-1) + 0.4 * 0.7 * (1 - Math.exp(-1)), 13);
});

it.each(CONVENTIONS)('implies back the hazard behind a %s spread', (convention) => {
  for (const hazard of [hazards.piecewise, hazards.Vasicek, hazards.CIR]) {
    const credit = { hazard, rate: 0.03, recovery: 0.4 };
    const implied = impliedHazard(credit, convention, 4, creditSpread(credit, convention, 4));
    expect(hazardToday(implied)).toBeCloseTo(hazardToday(hazard), 11);
  }
});

it('finds the lower hazard just under the face-value ceiling, and none above it', () => {
  const credit = (level) => ({ hazard: constantHazard(level), rate: 0.05, recovery: 0.4 });
  const spreads = Array.from({ length: 1000 }, (_, i) => creditSpread(credit(i / 1000), 'faceValue', 10));
  const ceiling = Math.max(...spreads);
  const level = hazardToday(impliedHazard(credit(0), 'faceValue', 10, ceiling - 1e-6));
  expect(level).toBeLessThan(spreads.indexOf(ceiling) / 1000);
  expect(creditSpread(credit(level), 'faceValue', 10)).toBeCloseTo(ceiling - 1e-6, 12);
  expect(impliedHazard(credit(0), 'faceValue', 10, ceiling + 1e-6)).toBeUndefined();
  expect(impliedHazard(credit(0), 'treasury', 10, -Math.log(0.4) / 10 + 1e-6)).toBeUndefined();
});
