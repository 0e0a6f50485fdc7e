import type { ReactElement } from 'react';
import { withSamples, type Topic } from '../../topics/kit/topic';
import { useScenario } from '../state';

function SlotSummary({ topic, name }: { topic: Topic; name: string }): ReactElement {
  const origin = useScenario(
    ({ page }) => page && withSamples(topic, page.scenario.values, page.scenario.data)[name].origin.label,
  );
  return (
    <p className="muted">
      <strong>{topic.data?.[name].label}:</strong> {origin}
    </p>
  );
}

/** Says which data fills each of the topic's slots. */
export function DataPanel({ topic }: { topic: Topic }): ReactElement[] {
  return Object.keys(topic.data ?? {}).map((name) => <SlotSummary key={name} topic={topic} name={name} />);
}
