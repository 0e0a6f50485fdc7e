import { memo, useMemo, useState, type ReactElement } from 'react';
import { figureTable } from '../../tools/figureTable';
import type { Awaited, Figure } from '../../topics/kit/result';
import { summarise } from '../../tools/summary';
import { TableView } from './TableView';

/** More would make the page slow to scroll. */
const MOST_CELLS = 4000;

type Drawn = Exclude<Figure, Awaited>;

const Numbers = memo(function Numbers({ figure }: { figure: Drawn }): ReactElement {
  const table = useMemo(() => figureTable(figure), [figure]);
  const [start, setStart] = useState(0);
  const size = Math.ceil(MOST_CELLS / table.columns.length);
  const total = table.rows.length;
  const first = start < total ? start : 0;
  const last = Math.min(total, first + size);
  return (
    <>
      <p className="summary" tabIndex={0}>
        {summarise(figure)}
      </p>
      <TableView table={{ ...table, rows: table.rows.slice(first, last) }} />
      {total > size && (
        <p className="muted">
          Rows {first + 1} to {last} of {total}.{' '}
          <button className="button small" onClick={() => setStart(last)}>
            {last < total ? 'Next rows' : 'First rows'}
          </button>
        </p>
      )}
    </>
  );
});

/** A figure in words and numbers. During a drag it fades and waits for the release. */
export default function FigureNumbers({ figure, steady }: { figure: Drawn; steady: boolean }): ReactElement {
  const [rested, setRested] = useState(figure);
  if (!steady && rested !== figure) setRested(figure);
  return (
    <div className="numbers" data-stale={rested !== figure}>
      <Numbers figure={rested} />
    </div>
  );
}
