// What sits above every page: the lesson being played or built, notices about data, and the dialogs.
import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { redo, undo } from '../../scenario/undo';
import { useScenario } from '../state';
import { Boundary } from '../text/Boundary';
import { OwnDataOffer, UnkeptData } from './DataNotices';
import { allowDrop, catchDrop } from './incomingFiles';
import { dialogIsOpen, isTyping } from './keys';
import { usePanels } from './panels';
import './share.css';

const LessonBar = lazy(async () => ({ default: (await import('../lessons/LessonBar')).LessonBar }));
const BuilderBar = lazy(async () => ({ default: (await import('../lessons/BuilderBar')).BuilderBar }));
const Dialogs = lazy(async () => ({ default: (await import('./Dialogs')).Dialogs }));

function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event) || dialogIsOpen()) return;
  const key = event.key.toLowerCase();
  if (key !== 'z' && !(key === 'y' && event.ctrlKey)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function Later({ name, children }: { name: string; children: ReactElement }): ReactElement {
  return (
    <Boundary name={name}>
      <Suspense>{children}</Suspense>
    </Boundary>
  );
}

export function Keeping(): ReactElement {
  const lesson = useScenario(({ page }) => page?.scenario.view.lesson);
  const { panel, building } = usePanels();
  useEffect(() => {
    const control = new AbortController();
    const { signal } = control;
    addEventListener('keydown', undoByKey, { signal });
    addEventListener('dragover', allowDrop, { signal });
    addEventListener('drop', catchDrop, { signal, capture: true });
    return () => control.abort();
  }, []);
  return (
    <>
      {lesson !== undefined && (
        <Later name="The lesson">
          <LessonBar key={lesson} lessonKey={lesson} />
        </Later>
      )}
      {building && lesson === undefined && (
        <Later name="The lesson builder">
          <BuilderBar />
        </Later>
      )}
      <div className="data-notices">
        <UnkeptData />
        <OwnDataOffer />
      </div>
      {panel && (
        <Later name="The dialog">
          <Dialogs panel={panel} />
        </Later>
      )}
    </>
  );
}
