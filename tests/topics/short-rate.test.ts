import { expect, it } from 'vitest';
import { formatNumber } from '../../src/topics/kit/units';
import { parameters } from '../../src/topics/short-rate/parameters';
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
  const expected = seriesOf(figure.curves, 'Expected short rate').y;
  seriesOf(figure.curves, 'Forward').y.forEach((forward, i) => expect(forward).toBeCloseTo(expected[i], 12));
  const flat = await run('#/short-rate?sigma=0&x0=0.045&paths=100');
  for (const par of seriesOf(flat.figure.curves, 'Par').y) expect(par).toBeCloseTo(2 * Math.expm1(0.0225), 12);
});

it('says when Feller fails, and refuses a negative CIR factor by name', async () => {
  expect((await run('#/short-rate?model=cir&sigma=0.2&paths=100')).said).toMatch(/The rate fails the Feller condition/);
  expect((await run('#/short-rate?model=cir&theta=-0.01')).refusal).toMatch(/Long-run level θ is negative/);
});

it('simulates the correlated CIR curve, and shows formulas only as those of ρ = 0', async () => {
  const link = '#/short-rate?preset=correlated&paths=2000';
  const [together, apart, opposed] = await Promise.all(
    [link, `${link}&rho=0`, `${link}&rho=-0.7`].map((one) => run(one)),
  );
  expect(together.readout.zero10y).toBeLessThan(apart.readout.zero10y - 10 * together.error.zero10y);
  expect(opposed.readout.zero10y).toBeGreaterThan(apart.readout.zero10y + 10 * opposed.error.zero10y);
  expect(seriesOf(together.figure.curves, 'Zero if ρ = 0').y.at(-1)).toBe(
    seriesOf(apart.figure.curves, 'Zero').y.at(-1),
  );
  expect([...together.figures, ...together.tables].filter(({ simulated }) => !simulated)).toEqual([]);
  const unflagged = together.readouts.filter(({ simulated, standardError }) => !(simulated && standardError > 0));
  expect(unflagged.map(({ id }) => id)).toEqual(['shortRate', 'negativeChance', 'fellerRatio']);
  expect(together.figure.distribution.series.map(({ name }) => name)).toEqual(['Simulated', 'If ρ = 0']);
  expect(together.said).toMatch(/not affine/);
});

it('ignores ρ unless there are two CIR factors', async () => {
  const [plain, withRho] = await Promise.all(
    ['', '&rho=0.5'].map((more) => run(`#/short-rate?factors=2&paths=100${more}`)),
  );
  expect(withRho.readout).toEqual(plain.readout);
});

it.each(['sigma', 'sigma2', 'sigma3'])('marks where %s breaks the Feller condition', async (key) => {
  const calm = '#/short-rate?model=cir&factors=3&paths=100';
  const { values } = await run(calm);
  const { value } = parameters[key].mark(values, {});
  expect((await run(`${calm}&${key}=${value}`)).readout.fellerRatio).toBeCloseTo(1, 10);
  expect(parameters[key].mark({ ...values, model: 'vasicek' }, {})).toBeUndefined();
});

it('shows enough decimals for a small standard error, and no more for none', async () => {
  const errors = async (sigma) =>
    (await run(`#/short-rate?model=cir&sigma=${sigma}&horizon=0.25&paths=4000`)).table.simulationCheck.rows.map(
      (row) => row[3],
    );
  const [, small] = await errors(0.002);
  expect(formatNumber(small.value, small.unit, small.decimals)).toMatch(/^0\.000[1-9]$/);
  expect((await errors(0))[1].decimals).toBe(3);
});
