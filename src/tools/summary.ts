// A figure in words, for someone who cannot see it.
import { isSideways } from './figureTable';
import { isGhost } from './ghosts';
import type { Awaited, Axis, Chart, Figure, HeatMap, Series } from '../topics/kit/result';
import { formatValue } from '../topics/kit/units';

const MOST_SERIES = 8;

interface Point {
  x: number;
  y: number;
}

function spoken(axis: Axis, value: number): string {
  return axis.categories?.[Math.round(value)] ?? formatValue(value, axis.unit);
}

function extremes<T>(items: T[], size: (item: T) => number): [T, T] {
  return [
    items.reduce((least, item) => (size(item) < size(least) ? item : least)),
    items.reduce((most, item) => (size(item) > size(most) ? item : most)),
  ];
}

function course(series: Series, figure: Chart): string {
  const sideways = isSideways(figure);
  const [along, across] = sideways ? [figure.y, figure.x] : [figure.x, figure.y];
  const [xs, ys] = sideways ? [series.y, series.x] : [series.x, series.y];
  const points = xs
    .map((x, i) => ({ x, y: ys[i] }))
    .filter((point): point is Point => [point.x, point.y].every(Number.isFinite));
  if (points.length === 0) return 'has no values';
  const at = ({ x, y }: Point): string => `${spoken(across, y)} at ${spoken(along, x)}`;
  const [first, last] = [points[0], points[points.length - 1]];
  const [low, high] = extremes(points, ({ y }) => y);
  if (points.length === 1) return `is ${at(first)}`;
  if (series.style === 'band') {
    return `ends between ${spoken(across, series.lower?.[xs.lastIndexOf(last.x)] ?? last.y)} and ${at(last)}`;
  }
  if (spoken(across, low.y) === spoken(across, high.y)) return `stays at ${spoken(across, low.y)}`;
  if (series.style === 'thin' || series.style === 'markers' || series.style === 'bars') {
    return `ranges from ${at(low)} to ${at(high)}`;
  }
  const beyond = ({ y }: Point): boolean => [first, last].every((end) => spoken(across, end.y) !== spoken(across, y));
  const turns = [beyond(high) && `a peak of ${at(high)}`, beyond(low) && `a low of ${at(low)}`].filter(Boolean);
  if (turns.length > 0) return `goes from ${at(first)} to ${at(last)}, with ${turns.join(' and ')}`;
  return `${last.y > first.y ? 'rises' : 'falls'} from ${at(first)} to ${at(last)}`;
}

function chartSummary(figure: Chart): string {
  const drawn = figure.series.filter(({ x }) => x.length > 0);
  const ordered = [...drawn.filter((series) => !isGhost(series)), ...drawn.filter(isGhost)];
  const left = ordered.length - MOST_SERIES;
  return [
    `${figure.y.label} against ${figure.x.label}.`,
    ...ordered.slice(0, MOST_SERIES).map((series) => `“${series.name}” ${course(series, figure)}.`),
    ...(left > 0 ? [`The table holds ${left} more series.`] : []),
    ...(figure.guides ?? []).map(({ axis, at, label }) => `A line marks “${label}” at ${spoken(figure[axis], at)}.`),
  ].join(' ');
}

function heatSummary({ x, y, z, columns, rows, cells }: HeatMap): string {
  const opening = `${z.label} over ${x.label} and ${y.label}.`;
  const all = cells.flatMap((row, j) =>
    row.flatMap((value, i) => (value !== null && Number.isFinite(value) ? [{ value, i, j }] : [])),
  );
  if (all.length === 0) return `${opening} It has no values.`;
  const [low, high] = extremes(all, ({ value }) => value).map(
    ({ value, i, j }) => `${spoken(z, value)}, at ${spoken(x, columns[i])} and ${spoken(y, rows[j])}`,
  );
  return `${opening} The lowest is ${low}; the highest is ${high}.`;
}

export function summarise(figure: Exclude<Figure, Awaited>): string {
  const flag = figure.simulated ? 'Simulated. ' : '';
  if (figure.kind !== 'diagram') return flag + (figure.kind === 'chart' ? chartSummary(figure) : heatSummary(figure));
  const { nodes, columns, key } = figure;
  const root = nodes.length > 0 ? ` The first reads ${nodes[0].lines.join(', ')}.` : '';
  return `${flag}A tree of ${nodes.length} nodes in ${columns.length} columns. Each node gives ${key.join('; ')}.${root}`;
}
