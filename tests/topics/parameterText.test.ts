import { expect, it } from 'vitest';
import { count, percent } from '../../src/topics/kit/parameters';
import { readValue, writeValue } from '../../src/topics/kit/parameterText';
import { formatValue } from '../../src/topics/kit/units';

const shared = { label: 'X', help: '', initial: 0, slider: [0, 1] };
const rate = percent({ ...shared, limits: [-1, 20] });

it.each([
  ['7', 0.07],
  [' 3,5 % ', 0.035],
  ['−0.125', -0.00125],
  ['0,125', 0.00125],
  ['1e-2', 0.0001],
])('reads a typed %s', (text, value) => {
  expect(readValue(rate, text, 'box')).toEqual({ value });
});

it('reads 1,000 as a count but will not guess it as a rate', () => {
  expect(readValue(count({ ...shared, limits: [0, 1e6] }), '1,000', 'box')).toEqual({ value: 1000 });
  expect(readValue(rate, '1,000', 'box').problem).toMatch(/with a point/);
});

it('shows numbers without floating-point dust, negative zero or NaN', () => {
  expect(writeValue(rate, 0.07, 'box')).toBe('7');
  expect(formatValue(-1e-9, 'percent', 2)).toBe('0.00\u00a0%');
  expect(formatValue(2e-9, 'percent')).toBe('2.0e−7\u00a0%');
  expect(formatValue(NaN, 'bp')).toBe('—');
});
