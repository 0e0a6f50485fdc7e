import { describe, expect, it } from 'vitest';
import { agreeingStarts, fitFrom, fitFromEach } from '../../src/estimation/fit';
import { makePanel } from '../../src/estimation/stateSpace';
import { noiseUnknown } from '../../src/estimation/unknowns';
import { diffusion } from '../../src/models/processes/factor';
import { sum } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { fitWarnings } from '../../src/topics/shared/calibration/estimates';
import { inlineWorkers } from '../../src/topics/kit/evaluate';
import { searchStarts } from '../../src/topics/shared/calibration/fitting';

// Independent draws about a mean, whose estimates and errors are in every textbook. The tails are heavier than normal.
const random = new Random(11);
const draws = Array.from({ length: 400 }, () => 2 + random.normal() * Math.sqrt(random.exponential()));
const moment = (power, about) => sum(draws.map((y) => (y - about) ** power)) / draws.length;
const mean = moment(1, 0);
const variance = moment(2, mean);
const still = diffusion('vasicek', { x0: 0, kappa: 1, theta: 0, sigma: 0 });
const unknown = (key, more) => ({ key, lower: -10, upper: 10, size: 1, ...more });

function problem({ level, noise, intercept = (values) => values.level, extra = [], ...rest } = {}) {
  return {
    panel: makePanel(
      [...draws.keys()],
      draws.map((y) => [y]),
    ),
    unknowns: [unknown('level', level), noiseUnknown('noise', 0.01, noise), ...extra],
    model: (values) => ({
      factors: [still],
      measurement: { intercepts: [intercept(values)], loadings: [[1]] },
      noise: [values.noise],
    }),
    ...rest,
  };
}
const start = { level: -3, noise: 0.1, other: 1 };
const labels = ['level', 'noise', 'other'].map((key) => ({ key, symbol: key, label: key, unit: 'number' }));
const said = (fit) =>
  fitWarnings({ fit }, labels)
    .map(({ text }) => text)
    .join('\n');

describe('a fit', () => {
  it('gives the textbook estimates, criteria and robust errors', () => {
    const fit = fitFrom(problem({ derived: [{ key: 'square', size: 1, of: ({ noise }) => noise ** 2 }] }), start);
    const logLikelihood = -200 * (Math.log(2 * Math.PI * variance) + 1);
    expect(fit.ending).toBe('converged');
    expect(fit.values.level).toBeCloseTo(mean, 4);
    expect(fit.values.square).toBeCloseTo(variance, 4);
    expect(fit.aic).toBeCloseTo(4 - 2 * logLikelihood, 5);
    expect(fit.bic).toBeCloseTo(2 * Math.log(400) - 2 * logLikelihood, 5);
    expect(fit.estimates.level.standardError).toBeCloseTo(Math.sqrt(variance / 400), 5);
    const robust = Math.sqrt((moment(4, mean) - variance ** 2) / 400);
    expect(robust).toBeGreaterThan(1.3 * variance * Math.sqrt(2 / 400));
    expect(fit.estimates.square.standardError).toBeCloseTo(robust, 4);
    expect(said(fit)).toBe('');
  });

  it('gives the posterior mean and deviation under a Gaussian prior', () => {
    const fit = fitFrom(problem({ level: { prior: { mean: 1, deviation: 0.1 } }, noise: 2 }), start);
    expect(fit.values.level).toBeCloseTo((mean + 1) / 2, 4);
    expect(fit.estimates.level.standardError).toBeCloseTo(Math.sqrt(1 / 200), 5);
    expect(fit.estimates.noise).toEqual({ value: 2, standardError: null, standing: 'fixed' });
    expect(fit.logLikelihood - fit.score).toBeCloseTo(50 * (fit.values.level - 1) ** 2, 8);
  });

  it('minimises squares, whatever the noise is held at', () => {
    const fit = fitFrom(problem({ method: 'least-squares', noise: 7 }), start);
    expect(fit.values.level).toBeCloseTo(mean, 4);
    expect(fit.estimates.level.standardError).toBeCloseTo(Math.sqrt(variance / 400), 5);
  });

  it('names a parameter on its bound, and still gives the others their errors', () => {
    const fit = fitFrom(problem({ level: { upper: 1.5 } }), start);
    expect(fit.estimates.level).toEqual({ value: 1.5, standardError: null, standing: 'bound' });
    expect(fit.estimates.noise.standardError).toBeGreaterThan(0);
    expect(said(fit)).toContain('On a bound: level.');
  });

  it('names two parameters of which only the sum matters, and measures that sum', () => {
    const total = ({ level, other }) => level + other;
    const extra = [unknown('other')];
    const fit = fitFrom(problem({ intercept: total, extra, derived: [{ key: 'total', size: 1, of: total }] }), start);
    expect(said(fit)).toContain('cannot tell level and other');
    expect(fit.estimates.total.standardError).toBeCloseTo(Math.sqrt(variance / 400), 4);
  });

  it('names a weak parameter, and a search that ran out of steps', () => {
    const faint = problem({ intercept: ({ level }) => mean + level / 50 });
    expect(said(fitFrom(faint, start))).toContain('Weakly identified: level.');
    expect(said(fitFrom(problem(), start, { mostSteps: 2 }))).toContain('did not converge');
  });

  it('needs no free parameter', () => {
    expect(fitFrom(problem({ level: { fixed: 2 }, noise: 1 }), {})).toMatchObject({ ending: 'converged', steps: 0 });
  });
});

describe('several starts', () => {
  // Only on the positive side can the intercept reach the mean. Beyond 5 the model is undefined.
  const twoPeaks = problem({
    intercept: ({ level }) => (level > 5 ? NaN : level > 0 ? level : mean - 0.05 - (level + 2) ** 2),
  });
  const starts = [-2.1, 7, 1, 3].map((level) => ({ level, noise: 1 }));
  const task = (from, notify) => ({ fit: fitFrom(twoPeaks, from, { notify }) });

  it('keep the best, count a failed one, and mention a close rival', () => {
    const fit = fitFromEach(twoPeaks, starts);
    expect(fit.values.level).toBeCloseTo(mean, 3);
    expect([agreeingStarts(fit), fit.starts.length, fit.starts[1]]).toEqual([2, 4, null]);
    expect(said(fit)).toContain('Another start ended elsewhere');
  });

  it('give the same on workers that finish in reverse, with progress that only rises', async () => {
    const slow = async (run, input, hear) => {
      await new Promise((resolve) => setTimeout(resolve, 20 - 5 * starts.indexOf(input)));
      return run(input, hear);
    };
    const shares = [];
    const best = await searchStarts({ call: slow }, { task, inputs: starts, report: ({ done }) => shares.push(done) });
    expect(best.fit).toEqual(fitFromEach(twoPeaks, starts));
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('refuse when none is defined', async () => {
    const search = searchStarts(inlineWorkers, { task, inputs: [starts[1]], report: () => undefined });
    await expect(search).rejects.toThrow(/no likelihood from any start/);
  });
});
