import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EXAMPLES, exampleCsv } from '../../src/data/examples';
import { dataSetSchema } from '../../src/data/schema';
import { labelledCsv } from '../../src/data/write';
import { read, reading, withoutOrigin } from './support';
import { workbook } from './workbook';

const runs = (count) => ({ seed: 20240131, numRuns: count * Number(process.env.PROPERTY_RUNS ?? 1) });
const KINDS = Object.keys(EXAMPLES);

const ascending = (item, maxLength) =>
  fc.uniqueArray(item, { minLength: 2, maxLength }).map((list) => list.toSorted((a, b) => a - b));
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Yields in whole basis points, the first row complete, and a day past the 12th to show the order. */
const panels = fc
  .tuple(ascending(fc.integer({ min: 0, max: 15000 }), 8), ascending(fc.integer({ min: 1, max: 360 }), 5))
  .chain(([days, months]) =>
    fc.record({
      dates: fc.constant([
        ...days.map((day) => new Date(Date.UTC(1980, 0, 1 + day)).toISOString().slice(0, 10)),
        '2024-01-31',
      ]),
      months: fc.constant(months),
      points: exactly(exactly(fc.integer({ min: -80, max: 1500 }), months.length), days.length + 1),
    }),
  );

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const styles = fc.record({
  separator: fc.constantFrom(',', ';', '\t', '   '),
  comma: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'utf16le', 'latin1'),
  date: fc.constantFrom(
    (y, m, d) => `${y}-${m}-${d}`,
    (y, m, d) => `${+m}/${+d}/${y}`,
    (y, m, d) => `${d}.${m}.${y}`,
    (y, m, d) => `${d}-${MONTHS[m - 1]}-${y}`,
    (y, m, d) => `${(Date.UTC(y, m - 1, d) - Date.UTC(1899, 11, 30)) / 864e5}`,
  ),
  maturity: fc.constantFrom(
    (months) => `${months}M`,
    (months) => `${months} months`,
    (months) => `GS${months}M`,
  ),
  unit: fc.constantFrom(['percent', 2], ['basis points', 0], ['decimals', 4]),
  layout: fc.constantFrom('wide', 'long', 'transposed'),
  reversed: fc.boolean(),
});

function written({ dates, months, points }, style) {
  const [unit, digits] = style.unit;
  const number = (value) => (value / 10 ** digits).toFixed(digits).replace('.', style.comma ? ',' : '.');
  const body = dates.map((date, i) => [style.date(...date.split('-')), ...points[i].map(number)]);
  const wide = [['Date', ...months.map(style.maturity)], ...(style.reversed ? body.toReversed() : body)];
  const rows = {
    wide,
    long: [
      ['Date', 'Tenor', 'Yield'],
      ...wide.slice(1).flatMap(([date, ...row]) => row.map((value, c) => [date, wide[0][c + 1], value])),
    ],
    transposed: wide[0].map((_, c) => wide.map((row) => row[c])),
  }[style.layout];
  const lines = rows.map((row) =>
    row.map((cell) => (cell.includes(style.separator) ? `"${cell}"` : cell)).join(style.separator),
  );
  return Buffer.from([`Rendements à terme, in ${unit}`, '', ...lines].join(style.lineEnd), style.encoding);
}

it('reads the same panel however it is written', async () => {
  const property = fc.asyncProperty(panels, styles, async (panel, style) => {
    expect(await read(written(panel, style))).toMatchObject({
      dates: panel.dates,
      maturities: panel.months.map((months) => months / 12),
      yields: panel.points.map((row) => row.map((value) => value / 1e4)),
    });
  });
  await fc.assert(property, runs(300));
});

it('reads back any holding’s name as text', async () => {
  const names = fc.stringMatching(/^[=+@<"',;a-z][ -~]{3,20}[a-z]$/).filter((name) => !/ {2}|^'[=+@-]/.test(name));
  const property = fc.asyncProperty(fc.uniqueArray(names, { minLength: 1, maxLength: 4 }), async (list) => {
    const portfolio = {
      kind: 'portfolio',
      holdings: list.map((name) => ({ name, rating: 'BB', exposure: 5, recovery: 0.4 })),
    };
    expect(await read(labelledCsv(portfolio), { kind: 'portfolio' })).toEqual(withoutOrigin(portfolio));
  });
  await fc.assert(property, runs(150));
});

const scraps = fc.constantFrom(
  '',
  ',',
  '\n',
  '"',
  ';',
  ' ',
  '\t',
  '-',
  '0',
  '1e999',
  '%',
  'D',
  'NR',
  'AA',
  '5Y',
  'Date',
  'coupon',
  '2024-02-30',
  '1/2/2024',
  '__proto__',
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), scraps), { minLength: 1, maxLength: 5 });
const damaged = fc
  .tuple(fc.constantFrom(...KINDS), edits)
  .map(([kind, list]) =>
    list.reduce(
      (text, [at, length, scrap]) =>
        text.slice(0, at % (text.length + 1)) + scrap + text.slice((at % (text.length + 1)) + length),
      exampleCsv(kind),
    ),
  );
const jumble = fc
  .array(
    fc.array(
      fc.oneof(scraps, fc.constantFrom('1', '2.5', '90', '2024-01-31', 'A', 'B', 'rating', 'maturity', 'price')),
      { maxLength: 5 },
    ),
    { maxLength: 6 },
  )
  .map((rows) => rows.join('\n'));
const BOOK = workbook({
  Data: [
    ['Date', '1Y'],
    [{ serial: 45322 }, { percent: 0.04 }],
  ],
});
const damagedBook = fc.tuple(fc.nat(BOOK.length - 1), fc.nat(255)).map(([at, byte]) => BOOK.with(at, byte));

it('gives a valid data set or a refusal for any file, read as any kind', async () => {
  const files = fc.oneof(
    { weight: 6, arbitrary: damaged },
    { weight: 6, arbitrary: jumble },
    damagedBook,
    fc.uint8Array(),
  );
  const property = fc.asyncProperty(
    files,
    fc.option(fc.constantFrom(...KINDS), { nil: undefined, freq: 2 }),
    async (file, kind) => {
      const { dataSet, failure } = await reading(file, { kind });
      if (failure) expect(failure.text).not.toMatch(/undefined|NaN|\[object/);
      else expect(dataSetSchema.safeParse(dataSet).error).toBeUndefined();
    },
  );
  await fc.assert(property, runs(1500));
});
