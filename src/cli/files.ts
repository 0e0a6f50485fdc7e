// Files named on the command line. The data goes to the caller, and how it was understood to standard error.
import { createReadStream, existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { CHOICE_KEYS, KIND_NAMES } from '../data/choices';
import { describeData } from '../data/describe';
import { checkSizes, MOST_FILE_BYTES } from '../data/limits';
import { loadFiles, readFiles, type Reading } from '../data/load';
import type { Source } from '../data/tables/open';
import type { DataSet, DataSets } from '../data/types';
import { plainCsv } from '../data/write';
import type { Values } from '../topics/kit/parameters';
import { switchesToUse, targetsOf } from '../topics/kit/slots';
import type { Topic } from '../topics/kit/topic';
import { choicesIn, howToSettle, splitSlot, type FileOptions } from './fileOptions';

function sizeOf(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${path}.`);
  if (stats.isDirectory()) throw new Error(`${path} is a folder. Name the files in it.`);
  return stats.size;
}

/** In pieces, since a pipe has no size to check beforehand. */
async function bytesOf(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  for await (const piece of createReadStream(path, { end: MOST_FILE_BYTES })) pieces.push(piece as Buffer);
  return Buffer.concat(pieces);
}

async function sourcesAt(paths: string[]): Promise<Source[]> {
  checkSizes(paths.map((path) => ({ name: path, size: sizeOf(path) })));
  const sources: Source[] = [];
  for (const path of paths) sources.push({ name: basename(path), bytes: await bytesOf(path) });
  return sources;
}

function reported({ dataSet, failure, understanding }: Reading, heading?: string): DataSet {
  if (failure) throw new Error(failure.question ? `${failure.text} ${howToSettle(failure.question)}` : failure.text);
  const settings = CHOICE_KEYS.flatMap((key) => {
    const setting = understanding.settings[key];
    return setting ? [`--${key} ${setting.values.join(', ')} (${setting.ground})`] : [];
  });
  const lines = [`Read as: ${settings.join('; ')}`, ...understanding.remarks.map(({ text }) => text)];
  const title = `${heading ?? KIND_NAMES[dataSet.kind]} from ${dataSet.origin.label}: ${describeData(dataSet)}.`;
  process.stderr.write(`${[title, ...lines].join('\n  ')}\n`);
  return dataSet;
}

export async function readCommand(paths: string[], options: FileOptions): Promise<string> {
  const { choices } = choicesIn(options);
  return plainCsv(reported(await readFiles(await sourcesAt(paths), choices)));
}

/** A topic's data from `FILE` and `slot=FILE` words. */
export async function dataFor(topic: Topic, values: Values, words: string[], options: FileOptions): Promise<DataSets> {
  if (words.length === 0) return {};
  const slots = topic.data ?? {};
  const targets = targetsOf(topic, values);
  if (targets.length === 0) throw new Error(`${topic.id} takes no data files.`);
  const keys = Object.keys(slots);
  const named = words.map((word) => splitSlot(word, keys));
  const stray = named.find(([slot, path]) => !slot && /^\w+=/.test(path) && !existsSync(path));
  if (stray) throw new Error(`${topic.id} has no slot “${stray[1].split('=')[0]}”. It has ${keys.join(', ')}.`);
  const files = await sourcesAt(named.map(([, path]) => path));
  const sources = files.map((file, i) => ({ ...file, slot: named[i][0] }));
  const loads = await loadFiles({ sources, targets, ...choicesIn(options, keys) });
  const entries = loads.map((load): [string, DataSet] => {
    const { slot = '' } = load;
    const dataSet = reported(load, load.slot && `${slots[slot].label} (${slot})`);
    const switches = Object.entries(switchesToUse(topic, slot, values) ?? {}).map((entry) => entry.join('='));
    if (switches.length > 0)
      throw new Error(`The link’s settings leave ${slot} unused. Add ${switches.join('&')} to it.`);
    return [slot, dataSet];
  });
  return Object.fromEntries(entries);
}
