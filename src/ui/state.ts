// What components read: the scenario, and what has been computed from it. During a drag both come a few times a second,
// and together, so that the numbers on a page belong to one another. Only curves and thumbs follow every frame.
import { createStore, useStore } from 'zustand';
import { neededEntries } from '../scenario/link/dataKey';
import { scenarioStore, type ScenarioState } from '../scenario/store/store';
import { Runner, type Shown } from '../workers/runner';
import { painted } from './charts/drawQueue';
import { paced } from './paced';
import { startWorkersAfter, workersFor } from '../workers/topicWorkers';

export const runner = new Runner(workersFor);

/** The link names data that is not here, so any result would be the sample's passing for the sender's. */
export function lacksData({ page }: ScenarioState): boolean {
  return page !== undefined && neededEntries(page.topic, page.scenario).length > 0;
}

const reading = paced({ scenario: scenarioStore.getState(), shown: runner.store.getState() });

const rested = createStore(() => scenarioStore.getState());

function offer(): void {
  const [scenario, shown] = [scenarioStore.getState(), runner.store.getState()];
  const read = reading.store.getState();
  if (scenario !== read.scenario || shown !== read.shown) reading.offer({ scenario, shown }, scenario.dragging);
}

runner.store.subscribe(offer);

scenarioStore.subscribe((state) => {
  const { page, dragging } = state;
  if (page) startWorkersAfter(painted);
  if (!page || lacksData(state)) runner.update(undefined);
  else runner.update({ topic: page.topic, values: page.scenario.values, data: page.scenario.data, dragging });
  offer();
  if (!dragging) rested.setState(state, true);
});

export function useScenario<T>(select: (state: ScenarioState) => T): T {
  return useStore(reading.store, ({ scenario }) => select(scenario));
}

/** As it was before any drag: for what is dear to work out, or would move the charts. */
export function useRestedScenario<T>(select: (state: ScenarioState) => T): T {
  return useStore(rested, select);
}

export function useShown<T>(select: (shown: Shown) => T): T {
  return useStore(reading.store, ({ shown }) => select(shown));
}

/** Whether what components read has yet to get a change. */
export const { behind } = reading;
