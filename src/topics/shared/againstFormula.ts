// A simulation shown beside the formula that it checks: its job, its readouts and its table.
import { mergeTallies, standardError, type Tally } from '../../numerics/tally';
import { column, readout } from '../kit/figures';
import { simulate, type Block, type Job, type Task } from '../kit/job';
import type { Cell, Readout, Table } from '../kit/result';
import { toShown, type Unit } from '../kit/units';

export interface BlockInput<V, D = unknown> {
  values: V;
  data: D;
  block: Block;
}

/** A job that follows a drag, and does nothing but run `task` on each block of the page's paths. */
export function blockJob<V extends { paths: number }, D, Outcome>(
  spec: Pick<Job<V, D, Outcome>, 'when' | 'ignores' | 'present'> & {
    task: Task<BlockInput<V, D>, Outcome>;
    blockSizes: [smallest: number, largest: number];
    merge(first: Outcome, second: Outcome): Outcome;
  },
): Job<V, D, Outcome> {
  const { task, blockSizes, merge, ...rest } = spec;
  return {
    ...rest,
    tasks: { task },
    live: true,
    run: (values, data, context) =>
      simulate(context, { task, blockSizes, merge, input: { values, data }, paths: values.paths }),
  };
}

export function mergeEach(first: Tally[], second: Tally[]): Tally[] {
  return first.map((tally, i) => mergeTallies(tally, second[i]));
}

/** The tally of the same draws, each multiplied by `factor`. */
export function scaled({ count, mean, squares }: Tally, factor: number): Tally {
  return { count, mean: factor * mean, squares: factor * factor * squares };
}

/** Blank until there is a tally. */
export function simulatedReadout(
  id: string,
  label: string,
  tally: Tally | undefined,
  unit: Unit,
  more?: Partial<Readout>,
): Readout {
  const error = tally && standardError(tally);
  return readout(id, label, tally?.mean ?? null, unit, { simulated: true, standardError: error, ...more });
}

/** A row whose numbers share a unit. */
export function row(name: string, unit: Unit, decimals: number, ...numbers: (number | null)[]): Cell[] {
  return [name, ...numbers.map((value) => ({ value, unit, decimals }))];
}

/** It takes up to three more decimals, rather than show a small standard error as none. */
export function checkRow(name: string, unit: Unit, decimals: number, exact: number, tally: Tally): Cell[] {
  const error = standardError(tally);
  const needed = Math.ceil(-Math.log10(toShown(error, unit)));
  return row(name, unit, needed > decimals && needed <= decimals + 3 ? needed : decimals, exact, tally.mean, error);
}

export function checkTable(caption: string, rows: Cell[][], formula = 'Exact'): Table {
  return {
    id: 'simulationCheck',
    title: 'Simulation against the formulas',
    caption,
    simulated: true,
    columns: ['Quantity', formula, 'Simulated', 'Std error'].map((label) => column(label)),
    rows,
  };
}
