// A fit as a job: its starts spread over the workers, with live progress.
import { bestOf, requireDefined, type Fit, type FitNote } from '../../../estimation/fit';
import { isFixed, type Problem } from '../../../estimation/problem';
import { indices } from '../../../numerics/arrays';
import { InputError } from '../../../numerics/errors';
import type { Progress, Task, Workers } from '../../kit/job';
import { formatNumber } from '../../kit/units';

/** Starts under way at once. */
const LANES = 4;
/** A search of this many steps counts as half done. */
const TYPICAL_STEPS = 40;

export interface Search<Input, Output> {
  /** Fits from one start, passing its second argument to `fitFrom` as `notify`. */
  task: Task<Input, Output, FitNote>;
  /** One for each start. */
  inputs: readonly Input[];
  /** Called as the searches move and, with the best so far, as each ends. */
  report(progress: Progress, best?: Output): void;
  /** For a job of several stages: this one's name, and the part of the whole job that it spans. */
  stage?: { name: string; from: number; to: number };
}

export function requireEnoughData({ panel, unknowns }: Problem): void {
  const free = unknowns.filter((unknown) => !isFixed(unknown)).length;
  if (panel.observed > free) return;
  throw new InputError(
    `${panel.observed} observations cannot determine ${free} parameters. Use more dates, or fix some.`,
  );
}

/** The best of the starts, which does not depend on the order in which they finish. */
export async function searchStarts<Input, Output extends { fit: Fit }>(
  workers: Workers,
  { task, inputs, report, stage }: Search<Input, Output>,
): Promise<Output> {
  const { from = 0, to = 1 } = stage ?? {};
  const outputs: (Output | undefined)[] = inputs.map(() => undefined);
  const shares = inputs.map(() => 0);
  const finished = (): Output[] => outputs.filter((output) => output !== undefined);
  let [next, highest] = [0, -Infinity];
  const progress = (start: number, share: number, score: number): Progress => {
    shares[start] = Math.max(shares[start], share);
    highest = Math.max(highest, score);
    const done = shares.reduce((total, part) => total + part) / inputs.length;
    const text = `${finished().length} of ${inputs.length} starts, best ${formatNumber(highest, 'number', 1)}`;
    return { done: from + (to - from) * done, text: stage ? `${stage.name}: ${text}` : text };
  };
  const lane = async (): Promise<void> => {
    while (next < inputs.length) {
      const start = next++;
      const output = await workers.call(task, inputs[start], ({ steps, score }) => {
        if (!outputs[start]) report(progress(start, steps / (steps + TYPICAL_STEPS), score));
      });
      outputs[start] = output;
      const best = bestOf(finished());
      report(progress(start, 1, output.fit.score), best.fit.ending === 'undefined' ? undefined : best);
    }
  };
  await Promise.all(indices(LANES).map(lane));
  const best = bestOf(finished());
  requireDefined(best.fit);
  return best;
}
