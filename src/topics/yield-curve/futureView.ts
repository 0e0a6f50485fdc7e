// Ho-Lee and Hull-White: the drift that fits today's curve, and the curve that it leads to.
import { fittedDrift, futureZeroRate, meanRate, rateVariance, type HullWhite } from '../../models/rates/hullWhite';
import { forwardBetween } from '../../models/rates/zeroCurve';
import { normalQuantile } from '../../numerics/normal';
import { chart, curve as line, MATURITY, TIME } from '../kit/figures';
import type { PartialResult, Readout, Series, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { benchmark, plotDates } from './curveView';
import type { CurveValues, Market } from './parameters';

const NAMES = { hoLee: 'Ho-Lee', hullWhite: 'Hull-White' };
const COLOURS = { hoLee: 'green', hullWhite: 'purple' } as const;
const KEYS = ['hoLee', 'hullWhite'] as const;

export function exactModels({ curve }: Market, { kappa, sigma }: CurveValues): Record<keyof typeof NAMES, HullWhite> {
  return { hoLee: { curve, kappa: 0, sigma }, hullWhite: { curve, kappa, sigma } };
}

function warnings(market: Market, { interpolation, horizon }: CurveValues): Warning[] {
  const { longest } = market;
  const found: Warning[] = [];
  if (interpolation === 'linear') {
    const text =
      'With linear zero rates the forward jumps at each quote, so θ(t) has an infinite spike there that the chart cannot show. Choose the spline for a usable θ(t).';
    found.push({ text, about: ['drift'] });
  }
  if (horizon >= longest) {
    const text = `The last quote is at ${formatValue(longest, 'years')}, so this future curve rests wholly on extrapolation.`;
    found.push({ text, about: ['futureCurves'] });
  } else if (horizon + benchmark(market) > longest) {
    const text = `The last quote is at ${formatValue(longest, 'years')}, so the future ${tenor(benchmark(market))} rates rest partly on extrapolation.`;
    found.push({ text, about: ['futureCurves'], mild: true });
  }
  return found;
}

export function futureView(market: Market, values: CurveValues): PartialResult {
  const { curve, longest } = market;
  const { horizon: date, rate } = values;
  const models = exactModels(market, values);
  const dates = plotDates(longest);
  // Only as far as the quotes reach, if they reach past the date at all.
  const tenors = plotDates(date < longest ? longest - date : longest, 81);
  const both = (x: number[], f: (model: HullWhite, years: number) => number): Series[] =>
    KEYS.map((key) => line(NAMES[key], x, (years) => f(models[key], years), COLOURS[key]));
  const band = (key: (typeof KEYS)[number]): Series => {
    const quantiles = (share: number): number[] =>
      dates.map((t) => meanRate(models[key], t) + normalQuantile(share) * Math.sqrt(rateVariance(models[key], t)));
    const name = `${NAMES[key]}, 5–95 %`;
    return {
      name,
      x: dates,
      lower: quantiles(0.05),
      y: quantiles(0.95),
      colour: COLOURS[key],
      style: 'band',
      unlisted: true,
    };
  };
  const when = formatValue(date, 'years');
  const agreed = (years: number): number =>
    years === 0 ? curve.forward(date) : forwardBetween(curve, date, date + years);
  const readouts = KEYS.flatMap((key): Readout[] => [
    {
      id: `${key}FutureRate`,
      label: `${NAMES[key]} ${tenor(benchmark(market))} rate`,
      value: futureZeroRate(models[key], { date, rate }, benchmark(market)),
      unit: 'percent',
      decimals: 3,
      note: `zero rate in ${when}`,
    },
    {
      id: `${key}Theta`,
      label: `${NAMES[key]} θ`,
      value: fittedDrift(models[key], date),
      unit: 'bp',
      note: `a year, in ${when}`,
    },
  ]);
  const figures = [
    chart({
      id: 'futureCurves',
      title: `The curve in ${when}, if r is ${formatValue(rate, 'percent')}`,
      x: { ...MATURITY, label: 'Maturity from that date' },
      y: { label: 'Continuous zero rate', unit: 'percent' },
      series: [
        ...both(tenors, (model, years) => futureZeroRate(model, { date, rate }, years)),
        line('Today’s forwards', tenors, agreed, 'orange', 'dashed'),
        line('Today', tenors, curve.zero, 'blue', 'dotted'),
      ],
    }),
    chart({
      id: 'drift',
      title: 'The drift θ(t) that fits today’s curve',
      x: TIME,
      y: { label: 'θ, a year', unit: 'bp', include: [0] },
      series: [...both(dates, fittedDrift), line('Forward slope', dates, curve.forwardSlope, 'orange', 'dashed')],
    }),
    chart({
      id: 'rateRange',
      title: 'Where the short rate may go',
      caption: 'Risk-neutral means, with bands from the 5th to the 95th percentile.',
      x: TIME,
      y: { label: 'Short rate', unit: 'percent' },
      series: [
        ...KEYS.map(band),
        ...both(dates, meanRate),
        line('Forward', dates, curve.forward, 'orange', 'dashed'),
        { name: 'Your choice', x: [date], y: [rate], colour: 'ink', style: 'markers' },
      ],
    }),
  ];
  return { readouts, figures, warnings: warnings(market, values) };
}
