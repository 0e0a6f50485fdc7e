// What the generator implies: cumulative defaults beside the published ones, and the cost of each repair.
import { defaultCurves, transitionsOver } from '../../models/migration/embedding';
import type { Generator, Repair } from '../../models/migration/generator';
import { LETTER_GRADES, YI_CUMULATIVE_DEFAULTS as PUBLISHED } from '../../models/migration/published';
import { linspace, sum } from '../../numerics/arrays';
import type { Rows } from '../../numerics/matrixFunctions';
import { chart, ratingColour, seriesColour, TIME } from '../kit/figures';
import type { Embedded } from '../shared/ratings/ratingMatrix';
import { nearestRating, notchOf } from '../shared/ratings/ratingScale';
import { ratingSeries } from '../shared/ratings/ratingSeries';
import type { PartialResult, Series, Table } from '../kit/result';
import { METHODS, type MatrixValues } from './parameters';

const STEPS = 80;
const REPAIRS = Object.keys(METHODS) as Repair[];

export interface RepairError {
  /** The sum of |e^L − P| along each row. */
  byRating: number[];
  largest: number;
  /** Euclidean, from the unrepaired generator. */
  distance: number;
}

function gaps(first: Rows, second: Rows): number[][] {
  return first.map((row, i) => row.map((value, j) => Math.abs(value - second[i][j])));
}

/** Less than this is the rounding error of the logarithm, and would be drawn as if it were a pattern. */
const ROUNDING = 1e-13;

const known = new WeakMap<Generator, RepairError>();

export function repairError({ transitions, raw, repairs }: Embedded, method: Repair): RepairError {
  const generator = repairs[method];
  let error = known.get(generator);
  if (!error) {
    const misses = gaps(transitionsOver(generator, 1), transitions).map((row) =>
      row.map((gap) => (gap < ROUNDING ? 0 : gap)),
    );
    const distance = Math.hypot(...gaps(generator, raw).flat());
    error = {
      byRating: misses.map(sum),
      largest: Math.max(...misses.flat()),
      distance: distance < ROUNDING ? 0 : distance,
    };
    known.set(generator, error);
  }
  return error;
}

/** The published grades that this scale has, each with its own rating. */
function comparable(ratings: string[]): { grade: string; rating: number; rates: number[] }[] {
  return LETTER_GRADES.flatMap((grade, i) => {
    const rating = nearestRating(ratings, grade);
    const near = rating !== undefined && Math.abs((notchOf(ratings[rating]) ?? NaN) - (notchOf(grade) ?? NaN)) <= 1;
    return near ? [{ grade, rating, rates: PUBLISHED.rates[i] }] : [];
  });
}

function publishedTable(ratings: string[], generator: Generator): Table {
  const yearly = defaultCurves(generator, 1, Math.max(...PUBLISHED.years));
  return {
    id: 'againstPublished',
    title: 'Cumulative default beside Yi’s Table 2.2',
    caption:
      'Real-world probabilities. The published rates are Standard & Poor’s (2001) averages over cohorts of firms.',
    wide: true,
    columns: [
      { label: 'Rating' },
      ...PUBLISHED.years.map((years) => ({ label: `${years} yr`, unit: 'percent' as const, decimals: 2 })),
    ],
    rows: comparable(ratings).flatMap(({ grade, rating, rates }) => [
      [`${ratings[rating]}, generator`, ...PUBLISHED.years.map((years) => yearly[years][rating])],
      [`${grade}, published`, ...rates],
    ]),
  };
}

export function defaultsView(ratings: string[], found: Embedded, values: MatrixValues): PartialResult {
  const { horizon, logScale } = values;
  const generator = found.repairs[values.method];
  const skipped = logScale ? 1 : 0;
  const curves = defaultCurves(generator, horizon / STEPS, STEPS).slice(skipped);
  const shown = PUBLISHED.years.filter((years) => years <= horizon);
  const published = comparable(ratings).map(({ grade, rates }): Series => ({
    name: `${grade}, published`,
    x: shown,
    y: rates.slice(0, shown.length),
    colour: ratingColour(grade),
    style: 'markers',
    unlisted: true,
  }));
  const errors = REPAIRS.map((method) => repairError(found, method));
  const figures = [
    chart({
      id: 'cumulativeDefaults',
      title: 'Cumulative default',
      caption:
        published.length > 0 ? 'Lines are the generator’s; dots are the observed rates of Yi’s Table 2.2.' : undefined,
      x: TIME,
      y: { label: 'Real-world probability', unit: 'percent', log: logScale },
      series: [...ratingSeries(ratings, linspace(0, horizon, STEPS + 1).slice(skipped), curves), ...published],
    }),
    chart({
      id: 'errorByRating',
      title: 'Each repair’s error, by rating',
      caption: 'How far one year of the generator is from the matrix, summed along the row.',
      x: { label: 'Rating', unit: 'number', categories: ratings },
      y: { label: 'Error in real-world probability', unit: 'bp', include: [0, 1e-6] },
      series: REPAIRS.map((method, m) => ({
        name: METHODS[method],
        x: ratings.map((_, i) => i + 0.28 * (m - 1)),
        y: errors[m].byRating,
        colour: seriesColour(m),
        style: 'bars',
        width: 0.26,
      })),
    }),
  ];
  const repairs: Table = {
    id: 'repairs',
    title: 'The three repairs',
    caption:
      'Errors are in the one-year matrix. The size is the Euclidean distance that the generator moves: projection’s is the least, though its error need not be.',
    wide: true,
    columns: [
      { label: 'Method' },
      ...['Largest error', 'Total error', 'Size of repair'].map((label) => ({
        label,
        unit: 'bp' as const,
        decimals: 3,
      })),
    ],
    rows: errors.map(({ largest, byRating, distance }, m) => [METHODS[REPAIRS[m]], largest, sum(byRating), distance]),
  };
  return { figures, tables: [repairs, ...(published.length > 0 ? [publishedTable(ratings, generator)] : [])] };
}
