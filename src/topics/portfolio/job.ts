// The exact answers by conditional independence, the chosen model's first, and then its full simulation as the check.
import type { RunnableClock } from '../../models/portfolio/clockScenarios';
import { marginals, scenariosAt, timeSampler, type Dependence } from '../../models/portfolio/dependence';
import { countingLattice, expectedLoss, latticeOf, type Book, type Lattice } from '../../models/portfolio/lattice';
import { lossDistribution } from '../../models/portfolio/lossDistribution';
import { mergeSimulated, simulateBook, type Simulated } from '../../models/portfolio/simulation';
import { sliceLosses, sliceSpreads, type Contract } from '../../models/portfolio/swaps';
import { indices } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { gradedRule } from '../../numerics/gradedRule';
import type { Rule } from '../../numerics/quadrature';
import { Random } from '../../numerics/random';
import { copulaOf, DEPENDENCE_LOOKS } from '../shared/copulaControls';
import { simulate, type Block, type Job, type Workers } from '../kit/job';
import { clockOf, simulable } from '../shared/ratings/ratingClock';
import { generatorOf } from '../shared/ratings/ratingMatrix';
import { formatValue } from '../kit/units';
import { basketOf, holdingsOf, type Data } from './holdings';
import type { PortfolioValues } from './parameters';

export type Model = keyof typeof DEPENDENCE_LOOKS;
export const MODELS = Object.keys(DEPENDENCE_LOOKS) as Model[];

export interface Swaps {
  dates: number[];
  /** Expected share lost, `[date][slice]`, the last date being the horizon. */
  losses: number[][];
  spreads: number[];
}

export interface Outcome {
  lattice: Lattice;
  /** The slices that the swaps protect, and what a swap pays for each share of its slice lost. */
  edges: readonly number[];
  payout: number;
  /** The size of the portfolio, or in its view of the basket. */
  names: number;
  distributions: Partial<Record<Model, Float64Array>>;
  swaps: Partial<Record<Model, Swaps>>;
  simulated?: Simulated;
}

/** Some names under one model. */
interface Problem {
  dependence: Dependence;
  clock: RunnableClock;
  lattice: Lattice;
  names: number;
}

const MOST_RANKS = 6;
/** Names times paths: some minutes of work. */
const MOST_DRAWS = 2e9;
/** Draws in a block, which then takes a few hundredths of a second. */
const BLOCK_DRAWS = 500_000;
/** A slice's expected loss is smooth, and needs scenarios no finer than those for this many names. */
const SMOOTH_NAMES = 150;

export function checkWork(names: number, paths: number): void {
  if (names * paths <= MOST_DRAWS) return;
  const most = formatValue(Math.floor(MOST_DRAWS / names), 'count');
  throw new InputError(`${formatValue(names, 'count')} names can be simulated on at most ${most} paths. Lower Paths.`);
}

/** Of the slices that the swaps protect, in a portfolio of so many names: counts of defaults, or shares of exposure. */
export function edgesOf({ view, basket, attachments }: PortfolioValues, names: number): number[] {
  return view === 'basket' ? indices(Math.min(names, basket, MOST_RANKS) + 1) : [0, ...attachments, 1];
}

function buildLattice({ book, chances }: { book: Book; chances: number[] }): Lattice {
  return latticeOf(book, chances);
}

function distributionAt({ dependence, clock, lattice, names, years }: Problem & { years: number }): Float64Array {
  return lossDistribution(lattice, scenariosAt(dependence, clock, years, names));
}

function slicesAt(input: Problem & { years: number; edges: readonly number[] }): number[] {
  const distribution = distributionAt({ ...input, names: Math.min(input.names, SMOOTH_NAMES) });
  return sliceLosses(distribution, input.lattice.unit, input.edges);
}

function simulateBlock(input: Problem & { book: Book; contract: Contract; seed: number; block: Block }): Simulated {
  const { dependence, clock, book, lattice, contract, seed, block } = input;
  const sampler = timeSampler(dependence, clock, contract.horizon);
  return simulateBook(sampler, book, lattice, contract, block.size, new Random(seed, block.index));
}

/** Dates close enough at first to see the lowest slice go. Many names with little dependence lose a slice abruptly. */
function dateRule({ dependence, clock, names }: Problem, book: Book, { edges, horizon }: Contract): Rule {
  let scale = horizon / 8;
  while (expectedLoss(book, marginals(clock, scale)) > edges[1]) scale /= 2;
  return gradedRule(0, horizon, scale, dependence.family === 'independent' ? 30 : names > 500 ? 7 : 4);
}

async function swapsOf(
  workers: Workers,
  problem: Problem,
  book: Book,
  contract: Contract,
  final?: Float64Array,
): Promise<Swaps> {
  const { edges, horizon } = contract;
  const rule = dateRule(problem, book, contract);
  const losses: number[][] = [];
  for await (const row of workers.stream(
    slicesAt,
    rule.nodes.map((years) => ({ ...problem, edges, years })),
  ))
    losses.push(row);
  const last = final
    ? sliceLosses(final, problem.lattice.unit, edges)
    : await workers.call(slicesAt, { ...problem, edges, years: horizon });
  return {
    dates: [...rule.nodes, horizon],
    losses: [...losses, last],
    spreads: sliceSpreads(contract, rule, losses, last),
  };
}

export const job: Omit<Job<PortfolioValues, Data, Outcome>, 'present'> = {
  tasks: { buildLattice, distributionAt, slicesAt, simulateBlock },
  ignores: ['confidence'],
  live: true,
  async run(values, data, context) {
    const { view, model, horizon, rate, seed, paths } = values;
    const clock = simulable(clockOf(values, generatorOf(data.matrix)));
    const holdings = holdingsOf(data, values.recovery);
    const whole = { groups: holdings.groups, losses: holdings.losses };
    const lattice = await context.call(buildLattice, { book: whole, chances: marginals(clock, horizon) });
    const dependenceOf = (family: Model): Dependence =>
      family === 'migration' ? { family } : copulaOf(family, values);

    // The swaps and the simulation are on the basket in its view, and otherwise on the whole portfolio.
    const basket = view === 'basket' ? basketOf(holdings, values.basket) : undefined;
    const book = basket ? { groups: basket.groups, losses: basket.groups.map(() => 1) } : whole;
    const names = book.groups.length;
    const edges = edgesOf(values, holdings.groups.length);
    const contract = { edges, horizon, rate };
    const shared = { clock, names, lattice: basket ? countingLattice(basket.groups) : lattice };

    let outcome: Outcome = { lattice, edges, payout: basket?.severity ?? 1, names, distributions: {}, swaps: {} };
    const add = async (family: Model): Promise<void> => {
      const dependence = dependenceOf(family);
      const atHorizon = { dependence, clock, lattice, names: whole.groups.length, years: horizon };
      const final = basket && family !== model ? undefined : await context.call(distributionAt, atHorizon);
      const swaps =
        view === 'losses'
          ? undefined
          : await swapsOf(context, { ...shared, dependence }, book, contract, basket ? undefined : final);
      outcome = {
        ...outcome,
        distributions: { ...outcome.distributions, [family]: final },
        swaps: { ...outcome.swaps, [family]: swaps },
      };
    };
    // Where all five are quick they arrive together, so that no curve blinks during a drag.
    const together = view === 'losses' && lattice.cells <= 2 * SMOOTH_NAMES;
    for (const batch of together ? [MODELS] : [[model], MODELS.filter((family) => family !== model)]) {
      await Promise.all(batch.map(add));
      context.report({ done: 0, text: 'Exact answers' }, outcome);
    }

    const largest = Math.min(4000, Math.ceil(BLOCK_DRAWS / names));
    const simulated = await simulate(
      {
        ...context,
        report: (progress, partial?: Simulated) => context.report(progress, { ...outcome, simulated: partial }),
      },
      {
        task: simulateBlock,
        input: { ...shared, dependence: dependenceOf(model), book, contract, seed },
        paths,
        blockSizes: [Math.ceil(largest / 4), largest],
        merge: mergeSimulated,
      },
    );
    return { ...outcome, simulated };
  },
};
