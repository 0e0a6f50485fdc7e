// The views of a single firm's spreads and rating: the paper's Figures 1 to 3, and the transition matrix.
import { bondPrice, cdsSpreads, yieldSpread } from '../../models/migration/bonds';
import { bondsByRating } from '../../models/migration/firmFit';
import { defaultProbabilities, transitionMatrix } from '../../models/migration/model';
import { linspace } from '../../numerics/arrays';
import { chart, MATURITY, TIME } from '../kit/figures';
import { matrixTable } from '../shared/ratings/ratingMatrix';
import { ratingSeries } from '../shared/ratings/ratingSeries';
import type { Chart, PartialResult, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { CONVENTIONS, isImpossible, maturityGrid, quotesOf, SPREAD, type Setting } from './setting';

function impossibleWarnings(chances: number[][], about: string): Warning[] {
  const text = 'Some probabilities lie outside 0 to 100 %, because Gaussian factors let the clock run backwards.';
  return chances.some((row) => row.some(isImpossible)) ? [{ text, about: [about] }] : [];
}

/** A logarithmic axis stops here, since the best ratings' spreads start from zero. */
const LEAST_LOGGED = 1e-5;

function spreadLines({ values, ratings }: Setting, x: number[], spreads: number[][]): Pick<Chart, 'y' | 'series'> {
  if (!values.logScale) return { y: SPREAD, series: ratingSeries(ratings, x, spreads) };
  const shown = spreads.map((row) => row.map((spread) => (spread < LEAST_LOGGED ? null : spread)));
  return { y: { ...SPREAD, log: true }, series: ratingSeries(ratings, x, shown) };
}

function ratingTable(setting: Setting): Table {
  const { ratings, model } = setting;
  const { horizon } = setting.values;
  const { bonds, swaps } = quotesOf(setting);
  const chances = defaultProbabilities(model, horizon);
  return {
    id: 'byRating',
    title: `Each rating at ${formatValue(horizon, 'years')}`,
    caption: 'Risk-neutral default probabilities, and zero-coupon prices per 100 of face.',
    columns: [
      { label: 'Rating' },
      { label: 'Default', unit: 'percent', decimals: 2 },
      { label: 'Price', unit: 'money', decimals: 2 },
      { label: 'Spread', unit: 'bp', decimals: 1 },
      ...swaps.map(() => ({ label: 'CDS', unit: 'bp' as const, decimals: 1 })),
    ],
    rows: ratings.map((name, i) => [
      name,
      chances[i],
      100 * bondPrice(model, bonds[i], horizon),
      yieldSpread(bonds[i], horizon),
      ...swaps.map((spreads) => spreads[i]),
    ]),
  };
}

export function spreadsView(setting: Setting): PartialResult {
  const { values, ratings, model, pricing } = setting;
  const maturities = maturityGrid(values.maturity, 29);
  const bonds = maturities.map((years) => bondsByRating(pricing, years, 'chart'));
  const spreads = bonds.map((row, m) => row.map((bond) => yieldSpread(bond, maturities[m])));
  const survival = maturities.map((years) => defaultProbabilities(model, years).map((chance) => 1 - chance));
  const figures = [
    chart({
      id: 'spreads',
      title: `Credit spreads, ${CONVENTIONS[values.convention]}`,
      x: MATURITY,
      ...spreadLines(setting, maturities, spreads),
    }),
    chart({
      id: 'survival',
      title: 'Survival',
      x: TIME,
      y: { label: 'Risk-neutral probability', unit: 'percent', include: [0, 1] },
      series: ratingSeries(ratings, maturities, survival),
    }),
  ];
  const warnings = impossibleWarnings(survival, 'survival');
  if (values.convention === 'market') {
    const text = 'CDS spreads are priced under recovery of treasury or zero recovery. Choose either to see them.';
    warnings.push({ text, about: ['byRating'], mild: true });
  } else {
    const lines = spreadLines(setting, maturities, cdsSpreads(model, maturities, bonds, 'chart'));
    const caption = 'The premium is paid continuously. In default the bond is swapped for a riskless one.';
    figures.push(chart({ id: 'cdsSpreads', title: 'CDS spreads', caption, x: MATURITY, ...lines }));
  }
  return { figures, tables: [ratingTable(setting)], warnings };
}

const FACTOR_AXES = [
  { id: 'spreadByFirstFactor', symbol: 'Z₁', reach: 4 },
  { id: 'spreadBySecondFactor', symbol: 'Z₂', reach: 8 },
];

function spreadByFactor(setting: Setting, index: number): Chart {
  const { pricing } = setting;
  const { id, symbol, reach } = FACTOR_AXES[index];
  const factor = pricing.model.factors[index];
  const starts = linspace(0, Math.max(reach, Math.ceil(factor.x0)), 17);
  const spreads = starts.map((x0) => {
    const model = { ...pricing.model, factors: pricing.model.factors.with(index, { ...factor, x0 }) };
    return bondsByRating({ ...pricing, model }, 1, 'chart').map((bond) => yieldSpread(bond, 1));
  });
  return chart({
    id,
    title: `One-year spreads against ${symbol}`,
    x: { label: `Level of the factor ${symbol} today`, unit: 'number' },
    ...spreadLines(setting, starts, spreads),
    guides: [{ axis: 'x', at: factor.x0, label: 'Today' }],
  });
}

export function factorsView(setting: Setting): PartialResult {
  return { figures: [spreadByFactor(setting, 0), spreadByFactor(setting, 1)] };
}

export function transitionsView({ values, ratings, model, firm }: Setting): PartialResult {
  const { horizon, maturity } = values;
  const times = maturityGrid(Math.max(maturity, horizon), 41);
  const rows = times.map((years) => transitionMatrix(model, years)[firm]);
  const matrix = transitionMatrix(model, horizon);
  const states = [...ratings, 'Default'];
  const chance = { label: 'Risk-neutral probability', unit: 'percent', include: [0] as number[] } as const;
  const lines = [
    ...ratingSeries(ratings, times, rows),
    { name: 'Default', x: times, y: rows.map((row) => row[ratings.length]), colour: 'ink' as const },
  ];
  const figures = [
    chart({
      id: 'ratingOverTime',
      title: `Where a firm rated ${ratings[firm]} will be`,
      x: TIME,
      y: chance,
      series: lines,
      guides: [{ axis: 'x', at: horizon, label: 'Horizon' }],
    }),
    chart({
      id: 'ratingAtHorizon',
      title: `Its rating in ${formatValue(horizon, 'years')}`,
      x: { label: 'Rating', unit: 'number', categories: states },
      y: chance,
      series: lines.map(({ name, colour }, i) => ({
        name,
        x: [i],
        y: [matrix[firm][i]],
        colour,
        style: 'bars',
        unlisted: true,
      })),
    }),
  ];
  const title = `The ${tenor(horizon)} transition matrix, risk-neutral`;
  const tables = [matrixTable({ id: 'transitions', title }, ratings, matrix)];
  return { figures, tables, warnings: impossibleWarnings(matrix, 'transitions') };
}
