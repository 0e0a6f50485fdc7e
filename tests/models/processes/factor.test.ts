import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumCdf } from '../../../src/models/processes/distribution';
import {
  diffusion,
  jumpFactor,
  logTransform,
  moments,
  stepper,
  tiltedMean,
} from '../../../src/models/processes/factor';
import { Random } from '../../../src/numerics/random';
import { emptyTally, record, standardError } from '../../../src/numerics/tally';

const factors = {
  vasicek: diffusion('vasicek', { x0: 0.02, kappa: 0.4, theta: 0.05, sigma: 0.02, lambda: -0.2 }),
  cir: diffusion('cir', { x0: 0.02, kappa: 0.4, theta: 0.05, sigma: 0.1 }),
  'cir that touches zero': diffusion('cir', { x0: 0.05, kappa: 0.2, theta: 0.03, sigma: 0.4 }),
  'cir with a large Poisson mean': diffusion('cir', { x0: 0.5, kappa: 0.01, theta: 0.01, sigma: 0.05 }),
  'cir with negative speed': diffusion('cir', { x0: 0.02, kappa: 0.1, theta: 0.05, sigma: 0.1, lambda: -0.3 }),
  jump: jumpFactor({ x0: 0.1, kappa: 1, jumpRate: 0.5, jumpMean: 0.2 }),
};

describe.each(Object.entries(factors))('%s', (_, factor) => {
  it('samples the mean, variance and Laplace transform of its formulas', () => {
    const random = new Random(1);
    const step = stepper(factor, 2);
    const { mean, variance } = moments(factor, 2);
    const checks = [
      [(x) => x, mean],
      [(x) => (x - mean) ** 2, variance],
      [(x) => Math.exp(-10 * x), Math.exp(logTransform(factor, 2, { terminal: 10 }))],
    ];
    for (const [measure, exact] of checks) {
      const tally = emptyTally();
      for (let i = 0; i < 100_000; i++) record(tally, measure(step(factor.x0, random)));
      expect(Math.abs(tally.mean - exact)).toBeLessThan(4 * standardError(tally));
    }
  });

  it('has the derivative in v that differences give', () => {
    const at = (terminal) => logTransform(factor, 5, { integral: 0.7, terminal });
    expect(tiltedMean(factor, 5, { integral: 0.7, terminal: 0.3 })).toBeCloseTo((at(0.2999) - at(0.3001)) / 2e-4, 8);
  });
});

it('solves the CIR Riccati equations for either sign of the speed and of u', () => {
  const between = (min, max) => fc.integer({ min: 0, max: 20 }).map((i) => min + ((max - min) * i) / 20);
  const cases = fc.tuple(between(-0.5, 0.5), between(0, 0.3), between(-1, 3), between(0, 2));
  fc.assert(
    fc.property(cases, ([speed, sigma, u, v]) => {
      const rate = (psi) => u - speed * psi - 0.5 * (sigma * psi) ** 2;
      let [psi, area] = [v, 0];
      for (let step = 0, h = 3 / 2000; step < 2000; step++) {
        const second = psi + (h / 2) * rate(psi);
        const third = psi + (h / 2) * rate(second);
        const fourth = psi + h * rate(third);
        area += (h / 6) * (psi + 2 * second + 2 * third + fourth);
        psi += (h / 6) * (rate(psi) + 2 * rate(second) + 2 * rate(third) + rate(fourth));
      }
      const factor = { process: 'cir', x0: 0.04, drift: 0.02, speed, sigma };
      expect(logTransform(factor, 3, { integral: u, terminal: v })).toBeCloseTo(-0.02 * area - 0.04 * psi, 9);
    }),
    { seed: 1, numRuns: 400 },
  );
});

it('reports an exploding CIR expectation as infinite', () => {
  expect(logTransform(factors['cir that touches zero'], 30, { integral: -2 })).toBe(Infinity);
});

it('convolves two CIR factors of one speed and volatility into the single factor that their sum is', () => {
  const part = diffusion('cir', { x0: 0.01, kappa: 0.3, theta: 0.02, sigma: 0.08 });
  const whole = sumCdf([{ ...part, x0: 0.02, drift: 2 * part.drift }], -0.02, 5);
  const convolved = sumCdf([part, part], -0.02, 5);
  for (const x of [-0.01, 0, 0.02, 0.08]) expect(convolved(x)).toBeCloseTo(whole(x), 4);
});

it.each(['cir', 'cir that touches zero', 'cir with a large Poisson mean'])(
  '%s samples its distribution function',
  (name) => {
    const factor = factors[name];
    const [random, step] = [new Random(2), stepper(factor, 1)];
    const { mean } = moments(factor, 1);
    const tally = emptyTally();
    for (let i = 0; i < 100_000; i++) record(tally, Number(step(factor.x0, random) < mean));
    expect(Math.abs(tally.mean - sumCdf([factor], 0, 1)(mean))).toBeLessThan(4 * standardError(tally));
  },
);
