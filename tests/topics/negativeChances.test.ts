// Cruz's first rate factor is large and quiet, so these chances rest on the gamma function at large arguments. Here they are
// found without it, by inverting the characteristic function (Gil-Pelaez 1951).
import { expect, it } from 'vitest';
import { cirLaw } from '../../src/models/processes/cir';
import { moments } from '../../src/models/processes/factor';
import { underMeasure } from '../../src/models/rates/shortRate';
import { indices, sum } from '../../src/numerics/arrays';
import { integratePanel } from '../../src/numerics/quadrature';
import { hazardAt, settingOf } from '../../src/topics/corporate-bond/setting';
import { topic as corporate } from '../../src/topics/corporate-bond/topic';
import { withSamples } from '../../src/topics/kit/topic';
import { modelOf } from '../../src/topics/short-rate/parameters';
import { run } from '../support/topics';

/** P(constant + Σ weight·X < 0), for independent CIR factors. */
function chanceBelowZero({ constant, parts }, years) {
  const integrand = (u) => {
    let [size, phase] = [0, u * constant];
    for (const { factor, weight } of parts) {
      const { scale, degrees, decay } = cirLaw(factor, years);
      const [t, noncentrality] = [2 * u * weight * scale, (decay * factor.x0) / scale];
      size -= (degrees / 4) * Math.log1p(t * t) + (noncentrality * t * t) / (2 + 2 * t * t);
      phase += (degrees / 2) * Math.atan(t) + (noncentrality * t) / (2 + 2 * t * t);
    }
    return (Math.exp(size) * Math.sin(phase)) / u;
  };
  const step = 0.1 / Math.sqrt(sum(parts.map(({ factor, weight }) => weight ** 2 * moments(factor, years).variance)));
  return 0.5 - sum(indices(1000).map((i) => integratePanel(integrand, i * step, (i + 1) * step))) / Math.PI;
}

it('gives the chance of a negative short rate with Cruz’s estimates', async () => {
  const { readout, values } = await run('#/short-rate?preset=cruz-2014');
  const { factors, shift } = underMeasure(modelOf(values), values.measure);
  const parts = factors.map((factor) => ({ factor, weight: 1 }));
  expect(readout.negativeChance).toBeCloseTo(chanceBelowZero({ constant: shift, parts }, values.horizon), 5);
});

it.each(['cruz-bank-of-america', 'cruz-disney'])('gives the chance of a negative hazard for %s', async (preset) => {
  const { readout, values } = await run(`#/corporate-bond?preset=${preset}&view=bond`);
  const hazard = hazardAt(settingOf(values, withSamples(corporate, values, {})), values.horizon);
  expect(readout.negativeChance).toBeCloseTo(chanceBelowZero(hazard, values.horizon), 5);
});
