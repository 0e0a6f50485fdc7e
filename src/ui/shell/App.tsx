import { lazy, Suspense, useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { autosaveStore } from '../../scenario/store/autosave';
import { painted, useDrawing } from '../charts/drawQueue';
import { useImports } from '../data/imports';
import { TopicPage } from '../page/TopicPage';
import { Keeping } from '../share/Keeping';
import { MissingData } from '../share/MissingData';
import { behind, lacksData, useScenario, useShown } from '../state';
import { Boundary } from '../text/Boundary';
import { Deferred } from '../text/Deferred';
import { Notice } from '../text/Notice';
import { Sidebar } from './Sidebar';
import './shell.css';

const ARTICLES = {
  glossary: { title: 'Glossary', Shown: lazy(() => import('../reading/GlossaryPage')) },
  sources: { title: 'Published beside ours', Shown: lazy(() => import('../reading/SourcesPage')) },
  help: { title: 'Help', Shown: lazy(() => import('../reading/HelpPage')) },
};

/** Ready before anyone prints, but behind the first picture. Without it, the browser prints the page as it is. */
const Printing = lazy(() =>
  painted()
    .then(() => import('../memo/Printing'))
    .catch(() => ({ default: () => null })),
);

function Main({ children }: { children: ReactNode }): ReactElement {
  const opening = useScenario((state) => state.opening);
  const working = useShown(({ job }) => job.phase === 'running');
  const drawing = useDrawing();
  const keeping = useStore(autosaveStore, ({ busy }) => busy);
  const reading = useImports((state) => state.reading);
  const main = useRef<HTMLElement>(null);
  const busy = opening || reading || keeping || working || drawing;
  // The numbers fall behind and catch up several times a second, which is not worth a rendering each.
  useLayoutEffect(() => {
    const mark = (): void => main.current?.setAttribute('aria-busy', String(busy || behind.getState()));
    mark();
    return behind.subscribe(mark);
  }, [busy]);
  return <main ref={main}>{children}</main>;
}

function Page(): ReactElement | null {
  const topic = useScenario(({ page }) => page?.topic);
  const failure = useScenario((state) => state.failure);
  const problems = useScenario((state) => state.problems);
  const incomplete = useScenario((state) => (lacksData(state) ? state.page : undefined));
  const article = useScenario((state) => state.article);
  useEffect(() => {
    const title = article ? ARTICLES[article.id].title : topic?.title;
    document.title = title ? `${title} · Hazard Lab` : 'Hazard Lab';
    scrollTo(0, 0);
  }, [topic, article]);
  if (article) {
    const { title, Shown } = ARTICLES[article.id];
    return (
      <>
        {problems.length > 0 && <Notice tone="error">{problems.join(' ')}</Notice>}
        <Deferred key={title} name={title}>
          <Shown query={article.query} />
        </Deferred>
      </>
    );
  }
  if (topic) {
    return (
      <Boundary key={topic.id} name="This page">
        {incomplete ? <MissingData page={incomplete} problems={problems} /> : <TopicPage topic={topic} />}
      </Boundary>
    );
  }
  if (!failure) return null;
  return (
    <div className="failure">
      <h1>This link cannot be opened</h1>
      <Notice tone="error" action={failure.retry ? { label: 'Try again', run: () => location.reload() } : undefined}>
        {[failure.text, ...problems].join(' ')}
      </Notice>
      <a href="#/">Go to the start</a>
    </div>
  );
}

export function App(): ReactElement {
  const drawn = useShown(({ topic }) => topic !== undefined);
  return (
    <div className="app">
      <Sidebar />
      <Main>
        <Keeping />
        <Page />
        {drawn && (
          <Suspense>
            <Printing />
          </Suspense>
        )}
      </Main>
    </div>
  );
}
