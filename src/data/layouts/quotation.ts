// Maturities and quoting conventions, as every table of yields has to settle them.
import { doubt, listed, type Account } from '../account';
import { asMaturity, bareHeadings, maturityUnitIn } from '../cells/maturities';
import { looksLikeNumber, parseNumber } from '../cells/numbers';
import { factsNamedIn, type SeriesFacts } from '../cells/seriesCodes';
import { labelOf, type Chosen } from '../choices';
import { nameOf, type Table } from '../tables/table';
import type { Compounding, Quotation } from '../types';

export const MATURITY_HEADING = /matur|tenor|laufzeit|^(term|ttm|tau|t|years?|yrs|months?)(?![a-z])/i;

const PER_YEAR = { years: 1, months: 12, days: 365 };

/** 3, 6, 12, 24 is how months are listed; 1, 2, 3, 5, 10 how years are; and 30, 90, 180 how days are. */
function unitsFitting(given: number[]): Chosen<'maturities'>[] {
  if (!given.every(Number.isInteger)) return ['years'];
  const longest = Math.max(...given);
  const later = given.filter((number) => number > 12);
  const monthLike =
    given.some((number) => number % 12 === 0) &&
    (given.every((number) => number % 3 === 0 || number < 3) ||
      (later.length > 1 && later.every((number) => number % 6 === 0)));
  if (longest <= 100)
    return monthLike || (longest % 12 === 0 && given.length === longest) ? ['years', 'months'] : ['years'];
  if (longest > 200 && (!monthLike || longest > 600)) return ['months', 'days'];
  if (given.every((number) => number % 30 === 0) && given.includes(90)) return ['months', 'days'];
  return monthLike ? ['months'] : ['years', 'months'];
}

/** In years, for maturities written as bare numbers under `heading`. Undefined for any other cell. */
export function bareMaturities(
  cells: string[],
  heading: string,
  table: Table,
  account: Account,
): (number | undefined)[] {
  const numbers = bareHeadings(cells).map((cell) =>
    looksLikeNumber(cell) && !cell.includes('%') ? parseNumber(cell, cell.includes(',') ? 'comma' : 'point') : NaN,
  );
  const given = numbers.filter((number) => number > 0);
  if (given.length === 0) return cells.map(() => undefined);
  const stated = account.choices.maturities ?? maturityUnitIn(heading);
  const units = stated ? [stated] : unitsFitting(given);
  if (units.length > 1) {
    const text = `${nameOf(table)}: maturities ${listed(given.map(String), 6)} could be ${units.join(' or ')}.`;
    throw doubt('maturities', text, units);
  }
  const unit = account.settle('maturities', units[0], stated ? 'stated' : 'inferred');
  if (!stated && unit === 'months') account.warn(`Maturities up to ${Math.max(...given)} were read as months.`);
  return numbers.map((number) => asMaturity(number / PER_YEAR[unit]));
}

/** Each fact from the first of `sources` that has it. */
export function firstFacts(...sources: (SeriesFacts | undefined)[]): SeriesFacts {
  const first = <K extends keyof SeriesFacts>(key: K): SeriesFacts[K] => sources.find((facts) => facts?.[key])?.[key];
  return {
    maturity: first('maturity'),
    basis: first('basis'),
    compounding: first('compounding'),
    issuer: first('issuer'),
    hint: first('hint'),
  };
}

/** What a table's titles say of all its yields, or else its file's name. */
export function tableFacts(table: Table, titles: string[]): SeriesFacts {
  const [stated, named] = [factsNamedIn(titles.join('\n')), factsNamedIn(table.file)];
  return firstFacts(stated, { issuer: named.issuer, hint: named.basis });
}

export function settleCompounding(
  stated: Compounding | undefined,
  basis: Quotation['basis'],
  account: Account,
): Compounding {
  return account.settle(
    'compounding',
    stated ?? (basis === 'par' ? 'semiannual' : 'continuous'),
    stated ? 'stated' : 'assumed',
  );
}

/** Where the file is silent, yields are taken as markets quote them, and the account says so. */
export function settleQuotation(facts: SeriesFacts, account: Account): Quotation {
  const { choices } = account;
  const implied = facts.hint ?? ((choices.compounding ?? facts.compounding) === 'continuous' ? 'zero' : 'par');
  const basis = account.settle('basis', facts.basis ?? implied, facts.basis ? 'stated' : 'assumed');
  const stated = basis === (facts.basis ?? basis) ? facts.compounding : undefined;
  const compounding = settleCompounding(stated, basis, account);
  const how = `${labelOf('compounding', compounding).toLowerCase()} compounding`;
  if (!facts.basis && !choices.basis) account.warn(`Par or zero is not stated: assumed ${basis} yields, ${how}.`);
  else if (!stated && !choices.compounding && basis === 'zero')
    account.warn(`Compounding is not stated: assumed ${how}.`);
  return { basis, compounding };
}
