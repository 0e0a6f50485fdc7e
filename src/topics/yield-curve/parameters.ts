import type { Curve } from '../../data/types';
import type { ZeroCurve } from '../../models/rates/zeroCurve';
import { sampleCurveChoice, zeroCurveOf } from '../shared/curveData';
import { choice, optional, percent, quantity, years } from '../kit/parameters';
import type { Values, ValuesOf } from '../kit/parameters';

const inView = (name: string): { when: (values: Values) => boolean } => ({ when: ({ view }) => view === name });

const heldVolatility = { unit: 'percent', initial: null, absent: 'fitted', ...inView('fits') } as const;

export const FREQUENCY_NAMES = {
  continuous: 'Continuous',
  monthly: 'Monthly',
  quarterly: 'Quarterly',
  semiannual: 'Half-yearly',
  annual: 'Annual',
};

export const parameters = {
  view: choice({
    label: 'View',
    help: 'The curve, models that approach it, and models that match it',
    options: { curve: 'The curve', fits: 'Model fits', future: 'Future curves' },
    initial: 'curve',
    tabs: true,
  }),
  sample: sampleCurveChoice(),
  rate: percent({
    symbol: 'r',
    label: 'Future short rate',
    help: 'Suppose it is this on the future date',
    initial: 0.06,
    slider: [-0.03, 0.15],
    step: 0.0005,
    limits: [-1, 2],
    ...inView('future'),
  }),
  horizon: years({
    symbol: 't',
    label: 'Future date',
    help: 'When the future curve is seen',
    initial: 5,
    slider: [0, 20],
    step: 0.25,
    limits: [0, 100],
    ...inView('future'),
  }),
  kappa: quantity({
    symbol: 'κ',
    label: 'Mean reversion',
    help: 'Hull-White’s; Ho-Lee has none',
    unit: 'perYear',
    initial: 0.1,
    slider: [0, 1],
    limits: [0, 50],
    ...inView('future'),
  }),
  sigma: percent({
    symbol: 'σ',
    label: 'Volatility',
    help: 'Of the short rate, in both models',
    initial: 0.01,
    slider: [0, 0.03],
    limits: [0, 1],
    ...inView('future'),
  }),
  shift: quantity({
    label: 'Parallel shift',
    help: 'Added to every quote',
    unit: 'bp',
    initial: 0,
    slider: [-0.05, 0.05],
    step: 0.0005,
    limits: [-0.2, 0.5],
  }),
  twist: quantity({
    label: 'Steepening',
    help: 'At the longest quote; it grows with √T',
    unit: 'bp',
    initial: 0,
    slider: [-0.02, 0.02],
    step: 0.0002,
    limits: [-0.1, 0.1],
  }),
  interpolation: choice({
    label: 'Between quotes',
    help: 'A spline keeps the forward rate smooth',
    options: { spline: 'Spline', linear: 'Linear zero rates' },
    initial: 'spline',
  }),
  compounding: choice({
    label: 'Compounding',
    help: 'Of the zero and term forward rates shown',
    options: FREQUENCY_NAMES,
    initial: 'continuous',
    ...inView('curve'),
  }),
  tenor: years({
    label: 'Forward term',
    help: 'Length of the loan that starts at each date',
    initial: 1,
    slider: [0.25, 10],
    step: 0.25,
    limits: [0.01, 50],
    ...inView('curve'),
  }),
  vasicekSigma: optional({
    symbol: 'σ',
    label: 'Vasicek volatility',
    help: 'One curve says little about it: try 1 %',
    limits: [0, 0.5],
    ...heldVolatility,
  }),
  cirSigma: optional({
    symbol: 'σ',
    label: 'CIR volatility',
    help: 'Scaled by √r: try 5 %',
    limits: [0, 1],
    ...heldVolatility,
  }),
};

export type CurveValues = ValuesOf<typeof parameters>;

export interface Market {
  quotes: Curve;
  curve: ZeroCurve;
  longest: number;
}

const lastMoved = new WeakMap<Curve, { shift: number; twist: number; quotes: Curve }>();

/** The same object while the sliders that move the quotes rest, so that the bootstrap is not repeated. */
function moved(given: Curve, { shift, twist }: CurveValues): Curve {
  const last = lastMoved.get(given);
  if (last?.shift === shift && last.twist === twist) return last.quotes;
  const longest = Math.max(...given.maturities);
  const share = (i: number): number => Math.sqrt(Math.max(0, given.maturities[i] / longest));
  const quotes = { ...given, yields: given.yields.map((quote, i) => quote + shift + twist * share(i)) };
  lastMoved.set(given, { shift, twist, quotes });
  return quotes;
}

export function marketOf(values: CurveValues, given: Curve): Market {
  const quotes = moved(given, values);
  return { quotes, curve: zeroCurveOf(quotes, values.interpolation), longest: Math.max(...quotes.maturities) };
}
