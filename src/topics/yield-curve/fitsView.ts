// Least-squares Vasicek and CIR, beside the two models that fit exactly.
import type { Curve } from '../../data/types';
import { fellerRatio } from '../../models/processes/cir';
import { fitCurve, MOST_SIGMA, SPEED_RANGE, type CurveFit, type ZeroRates } from '../../models/rates/curveFit';
import { futureZeroRate } from '../../models/rates/hullWhite';
import { zeroRate } from '../../models/rates/shortRate';
import { awaited, chart, curve as line, MATURITY } from '../kit/figures';
import type { Job } from '../kit/job';
import type { Action, Figure, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatNumber, formatValue } from '../kit/units';
import { parameters as shortRateParameters } from '../short-rate/parameters';
import { placed, plotDates } from './curveView';
import { exactModels } from './futureView';
import { marketOf, type CurveValues, type Market } from './parameters';

const NAMES = { vasicek: 'Vasicek', cir: 'CIR' };
const COLOURS = { vasicek: 'orange', cir: 'sky' } as const;
const PROCESSES = ['vasicek', 'cir'] as const;
const EXACT_NAME = 'Ho-Lee, Hull-White';

type Process = (typeof PROCESSES)[number];
type Fits = Record<Process, CurveFit>;

export const AWAITED_FITS: Figure[] = [awaited('fits', 'Four models, one curve'), awaited('residuals', 'Residuals')];

export function fitReadouts(fits?: Fits): Readout[] {
  return PROCESSES.map((process) => ({
    id: `${process}Error`,
    label: `Best ${NAMES[process]} fit`,
    value: fits?.[process].rootMeanSquare ?? null,
    unit: 'bp',
    decimals: 1,
    note: 'root-mean-square miss',
  }));
}

function heldSigma(values: CurveValues, process: Process): number | null {
  return process === 'cir' ? values.cirSigma : values.vasicekSigma;
}

function namedParameters({ rate }: CurveFit): Record<'x0' | 'kappa' | 'theta' | 'sigma', number> {
  return { x0: rate.x0, kappa: rate.speed, theta: rate.drift / rate.speed, sigma: rate.sigma };
}

function fitWarnings(fits: Fits, { quotes, curve }: Market, values: CurveValues): Warning[] {
  const found: Warning[] = [];
  if (quotes.maturities.some((years) => curve.zero(years) < 0)) {
    found.push({
      text: 'A CIR rate is never negative, so no CIR curve can follow these zero rates below zero.',
      about: ['fits'],
    });
  }
  if (quotes.maturities.length <= 4) {
    const text =
      'Each model has four parameters, so it takes at least five quotes to test it. With fewer, many parameter sets can fit equally well.';
    return [...found, { text, about: ['fitTable'] }];
  }
  for (const process of PROCESSES) {
    const { x0, kappa, theta, sigma } = namedParameters(fits[process]);
    const near = (value: number, bounds: readonly number[]): boolean =>
      bounds.some((bound) => Math.abs(value - bound) < 1e-5);
    const bounded = [
      near(kappa, SPEED_RANGE) && 'κ',
      heldSigma(values, process) === null && near(sigma, [0, MOST_SIGMA[process]]) && 'σ',
      process === 'cir' && x0 === 0 && 'r₀',
      process === 'cir' && theta === 0 && 'θ',
    ].filter(Boolean);
    if (bounded.length === 0) continue;
    const text = `The best ${NAMES[process]} fit has ${bounded.join(' and ')} at the edge of the range searched, so read it as a shape and not as an estimate.`;
    found.push({ text, about: ['fitTable'], mild: true });
  }
  if (fits.cir.rate.drift > 0 && fellerRatio(fits.cir.rate) < 1) {
    const text = `The CIR fit fails the Feller condition: 2κθ/σ² is ${formatNumber(fellerRatio(fits.cir.rate), 'number')}, so its rate touches zero.`;
    found.push({ text, about: ['fitTable'], mild: true });
  }
  return found;
}

/** A fit that the other page would refuse gets no button. */
function actions(fits: Fits): Action[] {
  return PROCESSES.flatMap((process) => {
    const named = Object.entries(namedParameters(fits[process])).map(
      ([key, value]) => [key, Number(value.toPrecision(6))] as const,
    );
    const accepted = named.every(([key, value]) => {
      const [least, most] = shortRateParameters[key as 'x0'].limits;
      return value >= least && value <= most;
    });
    const values = { model: process, lambda: 0, measure: 'risk-neutral', ...Object.fromEntries(named) };
    return accepted ? [{ label: `Simulate the ${NAMES[process]} fit`, topic: 'short-rate', values }] : [];
  });
}

function fitTable(fits: Fits): Table {
  return {
    id: 'fitTable',
    title: 'Least-squares parameters, risk-neutral',
    caption: `Every quoted maturity’s continuous zero rate has equal weight. The search covers κ from ${SPEED_RANGE.join(' to ')}, and σ up to ${PROCESSES.map((process) => `${formatValue(MOST_SIGMA[process], 'percent', 0)} for ${NAMES[process]}`).join(' and ')}.`,
    wide: true,
    columns: [
      { label: 'Model' },
      { label: 'r₀', unit: 'percent', decimals: 3 },
      { label: 'κ', unit: 'perYear', decimals: 4 },
      { label: 'θ', unit: 'percent', decimals: 3 },
      { label: 'σ', unit: 'percent', decimals: 3 },
      { label: 'RMS miss', unit: 'bp', decimals: 2 },
      { label: 'Worst miss', unit: 'bp', decimals: 2 },
    ],
    rows: PROCESSES.map((process) => [
      NAMES[process],
      ...Object.values(namedParameters(fits[process])),
      fits[process].rootMeanSquare,
      Math.max(...fits[process].residuals.map(Math.abs)),
    ]),
  };
}

function fitsView(fits: Fits, market: Market, values: CurveValues): PartialResult {
  const { curve, longest } = market;
  const x = market.quotes.maturities;
  const dates = plotDates(longest, 121);
  const { hullWhite } = exactModels(market, values);
  const exact = (years: number): number => futureZeroRate(hullWhite, { date: 0, rate: curve.forward(0) }, years);
  const fitted = (process: Process): Series =>
    line(
      NAMES[process],
      dates,
      (years) => zeroRate({ shift: 0, factors: [fits[process].rate] }, years),
      COLOURS[process],
      process === 'cir' ? 'dashed' : 'line',
    );
  const misses = (process: Process): Series[] => {
    const points = { x, y: fits[process].residuals, colour: COLOURS[process] };
    return [
      { name: NAMES[process], ...points, style: 'markers' },
      { name: `${NAMES[process]}, joined`, ...points, style: 'dotted', unlisted: true },
    ];
  };
  const figures = [
    chart({
      id: 'fits',
      title: 'Four models, one curve',
      x: MATURITY,
      y: { label: 'Continuous zero rate', unit: 'percent' },
      series: [
        line(EXACT_NAME, dates, exact, 'purple'),
        ...PROCESSES.map(fitted),
        line('Market', x, curve.zero, 'ink', 'markers'),
      ],
    }),
    chart({
      id: 'residuals',
      title: 'Residuals',
      x: MATURITY,
      y: { label: 'Model less market', unit: 'bp', include: [-1e-4, 1e-4] },
      series: [
        line(EXACT_NAME, x, (years) => exact(years) - curve.zero(years), 'purple'),
        ...PROCESSES.flatMap(misses),
      ],
    }),
  ];
  return { figures, tables: [fitTable(fits)], warnings: fitWarnings(fits, market, values), actions: actions(fits) };
}

function fitOne(input: { market: ZeroRates; process: Process; sigma: number | null }): CurveFit {
  return fitCurve(input.market, input.process, input.sigma);
}

export const leastSquares: Job<CurveValues, { curve: Curve }, Fits> = {
  tasks: { fitOne },
  ignores: ['view', 'rate', 'horizon', 'kappa', 'sigma', 'compounding', 'tenor'],
  live: true,
  async run(values, data, context) {
    const { quotes, curve } = marketOf(values, data.curve);
    const market = { maturities: quotes.maturities, rates: quotes.maturities.map(curve.zero) };
    const [vasicek, cir] = await Promise.all(
      PROCESSES.map((process) => context.call(fitOne, { market, process, sigma: heldSigma(values, process) })),
    );
    return { vasicek, cir };
  },
  present: (fits, values, data) => ({
    readouts: fitReadouts(fits).map((readout) => placed(readout, values)),
    ...(values.view === 'fits' && fitsView(fits, marketOf(values, data.curve), values)),
  }),
};
