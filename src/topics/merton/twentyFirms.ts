// Maboulou's twenty South African firms: the spreads of the thesis's own equation (3.14) beside those it prints.
import { mertonClaims, type Firm } from '../../models/structural/merton';
import { chart, MATURITY } from '../kit/figures';
import type { PartialResult, Table } from '../kit/result';
import { claimReadouts } from './claims';
import type { MertonValues } from './parameters';
import { SPREAD, spreadCurve } from './spreads';

const TERMS = [1, 3, 5];

/** Table 3.1, in its own units: percent, then basis points at each of `TERMS`. */
const PRINTED: [rating: string, bank: boolean, volatility: number, leverage: number, ...spreads: number[]][] = [
  ['AAA', false, 32, 25, 0, 7, 28],
  ['AA+', true, 19, 37, 0, 1, 6],
  ['AA', false, 27, 24, 0, 2, 11],
  ['AA', true, 5, 84, 0.2, 7, 18],
  ['AA', true, 4, 87, 0.2, 7, 18],
  ['AA', true, 7, 82, 0.4, 12, 29],
  ['AA', true, 3, 91, 0.2, 6, 15],
  ['AA−', false, 17, 41, 0, 0, 3],
  ['AA−', false, 20, 46, 0, 5, 19],
  ['A+', false, 21, 37, 0, 2, 10],
  ['A+', false, 29, 38, 0.6, 33, 85],
  ['A+', true, 3, 93, 0.4, 7, 17],
  ['A+', true, 7, 84, 0.7, 15, 36],
  ['A−', true, 4, 89, 0, 8, 21],
  ['A−', false, 24, 36, 0, 6, 24],
  ['A−', false, 41, 13, 16, 3, 18],
  ['BBB+', true, 30, 49, 1.6, 160, 297],
  ['BBB', true, 15, 69, 1.6, 34, 77],
  ['BBB', true, 18, 67, 7.4, 84, 169],
  ['BBB', true, 22, 60, 9.8, 108, 211],
];

// The thesis's leverage is the debt's present value over the assets, so no spread depends on the rate: zero serves.
const FIRMS = PRINTED.map(([rating, bank, volatility, leverage, ...spreads], i) => {
  const firm: Firm = { assets: 100, debt: leverage, sigma: volatility / 100, rate: 0, payout: 0 };
  return {
    name: `${i + 1}${bank ? ' (bank)' : ''}`,
    rating,
    firm,
    printed: spreads.map((spread) => spread / 1e4),
    computed: TERMS.map((years) => mertonClaims(firm, years).spread),
  };
});

const TABLE: Table = {
  id: 'twentyFirms',
  title: 'Maboulou’s Table 3.1, computed beside printed',
  caption: 'Leverage is the present value of the debt over the assets, at each maturity.',
  wide: true,
  columns: [
    { label: 'Firm' },
    { label: 'Rating' },
    { label: 'Volatility', unit: 'percent', decimals: 0 },
    { label: 'Leverage', unit: 'percent', decimals: 0 },
    ...TERMS.flatMap((years) =>
      [`${years}y`, `${years}y printed`].map((label) => ({ label, unit: 'bp', decimals: 1 }) as const),
    ),
  ],
  rows: FIRMS.map(({ name, rating, firm, printed, computed }) => [
    name,
    rating,
    firm.sigma,
    firm.debt / firm.assets,
    ...computed.flatMap((spread, i) => [spread, printed[i]]),
  ]),
};

export function twentyFirmsView({ company, maturity }: MertonValues): PartialResult {
  const { firm, rating, printed, computed } = FIRMS[company - 1];
  const everyComputed = FIRMS.map((one) => one.computed[2]);
  const diagonal = [0, Math.max(...everyComputed)];
  const figures = [
    chart({
      id: 'firmSpreads',
      title: `Firm ${company}, rated ${rating}`,
      x: MATURITY,
      y: SPREAD,
      series: [
        spreadCurve('Computed', firm, Math.max(6, maturity), 'blue'),
        { name: 'Printed', x: TERMS, y: printed, colour: 'orange', style: 'markers' },
      ],
    }),
    chart({
      id: 'agreement',
      title: 'All twenty, at five years',
      x: { ...SPREAD, label: 'Computed spread' },
      y: { ...SPREAD, label: 'Printed spread' },
      series: [
        { name: 'Agreement', x: diagonal, y: diagonal, colour: 'grey', style: 'dotted' },
        { name: 'Firms', x: everyComputed, y: FIRMS.map((one) => one.printed[2]), colour: 'blue', style: 'markers' },
        { name: 'This firm', x: [computed[2]], y: [printed[2]], colour: 'orange', style: 'markers' },
      ],
    }),
  ];
  const text = 'The thesis calls these Merton spreads. Its own equation gives firm 1, but not most of the others.';
  return {
    readouts: [
      ...claimReadouts(firm, maturity),
      { id: 'printedSpread', label: 'Printed spread', value: printed[2], unit: 'bp', note: '5 years' },
    ],
    figures,
    tables: [TABLE],
    warnings: [{ text, about: ['agreement'], mild: true }],
    actions: [{ label: 'Explore this firm', topic: 'merton', values: { ...firm, maturity } }],
  };
}
