// Keeps the address bar and the scenario in step, so that reload, Back and Forward work.
import { loadTopic } from '../topics/catalog';
import type { Action } from '../topics/kit/result';
import { LinkError, openLink, writeLink } from './link';
import { freshScenario } from './scenario';
import { scenarioStore } from './store';

/** Safari throws after 100 history writes in 10 seconds. */
const WRITE_GAP_MS = 150;
/** Changes to one thing closer together than this, as from a held arrow key, share a history entry. */
const SAME_STEP_MS = 600;

let shownLink = '';
let lastWrite = { at: -Infinity, touched: undefined as string | undefined };
let writeTimer: ReturnType<typeof setTimeout> | undefined;
let latestOpening = 0;

function writeAddress(): void {
  clearTimeout(writeTimer);
  const { page, dragging, opening, touched } = scenarioStore.getState();
  if (!page || dragging || opening) return;
  const link = writeLink(page.topic, page.scenario);
  if (link === shownLink) return;
  const since = performance.now() - lastWrite.at;
  if (since < WRITE_GAP_MS) {
    writeTimer = setTimeout(writeAddress, WRITE_GAP_MS - since);
    return;
  }
  const sameStep = touched !== undefined && touched === lastWrite.touched && since < SAME_STEP_MS;
  history[sameStep ? 'replaceState' : 'pushState'](null, '', link);
  shownLink = link;
  lastWrite = { at: performance.now(), touched };
}

function failureOf(error: unknown): { text: string; retry: boolean } {
  return error instanceof LinkError
    ? { text: error.message, retry: false }
    : { text: 'This topic could not be loaded. Check the connection, then try again.', retry: true };
}

async function readAddress(): Promise<void> {
  const opening = ++latestOpening;
  scenarioStore.setState({ opening: true, dragging: false });
  try {
    const { topic, scenario, problems } = await openLink(location.hash);
    if (opening !== latestOpening) return;
    shownLink = writeLink(topic, scenario);
    lastWrite.touched = undefined;
    scenarioStore.setState({ page: { topic, scenario }, problems, opening: false, failure: undefined });
  } catch (error) {
    if (opening !== latestOpening) return;
    scenarioStore.setState({ page: undefined, problems: [], opening: false, failure: failureOf(error) });
  }
}

/** Opens the scenario that a result's button leads to, as a new history entry. */
export async function followAction(action: Action): Promise<void> {
  try {
    const topic = await loadTopic(action.topic);
    const fresh = freshScenario(topic);
    const scenario = { ...fresh, values: { ...fresh.values, ...action.values }, data: action.data ?? {} };
    scenarioStore.setState({ page: { topic, scenario }, problems: [], touched: undefined });
  } catch (error) {
    scenarioStore.setState({ problems: [failureOf(error).text] });
  }
}

export function followAddress(): void {
  addEventListener('hashchange', readAddress);
  scenarioStore.subscribe(writeAddress);
  void readAddress();
}
