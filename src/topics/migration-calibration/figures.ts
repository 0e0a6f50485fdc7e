import { adjustedGenerator, deltaKey, type CreditSpecification } from '../../estimation/migration/creditModel';
import { ratedSpreads } from '../../estimation/migration/ratedSpreads';
import { diffusionIn } from '../../estimation/unknowns';
import { diffusion } from '../../models/processes/factor';
import { indices, linspace } from '../../numerics/arrays';
import { BAND, bandedPath } from '../shared/calibration/estimates';
import { awaited, chart, DATE, MATURITY } from '../kit/figures';
import { cellAt, timeline } from '../shared/calibration/historyCharts';
import { fittedYieldChart, rateErrorChart } from '../shared/calibration/rateCharts';
import { colourOnScale, ratingSeries } from '../shared/ratings/ratingSeries';
import type { Axis, Chart, Figure, Series } from '../kit/result';
import { tenor } from '../kit/units';
import { nearestMaturity } from '../shared/calibration/zeroYields';
import type { Outcome } from './calibration';
import type { CalibrationValues } from './parameters';

/** What the charts are drawn from. */
export interface Setting {
  outcome: Outcome;
  specification: CreditSpecification;
  ratings: string[];
  /** The true factor by date, for the simulated sample. */
  truth?: number[];
}

const SPREAD: Axis = { label: 'Spread', unit: 'bp', include: [0] };
const TITLES = {
  credit: { spreads: 'Spreads by rating', creditFactor: 'The credit factor' },
  generator: { adjustments: 'Added loss rates δ', spreadCurves: 'Spread curves on the last date' },
  rates: { fitted: 'Treasury yields', rmseByMaturity: 'Fitting error by maturity' },
};

/** Logarithmic where it can be, or the worst rating would flatten the rest. */
function spreadAxis(series: Series[]): Axis {
  const positive = series.every(({ y }) => y.every((spread) => spread === null || spread > 0));
  return positive ? { label: 'Spread', unit: 'bp', log: true } : SPREAD;
}

function spreadHistoryChart({ outcome: { spreads, states }, ratings }: Setting, maturity: number): Chart {
  const maturities = spreads.columns.map((column) => column.maturity);
  const shown = maturities[nearestMaturity(maturities, maturity)];
  const { x, pick, observed } = timeline(spreads.dates);
  const series = spreads.columns.flatMap(({ name, rating, maturity: years }, column): Series[] => {
    const colour = colourOnScale(ratings, rating);
    if (years !== shown) return [];
    return [
      { name: `${name}, observed`, x, y: observed(spreads.panel, column), colour, style: 'thin', unlisted: true },
      { name, x, y: pick(states.fitted[column]), colour },
    ];
  });
  const caption = 'Thin lines are observed, over the fitted Treasury curve. Thick ones are fitted.';
  return chart({
    id: 'spreads',
    title: `${tenor(shown)} spreads by rating`,
    caption,
    x: DATE,
    y: spreadAxis(series),
    series,
  });
}

function factorChart({ outcome: { spreads, states }, truth }: Setting): Chart {
  const { x, pick, path } = timeline(spreads.dates);
  const known: Series[] = truth ? [{ name: 'True', x, y: pick(truth), colour: 'ink', style: 'dotted' }] : [];
  return chart({
    id: 'creditFactor',
    title: TITLES.credit.creditFactor,
    caption: 'At 1, ratings move at their historical pace. The 95 % band takes the estimates as exact.',
    x: DATE,
    y: { label: 'Clock speed Z', unit: 'number', include: [0] },
    series: [...bandedPath('Filtered', x, path(states.filtered[0]), 'purple', 0), ...known],
  });
}

function adjustmentChart({ outcome: { fit }, specification: { priorWidth }, ratings }: Setting): Chart {
  const x = indices(ratings.length);
  const estimates = x.map((rating) => fit.estimates[deltaKey(rating)]);
  const ranges = estimates.flatMap(({ value, standardError }) =>
    [-1, 1, null].map((side) => side && value + side * BAND * (standardError ?? 0)),
  );
  return chart({
    id: 'adjustments',
    title: TITLES.generator.adjustments,
    caption: 'Each comes off its rating’s diagonal entry. Ranges are 95 %.',
    x: { label: 'Rating', unit: 'number', categories: ratings },
    y: { label: 'Added loss rate, risk-neutral', unit: 'bp', include: [0] },
    series: [
      {
        name: 'Prior',
        x,
        lower: x.map(() => -BAND * priorWidth),
        y: x.map(() => BAND * priorWidth),
        colour: 'grey',
        style: 'band',
      },
      { name: 'Range', x: x.flatMap((at) => [at, at, null]), y: ranges, colour: 'blue', unlisted: true },
      { name: 'Estimate', x, y: estimates.map(({ value }) => value), colour: 'blue', style: 'markers' },
    ],
  });
}

function spreadCurveChart({ outcome: { fit, spreads, states }, specification, ratings }: Setting): Chart {
  const last = spreads.dates.length - 1;
  const longest = Math.max(...spreads.columns.map(({ maturity }) => maturity));
  const x = linspace(longest / 40, longest, 40);
  const columns = x.flatMap((maturity) => ratings.map((_, rating) => ({ rating, maturity })));
  const curves = new Float64Array(columns.length);
  const measure = ratedSpreads(
    adjustedGenerator(specification, fit.values),
    diffusion('cir', diffusionIn(fit.values)),
    columns,
  );
  measure(last, Float64Array.of(states.filtered[0].mean[last]), curves, [new Float64Array(columns.length)]);
  const observed = ratings.map((name, rating): Series => {
    const own = indices(spreads.columns.length).filter((column) => spreads.columns[column].rating === rating);
    return {
      name: `${name}, observed`,
      x: own.map((column) => spreads.columns[column].maturity),
      y: own.map((column) => cellAt(spreads.panel, last, column)),
      colour: colourOnScale(ratings, rating),
      style: 'markers',
      unlisted: true,
    };
  });
  const fitted = ratingSeries(
    ratings,
    x,
    x.map((_, i) => curves.subarray(i * ratings.length, (i + 1) * ratings.length)),
  );
  const [title, caption] = [`Spread curves on ${spreads.dates[last]}`, 'Lines are fitted and points observed.'];
  return chart({ id: 'spreadCurves', title, caption, x: MATURITY, y: SPREAD, series: [...fitted, ...observed] });
}

export function awaitedFigures({ view }: CalibrationValues): Figure[] {
  return Object.entries(TITLES[view]).map(([id, title]) => awaited(id, title));
}

export function figuresOf(setting: Setting, { view, maturity }: CalibrationValues): Chart[] {
  if (view === 'credit') return [spreadHistoryChart(setting, maturity), factorChart(setting)];
  if (view === 'generator') return [adjustmentChart(setting), spreadCurveChart(setting)];
  return [fittedYieldChart(setting.outcome.rates, maturity), rateErrorChart(setting.outcome.rates, 'common')];
}
