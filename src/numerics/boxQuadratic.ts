// min g·s + ½ s·Bs over lower ≤ s ≤ upper, by the primal active-set method.
import { factorise, solveFactorised } from './cholesky';
import { matrixTimes } from './vectors';

export interface Quadratic {
  gradient: Float64Array;
  /** Positive semi-definite and row-major. */
  curvature: Float64Array;
}

/** Newton's step in the `free` coordinates. A singular curvature gets the smallest ridge that makes it definite. */
function newtonStep(curvature: Float64Array, slope: Float64Array, free: number[]): Float64Array {
  const count = free.length;
  const block = new Float64Array(count * count);
  const step = new Float64Array(count);
  for (let ridge = 1e-14; ridge < 1e3; ridge *= 100) {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) block[i * count + j] = curvature[free[i] * slope.length + free[j]];
      block[i * count + i] += ridge * (block[i * count + i] + 1e6);
    }
    if (!factorise(block, count)) continue;
    for (let i = 0; i < count; i++) step[i] = -slope[free[i]];
    solveFactorised(block, count, step);
    break;
  }
  return step;
}

/** The box must hold zero. A coordinate that ends on a face equals it exactly. */
export function minimiseQuadratic(model: Quadratic, lower: Float64Array, upper: Float64Array): Float64Array {
  const { gradient, curvature } = model;
  const step = new Float64Array(gradient.length);
  const held = Array.from(gradient, (slope, i) => (slope > 0 ? lower[i] === 0 : upper[i] === 0));
  let slope = gradient;
  for (let round = 0; round < 4 * step.length; round++) {
    const free: number[] = [];
    for (let i = 0; i < step.length; i++) if (!held[i]) free.push(i);
    const move = newtonStep(curvature, slope, free);
    let [share, blocked, face] = [1, -1, 0];
    for (let k = 0; k < free.length; k++) {
      const ahead = move[k] > 0 ? upper[free[k]] : lower[free[k]];
      const room = Math.abs((ahead - step[free[k]]) / move[k]);
      if (room < share) [share, blocked, face] = [room, free[k], ahead];
    }
    for (let k = 0; k < free.length; k++) step[free[k]] += share * move[k];
    if (blocked >= 0) [step[blocked], held[blocked]] = [face, true];
    slope = matrixTimes(curvature, step);
    for (let i = 0; i < step.length; i++) slope[i] += gradient[i];
    if (blocked >= 0) continue;
    const inward = held.findIndex((isHeld, i) => isHeld && (slope[i] > 0 ? step[i] > lower[i] : step[i] < upper[i]));
    if (inward < 0) break;
    held[inward] = false;
  }
  return step;
}
