// What runs inside each worker of the pool.
import { expose } from 'comlink';
import { loadTopic } from '../topics/catalog';
import { holdLifeline } from './pool';

/** Marks a task's progress notes, which travel beside comlink's own messages. */
export interface NoteMessage {
  note: unknown;
}

const api = {
  async runTask(topicId: string, name: string, input: unknown): Promise<unknown> {
    const task = (await loadTopic(topicId)).job?.tasks[name];
    if (!task) throw new Error(`${topicId} has no task “${name}”.`);
    return task(input as never, (note) => postMessage({ note } satisfies NoteMessage));
  },
};

export type TaskApi = typeof api;

holdLifeline();
expose(api);
