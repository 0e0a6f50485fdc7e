import { FACTOR_SUFFIXES } from '../../estimation/rates/yieldModel';
import type { FactorPath } from '../../estimation/states';
import { underMeasure, zeroRate } from '../../models/rates/shortRate';
import { indices, linspace, sum } from '../../numerics/arrays';
import { BAND, bandedPath } from '../shared/calibration/estimates';
import { awaited, chart, curve, DATE, factorColour, MATURITY } from '../kit/figures';
import { cellAt, timeline } from '../shared/calibration/historyCharts';
import { fittedYieldChart, rateErrorChart, ZERO_YIELD } from '../shared/calibration/rateCharts';
import type { RateStage } from '../shared/calibration/rateStage';
import type { Axis, Chart, Figure, Series } from '../kit/result';
import { tenor } from '../kit/units';
import { nearestMaturity } from '../shared/calibration/zeroYields';
import type { YieldValues } from './parameters';

function curveChart({ yields, states, model }: RateStage, { date }: YieldValues): Chart {
  const { dates, maturities, panel } = yields;
  const row = Math.round(date * (dates.length - 1));
  const factors = model.factors.map((factor, i) => ({ ...factor, x0: states.filtered[i].mean[row] }));
  const priced = underMeasure({ ...model, factors }, 'risk-neutral');
  const observed = maturities.map((_, column) => cellAt(panel, row, column));
  return chart({
    id: 'curve',
    title: `The curve on ${dates[row]}`,
    x: MATURITY,
    y: ZERO_YIELD,
    series: [
      curve('Fitted', linspace(0, Math.max(...maturities), 81), (years) => zeroRate(priced, years), 'blue'),
      { name: 'Observed', x: maturities, y: observed, colour: 'orange', style: 'markers' },
    ],
  });
}

function errorChart({ yields, states }: RateStage, { maturity }: YieldValues): Chart {
  const column = nearestMaturity(yields.maturities, maturity);
  const { x, pick, observed } = timeline(yields.dates);
  const fitted = pick(states.fitted[column]);
  const y = observed(yields.panel, column).map((seen, i) => (seen === null ? null : seen - (fitted[i] ?? NaN)));
  return chart({
    id: 'errors',
    title: `Errors in the ${tenor(yields.maturities[column])} yield`,
    caption: 'The model takes these to be noise. Long swings are a factor that it lacks.',
    x: DATE,
    y: { label: 'Observed less fitted', unit: 'bp', include: [0] },
    series: [{ name: 'Error', x, y, colour: 'green' }],
  });
}

function factorCharts({ yields, states, model }: RateStage): Chart[] {
  const { x, pick, path, observed } = timeline(yields.dates);
  const floor = model.process === 'cir' ? 0 : -Infinity;
  const factors = model.factors.map((_, i) => {
    const series: Series[] = [
      ...bandedPath('Filtered', x, path(states.filtered[i]), 'grey', floor),
      ...bandedPath('Smoothed', x, path(states.smoothed[i]), factorColour(i), floor),
    ];
    const caption = i === 0 ? 'Filtered uses the dates so far; smoothed uses all.' : undefined;
    const y: Axis = { label: 'Factor', unit: 'percent' };
    return chart({ id: `factor${FACTOR_SUFFIXES[i]}`, title: `Factor ${i + 1}`, caption, x: DATE, y, series });
  });
  const rate = pick(indices(yields.dates.length)).map(
    (date) => model.shift + sum(states.smoothed.map(({ mean }) => mean[date])),
  );
  const shortRate = chart({
    id: 'shortRatePath',
    title: 'The short rate',
    x: DATE,
    y: { label: 'Rate', unit: 'percent' },
    series: [
      { name: `${tenor(yields.maturities[0])} yield`, x, y: observed(yields.panel, 0), colour: 'orange' },
      { name: 'Smoothed short rate', x, y: rate, colour: 'blue' },
    ],
  });
  const widths = (name: string, paths: FactorPath[], style?: Series['style']): Series[] =>
    paths.map(({ deviation }, i) => ({
      name: `${name} ${i + 1}`,
      x,
      y: pick(deviation).map((part) => BAND * part),
      colour: factorColour(i),
      style,
    }));
  const bands = chart({
    id: 'bandWidths',
    title: 'Width of the bands',
    caption: 'Often thinner than the lines. They take the estimates as exact.',
    x: DATE,
    y: { label: '95 % band, either side', unit: 'bp', include: [0] },
    series: [...widths('Filtered', states.filtered, 'dashed'), ...widths('Smoothed', states.smoothed)],
  });
  return [...factors, shortRate, bands];
}

export function awaitedFigures({ view, factors }: YieldValues): Figure[] {
  if (view === 'fit')
    return [awaited('fitted', 'Fitted and observed'), awaited('rmseByMaturity', 'Fitting error by maturity')];
  if (view === 'curves') return [awaited('curve', 'The fitted curve'), awaited('errors', 'Fitting errors')];
  const each = indices(Number(factors)).map((i) => awaited(`factor${FACTOR_SUFFIXES[i]}`, `Factor ${i + 1}`));
  return [...each, awaited('shortRatePath', 'The short rate'), awaited('bandWidths', 'Width of the bands')];
}

export function figuresOf(stage: RateStage, values: YieldValues): Chart[] {
  if (values.view === 'fit')
    return [fittedYieldChart(stage, values.maturity), rateErrorChart(stage, values.noiseModel)];
  return values.view === 'curves' ? [curveChart(stage, values), errorChart(stage, values)] : factorCharts(stage);
}
