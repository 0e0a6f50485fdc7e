// What commit 694fdd6 printed for every topic, preset and view. The files of `v1` are never regenerated. Where a result
// was wrong, `corrections/<topic>.ts` exports `corrections`: a list of { links, readouts, why }, with `links` a pattern
// and `readouts` the right value of each id. A function there is given the new value and the released one to check.
import { describe, expect, it } from 'vitest';
import { openLink } from '../../src/scenario/link/link';
import { loadTopic } from '../../src/topics/catalog';
import { computeAll } from '../../src/topics/kit/evaluate';
import { sharedWorkers as workers } from '../support/memoWorkers';
import { isSwept } from '../support/sweptTopics';

const released = import.meta.glob('./v1/*.json', { eager: true, import: 'default' });
const corrected = import.meta.glob('./corrections/*.ts', { eager: true, import: 'corrections' });

/** A fit ends where its optimiser stops, which differs by this much between browsers. The rest is exact. */
const FITTED = 1e-4;
const EXACT = 1e-9;

const ids = Object.keys(released).map((path) => path.slice('./v1/'.length, -'.json'.length));

describe.each(ids.filter(isSwept))('%s', (id) => {
  const { slots, keys, presets, links } = released[`./v1/${id}.json`];
  const corrections = corrected[`./corrections/${id}.ts`] ?? [];

  it('keeps its keys, defaults, presets and slots', async () => {
    const topic = await loadTopic(id);
    for (const [key, { initial, limits, length, absent, options }] of Object.entries(keys)) {
      const parameter = topic.parameters[key];
      expect(parameter?.initial, key).toEqual(initial);
      if (absent) expect(parameter.absent, key).toBe(absent);
      if (options) expect(Object.keys(parameter.options), key).toEqual(expect.arrayContaining(options));
      for (const [was, now] of [
        [limits, parameter.limits],
        [length, parameter.length],
      ]) {
        if (was) expect(now[0] <= was[0] && now[1] >= was[1], `the range of ${key}`).toBe(true);
      }
    }
    const byId = Object.fromEntries(topic.presets.map((preset) => [preset.id, preset.values]));
    for (const [preset, values] of Object.entries(presets)) expect(byId[preset], preset).toEqual(values);
    for (const [slot, kind] of Object.entries(slots)) expect(topic.data[slot].kind, slot).toBe(kind);
  });

  it.each(Object.entries(links))('prints %s', async (link, { refused, figures, tables, readouts }) => {
    const { topic, scenario, problems } = await openLink(link);
    expect(problems).toEqual([]);
    if (refused) return;
    const result = await computeAll(topic, scenario.values, {}, workers);
    expect(result.refusal).toBeUndefined();
    expect(result.figures.map((part) => part.id)).toEqual(expect.arrayContaining(figures));
    expect(result.tables.map((part) => part.id)).toEqual(expect.arrayContaining(tables));
    const right = Object.assign({}, ...corrections.filter((one) => one.links.test(link)).map((one) => one.readouts));
    for (const [key, was] of Object.entries(readouts)) {
      const value = result.readouts.find((readout) => readout.id === key)?.value;
      expect(value, key).toBeTypeOf('number');
      const wanted = right[key] ?? was;
      if (typeof wanted === 'function') wanted(value, was);
      else {
        const allowed = (topic.group === 'Estimation' ? FITTED : EXACT) * Math.abs(wanted) + 1e-12;
        expect.soft(Math.abs(value - wanted), `${key}: ${value} against ${wanted}`).toBeLessThanOrEqual(allowed);
      }
    }
  });
});
