import { expect, it } from 'vitest';
import { monthEnds } from '../../src/data/dates';
import { run, seriesOf } from '../support/topics';

const PRICES = '#/merton?preset=share-prices';
const prices = (values) => ({
  prices: {
    kind: 'share-prices',
    origin: { label: 'Test' },
    dates: monthEnds('2020-01', values.length),
    series: [{ name: 'Firm', values }],
  },
});

it('gives the same spreads and chances in any money unit', async () => {
  const pairs = [
    ['', 'assets=1e14&debt=7e13', ['spread', 'defaultProbability', 'realDefaultProbability']],
    ['view=kmv', 'equity=5e-4&shortDebt=3e-4&longDebt=4e-4', ['assetVolatility', 'distanceToDefault']],
    ['preset=share-prices', 'shares=2e9&shortDebt=3e10&longDebt=4e10', ['assetVolatility', 'distanceToDefault']],
  ];
  for (const [view, scaled, ids] of pairs) {
    const [plain, other] = await Promise.all([run(`#/merton?${view}`), run(`#/merton?${view}&${scaled}`)]);
    for (const id of ids) expect(other.readout[id] / plain.readout[id], id).toBeCloseTo(1, 8);
  }
});

it('has short spreads that vanish in Yi’s Figure 2.2 and soar in Figure 2.3', async () => {
  const [below, level] = await Promise.all(['2-2', '2-3'].map((id) => run(`#/merton?preset=yi-figure-${id}`)));
  for (const { y } of below.figure.byVolatility.series) expect(y[1]).toBeLessThan(1e-6 * Math.max(...y));
  for (const { y } of level.figure.byVolatility.series) expect(y[0]).toBe(Math.max(...y));
});

it('computes Maboulou’s firms beside the printed spreads', async () => {
  const { table, readout } = await run('#/merton?preset=maboulou-2013');
  const tenths = table.twentyFirms.rows[0].slice(4).map((spread) => Math.round(1e5 * spread));
  expect(tenths).toEqual([0, 0, 72, 70, 275, 280]);
  expect([readout.spread, readout.printedSpread].map((spread) => Math.round(1e4 * spread))).toEqual([141, 297]);
});

it('measures the Notes’ distance from the default point, and looks it up in the mapping', async () => {
  const { readout } = await run('#/merton?view=kmv');
  const expected = readout.assets * Math.exp(0.08);
  expect(readout.defaultPoint).toBe(50);
  expect(readout.distanceToDefault).toBeCloseTo((expected - 50) / (expected * readout.assetVolatility), 12);
  expect(readout.distanceToDefault).toBeCloseTo(2.3, 1);
  expect(readout.defaultFrequency).toBe(200 / 2000);
  expect((await run('#/merton?view=kmv&equity=25&equityVol=0.9')).readout.distanceToDefault).toBeCloseTo(1.1, 1);
  expect((await run('#/merton?view=kmv&bands=0,2.2&frequencies=0.5,0.02')).readout.defaultFrequency).toBe(0.02);
});

it('gives no frequency outside the mapping, and says why', async () => {
  const below = await run('#/merton?view=kmv&bands=3,4&frequencies=0.01,0.001');
  expect([below.readout.defaultFrequency, below.said]).toEqual([null, expect.stringMatching(/below the mapping/)]);
  expect((await run('#/merton?view=kmv&frequencies=0.5')).said).toMatch(/6 for the bands, 1 for the frequenc/);
});

it('recovers the sample’s asset volatility, and flags it as simulated', async () => {
  const { readout, error, readouts } = await run(PRICES);
  expect(Math.abs(readout.assetVolatility - 0.25)).toBeLessThan(2 * error.assetVolatility);
  expect(readouts.find(({ id }) => id === 'assets').simulated).toBe(true);
});

it('skips missing prices, and keeps to the window', async () => {
  const { figure, said } = await run(`${PRICES}&window=0.42`, prices([0, 20, 21, null, 19, 22, 23, null]));
  expect(seriesOf(figure.history, 'Equity').y).toEqual([40, 42, 38, 44, 46]);
  expect(figure.history.simulated).toBeFalsy();
  expect(said).toMatch(/Only 5 prices/);
});

it.each([
  [[], /at least 3 prices/],
  [[20, null, 21], /the window holds 2/],
  [[20, -1, 21], /on 2020-02-29 is -1/],
  [[20, 20, 20], /no volatility/],
])('refuses the prices %j by their cause', async (values, cause) => {
  expect((await run(PRICES, prices(values))).refusal).toMatch(cause);
});

it('suspects the money unit when equity is a speck beside the debt', async () => {
  expect((await run(`${PRICES}&shortDebt=3e7`)).said).toMatch(/under a thousandth.*same money unit/);
  expect((await run('#/merton?view=kmv&shortDebt=3e13')).refusal).toMatch(/same money unit/);
});

it('keeps the leverage curves readable beside a firm whose short spread has no limit', async () => {
  const names = async (query) => (await run(`#/merton?${query}`)).figure.byLeverage.series.map(({ name }) => name);
  expect(await names('preset=yi-figure-2-3')).not.toContain('This firm');
  expect(await names('preset=yi-figure-2-2')).toContain('This firm');
});
