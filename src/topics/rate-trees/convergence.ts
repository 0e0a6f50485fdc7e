// The same instruments on trees of more and more steps.
import { calibrate } from '../../models/rates/trees/calibration';
import { callDates, isOnGrid, type Claims } from '../../models/rates/trees/claims';
import { indices } from '../../numerics/arrays';
import { chart } from '../kit/figures';
import type { Chart, Series } from '../kit/result';
import { bondOf, exactPrices, fitOf, hasOption, latticeOf, pricesOf, usesFastMethod, valueOnTree } from './model';
import type { SetUp } from './model';
import { isFitted, type TreeValues } from './parameters';

const LEAST_REACH = 200;
const MOST_TREES = 30;
const LARGEST_STRIDE = 60;

export interface Refined extends Claims<number | null> {
  steps: number;
}

export const CONVERGENCE_TITLES = {
  option: 'The option, as the tree is refined',
  callable: 'The callable bond, as the tree is refined',
  zero: 'The zero, as the tree is refined',
};

const SWINGS = {
  option: 'The error can swing as the strike moves between nodes.',
  callable: 'The price can swing as the call boundary moves between nodes.',
  zero: '',
};

type Charted = keyof typeof CONVERGENCE_TITLES;

/** Multiples of the fewest steps that put the expiry and call dates on the tree, so that no date has to move. */
export function stepCounts(values: TreeValues): number[] {
  const expiry = hasOption(values) ? [values.expiry] : [];
  const fewest = (dates: number[]): number | undefined =>
    indices(LARGEST_STRIDE)
      .map((i) => i + 1)
      .find((steps) => dates.every((date) => isOnGrid(date, { steps, dt: values.maturity / steps })));
  const stride = fewest([...expiry, ...callDates(bondOf(values), values.maturity)]) ?? fewest(expiry) ?? 1;
  const most = Math.floor(Math.max(LEAST_REACH, values.steps) / stride);
  const multiples = indices(MOST_TREES).map((i) => Math.round(most ** (i / (MOST_TREES - 1))));
  return [...new Set(multiples)].map((multiple) => multiple * stride);
}

export function refine(setUp: SetUp): Refined {
  const { values } = setUp;
  const lattice = latticeOf(values);
  const [today] = valueOnTree(setUp, calibrate(lattice, fitOf(setUp, lattice)));
  return { steps: values.steps, ...pricesOf(values, today) };
}

/** An exactly fitted tree prices the zero at every size, which leaves nothing to chart. */
export function chartedClaims(values: TreeValues): Charted[] {
  const zeroMoves = !isFitted(values) || usesFastMethod(values);
  return [...(hasOption(values) ? (['option'] as const) : []), 'callable', ...(zeroMoves ? (['zero'] as const) : [])];
}

export function convergenceCharts(refined: Refined[], own: Claims<number | null>, setUp: SetUp): Chart[] {
  const exact = exactPrices(setUp);
  const x = refined.map(({ steps }) => steps);
  return chartedClaims(setUp.values).map((claim) => {
    const span = [Math.min(...x, setUp.values.steps), Math.max(LEAST_REACH, setUp.values.steps)];
    const limit: Series = {
      name: 'Closed form',
      x: span,
      y: span.map(() => exact[claim]),
      colour: 'ink',
      style: 'dashed',
    };
    return chart({
      id: `${claim}Convergence`,
      title: CONVERGENCE_TITLES[claim],
      caption: [exact[claim] === null ? 'There is no closed form to compare with.' : '', SWINGS[claim]]
        .join(' ')
        .trim(),
      x: { label: 'Steps', unit: 'count', log: true, include: span },
      y: { label: 'Price per 100 of face value', unit: 'money' },
      series: [
        { name: 'Trees', x, y: refined.map((prices) => prices[claim]), colour: 'blue' },
        { name: 'Your tree', x: [setUp.values.steps], y: [own[claim]], colour: 'orange', style: 'markers' },
        ...(exact[claim] === null ? [] : [limit]),
      ],
    });
  });
}
