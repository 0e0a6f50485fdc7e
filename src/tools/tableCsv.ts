// A table as CSV: every digit of every number, as stored, with its unit in the heading.
import { toCsv, type CsvCell } from '../data/csv';
import { isoDay } from '../data/dates';
import type { Cell, Table } from '../topics/kit/result';
import { UNITS, type Unit } from '../topics/kit/units';

function hasOwnUnit(cell: Cell | undefined): cell is Extract<Cell, object> {
  return typeof cell === 'object' && cell !== null;
}

function stored(cell: Cell, unit: Unit | undefined): CsvCell {
  if (hasOwnUnit(cell)) return stored(cell.value, cell.unit);
  return typeof cell === 'number' && unit === 'date' && Number.isFinite(cell) ? isoDay(cell) : cell;
}

/** `notes` go first, each on a line that starts with #. A column of mixed units is followed by a column of them. */
export function tableCsv({ title, caption, simulated, columns, rows }: Table, notes: [string, string][]): string {
  const mixed = columns.map((_, i) => rows.some((row) => hasOwnUnit(row[i])));
  const unitName = (unit: Unit | undefined): string => (unit ? UNITS[unit].stored : '');
  const heading = columns.flatMap(({ label, unit }, i) => {
    if (mixed[i]) return [label, `${label} unit`];
    return [unitName(unit) ? `${label} (${unitName(unit)})` : label];
  });
  const body = rows.map((row) =>
    row.flatMap((cell, i) => {
      const value = stored(cell, columns[i].unit);
      if (!mixed[i]) return [value];
      const numeric = value !== null && typeof cell !== 'string';
      return [value, numeric ? unitName(hasOwnUnit(cell) ? cell.unit : columns[i].unit) : ''];
    }),
  );
  const about = [
    ['Title', title],
    ...(caption ? [['Note', caption]] : []),
    ...(simulated ? [['Simulated', 'yes']] : []),
    ...notes,
  ];
  return toCsv([...about.map(([name, text]) => [`# ${name}`, text]), heading, ...body]);
}
