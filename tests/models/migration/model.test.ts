import { describe, expect, it } from 'vitest';
import * as bonds from '../../../src/models/migration/bonds';
import { transitionsOver } from '../../../src/models/migration/embedding';
import { firmBond, fitAddedHazard } from '../../../src/models/migration/firmFit';
import { balanced, negativeEntries, withDefaultRow } from '../../../src/models/migration/generator';
import { largestBeta, simulableChain, underlyingGenerator } from '../../../src/models/migration/jumpClock';
import { defaultProbabilities, transitionMatrix } from '../../../src/models/migration/model';
import { HURD_KUZNETSOV_GENERATOR as PAPER } from '../../../src/models/migration/published';
import { jointDefault, jointDefaultCells, simultaneousDefault } from '../../../src/models/migration/twoFirms';
import { diffusion, jumpFactor } from '../../../src/models/processes/factor';
import { indices, linspace, sum } from '../../../src/numerics/arrays';
import { Random } from '../../../src/numerics/random';

const paper = {
  generator: PAPER,
  factors: [
    diffusion('cir', { x0: 1, kappa: 0.379, theta: 1, sigma: 0.3486 }),
    jumpFactor({ x0: 1, kappa: 1, jumpRate: 1 / 3, jumpMean: 3 }),
  ],
  rate: [0.0365, 0],
  logRecovery: [0.2, 0.2],
  speed: [1, 1],
  beta: 0,
};
const still = (generator) => ({
  generator,
  factors: [diffusion('cir', { x0: 1, kappa: 0, theta: 0, sigma: 0 })],
  rate: [0.03],
  logRecovery: [0.7],
  speed: [1],
  beta: 0,
});
const build = (size, entry) => balanced(indices(size).map((i) => indices(size + 1).map((j) => entry(i, j))));
const ladder = (size, gap = 0) => build(size, (i, j) => (j === i + 1 ? 0.3 + gap * i : 0));
const largestGap = (first, second) => Math.max(...first.flat().map((x, i) => Math.abs(x - second.flat()[i])));

describe.each([
  ['the paper’s generator', PAPER, 1e-12],
  ['a defective pair', ladder(2), 1e-10],
  ['a nearly defective chain', ladder(5, 1e-4), 1e-9],
  ['a defective chain of 30', ladder(30), 1e-8],
  ['a cycle of 30', build(30, (i, j) => (j === (i + 1) % 30 ? 0.5 : j === 30 ? 0.001 * i : 0)), 1e-11],
  ['a drifting band of 30', build(30, (i, j) => (j === i + 1 ? 0.3 : j === i - 1 ? 0.05 : 0)), 1e-8],
  ['a repeated eigenvalue with enough vectors', build(6, () => 0.05), 1e-12],
  ['a rating that is never left', build(3, (i, j) => (i > 0 && j === i + 1 ? 0.2 : 0)), 1e-10],
  ['no moves at all', build(3, () => 0), 1e-15],
])('%s', (_, generator, tolerance) => {
  it('gives the matrix exponential on a steady clock', () => {
    for (const years of [0.1, 5, 60]) {
      const exact = transitionsOver(generator, years);
      expect(largestGap(transitionMatrix(still(generator), years), exact)).toBeLessThan(tolerance);
    }
  });

  it('prices a constant recovery, and survives the trip to its underlying chain', () => {
    const exact = transitionsOver(generator, 25).map((row) => row.at(-1) * -Math.expm1(-0.7));
    const lost = bonds.treasuryBonds(still(generator), 25).map((bond) => bond.lost);
    expect(largestGap(lost, exact)).toBeLessThan(1e-10 + tolerance);
    expect(largestGap(underlyingGenerator(underlyingGenerator(generator, 0.3), -0.3), generator)).toBeLessThan(1e-13);
  });
});

it('matches the matrix exponential for sparse generators full of ties', () => {
  const random = new Random(3);
  for (let trial = 0; trial < 300; trial++) {
    const generator = build(1 + (trial % 9), () =>
      random.uniform() < 0.25 ? 0.1 * Math.ceil(2 * random.uniform()) : 0,
    );
    expect(largestGap(transitionMatrix(still(generator), 8), transitionsOver(generator, 8))).toBeLessThan(1e-9);
  }
});

it.each([[ladder(4)], [build(3, (i, j) => (j === (i + 1) % 3 ? 0.4 : j === 3 ? 0.05 * i : 0))]])(
  'gives the joint default of the pair’s own chain, built with no eigenvalue',
  (generator) => {
    const single = withDefaultRow(underlyingGenerator(generator, 0.5));
    const n = single.length;
    const pair = indices(n * n - 1).map((from) =>
      indices(n * n).map((to) => {
        const [a, b, c, d] = [Math.floor(from / n), from % n, Math.floor(to / n), to % n];
        return (b === d ? single[a][c] : 0) + (a === c ? single[b][d] : 0);
      }),
    );
    const exact = transitionsOver(underlyingGenerator(pair, -0.5), 7)[n + 2].at(-1);
    const joint = jointDefault({ ...still(generator), beta: 0.5 }, { rating: 1, years: 7 }, { rating: 2, years: 7 });
    expect(joint).toBeCloseTo(exact, 9);
  },
);

it('has the Marshall-Olkin chance of simultaneous default for a single rating', () => {
  const [hazard, beta] = [0.2, 1.5];
  const either = (2 * hazard) / (1 + beta * hazard);
  const exact = ((2 * hazard - either) / either) * -Math.expm1(-either * 10);
  expect(simultaneousDefault({ ...still([[-hazard, hazard]]), beta }, [0, 0], 0, 10)).toBeCloseTo(exact, 9);
});

it('cuts the joint law into cells that add up to it', () => {
  const model = { ...paper, beta: 1, liquidity: [0.01, 0.002] };
  const { apart, together } = jointDefaultCells(model, [3, 5], linspace(0, 10, 6));
  const whole = jointDefault(model, { rating: 3, years: 10 }, { rating: 5, years: 10 });
  expect(sum(apart.flat()) + sum(together)).toBeCloseTo(whole, 12);
  expect(sum(together)).toBeCloseTo(simultaneousDefault(model, [3, 5], 0, 10), 8);
});

it.each([{}, { speed: [8, 8] }, { logRecovery: [3, 3], rate: [0.2, 0.1] }])(
  'draws charts to four digits (%o)',
  (change) => {
    for (const years of [0.3, 5, 40]) {
      const [rough, fine] = ['chart', 'full'].map((accuracy) =>
        bonds.treasuryBonds({ ...paper, ...change }, years, accuracy),
      );
      rough.forEach((bond, i) =>
        expect(bonds.yieldSpread(bond, years) / bonds.yieldSpread(fine[i], years)).toBeCloseTo(1, 4),
      );
    }
  },
);

it('prices recovery of market value by rating as the solution of the bonds’ own equations', () => {
  const recoveries = [0.9, 0.7, 0.6, 0.5, 0.4, 0.3, 0.1];
  const model = bonds.marketValueModel({ ...still(PAPER), liquidity: [0.01] }, recoveries, 0.4);
  let prices = PAPER.map(() => 1);
  for (let step = 0; step < 20_000; step++) {
    prices = PAPER.map((row, i) => {
      const moves = sum(prices.map((price, j) => row[j] * price));
      return prices[i] + 2.5e-4 * (moves + (row[7] * recoveries[i] - 0.01 * 0.6) * prices[i]);
    });
  }
  bonds.zeroRecoveryBonds(model, 5).forEach(({ kept }, i) => expect(kept).toBeCloseTo(prices[i], 4));
});

it('treats a second clock on the same factors as more default intensity in the generator', () => {
  const second = { ...paper, liquidity: [0.02, 0.02] };
  const merged = { ...paper, generator: balanced(PAPER.map((row) => row.with(7, row[7] + 0.02))) };
  const losses = (model) => bonds.treasuryBonds(model, 7).map(({ lost }) => lost);
  expect(largestGap(defaultProbabilities(second, 7), defaultProbabilities(merged, 7))).toBeLessThan(1e-13);
  expect(largestGap(losses(second), losses(merged))).toBeLessThan(1e-12);
});

it('recovers a constant added hazard from the prices of a model that has it as a third factor', () => {
  const factors = [...paper.factors, still(PAPER).factors[0]];
  const firm = {
    generator: PAPER,
    factors,
    rate: [0.0365, 0, 0],
    logRecovery: [0.2, 0.2, 0],
    speed: [1, 1, 0],
    liquidity: [0, 0, 0.03],
  };
  const maturities = [1, 4, 10];
  const prices = maturities.map((years) => bonds.bondPrice(firm, bonds.treasuryBonds(firm, years)[3], years));
  const pricing = { convention: 'treasury', model: paper };
  const { ends, levels } = fitAddedHazard(pricing, 3, maturities, prices);
  expect(largestGap(levels, [0.03, 0.03, 0.03])).toBeLessThan(1e-10);
  expect(firmBond(pricing, 3, 6, ends)(levels)).toBeCloseTo(bonds.treasuryBonds(firm, 6)[3].kept, 10);
});

it('finds β̄, and the negative intensities of the paper’s model B', () => {
  expect(largestBeta(PAPER)).toBe(0);
  expect(largestBeta(underlyingGenerator(PAPER, -0.7))).toBeCloseTo(0.7, 6);
  expect(negativeEntries(underlyingGenerator(PAPER, 1))[0].value).toBeCloseTo(-0.0016, 4);
  const { underlying, generator } = simulableChain(PAPER, 1);
  expect([...negativeEntries(underlying), ...negativeEntries(generator)]).toEqual([]);
});
