// From quotes to zero rates, forwards and discount factors.
import { fromContinuous, type Frequency } from '../../models/rates/compounding';
import { forwardBetween, quotedYield } from '../../models/rates/zeroCurve';
import { linspace } from '../../numerics/arrays';
import { chart, curve as line, MATURITY } from '../kit/figures';
import type { PartialResult, Readout, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { FREQUENCY_NAMES, type CurveValues, type Market } from './parameters';

const HALF_YEARLY_PAR = { basis: 'par', compounding: 'semiannual' } as const;
const RATE = { unit: 'percent', decimals: 4 } as const;

/** Closer together at the short end, where the quotes are. */
export function plotDates(longest: number, count = 161): number[] {
  return linspace(0, 1, count).map((share) => longest * share ** 1.5);
}

/** Ten years, or the longest quote if that is shorter, so that no headline is extrapolated. */
export function benchmark({ longest }: Market): number {
  return Math.min(10, longest);
}

/** Where the forward jumps at a quote, its value just before, which no later quote or extrapolation affects. */
function forwardUpTo({ curve }: Market, years: number): number {
  return curve.forward(Math.max(0, years - 1e-12));
}

/** The future curves' headline is their own, beside today's zero rate. */
export function placed(readout: Readout, { view }: CurveValues): Readout {
  return view === 'future' && readout.id !== 'zeroRate' ? { ...readout, minor: true } : readout;
}

export function curveReadouts(market: Market): Readout[] {
  const { curve } = market;
  const years = benchmark(market);
  return [
    { id: 'shortRate', label: 'Short rate', value: curve.zero(0), unit: 'percent', note: 'today' },
    {
      id: 'zeroRate',
      label: `${tenor(years)} zero rate`,
      value: curve.zero(years),
      unit: 'percent',
      note: 'continuous',
    },
    {
      id: 'forwardRate',
      label: `${tenor(years)} forward`,
      value: forwardUpTo(market, years),
      unit: 'percent',
      note: 'instantaneous',
    },
    {
      id: 'discount',
      label: `${tenor(years)} discount factor`,
      value: curve.discount(years),
      unit: 'number',
      minor: true,
    },
  ];
}

function warnings(market: Market, dates: number[]): Warning[] {
  const negative = dates.filter((years) => forwardUpTo(market, years) < 0);
  if (negative.length === 0) return [];
  const [first, last] = [negative[0], negative[negative.length - 1]].map((years) => formatValue(years, 'years', 1));
  const text = `Forward rates are negative, first at ${first} and last at ${last}. There, money paid later is worth more than money paid sooner.`;
  return [{ text, about: ['discountFactors'], mild: true }];
}

function conventionsTable(market: Market): Table {
  const years = benchmark(market);
  const zero = market.curve.zero(years);
  return {
    id: 'conventions',
    title: `The ${tenor(years)} zero rate, six ways`,
    caption: 'Each gives the same discount factor.',
    columns: [{ label: 'Compounding' }, { label: 'Rate', ...RATE }],
    rows: [
      ...Object.entries(FREQUENCY_NAMES).map(([frequency, name]) => [
        name,
        fromContinuous(zero, frequency as Frequency),
      ]),
      ['None: simple interest', Math.expm1(zero * years) / years],
    ],
  };
}

export function curveView(market: Market, values: CurveValues): PartialResult {
  const { curve, quotes, longest } = market;
  const dates = plotDates(longest);
  const shown = (rate: number): number => fromContinuous(rate, values.compounding);
  const zero = (years: number): number => shown(curve.zero(years));
  const termForward = (years: number): number => shown(forwardBetween(curve, years, years + values.tenor));
  const parQuotation = quotes.basis === 'par' ? quotes : HALF_YEARLY_PAR;
  const par = (years: number): number => quotedYield(curve, years, parQuotation);
  const name = (frequency: Frequency): string => FREQUENCY_NAMES[frequency].toLowerCase();
  const caption = `Compounding: the quoted ${quotes.basis} yields, ${name(quotes.compounding)}; zero rates, ${name(values.compounding)}; par yields, ${name(parQuotation.compounding)}.`;
  const termName = `${tenor(values.tenor)} term`;
  const forward = (years: number): number => forwardUpTo(market, years);
  // A date on each side of a jump draws it upright.
  const jumps = values.interpolation === 'linear' ? quotes.maturities.slice(0, -1) : [];
  const forwardDates = [...dates, ...jumps.flatMap((years) => [years, years + 1e-9])].sort((a, b) => a - b);
  const termDates = dates.filter((years) => years + values.tenor <= longest);
  const figures = [
    chart({
      id: 'curves',
      title: 'Par and zero curves',
      caption,
      x: MATURITY,
      y: { label: 'Rate', unit: 'percent' },
      series: [
        line('Zero', dates, zero, 'blue'),
        line('Par', plotDates(longest, 81).slice(1), par, 'green', 'dashed'),
        { name: 'Quotes', x: quotes.maturities, y: quotes.yields, colour: 'ink', style: 'markers' },
      ],
    }),
    chart({
      id: 'forwards',
      title: 'Forward rates',
      caption: `Rates agreed today for a loan that starts later. ${values.compounding === 'continuous' ? 'The zero rate is the instantaneous forward’s running average.' : `The instantaneous one is continuous; the other two are ${name(values.compounding)}.`}`,
      x: { ...MATURITY, label: 'Start of the loan' },
      y: { label: 'Rate', unit: 'percent' },
      series: [
        line('Instantaneous', forwardDates, forward, 'orange'),
        line(termName, termDates, termForward, 'purple', 'dashed'),
        line('Zero', dates, zero, 'blue', 'dotted'),
      ],
    }),
    chart({
      id: 'discountFactors',
      title: 'Discount factors',
      wide: true,
      x: MATURITY,
      y: { label: 'Price of 1 at maturity', unit: 'number' },
      series: [line('Zero-coupon bond', dates, curve.discount, 'blue')],
    }),
  ];
  const table: Table = {
    id: 'curveTable',
    title: 'The curve in numbers',
    caption: `${caption} Forwards are instantaneous and continuous${jumps.length > 0 ? ', just before each jump' : ''}. Past the last quote, the ${values.interpolation === 'spline' ? 'forward' : 'zero'} rate is held flat.`,
    wide: true,
    columns: [
      { label: 'Maturity', unit: 'years' },
      ...['Quote', 'Zero', 'Par', 'Forward', termName].map((label) => ({ label, ...RATE })),
      { label: 'Discount', unit: 'number', decimals: 6 },
    ],
    rows: quotes.maturities.map((years, i) => [
      years,
      quotes.yields[i],
      ...[zero, par, forward, termForward, curve.discount].map((f) => f(years)),
    ]),
  };
  return { figures, tables: [table, conventionsTable(market)], warnings: warnings(market, forwardDates) };
}
