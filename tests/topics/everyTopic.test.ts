// What must hold of every registered topic, checked from its declaration alone. PROPERTY_RUNS scales the search.
import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { openLink, writeLink } from '../../src/scenario/link/link';
import { freshScenario, RESERVED_KEYS } from '../../src/scenario/scenario';
import { computeQuick } from '../../src/topics/kit/evaluate';
import { unexplained } from '../../src/topics/kit/finite';
import { readValue, writeValue } from '../../src/topics/kit/parameterText';
import { baseValues, experimentsOf, onView, viewOf } from '../../src/topics/kit/topic';
import { anyValues } from '../support/arbitraries';
import { firstResult } from '../support/firstResult';
import { sweptTopics } from '../support/sweptTopics';

const scale = Number(process.env.PROPERTY_RUNS ?? 1);
const seeded = (runs) => ({ seed: 20260101, numRuns: Math.ceil(runs * scale), endOnFailure: true });

function expectSound(result) {
  expect(unexplained(result)).toEqual([]);
  const ids = [...result.readouts, ...result.figures, ...result.tables].map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  const words = JSON.stringify(result, (_, value) =>
    Array.isArray(value) && typeof value[0] === 'number' ? '' : value,
  );
  const slip = words.search(/NaN|Infinity|undefined|\[object/);
  expect(slip, words.slice(Math.max(0, slip - 60), slip + 40)).toBe(-1);
  for (const { id, series = [] } of result.figures) {
    expect(new Set(series.map(({ name }) => name)).size, `names in ${id}`).toBe(series.length);
    expect(
      series.filter(({ x, y }) => x.length !== y.length),
      `lengths in ${id}`,
    ).toEqual([]);
  }
  for (const { id, columns, rows } of result.tables) {
    expect(
      rows.filter((row) => row.length !== columns.length),
      `rows of ${id}`,
    ).toEqual([]);
  }
}

describe.each(await sweptTopics())('%s', (_, topic) => {
  const experiments = experimentsOf(topic);
  const jobs = Object.values(topic.views).flatMap(({ job }) => job ?? []);
  const setUps = [
    ...Object.keys(topic.views).map((id) => [`view ${id}`, { ...baseValues(topic), ...onView(topic, id) }]),
    ...topic.presets.map(({ id }) => [`preset ${id}`, baseValues(topic, id)]),
    ...experiments.map(({ preset, values }, i) => [`experiment ${i + 1}`, { ...baseValues(topic, preset), ...values }]),
  ];

  it('is fully declared', () => {
    expect(
      Object.keys(topic.parameters).filter((key) => RESERVED_KEYS.includes(key) || !/^[a-zA-Z]\w*$/.test(key)),
    ).toEqual([]);
    for (const [key, { slider, limits }] of Object.entries(topic.parameters)) {
      if (slider) expect(limits[0] <= slider[0] && slider[0] < slider[1] && slider[1] <= limits[1], key).toBe(true);
    }
    const presets = topic.presets.map(({ id }) => id);
    expect(presets.length).toBeGreaterThan(0);
    expect(experiments.length).toBeGreaterThanOrEqual(2);
    expect(presets).toEqual(expect.arrayContaining(experiments.flatMap(({ preset }) => preset ?? [])));
    expect(Object.keys(topic.parameters)).toEqual(expect.arrayContaining(jobs.flatMap(({ ignores = [] }) => ignores)));
  });

  it('has notes and formulas that typeset', () => {
    const { mathematics, errata = [] } = topic.notes;
    const prose = [...[...experiments, ...errata].map(({ text }) => text), ...mathematics];
    const formulas = prose.flatMap((text) =>
      text.startsWith('$$') ? [text.slice(2, -2)] : text.split('$').filter((_, i) => i % 2),
    );
    for (const tex of [...formulas, ...setUps.flatMap(([, values]) => viewOf(topic, values).formula(values))]) {
      expect(() => katex.renderToString(tex, { displayMode: true }), tex).not.toThrow();
    }
  });

  it.each(setUps)('computes %s', async (_, values) => {
    for (const [key, value] of Object.entries(values)) {
      const parameter = topic.parameters[key];
      expect(readValue(parameter, writeValue(parameter, value, 'link'), 'link'), key).toEqual({ value });
    }
    const result = await firstResult(topic, values);
    expect(result.refusal).toBeUndefined();
    expect(result.figures.length).toBeGreaterThan(0);
    expectSound(result);
  });

  it.each([0, 2, 8])('gives sound numbers or a reason, with %i in ten values off their sliders', (wildness) => {
    fc.assert(
      fc.property(anyValues(topic, wildness), (values) => expectSound(computeQuick(topic, values))),
      seeded(40),
    );
  });

  it.runIf(jobs.length > 0).each([0, 3])(
    'runs its job soundly, with %i in ten values off their sliders',
    async (wildness) => {
      const sound = async (values) => expectSound(await firstResult(topic, values));
      await fc.assert(fc.asyncProperty(anyValues(topic, wildness), sound), seeded(4));
    },
  );

  it('survives the trip through its link', async () => {
    const presets = fc.constantFrom(undefined, ...topic.presets.map(({ id }) => id));
    const trip = async (preset, values) => {
      const scenario = { ...freshScenario(topic, preset), values };
      const opened = await openLink(`https://example.org/lab/${writeLink(topic, scenario)}`);
      expect(opened.problems).toEqual([]);
      expect(opened.scenario).toEqual(scenario);
    };
    await fc.assert(fc.asyncProperty(presets, anyValues(topic, 5), trip), seeded(30));
  });
});
