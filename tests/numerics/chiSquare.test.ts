import { expect, it } from 'vitest';
import { noncentralChiSquareCdf } from '../../src/numerics/chiSquare';
import { normalCdf, normalDensity } from '../../src/numerics/normal';

it.each([0, 0.5, 30, 2000, 500_000])('is the law of a squared normal at one degree and non-centrality %d', (square) => {
  const mean = Math.sqrt(square);
  for (const z of [-60, -6, -2, -0.3, 0.01, 1, 5, 60].filter((z) => mean + z > 0)) {
    const root = mean + z;
    expect(noncentralChiSquareCdf(root * root, 1, square), `${z}`).toBeCloseTo(
      normalCdf(z) - normalCdf(-root - mean),
      9,
    );
  }
});

it('keeps the digits of a tiny chance, though the terms at the mode underflow', () => {
  for (const x of [1e-12, 1e-40, 1e-200]) {
    const exact = 2 * Math.sqrt(x) * normalDensity(Math.sqrt(40));
    expect(noncentralChiSquareCdf(x, 1, 40) / exact).toBeCloseTo(1, 9);
  }
});
