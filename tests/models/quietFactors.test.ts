// With little volatility a CIR or gamma factor is nearly normal, and its law needs the gamma function at large arguments.
import { expect, it } from 'vitest';
import { inBadYear } from '../../src/models/portfolio/book/creditRiskPlus';
import { diffusion, exponents, logTransform, moments } from '../../src/models/processes/factor';
import { cirBondOption } from '../../src/models/rates/bondOptions';
import { normalDensity, normalQuantile } from '../../src/numerics/normal';
import { run, seriesOf } from '../support/topics';

it.each(['sigma=0.005', 'sigma=0.02&horizon=0.25&x0=0.06'])(
  'draws the exact CIR law through the simulated one: %s',
  async (keys) => {
    const paths = 10_000;
    const { figure } = await run(`#/short-rate?model=cir&paths=${paths}&${keys}`);
    const [exact, simulated] = ['Exact', 'Simulated'].map((name) => seriesOf(figure.distribution, name).y);
    expect(Math.min(...exact)).toBeGreaterThanOrEqual(0);
    exact.forEach((chance, i) =>
      expect(Math.abs(simulated[i] - chance)).toBeLessThan(4 * Math.sqrt(chance / paths) + 1 / paths),
    );
  },
);

it.each([0.01, 0.005, 0.002])(
  'prices a CIR option struck at the forward as a normal law does, with σ = %f',
  (sigma) => {
    const rate = diffusion('cir', { x0: 0.03, kappa: 0.3, theta: 0.05, sigma });
    const [short, long] = [2, 5].map((years) => Math.exp(logTransform(rate, years, { integral: 1 })));
    const spread = Math.abs(exponents(rate, 3, { integral: 1 }).slope) * Math.sqrt(moments(rate, 2).variance);
    const price = cirBondOption({ side: 'call', expiry: 2, maturity: 5, strike: long / short }, rate);
    expect(price / (long * spread * normalDensity(0))).toBeCloseTo(1, 3);
  },
);

it.each([0.03, 0.01])('finds the bad year of a CreditRisk+ sector with a volatility of %f', (volatility) => {
  const names = { chances: Float64Array.of(1), sectors: Uint16Array.of(0) };
  for (const years of [3, 10, 100]) {
    const [{ chances }] = inBadYear(names, { variances: [volatility ** 2] }, { years });
    const z = normalQuantile(1 - 1 / years);
    // Wilson and Hilferty's cube.
    expect(chances[0]).toBeCloseTo((1 - volatility ** 2 / 9 + (z * volatility) / 3) ** 3, 5);
  }
});
