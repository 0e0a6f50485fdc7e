import { memo, useMemo, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { summarise } from '../../tools/summary';
import type { Figure } from '../../topics/kit/result';
import { Axes } from './Axes';
import { fitFrame, growFrame, sameAxes, sameFrame, sameTitles, suits, type Plottable } from './frame';
import { nearestLine } from './geometry';
import { Handles } from './Handles';
import { Legend, type LegendState } from './Legend';
import { leastHeight, sceneFor, type Canvas, type Scene } from './scene';
import { Sketch } from './Sketch';
import { planSketch } from './sketchPlan';
import { useCanvas } from './useCanvas';
import { useLatestFigure } from './useLatestFigure';
import { useMovedSketch } from './useMovedSketch';
import { useOnScreen } from './useOnScreen';
import { usePlotly } from './usePlotly';
import './charts.css';

interface Props {
  /** Without the series that are hidden. */
  figure: Plottable;
  /** Turns the result's figure of the same id into one like `figure`. With it, a drag is followed frame by frame. */
  dress?: (bare: Figure) => Plottable;
  /** As in a drag: the axes hold still, growing only when the data would leave them. */
  steady: boolean;
  /** A job has the cores, so a figure that suits the axes already drawn is only sketched on them. */
  working: boolean;
  legend: LegendState;
}

/** How far from a line, in pixels, a pointer singles it out. */
const REACH = { mouse: 8, touch: 22 };

const StillAxes = memo(Axes, (last, next) => last.scene === next.scene && sameTitles(last.figure, next.figure));

interface Shown {
  figure: Plottable;
  canvas: Canvas;
  scene: Scene;
}

/** The scene is the same object for as long as the axes are. */
function sceneAfter(last: Shown | undefined, figure: Plottable, canvas: Canvas, hold: boolean): Scene {
  const alike = last !== undefined && sameAxes(last.figure, figure);
  const frame = hold && alike ? growFrame(last.scene.frame, figure) : fitFrame(figure);
  return alike && last.canvas === canvas && sameFrame(frame, last.scene.frame)
    ? last.scene
    : sceneFor(figure, frame, canvas);
}

/** A chart or heat map. Its data is sketched at once, and Plotly takes over when the page is at rest. */
export function Plot({ figure: given, dress, steady, working, legend }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const overlay = useRef<SVGSVGElement>(null);
  const canvas = useCanvas(box);
  const onScreen = useOnScreen(box);
  const [last, setLast] = useState<Shown>();
  const [singled, setSingled] = useState<string>();
  const bare = useLatestFigure(given, dress !== undefined && steady && onScreen, (next) => absorb(next));
  const latest = useMemo(() => (dress && bare ? dress(bare) : given), [dress, bare, given]);
  const figure = (steady || working) && !onScreen && last ? last.figure : latest;
  const hold = steady || (working && last !== undefined && suits(last.scene.frame, figure));
  const scene = canvas && sceneAfter(last, figure, canvas, hold);
  if (canvas && scene && (scene !== last?.scene || (!steady && figure !== last.figure)))
    setLast({ figure, canvas, scene });
  const drawn = usePlotly(host, figure, scene, { paused: steady || working, urgent: onScreen });
  const rested = steady && last ? last.figure : figure;
  const summary = useMemo(() => summarise(rested), [rested]);
  const alone = !steady && figure.series?.some(({ name }) => name === singled) ? singled : undefined;
  const plan = useMemo(() => scene && planSketch(figure, scene, !drawn), [figure, scene, drawn]);
  const moveSketch = useMovedSketch(overlay, plan);

  /** Shows a frame of a drag by moving the sketch alone, if the axes hold it and no handle has to move too. */
  function absorb(next: Figure): boolean {
    const chart = dress?.(next);
    const handle = overlay.current?.nextElementSibling;
    if (chart?.kind !== 'chart' || !scene || drawn || handle) return false;
    const held = sameAxes(figure, chart) && sameTitles(figure, chart) && growFrame(scene.frame, chart) === scene.frame;
    return held && moveSketch(planSketch(chart, scene, true));
  }

  function point({ clientX, clientY, pointerType, currentTarget, target }: PointerEvent): void {
    if (!scene || steady || (target as Element).closest('.handle')) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const at = { x: clientX - left - scene.area.left, y: clientY - top - scene.area.top };
    const name = nearestLine(figure, scene, at, pointerType === 'mouse' ? REACH.mouse : REACH.touch);
    setSingled(pointerType !== 'mouse' && name === singled ? undefined : name);
  }

  return (
    <>
      <div
        ref={box}
        className="plot"
        style={{ minHeight: leastHeight(figure) }}
        data-sketching={!drawn}
        data-steady={steady}
        data-singled={alone}
        onPointerMove={(event) => event.pointerType === 'mouse' && point(event)}
        onPointerUp={(event) => event.pointerType !== 'mouse' && point(event)}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setSingled(undefined)}
      >
        <svg className="axes" aria-hidden="true">
          {scene && <StillAxes figure={figure} scene={scene} />}
        </svg>
        <div ref={host} className="plot-canvas" role="img" aria-label={summary} />
        <svg ref={overlay} className="overlay" aria-hidden="true">
          {scene && <Sketch figure={figure} scene={scene} whole={!drawn} plan={plan} singled={alone} />}
        </svg>
        {scene && figure.kind === 'chart' && <Handles figure={figure} scene={scene} steady={steady} />}
      </div>
      <Legend {...legend} look={canvas?.look} singled={alone} onSingle={setSingled} />
    </>
  );
}
