// A figure's numbers as a table: what its table view shows and its CSV holds.
import type {
  Awaited,
  Axis,
  Cell,
  Chart,
  Diagram,
  Figure,
  HeatMap,
  Points,
  Readout,
  Series,
  Table,
} from '../topics/kit/result';

type Grid = Pick<Table, 'columns' | 'rows'>;

function cellOn(axis: Axis, value: number | null | undefined): Cell {
  return value === null || value === undefined ? null : (axis.categories?.[Math.round(value)] ?? value);
}

function columnOf(axis: Axis, label = axis.label): Table['columns'][number] {
  return axis.categories ? { label } : { label, unit: axis.unit };
}

interface Track {
  name: string;
  along: Points;
  values: Points;
}

/** Bars that lie along x, one for each category of y. */
export function isSideways({ x, y, series = [] }: Chart | HeatMap): boolean {
  return y.categories !== undefined && x.categories === undefined && series.some(({ style }) => style === 'bars');
}

/** A band is two tracks, and a bundle of paths one for each path. */
function tracksOf({ name, x, y, lower, style }: Series, sideways: boolean): Track[] {
  if (sideways) return [{ name, along: y, values: x }];
  if (lower) {
    return [
      { name: `${name}, lower`, along: x, values: lower },
      { name: `${name}, upper`, along: x, values: y },
    ];
  }
  const ends = [...x.flatMap((at, i) => (at === null ? [i] : [])), x.length];
  const pieces = ends.map((end, i) => [i === 0 ? 0 : ends[i - 1] + 1, end]).filter(([from, to]) => to > from);
  if (style !== 'thin' || pieces.length < 2) return [{ name, along: x, values: y }];
  return pieces.map(([from, to], i) => ({
    name: `${name} ${i + 1}`,
    along: x.slice(from, to),
    values: y.slice(from, to),
  }));
}

/** A column for each series where no series repeats a position; otherwise a row for each point. */
function chartGrid(figure: Chart): Grid {
  const sideways = isSideways(figure);
  const [along, across] = sideways ? [figure.y, figure.x] : [figure.x, figure.y];
  const tracks = figure.series
    .flatMap((series) => tracksOf(series, sideways))
    .map(({ name, ...track }) => ({
      name,
      points: track.along.flatMap((at, i): [number, number | null][] => (at === null ? [] : [[at, track.values[i]]])),
    }))
    .filter(({ points }) => points.length > 0);
  const lookups = tracks.map(({ points }) => new Map(points));
  if (tracks.some(({ points }, i) => lookups[i].size < points.length)) {
    return {
      columns: [{ label: 'Series' }, columnOf(along), columnOf(across)],
      rows: tracks.flatMap(({ name, points }) =>
        points.map(([at, value]) => [name, cellOn(along, at), cellOn(across, value)]),
      ),
    };
  }
  const positions = [...new Set(lookups.flatMap((lookup) => [...lookup.keys()]))];
  positions.sort((first, second) => (sideways ? second - first : first - second));
  return {
    columns: [columnOf(along), ...tracks.map(({ name }) => columnOf(across, name))],
    rows: positions.map((at) => [cellOn(along, at), ...lookups.map((lookup) => cellOn(across, lookup.get(at)))]),
  };
}

function heatGrid({ x, y, z, columns, rows, cells }: HeatMap): Grid {
  return {
    columns: [columnOf(x), columnOf(y), columnOf(z)],
    rows: rows.flatMap((up, j) => columns.map((across, i) => [cellOn(x, across), cellOn(y, up), cells[j][i]])),
  };
}

function diagramGrid({ columns, key, nodes, edges }: Diagram): Grid {
  const lines = Math.max(key.length, ...nodes.map((node) => node.lines.length));
  const places = Array.from({ length: lines }, (_, i) => i);
  const branches = (node: number): string =>
    edges
      .filter(({ from }) => from === node)
      .map(({ to, label }) => `to level ${nodes[to].level}${label ? `: ${label}` : ''}`)
      .join('; ');
  return {
    columns: [
      { label: 'Column' },
      { label: 'Level', unit: 'count' },
      ...places.map((i) => ({ label: key[i] ?? 'Note' })),
      { label: 'Branches' },
    ],
    rows: nodes.map((node, at) => [
      columns[node.column],
      node.level,
      ...places.map((i) => node.lines[i] ?? ''),
      branches(at),
    ]),
  };
}

export function figureTable(figure: Exclude<Figure, Awaited>): Table {
  const { id, title, simulated } = figure;
  if (figure.kind === 'diagram') return { id, title, simulated, ...diagramGrid(figure) };
  if (figure.kind === 'heatmap') return { id, title, simulated, ...heatGrid(figure) };
  return { id, title, simulated, caption: (isSideways(figure) ? figure.x : figure.y).label, ...chartGrid(figure) };
}

export function readoutTable(readouts: Readout[]): Table {
  return {
    id: 'readouts',
    title: 'Key figures',
    columns: [{ label: 'Figure' }, { label: 'Value' }, { label: 'Standard error' }, { label: 'Note' }],
    rows: readouts.map(({ label, value, unit, decimals, standardError = null, simulated, note }) => [
      label,
      { value, unit, decimals },
      { value: standardError, unit, decimals },
      [simulated && 'simulated', note].filter(Boolean).join(', '),
    ]),
  };
}
