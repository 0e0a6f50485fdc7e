import type { ReactElement } from 'react';
import type { Guide, Series } from '../../topics/kit/result';
import type { Plottable } from './frame';
import { cloudOf, heatPaths, projection, seriesPath, type Projection } from './geometry';
import { blend, penFor, type Look } from './look';
import type { Scene } from './scene';

const SHADES = 48;
/** As in `charts.css`. */
const FADED = 0.22;

export function Mark({ series, path, look }: { series: Series; path: string; look: Look }): ReactElement {
  const { colour, width, dash } = penFor(series, look);
  if (width === 0) return <path d={path} fill={colour} />;
  const cap = series.style === 'markers' ? 'round' : 'butt';
  return (
    <path
      d={path}
      fill="none"
      stroke={colour}
      strokeWidth={width}
      strokeDasharray={dash?.join()}
      strokeLinecap={cap}
      strokeLinejoin="bevel"
    />
  );
}

function GuideLine({
  guide,
  row,
  to,
  area,
  look,
}: {
  guide: Guide;
  row: number;
  to: Projection;
  area: number[];
  look: Look;
}): ReactElement | null {
  const [width, height] = area;
  const at = to[guide.axis](guide.at);
  if (Number.isNaN(at)) return null;
  const size = 0.92 * look.fontSize;
  const flipped = guide.axis === 'y' || at > 0.6 * width;
  const label =
    guide.axis === 'x'
      ? { x: flipped ? -5 : 5, y: 1.25 * size * (row + 1) }
      : { x: width - 4, y: at < 1.5 * size ? 1.2 * size : -5 };
  // It moves as a whole, so that a drag does not lay its label out again.
  return (
    <g transform={guide.axis === 'x' ? `translate(${at} 0)` : `translate(0 ${at})`}>
      <path d={guide.axis === 'x' ? `M0 0V${height}` : `M0 0H${width}`} stroke={look.muted} strokeDasharray="4 3" />
      <text
        {...label}
        textAnchor={flipped ? 'end' : 'start'}
        fontSize={size}
        fill={look.muted}
        stroke={look.surface}
        strokeWidth={0.55 * size}
        strokeLinejoin="round"
        paintOrder="stroke"
      >
        {guide.label}
      </text>
    </g>
  );
}

interface Props {
  figure: Plottable;
  scene: Scene;
  /** Plotly has not drawn this data. */
  whole: boolean;
  /** The name of a line to draw in front of the rest, which fade. */
  singled?: string;
}

/**
 * The guides, and any cloud of markers. Before Plotly has drawn a figure, as at first and during a drag, all its data
 * too, which costs a path attribute a series.
 */
export function Sketch({ figure, scene, whole, singled }: Props): ReactElement {
  const { frame, look, area } = scene;
  const to = projection(figure, scene);
  const { series: all = [] } = figure;
  // Plotly puts bars under lines, whatever their order.
  const series = whole
    ? all.toSorted((x, y) => Number(y.style === 'bars') - Number(x.style === 'bars'))
    : cloudOf(figure);
  const marks = (some: Series[]): ReactElement[] =>
    some.map((one, i) => <Mark key={i} series={one} path={seriesPath(one, figure, to, area)} look={look} />);
  const guides = (figure.kind === 'chart' && figure.guides) || [];
  const faded = singled === undefined ? undefined : FADED;
  const chosen = all.filter(({ name }) => name === singled);
  return (
    <g transform={`translate(${area.left} ${area.top})`}>
      <svg width={area.width} height={area.height}>
        {whole &&
          figure.kind === 'heatmap' &&
          heatPaths(figure, frame.z, to, SHADES).map((path, shade) => (
            <path key={shade} d={path} fill={blend(look.heat, shade / (SHADES - 1))} shapeRendering="crispEdges" />
          ))}
        <g className="lines" opacity={faded}>
          {marks(series.filter(({ style }) => style !== 'markers'))}
        </g>
        {marks(chosen)}
        {guides.map((guide, i) => (
          <GuideLine
            key={i}
            guide={guide}
            row={guides.slice(0, i).filter(({ axis }) => axis === 'x').length}
            to={to}
            area={[area.width, area.height]}
            look={look}
          />
        ))}
      </svg>
      <g opacity={faded}>{marks(series.filter(({ style }) => style === 'markers'))}</g>
    </g>
  );
}
