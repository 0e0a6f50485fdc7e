import { expect, it } from 'vitest';
import { run, seriesOf } from '../support/topics';

const zeros = async (preset) =>
  seriesOf((await run(`#/short-rate?preset=${preset}&paths=100`)).figure.curves, 'Zero').y;

it('has presets with the shapes they are named for', async () => {
  const [normal, inverted, humped] = await Promise.all(['normal', 'inverted', 'humped'].map(zeros));
  expect(normal).toEqual(normal.toSorted((a, b) => a - b));
  expect(inverted).toEqual(inverted.toSorted((a, b) => b - a));
  expect(Math.max(...humped)).toBeGreaterThan(Math.max(humped[0], humped.at(-1)) + 0.003);
});

it.each(['', 'preset=yi-2005&measure=risk-neutral', 'preset=cruz-2014', 'model=cir&sigma=0.3&shift=-0.01&factors=3'])(
  'simulates the exact bond price, mean and chance of a negative rate (%s)',
  async (query) => {
    const { table } = await run(`#/short-rate?${query}`);
    for (const [name, exact, simulated, error] of table.simulationCheck.rows) {
      expect(Math.abs(simulated.value - exact.value), name).toBeLessThanOrEqual(4 * error.value);
    }
  },
);

it('draws the 5 to 95 % band of the Vasicek normal law', async () => {
  const band = seriesOf((await run('#/short-rate?paths=40000')).figure.paths, '5–95 %');
  const [mean, deviation] = [0.045 - 0.025 * Math.exp(-3), 0.02 * Math.sqrt((1 - Math.exp(-6)) / 0.6)];
  expect(band.y.at(-1)).toBeCloseTo(mean + 1.645 * deviation, 3);
  expect(band.lower.at(-1)).toBeCloseTo(mean - 1.645 * deviation, 3);
});

it('pays the textbook premium of −λσB under Vasicek', async () => {
  const { readout } = await run('#/short-rate?paths=100');
  expect(readout.excessReturn10y).toBeCloseTo((0.15 * 0.02 * (1 - Math.exp(-3))) / 0.3, 12);
});

it('has forwards equal to the expected rate without risk, and a par yield that compounds a flat curve', async () => {
  const { figure } = await run('#/short-rate?sigma=0&paths=100');
  const expected = seriesOf(figure.curves, 'Real-world mean').y;
  seriesOf(figure.curves, 'Forward').y.forEach((forward, i) => expect(forward).toBeCloseTo(expected[i], 12));
  const flat = await run('#/short-rate?sigma=0&x0=0.045&paths=100');
  for (const par of seriesOf(flat.figure.curves, 'Par').y) expect(par).toBeCloseTo(2 * Math.expm1(0.0225), 12);
});

it('says when Feller fails, and refuses a negative CIR factor by name', async () => {
  expect((await run('#/short-rate?model=cir&sigma=0.2&paths=100')).said).toMatch(/Feller condition fails/);
  expect((await run('#/short-rate?model=cir&theta=-0.01')).refusal).toMatch(/Long-run level θ is negative/);
});
