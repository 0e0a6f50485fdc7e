// Data to pixels and SVG paths, on axes that Plotly has already drawn.
import { isSideways } from '../../tools/figureTable';
import type { Axis, HeatMap, Series } from '../../topics/kit/result';
import { barWidth, cellEdges, coordinate, type Frame, type Plottable, type Range } from './frame';
import { fallsOff, outline } from './traces';

/** Pixels from the top left of the plot area, or NaN where a value cannot be drawn. */
export interface Projection {
  x(value: number | null): number;
  y(value: number | null): number;
}

/** Browsers drop a path with coordinates far beyond this. */
const FAR = 1e5;

export function projection(figure: Plottable, frame: Frame, width: number, height: number): Projection {
  const along =
    (axis: Axis, [low, high]: Range, start: number, length: number) =>
    (value: number | null): number => {
      const pixel = start + (length * (coordinate(axis, value) - low)) / (high - low);
      return Math.round(10 * Math.max(-FAR, Math.min(FAR, pixel))) / 10;
    };
  return { x: along(figure.x, frame.x, 0, width), y: along(figure.y, frame.y, height, -height) };
}

export function seriesPath(series: Series, figure: Plottable, to: Projection): string {
  const { style } = series;
  const points = style === 'band' ? outline(series, figure.y) : series;
  const half = style === 'bars' ? barWidth(series, figure) / 2 : 0;
  const base = figure.y.log ? FAR : to.y(0);
  let path = '';
  let joined = false;
  for (let i = 0; i < points.x.length; i++) {
    const x = to.x(points.x[i]);
    const y = fallsOff(series, figure.y, points.y[i]) ? FAR : to.y(points.y[i]);
    const centre = Number(points.x[i]);
    if (Number.isNaN(x + y)) {
      joined = false;
      continue;
    }
    if (style === 'markers') path += `M${x} ${y}h0`;
    else if (style === 'bars' && isSideways(figure)) {
      const level = Number(points.y[i]);
      path += `M${figure.x.log ? -FAR : to.x(0)} ${to.y(level - half)}H${x}V${to.y(level + half)}H${figure.x.log ? -FAR : to.x(0)}z`;
    } else if (style === 'bars') path += `M${to.x(centre - half)} ${base}V${y}H${to.x(centre + half)}V${base}z`;
    else path += !joined ? `M${x} ${y}` : style === 'step' ? `H${x}V${y}` : `L${x} ${y}`;
    joined = true;
  }
  return path;
}

/** The cells of a heat map, gathered into one path for each of `levels` shades. */
export function heatPaths(figure: HeatMap, [low, high]: Range, to: Projection, levels: number): string[] {
  const paths = Array<string>(levels).fill('');
  const xs = cellEdges(figure.columns, figure.x).map(to.x);
  const ys = cellEdges(figure.rows, figure.y).map(to.y);
  figure.cells.forEach((row, j) =>
    row.forEach((value, i) => {
      const level = Math.round(((levels - 1) * (coordinate(figure.z, value) - low)) / (high - low));
      if (Number.isNaN(level)) return;
      paths[Math.max(0, Math.min(levels - 1, level))] += `M${xs[i]} ${ys[j]}H${xs[i + 1]}V${ys[j + 1]}H${xs[i]}z`;
    }),
  );
  return paths;
}
