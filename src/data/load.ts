// The one way from files to data sets, for the page and the command alike. Its results are plain data.
import { Account, Doubt, ReadError, type Question, type Understanding } from './account';
import type { Choices } from './choices';
import { checkSizes } from './limits';
import { openFile, readAs, type OpenFile } from './read';
import { commonKind, route, type Target } from './route';
import type { Source } from './tables/open';
import type { DataSet } from './types';

export interface Failure {
  text: string;
  question?: Question;
}

/** A data set, or why there is none. Either way, how the files were understood up to that point. */
export type Reading = { understanding: Understanding } & (
  { dataSet: DataSet; failure?: undefined } | { dataSet?: undefined; failure: Failure }
);

/** A reading for one slot, from some of the files, by their positions. A file that found no slot has none. */
export type Load = Reading & { slot?: string; files: number[] };

function failed(error: unknown, account: Account): Reading {
  if (!(error instanceof ReadError)) throw error;
  const question = error instanceof Doubt ? error.question : undefined;
  return { understanding: account.understanding(), failure: { text: error.message, question } };
}

const sized = (sources: Source[]): { name: string; size: number }[] =>
  sources.map(({ name, bytes }) => ({ name, size: bytes.length }));

/** The files as one data set, of the chosen kind or of the kind that they hold. */
export async function readFiles(sources: Source[], choices: Choices = {}): Promise<Reading> {
  const account = new Account(choices);
  try {
    checkSizes(sized(sources));
    const files: OpenFile[] = [];
    for (const source of sources) files.push(await openFile(source, choices));
    const dataSet = readAs(choices.kind ?? commonKind(files, choices), files, account);
    return { dataSet, understanding: account.understanding() };
  } catch (error) {
    return failed(error, account);
  }
}

export interface Request {
  /** One with a `slot` goes there. The others go by what they hold. */
  sources: (Source & { slot?: string })[];
  targets: Target[];
  /** For all files, and over those, for each slot's. */
  choices: Choices;
  slotChoices?: Record<string, Choices>;
}

export async function loadFiles({ sources, targets, choices, slotChoices = {} }: Request): Promise<Load[]> {
  const choicesFor = (slot = ''): Choices => ({ ...choices, ...slotChoices[slot] });
  const groups = new Map<Target, Map<number, OpenFile>>();
  for (const [i, source] of sources.entries()) {
    const own = choicesFor(source.slot);
    try {
      checkSizes(sized(sources));
      const file = await openFile(source, own);
      const target = targets.find(({ key }) => key === source.slot) ?? route(file, targets, own);
      groups.set(target, (groups.get(target) ?? new Map<number, OpenFile>()).set(i, file));
    } catch (error) {
      return [{ ...failed(error, new Account(own)), slot: source.slot, files: [i] }];
    }
  }
  return [...groups].map(([{ key, kind }, files]) => {
    const account = new Account(choicesFor(key));
    const load = { slot: key, files: [...files.keys()] };
    try {
      return { ...load, dataSet: readAs(kind, [...files.values()], account), understanding: account.understanding() };
    } catch (error) {
      return { ...load, ...failed(error, account) };
    }
  });
}
