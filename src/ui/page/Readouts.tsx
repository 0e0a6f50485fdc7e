import type { ReactElement } from 'react';
import { describeDifference, differenceFrom } from '../../tools/comparison';
import type { Pinned } from '../../tools/ghosts';
import type { Readout } from '../../topics/kit/result';
import { formatNumber, formatValue, UNITS } from '../../topics/kit/units';

function footnote({ standardError, unit, decimals, simulated, note }: Readout): string {
  const error = standardError === undefined ? undefined : `± ${formatValue(standardError, unit, decimals)}`;
  return [error, simulated && 'simulated', note].filter(Boolean).join(' · ');
}

interface Props {
  readouts: Readout[];
  stale: ReadonlySet<string>;
  pins: readonly Pinned[];
  label?: string;
}

export function Readouts({ readouts, stale, pins, label = 'Key figures' }: Props): ReactElement | null {
  if (readouts.length === 0) return null;
  return (
    <dl className="readouts card" tabIndex={0} aria-label={label}>
      {readouts.map((readout) => (
        <div key={readout.id} data-readout={readout.id} data-stale={stale.has(readout.id)}>
          <dt>{readout.label}</dt>
          <dd className="readout-value">
            {formatNumber(readout.value, readout.unit, readout.decimals)}{' '}
            {Number.isFinite(readout.value) && <span className="unit">{UNITS[readout.unit].suffix}</span>}
          </dd>
          <dd className="readout-note">{footnote(readout)}</dd>
          {pins.map((pinned) => {
            const difference = stale.has(readout.id) ? undefined : differenceFrom(readout, pinned);
            return (
              <dd key={pinned.index} className="readout-change">
                <strong>{difference ? describeDifference(difference) : '—'}</strong> vs {pinned.name}
              </dd>
            );
          })}
        </div>
      ))}
    </dl>
  );
}
