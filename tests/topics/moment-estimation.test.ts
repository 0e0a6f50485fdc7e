import { describe, expect, it } from 'vitest';
import { monthEnds } from '../../src/data/dates';
import { interpolate, sum } from '../../src/numerics/arrays';
import { SAMPLE_HAZARDS } from '../../src/topics/moment-estimation/parameters';
import { expectHonestErrors, follow, outcomes, studySamples } from '../support/estimates';
import { run, seriesOf } from '../support/topics';

const history = (values, dates = monthEnds('2001-01', values.length)) => ({
  spreads: { kind: 'spread-history', origin: { label: '' }, dates, series: [{ name: 'Firm', values }] },
});
const estimate = (keys, data) => run(`#/moment-estimation?${keys}`, data);

// Mean 200 bp; deviations −2, −1, −1, 0, 1, 2, 1, 0 in tens of basis points: squares sum to 12, lagged products to 7.
const spreads = [0.018, 0.019, 0.019, 0.02, 0.021, 0.022, 0.021, 0.02];
const kappa = -12 * Math.log(7 / 12);
const hazardVariance = 12e-6 / 8 / 0.25;

describe('the method of moments', () => {
  it.each([
    ['vasicek', 1],
    ['cir', 0.04],
  ])('solves the thesis’s equations for %s', async (model, scale) => {
    const { readout, figure } = await estimate(`model=${model}&maturity=0&recovery=0.5`, history(spreads));
    expect(readout.kappa).toBeCloseTo(kappa, 9);
    expect(readout.theta).toBeCloseTo(0.04, 12);
    expect(readout.sigma).toBeCloseTo(Math.sqrt((2 * kappa * hazardVariance) / scale), 10);
    const { x, y } = seriesOf(figure.valley, 'Valley');
    x.forEach((speed, i) => expect((scale * y[i] ** 2) / (2 * speed) / hazardVariance).toBeCloseTo(1, 9));
  });

  it('takes the other parameter from the valley when κ or σ is fixed', async () => {
    const fixing = (keys) => estimate(`model=vasicek&maturity=0&recovery=0.5&${keys}`, history(spreads));
    expect((await fixing('kappa=0.5')).readout.sigma).toBeCloseTo(Math.sqrt(hazardVariance), 10);
    expect((await fixing('sigma=0.003')).readout.kappa).toBeCloseTo(0.003 ** 2 / (2 * hazardVariance), 9);
    expect((await fixing('theta=0.1')).table.estimates.rows[1][2]).toBe('fixed');
  });

  it('allows for the time between uneven dates', async () => {
    const { readout } = await estimate('maturity=0', history(spreads.toSpliced(4, 0, null, null)));
    expect((6 * Math.exp(-readout.kappa / 12) + Math.exp(-readout.kappa / 4)) / 7).toBeCloseTo(7 / 12, 10);
  });

  it.each(['cir', 'vasicek'])(
    'recovers a %s hazard within its errors, as does the filter',
    async (model) => {
      const found = await outcomes('moment-estimation', { model }, studySamples(25));
      expectHonestErrors(
        found.map(({ byMoments }) => byMoments),
        SAMPLE_HAZARDS[model],
      );
      expectHonestErrors(
        found.map(({ byFilter }) => byFilter.fit),
        SAMPLE_HAZARDS[model],
      );
    },
    600_000,
  );

  it.each(['maturity=5', 'model=vasicek&maturity=2&recovery=0.2'])(
    'opens a hazard that reprices the last spread: %s',
    async (keys) => {
      const result = await estimate(keys);
      const opened = seriesOf((await follow(result)).figure.spreads, 'Market value');
      const own = seriesOf(result.figure.spreadCurve, 'Estimate');
      const at = ({ x, y }, years) => interpolate(x, y, years);
      expect(at(own, result.values.maturity)).toBeCloseTo(result.figure.history.series[0].y.at(-1), 10);
      for (const years of [0, 5, 10]) expect(at(opened, years)).toBeCloseTo(at(own, years), 6);
    },
  );

  it.each([
    ['cir', /Estimate: the last spread needs a hazard of −.*stops at zero/],
    ['vasicek', /Estimate: the last spread needs a hazard of −.*Vasicek allows that/],
  ])('says when the last spread is too low for a positive %s hazard', async (model, warning) => {
    const falling = history([...spreads.slice(2), 0.019, 0.018]);
    expect((await estimate(`model=${model}&maturity=5`, falling)).said).toMatch(warning);
    expect((await estimate(`model=${model}&maturity=0`, falling)).said).not.toMatch(/last spread/);
  });

  it('says why a history cannot be matched', async () => {
    const refusal = async (values) => (await estimate('', history(values))).refusal;
    expect(await refusal(Array(8).fill(0.01))).toMatch(/never moves/);
    expect(await refusal([0.01, 0.02, 0.01, 0.02, 0.01, 0.02])).toMatch(/autocorrelation of −0.83/);
    expect(await refusal(spreads.map((spread) => -spread))).toMatch(/Use Vasicek/);
    expect(await refusal(spreads.slice(0, 3))).toMatch(/at least 6 dates/);
    expect((await estimate('series=2', history(spreads))).said).toContain('Series 1 of 1 is used: “Firm”.');
  });

  it('bears out its experiments', async () => {
    const short = await outcomes('moment-estimation', { preset: 'short' }, 10);
    expect(sum(short.map(({ byMoments }) => Number(byMoments.hazard.kappa > 0.8)))).toBeGreaterThanOrEqual(8);
    expect((await estimate('preset=short')).said).toContain('runs high');
    const { readout, table } = await estimate('preset=noisy');
    const [, filtered, error] = table.filterEstimates.rows[0];
    expect(readout.kappa).toBeGreaterThan(3);
    expect(Math.abs(filtered.value - 0.8)).toBeLessThan(2 * error.value);
  });
});
