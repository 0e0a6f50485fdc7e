import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { decimalYear } from '../../src/data/dates';
import { catalog, loadTopic } from '../../src/topics/catalog';
import { computeQuick } from '../../src/topics/kit/evaluate';
import { bundle, chart, DATE, MATURITY } from '../../src/topics/kit/figures';
import { figureTable, readoutTable } from '../../src/tools/figureTable';
import { isTabs } from '../../src/tools/span';
import { summarise } from '../../src/tools/summary';
import { tableCsv } from '../../src/tools/tableCsv';
import { baseValues } from '../../src/topics/kit/topic';

const RATE = { label: 'Rate', unit: 'percent' };
const lines = (series, x = MATURITY) => chart({ id: 'made', title: 'Made up', x, y: RATE, series });
const csvRows = (table, notes = []) => Papa.parse(tableCsv(table, notes).trim(), { delimiter: ',' }).data;

describe('a figure as a table', () => {
  it('has a column for each series, each edge of a band and each path', () => {
    const { columns, rows } = figureTable(
      lines([
        { name: 'Zero', x: [2, 3], y: [5, 6] },
        { name: 'Band', x: [1, 2], y: [3, 4], lower: [1, 2], style: 'band' },
        bundle(
          'Path',
          [1, 2],
          [
            [7, 8],
            [9, 10],
          ],
          'blue',
        ),
      ]),
    );
    expect(columns.map(({ label }) => label)).toEqual([
      'Maturity',
      'Zero',
      'Band, lower',
      'Band, upper',
      'Path 1',
      'Path 2',
    ]);
    expect(rows).toEqual([
      [1, null, 1, 3, 7, 9],
      [2, 5, 2, 4, 8, 10],
      [3, 6, null, null, null, null],
    ]);
  });

  it('loses no point of a scatter that repeats an x', () => {
    expect(figureTable(lines([{ name: 'Dots', x: [1, 1], y: [2, 3] }])).rows).toEqual([
      ['Dots', 1, 2],
      ['Dots', 1, 3],
    ]);
  });

  it('goes along y for bars on their side, and along x for a path among categories', () => {
    const y = { label: 'Rating', unit: 'number', categories: ['A', 'B'] };
    const rowsOf = (style) => figureTable({ ...lines([{ name: 'Firm', x: [3, 4], y: [0, 1], style }]), y }).rows;
    expect([rowsOf('bars')[0], rowsOf('step')[0]]).toEqual([
      ['B', 4],
      [3, 'A'],
    ]);
  });

  it('names categories, and lists every cell of a heat map', () => {
    const y = { label: 'Rating', unit: 'number', categories: ['A', 'B'] };
    const map = { kind: 'heatmap', x: MATURITY, y, z: RATE, columns: [5], rows: [0, 1], cells: [[0.1], [0.2]] };
    expect(figureTable(map).rows).toEqual([
      [5, 'A', 0.1],
      [5, 'B', 0.2],
    ]);
    expect(summarise(map)).toMatch(/highest is 20.00.%, at 5.years and B/);
  });
});

describe('CSV', () => {
  it('keeps every digit, and gives units, dates, the link and the simulated flag', () => {
    const figure = lines([{ name: 'Zero', x: [decimalYear('2020-02-29')], y: [0.1 + 0.2] }], DATE);
    expect(csvRows(figureTable({ ...figure, simulated: true }), [['Link', '#/a?b=1,2']])).toEqual([
      ['# Title', 'Made up'],
      ['# Note', 'Rate'],
      ['# Simulated', 'yes'],
      ['# Link', '#/a?b=1,2'],
      ['Date (date)', 'Zero (decimal)'],
      ['2020-02-29', '0.30000000000000004'],
    ]);
  });

  it('gives a column of mixed units a column of units', () => {
    const table = readoutTable([
      { label: 'Spread', value: 0.015, unit: 'bp' },
      { label: 'Duration', value: 4.5, unit: 'years' },
    ]);
    expect(
      csvRows(table)
        .slice(1)
        .map((row) => row.slice(0, 3)),
    ).toEqual([
      ['Figure', 'Value', 'Value unit'],
      ['Spread', '0.015', 'decimal'],
      ['Duration', '4.5', 'years'],
    ]);
  });
});

it.each([
  [[0.01, 0.02, 0.03], 'rises from 1.00 % at 1 year to 3.00 % at 3 years'],
  [[0.01, 0.05, 0.03], 'with a peak of 5.00 % at 2 years'],
  [[0.02, 0.02, 0.02], 'stays at 2.00 %'],
  [[null, NaN, Infinity], 'has no values'],
])('a summary of %j says that it %s', (y, words) => {
  expect(summarise(lines([{ name: 'Zero', x: [1, 2, 3], y }])).replaceAll('\u00a0', ' ')).toContain(words);
});

it.each(catalog.map(({ id }) => id))('every quick figure of %s has a whole table and summary', async (id) => {
  const topic = await loadTopic(id);
  const tabs = Object.entries(topic.parameters).filter(([, parameter]) => isTabs(parameter));
  const views = tabs.flatMap(([key, { options }]) => Object.keys(options).map((option) => ({ [key]: option })));
  const figures = [{}, ...views].flatMap((view) => computeQuick(topic, { ...baseValues(topic), ...view }).figures);
  for (const figure of figures.filter(({ kind }) => kind !== 'awaited')) {
    const { columns, rows } = figureTable(figure);
    expect(new Set(rows.map(({ length }) => length)), figure.id).toEqual(new Set([columns.length]));
    expect(summarise(figure), figure.id).not.toMatch(/NaN|undefined|Infinity|—/);
  }
});
