// What a sweep and the solver share: their setting, and how they name and qualify what they found.
import { InputError } from '../numerics/errors';
import type { Values } from '../topics/kit/parameters';
import { quoted } from '../topics/kit/parameterText';
import type { Probe, Prober } from './probe';
import type { Axis, Readout, Warning } from '../topics/kit/result';
import type { Definition } from '../topics/kit/topic';

export interface Study {
  topic: Definition;
  values: Values;
  probe: Prober;
  /** Says how many points the study expects to probe in all. */
  expect(points: number): void;
}

/** The part at the values on screen, which tells whether it exists and whether it is slow. */
export async function baseline({ probe, values }: Study, id: string, kind: 'readout' | 'chart'): Promise<Probe> {
  const [found] = await probe([values]);
  if (found[kind]) return found;
  throw new InputError(found.refusal ?? `This page shows no ${kind} ${quoted(id)} at these settings.`);
}

/** A label may quote the parameter being moved, as “5-year spread” does. Only the words that stay true are kept. */
export function commonLabel(labels: string[]): string {
  const [first, ...rest] = labels.map((label) => label.split(/\s/));
  const words = first.map((word) => (rest.every((other) => other.includes(word)) ? word : '…'));
  if (!words.includes('…')) return labels[0];
  const text = words
    .join(' ')
    .replace(/…( …)+/g, '…')
    .replace(/^… ?/, '');
  return text === '' ? 'Value' : text[0].toUpperCase() + text.slice(1);
}

/** With the measure, where the readout's note names the same one throughout. */
export function readoutAxis(probes: Probe[]): Axis {
  const readouts = probes.flatMap(({ readout }): Readout[] => (readout ? [readout] : []));
  const label = commonLabel(readouts.map((readout) => readout.label));
  const measures = new Set(readouts.map(({ note }) => note?.match(/real-world|risk-neutral/i)?.[0]));
  const [measure] = measures;
  const named = measures.size === 1 && measure && !label.toLowerCase().includes(measure.toLowerCase());
  return { label: named ? `${label}, ${measure}` : label, unit: readouts[0].unit };
}

export function isSimulated(probes: Probe[]): boolean {
  return probes.some(({ readout, chart }) => readout?.simulated || chart?.simulated);
}

/** Says where the model refused or warned. `missing` picks out the probes that could not be drawn. */
export function caveats(probes: Probe[], missing: (probe: Probe) => boolean): Warning[] {
  const share = (some: Probe[]): string => `${some.length} of the ${probes.length} settings tried`;
  const blank = probes.filter(missing);
  const warned = probes.filter((probe) => !missing(probe) && probe.warning !== undefined);
  const reason = blank.map(({ refusal, warning }) => refusal ?? warning).find(Boolean);
  return [
    ...(blank.length > 0 ? [{ text: `Left blank at ${share(blank)}.${reason ? ` The first: ${reason}` : ''}` }] : []),
    ...(warned.length > 0
      ? [{ text: `The model warns at ${share(warned)}. The first: ${warned[0].warning}`, mild: true }]
      : []),
  ];
}
