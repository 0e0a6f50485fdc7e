import { expect, it } from 'vitest';
import { toCsv } from '../../src/data/csv';

it('keeps every digit, and leaves missing numbers empty', () => {
  expect(toCsv([[0.1 + 0.2, -1e-21, null, NaN, undefined]])).toBe('0.30000000000000004,-1e-21,,,\n');
});

it('writes no live formula', () => {
  expect(toCsv([['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =1', 'a;=1', '-2.5']])).toBe(
    `'=1+1,'+A1,'-2+3,'@SUM(A1),' =1,"a;=1",-2.5\n`,
  );
});

it('quotes separators, quotation marks and line ends', () => {
  expect(toCsv([['a,b', 'say "x"', 'two\nlines']])).toBe('"a,b","say ""x""","two\nlines"\n');
});
