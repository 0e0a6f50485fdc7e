// Spread histories, share prices and yields by rating: dated series that differ in how they are named and measured.
import { listed, ReadError, type Account } from '../account';
import { maturityLabel, maturityNamedIn } from '../cells/maturities';
import { withoutUnit } from '../cells/numbers';
import { ratingNamedIn } from '../cells/ratings';
import { errorIn, readNumbers, readRates } from '../layouts/columns';
import { CLOSE_HEADINGS, SPREAD_HEADINGS, yieldHeadings } from '../layouts/headings';
import { readHistory, type History, type Series } from '../layouts/history';
import { mergeByDate, type Keyed } from '../layouts/merge';
import { firstMatching, hasNumbers, valueColumn } from '../layouts/records';
import { SPREADS, YIELDS } from '../layouts/scales';
import { nameOf, type Table } from '../tables/table';
import type { Origin, RatedYields, SharePrices, SpreadHistory } from '../types';
import { settleCompounding, tableFacts } from '../layouts/quotation';
import { maturitiesOf } from './yieldPanel';

const stem = (file: string): string => file.replace(/\.\w+$/, '');

export function numericSeries({ series, table }: History, account: Account): Series[] {
  const numeric = series.filter(hasNumbers);
  for (const one of series) if (!numeric.includes(one)) account.skip(one.name, 'no numbers');
  if (numeric.length === 0) throw new ReadError(`${nameOf(table)} has no column of numbers beside its dates.`);
  return numeric;
}

function namedSeries(parts: Keyed<string>[], account: Account): Pick<SpreadHistory, 'dates' | 'series'> {
  const { keys, dates, cells } = mergeByDate(parts, account);
  return { dates, series: keys.map((name, i) => ({ name, values: cells.map((row) => row[i]) })) };
}

/** Among several files, a heading such as `Close` says less than the file's name. */
function seriesName({ name, table }: Series, files: number, account: Account): string {
  const own = withoutUnit(name);
  const generic = /^(column \d+|value|spread|price|(adj.*)?close.*|last|px_last)$/i.test(own);
  return account.renamed(name) ?? (generic && files > 1 ? stem(table.file) : own);
}

const SPREAD = /spread|cds|oas\b/i;
const NOT_A_SPREAD =
  /yield|\bytm\b|price|recovery|upfront|coupon|duration|volume|^BAML\w+(EY|YTW)$|^[DW](BAA|AAA)$|^[DW]?GS\d+$/i;

/** Without the yields that they were worked out from, and without bid and ask beside a mid. */
function spreadsAmong(all: Series[], account: Account): Series[] {
  const isOther = ({ name }: Series): boolean =>
    NOT_A_SPREAD.test(name) && !SPREAD.test(name) && !account.renamed(name);
  const mid = all.some(({ name }) => /\bmid\b/i.test(name));
  const named = all.some(({ name }) => SPREAD.test(name));
  const used = all.filter((series) => {
    const spare = (named && isOther(series)) || (mid && /^(bid|ask|offer)( spread)?$/i.test(withoutUnit(series.name)));
    if (spare) account.skip(series.name, 'not the spread');
    return !spare;
  });
  const doubtful = used.filter(isOther).map(({ name }) => name);
  if (doubtful.length > 0) account.warn(`Read as spreads, though the heading says otherwise: ${listed(doubtful)}.`);
  return used;
}

export function readSpreadHistory(tables: Table[], origin: Origin, account: Account): SpreadHistory {
  const parts = tables.flatMap((table) => {
    const history = readHistory(table, SPREAD_HEADINGS, account);
    const used = spreadsAmong(numericSeries(history, account), account);
    for (const { name } of used) account.use(name, 'spreads');
    const rates = readRates(used, history.titles, SPREADS, account);
    return used.map((series, i) => ({ key: seriesName(series, tables.length, account), series, values: rates[i] }));
  });
  return { kind: 'spread-history', origin, ...namedSeries(parts, account) };
}

const TRADING_FIGURE = /^(open|high|low|vol\.?|volume|change.*|dividends?|stock splits|turnover|vwap|returns?)$/i;

/** From a day's open, high, low and closes, the one close; for several tickers, one each. */
function closingPrices(all: Series[], account: Account): Series[] {
  // A long table has had its column of prices picked already, and LOW is also a ticker.
  if (all[0].keys) return all;
  const closes = firstMatching(all, CLOSE_HEADINGS);
  if (closes?.length === 1 || account.choices.values) return [valueColumn(all, CLOSE_HEADINGS, 'prices', account)];
  return closes ?? all.filter(({ name }) => !TRADING_FIGURE.test(name) || name === name.toUpperCase());
}

export function readSharePrices(tables: Table[], origin: Origin, account: Account): SharePrices {
  const parts = tables.flatMap((table) => {
    const history = readHistory(table, CLOSE_HEADINGS, account);
    const all = numericSeries(history, account);
    const used = closingPrices(all, account);
    for (const series of all) if (!used.includes(series)) account.skip(series.name, 'not the closing price');
    const prices = readNumbers(used, account, true);
    return used.map((series, i) => {
      const bad = prices[i].findIndex((price) => price <= 0);
      if (bad >= 0) throw errorIn(series, bad, 'is not a price above zero');
      account.use(series.name, 'prices');
      const shared = used.filter(({ name }) => name === series.name).length > 1 && series.notes.length > 0;
      return {
        key: shared ? series.notes.join(' ') : seriesName(series, tables.length, account),
        series,
        values: prices[i],
      };
    });
  });
  if (parts.length === 0) throw new ReadError(`${nameOf(tables[0])} has no column of closing prices.`);
  return { kind: 'share-prices', origin, ...namedSeries(parts, account) };
}

export function readRatedYields(tables: Table[], origin: Origin, account: Account): RatedYields {
  const histories = tables.map((table) => readHistory(table, yieldHeadings(account.choices), account));
  const parts = histories.flatMap((history) => {
    const { table, titles } = history;
    const maturities = maturitiesOf(history, account);
    const rated = history.series.flatMap((series, i) => {
      const name = account.renamed(series.name) ?? series.name;
      const rating = [name, ...series.notes, table.sheet ?? '', stem(table.file)]
        .map((text) => ratingNamedIn(text))
        .find(Boolean);
      const maturity = maturities[i] ?? maturityNamedIn(`${/[ _](\d+(\.\d+)?)$/.exec(withoutUnit(name))?.[1]}Y`);
      if (rating && maturity) return [{ series, rating, maturity, key: `${rating.label} ${maturityLabel(maturity)}` }];
      account.skip(series.name, `no ${rating ? 'maturity' : 'rating'} in its heading`);
      return [];
    });
    if (rated.length === 0)
      throw new ReadError(`${nameOf(table)}: no heading names a rating and a maturity, as BBB 5Y does.`);
    for (const { series, key } of rated) account.use(series.name, key);
    const rates = readRates(
      rated.map(({ series }) => series),
      titles,
      YIELDS,
      account,
    );
    return rated.map((part, i) => ({ ...part, values: rates[i] }));
  });
  parts.sort((a, b) => a.rating.rank - b.rating.rank || a.maturity - b.maturity);
  const { keys, dates, cells: yields } = mergeByDate(parts, account);
  const byKey = new Map(parts.map(({ key, rating, maturity }) => [key, { rating: rating.label, maturity }]));
  const facts = tableFacts(tables[0], histories[0].titles);
  const compounding = settleCompounding(facts.compounding, 'zero', account);
  if (facts.basis === 'par')
    account.warn('The file speaks of par yields, but yields by rating are taken as zero-coupon yields.');
  if (!facts.compounding && !account.choices.compounding)
    account.warn('Compounding is not stated: assumed continuous zero yields.');
  return {
    kind: 'rated-yields',
    origin,
    compounding,
    dates,
    columns: keys.flatMap((key) => byKey.get(key) ?? []),
    yields,
  };
}
