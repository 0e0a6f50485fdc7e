// One number for each maturity, down the page or across it: a yield curve, or CDS quotes.
import { listed, ReadError, type Account } from '../account';
import { looksLikeDate, parseDate } from '../cells/dates';
import { maturityLabel, maturityNamedIn, parseMaturity } from '../cells/maturities';
import { isMissing, looksLikeNumber } from '../cells/numbers';
import { seriesCode } from '../cells/seriesCodes';
import { bareMaturities, MATURITY_HEADING } from './quotation';
import { checkCount, MOST_SERIES } from '../limits';
import { cellAt, nameOf, transpose, type Table } from '../tables/table';
import { errorIn, placeIn, readRates, textsOf, type Column, type RateScale } from './columns';
import { accountFor, hasNumbers, readRecords, valueColumn, wanted } from './records';
import { filled, HEADER_SEARCH_ROWS, isAside } from './rows';

interface TermLayout {
  table: Table;
  key: number;
  header?: number;
}

const namedMaturity = (cell: string): number | undefined =>
  parseMaturity(cell) ?? (cell.length < 25 ? seriesCode(cell)?.maturity || maturityNamedIn(cell) : undefined);
const isMaturity = (cell: string): boolean => looksLikeNumber(cell) || namedMaturity(cell) !== undefined;

/** The column of maturities, with a score that puts `3M` above a bare number under a heading, and that above the rest. */
function maturitiesDown(table: Table): (TermLayout & { score: number }) | undefined {
  const rows = table.rows.slice(0, HEADER_SEARCH_ROWS);
  let best: (TermLayout & { score: number }) | undefined;
  for (let key = 0; key < HEADER_SEARCH_ROWS; key++) {
    const isData = (row: string[]): boolean =>
      isMaturity(row[key] ?? '') && !isAside(row) && row.some((cell, c) => c !== key && looksLikeNumber(cell));
    const data = rows.filter(isData);
    if (data.length === 0) continue;
    const above = rows.slice(0, rows.indexOf(data[0]));
    const isHeader = (row: string[]): boolean =>
      filled(row).length > 1 && !row.some(looksLikeNumber) && !parseMaturity(row[key] ?? '');
    const named = above.findLastIndex((row) => isHeader(row) && MATURITY_HEADING.test(row[key] ?? ''));
    const header = named >= 0 ? named : above.findLastIndex(isHeader);
    const worded = data.filter((row) => !looksLikeNumber(row[key])).length;
    const score = (worded > data.length / 2 ? 1000 : 0) + (named >= 0 ? 500 : 0) + data.length;
    if (score > (best?.score ?? 0)) best = { table, key, header: header >= 0 ? header : undefined, score };
  }
  return best;
}

export function findTermLayout(table: Table): TermLayout | undefined {
  const top = table.rows.slice(0, HEADER_SEARCH_ROWS).map((row) => row.slice(0, MOST_SERIES + 2));
  const [down, across] = [maturitiesDown(table), maturitiesDown(transpose({ ...table, rows: top }))];
  return across && table.rows.length <= 2 * HEADER_SEARCH_ROWS && across.score > (down?.score ?? 0) ? across : down;
}

export interface TermStructure {
  maturities: number[];
  values: number[];
  /** The heading of the values, and then the table's titles. */
  words: string[];
  date?: string;
}

/** A day that the heading or a title gives beyond doubt. */
function dateIn(texts: string[]): string | undefined {
  const written = texts
    .filter((text) => !/export|download|generat|creat|updat/i.test(text))
    .flatMap((text) => [text, ...text.split(/[ ,]+/)]);
  const days = written
    .filter(looksLikeDate)
    .map((text) => new Set([parseDate(text, 'dmy'), parseDate(text, 'mdy')].filter(Boolean)));
  return days.length > 0 && days[0].size === 1 ? [...days[0]][0] : undefined;
}

function sortedPoints(
  keys: Column,
  values: Column,
  maturities: number[],
  rates: Float64Array,
  account: Account,
): [number, number][] {
  const firstAt = new Map<number, number>();
  maturities.forEach((maturity, i) => {
    if (Number.isNaN(rates[i])) return;
    const earlier = firstAt.get(maturity) ?? i;
    firstAt.set(maturity, earlier);
    if (rates[earlier] === rates[i]) return;
    const both = [earlier, i].map(
      (at) => `${cellAt(values.table, values.rows[at], values.index)} in ${placeIn(values, at)}`,
    );
    throw new ReadError(`Conflicting duplicates for ${maturityLabel(maturity)}: ${both.join(', and ')}.`);
  });
  const empty = textsOf(keys).filter((_, i) => Number.isNaN(rates[i]));
  if (empty.length > 0) account.warn(`No value at ${listed(empty)}: left out.`);
  return [...firstAt].map(([maturity, i]): [number, number] => [maturity, rates[i]]).sort(([a], [b]) => a - b);
}

export function readTermStructure(
  source: Table,
  scale: RateScale,
  preferred: RegExp[],
  account: Account,
): TermStructure {
  const layout = findTermLayout(source);
  if (!layout)
    throw new ReadError(`${nameOf(source)} has no maturities, such as 3M or 5Y, with ${scale.noun} beside them.`);
  const { table, key } = layout;
  const fits = (cell: string, row: string[]): boolean =>
    isMaturity(cell) &&
    !isAside(row) &&
    (parseMaturity(cell) !== undefined ||
      looksLikeNumber(cell) ||
      row.some((other) => !isMissing(other) && other !== cell));
  const { columns, titles } = readRecords(table, { ...layout, noun: 'a maturity' }, fits, account);
  const [keys] = columns.filter(({ index }) => index === key);
  checkCount(keys.rows.length, MOST_SERIES, 'maturities', nameOf(table));
  const candidates = wanted(columns, account).filter((column) => column !== keys && hasNumbers(column));
  if (candidates.length === 0) throw new ReadError(`${nameOf(table)} has maturities but no ${scale.noun}.`);
  const values = valueColumn(candidates, preferred, scale.noun, account);
  accountFor(columns, { maturity: keys, [scale.noun]: values }, account);
  const texts = textsOf(keys);
  const bare = bareMaturities(texts, [keys.name, ...keys.notes].join(' '), table, account);
  const maturities = texts.map((text, i) => {
    const maturity = bare[i] ?? namedMaturity(text);
    if (maturity === undefined) throw errorIn(keys, i, 'is not a maturity above 0 and up to 200 years');
    return maturity;
  });
  const points = sortedPoints(keys, values, maturities, readRates([values], titles, scale, account)[0], account);
  const words = [values.name, ...titles];
  return {
    maturities: points.map(([maturity]) => maturity),
    values: points.map(([, value]) => value),
    words,
    date: dateIn(words),
  };
}
