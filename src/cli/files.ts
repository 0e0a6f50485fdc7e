import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { toCsv } from '../data/csv';
import { readPanel } from '../data/read';
import type { DataSets, YieldPanel } from '../data/types';
import type { Topic } from '../topics/kit/topic';

async function panelIn(paths: string[]): Promise<YieldPanel> {
  const [panel, account] = await readPanel(
    paths.map((path) => ({ name: basename(path), bytes: readFileSync(path) })),
    {},
  );
  for (const { text } of account.understanding().remarks) process.stderr.write(`${text}\n`);
  return panel;
}

export async function readFiles(paths: string[]): Promise<string> {
  const { dates, maturities, yields } = await panelIn(paths);
  return toCsv([['date', ...maturities], ...dates.map((date, i) => [date, ...yields[i]])]);
}

export async function loadFiles(paths: string[], topic: Topic): Promise<DataSets> {
  if (paths.length === 0) return {};
  const slot = Object.entries(topic.data ?? {}).find(([, { kind }]) => kind === 'yield-panel');
  if (!slot) throw new Error(`${topic.id} takes no yield panel.`);
  return { [slot[0]]: await panelIn(paths) };
}
