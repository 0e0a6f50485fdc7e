// A parameter's value as text, both ways: decimals in a link, and the shown unit in a box.
import type { ListParameter, NumberParameter, OptionalParameter, Parameter, Value } from './parameters';
import { fromShown, toShown, withSuffix } from './units';

export type Medium = 'link' | 'box';
export type Reading = { value: Value } | { problem: string };

type Numeric = NumberParameter | OptionalParameter | ListParameter;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TOGGLE_WORDS = new Map(Object.entries({ 1: true, true: true, on: true, 0: false, false: false, off: false }));

/** Someone else's text, cut short enough to repeat in a message. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** What a typist may add: a typographic minus, the unit, spaces, or a decimal comma. */
function untyped(text: string, parameter: Numeric): string {
  const bare = text.replace(/−/g, '-').replace(/\s/g, '');
  const unit = { percent: /%$/, bp: /bps?$/i, years: /y(ears?|rs?)?$/i }[parameter.unit as string];
  const number = unit ? bare.replace(unit, '') : bare;
  // 1,000 is a thousand to some and one to others: only a count settles it.
  if (!/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(number)) return number.replace(',', '.');
  return parameter.unit === 'count' ? number.replace(/,/g, '') : number;
}

function readNumber(parameter: Numeric, text: string, medium: Medium): { value: number } | { problem: string } {
  const plain = medium === 'box' ? untyped(text, parameter) : text;
  if (!DECIMAL.test(plain)) {
    return { problem: `${quoted(text)} is not a number${plain.includes(',') ? ' (write decimals with a point)' : ''}` };
  }
  const value = (medium === 'box' ? fromShown(Number(plain), parameter.unit) : Number(plain)) + 0;
  const [least, most] = parameter.limits.map((limit) =>
    medium === 'box' ? withSuffix(String(toShown(limit, parameter.unit)), parameter.unit) : String(limit),
  );
  if (!(value >= parameter.limits[0] && value <= parameter.limits[1])) {
    return { problem: `${quoted(text)} is outside the range ${least} to ${most}` };
  }
  if (parameter.kind === 'number' && parameter.integer && !Number.isInteger(value)) {
    return { problem: `${quoted(text)} is not a whole number` };
  }
  return { value };
}

function readList(parameter: ListParameter, text: string, medium: Medium): Reading {
  const words = text.split(/[\s,;]+/).filter((word) => word !== '');
  const [fewest, most] = parameter.length;
  if (words.length < fewest || words.length > most) {
    return { problem: `it takes ${fewest === most ? most : `${fewest} to ${most}`} numbers, not ${words.length}` };
  }
  const value: number[] = [];
  for (const word of words) {
    const reading = readNumber(parameter, word, medium);
    if ('problem' in reading) return reading;
    if (parameter.ascending && reading.value <= (value.at(-1) ?? -Infinity)) {
      return { problem: `the numbers must rise, and ${quoted(word)} does not` };
    }
    value.push(reading.value);
  }
  return { value };
}

/** The value that `text` stands for, or the reason, as a clause, why it cannot be used. */
export function readValue(parameter: Parameter, raw: string, medium: Medium): Reading {
  const text = raw.trim();
  switch (parameter.kind) {
    case 'number':
      return readNumber(parameter, text, medium);
    case 'optional':
      return text === '' || text === parameter.absent ? { value: null } : readNumber(parameter, text, medium);
    case 'list':
      return readList(parameter, text, medium);
    case 'choice':
      if (Object.hasOwn(parameter.options, text)) return { value: text };
      return { problem: `${quoted(text)} is not one of ${Object.keys(parameter.options).join(', ')}` };
    case 'toggle': {
      const value = TOGGLE_WORDS.get(text);
      return value === undefined ? { problem: `${quoted(text)} is neither 1 nor 0` } : { value };
    }
    case 'month':
      if (/^(\d{4}-(0[1-9]|1[0-2]))?$/.test(text)) return { value: text };
      return { problem: `${quoted(text)} is not a year and month such as 1982-01` };
  }
}

export function writeValue(parameter: Parameter, value: Value, medium: Medium): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (value === null) return medium === 'link' && parameter.kind === 'optional' ? parameter.absent : '';
  const write = (number: number): string =>
    String(medium === 'box' && 'unit' in parameter ? toShown(number, parameter.unit) : number).replace('e+', 'e');
  return typeof value === 'number' ? write(value) : value.map(write).join(medium === 'box' ? ', ' : ',');
}

/** The value as a reader would say it, with its unit. */
export function describeValue(parameter: Parameter, value: Value): string {
  const text = writeValue(parameter, value, 'box');
  if (parameter.kind === 'choice') return parameter.options[text];
  if (parameter.kind === 'toggle') return value ? 'on' : 'off';
  if (text === '') return ('absent' in parameter && parameter.absent) || 'not set';
  return parameter.kind === 'month' ? text : withSuffix(text, parameter.unit);
}

/** A name that tells it from its neighbours: "Volatility σ₂". */
export function parameterName({ label, symbol }: Parameter): string {
  return symbol ? `${label} ${symbol}` : label;
}
