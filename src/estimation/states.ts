// What a model says of the unobserved factors: filtered from the dates so far, and smoothed from all of them by the
// Rauch-Tung-Striebel recursion  x̂ₜ = xₜ + J(x̂ₜ₊₁ − x⁻ₜ₊₁),  P̂ₜ = Pₜ + J(P̂ₜ₊₁ − P⁻ₜ₊₁)J',  J = PₜF'(P⁻ₜ₊₁)⁻¹.
import { indices } from '../numerics/arrays';
import { factorise, solveFactorised } from '../numerics/cholesky';
import { COVARIANCE_AT } from './adjoint';
import { measureFiltered, runFilter } from './filter';
import { PER_COLUMN, PER_DATE, PER_GAP, Trace } from './trace';
import type { Panel, StateSpace } from './stateSpace';

/** A factor by date. */
export interface FactorPath {
  mean: number[];
  deviation: number[];
}

export interface States {
  logLikelihood: number;
  /** By factor. */
  filtered: FactorPath[];
  smoothed: FactorPath[];
  /** `fitted[column][date]`, at the filtered state. null where the measurement gives no value. */
  fitted: (number | null)[][];
  /** Root mean square of observed less fitted, by column (null for an empty one) and over all cells. */
  rmse: (number | null)[];
  overallRmse: number;
  /** The correlation of each standardised forecast error with the one before it in its column: zero in the model. */
  errorPersistence: number;
  /** On how many dates a factor was floored at zero. */
  flooredDates: number;
}

function smooth(trace: Trace, size: number): Float64Array {
  const { panel, coefficients, predicted, filtered, floors } = trace;
  const smoothed = filtered.slice();
  const forecast = new Float64Array(size * size);
  const gains = indices(size).map(() => new Float64Array(size));
  const pair = (i: number, j: number): number => COVARIANCE_AT[3 * i + j];
  for (let date = panel.dates - 1; date >= 0; date--) {
    const [now, next] = [PER_DATE * date, PER_DATE * (date + 1)];
    for (let i = 0; i < size; i++) smoothed[now + i] = Math.max(floors[i], filtered[now + i]);
    if (date === panel.dates - 1) continue;
    const gap = PER_COLUMN * panel.columns + PER_GAP * panel.gapBefore[date + 1];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        // A factor known exactly has no variance, and gets no gain whatever stands in for it.
        forecast[i * size + j] = predicted[next + pair(i, j)] || Number(i === j);
        gains[i][j] = filtered[now + pair(i, j)] * coefficients[gap + 4 * j + 1];
      }
    }
    if (!factorise(forecast, size)) continue;
    for (const gain of gains) solveFactorised(forecast, size, gain);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < size; k++) {
        smoothed[now + i] += gains[i][k] * (smoothed[next + k] - predicted[next + k]);
        for (let l = 0; l < size; l++) {
          const learnt = smoothed[next + pair(k, l)] - predicted[next + pair(k, l)];
          for (let j = 0; j <= i; j++) smoothed[now + pair(i, j)] += gains[i][k] * learnt * gains[j][l];
        }
      }
      smoothed[now + i] = Math.max(floors[i], smoothed[now + i]);
    }
  }
  return smoothed;
}

function errorPersistence({ panel, errors, variances }: Trace): number {
  let [products, squares] = [0, 0];
  for (let cell = 0; cell < errors.length; cell++) {
    const before = cell - panel.columns;
    squares += errors[cell] ** 2 / variances[cell];
    if (before >= 0) products += (errors[cell] * errors[before]) / Math.sqrt(variances[cell] * variances[before]);
  }
  return squares > 0 ? products / squares : 0;
}

export function estimateStates(model: StateSpace, panel: Panel): States {
  const trace = new Trace(panel);
  const logLikelihood = runFilter(model, trace);
  const dates = indices(panel.dates);
  const paths = (moments: Float64Array): FactorPath[] =>
    model.factors.map((_, i) => ({
      mean: dates.map((date) => Math.max(trace.floors[i], moments[PER_DATE * date + i])),
      deviation: dates.map((date) => Math.sqrt(Math.max(0, moments[PER_DATE * date + COVARIANCE_AT[4 * i]]))),
    }));
  const fitted = indices(panel.columns).map((): (number | null)[] => []);
  const misses = fitted.map(() => ({ squares: 0, count: 0 }));
  for (const date of dates) {
    measureFiltered(model, trace, date);
    trace.values.forEach((value, column) => {
      fitted[column].push(Number.isFinite(value) ? value : null);
      const observed = panel.cells[date * panel.columns + column];
      if (Number.isNaN(observed)) return;
      misses[column].squares += (observed - value) ** 2;
      misses[column].count++;
    });
  }
  const floored = (date: number): boolean =>
    trace.floors.some((floor, i) => trace.filtered[PER_DATE * date + i] < floor);
  return {
    logLikelihood,
    filtered: paths(trace.filtered),
    smoothed: paths(smooth(trace, model.factors.length)),
    fitted,
    rmse: misses.map(({ squares, count }) => (count > 0 ? Math.sqrt(squares / count) : null)),
    overallRmse: Math.sqrt(misses.reduce((total, { squares }) => total + squares, 0) / panel.observed),
    errorPersistence: errorPersistence(trace),
    flooredDates: dates.filter(floored).length,
  };
}
