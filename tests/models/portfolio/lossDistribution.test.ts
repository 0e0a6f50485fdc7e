import { describe, expect, it } from 'vitest';
import { simulableChain } from '../../../src/models/migration/jumpClock';
import { HURD_KUZNETSOV_GENERATOR } from '../../../src/models/migration/published';
import { jointDefault } from '../../../src/models/migration/twoFirms';
import { bothDefault, claytonCopula } from '../../../src/models/portfolio/copulas';
import { marginals, scenariosAt } from '../../../src/models/portfolio/dependence';
import { countingLattice, expectedLoss, latticeOf } from '../../../src/models/portfolio/lattice';
import { lossDistribution } from '../../../src/models/portfolio/lossDistribution';
import { riskOf } from '../../../src/models/portfolio/risk';
import { copulaScenarios } from '../../../src/models/portfolio/scenarios';
import { diffusion, jumpFactor } from '../../../src/models/processes/factor';
import { indices, sum } from '../../../src/numerics/arrays';
import { normalCdf, normalQuantile } from '../../../src/numerics/normal';
import { Random } from '../../../src/numerics/random';

const clockWith = (beta, sigma = 0.3486, jumpRate = 1 / 3) => ({
  ...simulableChain(HURD_KUZNETSOV_GENERATOR, beta),
  factors: [
    diffusion('cir', { x0: 1, kappa: 0.379, theta: 1, sigma }),
    jumpFactor({ x0: 1, kappa: 1, jumpRate, jumpMean: 3 }),
  ],
  speed: [1, 1],
  beta,
});

function bookOf(names, varied) {
  const random = new Random(names);
  const sizes = indices(names).map(() => (varied ? Math.exp(random.normal()) : 1));
  const total = sum(sizes);
  return { groups: indices(names).map((i) => (i + 3) % 7), losses: sizes.map((size) => (0.6 * size) / total) };
}

describe.each([
  ['independence', { family: 'independent' }, clockWith(0)],
  ['a Gaussian copula', { family: 'gaussian', correlation: 0.3 }, clockWith(0)],
  ['a tight Gaussian copula', { family: 'gaussian', correlation: 0.99 }, clockWith(0)],
  ['a Student copula', { family: 'student', correlation: 0.3, degrees: 4 }, clockWith(0)],
  ['an uncorrelated Student copula', { family: 'student', correlation: 0, degrees: 2 }, clockWith(0)],
  ['a Clayton copula', claytonCopula(0.5), clockWith(0)],
  ['a tight Clayton copula', claytonCopula(20), clockWith(0)],
  ['model A', { family: 'migration' }, clockWith(0)],
  ['model B', { family: 'migration' }, clockWith(1)],
  ['a clock with a spike and a long tail', { family: 'migration' }, clockWith(0, 4, 0)],
  ['a steady clock', { family: 'migration' }, clockWith(0, 0, 0)],
  ['a clock with an atom', { family: 'migration' }, clockWith(0, 0, 0.2)],
])('%s', (_, dependence, clock) => {
  const both = (years, first, second) => {
    const chances = marginals(clock, years);
    if (dependence.family !== 'migration') return bothDefault(dependence, chances[first], chances[second]);
    return jointDefault(clock, { rating: first, years }, { rating: second, years });
  };

  it.each([
    [1, false, 5],
    [125, false, 0.25],
    [125, false, 5],
    [60, true, 5],
    [1500, true, 2],
  ])('has the right total, mean and variance for %i names (varied %s, %f years)', (names, varied, years) => {
    const [book, chances] = [bookOf(names, varied), marginals(clock, years)];
    const lattice = latticeOf(book, chances);
    const distribution = lossDistribution(lattice, scenariosAt(dependence, clock, years, names));
    const { mean, deviation } = riskOf(distribution, lattice.unit, 0.99);
    expect(Math.min(...distribution)).toBeGreaterThanOrEqual(0);
    expect(sum(distribution)).toBeCloseTo(1, 11);
    expect(mean).toBeCloseTo(expectedLoss(book, chances), 11);

    const [totals, squares] = [1, 2].map((power) =>
      indices(7).map((group) =>
        sum(book.losses.filter((_, i) => book.groups[i] === group).map((loss) => loss ** power)),
      ),
    );
    const variance = sum(
      indices(7).flatMap((a) => [
        squares[a] * (chances[a] - both(years, a, a)),
        ...indices(7).map((b) => totals[a] * totals[b] * (both(years, a, b) - chances[a] * chances[b])),
      ]),
    );
    // A grid that losses do not fit, and the blur of the clock's law, each add a little variance.
    const allowed = varied ? 5e-3 : dependence.family === 'migration' ? 5e-4 : 1e-5;
    expect(Math.abs(deviation / Math.sqrt(variance) - 1)).toBeLessThan(allowed);
  });
});

it('reaches Vasicek’s large-portfolio quantile with 10,000 names', () => {
  const scenarios = copulaScenarios({ family: 'gaussian', correlation: 0.2 }, [0.02], 10_000);
  const distribution = lossDistribution(countingLattice(indices(10_000).fill(0)), scenarios);
  const limit = normalCdf((normalQuantile(0.02) + Math.sqrt(0.2) * normalQuantile(0.999)) / Math.sqrt(0.8));
  expect(riskOf(distribution, 1e-4, 0.999).valueAtRisk).toBeCloseTo(limit, 3);
});

it('orders defaults by probability under perfect correlation', () => {
  const scenarios = copulaScenarios({ family: 'gaussian', correlation: 1 }, [0.1, 0.4, 0, 1], 4);
  expect([...lossDistribution(countingLattice([0, 1, 2, 3]), scenarios)]).toEqual(
    [0, 0.6, 0.3, 0.1, 0].map((p) => expect.closeTo(p, 14)),
  );
});

it('splits an atom at the value at risk in the expected shortfall', () => {
  expect(riskOf([0.9, 0.08, 0.02], 10, 0.95)).toMatchObject({ valueAtRisk: 10, shortfall: expect.closeTo(14, 12) });
  expect(riskOf([0.9, 0.08, 0.02], 10, 0.9).valueAtRisk).toBe(0);
});

it('shows no ripple from its scenarios under Student’s copula with 10,000 names', () => {
  const scenarios = copulaScenarios({ family: 'student', correlation: 0.2, degrees: 5 }, [0.12], 10_000);
  const distribution = lossDistribution(countingLattice(indices(10_000).fill(0)), scenarios);
  const falling = indices(60).map((bar) => sum(distribution.subarray(1000 + 50 * bar, 1050 + 50 * bar)));
  expect(falling).toEqual(falling.toSorted((a, b) => b - a));
});
