import { ReadError } from '../account';
import type { Choices } from '../choices';
import { decode } from './decode';
import { splitText } from './delimited';
import type { Table } from './table';
import { readSheets } from './workbook';

export interface Source {
  name: string;
  bytes: Uint8Array;
}

const ZIP = 'PK\x03\x04';

/** What people drop by mistake, by how the file begins. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf/, 'is an old .xls workbook, or has a password. Save it as .xlsx or CSV'],
  [/^%PDF/, 'is a PDF. Copy its table and paste it'],
  [/^\s*<(!doctype|html|\?xml|head|table)/i, 'is a web page or XML, not a table. Download the data as CSV'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'is JSON, not a table. Save the data as CSV or .xlsx'],
];

/** A file's tables: one for text, one a sheet for a workbook. The content decides which, never the name. */
export async function openTables({ name, bytes }: Source, choices: Choices): Promise<Table[]> {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  if (start.startsWith(ZIP)) return readSheets(bytes, name);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new ReadError(`${name} ${other[1]}.`);
  const { text, encoding } = decode(bytes, choices.encoding);
  if (!/\S/.test(text)) throw new ReadError(`${name} is empty.`);
  const sample = text.slice(0, 2000);
  if (sample.replace(/[^\p{Cc}]|\s/gu, '').length > sample.length / 20 + 2) {
    throw new ReadError(`${name} is not text or an .xlsx workbook.`);
  }
  return [{ ...splitText(text, name), encoding }];
}
