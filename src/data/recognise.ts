// What a table holds, judged by its shape and headings alone.
import { bareHeadings, maturityNamedIn, parseMaturity } from './cells/maturities';
import { looksLikeNumber, unitNamedIn } from './cells/numbers';
import { ratingNamedIn } from './cells/ratings';
import { factsNamedIn, isTreasuryDownload, seriesCode, type SeriesFacts } from './cells/seriesCodes';
import { findTerms, maturityInName } from './kinds/bondTerms';
import { isDated } from './kinds/curves';
import { findHoldings } from './kinds/portfolio';
import { MATURITY_HEADING } from './layouts/quotation';
import { findLayout } from './layouts/dated';
import { HEADER_SEARCH_ROWS } from './layouts/rows';
import { findSquare, squared } from './layouts/square';
import { findTermLayout } from './layouts/termStructure';
import type { Table } from './tables/table';
import type { DataKind } from './types';

export interface Recognition {
  /** Tiers of kinds, likeliest first. The kinds of one tier fit equally well. Empty for a table of no known shape. */
  tiers: DataKind[][];
  issuer?: SeriesFacts['issuer'];
}

const SPREAD_WORDS = /spread|\bcds\b|\boas\b|^BAML|^(BAA|AAA)10Y/im;
const YIELD_WORDS = /yield|\brates?\b|zero|\bspot|\bytm|rendite|金利/i;
const PRICE_WORDS = /close|price|share|stock|equity|volume|market ?cap|kurs|^prc$/im;
const MOST_LABELS = 300;

const wordsIn = (cells: string[]): string =>
  cells
    .filter((cell) => !looksLikeNumber(cell))
    .join('\n')
    .replaceAll('_', ' ');

function datedKinds(labels: string[], headings: string[], words: string): DataKind[][] {
  if (labels.some(maturityInName)) return [['bond-prices']];
  const coded = labels.some(seriesCode) || isTreasuryDownload(labels);
  const termed =
    labels.some((label) => maturityNamedIn(label) || (label.length < 25 && MATURITY_HEADING.test(label))) ||
    (headings.length > 0 && bareHeadings(headings).filter(looksLikeNumber).length > headings.length / 2);
  const rated = labels.filter((label) => label.length < 25 && ratingNamedIn(label)).length;
  if (coded) return [['yield-panel'], ['curve']];
  if (/^(open|vol\.|volume)$/im.test(words) && !YIELD_WORDS.test(words)) return [['share-prices']];
  // A column such as `2s10s spread` beside the maturities does not say what they hold.
  const beside = headings.filter((heading) => parseMaturity(heading)).length > 1 ? wordsIn(headings).split('\n') : [];
  const spreads = words.split('\n').some((line) => SPREAD_WORDS.test(line) && !beside.includes(line));
  if (spreads) return termed ? [['spread-history'], ['cds-quotes']] : [['spread-history']];
  if (rated > 0 && (termed || labels.some((label) => /[ _]\d+$/.test(label))))
    return [['rated-yields'], ['spread-history'], ['yield-panel']];
  if (termed) {
    return YIELD_WORDS.test(words) || factsNamedIn(words).issuer
      ? [['yield-panel'], ['curve'], ['rated-yields']]
      : [['yield-panel'], ['curve', 'cds-quotes'], ['spread-history', 'rated-yields']];
  }
  if (/bond|isin|cusip/i.test(words) && !YIELD_WORDS.test(words))
    return [['bond-prices'], ['spread-history', 'share-prices']];
  if (PRICE_WORDS.test(words)) return [['share-prices'], ['bond-prices']];
  if (YIELD_WORDS.test(words)) return [['yield-panel'], ['spread-history']];
  return labels.some(unitNamedIn) ? [['spread-history']] : [['spread-history', 'share-prices'], ['bond-prices']];
}

export function recognise(table: Table): Recognition {
  const topOf = ({ rows }: Table, from = 0): string[] =>
    rows.slice(from, from + HEADER_SEARCH_ROWS).flatMap((row) => row.slice(0, MOST_LABELS));
  const cells = [...new Set(topOf(table))].filter(Boolean);
  const words = wordsIn([...cells, table.sheet ?? '']);
  const issuer =
    cells.map((cell) => seriesCode(cell)?.issuer).find(Boolean) ??
    (isTreasuryDownload(cells) ? 'government' : undefined) ??
    factsNamedIn(words).issuer ??
    factsNamedIn(table.file).issuer;
  const found = (...tiers: DataKind[][]): Recognition => ({ tiers, issuer });
  if (findTerms(table) && !(findTermLayout(table) && YIELD_WORDS.test(words) && !/price/i.test(words))) {
    return findHoldings(table)?.header === undefined ? found(['bond-prices']) : found(['bond-prices'], ['portfolio']);
  }
  const layout = isDated(table) ? findLayout(table) : undefined;
  const holdings = findHoldings(table);
  if (layout && !(holdings && (/exposure|notional|\bead\b/i.test(words) || /^rating date$/im.test(words)))) {
    const headings =
      layout.header === undefined
        ? []
        : layout.table.rows[layout.header].filter((cell, c) => cell && c !== layout.dateColumn);
    const labels = cells.filter((cell) => !looksLikeNumber(cell));
    return found(...datedKinds(labels, headings, words));
  }
  const square = findSquare(squared(table));
  if (square?.header !== undefined) return found(['rating-matrix']);
  const terms = findTermLayout(table);
  if (holdings && !square && !(terms && SPREAD_WORDS.test(words) && !/exposure|notional/i.test(words)))
    return found(['portfolio']);
  if (square) return found(['rating-matrix']);
  if (!terms) return found();
  if (SPREAD_WORDS.test(words)) return found(['cds-quotes']);
  if (YIELD_WORDS.test(words) || issuer) return found(['curve']);
  return /\bcds/i.test(table.file) || cells.some((cell) => unitNamedIn(cell) === 'bp')
    ? found(['cds-quotes'], ['curve'])
    : found(['curve', 'cds-quotes']);
}
