// The values of a parameter at which a readout meets a target: scan, close in on each crossing, then check it.
import { linspace } from '../numerics/arrays';
import { InputError } from '../numerics/errors';
import { findRoot } from '../numerics/roots';
import { valueOf, type Probe } from './probe';
import type { Chart, Warning } from '../topics/kit/result';
import { stepsOf, type Bounds, type Span } from './span';
import { baseline, caveats, type Study } from './study';
import { lineChart } from './sweep';

export interface Goal {
  /** The id of a readout. */
  of: string;
  target: number;
  span: Span;
}

export interface Roots {
  roots: number[];
  /** Where the readout passes the target without taking its value: a jump, a pole, a gap or noise. */
  breaks: number[];
  /** It stays at the target between these, so no one value is the answer. */
  plateau?: Bounds;
  /** It crosses more often than was followed up. */
  more: boolean;
  /** The least and the most that it was seen to be. */
  reach?: Bounds;
}

export interface Solved extends Roots {
  figure: Chart;
  warnings: Warning[];
}

/** NaN where there is no value. */
type Curve = (points: number[]) => Promise<number[]>;

const MOST_CROSSINGS = 3;
/** Each looks four times closer at the nearest miss, where two roots may hide between neighbouring points. */
const ZOOMS = 4;
/** Differences smaller than this share of the values are rounding. */
const ROUNDING = 1e-11;

/** `findRoot` for a function that must be awaited: the search is replayed, one more value known each time. */
async function closeIn(miss: Curve, [low, high]: Bounds): Promise<number | undefined> {
  const known = new Map<number, number>();
  for (;;) {
    const wanted: number[] = [];
    const recall = (x: number): number => {
      if (!known.has(x)) wanted.push(x);
      return known.get(x) ?? NaN;
    };
    const root = findRoot(recall, low, high, 1e-10 * (high - low));
    if (wanted.length === 0) return root;
    (await miss(wanted)).forEach((value, i) => known.set(wanted[i], value));
  }
}

/** At a true root the miss is tiny beside the change over a small step, and grows steadily on either side. */
async function isRoot(miss: Curve, root: number, step: number, [from, to]: Bounds, noise: number): Promise<boolean> {
  const offsets = [-2, -1, 1, 2].filter((steps) => root + steps * step >= from && root + steps * step <= to);
  const [at, ...around] = await miss([root, ...offsets.map((steps) => root + steps * step)]);
  const sides = [-1, 1]
    .map((side) => [side, 2 * side].map((steps) => around[offsets.indexOf(steps)] ?? NaN))
    .filter(([near, far]) => !Number.isNaN(near + far));
  const steady = ([near, far]: number[]): boolean =>
    Math.abs(near) > noise && far / near > 1.2 && Math.abs(at) <= 1e-3 * Math.abs(near);
  return sides.length > 0 && sides.every(steady);
}

export async function findRoots(curve: Curve, target: number, grid: number[]): Promise<Roots> {
  const seen = new Map<number, number>();
  const valuesAt: Curve = async (points) => {
    const fresh = [...new Set(points)].filter((x) => !seen.has(x));
    (await curve(fresh)).forEach((value, i) => seen.set(fresh[i], value));
    return points.map((x) => seen.get(x) ?? NaN);
  };
  const miss: Curve = async (points) => (await valuesAt(points)).map((value) => value - target);
  const bounds: Bounds = [grid[0], grid[grid.length - 1]];
  const noise = ROUNDING * Math.abs(target);
  const found: Roots = { roots: [], breaks: [], more: false };
  let points = grid;
  for (let zoom = 0; zoom <= ZOOMS; zoom++) {
    const misses = (await miss(points)).map((by) => (Math.abs(by) <= noise ? 0 : by));
    const level = points.filter((_, i) => misses[i] === 0 && (misses[i - 1] === 0 || misses[i + 1] === 0));
    if (level.length > 0) found.plateau = [level[0], level[level.length - 1]];
    const brackets = points.flatMap((x, i): Bounds[] => {
      if (misses[i] === 0) return level.includes(x) ? [] : [[x, x]];
      return Math.sign(misses[i]) * Math.sign(misses[i + 1]) < 0 ? [[x, points[i + 1]]] : [];
    });
    found.more = brackets.length > MOST_CROSSINGS;
    for (const [low, high] of brackets.slice(0, MOST_CROSSINGS)) {
      const root = low === high ? low : await closeIn(miss, [low, high]);
      const step = (high - low || Math.abs(points[points.indexOf(low) === 0 ? 1 : points.indexOf(low) - 1] - low)) / 50;
      if (root !== undefined && (await isRoot(miss, root, step, bounds, noise))) found.roots.push(root);
      else found.breaks.push(root ?? (low + high) / 2);
    }
    const sizes = misses.map((by) => (Number.isNaN(by) ? Infinity : Math.abs(by)));
    const nearest = sizes.indexOf(Math.min(...sizes));
    if (brackets.length > 0 || found.plateau || sizes[nearest] === Infinity) break;
    points = linspace(points[Math.max(0, nearest - 1)], points[Math.min(points.length - 1, nearest + 1)], 9);
  }
  const values = [...seen.values()].filter(Number.isFinite);
  return { ...found, reach: values.length > 0 ? [Math.min(...values), Math.max(...values)] : undefined };
}

export async function solve({ of, target, span }: Goal, study: Study): Promise<Solved> {
  const base = await baseline(study, of, 'readout');
  if (base.readout?.simulated && base.readout.standardError !== undefined) {
    throw new InputError(
      `“${base.readout.label}” is simulated, so an answer would fit its noise. Solve for an exact readout, or sweep this one.`,
    );
  }
  const steps = stepsOf(study.topic.parameters[span.key], span, base.slow ? 9 : 41);
  study.expect(steps.values.length + 20);
  const probes = new Map<number, Probe>();
  const curve: Curve = async (points) => {
    const found = await study.probe(points.map((x) => ({ ...study.values, [span.key]: x })));
    found.forEach((probe, i) => probes.set(points[i], probe));
    return found.map((probe) => valueOf(probe) ?? NaN);
  };
  const found = await findRoots(curve, target, steps.positions);
  const scanned = steps.positions.map((x) => probes.get(x) ?? {});
  const figure = lineChart('solve', steps, [...scanned, base]);
  const { roots } = found;
  if (roots.length > 0) {
    figure.series.push({ name: 'Solution', x: roots, y: roots.map(() => target), colour: 'orange', style: 'markers' });
  }
  const atRoot = roots.map((root) => probes.get(root)?.warning).find(Boolean);
  return {
    ...found,
    figure: { ...figure, guides: [{ axis: 'y', at: target, label: 'Target' }] },
    warnings: [
      ...(atRoot ? [{ text: `At a solution: ${atRoot}` }] : []),
      ...caveats(scanned, (probe) => valueOf(probe) === null).filter(({ mild }) => !mild),
    ],
  };
}
