import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { summarise } from '../../tools/summary';
import { useTheme } from '../shell/theme';
import { Notice } from '../text/Notice';
import { requestDraw } from './drawQueue';
import { fitFrame, growFrame, sameAxes, sameTitles, suits, type Frame, type Plottable } from './frame';
import { layoutFor, leastHeight } from './layout';
import { Legend, type LegendState } from './Legend';
import { readLook } from './look';
import { Overlay, type Drawing } from './Overlay';
import { tracesFor } from './traces';
import { useBox } from './useBox';
import './charts.css';

let plotly: typeof import('./plotly').default | undefined;

async function draw(element: HTMLElement, { figure, frame, look, width, height }: Drawing): Promise<void> {
  const layout = layoutFor(figure, frame, look, { width, height });
  await plotly?.react(element, tracesFor(figure, frame, look), layout, { displayModeBar: false, doubleClick: false });
}

/** Loading Plotly and drawing with it are separate tasks, so that together they do not make one long one. */
async function loadPlotly(): Promise<void> {
  if (plotly) return;
  plotly = (await import('./plotly')).default;
  await new Promise((resolve) => setTimeout(resolve));
}

type Themed = Drawing & { theme: string };

function drawingIn(box: HTMLElement, figure: Plottable, frame: Frame, theme: string): Themed {
  return { figure, frame, look: readLook(box), width: box.clientWidth, height: box.clientHeight, theme };
}

interface Props {
  /** Without the series that are hidden. */
  figure: Plottable;
  steady: boolean;
  /** A job has the cores, so a figure that suits the axes already drawn is only sketched on them. */
  working: boolean;
  legend: LegendState;
}

/** A chart or heat map. While `steady`, as in a drag, its axes hold still, growing only when the data would leave them. */
export function Plot({ figure, steady: dragging, working, legend }: Props): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const { width, height, onScreen } = useBox(area);
  const theme = useTheme();
  const [drawing, setDrawing] = useState<Themed>();
  const [failedOn, setFailedOn] = useState<Plottable>();
  const sketchable = drawing !== undefined && sameAxes(drawing.figure, figure);
  const steady = dragging || (working && sketchable && suits(drawing.frame, figure));
  const resting = (dragging || working) && !onScreen && drawing !== undefined;
  const summary = useMemo(() => drawing && summarise(drawing.figure), [drawing]);

  useLayoutEffect(() => {
    const [element, box] = [canvas.current, area.current];
    if (!element || !box || resting || failedOn === figure || 'paper' in document.documentElement.dataset) return;
    const frame = steady && sketchable ? growFrame(drawing.frame, figure) : fitFrame(figure);
    const sameSetting = drawing?.width === width && drawing.height === height && drawing.theme === theme;
    if (
      sameSetting &&
      (steady
        ? frame === drawing.frame && sameTitles(drawing.figure, figure)
        : figure === drawing.figure && String(Object.values(frame)) === String(Object.values(drawing.frame)))
    )
      return;
    return requestDraw(element, {
      urgent: onScreen,
      async draw() {
        try {
          await loadPlotly();
          if (!element.isConnected || box.clientWidth === 0) return;
          const next = drawingIn(box, figure, frame, theme);
          await draw(element, next);
          // In the same frame as Plotly's new axes, or the sketch would be seen on the wrong ones.
          flushSync(() => {
            setDrawing(next);
            setFailedOn(undefined);
          });
        } catch {
          setFailedOn(figure);
        }
      },
    });
  }, [figure, steady, sketchable, resting, onScreen, drawing, failedOn, width, height, theme]);

  // The browser lays out the printed page as soon as its event returns, so this draw cannot wait for a turn.
  const drawAtOnce = useEffectEvent(({ type }: Event) => {
    const [element, box] = [canvas.current, area.current];
    if (!element || !box || !drawing || failedOn) return;
    const next = drawingIn(box, figure, fitFrame(figure), type === 'beforeprint' ? 'paper' : theme);
    void draw(element, next);
    flushSync(() => setDrawing(next));
  });

  useEffect(() => {
    const element = canvas.current;
    const listening = new AbortController();
    for (const type of ['beforeprint', 'afterprint']) addEventListener(type, (event) => drawAtOnce(event), listening);
    return () => {
      listening.abort();
      if (element) plotly?.purge(element);
    };
  }, []);

  const overlaid = sketchable && !resting && !failedOn;
  return (
    <>
      <div
        ref={area}
        className="plot"
        style={{ minHeight: leastHeight(figure) }}
        data-sketching={overlaid && figure !== drawing.figure}
        data-failed={failedOn !== undefined}
      >
        <div ref={canvas} className="plot-canvas" role="img" aria-label={summary ?? figure.title} />
        {overlaid && <Overlay figure={figure} drawing={drawing} />}
        {failedOn && (
          <Notice tone="error" action={{ label: 'Reload', run: () => location.reload() }}>
            The chart “{figure.title}” could not be drawn.
          </Notice>
        )}
      </div>
      <Legend {...legend} look={drawing?.look} />
    </>
  );
}
