// Readouts beside those of the pinned scenarios.
import { twinReadout, type Pinned } from './ghosts';
import type { Cell, Readout, Table } from '../topics/kit/result';
import { formatNumber, withSuffix, type Unit } from '../topics/kit/units';

/** The id of the table against the pins. */
export const COMPARISON = 'comparison';

export interface Difference {
  /** Now less pinned. */
  value: number;
  unit: Unit;
}

export function differenceFrom(readout: Readout, pinned: Pinned): Difference | undefined {
  const twin = twinReadout(readout, pinned);
  if (!twin || readout.value === null || !Number.isFinite(readout.value)) return undefined;
  const value = readout.value - twin.value;
  const rounding = Math.abs(value) <= 1e-13 * Math.abs(twin.value);
  return { value: rounding ? 0 : value, unit: readout.unit === 'date' ? 'years' : readout.unit };
}

/** Signed. A difference of percentages is in points, lest it be read as a relative change. */
export function describeDifference({ value, unit }: Difference): string {
  if (value === 0) return 'no change';
  const text = `${value > 0 ? '+' : ''}${formatNumber(value, unit)}`;
  return unit === 'percent' ? `${text}\u00a0pp` : withSuffix(text, unit);
}

export function comparisonTable(readouts: Readout[], pins: readonly Pinned[]): Table {
  const twins = readouts.flatMap((readout) =>
    pins.map((pinned) => ({ readout, pinned, twin: twinReadout(readout, pinned) })),
  );
  const renamed = twins.flatMap(({ readout, pinned, twin }) =>
    twin && twin.label !== readout.label ? [`For ${pinned.name}, “${readout.label}” is “${twin.label}”.`] : [],
  );
  return {
    id: COMPARISON,
    title: 'Against the pins',
    caption: ['Each change is the value now minus the pin’s; for a percentage, in points.', ...renamed].join(' '),
    wide: pins.length > 1,
    simulated: twins.some(({ readout, twin }) => readout.simulated || twin?.simulated),
    columns: [
      { label: 'Figure' },
      { label: 'Now' },
      ...pins.flatMap(({ name }) => [{ label: name }, { label: `Change from ${name}` }]),
    ],
    rows: readouts.map((readout): Cell[] => {
      const { label, value, unit, decimals } = readout;
      return [
        readout.simulated ? `${label}, simulated` : label,
        { value, unit, decimals },
        ...pins.flatMap((pinned) => [
          { value: twinReadout(readout, pinned)?.value ?? null, unit, decimals },
          differenceFrom(readout, pinned) ?? null,
        ]),
      ];
    }),
  };
}
