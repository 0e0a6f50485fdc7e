// The loss distribution at the horizon, its tail, and the measures of risk.
import { exceedances, riskErrors, riskOf, valueAtRisk, type Risk } from '../../models/portfolio/risk';
import type { Simulated } from '../../models/portfolio/simulation';
import { indices, sum } from '../../numerics/arrays';
import { shareError } from '../../numerics/tally';
import { DEPENDENCE_LOOKS } from '../shared/copulaControls';
import { chart } from '../kit/figures';
import type { Axis, Chart, PartialResult, Points, Readout, Series, Table } from '../kit/result';
import { formatValue } from '../kit/units';
import { MODELS, type Model, type Outcome } from './job';
import { parameters, type PortfolioValues } from './parameters';

const LOSS: Axis = { label: 'Loss, as a share of exposure', unit: 'percent', include: [0] };
const MOST_BARS = 70;
const MOST_TAIL_POINTS = 130;
const RAREST = 1e-5;
/** So few names have only scattered losses, and a line would draw a chance for those between. */
const FEW_NAMES = 10;
/** On so few cells the steps of the tail are wide enough to see. */
const FEW_CELLS = 60;

export function level(confidence: number): string {
  return `${Number((100 * confidence).toPrecision(6))} %`;
}

export function riskReadouts({ confidence, model, view }: PortfolioValues, risk?: Risk): Readout[] {
  const note = `${DEPENDENCE_LOOKS[model].name}, risk-neutral`;
  const shared = { unit: 'percent', note, minor: view !== 'losses' } as const;
  return [
    { id: 'lossDeviation', label: 'Standard deviation', value: risk?.deviation ?? null, ...shared },
    { id: 'valueAtRisk', label: `${level(confidence)} value at risk`, value: risk?.valueAtRisk ?? null, ...shared },
    { id: 'expectedShortfall', label: `${level(confidence)} shortfall`, value: risk?.shortfall ?? null, ...shared },
  ];
}

function ready({ distributions }: Outcome): { model: Model; chances: Float64Array }[] {
  return MODELS.flatMap((model) => (distributions[model] ? [{ model, chances: distributions[model] }] : []));
}

/** One past the furthest cell that any model reaches with this chance. */
function reach(outcome: Outcome, chance: number): number {
  return 1 + Math.max(...ready(outcome).map(({ chances }) => valueAtRisk(chances, 1, 1 - chance)));
}

function sharesOf({ cells, paths }: Simulated): Float64Array {
  return cells.map((count) => count / paths);
}

/** On a logarithmic axis the band stops where it would reach zero. */
function errorBand(x: number[], shares: number[], paths: number, log = false): Series {
  const edge = (side: number): Points =>
    shares.map((share) => {
      const reach = 2 * shareError(Math.min(1, share), paths);
      return log && share <= 1.2 * reach ? null : Math.max(0, share + side * reach);
    });
  return { name: 'Simulated ± 2 s.e.', x, lower: edge(-1), y: edge(1), colour: 'ink', style: 'band' };
}

/** A band as a stroke at each loss that was met. */
function errorBars({ name, x, y, lower = [], colour }: Series): Series {
  const met = indices(x.length).filter((i) => y[i] !== 0);
  return { name, colour, x: met.flatMap((i) => [x[i], x[i], null]), y: met.flatMap((i) => [lower[i], y[i], null]) };
}

/** Holds each value until the next loss. The `step` style will not do, as it has no band. */
function stepped({ x, y, lower, ...series }: Series): Series {
  const twice = (points: Points): Points => points.flatMap((point) => [point, point]);
  return { ...series, x: twice(x).slice(1), y: twice(y).slice(0, -1), lower: lower && twice(lower).slice(0, -1) };
}

function distributionChart(outcome: Outcome, { horizon, model }: PortfolioValues, risk: Risk): Chart {
  const { lattice, simulated, names } = outcome;
  const cells = Math.min(lattice.cells, Math.max(4, reach(outcome, 0.005)));
  const width = Math.ceil(cells / MOST_BARS);
  const bars = indices(Math.ceil(cells / width));
  const x = bars.map((bar) => (bar * width + (width - 1) / 2) * lattice.unit);
  const binned = (chances: Float64Array): number[] =>
    bars.map((bar) => sum(chances.subarray(bar * width, (bar + 1) * width)));
  const lines = ready(outcome).map((one) => ({ ...DEPENDENCE_LOOKS[one.model], x, y: binned(one.chances) }));
  const peaks = lines.map(({ y }) => Math.max(...y));
  // Many independent names make a spike that would flatten the other curves. A power of two holds the axis still.
  const others = Math.max(...peaks.slice(1));
  const cut = model !== 'independent' && lines.length === MODELS.length && peaks[0] > 4 * others;
  const top = cut ? 2 ** Math.ceil(Math.log2(1.2 * others)) : undefined;
  const band = simulated ? [errorBand(x, binned(sharesOf(simulated)), simulated.paths)] : [];
  const scattered = names <= FEW_NAMES || lattice.cells === 1;
  const dots = (line: Series): Series => ({ ...line, y: line.y.map((chance) => chance || null), style: 'markers' });
  const drawn = scattered ? 'Dots are exact. The strokes are' : 'Lines are exact. The band is';
  const bin =
    scattered && lattice.exact && width === 1 ? '' : ` per ${formatValue(width * lattice.unit, 'percent')} of loss`;
  return chart({
    id: 'lossDistribution',
    title: `Loss within ${formatValue(horizon, 'years')}`,
    caption: `${drawn} the chosen model, simulated.${cut ? ' The independent peak runs off the top.' : ''}`,
    simulated: true,
    x: LOSS,
    y: {
      label: `Risk-neutral probability${bin}`,
      unit: 'percent',
      include: [0],
      range: top === undefined ? undefined : [0, top],
    },
    series: scattered ? [...band.map(errorBars), ...lines.map(dots)] : [...band, ...lines],
    guides: [{ axis: 'x', at: risk.mean, label: 'Mean' }],
  });
}

function tailChart(outcome: Outcome, { confidence }: PortfolioValues): Chart {
  const { lattice, simulated } = outcome;
  const cells = reach(outcome, RAREST);
  const stride = Math.ceil(cells / MOST_TAIL_POINTS);
  const shown = indices(Math.ceil(cells / stride)).map((point) => point * stride);
  const x = shown.map((cell) => cell * lattice.unit);
  const tail = (chances: Float64Array): number[] => {
    const above = exceedances(chances);
    return shown.map((cell) => above[cell]);
  };
  const band = simulated ? [errorBand(x, tail(sharesOf(simulated)), simulated.paths, true)] : [];
  const lines = ready(outcome).map(({ model, chances }) => ({ ...DEPENDENCE_LOOKS[model], x, y: tail(chances) }));
  const ending = lines.some(({ y }) => !y.some((chance) => chance > 0 && chance <= 1 - confidence));
  return chart({
    id: 'lossTail',
    title: 'The chance of losing more',
    caption: `Each curve crosses the dashed line${ending ? ', or ends above it,' : ''} at its value at risk.`,
    simulated: true,
    x: LOSS,
    y: { label: 'Risk-neutral probability', unit: 'percent', log: true, range: [RAREST, 2] },
    series: [...band, ...lines].map((series) => (cells <= FEW_CELLS ? stepped(series) : series)),
    guides: [{ axis: 'y', at: 1 - confidence, label: `${level(confidence)} VaR` }],
  });
}

export function lossesView(outcome: Outcome, values: PortfolioValues, risk: Risk): PartialResult {
  const { lattice, simulated } = outcome;
  const { confidence, model } = values;
  const measures = [
    'Expected loss',
    'Standard deviation',
    `${level(confidence)} value at risk`,
    `${level(confidence)} expected shortfall`,
  ];
  const inOrder = ({ mean, deviation, valueAtRisk, shortfall }: Risk): number[] => [
    mean,
    deviation,
    valueAtRisk,
    shortfall,
  ];
  const column = (label: string): Table['columns'][number] => ({ label, unit: 'percent', decimals: 3 });
  const figures = [distributionChart(outcome, values, risk), tailChart(outcome, values)];
  const byModel: Table = {
    id: 'riskByModel',
    title: 'Risk under each model',
    caption: 'Risk-neutral, as shares of exposure. All five give every name the same default probability.',
    wide: true,
    columns: [{ label: 'Model' }, ...measures.map(column)],
    rows: ready(outcome).map((one) => [
      parameters.model.options[one.model],
      ...inOrder(riskOf(one.chances, lattice.unit, confidence)),
    ]),
  };
  if (!simulated) return { figures, tables: [byModel] };
  const estimates = riskOf(sharesOf(simulated), lattice.unit, confidence);
  const errors = riskErrors(sharesOf(simulated), lattice.unit, confidence, simulated.paths);
  const check: Table = {
    id: 'simulationCheck',
    title: `Full simulation: ${parameters.model.options[model]}`,
    caption: `Every name’s default time, on ${formatValue(simulated.paths, 'count')} paths.`,
    simulated: true,
    wide: true,
    columns: [{ label: 'Measure' }, ...['Exact', 'Simulated', 'Std error'].map(column)],
    rows: measures.map((name, i) => [name, ...[risk, estimates, errors].map((one) => inOrder(one)[i])]),
  };
  const readouts = (['mean', 'shortfall'] as const).map((key): Readout => ({
    id: key === 'mean' ? 'simulatedLoss' : 'simulatedShortfall',
    label: key === 'mean' ? 'Expected loss' : 'Expected shortfall',
    value: estimates[key],
    standardError: errors[key],
    unit: 'percent',
    simulated: true,
    minor: true,
  }));
  const text =
    'Fewer than ten paths lie beyond the value at risk, so the simulated tail and its errors are unreliable. Add paths.';
  const warnings = values.paths * (1 - confidence) < 9.999 ? [{ text, about: [check.id], mild: true }] : [];
  return { readouts, figures, tables: [byModel, check], warnings };
}
