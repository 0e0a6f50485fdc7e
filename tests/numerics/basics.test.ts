import { expect, it } from 'vitest';
import { normalCdf, normalQuantile } from '../../src/numerics/normal';
import { integrate } from '../../src/numerics/quadrature';
import { Random } from '../../src/numerics/random';
import { findRoot } from '../../src/numerics/roots';
import { emptyTally, mergeTallies, record, sampleVariance, shareError } from '../../src/numerics/tally';

it('finds roots to full precision, and none without a change of sign', () => {
  expect(findRoot((x) => x * x - 2, 0, 5)).toBeCloseTo(Math.SQRT2, 14);
  expect(findRoot((x) => Math.exp(40 * x) - 2, -3, 3)).toBeCloseTo(Math.LN2 / 40, 14);
  expect(findRoot((x) => x * x + 1, -1, 1)).toBeUndefined();
});

it('integrates a sharply peaked function', () => {
  expect(integrate((x) => 50 * Math.exp(-50 * x), 0, 10)).toBeCloseTo(1, 11);
});

it('inverts the normal distribution far into the tail', () => {
  expect(normalCdf(-10) / 7.619853024160527e-24).toBeCloseTo(1, 12);
  expect(normalQuantile(normalCdf(-10))).toBeCloseTo(-10, 12);
});

it('draws normals with the right mass in the body and both tails', () => {
  const random = new Random(7);
  const draws = Float64Array.from({ length: 2e6 }, () => random.normal());
  for (const x of [-3.8, -3, -1, 0, 0.1, 2, 3.6]) {
    const share = draws.filter((draw) => draw < x).length / draws.length;
    expect(Math.abs(share - normalCdf(x))).toBeLessThan(4 * shareError(normalCdf(x), draws.length));
  }
});

it('repeats a stream for its seed and not for its neighbours', () => {
  const first = (seed, stream) => new Random(seed, stream).uniform();
  expect(first(1, 2)).toBe(first(1, 2));
  expect(new Set([first(1, 2), first(2, 1), first(1, 3), first(2, 2)]).size).toBe(4);
});

it('merges tallies into the tally of all their values', () => {
  const [first, second] = [emptyTally(), emptyTally()];
  [1, 2].forEach((x) => record(first, x));
  [3, 4, 5].forEach((x) => record(second, x));
  expect(mergeTallies(first, second).mean).toBeCloseTo(3, 14);
  expect(sampleVariance(mergeTallies(first, second))).toBeCloseTo(2.5, 14);
});
