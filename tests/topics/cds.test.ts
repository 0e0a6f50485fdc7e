import { expect, it } from 'vitest';
import { run } from '../support/topics';

const page = (query, data) => run(`#/cds?${query}`, data);
const origin = { label: 'Test' };

it('prices the quoted contract at its quote, and marks a position by the annuity', async () => {
  const { readout } = await page('');
  expect(readout.parSpread).toBeCloseTo(0.0125, 12);
  expect(readout.upfront).toBeCloseTo(0.0025 * readout.annuity, 12);
  expect(readout.markToMarket).toBeCloseTo(1e7 * 0.0045 * readout.annuity, 4);
  const sold = (await page('side=seller')).readout;
  expect([sold.markToMarket, sold.spreadSensitivity]).toEqual([-readout.markToMarket, -readout.spreadSensitivity]);
});

it.each([
  ['spreadSensitivity', 'shift=0.0001'],
  ['rateSensitivity', 'rate=0.0301'],
  ['recoverySensitivity', 'recovery=0.41'],
])('has a %s equal to moving the control', async (id, moved) => {
  const [before, after] = await Promise.all([page('maturity=4'), page(`maturity=4&${moved}`)]);
  expect(before.readout[id]).toBeCloseTo(after.readout.markToMarket - before.readout.markToMarket, 4);
});

it('discounts on a loaded curve, and says when one is left unused', async () => {
  const curve = {
    kind: 'curve',
    origin,
    basis: 'zero',
    compounding: 'continuous',
    maturities: [1, 9],
    yields: [0.07, 0.07],
  };
  const loaded = await page('model=cir&discounting=curve', { curve });
  expect(loaded.readout.annuity).toBeCloseTo((await page('model=cir&rate=0.07')).readout.annuity, 12);
  expect((await page('', { curve })).said).toMatch(/loaded but not used/);
  expect((await page('')).said).toBe('');
});

it('bootstraps a distressed curve without complaint', async () => {
  const { table, said } = await page('preset=distressed&view=bootstrap');
  for (const [, quote, repriced] of table.bootstrapTable.rows) expect(repriced).toBeCloseTo(quote, 11);
  expect(said).toBe('');
});

it('flags a negative hazard by its interval, and names an impossible quote', async () => {
  expect((await page('preset=negative-hazard')).said).toMatch(/hazard is negative from year 3 to year 5/);
  expect((await page('preset=negative-hazard&shift=0.01')).said).toBe('');
  const falling = { kind: 'cds-quotes', origin, maturities: [1, 3], spreads: [0.1, 0.03] };
  expect((await page('', { quotes: falling })).said).toMatch(/negative from year 1 to year 3/);
  const quotes = { kind: 'cds-quotes', origin, maturities: [5, 3], spreads: [0.4, 0.02] };
  expect((await page('', { quotes })).refusal).toMatch(/5-year quote of 4000 bp is impossible/);
});

it('opens the bootstrapped hazard on the hazard page', async () => {
  const { actions, readout } = await page('view=bootstrap');
  const opened = await run(`#/hazard?${new URLSearchParams(actions[0].values)}`);
  expect(opened.readout.defaultProbability).toBeCloseTo(readout.defaultProbability, 6);
});

it('bears out its experiments', async () => {
  const [low, high] = (await Promise.all([page(''), page('recovery=0.7')])).map(({ readout }) => readout);
  expect(Math.log1p(-high.defaultProbability) / Math.log1p(-low.defaultProbability)).toBeCloseTo(2, 1);
  expect(Math.abs(high.markToMarket / low.markToMarket - 1)).toBeLessThan(0.05);
  expect((await page('model=constant&h0=0.05&rate=0')).readout.parSpread).toBeCloseTo(0.03, 13);
  expect((await page('model=constant&h0=0.05')).readout.parSpread).toBeGreaterThan(0.0301);
});

it('prices the contract on a bond as the standard one when nothing is recovered', async () => {
  const { readout } = await page('preset=maboulou-2013&recovery=0');
  expect(readout.bondSpread).toBeCloseTo(readout.parSpread, 12);
});

it('flags and refuses zero prices that the tree cannot explain', async () => {
  expect((await page('view=tree&riskless=95,90&risky=93,89')).said).toMatch(/Period 2 has a default probability of −/);
  expect((await page('view=tree&riskless=95,90&risky=93,30')).refusal).toMatch(/period 2, 30, is impossible/);
  expect((await page('view=tree&risky=96,91')).said).toMatch(/4 riskless prices and 2 risky/);
});

it('says when a bond far above par turns the payout negative', async () => {
  const { readout, said } = await page('view=bond&model=constant&recovery=0.7&bondCoupon=0.12&rate=0');
  expect(readout.bondSpread).toBeLessThan(0);
  expect(said).toMatch(/recovered on a default today exceeds the notional/);
  expect((await page('view=bond')).said).toBe('');
});

it('names each contract’s figures, and its spreads unrounded', async () => {
  const { readouts } = await page('view=bond&coupon=0.01125&tradedSpread=0.00625');
  const named = (wanted) => readouts.find(({ id }) => id === wanted);
  expect(named('upfront').label).toMatch(/112\.5.bp/);
  expect(named('markToMarket').note).toMatch(/^standard contract, bought at 62\.5.bp/);
});
