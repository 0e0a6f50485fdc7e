import type { DataSets } from '../data/types';
import { computeQuick } from '../topics/kit/evaluate';
import type { Values } from '../topics/kit/parameters';
import type { Readout } from '../topics/kit/result';
import { spaced, type Span } from './span';
import type { Definition } from '../topics/kit/topic';

/** The first readout that the span's parameter moves without being a mere copy of it; or one that it may move, through the job. */
export function movedReadout(
  topic: Definition,
  { values, data }: { values: Values; data: DataSets },
  readouts: Readout[],
  span: Span | undefined,
): Readout | undefined {
  if (!span?.bounds) return readouts.at(0);
  const tried = spaced(topic.parameters[span.key], span.bounds, 8).at(3) ?? span.bounds[0];
  const moved = computeQuick(topic, { ...values, [span.key]: tried }, data).readouts;
  const apart = (first: number, second: number): boolean => Math.abs(first - second) > 1e-9 * Math.abs(first);
  const responds = ({ id, value }: Readout): boolean => {
    const other = moved.find((readout) => readout.id === id)?.value ?? null;
    return value !== null && other !== null && apart(value, other) && apart(tried, other);
  };
  const awaited = ({ id }: Readout): boolean => moved.some((readout) => readout.id === id && readout.value === null);
  return readouts.find(responds) ?? readouts.find(awaited) ?? readouts.at(0);
}
