// A few firms' ratings on one drawn clock, and many such draws against the formulas.
import { defaultProbabilities, valueToday } from '../../models/migration/model';
import { ChainSampler, ClockPath } from '../../models/migration/paths';
import { jointDefault, simultaneousDefault } from '../../models/migration/twoFirms';
import { indices } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { shareError } from '../../numerics/tally';
import { chart, seriesColour, TIME } from '../kit/figures';
import type { Block } from '../kit/job';
import { repairWarnings, simulable } from '../shared/ratings/ratingClock';
import type { PartialResult, Series, Table } from '../kit/result';
import { formatValue } from '../kit/units';
import { isGaussian, type Setting } from './setting';

const DRAWN_STEPS = 250;
const COUNTED_STEPS = 50;
/** The drawn paths have a stream of their own, apart from those of the blocks. */
const DRAWN_STREAM = -1;
/** Firms on one rating are drawn this far apart in all, in rows, so that none hides another. */
const FAN = 0.5;

export function pathsView({ values, ratings, model, firm, other }: Setting): PartialResult {
  const { horizon, firms } = values;
  const valid = simulable(model);
  const clock = new ClockPath(valid, horizon, DRAWN_STEPS);
  const chain = new ChainSampler(valid.underlying);
  clock.draw(new Random(values.seed, DRAWN_STREAM));
  const series = indices(firms).map((n): Series => {
    const height = (state: number): number => ratings.length - state + FAN * ((n + 0.5) / firms - 0.5);
    const start = n % 2 === 0 ? firm : other;
    const [x, y] = [[0], [height(start)]];
    const visit = (time: number, state: number): void => {
      x.push(time);
      y.push(height(state));
    };
    const defaulted = chain.defaultTime(start, clock, new Random(values.seed, DRAWN_STREAM - 1 - n), visit);
    if (defaulted < Infinity) visit(defaulted, ratings.length);
    return {
      name: `Firm ${n + 1}`,
      x: [...x, horizon],
      y: [...y, y[y.length - 1]],
      colour: seriesColour(n),
      style: 'step',
      unlisted: true,
    };
  });
  const figures = [
    chart({
      id: 'ratingPaths',
      title: 'Rating paths, risk-neutral',
      caption: 'One line for each firm.',
      simulated: true,
      x: TIME,
      y: { label: 'Rating', unit: 'number', categories: ['Default', ...ratings.toReversed()] },
      series,
    }),
    chart({
      id: 'clockPath',
      title: 'The clock they share',
      caption: 'Where it is steep, or leaps, every firm lives through years of rating history at once.',
      simulated: true,
      x: TIME,
      y: { label: 'Clock time', unit: 'years', include: [0] },
      series: [
        { name: 'Clock', x: [...clock.times], y: [...clock.readings], colour: 'ink' },
        { name: 'Calendar', x: [0, horizon], y: [0, horizon], colour: 'grey', style: 'dotted' },
      ],
    }),
  ];
  return { figures, warnings: repairWarnings(model, horizon, 'this view’s paths and table use', 'ratingPaths') };
}

/** Counts of: paths, the firm's defaults, the other's, both, and both at one instant. */
export function countDefaults({ values, model, firm, other }: Setting, block: Block): number[] {
  const valid = simulable(model);
  const clock = new ClockPath(valid, values.horizon, COUNTED_STEPS);
  const chain = new ChainSampler(valid.underlying);
  const random = new Random(values.seed, block.index);
  const counts = [block.size, 0, 0, 0, 0];
  for (let path = 0; path < block.size; path++) {
    clock.draw(random);
    const first = chain.defaultTime(firm, clock, random);
    const second = chain.defaultTime(other, clock, random);
    if (first < Infinity) counts[1]++;
    if (second < Infinity) counts[2]++;
    if (Math.max(first, second) < Infinity) counts[3]++;
    if (first < Infinity && first === second) counts[4]++;
  }
  return counts;
}

/** The chances that `countDefaults` estimates, in its order. */
export function exactChances({ values, model, firm, other }: Setting): number[] {
  const [valid, years] = [simulable(model), values.horizon];
  const chances = defaultProbabilities(valid, years);
  const both = jointDefault(valid, { rating: firm, years }, { rating: other, years });
  return [chances[firm], chances[other], both, simultaneousDefault(valid, [firm, other], 0, years)];
}

export function checkTable(
  { values, ratings, model, firm, other }: Setting,
  exact: number[],
  [paths, ...counts]: number[],
): Table {
  const events = [`The ${ratings[firm]} firm defaults`, `The ${ratings[other]} firm defaults`, 'Both default'];
  // Smaller jumps are drawn as a sum, which does not tell which defaults shared one.
  const separate = model.beta >= (2 * Math.max(2, valueToday(model, model.speed)) * values.horizon) / COUNTED_STEPS;
  return {
    id: 'simulationCheck',
    title: 'Simulation against the formulas',
    caption: `Risk-neutral chances within ${formatValue(values.horizon, 'years')}, from ${formatValue(paths, 'count')} paths.${isGaussian(model) ? ' A simulated clock waits where the formulas let it run backwards.' : ''}`,
    simulated: true,
    wide: true,
    columns: [
      { label: 'Event' },
      ...['Exact', 'Simulated', 'Std error'].map((label) => ({ label, unit: 'percent' as const, decimals: 3 })),
    ],
    rows: [...events, ...(separate ? ['Both at the same instant'] : [])].map((event, i) => [
      event,
      exact[i],
      counts[i] / paths,
      shareError(counts[i] / paths, paths),
    ]),
  };
}
