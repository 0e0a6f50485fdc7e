// The frame around a chart's data, as a Plotly layout. Margins are fixed so that the drag sketch knows where data falls.
import type { Layout, LayoutAxis } from 'plotly.js';
import { epochMilliseconds } from '../../data/dates';
import { isSideways } from '../../tools/figureTable';
import type { Axis } from '../../topics/kit/result';
import { UNITS } from '../../topics/kit/units';
import type { Frame, Plottable, Range } from './frame';
import type { Look } from './look';

export interface Margins {
  l: number;
  r: number;
  t: number;
  b: number;
}

/** Plotly reads some HTML in labels, and `%{…}` in hover text. A user's text must stay text. */
export function plainText(text: string): string {
  return text.replace(/[&<>%]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function axisTitle({ label, unit }: Axis): string {
  const suffix = unit === 'perYear' ? 'per year' : UNITS[unit].suffix;
  return suffix ? `${label} (${suffix})` : label;
}

/** A value as Plotly is given it. */
export function plotted(axis: Axis, value: number): number {
  return axis.unit === 'date' ? epochMilliseconds(value) : value * UNITS[axis.unit].scale;
}

export function plottedRange(axis: Axis, range: Range): number[] {
  return range.map((at) => (axis.log ? at + Math.log10(UNITS[axis.unit].scale) : plotted(axis, at)));
}

/** About how many characters the longest tick label has. */
function tickCharacters(axis: Axis, range: Range): number {
  if (axis.categories)
    return Math.max(2, ...axis.categories.map(({ length }) => Math.min(1.15 * length, 2 + 0.85 * length)));
  if (axis.log) return 5;
  const [low, high] = plottedRange(axis, range);
  const whole = Math.max(1, Math.floor(Math.log10(Math.max(-low, high))) + 1);
  const decimals = Math.max(0, -Math.floor(Math.log10((high - low) / 8)));
  return Math.min(9, Math.max(3, whole + (decimals > 0 ? decimals + 1 : 0) + Number(low < 0)));
}

export function marginsFor(figure: Plottable, frame: Frame, { fontSize }: Look): Margins {
  const ticks = (axis: Axis, range: Range): number => 0.62 * tickCharacters(axis, range);
  const em = (size: number): number => Math.round(size * fontSize);
  return {
    l: em(1 + ticks(figure.y, frame.y)),
    r: em(figure.kind === 'heatmap' ? 3 + ticks(figure.z, frame.z) : 1.3),
    t: em(2.1),
    b: em(3.4),
  };
}

/** About how wide a character is, in units of the type size. */
const CHARACTER = 0.55;
const SMALLEST_TYPE = 0.78;

/** The share of its size at which type that needs `needed` pixels is set in `room`. */
function shrinkage(needed: number, room: number): number {
  return Math.max(SMALLEST_TYPE, Math.min(1, room / needed));
}

/** Names that would run together are set smaller, and if that is not enough, only some are shown. */
function categoryTicks(names: string[], level: boolean, length: number, { fontSize }: Look): Partial<LayoutAxis> {
  const pairs = names.map((name, i) => (name.length + (names[i + 1] ?? '').length) / 2 + 0.5);
  const needed = names.length * fontSize * (level ? CHARACTER * Math.max(...pairs) : 1.15);
  const scale = shrinkage(needed, length);
  const stride = Math.ceil((scale * needed) / length - 1e-9);
  const tickvals = names.map((_, i) => i).filter((i) => i % stride === 0);
  return { tickvals, ticktext: tickvals.map((i) => plainText(names[i])), tickfont: { size: scale * fontSize } };
}

/** As a CSS length. Bars that lie sideways mean nothing without their names, so each name gets a line. */
export function leastHeight(figure: Plottable): string | undefined {
  return isSideways(figure) ? `${5.5 + (figure.y.categories?.length ?? 0)}em` : undefined;
}

/** Plain numbers wherever they are short, and few enough not to crowd. The ends are logarithms. */
function logarithmicTicks([low, high]: number[]): Partial<LayoutAxis> {
  const decades = high - low;
  const plain = low > -4 && high < 5 ? { tickformat: '~g' } : {};
  if (decades > 0.9) return { ...plain, dtick: decades > 2.2 ? Math.ceil(decades / 6) : 'D2' };
  const gap = (10 ** high - 10 ** low) / 5;
  const power = 10 ** Math.floor(Math.log10(gap));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= gap) ?? 10);
  return { ...plain, tick0: 0, dtick: `L${step}` };
}

function axisLayout(axis: Axis, range: Range, look: Look): Partial<LayoutAxis> {
  return {
    type: axis.unit === 'date' ? 'date' : axis.log ? 'log' : 'linear',
    range: plottedRange(axis, range),
    fixedrange: true,
    gridcolor: look.grid,
    zerolinecolor: look.axis,
    zeroline: !axis.categories,
    showgrid: !axis.categories,
    exponentformat: 'power',
    minexponent: 5,
    tickangle: 0,
    // Otherwise Plotly measures every label, a quarter of a draw. The last one may reach into the card's padding.
    ticklabeloverflow: 'allow',
    ticks: 'outside',
    ticklen: look.fontSize / 3,
    tickcolor: 'rgba(0,0,0,0)',
    hoverformat: axis.unit === 'date' ? '%Y-%m-%d' : '.4~r',
    ...(axis.log && logarithmicTicks(plottedRange(axis, range))),
  };
}

export function layoutFor(
  figure: Plottable,
  frame: Frame,
  look: Look,
  size: { width: number; height: number },
): Partial<Layout> {
  const margin = marginsFor(figure, frame, look);
  const heading =
    figure.kind === 'heatmap' ? `${axisTitle(figure.y)} · colour: ${axisTitle(figure.z)}` : axisTitle(figure.y);
  const { x, y } = figure;
  const [across, up] = [Math.max(1, size.width - margin.l - margin.r), Math.max(1, size.height - margin.t - margin.b)];
  const fitted = (text: string, room: number): { text: string; font: { size: number } } => ({
    text: plainText(text),
    font: { size: look.fontSize * shrinkage(0.9 * CHARACTER * look.fontSize * text.length, room) },
  });
  const label = { xref: 'paper', yref: 'paper', showarrow: false } as const;
  return {
    ...size,
    margin: { ...margin, pad: 0, autoexpand: false } as Layout['margin'],
    font: { family: look.font, size: look.fontSize, color: look.muted },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    showlegend: false,
    dragmode: false,
    barmode: 'overlay',
    hovermode: 'closest',
    hoverdistance: 40,
    hoverlabel: {
      bgcolor: look.surface,
      bordercolor: look.axis,
      font: { family: look.font, size: look.fontSize, color: look.text },
    },
    xaxis: {
      ...axisLayout(x, frame.x, look),
      ...(x.categories && categoryTicks(x.categories, true, across, look)),
      showline: true,
      linecolor: look.axis,
      zeroline: isSideways(figure),
    },
    yaxis: { ...axisLayout(y, frame.y, look), ...(y.categories && categoryTicks(y.categories, false, up, look)) },
    // Both titles are level text: easier to read across a hall, and it leaves a phone its width.
    annotations: [
      {
        ...label,
        ...fitted(heading, size.width),
        x: 0,
        y: 1,
        xanchor: 'left',
        yanchor: 'bottom',
        xshift: 2 - margin.l,
        yshift: look.fontSize / 2,
      },
      {
        ...label,
        ...fitted(axisTitle(x), across + 2 * Math.min(margin.l, margin.r)),
        x: 0.5,
        y: 0,
        yanchor: 'bottom',
        yshift: -margin.b,
      },
    ],
  };
}
