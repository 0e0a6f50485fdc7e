import { useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { autosaveStore } from '../../scenario/store/autosave';
import { chartsSettled } from '../charts/drawQueue';
import { useScenario } from '../state';
import { Notice } from '../text/Notice';
import './offline.css';

/** Storing the app downloads all of it, so that waits until the first page has had the network to itself. */
const HEAD_START_MS = 1500;

interface Versions {
  /** A newer version is stored and waiting, or another tab has already let it take over. */
  newer: boolean;
  /** The app could not be stored. */
  failed: boolean;
}

const useVersions = create<Versions>(() => ({ newer: false, failed: false }));

let registration: ServiceWorkerRegistration | undefined;

async function storeApp(): Promise<void> {
  const { serviceWorker } = navigator;
  const stored = serviceWorker.controller !== null;
  if (!stored) await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS)).then(chartsSettled);
  const found = (registration = await serviceWorker.register('sw.js').catch((error: unknown) => {
    // A frame is often refused storage, and nobody expects it to work offline.
    if (!stored && window === parent) useVersions.setState({ failed: true });
    throw error;
  }));
  const check = (): void => void (found.waiting && serviceWorker.controller && useVersions.setState({ newer: true }));
  function watch(): void {
    const { installing } = found;
    installing?.addEventListener('statechange', () => {
      if (installing.state === 'redundant' && !found.active) useVersions.setState({ failed: true });
      check();
    });
  }
  found.addEventListener('updatefound', watch);
  watch();
  check();
  let controller = serviceWorker.controller;
  serviceWorker.addEventListener('controllerchange', () => {
    // Clearing the site's data takes the service worker away, and brings no new one.
    if (controller && serviceWorker.controller) useVersions.setState({ newer: true });
    controller = serviceWorker.controller;
  });
}

/** The link holds the page, and storage its data, so a reload loses nothing. If storage has failed, the browser asks first. */
async function update(): Promise<void> {
  while (autosaveStore.getState().busy) await new Promise((resolve) => setTimeout(resolve, 50));
  const waiting = registration?.waiting;
  if (!waiting) return location.reload();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

/** Stores the app for use without a network, and offers a newer version when there is one. */
export function Offline(): ReactElement | null {
  const { newer, failed } = useVersions();
  const [dismissed, setDismissed] = useState(false);
  const refused = useScenario(({ failure, problems }) => failure !== undefined || problems.length > 0);
  useEffect(() => {
    // Where there are no service workers, as on plain HTTP, the app simply needs the network.
    if (import.meta.env.PROD) storeApp().catch(() => undefined);
  }, []);
  // A link that this version cannot read may come from the next.
  useEffect(() => {
    if (refused) registration?.update().catch(() => undefined);
  }, [refused]);
  if ((!newer && !failed) || (dismissed && !(newer && refused))) return null;
  return (
    <aside className="update" aria-label="Update">
      <Notice tone="info" action={{ label: newer ? 'Later' : 'OK', run: () => setDismissed(true) }}>
        {newer ? (
          <>
            A new version is ready{refused ? ', and may open this link' : ''}. Your page and data are kept.{' '}
            <button className="button small" onClick={() => void update()}>
              Update now
            </button>
          </>
        ) : (
          'Hazard Lab could not be stored in this browser, so it will need the network.'
        )}
      </Notice>
    </aside>
  );
}
