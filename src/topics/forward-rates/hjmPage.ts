// Heath-Jarrow-Morton: one path of the curve at once, and many paths against the formulas.
import type { Curve } from '../../data/types';
import { gaussianBondOption } from '../../models/rates/bondOptions';
import * as hjm from '../../models/rates/hjm';
import { simulateHjm, type HjmPlan, type HjmTallies } from '../../models/rates/hjmPaths';
import { bondVariance, meanRate, rateVariance } from '../../models/rates/hullWhite';
import type { ZeroCurve } from '../../models/rates/zeroCurve';
import { linspace } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { Random } from '../../numerics/random';
import { mergeTallies, sampleVariance, standardError } from '../../numerics/tally';
import { zeroCurveOf } from '../shared/curveData';
import { awaited, chart, curve as line, MATURITY } from '../kit/figures';
import type { Block } from '../kit/job';
import type { Cell, Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor, type Unit } from '../kit/units';
import { volatilityOf, type ForwardValues } from './parameters';
import * as shared from './shared';

const FACE = 100;
const LEAST_STEPS = 24;
const MOST_STEPS = 160;
/** Mid-step volatilities understate a variance by about (κΔt)²/6. */
const SMALL_DECAY = 0.05;
/** Negative, so that no block of the simulation shares the drawn path's stream. */
const DRAWN_STREAM = -4;

function steepest(values: ForwardValues): number {
  return Math.max(...volatilityOf(values).shapes.map(({ kappa, gamma }) => Math.max(kappa, gamma / 2)));
}

function planOf(values: ForwardValues, curve: ZeroCurve): HjmPlan {
  const { horizon, maturity } = values;
  const steps = Math.min(MOST_STEPS, Math.max(LEAST_STEPS, Math.ceil((steepest(values) * horizon) / SMALL_DECAY)));
  const dates = [...linspace(0, horizon, steps + 1), ...linspace(horizon, maturity, 37).slice(1)];
  const strike = curve.discount(maturity) / curve.discount(horizon);
  return {
    dates,
    discounts: dates.map(curve.discount),
    horizon: steps,
    forwardAtHorizon: curve.forward(horizon),
    strike,
  };
}

/** With the drift. The two models that are special cases use their own formulas. */
function closedForms(
  values: ForwardValues,
  curve: ZeroCurve,
): { name: string; mean: number; deviation: number; call: number } {
  const { horizon, maturity } = values;
  const volatility = volatilityOf(values);
  const model = { curve, ...volatility.shapes[0] };
  const [name, mean, variance, logVariance] =
    volatility.shapes.length === 1 && model.gamma === 0
      ? [
          model.kappa === 0 ? 'Ho-Lee' : 'Hull-White',
          meanRate(model, horizon),
          rateVariance(model, horizon),
          bondVariance(model, horizon, maturity),
        ]
      : [
          'Gaussian formula',
          curve.forward(horizon) + hjm.accruedDrift(volatility, horizon, horizon),
          hjm.shortRateVariance(volatility, horizon),
          hjm.logBondVariance(volatility, horizon, maturity),
        ];
  const option = {
    side: 'call',
    expiry: horizon,
    maturity,
    strike: curve.discount(maturity) / curve.discount(horizon),
  } as const;
  return {
    name,
    mean,
    deviation: Math.sqrt(variance),
    call: FACE * gaussianBondOption(option, curve.discount, logVariance),
  };
}

function evolutionChart(values: ForwardValues, curve: ZeroCurve): Chart {
  const dates = linspace(0, values.horizon, 5).slice(1);
  const grid = linspace(0, values.maturity, 61);
  const maturities = [...grid, ...dates].sort((a, b) => a - b);
  const model = { volatility: volatilityOf(values), drift: values.drift };
  const plan = { dates, maturities, dt: values.maturity / 150 };
  const moves = hjm.forwardMoves(model, plan, new Random(values.seed, DRAWN_STREAM));
  const later = dates.map((date, k): Series => ({
    name: `t = ${Number(date.toPrecision(3))}`,
    x: maturities,
    y: moves[k].map((move, i) => (move === null ? null : curve.forward(maturities[i]) + move)),
    colour: (k + 1) / dates.length,
  }));
  return chart({
    id: 'evolution',
    title: 'One path of the curve',
    caption: 'Each curve starts at that date’s short rate. The seed chooses the path, which is risk-neutral.',
    simulated: true,
    x: { ...MATURITY, label: 'Maturity, counted from today' },
    y: { label: 'Forward rate', unit: 'percent' },
    series: [line('Today', grid, curve.forward, 'ink', 'dashed'), ...later],
  });
}

function driftChart(values: ForwardValues): Chart {
  const volatility = volatilityOf(values);
  const terms = linspace(0, values.maturity, 81);
  return chart({
    id: 'drift',
    title: 'The no-arbitrage drift',
    x: { ...MATURITY, label: 'Time left to run' },
    y: { label: 'Risk-neutral drift, a year', unit: 'bp', include: [0] },
    series: [
      line('Needed', terms, (term) => hjm.noArbitrageDrift(volatility, term), 'orange'),
      ...(values.drift ? [] : [line('Used', terms, () => 0, 'red', 'dashed')]),
    ],
  });
}

function readouts(values: ForwardValues, curve: ZeroCurve, tallies?: HjmTallies): Readout[] {
  const { name, call } = closedForms(values, curve);
  const money = { unit: 'money', decimals: 3 } as const;
  return [
    ...shared.bondReadouts(curve, values.maturity, tallies?.bonds.at(-1)),
    {
      id: 'optionPrice',
      label: `${tenor(values.horizon)} call on it`,
      value: call,
      ...money,
      note: `per 100 · ${name}`,
    },
    shared.simulatedReadout({ id: 'simulatedOptionPrice', label: 'Simulated call', ...money }, tallies?.call, FACE),
    {
      id: 'drift5y',
      label: 'Drift needed',
      value: hjm.noArbitrageDrift(volatilityOf(values), 5),
      unit: 'bp',
      decimals: 2,
      note: 'a year, 5-year forward',
    },
  ];
}

function warnings(values: ForwardValues, curve: ZeroCurve): Warning[] {
  const overpricing = hjm.logOverpricing(volatilityOf(values), values.maturity);
  const found = shared.heavyTailWarnings(2 * overpricing, values.paths);
  if (!values.drift && overpricing > 0) {
    const text = `Without the drift, the ${tenor(values.maturity)} bond’s mean discounted payoff is ${formatValue(Math.expm1(overpricing), 'percent')} above its price, and shorter bonds’ by less. Hedged against each other, long and short bonds then earn more than cash: an arbitrage.`;
    found.push({ text, about: ['repricing'] });
  }
  const decay = (steepest(values) * values.horizon) / planOf(values, curve).horizon;
  if (decay > 2 * SMALL_DECAY) {
    const text =
      'Volatility changes quickly beside the time step, so the simulated option and short rate carry a bias that more paths will not remove. Shorten the horizon.';
    found.push({ text, about: ['simulationCheck'] });
  }
  return found;
}

export function computeHjm(values: ForwardValues, quotes: Curve): PartialResult {
  if (values.horizon >= values.maturity) {
    throw new InputError('Horizon t must be shorter than the longest maturity T, or no curve is left to see.');
  }
  const curve = zeroCurveOf(quotes);
  const figures = [
    evolutionChart(values, curve),
    awaited('repricing', shared.REPRICING_TITLE),
    shared.volatilityChart(volatilityOf(values), values.maturity),
    driftChart(values),
  ];
  return { readouts: readouts(values, curve), figures, warnings: warnings(values, curve) };
}

export function hjmBlock({
  values,
  quotes,
  block,
}: {
  values: ForwardValues;
  quotes: Curve;
  block: Block;
}): HjmTallies {
  const model = { volatility: volatilityOf(values), drift: values.drift };
  return simulateHjm(model, planOf(values, zeroCurveOf(quotes)), block.size, new Random(values.seed, block.index));
}

export function mergeHjm(first: HjmTallies, second: HjmTallies): HjmTallies {
  return {
    bonds: shared.mergeEach(first.bonds, second.bonds),
    shortRate: mergeTallies(first.shortRate, second.shortRate),
    call: mergeTallies(first.call, second.call),
  };
}

function checkTable({ bonds, shortRate, call }: HjmTallies, values: ForwardValues, curve: ZeroCurve): Table {
  const exact = closedForms(values, curve);
  const bond = bonds[bonds.length - 1];
  const deviation = Math.sqrt(sampleVariance(shortRate));
  const row = (name: string, unit: Unit, ...cells: number[]): Cell[] => [
    name,
    ...cells.map((value) => ({ value, unit, decimals: 4 })),
  ];
  const when = formatValue(values.horizon, 'years');
  const strike = formatNumber(FACE * planOf(values, curve).strike, 'money');
  return {
    id: 'simulationCheck',
    title: 'Simulation against the formulas',
    caption: `${formatValue(call.count, 'count')} risk-neutral paths of the whole curve, in ${bonds.length} steps. The formulas assume the drift.`,
    simulated: true,
    wide: true,
    columns: ['Quantity', exact.name, 'Simulated', 'Std error'].map((label) => ({ label })),
    rows: [
      row(`${tenor(values.maturity)} bond`, 'number', curve.discount(values.maturity), bond.mean, standardError(bond)),
      row(
        `Call on it per 100, struck at the forward, ${strike}`,
        'money',
        exact.call,
        FACE * call.mean,
        FACE * standardError(call),
      ),
      row(`Mean short rate in ${when}`, 'percent', exact.mean, shortRate.mean, standardError(shortRate)),
      row('Its standard deviation', 'percent', exact.deviation, deviation, deviation / Math.sqrt(2 * shortRate.count)),
    ],
  };
}

export function presentHjm(tallies: HjmTallies, values: ForwardValues, quotes: Curve): PartialResult {
  const curve = zeroCurveOf(quotes);
  const dates = planOf(values, curve).dates.slice(1);
  const gap = (years: number): number => (years > 0 ? -hjm.logOverpricing(volatilityOf(values), years) / years : 0);
  const predicted = values.drift
    ? []
    : [line('Formula, no drift', linspace(0, values.maturity, 31), gap, 'red', 'dotted')];
  return {
    readouts: readouts(values, curve, tallies),
    figures: [shared.repricingChart(curve, dates, tallies.bonds, predicted)],
    tables: [checkTable(tallies, values, curve)],
  };
}
