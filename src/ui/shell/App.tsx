import { useEffect, type ReactElement } from 'react';
import { useDrawing } from '../charts/drawQueue';
import { TopicPage } from '../page/TopicPage';
import { useScenario, useShown } from '../state';
import { Boundary } from '../text/Boundary';
import { Notice } from '../text/Notice';
import { Sidebar } from './Sidebar';
import './shell.css';

function Main({ children }: { children: ReactElement }): ReactElement {
  const opening = useScenario((state) => state.opening);
  const working = useShown(({ job }) => job.phase === 'running');
  const drawing = useDrawing();
  return <main aria-busy={opening || working || drawing}>{children}</main>;
}

function Page(): ReactElement | null {
  const topic = useScenario(({ page }) => page?.topic);
  const failure = useScenario((state) => state.failure);
  useEffect(() => {
    document.title = topic ? `${topic.title} · Hazard Lab` : 'Hazard Lab';
    scrollTo(0, 0);
  }, [topic]);
  if (topic) {
    return (
      <Boundary key={topic.id} name="This page">
        <TopicPage topic={topic} />
      </Boundary>
    );
  }
  if (!failure) return null;
  return (
    <div className="failure">
      <h1>This link cannot be opened</h1>
      <Notice tone="error" action={failure.retry ? { label: 'Try again', run: () => location.reload() } : undefined}>
        {failure.text}
      </Notice>
      <a href="#/">Go to the first topic</a>
    </div>
  );
}

export function App(): ReactElement {
  return (
    <div className="app">
      <Sidebar />
      <Main>
        <Page />
      </Main>
    </div>
  );
}
