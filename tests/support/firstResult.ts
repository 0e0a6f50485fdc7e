import { expect } from 'vitest';
import { combine, computeQuick, jobOf, presentOutcome, refusalFor } from '../../src/topics/kit/evaluate';
import { streaming } from '../../src/topics/kit/job';
import { withSamples } from '../../src/topics/kit/topic';
import { sharedWorkers } from './memoWorkers';

/** Runs a job to its end or to its first partial outcome, which is what the page would show first. */
export async function firstResult(topic, values) {
  const quick = computeQuick(topic, values);
  const job = !quick.refusal && jobOf(topic, values);
  if (!job) return quick;
  const data = withSamples(topic, values, {});
  let first;
  const enough = new Error('enough');
  const workers = streaming(async (task, input, hear) => {
    expect(Object.values(job.tasks)).toContain(task);
    if (first) throw enough;
    return sharedWorkers.call(task, input, hear);
  }, 1);
  const report = (_, partial) => void (first ??= partial === undefined ? undefined : { partial });
  try {
    const outcome = await job.run(values, data, { ...workers, report }).catch((error) => {
      if (error !== enough) throw error;
      return first.partial;
    });
    const whole = combine(quick, presentOutcome(topic, outcome, values));
    // Sweeps skip the job for a readout that `compute` gave, so the job must leave it alone.
    for (const { id, value } of quick.readouts) {
      if (value !== null) expect(whole.readouts.find((readout) => readout.id === id).value, id).toBe(value);
    }
    return whole;
  } catch (error) {
    return refusalFor(error);
  }
}
