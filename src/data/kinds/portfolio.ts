import { quote, ReadError, type Account } from '../account';
import { isMissing, looksLikeNumber, shiftDecimal } from '../cells/numbers';
import { isDefaultState, onMoodysScale, parseRating } from '../cells/ratings';
import { errorIn, readNumbers, readRates, textsOf, type Column } from '../layouts/columns';
import {
  accountFor,
  columnsFor,
  fieldOf,
  findHeader,
  hasNumbers,
  readRecords,
  valueColumn,
  wanted,
} from '../layouts/records';
import { HEADER_SEARCH_ROWS } from '../layouts/rows';
import { RECOVERIES } from '../layouts/scales';
import { checkCount, MOST_HOLDINGS } from '../limits';
import { nameOf, type Table } from '../tables/table';
import type { Origin, Portfolio } from '../types';

const FIELDS = {
  rating: /^(?!.*(date|outlook|agency|watch)).*(rating|grade)|^s&p|^moody|^fitch/i,
  // An amount is no share of the exposure, and is left out.
  recovered: /recover.* (amount|value)/i,
  recovery: /recover|^rr?\b|^rec\b/i,
  loss: /\blgd\b|loss given/i,
  count: /^(count|names|firms|obligors|issuers|number of .*|n)$/i,
  exposure: /exposure|notional|\bead\b|amount|nominal|face|principal|balance|\bpar\b|value|size|position|weight/i,
  name: /name|obligor|issuer|firm|company|counterparty|borrower|entity|ticker|holding|\bid\b/i,
};

/** Without its outlook, watch or provisional mark: `BBB+ *-`, `BB (neg)`, `A/Stable`, `(P)Baa2`. */
const gradeIn = (cell: string): string =>
  cell.replace(/^\(P\) ?| ?\*[-+]?$| ?[(/ ](stable|sta|neg(ative)?|pos(itive)?|watch ?\w*|developing)\)?$/gi, '');

const isRated = (cell: string): boolean => parseRating(gradeIn(cell)) !== undefined || isDefaultState(cell);

/** The column of ratings, and the header if there is one. */
export function findHoldings(table: Table): { key: number; header?: number } | undefined {
  const top = table.rows.slice(0, HEADER_SEARCH_ROWS);
  const header = findHeader(table, FIELDS, ['rating']);
  if (header !== undefined && table.rows[header].filter(Boolean).length > 1) {
    return { header, key: table.rows[header].findIndex((cell) => fieldOf(cell, FIELDS) === 'rating') };
  }
  const first = top.findIndex((row) => row.some(isRated) && row.some(looksLikeNumber));
  if (first < 0) return undefined;
  const above = top
    .slice(0, first)
    .findLastIndex((row) => row.filter(Boolean).length === top[first].filter(Boolean).length);
  return { key: top[first].findLastIndex(isRated), header: above >= 0 ? above : undefined };
}

function amounts(column: Column, what: string, account: Account): Float64Array {
  const [values] = readNumbers([column], account, true);
  const bad = values.findIndex((value) => !(value >= 0) || (what === 'a count' && !Number.isInteger(value)));
  if (bad >= 0) throw errorIn(column, bad, `is not ${what} of zero or more`);
  return values;
}

/** 1 − x without the dust of binary arithmetic. */
const complement = (share: number): number => shiftDecimal(Math.round((1 - share) * 1e12), -12);

function holdingsIn(table: Table, account: Account): Portfolio['holdings'] {
  const layout = findHoldings(table);
  if (!layout)
    throw new ReadError(
      `${nameOf(table)} has no column of ratings. A portfolio has a name, a rating and an exposure in each row.`,
    );
  const { columns: all, titles } = readRecords(table, { ...layout, noun: 'a rating' }, isRated, account);
  const columns = wanted(all, account);
  const field = (key: keyof typeof FIELDS): Column[] => columnsFor(key, FIELDS, columns, account);
  const rating = field('rating')[0] ?? all.filter(({ index }) => index === layout.key)[0];
  const unnamed = columns.filter(
    (column) => column !== rating && !fieldOf(account.renamed(column.name) ?? column.name, FIELDS),
  );
  const spare = unnamed.filter(hasNumbers);
  const byPlace = layout.header === undefined;
  const sizes = [field('exposure').filter(hasNumbers), field('exposure'), byPlace ? spare.slice(0, 1) : spare].find(
    (some) => some.length > 0,
  );
  const exposure = sizes && valueColumn(sizes, [/exposure|\bead\b/i], 'exposures', account);
  const recovery = field('recovery').at(0) ?? (byPlace ? spare.at(1) : undefined);
  const loss = recovery ? undefined : field('loss').at(0);
  const name =
    field('name').find((column) => !/\bid\b/i.test(column.name)) ??
    field('name').at(0) ??
    unnamed.find((column) => !hasNumbers(column));
  const count = field('count').find(hasNumbers);
  accountFor(columns, { name, rating, exposure, recovery, 'loss given default': loss, count }, account);
  if (!exposure) account.warn('There is no column of exposures: each holding counts as 1.');
  else if (unnamed.includes(exposure))
    account.warn(
      `${exposure.name} was taken as the exposure${byPlace && recovery ? `, and ${recovery.name} as the recovery` : ''}.`,
    );
  const shared = count && exposure && /total|aggregate|\bsum\b/i.test(exposure.name);
  if (count && exposure) {
    const each = shared ? 'which share the row’s exposure equally' : 'each with the row’s exposure';
    account.warn(`Each row stands for as many holdings as ${quote(count.name)} says, ${each}.`);
  }
  const [exposures, counts] = [
    exposure && amounts(exposure, 'an exposure', account),
    count && amounts(count, 'a count', account),
  ];
  checkCount(counts?.reduce((a, b) => a + b) ?? rating.rows.length, MOST_HOLDINGS, 'holdings', nameOf(table));
  const shares = recovery ?? loss;
  const recoveries =
    shares && readRates([shares], titles, RECOVERIES, account)[0].map((share) => (loss ? complement(share) : share));
  const [ratings, names] = [textsOf(rating), name && textsOf(name)];
  const moodys = onMoodysScale(ratings.map(gradeIn));
  return ratings.flatMap((text, i) => {
    if (!isRated(text)) throw errorIn(rating, i, 'is not a rating');
    const holding = {
      rating: parseRating(gradeIn(text), moodys)?.label ?? 'D',
      exposure: (exposures?.[i] ?? 1) / (shared && counts ? counts[i] : 1),
      recovery: recoveries && !Number.isNaN(recoveries[i]) ? recoveries[i] : null,
    };
    const own = names?.[i] && !isMissing(names[i]) ? names[i] : undefined;
    if (!counts) return [{ name: own ?? `Holding ${i + 1}`, ...holding }];
    return Array.from({ length: counts[i] }, (_, n) => ({ name: `${own ?? holding.rating} ${n + 1}`, ...holding }));
  });
}

export function readPortfolio(tables: Table[], origin: Origin, account: Account): Portfolio {
  const holdings = tables.flatMap((table) => holdingsIn(table, account));
  if (holdings.length === 0) throw new ReadError(`${nameOf(tables[0])} has no holdings.`);
  checkCount(holdings.length, MOST_HOLDINGS, 'holdings', 'The portfolio');
  const repeats = holdings.length - new Set(holdings.map(({ name }) => name)).size;
  if (repeats > 0) account.warn('Some names occur more than once. Each row is taken as a firm of its own.');
  return { kind: 'portfolio', origin, holdings };
}
