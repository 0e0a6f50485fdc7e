import { memo, useRef, type ReactElement } from 'react';
import type { Cell, Table } from '../../topics/kit/result';
import { formatNumber, formatValue, UNITS } from '../../topics/kit/units';
import { useBox } from '../charts/useBox';

type Column = Table['columns'][number];

function cellText(cell: Cell, { unit = 'number', decimals }: Column): string {
  if (typeof cell === 'string') return cell;
  if (cell === null || typeof cell === 'number') return formatNumber(cell, unit, decimals);
  return formatValue(cell.value, cell.unit, cell.decimals);
}

/** The square root lets small probabilities show. A negative one is flagged, unless it is a generator's diagonal. */
function tint(cell: Cell, diagonal: boolean): { background: string } | undefined {
  if (typeof cell !== 'number') return undefined;
  if (cell < -1e-12) return diagonal ? undefined : { background: 'var(--error-soft)' };
  return {
    background: `color-mix(in srgb, var(--accent) ${Math.round(36 * Math.sqrt(Math.min(1, Math.abs(cell))))}%, transparent)`,
  };
}

const Grid = memo(
  function Grid({ table }: { table: Table; frozen: boolean }): ReactElement {
    const { columns, rows, shaded } = table;
    const wordy = columns.map((_, i) => i === 0 || rows.every((row) => typeof row[i] === 'string'));
    return (
      <table>
        <thead>
          <tr>
            {columns.map(({ label, unit }, i) => (
              <th key={i} scope="col" data-words={wordy[i]}>
                {label} {unit && <span className="unit">{UNITS[unit].suffix}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row}>
              <th scope="row" data-words>
                {cellText(heading, columns[0])}
              </th>
              {cells.map((cell, i) => (
                <td key={i} data-words={wordy[i + 1]} style={shaded ? tint(cell, i === row) : undefined}>
                  {cellText(cell, columns[i + 1])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    );
  },
  (previous, next) => next.frozen || (previous.table === next.table && !previous.frozen),
);

/** While `steady`, a table out of view is not kept up to date. */
export function TableView({ table, steady = false }: { table: Table; steady?: boolean }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const { onScreen } = useBox(frame);
  return (
    <div ref={frame} className="table" tabIndex={0} role="group" aria-label={table.title}>
      <Grid table={table} frozen={steady && !onScreen} />
    </div>
  );
}
