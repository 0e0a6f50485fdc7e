// A yield curve or CDS quotes: from a table of their own, or from one date of a history.
import { counted, listed, quote, ReadError, type Account } from '../account';
import { looksLikeDate } from '../cells/dates';
import { maturityLabel } from '../cells/maturities';
import { factsNamedIn } from '../cells/seriesCodes';
import { readRates } from '../layouts/columns';
import { findLayout } from '../layouts/dated';
import { SPREAD_HEADINGS, yieldHeadings } from '../layouts/headings';
import { readHistory } from '../layouts/history';
import { mergeByDate } from '../layouts/merge';
import { CDS_SPREADS, YIELDS } from '../layouts/scales';
import { readTermStructure } from '../layouts/termStructure';
import { nameOf, type Table } from '../tables/table';
import type { CdsQuotes, Curve, Origin } from '../types';
import { firstFacts, settleQuotation, tableFacts } from '../layouts/quotation';
import { maturitiesOf, readYieldPanel } from './yieldPanel';

/** One date above a column of maturities is only its title. */
export function isDated(table: Table): boolean {
  const layout = findLayout(table);
  if (!layout) return false;
  const dates = layout.table.rows
    .slice(layout.first, layout.first + 20)
    .filter((row) => layout.numeric || looksLikeDate(row[layout.dateColumn] ?? ''));
  return dates.length > 1 || (!layout.table.transposed && layout.header !== undefined);
}

/** The chosen day or the last before it, and by default the latest. A month or a year stands for its last day. */
function pickDate(dates: string[], account: Account): number {
  const chosen = account.choices.date;
  if (chosen !== undefined && !/^\d{4}(-\d\d){0,2}$/.test(chosen)) {
    throw new ReadError(`The date ${quote(chosen)} must be written as 2024-06-25 or 2024-06.`);
  }
  const at = dates.findLastIndex((date) => chosen === undefined || date.slice(0, chosen.length) <= chosen);
  const span = [dates[0], dates[dates.length - 1]];
  account.record('date', dates[Math.max(0, at)], chosen === undefined ? 'assumed' : 'chosen', span);
  if (at < 0) throw new ReadError(`There is nothing on or before ${chosen}: the dates run from ${span.join(' to ')}.`);
  if (chosen === undefined && dates.length > 1)
    account.warn(`Used the latest of ${counted(dates.length, 'date')}, ${dates[at]}.`);
  else if (!dates[at].startsWith(chosen ?? '')) account.warn(`There is nothing for ${chosen}: ${dates[at]} was used.`);
  return at;
}

function onlyTable(tables: Table[], what: string): Table {
  if (tables.length > 1) throw new ReadError(`${what} come from one file, not from ${listed(tables.map(nameOf))}.`);
  return tables[0];
}

const present = (row: (number | null)[]): number[] => row.filter((value) => value !== null);

function curveOfPanel(tables: Table[], origin: Origin, account: Account): Curve {
  const panel = readYieldPanel(tables, origin, account);
  const at = pickDate(panel.dates, account);
  const { basis, compounding, quotations } = panel;
  if (quotations)
    throw new ReadError(
      'A curve is quoted in one way, and these series are not. Choose par or zero, and a compounding.',
    );
  const maturities = panel.maturities.filter((_, i) => panel.yields[at][i] !== null);
  return {
    kind: 'curve',
    origin,
    basis,
    compounding,
    date: panel.dates[at],
    maturities,
    yields: present(panel.yields[at]),
  };
}

export function readCurve(tables: Table[], origin: Origin, account: Account): Curve {
  if (tables.every(isDated)) return curveOfPanel(tables, origin, account);
  const table = onlyTable(tables, 'The yields of a curve');
  const { maturities, values, words, date } = readTermStructure(table, YIELDS, yieldHeadings(account.choices), account);
  if (/forward|fwd|discount[ _]?factor|^df$/i.test(words[0])) {
    throw new ReadError(`${nameOf(table)}: ${quote(words[0])} is not a column of par or zero yields.`);
  }
  const quotation = settleQuotation(firstFacts(factsNamedIn(words[0]), tableFacts(table, words)), account);
  return { kind: 'curve', origin, ...quotation, ...(date && { date }), maturities, yields: values };
}

function quotesOfHistory(tables: Table[], account: Account): Pick<CdsQuotes, 'maturities' | 'spreads'> {
  const parts = tables.flatMap((table) => {
    const history = readHistory(table, SPREAD_HEADINGS, account);
    const quoted = maturitiesOf(history, account).flatMap((key, i) => {
      const series = history.series[i];
      if (key === undefined) account.skip(series.name, 'no maturity in its heading');
      else account.use(series.name, maturityLabel(key));
      return key === undefined ? [] : [{ key, series }];
    });
    if (quoted.length === 0) throw new ReadError(`${nameOf(table)}: no heading names a maturity, such as 5Y.`);
    const rates = readRates(
      quoted.map(({ series }) => series),
      history.titles,
      CDS_SPREADS,
      account,
    );
    return quoted.map((part, i) => ({ ...part, values: rates[i] }));
  });
  const { keys, dates, cells } = mergeByDate(
    parts.sort((a, b) => a.key - b.key),
    account,
  );
  const row = cells[pickDate(dates, account)];
  return { maturities: keys.filter((_, i) => row[i] !== null), spreads: present(row) };
}

export function readCdsQuotes(tables: Table[], origin: Origin, account: Account): CdsQuotes {
  if (tables.every(isDated)) return { kind: 'cds-quotes', origin, ...quotesOfHistory(tables, account) };
  const table = onlyTable(tables, 'CDS quotes');
  const { maturities, values, words } = readTermStructure(table, CDS_SPREADS, SPREAD_HEADINGS, account);
  if (/upfront|coupon/i.test(words[0]))
    throw new ReadError(`${nameOf(table)}: ${quote(words[0])} is not a column of par spreads.`);
  return { kind: 'cds-quotes', origin, maturities, spreads: values };
}
