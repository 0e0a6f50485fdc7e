// What a sketch is made of, as plain data: React draws it, and a drag moves it.
import type { Guide, Series } from '../../topics/kit/result';
import type { Plottable } from './frame';
import { cloudOf, projection, seriesPath } from './geometry';
import type { Scene } from './scene';

export interface Stroke {
  series: Series;
  path: string;
}

/** A guide lies along the top or left edge, and is moved as a whole, so that a drag does not lay its label out again. */
export interface PlacedGuide extends Pick<Guide, 'axis' | 'label'> {
  transform: string;
  /** Of the label. */
  x: number;
  y: number;
  anchor: 'start' | 'end';
}

export interface SketchPlan {
  lines: Stroke[];
  guides: PlacedGuide[];
  markers: Stroke[];
}

/** The size of a guide's label, as a share of the chart's type. */
export const GUIDE_TYPE = 0.92;

function placed({ axis, label }: Guide, at: number, row: number, { area, look }: Scene): PlacedGuide {
  const size = GUIDE_TYPE * look.fontSize;
  if (axis === 'y') {
    const y = at < 1.5 * size ? 1.2 * size : -5;
    return { axis, label, transform: `translate(0 ${at})`, x: area.width - 4, y, anchor: 'end' };
  }
  const flipped = at > 0.6 * area.width;
  const y = 1.25 * size * (row + 1);
  return { axis, label, transform: `translate(${at} 0)`, x: flipped ? -5 : 5, y, anchor: flipped ? 'end' : 'start' };
}

/** The guides and any cloud of markers, or if `whole`, all the series too. */
export function planSketch(figure: Plottable, scene: Scene, whole: boolean): SketchPlan {
  const to = projection(figure, scene);
  // Plotly puts bars under lines, whatever their order.
  const series = whole
    ? (figure.series ?? []).toSorted((x, y) => Number(y.style === 'bars') - Number(x.style === 'bars'))
    : cloudOf(figure);
  const plan: SketchPlan = { lines: [], guides: [], markers: [] };
  for (const one of series) {
    const stroke = { series: one, path: seriesPath(one, figure, to, scene.area) };
    (one.style === 'markers' ? plan.markers : plan.lines).push(stroke);
  }
  let row = 0;
  for (const guide of (figure.kind === 'chart' && figure.guides) || []) {
    const at = to[guide.axis](guide.at);
    if (!Number.isNaN(at)) plan.guides.push(placed(guide, at, row, scene));
    if (guide.axis === 'x') row++;
  }
  return plan;
}

function pairwise<T>(first: T[], second: T[], same: (one: T, other: T) => boolean): boolean {
  return first.length === second.length && first.every((one, i) => same(one, second[i]));
}

/** A pen also depends on how many points crowd a series. */
function samePen({ series: one }: Stroke, { series: other }: Stroke): boolean {
  return (
    one.name === other.name &&
    one.colour === other.colour &&
    one.style === other.style &&
    one.x.length === other.x.length
  );
}

function sameLabel(one: PlacedGuide, other: PlacedGuide): boolean {
  return one.axis === other.axis && one.label === other.label && one.x === other.x && one.y === other.y;
}

/** Whether two plans differ only in their paths and in where their guides lie. */
export function onlyMoved(first: SketchPlan, second: SketchPlan): boolean {
  return (
    pairwise(first.lines, second.lines, samePen) &&
    pairwise(first.markers, second.markers, samePen) &&
    pairwise(first.guides, second.guides, sameLabel)
  );
}
