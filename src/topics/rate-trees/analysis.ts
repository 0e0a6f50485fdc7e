// Builds the whole tree and keeps what the page shows of it: its first nodes, and a few numbers a period.
import { calibrate } from '../../models/rates/trees/calibration';
import type { Valued } from '../../models/rates/trees/claims';
import { levelOf, type Lattice, type Period } from '../../models/rates/trees/lattice';
import { indices, sum } from '../../numerics/arrays';
import { fitOf, latticeOf, valueOnTree, type SetUp } from './model';
import { MOST_PERIODS_DRAWN } from './parameters';

export interface TreeNode {
  level: number;
  statePrice: number;
  /** null on the last date. */
  rate: number | null;
  invalid: boolean;
  /** Lowest first. */
  branches: { target: number; formula: number; probability: number }[];
}

/** Of the nodes that can be reached and whose formula gives no probability. */
export interface Invalid {
  first: { years: number; rate: number; probability: number };
  /** The most that they hold of any date's state prices. */
  share: number;
}

export interface Fitted {
  shifts: number[];
  lowestRates: number[];
  zeroPrices: number[];
}

export interface Analysis extends Fitted {
  /** The first dates' nodes, and the claims' values there. */
  nodes: TreeNode[][];
  valued: Valued[];
  invalid?: Invalid;
  /** Black-Derman-Toy by each method. */
  methods?: Record<'exact' | 'fast', Fitted>;
}

function nodesOf(lattice: Lattice, statePrices: Float64Array, period?: Period): TreeNode[] {
  return Array.from(statePrices, (statePrice, node) => ({
    level: levelOf(lattice, statePrices.length, node),
    statePrice,
    rate: period?.rates[node] ?? null,
    invalid: period?.invalid.includes(node) ?? false,
    branches: !period
      ? []
      : indices(lattice.branches)
          .map((branch) => node * lattice.branches + branch)
          .map((i) => ({
            target: period.targets[i],
            formula: period.formula[i],
            probability: period.probabilities[i],
          })),
  }));
}

function fitted({ shifts, lowestRates, zeroPrices }: ReturnType<typeof calibrate>): Fitted {
  return { shifts: Array.from(shifts), lowestRates, zeroPrices };
}

export function analyse(setUp: SetUp): Analysis {
  const { values } = setUp;
  const lattice = latticeOf(values);
  const { branches } = lattice;
  const nodes: TreeNode[][] = [];
  let invalid: Invalid | undefined;
  const tree = calibrate(lattice, fitOf(setUp, lattice), (step, period, statePrices, next) => {
    if (step <= MOST_PERIODS_DRAWN) nodes.push(nodesOf(lattice, statePrices, period));
    if (step < MOST_PERIODS_DRAWN && step === lattice.steps - 1) nodes.push(nodesOf(lattice, next));
    const reached = period.invalid.filter((node) => statePrices[node] > 0);
    if (reached.length === 0) return;
    const probability = Math.min(...period.formula.subarray(reached[0] * branches, (reached[0] + 1) * branches));
    const share = sum(reached.map((node) => statePrices[node])) / sum(statePrices);
    invalid ??= { first: { years: step * lattice.dt, rate: period.rates[reached[0]], probability }, share: 0 };
    if (share > invalid.share) invalid.share = share;
  });
  const byMethod = (method: 'exact' | 'fast'): Fitted =>
    fitted(
      method === values.method ? tree : calibrate(lattice, fitOf({ ...setUp, values: { ...values, method } }, lattice)),
    );
  return {
    ...fitted(tree),
    nodes,
    valued: valueOnTree(setUp, tree, nodes.length),
    invalid,
    methods: values.model === 'bdt' ? { exact: byMethod('exact'), fast: byMethod('fast') } : undefined,
  };
}
