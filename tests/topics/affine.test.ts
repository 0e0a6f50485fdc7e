import { expect, it } from 'vitest';
import { parameters } from '../../src/topics/affine/parameters';
import { run, seriesOf } from '../support/topics';

it.each([
  ['vasicek', ''],
  ['yi-2005', 'preset=yi-2005'],
  ['cruz-2014', 'preset=cruz-2014'],
])('gives preset %s the short-rate page’s numbers', async (preset, query) => {
  const [affine, plain] = await Promise.all([run(`#/affine?preset=${preset}`), run(`#/short-rate?${query}&paths=100`)]);
  expect(affine.readout.zeroRate).toBeCloseTo(plain.readout.zero10y, 8);
  expect(affine.readout.excessReturn).toBeCloseTo(plain.readout.excessReturn10y, 8);
  const solved = seriesOf(affine.figure.curves, 'Zero');
  const { x, y } = seriesOf(affine.figure.curves, 'Closed form');
  x.forEach((years, i) => expect(solved.y[solved.x.indexOf(years)]).toBeCloseTo(y[i], 10));
});

it.each(Object.keys(parameters.model.options))('opens %s admissible, with a loading for each factor', async (model) => {
  const { readout, figure, warnings } = await run(`#/affine?model=${model}`);
  expect(readout.failedConditions).toBe(0);
  expect(warnings.filter(({ mild }) => !mild)).toEqual([]);
  expect(figure.loadings.series.map(({ y }) => y[0])).toEqual([0.004, 0.006, 0.005].slice(0, Number(model.at(-1))));
});

it('withholds prices from an inadmissible model, and says why', async () => {
  const { readout, figure, said } = await run('#/affine?kappa12=0.2');
  expect(said).toMatch(/not admissible.*κ₁₂ = 0.*takes either sign/);
  expect([readout.zeroRate, figure.curves]).toEqual([null, undefined]);
  expect(Math.min(...figure.failure.series[0].y)).toBeLessThan(0);
  expect((await run('#/affine?kappa12=0.2&model=A0-3')).readout.failedConditions).toBe(0);
});

it('lets only the essentially affine excess return change sign', async () => {
  expect((await run('#/affine?y2=-3')).readout.excessReturn).toBeLessThan(0);
  const { figure } = await run('#/affine?y2=-3&risk=completely');
  for (const name of ['Y₁', 'Y₂', 'Y₃']) expect(Math.min(...seriesOf(figure.excessByState, name).y)).toBeGreaterThan(0);
});

it('has volatility that follows Y₁ only when Y₁ drives it', async () => {
  const volatility = async (query) => (await run(`#/affine?${query}`)).readout.zeroVolatility;
  expect(await volatility('y1=6')).toBeGreaterThan(1.5 * (await volatility('y1=0.5')));
  expect(await volatility('y1=6&model=A0-3')).toBe(await volatility('y1=0.5&model=A0-3'));
});

it('ends the curve where the Riccati solution explodes', async () => {
  // B′ = −½ − ½B² is −tan(T/2), which explodes at π.
  const { figure, said, readout } = await run('#/affine?model=A1-1&delta1=-0.5&kappa11=0&lambda1=0');
  const last = seriesOf(figure.curves, 'Zero').x.at(-1);
  expect(last).toBeLessThan(Math.PI);
  expect(seriesOf(figure.loadings, 'Y₁').y.at(-1)).toBeCloseTo(-Math.tan(last / 2) / last, 7);
  expect(said).toMatch(/explodes before 3\.\d+\syears/);
  expect(readout.zeroRate).toBeNull();
});
