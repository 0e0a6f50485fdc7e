import { listed, quote, ReadError, type Account } from '../account';
import { isDateCell } from '../cells/dates';
import { dateOrder, errorIn, readDates, readNumbers } from '../layouts/columns';
import { bondPriceHeadings } from '../layouts/headings';
import { readHistory, type Series } from '../layouts/history';
import { mergeByDate, type Keyed } from '../layouts/merge';
import { findBody, titlesOf } from '../layouts/rows';
import { checkCount, MOST_SERIES } from '../limits';
import { nameOf, transpose, type Table } from '../tables/table';
import type { BondPrices, BondTerms, Origin } from '../types';
import { findTerms, maturityInName, readTerms, termsInName, type TermsLayout, type TermsTable } from './bondTerms';
import { numericSeries } from './histories';

/** Per 100 of face value. Outside it, a price is per 1 or per 1,000, or is no price. */
const PRICE_RANGE = [2, 400];

interface Quotes {
  priced: { bond: BondTerms; series: Series }[];
  /** Headings and titles, which may say whether prices are clean. */
  words: string[];
}

function quotesInRows({ bonds, rows, date, price, titles, writtenDates }: TermsTable, account: Account): Quotes {
  if (!price) return { priced: [], words: titles };
  if (!date) throw new ReadError(`${nameOf(price.table)} has prices but no column for their date.`);
  const dates = readDates(date, account, writtenDates);
  const byBond = new Map<BondTerms, Series>();
  bonds.forEach((bond, i) => {
    if (!dates[i]) throw errorIn(date, i, 'is not a date');
    const series = byBond.get(bond) ?? { ...price, rows: [], dates: [] };
    byBond.set(bond, series);
    series.rows.push(rows[i]);
    series.dates.push(dates[i]);
  });
  return { priced: [...byBond].map(([bond, series]) => ({ bond, series })), words: [price.name, ...titles] };
}

/** Prices that follow each bond's terms, under dates. */
function quotesAfterTerms({ table, header }: TermsLayout, terms: TermsTable, account: Account): Quotes {
  const turned = transpose(table);
  const { rows, asides } = findBody(turned, { first: terms.width, key: header, noun: 'a date' }, isDateCell);
  const dates = readDates({ table: turned, index: header, rows, name: '', notes: [] }, account, terms.writtenDates);
  const priced = terms.bonds.map((bond, i) => ({
    bond,
    series: { table: turned, index: terms.rows[i], rows, dates, name: bond.name, notes: [] },
  }));
  return { priced, words: [...terms.titles, ...titlesOf(turned, asides)] };
}

function quotesByName(table: Table, known: Map<string, BondTerms>, account: Account): Quotes {
  const history = readHistory(table, bondPriceHeadings(account.choices), account);
  const all = numericSeries(history, account);
  const nameIn = ({ name }: Series): string => account.renamed(name) ?? name;
  const written = all
    .map(nameIn)
    .flatMap((name) => (known.has(name.toLowerCase()) ? [] : (maturityInName(name) ?? [])));
  const order = dateOrder(written, table, account);
  const priced = all.map((series) => {
    const names = [nameIn(series), ...(series.keys ?? []).map(({ text }) => text)];
    const listedBond = names.map((name) => known.get(name.toLowerCase())).find(Boolean);
    const bond = listedBond ?? termsInName(names[0], order);
    if (!bond) {
      throw new ReadError(
        `${nameOf(table)}: ${quote(series.name)} has no coupon and maturity. Load a table of the bonds’ terms together with their prices.`,
      );
    }
    if (!listedBond)
      account.warn('Terms were read from the bonds’ names: two coupons a year and no call were assumed.');
    known.set(names[0].toLowerCase(), bond);
    account.use(series.name, 'prices');
    return { bond, series };
  });
  return { priced, words: [...history.titles, ...priced.flatMap(({ series }) => series.notes)] };
}

function withPrices({ priced }: Quotes, account: Account): Keyed<BondTerms>[] {
  checkCount(priced.length, MOST_SERIES, 'bonds', 'The data');
  const prices = readNumbers(
    priced.map(({ series }) => series),
    account,
  );
  return priced.map(({ bond, series }, i) => {
    const bad = prices[i].findIndex((price) => price < PRICE_RANGE[0] || price > PRICE_RANGE[1]);
    if (bad >= 0) throw errorIn(series, bad, `is not a price per 100 of face value, from ${PRICE_RANGE.join(' to ')}`);
    return { key: bond, series, values: prices[i] };
  });
}

function settleQuoted(words: string[], account: Account): BondPrices['quoted'] {
  const said = words.map((text) => /clean|dirty|full price|invoice/i.exec(text)?.[0]).find(Boolean);
  if (!said && !account.choices.quoted)
    account.warn('Clean or dirty is not stated: assumed clean prices, without accrued interest.');
  return account.settle('quoted', said && !/clean/i.test(said) ? 'dirty' : 'clean', said ? 'stated' : 'assumed');
}

export function readBondPrices(tables: Table[], origin: Origin, account: Account): BondPrices {
  const layouts = tables.map(findTerms);
  const known = new Map<string, BondTerms>();
  const quotes = layouts.flatMap((layout) => {
    if (!layout) return [];
    const terms = readTerms(layout, account);
    const bonds = terms.bonds.map((bond, i) => {
      const earlier = known.get(bond.name.toLowerCase()) ?? bond;
      if (earlier !== bond && JSON.stringify(earlier) !== JSON.stringify(bond)) {
        throw new ReadError(`${nameOf(layout.table)}: the terms of ${bond.name} conflict with those given before.`);
      }
      for (const alias of terms.aliases[i]) known.set(alias.toLowerCase(), earlier);
      return earlier;
    });
    const dated = layout.table.rows[layout.header].slice(terms.width).some(isDateCell);
    return [
      dated ? quotesAfterTerms(layout, { ...terms, bonds }, account) : quotesInRows({ ...terms, bonds }, account),
    ];
  });
  quotes.push(...tables.filter((_, i) => !layouts[i]).map((table) => quotesByName(table, known, account)));
  const parts = quotes.flatMap((some) => withPrices(some, account));
  if (parts.length === 0)
    throw new ReadError(`${listed(tables.map(nameOf))}: bonds’ terms, but no prices. Load both files together.`);
  const { keys: bonds, dates, cells: prices } = mergeByDate(parts, account);
  const unpriced = [...new Set(known.values())].filter((bond) => !bonds.includes(bond));
  if (unpriced.length > 0) account.warn(`No prices for ${listed(unpriced.map(({ name }) => name))}: left out.`);
  const quoted = settleQuoted(
    quotes.flatMap(({ words }) => words),
    account,
  );
  return { kind: 'bond-prices', origin, quoted, dates, bonds, prices };
}
