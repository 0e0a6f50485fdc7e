import { strToU8 } from 'fflate';
import { readFiles } from '../../src/data/load';

export const source = (content, name = 'file.csv') => ({
  name,
  bytes: typeof content === 'string' ? strToU8(content) : new Uint8Array(content),
});

/** Takes one file's content, or a list of them. */
export const reading = (content, choices = {}) =>
  readFiles(
    [content].flat().map((one, i) => source(one, i === 0 ? 'file.csv' : `file${i + 1}.csv`)),
    choices,
  );

export const withoutOrigin = (dataSet) => ({ ...dataSet, origin: undefined });

export async function read(content, choices = {}) {
  const { dataSet, failure } = await reading(content, choices);
  if (failure) throw new Error(failure.text);
  return withoutOrigin(dataSet);
}

export const refusal = async (content, choices = {}) => (await reading(content, choices)).failure?.text;
export const question = async (content, choices = {}) => (await reading(content, choices)).failure?.question?.key;

export const warnings = ({ understanding }) =>
  understanding.remarks
    .filter(({ important }) => important)
    .map(({ text }) => text)
    .join(' ');
