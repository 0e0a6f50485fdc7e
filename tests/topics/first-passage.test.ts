import { expect, it } from 'vitest';
import { normalCdf } from '../../src/numerics/normal';
import { run, seriesOf } from '../support/topics';

const page = (query) => run(`#/first-passage?${query}`);

it.each(['model=constant', 'model=exponential&payout=0.02', 'model=stationary', 'preset=long-end'])(
  'simulates the chance of a touch with the bridge, and too few without (%s)',
  async (query) => {
    const [[, exact, bridged, error], [, , onDates]] = (await page(query)).table.simulationCheck.rows;
    expect(Math.abs(bridged - exact)).toBeLessThan(3 * error);
    expect(onDates).toBeLessThan(exact - 3 * error);
  },
);

it('cures each of the three faults', async () => {
  const { readout, figure } = await page('paths=100&horizon=100');
  expect(readout.constantDefault).toBeGreaterThan(2 * readout.mertonDefault);
  const [merton, target] = ['Merton', 'Stationary leverage'].map((name) => seriesOf(figure.defaults, name).y);
  expect(merton.at(-1)).toBeLessThan(Math.max(...merton) / 5);
  expect(target.at(-1)).toBeGreaterThan(0.5);
  const shortest = (await page('paths=100&horizon=1')).figure.spreads;
  // The rate of jumps that clear the debt at once, times the loss.
  expect(seriesOf(shortest, 'Jumps').y[0]).toBeCloseTo(0.6 * 0.05 * normalCdf((Math.log(0.6) + 0.4) / 0.25), 4);
  expect(seriesOf(shortest, 'Merton').y[0]).toBeCloseTo(0, 12);
});

it('bears out its experiments', async () => {
  const { readout } = await page('rate=0.02&paths=100');
  expect(readout.constantDefault).toBeCloseTo(2 * readout.mertonDefault, 12);
  const [, [, exact, onDates]] = (await page('steps=4&model=constant')).table.simulationCheck.rows;
  expect(onDates / exact).toBeLessThan(0.6);
});

it('never falls below Merton once default at maturity counts', async () => {
  const touchOnly = await page('barrier=0.5&paths=100');
  expect(touchOnly.said).toMatch(/fewer firms touch it/);
  const { readout } = await page('barrier=0.5&atMaturity=1&paths=100');
  expect(readout.constantDefault).toBeGreaterThan(readout.mertonDefault);
});

it('refuses a firm that starts on its barrier', async () => {
  expect((await page('debt=100')).refusal).toMatch(/already defaulted/);
});

it('gives no spread where survival is lost in the error of its complement', async () => {
  const doomed = 'kappa=0.3&targetLeverage=0.9&sigma=0.02&rate=0&payout=0.05&recovery=0&paths=100';
  // Finite differences on the backward equation give 37.73 % at 10 years, and a survival of 4e-13 at 30.
  expect((await page(doomed)).readout.stationarySpread).toBeCloseTo(0.3773, 4);
  const { readout, warnings } = await page(`${doomed}&maturity=30`);
  expect(readout.stationarySpread).toBeNaN();
  expect(warnings.find(({ text }) => /left blank/.test(text)).about).toContain('stationarySpread');
});

it('says when the growing barrier passes the debt', async () => {
  // 0.7·e^(0.06t) = 1.
  expect((await page('preset=covenant&paths=100')).figure.defaults.caption).toMatch(/passes the debt after 5\.9.years/);
  expect((await page('preset=covenant&paths=100&horizon=5')).figure.defaults.caption).not.toMatch(/debt/);
});
