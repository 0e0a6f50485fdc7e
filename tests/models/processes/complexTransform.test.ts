import { expect, it } from 'vitest';
import { complexExponents } from '../../../src/models/processes/complexTransform';
import { diffusion, exponents, jumpFactor } from '../../../src/models/processes/factor';
import { add, complex, divide, modulus, multiply, scale, subtract, ZERO } from '../../../src/numerics/complex';

const base = { x0: 1, kappa: 0.4, theta: 1, sigma: 0.35 };
const jumps = { x0: 1, kappa: 1, jumpRate: 0.3, jumpMean: 3 };
const factors = [
  ...[
    {},
    { sigma: 0 },
    { kappa: 0 },
    { kappa: 1e-9, sigma: 1e-9 },
    { kappa: 0, sigma: 0 },
    { sigma: 2 },
    { lambda: -0.6 },
    { lambda: -0.6, sigma: 1e-7 },
  ].map((change) => diffusion('cir', { ...base, ...change })),
  ...[{}, { kappa: 0 }].map((change) => diffusion('vasicek', { ...base, ...change })),
  ...[{}, { kappa: 0 }, { kappa: 40 }, { jumpMean: 0 }].map((change) => jumpFactor({ ...jumps, ...change })),
];

it.each(factors)('meets the real formulas beside the real axis (%o)', (factor) => {
  for (const years of [1e-6, 0.5, 30]) {
    const real = exponents(factor, years, { integral: 0.7, terminal: 0.2 });
    const near = complexExponents(factor, years, complex(0.7, 1e-30), complex(0.2));
    for (const key of Object.keys(real)) {
      expect(Math.abs(near[key].re - real[key]), key).toBeLessThanOrEqual(1e-15 + 1e-10 * Math.abs(real[key]));
    }
  }
});

/** The Riccati equations, by Runge-Kutta: they know no branch cut. */
function solved(factor, years, u, v) {
  const rates = (slope) => {
    const linear = subtract(u, scale(slope, factor.speed));
    if (factor.process === 'jump') {
      return [linear, scale(divide(slope, scale(slope, factor.jumpMean, 1)), factor.jumpRate * factor.jumpMean)];
    }
    const [square, drift] = [scale(multiply(slope, slope), factor.sigma ** 2 / 2), scale(slope, factor.drift)];
    return factor.process === 'cir' ? [subtract(linear, square), drift] : [linear, subtract(drift, square)];
  };
  const steps = 6000;
  const h = years / steps;
  let state = [v, ZERO];
  for (let n = 0; n < steps; n++) {
    const stages = [rates(state[0])];
    for (const share of [0.5, 0.5, 1]) stages.push(rates(add(state[0], scale(stages.at(-1)[0], share * h))));
    state = state.map((value, i) =>
      [1, 2, 2, 1].reduce((sum, w, s) => add(sum, scale(stages[s][i], (w * h) / 6)), value),
    );
  }
  return { slope: state[0], constant: state[1] };
}

it.each(factors)('solves the Riccati equations far from the real axis (%o)', (factor) => {
  for (const [u, v] of [
    [complex(0.1, 3), complex(0.5, -2)],
    [complex(0, -5), ZERO],
  ]) {
    const exact = complexExponents(factor, 12, u, v);
    for (const [key, value] of Object.entries(solved(factor, 12, u, v))) {
      expect(modulus(subtract(exact[key], value)), key).toBeLessThan(1e-6 * (1 + modulus(value)));
    }
  }
});
