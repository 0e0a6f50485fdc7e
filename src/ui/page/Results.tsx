import type { ReactElement } from 'react';
import { followAction } from '../../scenario/address';
import type { Figure, Warning } from '../../topics/kit/result';
import { DiagramView } from '../charts/DiagramView';
import { Plot } from '../charts/Plot';
import { useScenario, useShown } from '../state';
import { Icon } from '../text/Icon';
import { Notice } from '../text/Notice';
import { Card, Warnings } from './Card';
import { JobNotice } from './JobBar';
import { Readouts } from './Readouts';
import { TableView } from './TableView';
import './results.css';

export function FigureView({ figure, steady }: { figure: Figure; steady: boolean }): ReactElement {
  if (figure.kind === 'awaited') return <div className="plot awaited">No result yet</div>;
  return figure.kind === 'diagram' ? <DiagramView figure={figure} /> : <Plot figure={figure} steady={steady} />;
}

/** Everything that the topic computed. */
export function Results(): ReactElement {
  const { result, stale, refusal } = useShown((shown) => shown);
  const steady = useScenario(({ dragging }) => dragging);
  const { readouts, figures, tables, actions } = result;
  const warnings = refusal === undefined ? result.warnings : [];
  const placed = new Set([...figures, ...tables].map(({ id }) => id));
  const beside = (id?: string): Warning[] =>
    warnings.filter(({ about }) => about?.find((part) => placed.has(part)) === id);
  const minor = readouts.filter((readout) => readout.minor);
  return (
    <>
      {refusal !== undefined && (
        <Notice tone="error">
          {refusal} {stale.size > 0 && 'The faded results are for the last inputs that worked.'}
        </Notice>
      )}
      <JobNotice />
      <Readouts readouts={readouts.filter((readout) => !readout.minor)} stale={stale} />
      <Warnings warnings={beside(undefined)} />
      {actions.length > 0 && refusal === undefined && (
        <div className="actions">
          {actions.map((action) => (
            <button key={action.label} className="button" onClick={() => void followAction(action)}>
              {action.label} <Icon name="right" />
            </button>
          ))}
        </div>
      )}
      <div className="parts">
        {figures.map((figure) => (
          <Card key={figure.id} part={figure} stale={stale.has(figure.id)} warnings={beside(figure.id)}>
            <FigureView figure={figure} steady={steady} />
          </Card>
        ))}
        {tables.map((table) => (
          <Card key={table.id} part={table} stale={stale.has(table.id)} warnings={beside(table.id)}>
            <TableView table={table} steady={steady} />
          </Card>
        ))}
      </div>
      {minor.length > 0 && (
        <div className="minor">
          <Readouts readouts={minor} stale={stale} />
        </div>
      )}
    </>
  );
}
