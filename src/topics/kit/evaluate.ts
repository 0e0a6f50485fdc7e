// Runs a topic. The page, the command and the tests all come through here, so they get the same numbers.
import type { DataSets } from '../../data/types';
import { streaming, type Workers } from './job';
import type { Values } from './parameters';
import type { PartialResult, Result } from './result';
import { withSamples, type Definition } from './topic';

export function complete(part: PartialResult): Result {
  return { readouts: [], figures: [], tables: [], warnings: [], actions: [], ...part };
}

/** Tested by name, which is all that survives the trip from a worker. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'InputError';
}

/** An InputError becomes a refusal. Anything else is a fault, and is thrown on. */
export function refusalFor(error: unknown): Result {
  if (isInputError(error)) return { ...complete({}), refusal: error.message };
  throw error;
}

/** The quick part of the result. `own` holds the user's data only. */
export function computeQuick(topic: Definition, values: Values, own: DataSets = {}): Result {
  try {
    return complete(topic.compute(values, withSamples(topic, values, own)));
  } catch (error) {
    return refusalFor(error);
  }
}

export function hasJob(topic: Definition, values: Values, own: DataSets): boolean {
  return topic.job !== undefined && (topic.job.when?.(values, withSamples(topic, values, own)) ?? true);
}

function overlay<T extends { id: string }>(base: T[], over: T[] = []): T[] {
  const replaced = base.map((item) => over.find(({ id }) => id === item.id) ?? item);
  return [...replaced, ...over.filter(({ id }) => !base.some((item) => item.id === id))];
}

/** The quick result with the job's parts in their places. */
export function combine(quick: Result, slow: PartialResult): Result {
  return {
    readouts: overlay(quick.readouts, slow.readouts),
    figures: overlay(quick.figures, slow.figures),
    tables: overlay(quick.tables, slow.tables),
    warnings: [...quick.warnings, ...(slow.warnings ?? [])],
    actions: [...quick.actions, ...(slow.actions ?? [])],
  };
}

/** Tasks on this thread, one after another. Inputs are copied as they would be for a worker. */
export const inlineWorkers: Workers = streaming(
  async (task, input, hear) => task(structuredClone(input), hear ?? (() => undefined)),
  1,
);

/** The whole result, with the job run to its end. */
export async function computeAll(
  topic: Definition,
  values: Values,
  own: DataSets = {},
  workers: Workers = inlineWorkers,
): Promise<Result> {
  const quick = computeQuick(topic, values, own);
  if (quick.refusal || !topic.job || !hasJob(topic, values, own)) return quick;
  try {
    const data = withSamples(topic, values, own);
    const outcome = await topic.job.run(values, data, { ...workers, report: () => undefined });
    return combine(quick, topic.job.present(outcome, values, data));
  } catch (error) {
    return refusalFor(error);
  }
}
