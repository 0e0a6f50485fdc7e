import { describe, expect, it } from 'vitest';
import { minimiseQuadratic } from '../../src/numerics/boxQuadratic';
import { minimise } from '../../src/numerics/minimise';
import { Random } from '../../src/numerics/random';
import { gram, matrixTimes } from '../../src/numerics/vectors';

const vector = (...entries) => Float64Array.from(entries);
const box = (low, high) => ({ lower: vector(...low), upper: vector(...high) });

/** Rosenbrock's valley as a sum of two squares, with its Gauss-Newton curvature. */
const gradient = ([x, y]) => vector(-200 * x * (y - x * x) - (1 - x), 100 * (y - x * x));
const valley = {
  value: ([x, y]) => 50 * (y - x * x) ** 2 + 0.5 * (1 - x) ** 2,
  gradient,
  quadratic: (point) => ({ gradient: gradient(point), curvature: gram([vector(-20 * point[0], -1), vector(10, 0)]) }),
};

describe('a quadratic in a box', () => {
  it('meets the optimality conditions, also when singular', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 50; trial++) {
      const draw = (length) => Float64Array.from({ length }, () => random.normal());
      const model = { gradient: draw(6), curvature: gram(Array.from({ length: 6 }, () => draw(trial % 2 ? 9 : 4))) };
      const [lower, upper] = [draw(6).map((x) => Math.min(0, x)), draw(6).map(Math.abs)];
      const step = minimiseQuadratic(model, lower, upper);
      matrixTimes(model.curvature, step).forEach((bend, i) => {
        const slope = bend + model.gradient[i];
        expect(lower[i] <= step[i] && step[i] <= upper[i]).toBe(true);
        if (step[i] > lower[i]) expect(slope).toBeLessThan(1e-6);
        if (step[i] < upper[i]) expect(slope).toBeGreaterThan(-1e-6);
      });
    }
  });
});

describe('minimise', () => {
  it('follows a curved valley to its end', () => {
    const { point, ending } = minimise(valley, vector(-1.2, 1), box([-5, -5], [5, 5]));
    expect(ending).toBe('converged');
    point.forEach((x) => expect(x).toBeCloseTo(1, 2));
  });

  it('stops exactly on a bound, from a start outside it', () => {
    const { point, ending } = minimise(valley, vector(3, -1), box([-5, -5], [0.3, 5]));
    expect([ending, point[0]]).toEqual(['converged', 0.3]);
    expect(point[1]).toBeCloseTo(0.09, 4);
  });

  it('tells running out of steps, a crease and an undefined start from converging', () => {
    expect(minimise(valley, vector(-1.2, 1), box([-5, -5], [5, 5]), { mostSteps: 3 }).ending).toBe('exhausted');
    const slope = ([x]) => vector(x > 0.3 ? 5 : -2);
    const crease = {
      value: ([x]) => Math.max(5 * (x - 0.3), 2 * (0.3 - x)),
      gradient: slope,
      quadratic: (point) => ({ gradient: slope(point), curvature: vector(1) }),
    };
    const end = minimise(crease, vector(2), box([-5], [5]));
    expect(end.ending).toBe('stalled');
    expect(end.point[0]).toBeCloseTo(0.3, 5);
    expect(minimise({ ...crease, value: () => NaN }, vector(2), box([-5], [5])).ending).toBe('undefined');
  });
});
