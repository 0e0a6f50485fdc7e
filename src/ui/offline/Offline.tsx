import { useEffect, useState, type ReactElement } from 'react';
import { chartsSettled } from '../charts/drawQueue';
import { Notice } from '../text/Notice';
import './offline.css';

/** Storing the app downloads all of it, so that waits until the first page has had the network to itself. */
const HEAD_START_MS = 1500;

async function storeApp(onUpdate: () => void): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  await chartsSettled();
  const registration = await navigator.serviceWorker.register('sw.js');
  const check = (): void => void (registration.waiting && navigator.serviceWorker.controller && onUpdate());
  const watch = (): void => registration.installing?.addEventListener('statechange', check);
  registration.addEventListener('updatefound', watch);
  watch();
  check();
}

/** Stores the app for use without a network, and says when a newer version is waiting. */
export function Offline(): ReactElement | null {
  const [waiting, setWaiting] = useState(false);
  useEffect(() => {
    // Where service workers are absent or refused, the app simply needs the network.
    if (import.meta.env.PROD) storeApp(() => setWaiting(true)).catch(() => undefined);
  }, []);
  if (!waiting) return null;
  return (
    <aside className="update" aria-label="Update">
      <Notice tone="info" action={{ label: 'OK', run: () => setWaiting(false) }}>
        A new version is ready. It starts once you have closed every Hazard Lab tab.
      </Notice>
    </aside>
  );
}
