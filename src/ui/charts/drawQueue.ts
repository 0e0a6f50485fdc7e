// Full chart draws take turns, each in a task of its own, so that none blocks the page for long.
import { create } from 'zustand';

interface Turn {
  draw: () => Promise<void>;
  urgent: boolean;
}

const waiting = new Map<object, Turn>();

/** Whether any chart is still to be drawn. */
export const useDrawing = create<boolean>(() => false);

async function work(): Promise<void> {
  while (waiting.size > 0) {
    await new Promise((resolve) => setTimeout(resolve));
    const turns = [...waiting];
    const next = turns.find(([, { urgent }]) => urgent) ?? turns.at(0);
    if (!next) break;
    waiting.delete(next[0]);
    await next[1].draw();
  }
  useDrawing.setState(false, true);
}

/** Replaces `owner`'s waiting draw, if it has one. `draw` handles its own failures. Returns how to withdraw it. */
export function requestDraw(owner: object, turn: Turn): () => void {
  waiting.set(owner, turn);
  if (!useDrawing.getState()) {
    useDrawing.setState(true, true);
    void work();
  }
  return () => void (waiting.get(owner) === turn && waiting.delete(owner));
}

/** Resolves once the charts now being mounted have been drawn. */
export async function chartsSettled(): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, 100));
  while (useDrawing.getState());
}
