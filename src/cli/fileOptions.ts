// The options that settle how files are read: one for each choice that the page's preview offers.
import type { Question } from '../data/account';
import { CHOICE_KEYS, optionsOf, type ChoiceKey, type Choices } from '../data/choices';

export const FILE_OPTIONS = Object.fromEntries(
  [...CHOICE_KEYS, 'column'].map((key) => [key, { type: 'string', multiple: true }]),
) as Record<ChoiceKey | 'column', { type: 'string'; multiple: true }>;

export type FileOptions = Partial<Record<keyof typeof FILE_OPTIONS, string[]>>;

const HELP: Record<ChoiceKey, [meaning: string, placeholder?: string]> = {
  kind: ['what the files hold'],
  sheet: ['a workbook’s sheet', 'NAME|NUMBER'],
  encoding: ['of a text file'],
  decimal: ['the decimal mark'],
  dates: ['the order of 01/02/2024'],
  date: ['the date of a panel to take a curve from', 'YYYY-MM-DD'],
  values: ['the column of values, where several could be', 'NAME'],
  maturities: ['the unit of maturities that are bare numbers'],
  unit: ['of rates, spreads and probabilities'],
  basis: ['of yields'],
  compounding: ['of yields'],
  quoted: ['of bond prices'],
  form: ['of a rating matrix'],
};

const valuesOf = (key: ChoiceKey): string[] => optionsOf(key).map(({ value }) => value);

export const FILE_USAGE = [
  ...CHOICE_KEYS.map((key) => [`--${key} ${HELP[key][1] ?? valuesOf(key).join('|')}`, HELP[key][0]]),
  ['--column NAME=10Y|skip', 'read a column as if it had another heading, or skip it'],
]
  .map(
    ([option, meaning]) => `  ${option.length > 32 ? `${option}\n${' '.repeat(35)}` : option.padEnd(33)}${meaning}\n`,
  )
  .join('');

/** Splits `slot=rest`, if it starts with one of `slots`. */
export function splitSlot(word: string, slots: string[]): [slot: string | undefined, rest: string] {
  const slot = slots.find((key) => word.startsWith(`${key}=`));
  return [slot, slot === undefined ? word : word.slice(slot.length + 1)];
}

/** The choices for all files, and those given for one slot, as `--unit corporate=bp`. */
export function choicesIn(
  options: FileOptions,
  slots: string[] = [],
): { choices: Choices; slotChoices: Record<string, Choices> } {
  const choices: Choices = {};
  const slotChoices: Record<string, Choices> = {};
  for (const key of CHOICE_KEYS) {
    for (const word of options[key] ?? []) {
      const [slot, text] = splitSlot(word, slots);
      const allowed = valuesOf(key);
      const value = allowed.length > 0 ? text.toLowerCase() : text;
      if (allowed.length > 0 && !allowed.includes(value))
        throw new Error(`--${key} must be one of ${allowed.join(', ')}, not “${text}”.`);
      Object.assign(slot === undefined ? choices : (slotChoices[slot] ??= {}), { [key]: value });
    }
  }
  for (const word of options.column ?? []) {
    const at = word.lastIndexOf('=');
    if (at < 1) throw new Error(`--column takes NAME=HEADING or NAME=skip, not “${word}”.`);
    choices.columns = { ...choices.columns, [word.slice(0, at)]: word.slice(at + 1) };
  }
  return { choices, slotChoices };
}

const shellWord = (text: string): string => (/^[\w./=-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

/** What to type to answer a question. */
export function howToSettle({ key, options }: Question): string {
  const ways = options.map(({ value }) => (key === 'slot' ? `${value}=FILE` : `--${key} ${shellWord(value)}`));
  return `Settle it with ${ways.join(' or ')}.`;
}
