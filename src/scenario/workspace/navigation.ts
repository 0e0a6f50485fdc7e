// Arriving at a page through the app's own navigation: as it was left, with the user's data in its slots.
import { forSlot } from '../../data/convert';
import { switchedOn } from '../../topics/kit/slots';
import type { Topic } from '../../topics/kit/topic';
import { missingEntries, readEntries, writeEntries, type DataEntry } from '../link/dataKey';
import { openLink, splitLink } from '../link/link';
import type { OpenedLink } from '../link/opened';
import { recall } from '../storage/texts';
import { findData } from '../store/autosave';
import type { Page } from '../store/store';
import { leftPage } from './leftPages';
import { findInMyData, itemFor, myDataStore } from './myData';

/** The page with these slots filled from My data and switched on, or emptied where it has nothing for them. */
export async function withMyData(opened: OpenedLink, keys: string[]): Promise<OpenedLink> {
  const { topic, scenario } = opened;
  const problems = [...opened.problems];
  const data = Object.fromEntries(Object.entries(scenario.data).filter(([key]) => !keys.includes(key)));
  let { values } = scenario;
  let { remark } = opened;
  // Oldest first, so that of two slots that exclude each other, the one loaded last is on.
  for (const item of myDataStore.getState()) {
    for (const [key, slot] of Object.entries(topic.data ?? {})) {
      if (!keys.includes(key) || itemFor(slot) !== item) continue;
      const dataSet = await findInMyData(item.fingerprint).catch(() => undefined);
      const served = dataSet && forSlot(dataSet, slot);
      if (served) {
        data[key] = served;
        values = switchedOn(topic, key, values);
      } else if (dataSet)
        remark = `Your “${item.label}” cannot serve here as “${slot.label}”, so the sample is shown.`;
      else problems.push(`This browser no longer has “${item.label}”, so the sample is shown. Load the file again.`);
    }
  }
  const missing = writeEntries(missingEntries(scenario).filter(({ slot }) => !keys.includes(slot)));
  return {
    topic,
    scenario: { ...scenario, values, data, view: { ...scenario.view, data: missing } },
    problems,
    remark,
  };
}

export function namesPageOnly(link: string, { viewKey }: Topic): boolean {
  return [...splitLink(link).query.keys()].every((key) => key === viewKey || key === 'v');
}

/** `link` names a topic, and perhaps its view. */
export async function arriveAt(link: string): Promise<OpenedLink> {
  const asked = await openLink(link, findData);
  const { id, query } = splitLink(link);
  const { viewKey, data: slots = {} } = asked.topic;
  const left = leftPage(id);
  const opened = left ? await openLink(left.link, findData).catch(() => asked) : asked;
  const changed = Object.keys(slots).filter(
    (key) => (itemFor(slots[key])?.fingerprint ?? '') !== (left?.settled[key] ?? ''),
  );
  const filled = await withMyData(opened, changed);
  // New data may choose the tab of a page that is new to the user, but not one that they chose.
  const chosen = query.has(viewKey) ? asked : left && opened;
  if (!chosen || !(viewKey in asked.scenario.values)) return filled;
  const values = { ...filled.scenario.values, [viewKey]: chosen.scenario.values[viewKey] };
  return { ...filled, scenario: { ...filled.scenario, values } };
}

/** Version 1 remembered data by topic and slot. It is still offered there, where My data has nothing. */
export function slotEntries({ topic }: Page, keys: string[]): DataEntry[] {
  const recalled = (key: string): string | undefined =>
    recall('tab', `data.${topic.id}.${key}`) ?? recall('browser', `data.${topic.id}.${key}`);
  return keys.flatMap((key) => readEntries(recalled(key)).slice(0, 1));
}

export async function withEntries({ topic, scenario }: Page, entries: DataEntry[]): Promise<OpenedLink> {
  if (entries.length === 0) return { topic, scenario, problems: [] };
  const view = { ...scenario.view, data: writeEntries([...entries, ...missingEntries(scenario)]) };
  const { resolveData } = await import('../link/packedData');
  return resolveData({ topic, scenario: { ...scenario, view }, problems: [] }, findData);
}
