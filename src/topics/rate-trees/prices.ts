// The prices on the tree, beside their closed forms.
import type { Claims } from '../../models/rates/trees/claims';
import type { Readout, Table } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import type { Analysis } from './analysis';
import { exactDiscount, exactPrices, FACE, hasOption, optionOf, pricesOf, type SetUp } from './model';
import { isFitted } from './parameters';

function difference(first: number | null, second: number | null): number | null {
  return first === null || second === null ? null : first - second;
}

function largestError({ zeroPrices }: Analysis, setUp: SetUp): number {
  const discount = exactDiscount(setUp);
  const dt = setUp.values.maturity / setUp.values.steps;
  return Math.max(...zeroPrices.map((price, step) => Math.abs(price - discount(step * dt))));
}

/** Without an analysis, the tree's numbers are blank. */
export function priceReadouts(analysis: Analysis | undefined, setUp: SetUp): Readout[] {
  const { values } = setUp;
  const blank = { zero: null, option: null, straight: null, callable: null };
  const tree = analysis ? pricesOf(values, analysis.valued[0]) : blank;
  const exact = exactPrices(setUp);
  const source = isFitted(values) ? 'curve' : 'closed form';
  const price = (id: string, label: string, value: number | null, rest: Partial<Readout>): Readout => ({
    ...{ id, label, value, unit: 'money', decimals: 4 },
    ...rest,
  });
  const beside = (name: string, value: number | null): { note: string } => ({
    note: value === null ? 'no closed form' : `${name} ${formatNumber(value, 'money', 4)}`,
  });
  const optionName = values.side === 'call' ? 'Call on the zero' : 'Put on the zero';
  return [
    price('zeroPrice', `${tenor(values.maturity)} zero`, tree.zero, beside(source, exact.zero)),
    price('optionPrice', optionName, tree.option, hasOption(values) ? beside('closed form', exact.option) : {}),
    price('callablePrice', 'Callable bond', tree.callable, { note: 'per 100 of face value' }),
    price('callValue', 'The issuer’s call', difference(tree.straight, tree.callable), {
      note: 'straight less callable',
    }),
    {
      id: 'largestError',
      label: 'Largest zero error',
      value: analysis ? largestError(analysis, setUp) : null,
      unit: 'bp',
      decimals: 4,
      note: `against the ${source}`,
    },
    price('straightPrice', 'Straight bond', tree.straight, { minor: true }),
    ...(exact.option === null ? [] : [price('exactOptionPrice', 'Option, closed form', exact.option, { minor: true })]),
  ];
}

export function priceTable(analysis: Analysis, setUp: SetUp): Table {
  const { values } = setUp;
  const tree = pricesOf(values, analysis.valued[0]);
  const exact = exactPrices(setUp);
  const strike = formatNumber(FACE * optionOf(setUp).strike, 'money', 4);
  const names: Claims<string> = {
    zero: `${tenor(values.maturity)} zero`,
    option: `${tenor(values.expiry)} ${values.side} on it${hasOption(values) ? `, struck at ${strike}` : ''}`,
    straight: `Straight ${formatValue(values.coupon, 'percent')} bond`,
    callable: `The same, callable at ${formatNumber(values.callPrice, 'money')}`,
  };
  return {
    id: 'prices',
    title: 'Prices per 100 of face value',
    wide: true,
    columns: [
      { label: 'Instrument' },
      ...['Tree', 'Closed form', 'Difference'].map((label) => ({ label, unit: 'money' as const, decimals: 4 })),
    ],
    rows: (['zero', 'option', 'straight', 'callable'] as const).map((claim) => [
      names[claim],
      tree[claim],
      exact[claim],
      difference(tree[claim], exact[claim]),
    ]),
  };
}
