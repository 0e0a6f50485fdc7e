import { expect, it } from 'vitest';
import { run } from '../support/topics';

it('says what it did to Yi’s matrix, and keeps its one-year default rates', async () => {
  const { said, table } = await run('#/rating-matrix');
  expect(said).toMatch(/between 94\.44.% and 99\.43.%.*scaled to sum to one.*5 negative entries/);
  const row = (name) => table.againstPublished.rows.find(([label]) => label === name);
  expect(row('B, generator')[1]).toBeCloseTo(6.28 / 95.57, 4);
  expect(row('B, published').at(-1)).toBe(0.2902);
  const distances = table.repairs.rows.map((cells) => cells.at(-1));
  expect(Math.min(...distances)).toBe(distances[2]);
});

it('moves default rates far more by the treatment of withdrawals than by the repair', async () => {
  const rate = async (query) => (await run(`#/rating-matrix?${query}`)).readout.defaultProbability;
  expect(Math.abs((await rate('method=projection')) / (await rate('')) - 1)).toBeLessThan(0.01);
  expect((await rate('withdrawals=downgrade')) / (await rate(''))).toBeGreaterThan(2);
});

it('explains a matrix with no real logarithm', async () => {
  expect((await run('#/rating-matrix?preset=no-logarithm')).said).toMatch(/no real logarithm: its eigenvalue −0\.32/);
});

it('hands the migration page a generator that gives the same defaults on a steady clock', async () => {
  const { actions, readout } = await run('#/rating-matrix?sample=notched&method=weighted');
  const opened = await run(`#/${actions[0].topic}?sigma=0&speed2=0&horizon=10`, actions[0].data);
  expect(opened.readout.defaultProbability).toBeCloseTo(readout.defaultProbability, 11);
  expect(opened.said).toBe('');
});

it('does not use the enormous logarithm of a nearly singular matrix', async () => {
  const ratings = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B'];
  for (const stay of [1e-4, 0.15]) {
    const rows = ratings.map((_, i) => [...ratings, 'D'].map((_, j) => (j === i ? stay : j === i + 1 ? 1 - stay : 0)));
    const matrix = { kind: 'rating-matrix', origin: { label: 'Test' }, form: 'transition', ratings, rows };
    const { said, readout } = await run('#/rating-matrix', { matrix });
    const moves = 10 * (1 - stay);
    expect(said).toMatch(/singular or nearly so/);
    expect(readout.defaultProbability).toBeCloseTo(1 - Math.exp(-moves) * (1 + moves + moves ** 2 / 2), 12);
  }
});
