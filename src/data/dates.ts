export const DAY_MS = 86_400_000;
const YEAR_MS = 365.2425 * DAY_MS;

/** An ISO day as a position on a date axis. Differences are in years of 365.2425 days. */
export function decimalYear(date: string): number {
  return 1970 + Date.parse(date) / YEAR_MS;
}

export function epochMilliseconds(year: number): number {
  return (year - 1970) * YEAR_MS;
}

/** The inverse of `decimalYear`, to the nearest day. */
export function isoDay(year: number): string {
  return new Date(epochMilliseconds(year) + DAY_MS / 2).toISOString().slice(0, 10);
}

/** The last days of `count` months, from `first` (as `1982-01`). */
export function monthEnds(first: string, count: number): string[] {
  const [year, month] = first.split('-').map(Number);
  return Array.from({ length: count }, (_, i) => new Date(Date.UTC(year, month + i, 0)).toISOString().slice(0, 10));
}
