import { useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { isShown } from '../../topics/kit/parameters';
import { isTabs } from '../../tools/span';
import type { Topic } from '../../topics/kit/topic';
import { useStage } from '../present/useStage';
import { useScenario } from '../state';
import { Icon } from '../text/Icon';
import { Tex } from '../text/Tex';
import { Control } from './Control';
import './panel.css';
import './sheet.css';

function Formula({ topic }: { topic: Topic }): ReactElement {
  const lines = useScenario(
    useShallow(({ page }) => (page?.topic === topic ? topic.formula(page.scenario.values) : [])),
  );
  return (
    <div className="formula">
      {lines.map((tex) => (
        <Tex key={tex} tex={tex} display />
      ))}
    </div>
  );
}

/** A column beside the charts; on a phone, a sheet under them, so that a chart stays in view while a slider moves. */
export function ControlPanel({ topic }: { topic: Topic }): ReactElement | null {
  const { mode, sliders } = useStage();
  const [lowered, setLowered] = useState(false);
  const shown = useScenario(
    useShallow(({ page }) =>
      Object.entries(page?.topic === topic ? topic.parameters : {})
        .filter(([, parameter]) => !isTabs(parameter))
        .filter(([key, { group }]) => !mode || (sliders?.includes(key) ?? group === undefined))
        .filter(([, parameter]) => isShown(parameter, page?.scenario.values ?? {}))
        .map(([key]) => key),
    ),
  );
  if (mode && shown.length === 0) return null;
  const foldOf = (key: string): string | undefined => (mode ? undefined : topic.parameters[key].group);
  const groups = new Set(shown.flatMap((key) => foldOf(key) ?? []));
  const controls = (group?: string): ReactElement[] =>
    shown
      .filter((key) => foldOf(key) === group)
      .map((key) => <Control key={key} name={key} parameter={topic.parameters[key]} />);
  return (
    <section className="controls card" aria-label="Parameters" data-lowered={lowered}>
      <button className="sheet-handle" aria-expanded={!lowered} onClick={() => setLowered(!lowered)}>
        Parameters <Icon name="down" />
      </button>
      <div className="control-list">
        {mode !== 'embed' && <Formula topic={topic} />}
        {controls()}
        {[...groups].map((group) => (
          <details key={group}>
            <summary>
              <Icon name="right" /> {group}
            </summary>
            {controls(group)}
          </details>
        ))}
      </div>
    </section>
  );
}
