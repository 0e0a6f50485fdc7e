import { inject } from 'vitest';
import { catalog, loadTopic } from '../../src/topics/catalog';

/** Whether this run sweeps a topic. `vite.config.ts` leaves the slow studies to `npm run test:long`, and the rest to `npm test`. */
export const isSwept = (id) => inject('studies').includes(id) === inject('long');

/** Each with its id first, for `describe.each`. */
export const sweptTopics = () =>
  Promise.all(catalog.filter(({ id }) => isSwept(id)).map(async ({ id }) => [id, await loadTopic(id)]));
