// What must hold of every view: it is declared in full, and shows no control that changes nothing in it.
import { describe, expect, it } from 'vitest';
import { computeAll, computeQuick, jobKey, jobOf } from '../../src/topics/kit/evaluate';
import { streaming } from '../../src/topics/kit/job';
import { baseValues, controlsOf, foldOf, onView, withSamples } from '../../src/topics/kit/topic';
import { digest } from '../support/digest';
import { firstResult } from '../support/firstResult';
import { sharedWorkers as workers } from '../support/memoWorkers';
import { sweptTopics } from '../support/sweptTopics';

const MOST_MAIN_CONTROLS = 8;

const namesOf = (topic, parameter, values) => parameter.names?.(values, withSamples(topic, values, {}));

/** A few other values of a control, the likeliest to tell first. */
function others(topic, key, values) {
  const [parameter, value] = [topic.parameters[key], values[key]];
  if (key === 'paths') return [2 * value];
  const names = namesOf(topic, parameter, values);
  const along = ([low, high], shares) =>
    shares.map((share) => low + share * (high - low)).map((x) => (parameter.integer ? Math.round(x) : x));
  const later = (days) => new Date(Date.parse(value || '2026-03-10') + days * 864e5).toISOString().slice(0, 10);
  const tried = {
    number: () =>
      names ? names.map((_, i) => parameter.limits[0] + i).slice(0, 4) : along(parameter.slider, [0.37, 0.71, 0, 1]),
    optional: () =>
      [...(value ? [0.8 * value] : []), 0.05, 0.5, ...along(parameter.limits, [0.37])].filter(
        (x) => x >= parameter.limits[0] && x <= parameter.limits[1],
      ),
    list: () => [
      value.map((x) => 0.9 * x),
      value.slice(1),
      ...[1, 0.02].map((x) => Array.from({ length: Math.max(1, parameter.length[0]) }, (_, i) => x * (i + 1))),
    ],
    choice: () => Object.keys(parameter.options),
    toggle: () => [!value],
    month: () => ['1995-06', '2003-12', '2012-06', '2020-06'],
    date: () => [later(-40), later(100), later(-400), later(400)],
    text: () => ['', ...(names?.slice(0, 4) ?? []), ...parameter.examples],
  }[parameter.kind]();
  return tried.filter((other) => String(other) !== String(value));
}

/** Any rating, like any sample, leaves the same controls in use. */
const isRating = (key) => /rating/i.test(key);

const seen = (result) => digest({ ...result, readouts: result.readouts.filter(({ minor }) => !minor) });

/** Many changes are tried from the same values. */
function remembered(compute) {
  const known = new Map();
  return (topic, values) => {
    const key = topic.id + digest(values);
    return known.get(key) ?? known.set(key, compute(topic, values)).get(key);
  };
}

const seenAtOnce = remembered((topic, values) => seen(computeQuick(topic, values)));
const seenFirst = remembered(async (topic, values) => seen(await firstResult(topic, values)));
const seenInTheEnd = remembered(async (topic, values) => seen(await computeAll(topic, values, {}, workers)));

const STOP = new Error('The job has asked for something new');

/** What a job hands to its workers, up to and including the first input at which `stops` holds. */
async function inputsOf(topic, values, stops = () => false) {
  const inputs = [];
  const watching = streaming(async (task, input) => {
    inputs.push(task.name + digest(input, values));
    if (stops(inputs.at(-1))) throw STOP;
    return workers.call(task, input);
  }, 1);
  await computeAll(topic, values, {}, watching).catch((error) => error === STOP || Promise.reject(error));
  return inputs;
}

/** A fit takes seconds, so a control that changes what is to be fitted is taken to change the fit. */
async function asksForAnotherFit(topic, values, changed) {
  const [[first], [firstNow]] = [await inputsOf(topic, values, () => true), await inputsOf(topic, changed, () => true)];
  if (first && firstNow && first !== firstNow) return true;
  const known = new Set(await inputsOf(topic, values));
  const isNew = (input) => !known.has(input);
  return (await inputsOf(topic, changed, isNew)).some(isNew);
}

/** Looks no further into a job than it must. */
async function changes(topic, values, changed) {
  if (seenAtOnce(topic, values) !== seenAtOnce(topic, changed)) return true;
  if (!jobOf(topic, values) && !jobOf(topic, changed)) return false;
  const differs = async (seenAt) => (await seenAt(topic, values)) !== (await seenAt(topic, changed));
  if (topic.group !== 'Estimation') return (await differs(seenFirst)) || differs(seenInTheEnd);
  const refitted =
    jobKey(topic, values) !== jobKey(topic, changed) && (await asksForAnotherFit(topic, values, changed));
  return refitted || differs(seenInTheEnd);
}

/** As it stands, or once the sliders that stand at zero have moved: a jump's size is idle until there are jumps. */
async function isAlive(topic, key, values) {
  const zeros = controlsOf(topic, values).filter((other) => other !== key && values[other] === 0);
  const stirred = {
    ...values,
    ...Object.fromEntries(zeros.map((other) => [other, others(topic, other, values)[0] ?? 0])),
  };
  for (const start of zeros.length > 0 ? [values, stirred] : [values]) {
    for (const other of others(topic, key, start)) {
      if (await changes(topic, start, { ...start, [key]: other })) return true;
    }
  }
  return false;
}

describe.each(await sweptTopics())('%s', (_, topic) => {
  it('gives every parameter to some view', () => {
    const listed = Object.values(topic.views).flatMap(({ controls }) => controls);
    expect(Object.keys(topic.parameters).filter((key) => key !== topic.viewKey && !listed.includes(key))).toEqual([]);
  });

  describe.each(Object.entries(topic.views))('view %s', (id, view) => {
    const few = topic.parameters.paths ? { paths: topic.parameters.paths.limits[0] } : {};
    const start = { ...baseValues(topic), ...onView(topic, id), ...few };

    it('is fully declared', async () => {
      expect(view.question).toMatch(/\?$/);
      expect(view.guide.length).toBeGreaterThan(40);
      expect(view.keywords.length).toBeGreaterThan(0);
      expect(view.experiments.length).toBeGreaterThan(0);
      expect(view.controls).toEqual([...new Set(view.controls)]);
      const main = controlsOf(topic, start).filter((key) => !foldOf(topic, start, key));
      expect(main.length, main.join()).toBeLessThanOrEqual(MOST_MAIN_CONTROLS);
      if (!view.sweep) return;
      expect(controlsOf(topic, start)).toContain(view.sweep.key);
      const swept = async (values) => {
        const { readouts, figures } = await computeAll(topic, values, {}, workers);
        return [...readouts, ...figures].find((part) => part.id === view.sweep.of);
      };
      expect(await swept(start)).toBeDefined();
      expect(await swept({ ...start, [view.sweep.key]: others(topic, view.sweep.key, start)[0] })).not.toEqual(
        await swept(start),
      );
    });

    it('shows no control that changes nothing, under any one switch', async () => {
      const switches = controlsOf(topic, start)
        .filter((key) => ['choice', 'toggle'].includes(topic.parameters[key].kind))
        .flatMap((key) =>
          others(topic, key, start)
            .slice(0, topic.parameters[key].shapes || isRating(key) ? 1 : undefined)
            .map((value) => ({ [key]: value })),
        );
      const idle = [];
      for (const change of [{}, ...switches]) {
        const values = { ...start, ...change };
        if (computeQuick(topic, values).refusal) continue;
        const fresh = (key) =>
          topic.group !== 'Estimation' || !controlsOf(topic, start).includes(key) || !Object.keys(change)[0];
        for (const key of controlsOf(topic, values).filter((one) => !(one in change) && fresh(one))) {
          if (!(await isAlive(topic, key, values))) idle.push(`${key} at ${JSON.stringify(change)}`);
        }
      }
      expect(idle).toEqual([]);
    });
  });
});
