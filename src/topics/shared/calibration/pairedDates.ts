// Corporate quotes are set against the Treasury yields of their own day, or of the nearest day in their month.
import { DAY_MS } from '../../../data/dates';
import type { YieldPanel } from '../../../data/types';
import { indices } from '../../../numerics/arrays';

const NEAR_DAYS = 4;

/** Finds the position in `dates` of the one nearest to a date, within the same month. */
export function matcher(dates: readonly string[]): (date: string) => number | undefined {
  const byMonth = new Map<string, number[]>();
  dates.forEach((date, i) => byMonth.set(date.slice(0, 7), [...(byMonth.get(date.slice(0, 7)) ?? []), i]));
  return (date) => {
    const distance = (i: number): number => Math.abs(Number(dates[i].slice(8)) - Number(date.slice(8)));
    return byMonth.get(date.slice(0, 7))?.reduce((best, i) => (distance(i) < distance(best) ? i : best));
  };
}

function withRows(panel: YieldPanel, rows: number[]): YieldPanel {
  return { ...panel, dates: rows.map((row) => panel.dates[row]), yields: rows.map((row) => panel.yields[row]) };
}

export function withoutEmptyDates(panel: YieldPanel): YieldPanel {
  return withRows(
    panel,
    indices(panel.dates.length).filter((row) => panel.yields[row].some((cell) => cell !== null)),
  );
}

/** The row nearest to each of `dates`, and the last row of every other month. */
export function treasuryOn(dates: readonly string[], treasury: YieldPanel): YieldPanel {
  const match = matcher(treasury.dates);
  const lastOfMonth = new Map(treasury.dates.map((date, row) => [date.slice(0, 7), row]));
  for (const date of dates) lastOfMonth.delete(date.slice(0, 7));
  const rows = new Set([...dates.flatMap((date) => match(date) ?? []), ...lastOfMonth.values()]);
  return withRows(
    treasury,
    [...rows].toSorted((a, b) => a - b),
  );
}

/** What to say if some of `dates` lie more than a long weekend from their Treasury date. */
export function gapRemark(
  quotes: string,
  dates: readonly string[],
  treasuryDates: readonly string[],
): string | undefined {
  const match = matcher(treasuryDates);
  const apart = dates.reduce((most, date) => {
    const row = match(date);
    return row === undefined
      ? most
      : Math.max(most, Math.abs(Date.parse(date) - Date.parse(treasuryDates[row])) / DAY_MS);
  }, 0);
  if (apart <= NEAR_DAYS) return undefined;
  return `${quotes} are paired with Treasury yields of the same month, up to ${apart} days apart. A move in rates between the two counts as credit.`;
}
