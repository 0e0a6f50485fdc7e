import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { missingEntries } from '../../scenario/link/dataKey';
import { goTo } from '../../scenario/store/address';
import { scenarioStore, type Page } from '../../scenario/store/store';
import { claimData } from '../../scenario/workspace/following';
import { isOwnPage, notePage } from '../../scenario/workspace/leftPages';
import { itemFor, myDataStore } from '../../scenario/workspace/myData';
import { slotEntries, withEntries, withMyData } from '../../scenario/workspace/navigation';
import { viewOf } from '../../topics/kit/topic';
import { useRestedScenario, useScenario } from '../state';
import { Notice } from '../text/Notice';

/** The slots of this view that hold none of the user's data. */
function freeSlots({ topic, scenario }: Page): string[] {
  const taken = [...Object.keys(scenario.data), ...missingEntries(scenario).map(({ slot }) => slot)];
  return (viewOf(topic, scenario.values).slots ?? Object.keys(topic.data ?? {})).filter((key) => !taken.includes(key));
}

function labelsOffered(page: Page): string[] {
  return freeSlots(page).flatMap((key) => {
    const slot = page.topic.data?.[key];
    const offered = slot && (itemFor(slot) ?? slotEntries(page, [key]).at(0));
    return offered ? `${slot.label}: “${offered.label}”.` : [];
  });
}

async function takeOffer(): Promise<void> {
  const { page } = scenarioStore.getState();
  if (!page) return;
  const free = freeSlots(page);
  const older = free.filter((key) => page.topic.data && !itemFor(page.topic.data[key]));
  const open = async (): ReturnType<typeof withMyData> =>
    withEntries(await withMyData({ ...page, problems: [] }, free), slotEntries(page, older));
  const now = (await goTo(open)) && scenarioStore.getState().page;
  if (!now) return;
  claimData(now, older);
  notePage(now, free);
}

/** A link without data shows the sample, as its sender saw it. The user's own is one click away. */
export function OwnDataOffer(): ReactElement | null {
  useStore(myDataStore);
  const topic = useScenario(({ page }) => page?.topic);
  // Finding the offer reads the browser's storage, so it is not done for each frame of a drag.
  const page = useRestedScenario((state) => state.page);
  const labels = page && isOwnPage(page) ? labelsOffered(page) : [];
  const [declined, setDeclined] = useState<unknown>();
  if (labels.length === 0 || declined === topic) return null;
  return (
    <div className="own-data">
      <Notice tone="info">
        <span>This page is not using your data. {labels.join(' ')}</span>
        <button className="button small" onClick={() => void takeOffer()}>
          Use my data again
        </button>
        <button className="button small quiet" onClick={() => setDeclined(topic)}>
          Not now
        </button>
      </Notice>
    </div>
  );
}
