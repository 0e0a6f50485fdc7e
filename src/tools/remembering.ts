import type { Definition } from '../topics/kit/topic';

/**
 * The topic, with a job that is not run again for a change in only the parameters that it ignores.
 * It must always be given the same data.
 */
export function remembering(topic: Definition): Definition {
  const { job } = topic;
  if (!job) return topic;
  let last: { key: string; outcome: unknown } | undefined;
  return {
    ...topic,
    job: {
      ...job,
      async run(values, data, context) {
        const key = JSON.stringify(Object.entries(values).filter(([name]) => !job.ignores?.includes(name)));
        if (last?.key === key) return last.outcome;
        const outcome = await job.run(values, data, context);
        last = { key, outcome };
        return outcome;
      },
    },
  };
}
