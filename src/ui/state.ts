// The two stores that components read: the scenario, and what has been computed from it.
import { useStore } from 'zustand';
import { scenarioStore, type ScenarioState } from '../scenario/store';
import { Runner, type Shown } from '../workers/runner';
import { workersFor } from '../workers/topicWorkers';

export const runner = new Runner(workersFor);

scenarioStore.subscribe(({ page, dragging }) => {
  runner.update(page && { topic: page.topic, values: page.scenario.values, data: page.scenario.data, dragging });
});

export function useScenario<T>(select: (state: ScenarioState) => T): T {
  return useStore(scenarioStore, select);
}

export function useShown<T>(select: (shown: Shown) => T): T {
  return useStore(runner.store, select);
}
