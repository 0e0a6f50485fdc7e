import { stepper } from '../models/processes/factor';
import { indices } from '../numerics/arrays';
import type { Random } from '../numerics/random';
import type { StateSpace } from './stateSpace';

export interface SimulatedPanel {
  /** `paths[factor][date]`. */
  paths: number[][];
  /** `rows[date][column]`. */
  rows: number[][];
}

/** Factors from their `x0` by exact steps of `gap` years, and their measurements with Gaussian noise. */
export function simulatePanel(model: StateSpace, dates: number, gap: number, random: Random): SimulatedPanel {
  const { factors, measurement, noise } = model;
  const paths = factors.map((factor) => {
    const step = stepper(factor, gap);
    const path = [factor.x0];
    while (path.length < dates) path.push(step(path[path.length - 1], random));
    return path;
  });
  const values = new Float64Array(noise.length);
  const slopes = factors.map(() => new Float64Array(noise.length));
  const rows = indices(dates).map((date) => {
    const state = Float64Array.from(paths, (path) => path[date]);
    if ('measure' in measurement) measurement.measure(date, state, values, slopes);
    else {
      values.set(measurement.intercepts);
      measurement.loadings.forEach((loading, i) => values.forEach((_, j) => (values[j] += loading[j] * state[i])));
    }
    return Array.from(values, (value, column) => value + noise[column] * random.normal());
  });
  return { paths, rows };
}
