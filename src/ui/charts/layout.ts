// The frame around a chart's data, as a Plotly layout. Margins are fixed so that the drag sketch knows where data falls.
import type { Layout, LayoutAxis } from 'plotly.js';
import { epochMilliseconds } from '../../data/dates';
import { isSideways } from '../../topics/kit/figureTable';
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

function axisLayout(axis: Axis, range: Range, look: Look): Partial<LayoutAxis> {
  const decades = range[1] - range[0];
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
    ticks: 'outside',
    ticklen: look.fontSize / 3,
    tickcolor: 'rgba(0,0,0,0)',
    hoverformat: axis.unit === 'date' ? '%Y-%m-%d' : '.4~r',
    ...(axis.log && decades > 0.9 && { dtick: decades > 2.2 ? Math.ceil(decades / 6) : 'D2' }),
    ...(axis.log && decades <= 2.2 && { tickformat: '~g' }),
    ...(axis.categories && { tickvals: axis.categories.map((_, i) => i), ticktext: axis.categories.map(plainText) }),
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
      ...axisLayout(figure.x, frame.x, look),
      showline: true,
      linecolor: look.axis,
      zeroline: isSideways(figure),
    },
    yaxis: axisLayout(figure.y, frame.y, look),
    // Both titles are level text: easier to read across a hall, and it leaves a phone its width.
    annotations: [
      {
        ...label,
        text: plainText(heading),
        x: 0,
        y: 1,
        xanchor: 'left',
        yanchor: 'bottom',
        xshift: 2 - margin.l,
        yshift: look.fontSize / 2,
      },
      { ...label, text: plainText(axisTitle(figure.x)), x: 0.5, y: 0, yanchor: 'bottom', yshift: -margin.b },
    ],
  };
}
