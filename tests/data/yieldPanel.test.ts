import { describe, expect, it } from 'vitest';
import { question, read, reading, refusal, warnings } from './support';
import { workbook } from './workbook';

const CLEAN = 'Date,3M,1Y,10Y\n2024-01-31,3.12,3.31,4.02\n2024-02-29,3.18,,4.15\n2024-03-28,3.25,3.4,4.07\n';
const PANEL = {
  kind: 'yield-panel',
  basis: 'par',
  compounding: 'semiannual',
  dates: ['2024-01-31', '2024-02-29', '2024-03-28'],
  maturities: [0.25, 1, 10],
  yields: [
    [0.0312, 0.0331, 0.0402],
    [0.0318, null, 0.0415],
    [0.0325, 0.034, 0.0407],
  ],
};

const withDates = (...dates) => PANEL.dates.reduce((text, date, i) => text.replace(date, dates[i]), CLEAN);
const withHeader = (header) => CLEAN.replace('Date,3M,1Y,10Y', header);
const withNumbers = (write) => CLEAN.replace(/\d\.\d+/g, write);
const LONG = PANEL.dates.flatMap((date, i) =>
  [3, 12, 120].map((months, c) => [date, months, PANEL.yields[i][c] && (100 * PANEL.yields[i][c]).toFixed(2)]),
);
const lines = (rows) => rows.map((row) => row.join()).join('\n');

describe('gives the same panel from', () => {
  it.each(
    Object.entries({
      'a clean file': CLEAN,
      semicolons: CLEAN.replaceAll(',', ';'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      'quoted decimal commas': withNumbers((x) => `"${x.replace('.', ',')}"`),
      tabs: CLEAN.replaceAll(',', '\t'),
      'single spaces': CLEAN.replaceAll(',', ' '),
      'spaces, with a title and headings of two words': `Yields at month end\n${withHeader('Date,3 Mo,1 Yr,10 Yr').replace(',,', ',NA,').replaceAll(',', ' ')}Source: made up in 2024`,
      'spaces and decimal commas': CLEAN.replace(',,', ',NA,').replaceAll(',', '  ').replaceAll('.', ','),
      'columns of fixed width':
        'Date          3M     1Y    10Y\n2024-01-31  3.12   3.31   4.02\n2024-02-29  3.18          4.15\n2024-03-28  3.25   3.40   4.07',
      'a Markdown table':
        '| Date | 3M | 1Y | 10Y |\n|---|---|---|---|\n' +
        CLEAN.split('\n')
          .slice(1, 4)
          .map((line) => `| ${line.replaceAll(',', ' | ')} |`)
          .join('\n'),
      'a byte-order mark and Windows line ends': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(`Taux d'intérêt \x96 échéances\n${CLEAN.replace(',,', ',\x96,')}`, 'latin1'),
      'Shift-JIS and era dates': Buffer.from(
        withDates('R6.1.31', 'R6.2.29', 'R6.3.28').replaceAll('Y', '\x94\x4e'),
        'latin1',
      ),
      'titles, metadata and footnotes': `Yields\nExported,2024-04-02\nRows,3\n\n${CLEAN}\nAverage,3.2,3.3,4.1\nSource: made up, 2024\n`,
      'blank rows and columns': `,,,,,\n${CLEAN.replace(/^(.+?),/gm, ',$1,,').replaceAll('\n', '\n\n')}`,
      'a row of units': withHeader('Date,3M,1Y,10Y\n,%,%,%'),
      'newest first, columns out of order':
        '10y,DATE,3m,1y\n4.07,2024-03-28,3.25,3.4\n4.15,2024-02-29,3.18,\n4.02,2024-01-31,3.12,3.31',
      'a repeated row and header': `${CLEAN}Date,3M,1Y,10Y\n2024-03-28,3.25,3.4,4.07`,
      'US dates': withDates('1/31/2024', '2/29/2024', '3/28/2024'),
      'European dates': withDates('31.01.2024', '29.02.2024', '28.03.2024'),
      'two-digit years': withDates('31/01/24', '29/02/24', '28/03/24'),
      'month names': withDates('31-Jan-24', '"February 29, 2024"', '28 März 2024'),
      'times of day': withDates('2024-01-31T00:00:00Z', '2024-02-29 16:00', '2024/03/28 4:00 PM'),
      'serial dates': withDates('45322', '45351', '45379'),
      'compact dates': withDates('20240131', '20240229', '20240328'),
      'maturities in words': withHeader('Date,3 Months,1-year yield,10 YEARS'),
      'bare maturities': withHeader('Date,0.25,1,10'),
      'bare maturities under a blank corner': withHeader(',0.25,1,10'),
      'bare maturities after a word': withHeader('Date,yield_0.25,yield_1,10 (%)'),
      'a note that names two units': `Yields in percent, changes in basis points\n${CLEAN}`,
      'bare months': withHeader('Date,3,12,120'),
      'series codes': withHeader('observation_date,dgs3mo,DGS1,DGS10'),
      'percent signs': withNumbers((x) => `${x} %`),
      decimals: withNumbers((x) => `0.0${x.replace('.', '')}`),
      'basis points': withNumbers((x) => Math.round(100 * x)),
      'a long table': `date,maturity (months),yield\n${lines(LONG)}`,
      'a long table of tenors': `Country,Tenor,Date,Value\n${lines(LONG.map(([date, months, value]) => ['US', `${months}M`, date, value]))}`,
      'a transposed table':
        'Maturity,2024-01-31,2024-02-29,2024-03-28\n3M,3.12,3.18,3.25\n1Y,3.31,,3.4\n10Y,4.02,4.15,4.07',
      'a transposed table of bare maturities':
        ',1/31/2024,2/29/2024,3/28/2024\n0.25,3.12,3.18,3.25\n1,3.31,,3.4\n10,4.02,4.15,4.07',
      'a file for each maturity': [
        'Date,10Y\n2024-03-28,4.07\n2024-01-31,4.02\n2024-02-29,4.15',
        'Date,3M\n2024-01-31,3.12\n2024-02-29,3.18\n2024-03-28,3.25',
        'Date,1Y\n2024-01-31,3.31\n2024-03-28,3.4',
      ],
      'a workbook with date cells, percent formats and notes': workbook({
        Notes: [['Made up'], ['Version', 2]],
        Data: [
          [],
          [null, 'Date', 0.25, 1, 10],
          [null, { serial: 45322 }, { percent: 0.0312 }, { finePercent: 0.0331 }, { labelled: 4.02 }],
          [null, { serial: 45351 }, { percent: 0.0318 }, { error: '#N/A' }, { labelled: 4.15 }],
          [null, { serial: 45379 }, { percent: 0.0325 }, { finePercent: 0.034 }, { labelled: 4.07 }],
        ],
      }),
    }),
  )('%s', async (_, content) => expect(await read(content)).toEqual(PANEL));

  it.each(['NA', 'N/A', '#N/A', 'ND', '.', '-', '—', 'NaN', 'null', 'n.a.', '#VALUE!', '-999.99'])(
    '%s for a missing cell',
    async (mark) => {
      expect(await read(CLEAN.replace(',,', `,${mark},`))).toEqual(PANEL);
    },
  );
});

it.each([
  ['2024-01', '2024-02', '2024-03'],
  ['Jan-24', 'Feb 2024', 'March 2024'],
  ['202401', '202402', '202403'],
  ['2024M01', '2024M02', '03/2024'],
])('takes the month %s as its first day', async (...months) =>
  expect((await read(withDates(...months))).dates).toEqual(['2024-01-01', '2024-02-01', '2024-03-01']),
);

describe('asks', () => {
  it('where every date fits both orders', async () => {
    const file = withDates('01/02/2024', '01/03/2024', '01/04/2024');
    expect(await question(file)).toBe('dates');
    expect((await read(file, { dates: 'dmy' })).dates[0]).toBe('2024-02-01');
    expect((await read(file, { dates: 'mdy' })).dates[0]).toBe('2024-01-02');
  });

  it('where yields are near zero, unless something states their unit', async () => {
    const file = 'Date,3M,1Y\n2021-01-29,0.06,0.10\n2021-02-26,0.04,0.08';
    expect(await question(file)).toBe('unit');
    expect((await read(file, { unit: 'decimal' })).yields[0]).toEqual([0.06, 0.1]);
    const inPercent = [
      await read(file, { unit: 'percent' }),
      await read(`Yields in percent\n${file}`),
      await read(file.replace('3M,1Y', 'DGS3MO,DGS1')),
      await read(
        workbook({
          Data: [
            ['Date', '3M', '1Y'],
            ['2021-01-29', { percent: 0.0006 }, { percent: 0.001 }],
          ],
        }),
      ),
    ];
    for (const { yields } of inPercent) expect(yields[0]).toEqual([0.0006, 0.001]);
  });

  it('where two-digit years may come first', async () => {
    const file = withDates('24-01-31', '24-02-28', '24-03-27');
    expect(await question(file)).toBe('dates');
    expect((await read(file, { dates: 'ymd' })).dates[0]).toBe('2024-01-31');
  });

  it('where maturities could be months', async () => {
    expect(await question(withHeader('Date,3,6,12'))).toBe('maturities');
    expect((await read(withHeader('Date,3,6,12'), { maturities: 'months' })).maturities).toEqual([0.25, 0.5, 1]);
  });

  it('where two sheets hold yields', async () => {
    const sheet = (value) => [
      ['Date', '1Y'],
      ['2024-01-31', value],
    ];
    const file = workbook({ US: sheet(3.5), UK: sheet(4.5) });
    expect(await question(file)).toBe('sheet');
    expect((await read(file, { sheet: 'uk' })).yields).toEqual([[0.045]]);
    expect((await read(file, { sheet: '1' })).yields).toEqual([[0.035]]);
  });
});

describe('names', () => {
  it.each([
    ['a stray word', CLEAN.replace('3.18', 'about 3.18'), 'row 3, column 2 (3M): “about 3.18” is not a number'],
    [
      'a day that does not exist',
      CLEAN.replace('02-29', '02-30'),
      'row 3, column 1 (Date): “2024-02-30” is not a date',
    ],
    ['a word for the first date', CLEAN.replace('2024-01-31', 'soon'), 'row 2, column 1'],
    ['a word for the last date', CLEAN.replace('2024-03-28', 'soon'), 'row 4, column 1'],
    ['a starred date', CLEAN.replace('2024-02-29', '*2024-02-29'), 'row 3, column 1'],
    ['a missing date', CLEAN.replace('2024-02-29', ''), 'row 3, column 1'],
    ['dates in both orders', withDates('31/01/2024', '29/02/2024', '03/28/2024'), 'row 4, column 1'],
    [
      'conflicting rows',
      `${CLEAN}2024-01-31,3.12,3.32,4.02`,
      '3.31 in file.csv, row 2, column 3 (1Y), and 3.32 in file.csv, row 5, column 3',
    ],
    ['conflicting columns', withHeader('Date,12M,1Y,10Y'), 'Conflicting duplicates for 2024-01-31'],
    ['a slipped decimal point', CLEAN.replace('4.15', '415'), 'row 3, column 4 (10Y): “415” in percent is outside'],
    ['a slipped row', CLEAN.replace('3.25', '3,25'), 'row 4 has 5 cells'],
    [
      'a gap in spaced columns',
      'Date 3M 1Y 10Y\n2024-01-31 3.1 3.3 4.0\n2024-02-29 3.1 4.1\n2024-03-28 3.2 3.4 4.0',
      'row 3 has 3 cells',
    ],
    [
      'a cell of a transposed table',
      'Tenor,2024-01-31,2024-02-29,2024-03-28\n3M,3.1,3.2,x\n1Y,3.3,3.4,3.5',
      'row 2, column 4',
    ],
    ['an open quotation mark', CLEAN.replace('3.18', '"3.18'), 'row 3: a quotation mark'],
    ['an empty file', ' \n', 'is empty'],
    ['a header alone', 'Date,3M,1Y', 'has no table'],
    ['a web page', '<!DOCTYPE html><html>', 'is a web page'],
    ['a cut workbook', workbook({ Data: [[1]] }).slice(0, 200), 'is damaged'],
  ])('%s', async (_, content, message) => expect(await refusal(content)).toContain(message));
});

it('says which basis it assumed, and follows a title or a choice', async () => {
  expect(warnings(await reading(CLEAN))).toContain('assumed par yields');
  expect(await read(`Zero-coupon yields, annual compounding\n${CLEAN}`)).toMatchObject({
    basis: 'zero',
    compounding: 'annual',
  });
  expect(await read(CLEAN, { basis: 'zero' })).toMatchObject({ basis: 'zero', compounding: 'continuous' });
});

it('points out a yield that is possible but suspect, and takes no forward rate for a yield', async () => {
  expect(warnings(await reading(CLEAN.replace('4.15', '41.5')))).toContain('row 3, column 4 (10Y) was read as 41.5 %');
  expect((await read(withHeader('Date,3M,1Y6M,5Y5Y'))).maturities).toEqual([0.25, 1.5]);
});

it('skips and renames columns as told', async () => {
  const columns = { '3m': 'skip', Long: '30Y' };
  expect((await read(withHeader('Date,3M,1Y,Long'), { columns })).maturities).toEqual([1, 30]);
});

it('keeps each maturity’s quotation where they differ', async () => {
  const { quotations } = await read(withHeader('Date,HQMCB6MT,HQMCB1YR,HQMCB10YRP'));
  expect(quotations.map(({ basis }) => basis)).toEqual(['zero', 'zero', 'par']);
});
