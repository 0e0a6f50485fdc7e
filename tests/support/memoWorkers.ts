import { streaming } from '../../src/topics/kit/job';
import { digest } from './digest';

/** Runs tasks on this thread, and each only once for the same input, so that tests share their slow work. */
function memoWorkers() {
  const known = new Map();
  return streaming(async (task, input, hear = () => undefined) => {
    const outputs = known.get(task) ?? known.set(task, new Map()).get(task);
    const key = digest(input);
    if (!outputs.has(key)) outputs.set(key, task(structuredClone(input), hear));
    return structuredClone(outputs.get(key));
  }, 1);
}

/** Test files that run in one process share it too. */
export const sharedWorkers = memoWorkers();
