// The closed-form half of the page.
import { fellerRatio } from '../../models/processes/cir';
import { closedFormCdf } from '../../models/processes/distribution';
import { parYield } from '../../models/rates/parYields';
import { discount, excessReturn, forwardRate, rateMoments, underMeasure, zeroRate } from '../../models/rates/shortRate';
import type { ShortRate, ShortRateModel } from '../../models/rates/shortRate';
import { linspace } from '../../numerics/arrays';
import { awaited, chart, curve, factorColour, MATURITY } from '../kit/figures';
import { explainGaps } from '../kit/finite';
import type { Chart, PartialResult, Readout, Table, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import { modelOf, type ShortRateValues } from './parameters';

export const OVERFLOW =
  'At these settings the rate explodes, and some values are too large or too small to represent. They are left blank.';

export const TABLE_MATURITIES = [0.25, 1, 2, 5, 10, 20, 30];

export function negativeChance(value: number | null, { horizon, measure }: ShortRateValues): Readout {
  const label = `Chance of r < 0 at ${formatValue(horizon, 'years')}`;
  return { id: 'negativeChance', label, value, unit: 'percent', decimals: 2, note: measure };
}

function fellerWarnings({ factors }: ShortRate): Warning[] {
  return factors.flatMap((factor, i) => {
    if (factor.process !== 'cir' || fellerRatio(factor) >= 1) return [];
    const which = factors.length > 1 ? ` for factor ${i + 1}` : '';
    const ratio = formatNumber(fellerRatio(factor), 'number');
    const text = `The Feller condition fails${which}: 2κθ/σ² is ${ratio}, below 1, so the factor touches zero. The prices still hold.`;
    return [{ text, about: ['paths'] }];
  });
}

export function fellerReadouts({ factors }: ShortRate): Readout[] {
  const noisy = factors.filter(({ process, sigma }) => process === 'cir' && sigma > 1e-100);
  if (noisy.length === 0) return [];
  const value = Math.min(...noisy.map(fellerRatio));
  return [
    { id: 'fellerRatio', label: 'Feller ratio 2κθ/σ²', value, unit: 'number', note: value >= 1 ? 'holds' : 'fails' },
  ];
}

export function factorWarnings(priced: ShortRate): Warning[] {
  const found = fellerWarnings(priced);
  if (priced.factors.some(({ process, speed }) => process === 'cir' && speed <= 0)) {
    found.push({
      text: 'κ + λ is not positive, so under the risk-neutral measure the factor drifts away instead of reverting.',
      about: ['curves'],
    });
  }
  return found;
}

function warnings(priced: ShortRate, maturities: number[]): Warning[] {
  const found = factorWarnings(priced);
  const firstAboveOne = maturities.find((years) => years > 0 && zeroRate(priced, years) < 0);
  if (firstAboveOne !== undefined) {
    found.push({
      text: `The zero rate is negative at ${formatValue(firstAboveOne, 'years')}, so that bond costs more than it will repay.`,
      about: ['curves'],
    });
  }
  return found;
}

function premiumChart(model: ShortRateModel, maturities: number[]): Chart {
  const parts = model.factors.map((factor, i) => {
    const alone = { ...model, factors: [factor] };
    return curve(`Factor ${i + 1}`, maturities, (years) => excessReturn(alone, years), factorColour(i), 'dashed');
  });
  return chart({
    id: 'excessReturns',
    title: 'Expected excess return',
    caption: 'What a zero-coupon bond is expected to earn over the short rate, per year, starting now.',
    x: MATURITY,
    y: { label: 'Real-world excess return', unit: 'bp', include: [0] },
    series: [
      curve('Bond', maturities, (years) => excessReturn(model, years), 'blue'),
      ...(parts.length > 1 ? parts : []),
    ],
  });
}

function curveTable(model: ShortRateModel, priced: ShortRate): Table {
  return {
    id: 'curveTable',
    title: 'The curve in numbers',
    caption: 'Zero and forward rates compound continuously; par yields twice a year.',
    columns: [
      { label: 'Maturity', unit: 'years' },
      { label: 'Zero', unit: 'percent', decimals: 3 },
      { label: 'Forward', unit: 'percent', decimals: 3 },
      { label: 'Par', unit: 'percent', decimals: 3 },
      { label: 'Discount', unit: 'number', decimals: 5 },
      { label: 'Excess return', unit: 'bp', decimals: 1 },
    ],
    rows: TABLE_MATURITIES.map((years) => [
      years,
      zeroRate(priced, years),
      forwardRate(priced, years),
      parYield((time) => discount(priced, time), years),
      discount(priced, years),
      excessReturn(model, years),
    ]),
  };
}

export function computeCurves(values: ShortRateValues): PartialResult {
  const model = modelOf(values);
  const priced = underMeasure(model, 'risk-neutral');
  const real = underMeasure(model, 'real-world');
  const chosen = underMeasure(model, values.measure);
  const maturities = linspace(0, values.maturity, 121);
  const couponDates = linspace(0.5, Math.floor(2 * values.maturity) / 2, Math.floor(2 * values.maturity));
  const couponDiscounts = couponDates.map((years) => discount(priced, years));
  const negative = closedFormCdf(chosen.factors, chosen.shift, values.horizon)?.(0) ?? null;
  const readouts: Readout[] = [
    { id: 'shortRate', label: 'Short rate', value: zeroRate(priced, 0), unit: 'percent', note: 'today' },
    { id: 'zero10y', label: '10-year zero rate', value: zeroRate(priced, 10), unit: 'percent', note: 'continuous' },
    {
      id: 'slope',
      label: 'Slope',
      value: zeroRate(priced, 10) - zeroRate(priced, 0.25),
      unit: 'bp',
      note: '10 years less 3 months',
    },
    negativeChance(negative, values),
    {
      id: 'bondPrice',
      label: `${tenor(values.horizon)} bond price`,
      value: discount(priced, values.horizon),
      unit: 'number',
      note: 'exact',
    },
    { id: 'excessReturn10y', label: '10-year excess return', value: excessReturn(model, 10), unit: 'bp', minor: true },
    ...fellerReadouts(priced),
  ];
  const figures = [
    chart({
      id: 'curves',
      title: 'Yield curves',
      x: MATURITY,
      y: { label: 'Rate', unit: 'percent' },
      series: [
        curve('Zero', maturities, (years) => zeroRate(priced, years), 'blue'),
        curve('Forward', maturities, (years) => forwardRate(priced, years), 'orange'),
        curve(
          'Par',
          couponDates,
          (end) => parYield((time) => couponDiscounts[Math.round(2 * time) - 1], end),
          'green',
          'dashed',
        ),
        curve('Real-world mean', maturities, (years) => rateMoments(real, years).mean, 'grey', 'dotted'),
      ],
    }),
    awaited('paths', 'Paths of the short rate'),
    awaited('distribution', 'Distribution of the short rate'),
    chart({
      id: 'discount',
      title: 'Discount factors',
      x: MATURITY,
      y: { label: 'Price of 1 at maturity', unit: 'number', include: [0, 1] },
      series: [curve('Zero-coupon bond', maturities, (years) => discount(priced, years), 'blue')],
    }),
    premiumChart(model, maturities),
  ];
  const tables = [curveTable(model, priced)];
  return explainGaps({ readouts, figures, tables, warnings: warnings(priced, maturities) }, OVERFLOW);
}
