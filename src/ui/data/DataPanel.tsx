// The one way in for every topic's data: a line for each slot that the tab takes.
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { missingEntries } from '../../scenario/link/dataKey';
import type { Page } from '../../scenario/store/store';
import { inUse, switchesToUse } from '../../topics/kit/slots';
import type { Topic } from '../../topics/kit/topic';
import { useRestedScenario } from '../state';
import { Boundary } from '../text/Boundary';
import { Icon } from '../text/Icon';
import { FileButton } from './FileButton';
import { dropImport, importInto, useImports } from './imports';
import { Invitations } from './Invitations';
import { SlotLine } from './SlotLine';
import { useIncoming } from './useIncoming';
import './data.css';

const Refusal = lazy(async () => ({ default: (await import('./Refusal')).Refusal }));
const PasteBox = lazy(async () => ({ default: (await import('./PasteBox')).PasteBox }));

/** The slots that have a line, and those that share the line of invitations. */
function linesFor({ topic, scenario }: Page): string[][] {
  const { data = {}, views, viewKey } = topic;
  const { values } = scenario;
  const awaited = missingEntries(scenario).map(({ slot }) => slot);
  const used = Object.keys(data).filter((key) => inUse(data[key], values));
  const filled = used.filter((key) => key in scenario.data || awaited.includes(key) || data[key].sample(values));
  // A slot that is switched off is not worth a line of its own beside others.
  if (filled.length > 0 && filled.length === used.length) return [filled, []];
  const isOnTab = (key: string): boolean =>
    Object.keys(views).length < 2 || !(viewKey in (switchesToUse(topic, key, values) ?? { [viewKey]: '' }));
  return [filled, Object.keys(data).filter((key) => !filled.includes(key) && isOnTab(key))];
}

export function DataPanel({ topic }: { topic: Topic }): ReactElement | null {
  const over = useIncoming();
  const [pasting, setPasting] = useState(false);
  const { reading, refused } = useImports((state) => state);
  const lines = useRestedScenario(({ page }) => JSON.stringify(page?.topic === topic ? linesFor(page) : [[], []]));
  const [filled, invited] = JSON.parse(lines) as string[][];
  const slots = topic.data ?? {};
  const names = [...filled, ...invited];
  const refusal = refused && (
    <Boundary name="The message">
      <Suspense>
        <Refusal topic={topic} {...refused} />
      </Suspense>
    </Boundary>
  );
  const hint = over !== undefined && Object.keys(slots).length > 0 && (
    <div className="drop-hint">
      <p>{over ? `Drop to load as: ${slots[over].label}` : 'Drop anywhere to load. Files stay on this computer.'}</p>
    </div>
  );
  if (names.length === 0)
    return (
      <>
        {refusal && (
          <section className="data-panel card" aria-label="Data">
            {refusal}
          </section>
        )}
        {hint}
      </>
    );
  return (
    <section className="data-panel card" aria-label="Data">
      <div className="data-ways">
        <FileButton label="Load files" onFiles={(files) => importInto(undefined, files)} />
        <button className="button small" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
          <Icon name="table" /> <span>Paste</span>
        </button>
      </div>
      <div className="data-slots">
        {filled.map((name) => (
          <SlotLine key={name} topic={topic} name={name} slot={slots[name]} targeted={over === name} />
        ))}
        {invited.length > 0 && <Invitations topic={topic} names={invited} over={over} />}
      </div>
      {pasting && (
        <Boundary name="The box for pasting">
          <Suspense>
            <PasteBox kind={slots[names[0]].kind} onDone={() => setPasting(false)} />
          </Suspense>
        </Boundary>
      )}
      {reading && (
        <p className="data-reading card" role="status">
          Reading…
          <button className="button small" onClick={dropImport}>
            Cancel
          </button>
        </p>
      )}
      {refusal}
      {hint}
    </section>
  );
}
