// A topic's data slots as places to send files, including those that its present settings hide.
import type { Target } from '../../data/route';
import type { Value, Values } from './parameters';
import type { Definition } from './topic';

export function targetsOf(topic: Definition, values: Values): Target[] {
  return Object.entries(topic.data ?? {}).map(([key, slot]) => ({
    key,
    kind: slot.kind,
    label: slot.label,
    shown: slot.when?.(values) ?? true,
  }));
}

/** The fewest switches, up to two, that bring a slot into use. */
export function switchesToUse(topic: Definition, slot: string, values: Values): Values | undefined {
  const singles = Object.entries(topic.parameters).flatMap(([key, parameter]) => {
    const options: Value[] =
      parameter.kind === 'choice' ? Object.keys(parameter.options) : parameter.kind === 'toggle' ? [true, false] : [];
    return options.map((value): Values => ({ [key]: value }));
  });
  const pairs = singles.flatMap((first) => singles.map((second) => ({ ...first, ...second })));
  return [{}, ...singles, ...pairs].find((change) => topic.data?.[slot].when?.({ ...values, ...change }) ?? true);
}
