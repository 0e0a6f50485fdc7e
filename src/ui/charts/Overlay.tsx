import type { ReactElement } from 'react';
import type { Guide, Series } from '../../topics/kit/result';
import type { Frame, Plottable } from './frame';
import { heatPaths, projection, seriesPath, type Projection } from './geometry';
import { marginsFor } from './layout';
import { blend, penFor, type Look } from './look';
import { cloudOf } from './traces';

/** What Plotly last drew. */
export interface Drawing {
  figure: Plottable;
  frame: Frame;
  look: Look;
  width: number;
  height: number;
}

const SHADES = 48;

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
      ? { x: at + (flipped ? -5 : 5), y: 1.25 * size * (row + 1) }
      : { x: width - 4, y: at < 1.5 * size ? at + 1.2 * size : at - 5 };
  return (
    <g>
      <path
        d={guide.axis === 'x' ? `M${at} 0V${height}` : `M0 ${at}H${width}`}
        stroke={look.muted}
        strokeDasharray="4 3"
      />
      <text
        {...label}
        textAnchor={flipped ? 'end' : 'start'}
        fontSize={size}
        fill={look.muted}
        stroke={look.surface}
        strokeWidth={3}
        paintOrder="stroke"
      >
        {guide.label}
      </text>
    </g>
  );
}

/**
 * Lies over Plotly's plot area. It always draws the guides and any cloud of markers; and while `figure` is newer than Plotly's drawing, as
 * during a drag, it sketches the data too, which costs a path attribute a series.
 */
export function Overlay({ figure, drawing }: { figure: Plottable; drawing: Drawing }): ReactElement {
  const { frame, look } = drawing;
  const { l, r, t, b } = marginsFor(drawing.figure, frame, look);
  const [width, height] = [Math.max(1, drawing.width - l - r), Math.max(1, drawing.height - t - b)];
  const to = projection(figure, frame, width, height);
  const sketching = figure !== drawing.figure;
  // Plotly puts bars under lines, whatever their order.
  const series = sketching
    ? (figure.series ?? []).toSorted((x, y) => Number(y.style === 'bars') - Number(x.style === 'bars'))
    : cloudOf(figure);
  const guides = (figure.kind === 'chart' && figure.guides) || [];
  return (
    <svg className="overlay" style={{ left: l, top: t }} x={l} y={t} width={width} height={height} aria-hidden="true">
      {sketching &&
        figure.kind === 'heatmap' &&
        heatPaths(figure, frame.z, to, SHADES).map((path, shade) => (
          <path key={shade} d={path} fill={blend(look.heat, shade / (SHADES - 1))} shapeRendering="crispEdges" />
        ))}
      {series.map((one, i) => (
        <Mark key={i} series={one} path={seriesPath(one, figure, to)} look={look} />
      ))}
      {guides.map((guide, i) => (
        <GuideLine
          key={i}
          guide={guide}
          row={guides.slice(0, i).filter(({ axis }) => axis === 'x').length}
          to={to}
          area={[width, height]}
          look={look}
        />
      ))}
    </svg>
  );
}
