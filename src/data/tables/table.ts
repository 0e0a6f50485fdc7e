import { quote, ReadError } from '../account';

/** A file or sheet as trimmed text. Rows keep their numbers, and may differ in length. */
export interface Table {
  file: string;
  sheet?: string;
  rows: string[][];
  separator: 'comma' | 'semicolon' | 'tab' | 'bar' | 'spaces' | 'cells';
  encoding?: string;
  /** Rows and columns have been swapped. Messages swap them back. */
  transposed?: boolean;
}

export function nameOf({ file, sheet }: Table): string {
  return sheet === undefined ? file : `${file}, sheet ${quote(sheet)}`;
}

export function cellAt({ rows }: Table, row: number, column: number): string {
  return rows[row]?.[column] ?? '';
}

export function widthOf(rows: string[][]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
}

/** As a spreadsheet counts them, from 1. */
export function place(table: Table, row: number, column: number, heading = ''): string {
  const [down, across] = table.transposed ? [column, row] : [row, column];
  return `${nameOf(table)}, row ${down + 1}, column ${across + 1}${heading ? ` (${heading.slice(0, 40)})` : ''}`;
}

export function cellError(table: Table, row: number, column: number, problem: string, heading?: string): ReadError {
  const text = cellAt(table, row, column);
  return new ReadError(`${place(table, row, column, heading)}: ${text ? quote(text) : 'an empty cell'} ${problem}.`);
}

export function transpose(table: Table): Table {
  const rows = Array.from({ length: widthOf(table.rows) }, (_, column) => table.rows.map((row) => row[column] ?? ''));
  return { ...table, rows, transposed: !table.transposed };
}

/** No heading or value is longer, and patterns then take bounded time on a cell. */
const LONGEST_CELL = 400;

/** Folds full-width letters, odd spaces and typographic minus signs, and drops the apostrophe that guards a formula. */
export function tidy(cell: string): string {
  if (cell.length <= LONGEST_CELL && /^[!-&(-~]*$/.test(cell)) return cell;
  return cell
    .trim()
    .slice(0, LONGEST_CELL)
    .normalize('NFKC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[−‐‑‒–—]/g, '-')
    .replace(/^'(?=[=+\-@])/, '')
    .trim();
}
