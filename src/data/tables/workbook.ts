// Workbooks, by read-excel-file. It reports no number formats and bounds nothing, so the archive is checked first
// and its percent cells are marked.
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { ReadError } from '../account';
import { shiftDecimal } from '../cells/numbers';
import { checkCount, megabytes, MOST_CELLS, MOST_ROWS, MOST_WORKBOOK_BYTES } from '../limits';
import { tidy, type Table } from './table';

const PART = /^xl\/(workbook\.xml|styles\.xml|sharedStrings\d*\.xml|_rels\/[^/]+|worksheets\/[^/]+\.xml)$/i;
const BUILT_IN_PERCENT_FORMATS = ['9', '10'];

/** fflate inflates into a buffer of the declared size, so a false size cannot take more memory. */
function unpack(bytes: Uint8Array, file: string): Unzipped {
  let total = 0;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!PART.test(name)) return false;
      total += Math.max(size, originalSize);
      // Deflate never expands what it packs by much, so a part far larger than its declared size is a false one.
      if (size > 2 * originalSize + 1000) throw new Error('False size');
      if (total <= MOST_WORKBOOK_BYTES) return true;
      throw new ReadError(`${file} unpacks to more than ${megabytes(MOST_WORKBOOK_BYTES)}, the limit for a workbook.`);
    },
  });
}

const attribute = (tag: string, name: string): string => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? '';
const tags = (xml: string, name: string): string[] => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];

/** By style number: whether the format multiplies by 100. A quoted or escaped % is only a label. */
function percentStyles(styles: string): boolean[] {
  const formats = new Set(BUILT_IN_PERCENT_FORMATS);
  for (const tag of tags(styles, 'numFmt')) {
    const code = attribute(tag, 'formatCode').replace(/&quot;.*?&quot;|\\./g, '');
    if (code.includes('%')) formats.add(attribute(tag, 'numFmtId'));
  }
  const cellStyles = styles
    .slice(styles.indexOf('cellXfs'), styles.lastIndexOf('cellXfs'))
    .replace(/<xf\/>/g, '<xf />');
  return tags(cellStyles, 'xf').map((tag) => formats.has(attribute(tag, 'numFmtId')));
}

function markPercents(sheet: string, isPercent: boolean[]): string {
  if (!isPercent.includes(true)) return sheet;
  return sheet.replace(
    /(<(?:\w+:)?c\s[^<>]*)(?<!\/)>(?:<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>[-+\d.Ee]+(?=<)/g,
    (cell, tag: string) => (isPercent[Number(attribute(tag, 's'))] && !/\st="[^n]/.test(tag) ? `${cell}%` : cell),
  );
}

/** The library fills the whole rectangle up to the last value, however far off that lies. */
function extent(sheet: string, file: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag] of sheet.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*>/g)) {
    const [, letters = '', digits = ''] = /\sr=["']([A-Z]*)(\d+)/.exec(tag) ?? [];
    checkCount(Number(digits), MOST_ROWS, 'rows', file);
    if (letters === '' || tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function prepare(bytes: Uint8Array, file: string): Blob {
  const parts = unpack(bytes, file);
  const isPercent = percentStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  let cells = 0;
  for (const name of Object.keys(parts).filter((part) => /worksheets\//i.test(part))) {
    const sheet = strFromU8(parts[name]);
    cells += extent(sheet, file);
    checkCount(cells, MOST_CELLS, 'cells', file);
    parts[name] = strToU8(markPercents(sheet, isPercent));
  }
  return new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]);
}

function numberText(stored: string): string {
  return stored.endsWith('%') ? `${shiftDecimal(Number(stored.slice(0, -1)), 2)}%` : String(Number(stored));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'invalid date' : cell.toISOString().slice(0, 10);
  return tidy(String(cell ?? ''));
}

export async function readSheets(bytes: Uint8Array, file: string): Promise<Table[]> {
  try {
    const sheets = await readWorkbook(prepare(bytes, file), { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      file,
      sheet,
      rows: data.map((row) => row.map(cellText)),
      separator: 'cells',
    }));
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(`${file} is damaged, or is an archive other than an .xlsx workbook. Save it as .xlsx or CSV.`);
  }
}
