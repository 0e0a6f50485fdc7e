import { memo, useRef, type ReactElement, type Ref } from 'react';
import type { Cell, Table } from '../../topics/kit/result';
import { formatNumber, formatValue, unbroken, UNITS } from '../../topics/kit/units';
import { useOnScreen } from '../charts/useOnScreen';
import './table.css';

type Column = Table['columns'][number];

function cellText(cell: Cell, { unit = 'number', decimals }: Column): string {
  if (typeof cell === 'string') return unbroken(cell);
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

export interface Order {
  column: number;
  falling: boolean;
}

interface Props {
  table: Table;
  order?: Order;
  /** Makes each heading a button. */
  onSort?: (column: number) => void;
}

/** A longer cell is a sentence, and keeps a width that can be read. */
const PROSE_CHARACTERS = 40;
/** A longer table scrolls within its card. */
const MOST_ROWS = 32;
/** Pixels at the edge of a row that hold no digit. */
const ROW_MARGIN = 10;

const Grid = memo(
  function Grid({
    table,
    order,
    onSort,
    body,
  }: Props & { frozen: boolean; body: Ref<HTMLTableSectionElement> }): ReactElement {
    const { columns, rows, shaded, marked } = table;
    const wordy = columns.map((_, i) => i === 0 || rows.every((row) => typeof row[i] === 'string'));
    return (
      <table>
        <thead>
          <tr>
            {columns.map(({ label, unit }, i) => {
              const heading = (
                <>
                  {label} {unit && UNITS[unit].suffix && <span className="unit">({UNITS[unit].suffix})</span>}
                </>
              );
              const sort = order?.column === i ? (order.falling ? 'descending' : 'ascending') : undefined;
              return (
                <th key={i} scope="col" data-words={wordy[i]} aria-sort={sort}>
                  {onSort ? <button onClick={() => onSort(i)}>{heading}</button> : heading}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row} data-marked={row === marked}>
              <th scope="row" data-words>
                {cellText(heading, columns[0])}
              </th>
              {cells.map((cell, i) => (
                <td
                  key={i}
                  data-words={wordy[i + 1]}
                  data-date={typeof cell === 'string' && /^\d{4}-\d\d-\d\d$/.test(cell)}
                  data-prose={typeof cell === 'string' && cell.length > PROSE_CHARACTERS}
                  style={shaded ? tint(cell, i === row) : undefined}
                >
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

/** While `steady`, a table whose rows are out of view is not kept up to date. */
export function TableView({ steady = false, ...props }: Props & { steady?: boolean }): ReactElement {
  const body = useRef<HTMLTableSectionElement>(null);
  const onScreen = useOnScreen(body, ROW_MARGIN);
  return (
    <div
      className="table"
      tabIndex={0}
      role="group"
      aria-label={props.table.title}
      data-long={props.table.rows.length > MOST_ROWS}
    >
      <Grid {...props} body={body} frozen={steady && !onScreen} />
    </div>
  );
}
