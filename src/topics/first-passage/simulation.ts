// Paths that hit the barrier, counted with and without the bridge correction.
import { mergeHits, simulateBarrier, type BarrierHits } from '../../models/structural/barrierPaths';
import { blackCoxDefault } from '../../models/structural/firstPassage';
import { passageCurve } from '../../models/structural/stationaryLeverage';
import { linspace } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { shareError } from '../../numerics/tally';
import { chart, curve, TIME } from '../kit/figures';
import { simulate, type Block, type Job } from '../kit/job';
import type { Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue } from '../kit/units';
import { barrierToday, cushionOf, growthOf, LOOKS } from './models';
import type { PassageValues } from './parameters';

export const TITLES = { paths: 'Paths against the barrier', hits: 'Why the bridge matters' };

/** With more reversion than this in one step, the barrier is no longer nearly straight on the bridge's clock. */
const LONGEST_STEP = 0.25;

function pathChart({ paths }: BarrierHits, dates: number[], values: PassageValues): Chart {
  const moving = values.model === 'stationary';
  // Under a leverage target each path has a barrier of its own, so the paths are drawn as multiples of it.
  const barrierAt = (years: number): number =>
    moving ? 1 : barrierToday(values) * Math.exp(growthOf(values.model, values) * years);
  const lines = (name: string, hit: boolean, colour: Series['colour']): Series => {
    const chosen = paths.filter((path) => Boolean(path.hit) === hit);
    return {
      name,
      x: chosen.flatMap(({ cushions }) => [...dates.slice(0, cushions.length), null]),
      y: chosen.flatMap(({ cushions }) => [...cushions.map((x, step) => barrierAt(dates[step]) * Math.exp(x)), null]),
      colour,
      style: 'thin',
      unlisted: true,
    };
  };
  const marks = (name: string, hit: 'on-date' | 'between', colour: Series['colour']): Series => {
    const ends = paths.filter((path) => path.hit === hit).map(({ cushions }) => cushions.length - 1);
    const x = ends.map((end) => (hit === 'between' ? (dates[end - 1] + dates[end]) / 2 : dates[end]));
    return curve(name, x, barrierAt, colour, 'markers');
  };
  return chart({
    id: 'paths',
    title: TITLES.paths,
    caption: `${LOOKS[values.model].name}: ${paths.length} risk-neutral paths. Red ones default.`,
    simulated: true,
    x: TIME,
    y: moving
      ? { label: 'Assets over their barrier', unit: 'number', log: true }
      : { label: 'Assets, in your money unit', unit: 'money', log: true },
    series: [
      lines('Survives', false, 'blue'),
      lines('Defaults', true, 'red'),
      curve('Barrier', dates, barrierAt, 'ink'),
      marks('Hit on a date', 'on-date', 'red'),
      marks('Between dates', 'between', 'gold'),
    ],
  });
}

function exactCurve(values: PassageValues): { times: number[]; probabilities: number[] } {
  const cushion = cushionOf(values.model, values);
  if (values.model === 'stationary') return passageCurve(cushion, values.maturity);
  const times = linspace(0, values.maturity, 101);
  return { times, probabilities: times.map((years) => blackCoxDefault(cushion, years)) };
}

function stepWarnings({ model, kappa, maturity, steps }: PassageValues): Warning[] {
  if (model !== 'stationary' || (kappa * maturity) / steps <= LONGEST_STEP) return [];
  const text = 'Leverage reverts a long way within one step, so the bridge correction is only rough. Use more steps.';
  return [{ text, about: ['hits'] }];
}

function present(hits: BarrierHits, values: PassageValues): PartialResult {
  const dates = linspace(0, values.maturity, hits.bridged.length + 1);
  const [bridged, onDates] = [hits.bridged, hits.onDates].map((counts) => {
    let total = 0;
    return [0, ...Array.from(counts, (count) => (total += count) / hits.count)];
  });
  const { times, probabilities } = exactCurve(values);
  const [exact, corrected, naive] = [probabilities, bridged, onDates].map((shares) => shares[shares.length - 1]);
  const marked = (_: number, step: number): boolean => (dates.length - 1 - step) % Math.ceil(dates.length / 25) === 0;
  const shares = chart({
    id: 'hits',
    title: TITLES.hits,
    caption: 'Looking only on the dates misses the paths that dip and recover between them.',
    simulated: true,
    x: TIME,
    y: { label: 'Risk-neutral chance of a touch', unit: 'percent', include: [0] },
    series: [
      { name: 'Formula', x: times, y: probabilities, colour: 'ink' },
      { name: 'With bridge', x: dates.filter(marked), y: bridged.filter(marked), colour: 'gold', style: 'markers' },
      { name: 'Dates only', x: dates, y: onDates, colour: 'red', style: 'dashed' },
    ],
  });
  const table: Table = {
    id: 'simulationCheck',
    title: 'Simulation against the formula',
    caption: `The risk-neutral chance of touching the barrier within ${formatValue(values.maturity, 'years')}, from ${formatValue(hits.count, 'count')} paths of ${hits.bridged.length} steps.`,
    simulated: true,
    columns: [
      { label: 'Counted' },
      ...['Formula', 'Simulated', 'Std error'].map((label) => ({ label, unit: 'percent', decimals: 2 }) as const),
    ],
    rows: [
      ['With the bridge', exact, corrected, shareError(corrected, hits.count)],
      ['On the dates only', exact, naive, shareError(naive, hits.count)],
    ],
  };
  const readout: Readout = {
    id: 'simulatedTouch',
    label: 'Barrier touched',
    value: corrected,
    unit: 'percent',
    standardError: shareError(corrected, hits.count),
    note: `risk-neutral, exact ${formatValue(exact, 'percent')}`,
    simulated: true,
    minor: true,
  };
  return {
    readouts: [readout],
    figures: [pathChart(hits, dates, values), shares],
    tables: [table],
    warnings: stepWarnings(values),
  };
}

function simulateBlock({ values, block }: { values: PassageValues; block: Block }): BarrierHits {
  const size = { years: values.maturity, steps: values.steps, count: block.size };
  return simulateBarrier(cushionOf(values.model, values), size, new Random(values.seed, block.index));
}

export const simulation: Job<PassageValues, unknown, BarrierHits> = {
  tasks: { simulateBlock },
  ignores: ['jumpRate', 'jumpMean', 'jumpVol', 'recovery', 'horizon', 'atMaturity'],
  live: true,
  run: (values, _data, context) =>
    simulate(context, {
      task: simulateBlock,
      input: { values },
      paths: values.paths,
      blockSizes: [1000, 8000],
      merge: mergeHits,
    }),
  present,
};
