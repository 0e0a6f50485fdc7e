// y′ = f(y), by the Dormand-Prince 5(4) pair with an adaptive step.

/** Writes the derivative at `state` into `slope`. */
export type Derivative = (state: Float64Array, slope: Float64Array) => void;

/** Each row weights the slopes so far. The last is the solution, so its slope opens the next step. */
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
/** The fifth-order solution less the fourth-order one. */
const ERROR_WEIGHTS = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

const RELATIVE_TOLERANCE = 1e-11;
const ABSOLUTE_TOLERANCE = 1e-14;
const MOST_STEPS = 20_000;

/**
 * The state at each of the ascending `times`, from `start` at time zero. The list stops short where a component passes
 * `bound`, as in an explosion, or the steps run out.
 */
export function solveOde(f: Derivative, start: number[], times: readonly number[], bound: number): Float64Array[] {
  const size = start.length;
  const state = Float64Array.from(start);
  const trial = new Float64Array(size);
  const slopes = ERROR_WEIGHTS.map(() => new Float64Array(size));
  const combine = (weights: number[], i: number): number => {
    let total = 0;
    for (let k = 0; k < weights.length; k++) total += weights[k] * slopes[k][i];
    return total;
  };
  /** Leaves the step's end in `trial`, and returns its error as a share of the tolerance. */
  const attempt = (step: number): number => {
    for (let stage = 0; stage < STAGES.length; stage++) {
      for (let i = 0; i < size; i++) trial[i] = state[i] + step * combine(STAGES[stage], i);
      f(trial, slopes[stage + 1]);
    }
    let error = 0;
    for (let i = 0; i < size; i++) {
      const allowed = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(state[i]);
      error = Math.max(error, Math.abs(step * combine(ERROR_WEIGHTS, i)) / allowed);
    }
    return Number.isNaN(error) ? Infinity : error;
  };
  f(state, slopes[0]);
  const states: Float64Array[] = [];
  let [now, wanted, steps] = [0, 0.01, 0];
  for (const time of times) {
    while (now < time) {
      const step = Math.min(wanted, time - now);
      const error = attempt(step);
      if (error > 1 || step === wanted) wanted = step * Math.min(5, Math.max(0.2, 0.9 * error ** -0.2));
      if (++steps > MOST_STEPS) return states;
      if (error > 1) continue;
      if (trial.some((value) => Math.abs(value) > bound)) return states;
      now = step === time - now ? time : now + step;
      state.set(trial);
      slopes[0].set(slopes[STAGES.length]);
    }
    states.push(state.slice());
  }
  return states;
}
