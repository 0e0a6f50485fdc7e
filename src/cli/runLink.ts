import type { DataSets } from '../data/types';
import { openLink } from '../scenario/link';
import { computeAll } from '../topics/kit/evaluate';
import { withGapsExplained } from '../topics/kit/finite';
import type { Values } from '../topics/kit/parameters';
import type { Readout } from '../topics/kit/result';
import type { Topic } from '../topics/kit/topic';

function numbersOf(
  readouts: Readout[],
  pick: (readout: Readout) => number | null | undefined,
): Record<string, unknown> {
  return Object.fromEntries(
    readouts.filter((readout) => Number.isFinite(pick(readout))).map((readout) => [readout.id, pick(readout)]),
  );
}

/** The result as JSON. Unlike the page, a script cannot see a notice, so any fault in the link is an error. */
export async function runLink(
  link: string,
  loadFiles?: (topic: Topic, values: Values) => Promise<DataSets>,
): Promise<string> {
  const { topic, scenario, problems } = await openLink(link);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  const result = await computeAll(topic, scenario.values, {
    ...scenario.data,
    ...(await loadFiles?.(topic, scenario.values)),
  });
  if (result.refusal !== undefined) throw new Error(result.refusal);
  const { readouts, figures, tables, warnings } = withGapsExplained(result);
  const output = {
    readouts: numbersOf(readouts, ({ value }) => value),
    standardErrors: numbersOf(readouts, ({ standardError }) => standardError),
    simulated: readouts.filter(({ simulated }) => simulated).map(({ id }) => id),
    figures: figures.filter(({ kind }) => kind !== 'awaited'),
    tables,
    warnings: warnings.map(({ text }) => text),
  };
  return `${JSON.stringify(output)}\n`;
}
