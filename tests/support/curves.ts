import { linspace } from '../../src/numerics/arrays';

export function curveData(maturities, yields, rest = {}) {
  const quotation = { basis: 'par', compounding: 'semiannual' };
  return { curve: { kind: 'curve', origin: { label: 'Test' }, ...quotation, maturities, yields, ...rest } };
}

const halfYears = linspace(0.5, 100, 200);

/** Well-typed curves that a page must either use or refuse with a reason. */
export const ODD_CURVES = [
  ['no quotes', curveData([], [])],
  ['one quote', curveData([7], [0.03])],
  ['one overnight quote', curveData([1 / 365], [0.03])],
  ['all zero', curveData([1, 2, 5, 10, 30], [0, 0, 0, 0, 0])],
  ['a maturity of zero', curveData([0, 1], [0.01, 0.02])],
  ['a zigzag', curveData([1, 1.01, 2, 3, 30], [0.01, 0.2, -0.1, 0.3, 0], { basis: 'zero' })],
  [
    'percent taken for decimals',
    curveData([1, 2, 5, 10, 200], [4.1, 4.2, 4.5, 4.8, 9], { basis: 'zero', compounding: 'continuous' }),
  ],
  ['deeply negative', curveData([1, 10, 200], [-0.9, -0.9, -5], { basis: 'zero', compounding: 'continuous' })],
  [
    'two hundred quotes',
    curveData(
      halfYears,
      halfYears.map((years) => 0.05 - 0.02 * Math.exp(-years / 4)),
    ),
  ],
];
