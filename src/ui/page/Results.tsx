import { lazy, memo, type ReactElement } from 'react';
import { followAction } from '../../scenario/address';
import { READOUTS } from '../../scenario/stage';
import { comparisonTable } from '../../tools/comparison';
import type { Warning } from '../../topics/kit/result';
import type { Topic } from '../../topics/kit/topic';
import { usePinned } from '../compare/pinned';
import { partsOnStage } from '../present/shownParts';
import { useStage } from '../present/useStage';
import { useScenario, useShown } from '../state';
import { Deferred } from '../text/Deferred';
import { Icon } from '../text/Icon';
import { Notice } from '../text/Notice';
import { FigureCard, TableCard, Warnings } from './Card';
import { JobNotice } from './JobBar';
import { Readouts } from './Readouts';
import './results.css';

const TOOLS = {
  pin: lazy(() => import('../compare/PinList')),
  sweep: lazy(() => import('../study/SweepTool')),
  solve: lazy(() => import('../study/SolveTool')),
};

/** A tool is loaded, and does work, only while the link has its key. */
const Tool = memo(function Tool({ topic, name }: { topic: Topic; name: keyof typeof TOOLS }): ReactElement | null {
  const text = useScenario(({ page }) => (page?.topic === topic ? page.scenario.view[name] : undefined));
  if (text === undefined) return null;
  const Panel = TOOLS[name];
  return (
    <Deferred name={`The ${name} tool`}>
      <Panel topic={topic} text={text} />
    </Deferred>
  );
});

/** Everything that the topic computed, or in a hall or an iframe, the chosen parts of it. */
export function Results({ topic }: { topic: Topic }): ReactElement {
  const { result, stale, refusal } = useShown((shown) => shown);
  const view = useScenario(({ page }) => page?.scenario.view);
  const { mode, charts, locks } = useStage();
  const pins = usePinned();
  const chosen = mode && partsOnStage(charts, result, view ?? {});
  const onShow = ({ id }: { id: string }): boolean => !chosen || chosen.includes(id);
  const [figures, tables] = [result.figures.filter(onShow), result.tables.filter(onShow)];
  const { readouts, actions } = result;
  const placed = new Set([...figures, ...tables].map(({ id }) => id));
  // A warning outlives its chart, since the model is as far out of its valid region. A remark does not.
  const warnings = result.warnings.filter(
    ({ mild, about }) => refusal === undefined && (!mode || !mild || (about?.some((id) => placed.has(id)) ?? true)),
  );
  const beside = (id?: string): Warning[] =>
    warnings.filter(({ about }) => about?.find((part) => placed.has(part)) === id);
  const minor = readouts.filter((readout) => readout.minor);
  const current = readouts.filter(({ id }) => !stale.has(id));
  return (
    <>
      {refusal !== undefined && (
        <Notice tone="error">
          {refusal} {stale.size > 0 && 'The faded results are for the last inputs that worked.'}
        </Notice>
      )}
      <JobNotice />
      {onShow({ id: READOUTS }) && (
        <Readouts readouts={readouts.filter((readout) => !readout.minor)} stale={stale} pins={pins} />
      )}
      <Tool topic={topic} name="pin" />
      <Warnings warnings={beside(undefined)} />
      {actions.length > 0 && refusal === undefined && !mode && (
        <div className="actions">
          {actions.map((action) => (
            <button key={action.label} className="button" onClick={() => void followAction(action)}>
              {action.label} <Icon name="right" />
            </button>
          ))}
        </div>
      )}
      <div className="parts">
        <Tool topic={topic} name="solve" />
        <Tool topic={topic} name="sweep" />
        {figures.map((figure) => (
          <FigureCard
            key={figure.id}
            figure={figure}
            pins={pins}
            locks={locks}
            stale={stale.has(figure.id)}
            warnings={beside(figure.id)}
          />
        ))}
        {tables.map((table) => (
          <TableCard key={table.id} table={table} stale={stale.has(table.id)} warnings={beside(table.id)} />
        ))}
        {pins.length > 0 && current.length > 0 && !mode && (
          <TableCard table={comparisonTable(current, pins)} stale={false} warnings={[]} />
        )}
      </div>
      {minor.length > 0 && !mode && (
        <div className="minor">
          <Readouts readouts={minor} stale={stale} pins={pins} label="More figures" />
        </div>
      )}
    </>
  );
}
