import type { ReactElement } from 'react';
import type { Series } from '../../topics/kit/result';
import type { Plottable } from './frame';
import { heatPaths, projection, seriesPath } from './geometry';
import { blend, penFor, type Look } from './look';
import type { Scene } from './scene';
import { GUIDE_TYPE, planSketch, type PlacedGuide, type SketchPlan, type Stroke } from './sketchPlan';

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

function GuideLine({ guide, scene: { area, look } }: { guide: PlacedGuide; scene: Scene }): ReactElement {
  const size = GUIDE_TYPE * look.fontSize;
  return (
    <g className="guide-line" transform={guide.transform}>
      <path
        d={guide.axis === 'x' ? `M0 0V${area.height}` : `M0 0H${area.width}`}
        stroke={look.muted}
        strokeDasharray="4 3"
      />
      <text
        x={guide.x}
        y={guide.y}
        textAnchor={guide.anchor}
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
  /** If the caller has made it already. */
  plan?: SketchPlan;
  /** The name of a line to draw in front of the rest, which fade. */
  singled?: string;
}

/**
 * The guides, and any cloud of markers. Before Plotly has drawn a figure, as at first and during a drag, all its data
 * too, which costs a path attribute a series.
 */
export function Sketch({
  figure,
  scene,
  whole,
  plan = planSketch(figure, scene, whole),
  singled,
}: Props): ReactElement {
  const { frame, look, area } = scene;
  const to = projection(figure, scene);
  const marks = (strokes: Stroke[]): ReactElement[] =>
    strokes.map((stroke, i) => <Mark key={i} {...stroke} look={look} />);
  const faded = singled === undefined ? undefined : FADED;
  const chosen = (figure.series ?? []).filter(({ name }) => name === singled);
  return (
    <g transform={`translate(${area.left} ${area.top})`}>
      <svg width={area.width} height={area.height}>
        {whole &&
          figure.kind === 'heatmap' &&
          heatPaths(figure, frame.z, to, SHADES).map((path, shade) => (
            <path key={shade} d={path} fill={blend(look.heat, shade / (SHADES - 1))} shapeRendering="crispEdges" />
          ))}
        <g className="lines" opacity={faded}>
          {marks(plan.lines)}
        </g>
        {marks(chosen.map((series) => ({ series, path: seriesPath(series, figure, to, area) })))}
        {plan.guides.map((guide, i) => (
          <GuideLine key={i} guide={guide} scene={scene} />
        ))}
      </svg>
      <g className="markers" opacity={faded}>
        {marks(plan.markers)}
      </g>
    </g>
  );
}
