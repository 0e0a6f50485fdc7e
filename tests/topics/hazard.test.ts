import { expect, it } from 'vitest';
import { run, seriesOf } from '../support/topics';

it.each(['', 'preset=distressed', 'preset=refinancing', 'preset=maboulou-2013', 'model=vasicek&sigma=0.005'])(
  'simulates default times that match the formula (%s)',
  async (query) => {
    const { table } = await run(`#/hazard?view=simulation&${query}`);
    for (const [, exact, simulated, error] of table.simulationCheck.rows) {
      expect(Math.abs(simulated - exact)).toBeLessThan(4 * error);
    }
  },
);

it('gives the right market-value discount where Maboulou’s shortcut does not', async () => {
  const { readout } = await run('#/hazard?preset=maboulou-2013');
  expect(readout.marketValuePrice).toBeCloseTo(0.7823, 4);
  expect(readout.survivalProbability ** 0.6).toBeCloseTo(0.7999, 4);
});

it('bears out its experiments', async () => {
  const flat = await run('#/hazard?model=constant&h0=0.05&rate=0');
  for (const spread of seriesOf(flat.figure.spreads, 'Market value').y) expect(spread).toBeCloseTo(0.03, 13);
  expect(flat.readout.faceValueSpread).toBeCloseTo(flat.readout.treasurySpread, 13);
  const [calm, wild] = await Promise.all([0, 0.2].map((sigma) => run(`#/hazard?h0=0.04&kappa=0.2&sigma=${sigma}`)));
  expect(wild.readout.marketValueSpread).toBeLessThan(calm.readout.marketValueSpread);
  const { readout } = await run('#/hazard?view=implied&model=constant&recovery=0.8');
  expect(readout.marketValueHazard).toBeCloseTo((3 * 0.025) / 0.6, 12);
});

it('says how the model leaves its valid region', async () => {
  expect((await run('#/hazard?preset=negative-hazard')).said).toMatch(/forward hazard is negative[^]*above one/);
  expect((await run('#/hazard?model=piecewise&h1=-0.01')).said).toMatch(/negative from year 2 to year 5/);
  expect((await run('#/hazard?preset=negative-hazard')).said).not.toMatch(/paid early/);
  expect((await run('#/hazard?sigma=0.2')).said).toMatch(/Feller condition fails/);
  expect((await run('#/hazard?recovery=0.9&rate=0.08')).said).toMatch(/face-value spread is negative/);
  expect((await run('#/hazard?h0=-0.01')).refusal).toMatch(/Hazard today h₀ is negative/);
});

it('says why a quote implies no hazard', async () => {
  const high = await run('#/hazard?view=implied&quote=0.3');
  expect(high.readout.treasuryHazard).toBeNull();
  expect(high.said).toMatch(/Under treasury, no hazard today gives this quote/);
  expect((await run('#/hazard?view=implied&quote=0.001')).said).toMatch(
    /Under market value, this CIR hazard gives 11\d.bp/,
  );
});

it.each([
  'h0=0.3&maturity=30',
  'h0=0.1&maturity=30&theta=0.15&kappa=2',
  'model=vasicek&sigma=0.005&h0=0.1&maturity=30&theta=0.15&kappa=2',
])('implies the hazard of a long face-value bond, whose spread falls as the hazard rises (%s)', async (query) => {
  const { readout, values } = await run(`#/hazard?${query}`);
  const implied = await run(`#/hazard?${query}&view=implied&quote=${readout.faceValueSpread}`);
  expect(implied.readout.faceValueHazard).toBeCloseTo(values.h0, 8);
  expect(implied.said).not.toMatch(/Under face value/);
});

it('blames the later hazard, not the recovery, for a quote that is too low', async () => {
  const { said } = await run('#/hazard?view=implied&quote=0.0001&theta=0.15&kappa=2&maturity=30');
  expect(said).toMatch(/Under face value, this CIR hazard gives 6\d.\d.bp even from zero/);
});

it('shows nothing of the typed hazard where the quote replaces it', async () => {
  const [usual, other] = await Promise.all(['', '&h0=-0.5'].map((query) => run(`#/hazard?view=implied${query}`)));
  expect(other.readouts).toEqual(usual.readouts);
});

it('explains a negative face-value spread at a maturity beyond the chart', async () => {
  const { readout, said } = await run('#/hazard?model=constant&h0=0.15&recovery=0.9&rate=0.01&horizon=5&maturity=30');
  expect(readout.faceValueSpread).toBeLessThan(0);
  expect(said).toMatch(/face-value spread is negative by 30.years/);
});
