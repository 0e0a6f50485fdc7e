// Tranches of the portfolio's loss, and k-th-to-default swaps on a basket of its names.
import { sliceEstimate } from '../../models/portfolio/swaps';
import { DEPENDENCE_LOOKS } from '../shared/copulaControls';
import { chart, TIME } from '../kit/figures';
import type { PartialResult, Readout, Table } from '../kit/result';
import { formatValue, toShown } from '../kit/units';
import { MODELS, type Outcome } from './job';
import { parameters, type PortfolioValues } from './parameters';

export const SWAP_FIGURES = {
  tranches: { trancheSpreads: 'Tranche spreads', trancheLosses: 'Expected tranche loss' },
  basket: { basketSpreads: 'k-th-to-default spreads', basketDefaults: 'Chance of the k-th default' },
};

const RANKS = ['1st', '2nd', '3rd', '4th', '5th', '6th'];
/** The chart's logarithmic axis stops here. */
const LEAST_SPREAD = 1e-6;

/** More spreads than this do not fit in the headline. */
const MOST_HEADLINES = 6;

function sliceNames(edges: readonly number[], basket: boolean): string[] {
  return edges
    .slice(1)
    .map((edge, i) => (basket ? RANKS[i] : `${toShown(edges[i], 'percent')}–${toShown(edge, 'percent')}`));
}

export function spreadReadouts(
  { view, model }: PortfolioValues,
  edges: readonly number[],
  spreads?: number[],
): Readout[] {
  const basket = view === 'basket';
  return sliceNames(edges, basket).map((slice, i) => ({
    id: `${basket ? 'basket' : 'tranche'}Spread${i + 1}`,
    label: basket ? `${slice} to default` : `${slice} % tranche`,
    value: spreads?.[i] ?? null,
    unit: 'bp',
    minor: i >= MOST_HEADLINES,
    note: `${DEPENDENCE_LOOKS[model].name} spread`,
  }));
}

export function swapsView(outcome: Outcome, values: PortfolioValues, view: keyof typeof SWAP_FIGURES): PartialResult {
  const { edges, payout, names, swaps, simulated } = outcome;
  const chosen = swaps[values.model];
  if (!chosen) return {};
  const basket = view === 'basket';
  const prefix = basket ? 'basket' : 'tranche';
  const slices = sliceNames(edges, basket);
  const rowNames = slices.map((slice) => (basket ? `${slice} to default` : `${slice} %`));
  const ready = MODELS.flatMap((model) => (swaps[model] ? [{ model, ...swaps[model] }] : []));
  const [[spreadsId, spreadsTitle], [lossesId, lossesTitle]] = Object.entries(SWAP_FIGURES[view]);
  const modelName = parameters.model.options[values.model];
  const lost = basket ? 'Chance' : 'Expected loss';
  const terms = basket
    ? `A basket of ${names} ${names === 1 ? 'name' : 'names'}. Each swap pays their mean loss in default, ${formatValue(payout, 'percent', 1)}.`
    : 'A running premium on what is left of the tranche, with nothing paid up front.';
  const hidden = ready.some(({ spreads }) => payout * Math.min(...spreads) < LEAST_SPREAD);
  const figures = [
    chart({
      id: spreadsId,
      title: spreadsTitle,
      caption: hidden ? `${terms} A spread below ${formatValue(LEAST_SPREAD, 'bp')} has no dot.` : terms,
      x: { label: basket ? 'Default protected' : 'Tranche, in % of exposure', unit: 'number', categories: slices },
      y: { label: 'Spread', unit: 'bp', log: true },
      series: ready.map(({ model, spreads }) => ({
        ...DEPENDENCE_LOOKS[model],
        x: slices.map((_, i) => i + 0.12 * (MODELS.indexOf(model) - 2)),
        y: spreads.map((spread) => (payout * spread < LEAST_SPREAD ? null : payout * spread)),
        style: 'markers',
      })),
    }),
    chart({
      id: lossesId,
      title: `${lossesTitle}: ${DEPENDENCE_LOOKS[values.model].name}`,
      x: TIME,
      y: { label: basket ? 'Risk-neutral probability' : 'Risk-neutral share lost', unit: 'percent', include: [0] },
      series: slices.map((slice, i) => ({
        name: basket ? slice : `${slice} %`,
        x: [0, ...chosen.dates],
        y: [0, ...chosen.losses.map((row) => row[i])],
        colour: i / Math.max(1, slices.length - 1),
      })),
    }),
  ];
  const byModel = (
    id: string,
    title: string,
    unit: 'bp' | 'percent',
    cell: (swap: (typeof ready)[number], i: number) => number,
  ): Table => ({
    id,
    title,
    wide: true,
    columns: [
      { label: basket ? 'Swap' : 'Tranche' },
      ...ready.map(({ model }) => ({ label: DEPENDENCE_LOOKS[model].name, unit, decimals: 2 })),
    ],
    rows: rowNames.map((name, i) => [name, ...ready.map((swap) => cell(swap, i))]),
  });
  const tables = [
    byModel(`${prefix}SpreadTable`, 'Spreads under each model', 'bp', ({ spreads }, i) => payout * spreads[i]),
    byModel(
      `${prefix}LossTable`,
      `${lost} within ${formatValue(values.horizon, 'years')}, risk-neutral`,
      'percent',
      ({ losses }, i) => losses[losses.length - 1][i],
    ),
  ];
  const readouts = spreadReadouts(
    values,
    edges,
    chosen.spreads.map((spread) => payout * spread),
  );
  if (!simulated) return { readouts, figures, tables };
  const triple = (label: string, unit: 'bp' | 'percent'): Table['columns'] =>
    [label, 'Simulated', 'Std error'].map((name) => ({ label: name, unit, decimals: 2 }));
  const check: Table = {
    id: 'simulationCheck',
    title: `Full simulation: ${modelName}`,
    caption: `Every name’s default time, on ${formatValue(simulated.paths, 'count')} paths.`,
    simulated: true,
    wide: true,
    columns: [tables[0].columns[0], ...triple(lost, 'percent'), ...triple('Spread', 'bp')],
    rows: rowNames.map((name, i) => {
      const { loss, lossError, spread, spreadError } = sliceEstimate(simulated.slices, i, simulated.paths);
      const spreads = [chosen.spreads[i], spread, spreadError].map((value) => payout * value);
      return [name, chosen.losses[chosen.losses.length - 1][i], loss, lossError, ...spreads];
    }),
  };
  return { readouts, figures, tables: [...tables, check] };
}
