import { expect, it } from 'vitest';
import { runFilter } from '../../src/estimation/filter';
import { yieldStateSpace } from '../../src/estimation/rates/yieldModel';
import { simulatePanel } from '../../src/estimation/simulatePanel';
import { makePanel } from '../../src/estimation/stateSpace';
import { hasSettled } from '../../src/estimation/steadyFilter';
import { Trace } from '../../src/estimation/trace';
import { Random } from '../../src/numerics/random';

const factors = [
  { x0: 0.03, kappa: 0.1, theta: 0.03, sigma: 0.01, lambda: -0.05 },
  { x0: 0.002, kappa: 0.6, theta: 0.002, sigma: 0.02, lambda: 0.1 },
  { x0: 0.01, kappa: 2, theta: 0.01, sigma: 0.03, lambda: -0.2 },
];

/** Monthly, but a maturity stops at date 100, date 200 is empty, and the dates turn quarterly at 300. */
function interrupted(process, count) {
  const model = { process, shift: 0.01, factors: factors.slice(0, count) };
  const space = yieldStateSpace(model, [0.5, 2, 5, 10], [0.002, 0.0005, 0.001, 0.0015]);
  const { rows } = simulatePanel(space, 400, 1 / 12, new Random(5));
  const panel = makePanel(
    rows.map((_, date) => (date + 2 * Math.max(0, date - 299)) / 12),
    rows.map((row, date) => row.map((cell, column) => (date === 200 || (date >= 100 && column === 2) ? null : cell))),
  );
  const [quick, full] = [new Trace(panel), new Trace({ ...panel, lastAlike: panel.lastAlike.map((_, date) => date) })];
  return { panel, quick, full, likelihoods: [runFilter(space, quick), runFilter(space, full)] };
}

it('ends a run of like dates where the gap or the missing cells change', () => {
  expect([...new Set(interrupted('vasicek', 1).panel.lastAlike)]).toEqual([0, 99, 199, 200, 299, 399]);
});

it.each([1, 2, 3])('leaves the same trace with %i settled Gaussian factors as the full recursion does', (count) => {
  const { quick, full, likelihoods } = interrupted('vasicek', count);
  expect([90, 101, 190, 202, 290, 301, 390].map((date) => hasSettled(quick, date))).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
    true,
  ]);
  expect(quick.gains[0]).not.toBe(0);
  expect(likelihoods[0]).toBeCloseTo(likelihoods[1], 8);
  for (const table of ['errors', 'variances', 'covariances', 'predicted', 'filtered']) {
    const scale = Math.max(...full[table].map(Math.abs));
    expect(Math.max(...quick[table].map((value, i) => Math.abs(value - full[table][i])))).toBeLessThan(1e-12 * scale);
  }
});

it('never takes the short cut for CIR factors, whose variance follows the data', () => {
  const { quick, full } = interrupted('cir', 2);
  expect(quick.filtered).toEqual(full.filtered);
});
