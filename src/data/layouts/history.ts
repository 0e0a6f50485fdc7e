// Series on dates, laid out wide (a column each), long (a row for each date and series) or transposed.
import { ReadError, type Account } from '../account';
import { looksLikeDate, looksLikeDateNumber } from '../cells/dates';
import { isMissing, looksLikeNumber } from '../cells/numbers';
import { SKIP } from '../choices';
import { checkCount, MOST_CELLS, MOST_SERIES } from '../limits';
import { cellAt, cellError, nameOf, type Table } from '../tables/table';
import { readDates, textsOf, type Column } from './columns';
import { findLayout, type Layout } from './dated';
import { checkWidths, filled, findBody, HEADER_SEARCH_ROWS, noteAsides, rowRange, SAMPLE_ROWS, titlesOf } from './rows';

export interface Series extends Column {
  /** Of each of `rows`. */
  dates: string[];
  /** In a long table, the cells that name the series, and their headings. */
  keys?: { heading: string; text: string }[];
}

export interface History extends Layout {
  series: Series[];
  titles: string[];
  /** The heading under which bare maturities stand. */
  corner: string;
}

const KEY_HEADING =
  /^((time to )?maturity|tenor|term|ttm|tau|laufzeit|series|ticker|symbol|variable|isin|cusip)([ _]?(id|name|code)|[ _(]*(in )?(y|m|yrs?|years|months|days)\)?)?$/i;
const VALUE_HEADING = /yield|rate|value|spread|price|close|rendite|ytm/i;

/** Header rows that speak of each column, as against titles, which speak of the table. */
function headerNotes(
  { table, dateColumn, header, first }: Layout,
  columns: number[],
): { notes: string[][]; titles: number[] } {
  const notes = columns.map((): string[] => []);
  const titles: number[] = [];
  for (const r of rowRange(Math.max(0, first - HEADER_SEARCH_ROWS), first).filter((row) => row !== header)) {
    const cells = columns.map((c) => cellAt(table, r, c));
    const count = filled(cells).length;
    const label = cellAt(table, r, dateColumn);
    if (
      r > (header ?? -1) &&
      count > 0 &&
      filled(cells).every(looksLikeNumber) &&
      cells.some((cell) => /[.,]\d/.test(cell))
    ) {
      if (!/coupon|call|whole|years|matur/i.test(label)) throw cellError(table, r, dateColumn, 'is not a date');
    }
    // A row of groups names each at its first column only, as merged cells do.
    const groups = r + 1 === header && count > 1 && cells[0] !== '';
    if (groups) cells.forEach((cell, i) => (cells[i] = cell || cells[i - 1]));
    if (groups || count > columns.length / 2) cells.forEach((cell, i) => cell && notes[i].push(cell));
    if (table.separator === 'spaces' || (!groups && (count <= columns.length / 2 || columns.length === 1)))
      titles.push(r);
  }
  return { notes, titles };
}

const share = (texts: string[], test: (text: string) => boolean): number => texts.filter(test).length / texts.length;

/** One series for each combination of the columns that name one, or undefined for a wide table. */
function pivot(columns: Series[], account: Account): Series[] | undefined {
  const [{ dates, rows, table }] = columns;
  const repeats = new Set(dates).size <= 0.6 * dates.length;
  if (columns.length < 2 || !(repeats || columns.some(({ name }) => KEY_HEADING.test(name)))) return undefined;
  const sample = (column: Series): string[] => textsOf({ ...column, rows: rows.slice(0, SAMPLE_ROWS) });
  const isKey = (column: Series): boolean =>
    KEY_HEADING.test(column.name) || share(sample(column), (text) => !isMissing(text) && !looksLikeNumber(text)) > 0.9;
  const keys = columns.filter(isKey);
  const others = columns.filter((column) => !keys.includes(column) && sample(column).some(looksLikeNumber));
  const preferred = [/adj.*close/i, /close/i, VALUE_HEADING].map((pattern) =>
    others.find(({ name }) => pattern.test(name)),
  );
  const value = preferred.find(Boolean) ?? (others.length === 1 ? others[0] : undefined);
  if (keys.length === 0 || !value || (!repeats && others.length > 1 && !preferred.some(Boolean))) return undefined;
  const varying = keys.filter((key) => KEY_HEADING.test(key.name) || new Set(textsOf(key)).size > 1);
  const naming = varying.length > 0 ? varying : keys;
  for (const column of others) if (column !== value) account.skip(column.name, `the values are in ${value.name}`);
  const byName = new Map<string, Series>();
  rows.forEach((row, i) => {
    const name = filled(naming.map(({ index }) => cellAt(table, row, index))).join(' ');
    if (name === '' && isMissing(cellAt(table, row, value.index))) return;
    if (name === '') throw cellError(table, row, naming[0].index, 'names no series', naming[0].name);
    let series = byName.get(name.toLowerCase());
    if (!series) {
      const cells = keys.map((key) => ({ heading: key.name, text: cellAt(table, row, key.index) }));
      const notes = [value.name, ...value.notes, ...cells.map(({ text }) => text)];
      series = { ...value, name, notes, keys: cells, rows: [], dates: [] };
      byName.set(name.toLowerCase(), series);
      checkCount(byName.size, MOST_SERIES, 'series', nameOf(table));
    }
    series.rows.push(row);
    series.dates.push(dates[i]);
  });
  return [...byName.values()];
}

/** The dated rows, column by column, before any pivot. */
function readColumns(layout: Layout, account: Account): History {
  const { table, dateColumn, header, first } = layout;
  const corner = header === undefined ? '' : cellAt(table, header, dateColumn);
  const isDate = (cell: string): boolean =>
    looksLikeDate(cell) || (layout.numeric && looksLikeDateNumber(cell)) || /^[1-7]\d{4}$/.test(cell);
  const { rows, asides } = findBody(table, { first, header, key: dateColumn, noun: 'a date' }, isDate);
  if (header !== undefined) checkWidths(table, header, rows, account);
  const used = new Set<number>();
  for (const r of [header ?? first, ...rows]) table.rows[r].forEach((cell, c) => cell && used.add(c));
  used.delete(dateColumn);
  checkCount(used.size, MOST_SERIES, 'series', nameOf(table));
  checkCount(used.size * rows.length, MOST_CELLS, 'cells', nameOf(table));
  // In a transposed table, a line without a number is a title or a footnote.
  const worded = table.transposed
    ? [...used].filter((c) => !rows.some((r) => looksLikeNumber(cellAt(table, r, c))))
    : [];
  const captions = worded.map((c) =>
    filled(table.rows.slice(0, HEADER_SEARCH_ROWS).map((row) => row[c] ?? '')).join(' '),
  );
  const indices = [...used].filter((c) => !worded.includes(c)).sort((a, b) => a - b);
  const { notes, titles } = headerNotes(layout, indices);
  noteAsides(table, [...rowRange(0, first).filter((r) => r !== header), ...asides], account);
  const later = table.rows
    .slice(0, Math.min(first + SAMPLE_ROWS, 1000))
    .flatMap((row) => row.filter((cell, c) => c !== dateColumn && looksLikeDate(cell)));
  const dates = readDates(
    { table, index: dateColumn, rows, name: corner, notes: [] },
    account,
    later.length > 1 ? later : [],
  );
  const series = indices.map((index, i) => {
    const name =
      (header === undefined ? '' : cellAt(table, header, index)) ||
      `${table.transposed ? 'Row' : 'Column'} ${index + 1}`;
    return { table, index, rows, dates, name, notes: notes[i] };
  });
  return { ...layout, series, corner, titles: [...captions, ...titlesOf(table, [...titles, ...asides])] };
}

/** Without the series that the user skips. */
export function wanted<C extends Column>(columns: C[], account: Account): C[] {
  return columns.filter(({ name }) => {
    if (account.renamed(name)?.toLowerCase() !== SKIP) return true;
    account.skip(name, 'as chosen');
    return false;
  });
}

export function readHistory(table: Table, account: Account): History {
  const layout = findLayout(table);
  if (!layout) throw new ReadError(`${nameOf(table)} has no row or column of dates with numbers beside them.`);
  const history = readColumns(layout, account);
  const columns = wanted(history.series, account);
  const long = columns.length > 0 ? pivot(columns, account) : undefined;
  if (long) account.note('Long layout: a row for each date and series.');
  if (layout.table.transposed) account.note('Transposed layout: the dates run across.');
  return { ...history, series: long ? wanted(long, account) : columns };
}
