import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { Criterion } from '../../src/estimation/criterion';
import { rateProblem, rateValues, yieldStateSpace } from '../../src/estimation/rates/yieldModel';
import { simulatePanel } from '../../src/estimation/simulatePanel';
import { estimateStates } from '../../src/estimation/states';
import { ITERATED_PASSES, makePanel } from '../../src/estimation/stateSpace';
import { diffusion } from '../../src/models/processes/factor';
import { Random } from '../../src/numerics/random';
import { findRoot } from '../../src/numerics/roots';

const maturities = [0.5, 2, 5, 10];
const noise = [0.002, 0.0005, 0.001, 0.0015];
const times = [0, 0.1, 0.15, 0.6, 0.7, 0.8, 2, 2.02, 2.1, 2.5, 2.6, 3];
const factors = [
  { x0: 0.03, kappa: 0.1, theta: 0.03, sigma: 0.03, lambda: -0.05 },
  { x0: 0.002, kappa: 0.6, theta: 0.002, sigma: 0.06, lambda: 0.1 },
  { x0: 0.01, kappa: 2, theta: 0.01, sigma: 0.04, lambda: -0.2 },
];

/** Uneven dates, scattered gaps and one empty date. */
function ragged(model) {
  const { rows } = simulatePanel(yieldStateSpace(model, maturities, noise), times.length, 0.25, new Random(5));
  const gappy = rows.map((row, date) => row.map((cell, j) => (date === 4 || (date + 2 * j) % 5 === 0 ? null : cell)));
  return { rows: gappy, panel: makePanel(times, gappy) };
}

describe.each([1, 2, 3])('a Gaussian model of %i factors', (count) => {
  const model = { process: 'vasicek', shift: 0.01, factors: factors.slice(0, count) };
  const space = yieldStateSpace(model, maturities, noise);
  const { intercepts, loadings } = space.measurement;
  const { rows, panel } = ragged(model);
  const states = estimateStates(space, panel);

  // All the cells as one normal vector, with no recursion.
  const cells = rows.flatMap((row, date) => row.flatMap((y, column) => (y === null ? [] : { y, date, column })));
  const over = (term) => model.factors.reduce((total, factor, i) => total + term(factor, i), 0);
  const link = ({ kappa, sigma }, a, b) =>
    (sigma ** 2 / (2 * kappa)) * Math.exp(-kappa * Math.abs(times[a] - times[b]));
  function joint(seen) {
    const covariance = seen.map((a) =>
      seen.map(
        (b) =>
          over((factor, i) => loadings[i][a.column] * loadings[i][b.column] * link(factor, a.date, b.date)) +
          (a === b ? noise[a.column] ** 2 : 0),
      ),
    );
    const cholesky = new CholeskyDecomposition(new Matrix(covariance));
    const errors = seen.map(
      ({ y, column }) => y - intercepts[column] - over(({ theta }, i) => loadings[i][column] * theta),
    );
    const form = (a, b) => cholesky.solve(Matrix.columnVector(a)).dot(Matrix.columnVector(b));
    return { cholesky, errors, form };
  }

  it('has the likelihood of the joint normal law', () => {
    const { cholesky, errors, form } = joint(cells);
    const logRoot = cholesky.lowerTriangularMatrix.diag().reduce((total, x) => total + Math.log(x), 0);
    const exact = -0.5 * (cells.length * Math.log(2 * Math.PI) + form(errors, errors)) - logRoot;
    expect(states.logLikelihood).toBeCloseTo(exact, 7);
  });

  it.each(['filtered', 'smoothed'])('has %s factors equal to the conditional means and deviations', (kind) => {
    times.forEach((_, date) => {
      const seen = cells.filter((cell) => kind === 'smoothed' || cell.date <= date);
      const { errors, form } = joint(seen);
      model.factors.forEach((factor, i) => {
        const links = seen.map((cell) => loadings[i][cell.column] * link(factor, cell.date, date));
        expect(states[kind][i].mean[date]).toBeCloseTo(factor.theta + form(links, errors), 9);
        expect(states[kind][i].deviation[date]).toBeCloseTo(Math.sqrt(link(factor, 0, 0) - form(links, links)), 9);
      });
    });
  });
});

describe('the gradient', () => {
  it.each([
    ['vasicek', 3, 0],
    ['cir', 1, 0],
    ['cir', 2, 0],
    ['cir', 3, null],
  ])('of %s with %i factors and shift %s equals differences of the likelihood', (process, count, shift) => {
    const model = { process, shift: 0, factors: factors.slice(0, count) };
    const { panel } = ragged({ ...model, shift: -0.03 });
    const problem = rateProblem(
      { maturities, panel },
      { process, factors: count, noise: 'per-maturity', fixed: { shift } },
    );
    const criterion = new Criterion(problem);
    const start = rateValues(model, Object.fromEntries(noise.map((size, j) => [`noise${j + 1}`, size])));
    const point = criterion.coordinates.pointOf(start);
    if (count === 2) expect(estimateStates(problem.model(start), panel).flooredDates).toBeGreaterThan(0);
    const at = (i, step) => criterion.value(point.with(i, point[i] + step));
    const differences = point.map((_, i) => (at(i, 1e-6) - at(i, -1e-6)) / 2e-6);
    criterion.value(point);
    for (const found of [criterion.gradient(point), criterion.quadratic(point).gradient]) {
      found.forEach((slope, i) => expect(Math.abs(slope - differences[i])).toBeLessThan(1e-4 * (1 + Math.abs(slope))));
    }
  });
});

describe('a non-linear measurement', () => {
  const factor = diffusion('vasicek', { x0: 0, kappa: 0.5, theta: 0, sigma: 0.3 });
  const measure = (_, [x], values, slopes) => void (values[0] = slopes[0][0] = Math.exp(x));
  const filtered = (passes) =>
    estimateStates({ factors: [factor], measurement: { measure, passes }, noise: [0.05] }, makePanel([0], [[1.4]]))
      .filtered[0].mean[0];

  it('is linearised once at the prior by the plain filter', () => {
    expect(filtered(1)).toBeCloseTo((0.4 * 0.09) / (0.09 + 0.05 ** 2), 12);
  });

  it('is taken to the most likely state by the iterated filter', () => {
    const mode = findRoot((x) => x / 0.09 - ((1.4 - Math.exp(x)) * Math.exp(x)) / 0.05 ** 2, 0, 1);
    expect(filtered(ITERATED_PASSES)).toBeCloseTo(mode, 6);
  });
});
