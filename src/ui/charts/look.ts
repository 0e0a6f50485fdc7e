// The theme's colours and sizes, read from CSS for the code that draws charts.
import { isGhost, type Ghost } from '../../tools/ghosts';
import type { Colour, Series } from '../../topics/kit/result';

export interface Look {
  font: string;
  /** In pixels. Margins and line widths grow with it. */
  fontSize: number;
  /** Thickens lines and markers further, for a hall. */
  weight: number;
  text: string;
  muted: string;
  grid: string;
  axis: string;
  surface: string;
  heat: string[];
  colour(colour: Colour): string;
}

export const BASE_FONT_SIZE = 12;
const HUES = ['blue', 'orange', 'green', 'pink', 'gold', 'sky', 'purple', 'red', 'grey', 'ink'];

function channels(hex: string): number[] {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
  return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
}

/** The colour at `position`, from 0 to 1, along evenly spaced stops. */
export function blend(stops: string[], position: number): string {
  const at = Math.min(1, Math.max(0, position)) * (stops.length - 1);
  const index = Math.min(stops.length - 2, Math.floor(at));
  const to = channels(stops[index + 1]);
  const mixed = channels(stops[index]).map((from, i) => Math.round(from + (to[i] - from) * (at - index)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function translucent(hex: string, opacity: number): string {
  return `rgba(${channels(hex).join(',')},${opacity})`;
}

export function readLook(element: Element): Look {
  const style = getComputedStyle(element);
  const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  const hues = Object.fromEntries(HUES.map((hue) => [hue, read(`hue-${hue}`)]));
  const ramp = read('ramp').match(/#\w+/g) ?? [];
  return {
    font: style.fontFamily,
    fontSize: parseFloat(style.fontSize),
    weight: Number(read('ink-weight')),
    text: read('text'),
    muted: read('muted'),
    grid: read('grid'),
    axis: read('border-strong'),
    surface: read('surface'),
    heat: read('heat').match(/#\w+/g) ?? [],
    colour: (colour) => (typeof colour === 'number' ? blend(ramp, colour) : hues[colour]),
  };
}

export interface Pen {
  /** With its opacity. */
  colour: string;
  /** Of a line, or the diameter of a marker. */
  width: number;
  dash?: number[];
}

const CROWDED = 150;

export const GHOST_DASHES = [undefined, [8, 4], [2, 3]];

/** A ghost keeps its series' colour, faded. Its dashes, or the size of its markers, tell which pin it is. */
function ghostPen({ style, x, pin }: Ghost, solid: string, scale: number): Pen {
  const colour = translucent(solid, 0.42);
  if (style === 'markers') return { colour, width: (x.length > CROWDED ? 3 : 10 - 2.5 * pin) * scale };
  return { colour, width: 2 * scale, dash: GHOST_DASHES[pin]?.map((length) => length * scale) };
}

/** How a series is inked. Plotly, the drag sketch and the legend all draw with this. */
export function penFor(series: Series, look: Look): Pen {
  const scale = (look.weight * look.fontSize) / BASE_FONT_SIZE;
  const solid = look.colour(series.colour);
  if (isGhost(series)) return ghostPen(series, solid, scale);
  switch (series.style) {
    case 'band':
      return { colour: translucent(solid, 0.19), width: 0 };
    case 'bars':
      return { colour: translucent(solid, 0.8), width: 0 };
    case 'thin':
      return { colour: translucent(solid, 0.5), width: scale };
    case 'markers':
      return series.x.length > CROWDED
        ? { colour: translucent(solid, 0.5), width: 3.5 * scale }
        : { colour: solid, width: 7 * scale };
    case 'dashed':
      return { colour: solid, width: 2 * scale, dash: [7 * scale, 4 * scale] };
    case 'dotted':
      return { colour: solid, width: 2 * scale, dash: [2 * scale, 3 * scale] };
    default:
      return { colour: solid, width: (series.x.length > 2 * CROWDED ? 1.6 : 2.4) * scale };
  }
}
