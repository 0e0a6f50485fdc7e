// Words and numbers cannot be read at the display's rate, and laying them out is most of the cost of a frame.
import { createStore, type StoreApi } from 'zustand/vanilla';

/** During a drag they change this often. */
export const READING_GAP_MS = 125;
/** The drag's own next change is given this long to bring them, so that they share a frame with it. */
const GRACE_MS = 25;

export interface Paced<T> {
  store: StoreApi<T>;
  /** Whether `store` has yet to get a change. */
  behind: StoreApi<boolean>;
  /** Takes the latest state: at once, or if `hurried`, no sooner than the gap after the last hurried one. */
  offer(state: T, hurried: boolean): void;
}

export function paced<T>(initial: T): Paced<T> {
  const [store, behind] = [createStore(() => initial), createStore(() => false)];
  let [latest, dueAt] = [initial, -Infinity];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function catchUp(gap: number): void {
    clearTimeout(timer);
    timer = undefined;
    dueAt = performance.now() + gap;
    store.setState(latest, true);
    behind.setState(false, true);
  }

  function offer(state: T, hurried: boolean): void {
    latest = state;
    const wait = dueAt - performance.now();
    if (!hurried || wait <= 0) return catchUp(hurried ? READING_GAP_MS : 0);
    timer ??= setTimeout(() => catchUp(READING_GAP_MS), wait + GRACE_MS);
    behind.setState(true, true);
  }

  return { store, behind, offer };
}
