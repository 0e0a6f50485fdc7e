import { describe, expect, it } from 'vitest';
import { admissibility } from '../../../src/models/rates/admissibility';
import {
  at,
  closedFormZeroRate,
  excessReturn,
  riskPremia,
  solveRiccati,
  zeroRateForm,
} from '../../../src/models/rates/affine';
import * as shortRate from '../../../src/models/rates/shortRate';
import { solveOde } from '../../../src/numerics/ode';
import { Random } from '../../../src/numerics/random';
import { emptyTally, record, standardError } from '../../../src/numerics/tally';

const diagonal = (values) => values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));

/** Independent Vasicek or CIR factors, rescaled to unit volatility. */
function canonical({ process, shift, factors }) {
  const cir = process === 'cir';
  const zeros = diagonal(factors.map(() => 0));
  return {
    volatilityFactors: cir ? factors.length : 0,
    delta0: factors.reduce((total, { theta }) => total + (cir ? 0 : theta), shift),
    delta: factors.map(({ sigma }) => (cir ? sigma ** 2 : sigma)),
    state: factors.map(({ x0, theta, sigma }) => (cir ? x0 / sigma ** 2 : (x0 - theta) / sigma)),
    theta: factors.map(({ theta, sigma }) => (cir ? theta / sigma ** 2 : 0)),
    kappa: diagonal(factors.map(({ kappa }) => kappa)),
    lambda: factors.map(({ lambda }) => lambda),
    ...{ beta: zeros, lambdaSlopes: zeros },
  };
}

const FACTORS = [
  { x0: 0.02, kappa: 0.3, theta: 0.045, sigma: 0.05, lambda: -0.15 },
  { x0: 0.01, kappa: 15, theta: 0.005, sigma: 0.3, lambda: 0.2 },
  { x0: 0.005, kappa: 0, theta: 0.01, sigma: 0.004, lambda: -0.02 },
];

const COUPLED = {
  volatilityFactors: 1,
  delta0: 0.01,
  delta: [0.01, 0.015, -0.01],
  state: [2, -1, 0.5],
  kappa: [
    [0.4, 0, 0],
    [-0.3, 0.7, 0.4],
    [0.2, -0.5, 1.1],
  ],
  theta: [4, 0, 0],
  beta: [[], [1.5], [0.5]],
  lambda: [-0.1, -0.2, 0.1],
  lambdaSlopes: [
    [9, 9, 9],
    [0.1, -0.2, 0.15],
    [-0.05, 0.3, 0.1],
  ],
};

it('solves an oscillator, and stops where a solution explodes', () => {
  const [[position, speed]] = solveOde((y, slope) => slope.set([y[1], -y[0]]), [0, 1], [20], 10);
  expect(position).toBeCloseTo(Math.sin(20), 9);
  expect(speed).toBeCloseTo(Math.cos(20), 9);
  const tangents = solveOde((y, slope) => slope.set([1 + y[0] ** 2]), [0], [1, 1.57, 1.58], 1e6);
  expect(tangents.map(([y]) => Number(y.toPrecision(7)))).toEqual([1.557408, 1255.766]);
});

describe.each(['vasicek', 'cir'])('the Riccati solution for %s factors', (process) => {
  it.each([1, 2, 3])('matches the closed forms with %i of them', (count) => {
    const plain = { process, shift: -0.01, factors: FACTORS.slice(0, count) };
    const priced = shortRate.underMeasure(plain, 'risk-neutral');
    const model = canonical(plain);
    const premia = riskPremia(model).map((premium) => at(premium, model.state));
    const bonds = solveRiccati(model, [0, 0.001, 0.25, 1, 10, 30, 100]);
    expect(bonds).toHaveLength(7);
    for (const bond of bonds) {
      expect(at(zeroRateForm(bond), model.state)).toBeCloseTo(shortRate.zeroRate(priced, bond.maturity), 10);
      expect(at(bond.forward, model.state)).toBeCloseTo(shortRate.forwardRate(priced, bond.maturity), 10);
      expect(excessReturn(bond, premia)).toBeCloseTo(shortRate.excessReturn(plain, bond.maturity), 10);
    }
    expect(closedFormZeroRate(model)(10)).toBeCloseTo(shortRate.zeroRate(priced, 10), 12);
  });
});

it('prices a coupled, essentially affine A₁(3) as paths with the drift K(Θ − Y) − √SΛ do', () => {
  const { kappa, theta, lambda, lambdaSlopes, delta, beta } = COUPLED;
  const [years, steps, price] = [4, 200, emptyTally()];
  const dt = years / steps;
  const dot = (row, y) => row[0] * y[0] + row[1] * y[1] + row[2] * y[2];
  const discountAlong = (random, sign) => {
    let [y, integral] = [COUPLED.state, 0];
    for (let step = 0; step < steps; step++) {
      const level = Math.max(0, y[0]);
      const next = y.map((value, i) => {
        const root = Math.sqrt(i === 0 ? level : 1 + beta[i][0] * level);
        const risk = root * lambda[i] + (i === 0 ? 0 : dot(lambdaSlopes[i], y) / root);
        const drift = dot(kappa[i], theta) - dot(kappa[i], y) - root * risk;
        return value + drift * dt + sign * root * random.normal() * Math.sqrt(dt);
      });
      integral += (0.01 + (dot(delta, y) + dot(delta, next)) / 2) * dt;
      y = next;
    }
    return Math.exp(-integral);
  };
  for (let pair = 0; pair < 2000; pair++) {
    record(price, (discountAlong(new Random(3, pair), 1) + discountAlong(new Random(3, pair), -1)) / 2);
  }
  const exact = Math.exp(-at(solveRiccati(COUPLED, [years])[0].exponent, COUPLED.state));
  expect(closedFormZeroRate(COUPLED)).toBeUndefined();
  expect(standardError(price)).toBeLessThan(6e-4);
  expect(Math.abs(price.mean - exact)).toBeLessThan(3 * standardError(price));
});

it('has an excess return equal to the bond’s real-world drift, by Itô’s lemma, less the short rate', () => {
  const { kappa, theta, state, delta } = COUPLED;
  const [before, bond, after] = solveRiccati(COUPLED, [6.999, 7, 7.001]);
  const loadings = bond.exponent.slopes;
  const variances = [state[0], 1 + 1.5 * state[0], 1 + 0.5 * state[0]];
  let drift = (at(after.exponent, state) - at(before.exponent, state)) / 0.002;
  loadings.forEach((loading, i) => {
    const pull = kappa[i].reduce((total, speed, j) => total + speed * (theta[j] - state[j]), 0);
    drift += -loading * pull + 0.5 * loading ** 2 * variances[i];
  });
  const premia = riskPremia(COUPLED).map((premium) => at(premium, state));
  expect(excessReturn(bond, premia)).toBeCloseTo(drift - at({ constant: 0.01, slopes: delta }, state), 8);
});

it.each([
  [{}, []],
  [{ state: [-1, 0, 0] }, ['start']],
  [{ theta: [-4, 0, 0] }, ['inflow']],
  [{ beta: [[], [1], [-0.1]] }, ['variance']],
  [{ kappa: COUPLED.kappa.with(0, [0.4, 0, -0.1]) }, ['shield']],
  [
    {
      volatilityFactors: 2,
      state: [1, 1, 1],
      theta: [1, 1, 0],
      kappa: [
        [1, 0.1, 0],
        [-0.1, 1, 0],
        [1, 1, 1],
      ],
      beta: [[], [], [0, 0]],
    },
    ['feed'],
  ],
])('finds what is inadmissible in %j', (change, conditions) => {
  const failed = admissibility({ ...COUPLED, ...change }).filter(({ holds }) => !holds);
  expect(failed.map(({ condition }) => condition)).toEqual(conditions);
});
