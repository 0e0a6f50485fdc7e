// A topic is data: parameters, presets, notes, and a pure function from values to a result.
import type { DataKind, DataOfKind, DataSet, DataSets } from '../../data/types';
import type { Job } from './job';
import type { Parameters, Values, ValuesOf } from './parameters';
import type { PartialResult } from './result';

export const GROUPS = ['Rates', 'One firm', 'Many firms', 'Estimation'] as const;

/** What navigation and search know of a topic without loading it. Its id is the name of its folder. */
export interface Entry {
  title: string;
  /** The one question that the page answers. */
  question: string;
  group: (typeof GROUPS)[number];
  /** Position in its group. */
  order: number;
  /** Models and terms that it covers, for search. */
  keywords: string[];
}

/** Links omit what a preset sets, so a released preset never changes. */
export interface Preset<V = Values> {
  id: string;
  label: string;
  /** Where its numbers come from, or what to look at. */
  note?: string;
  values: Partial<V>;
}

/** Text may hold TeX between dollar signs, and a paragraph may be one displayed formula between double ones. */
export interface Notes<V = Values> {
  /** A button sets each one up: its preset, then its values. */
  experiments: { text: string; preset?: string; values?: Partial<V> }[];
  mathematics: string[];
  /** Where a student would get a different number from a printed formula. */
  errata?: string[];
  sources: string[];
}

/** A place for the user's data. Until some is loaded, it holds the sample. */
export interface DataSlot<K extends DataKind = DataKind> {
  kind: K;
  label: string;
  /** What to load, and where to get it. */
  help: string;
  links?: { label: string; url: string }[];
  /** Deterministic and quick, or cached by the topic: it is asked for on every change. */
  sample(values: Values): DataOfKind<K>;
  when?(values: Values): boolean;
}

export type Slots = Readonly<Record<string, DataSlot>>;
export type DataOf<S extends Slots> = { readonly [K in keyof S]: ReturnType<S[K]['sample']> };

interface Declaration<P extends Parameters, S extends Slots, V, D> {
  parameters: P;
  data?: S;
  presets: Preset<V>[];
  /** The model as chosen, in TeX: a line or two, short enough for the column of controls. */
  formula(values: V): string[];
  notes: Notes<V>;
  /** Takes under about 4 ms. Throws an InputError for inputs that make no sense together. */
  compute(values: V, data: D): PartialResult;
  job?: Job<V, D, unknown>;
}

export type Definition = Declaration<Parameters, Slots, Values, DataSets>;
export type Topic = Definition & Entry & { id: string };

/** Checks a topic against its own parameters and slots, then forgets their types, as the shell must. */
export function defineTopic<P extends Parameters, S extends Slots = Record<never, never>>(
  declaration: Declaration<P, S, NoInfer<ValuesOf<P>>, NoInfer<DataOf<S>>>,
): Definition {
  return declaration as unknown as Definition;
}

export function findPreset(topic: Definition, id: string | undefined): Preset | undefined {
  return topic.presets.find((preset) => preset.id === id);
}

/** The defaults, under the preset if there is one. */
export function baseValues(topic: Definition, preset?: string): Values {
  const initial = Object.entries(topic.parameters).map(([key, parameter]) => [key, parameter.initial]);
  return { ...Object.fromEntries(initial), ...findPreset(topic, preset)?.values };
}

/** The user's data, with samples in the slots left empty. */
export function withSamples(topic: Definition, values: Values, own: DataSets): DataSets {
  const filled = Object.entries(topic.data ?? {}).map(([key, slot]): [string, DataSet] => [
    key,
    own[key] ?? slot.sample(values),
  ]);
  return Object.fromEntries(filled);
}
