import { Account } from './account';
import type { Choices } from './choices';
import { readYieldPanel } from './kinds/yieldPanel';
import { openTables, type Source } from './tables/open';
import type { YieldPanel } from './types';

export async function readPanel(sources: Source[], choices: Choices): Promise<[YieldPanel, Account]> {
  const account = new Account(choices);
  const opened = await Promise.all(sources.map((source) => openTables(source, choices)));
  const tables = opened.map((sheets) => sheets[sheets.length - 1]);
  return [readYieldPanel(tables, { label: sources.map(({ name }) => name).join(', ') }, account), account];
}
