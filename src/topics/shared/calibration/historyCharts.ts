// What charts of a fitted history share.
import { decimalYear } from '../../../data/dates';
import type { Panel } from '../../../estimation/stateSpace';
import type { FactorPath } from '../../../estimation/states';
import { indices } from '../../../numerics/arrays';
import type { Points } from '../../kit/result';

/** About one for each pixel of a chart. */
const MOST_POINTS = 800;

export interface Timeline {
  /** Positions on a date axis. */
  x: number[];
  /** A series by date, at those positions. */
  pick<T>(byDate: ArrayLike<T>): T[];
  path(path: FactorPath): FactorPath;
  /** A column of the panel. */
  observed(panel: Panel, column: number): Points;
}

/** Every date, or evenly spaced ones of a history with more than a chart can show. */
export function timeline(dates: readonly string[]): Timeline {
  const count = Math.min(dates.length, MOST_POINTS);
  const rows = indices(count).map((i) => Math.round((i * (dates.length - 1)) / Math.max(1, count - 1)));
  const pick = <T>(byDate: ArrayLike<T>): T[] => rows.map((row) => byDate[row]);
  return {
    x: pick(dates).map(decimalYear),
    pick,
    path: ({ mean, deviation }) => ({ mean: pick(mean), deviation: pick(deviation) }),
    observed: (panel, column) => rows.map((row) => cellAt(panel, row, column)),
  };
}

export function cellAt({ cells, columns }: Panel, date: number, column: number): number | null {
  const cell = cells[date * columns + column];
  return Number.isNaN(cell) ? null : cell;
}
