import { expect, it } from 'vitest';
import { indices, sum } from '../../src/numerics/arrays';
import { gammaCdf, gammaTail } from '../../src/numerics/incompleteGamma';
import { integratePanel } from '../../src/numerics/quadrature';

/** The share of the density between two scores, by quadrature and with no gamma function. */
function share(shape, from, to) {
  const spread = Math.sqrt(shape);
  const density = (z) => Math.exp((shape - 1) * Math.log1p(z / spread) - z * spread);
  const over = (low, high, width = (high - low) / 60) =>
    sum(indices(60).map((i) => integratePanel(density, low + i * width, low + (i + 1) * width)));
  return over(from, to) / over(-14, 16);
}

it.each([300, 960, 1000.5, 1040, 5000, 250_000.5, 999_999, 1e6, 1e8])(
  'agrees with the density in both tails at shape %d',
  (shape) => {
    for (const z of [-7, -2, -0.5, -0.01, 0, 0.01, 0.5, 2, 4, 7]) {
      const x = shape + z * Math.sqrt(shape);
      expect(gammaCdf(shape, x) / share(shape, -14, z), `below ${z}`).toBeCloseTo(1, 8);
      expect(gammaTail(shape, x) / share(shape, z, 16), `above ${z}`).toBeCloseTo(1, 8);
    }
  },
);

it('has its limits, however large the shape', () => {
  for (const shape of [1e4, 1e20, 1e300]) {
    expect([1001, 1e305, Infinity].map((x) => gammaCdf(shape, x))).toEqual([0, 1, 1]);
  }
  expect(gammaCdf(1e30, 1e30)).toBeCloseTo(0.5, 14);
});
