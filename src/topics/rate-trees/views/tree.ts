// The tree as it is fitted, a period at a time.
import type { TreeNode } from '../../../models/rates/trees/inspection';
import { awaited, joined } from '../../kit/figures';
import type { Diagram } from '../../kit/result';
import { formatNumber, formatValue, tenor } from '../../kit/units';
import type { View } from '../../kit/view';
import type { CurveData } from '../../shared/curveData';
import { draw, periodsDrawn, rateText, type Content } from '../diagram';
import { onTree, type Analysis } from '../job';
import { controlsExcept, isFitted, isTrinomial, type TreeValues } from '../parameters';
import { usesFastMethod } from '../setting';
import { fitParts } from './tree/fit';
import { printedTables } from './tree/printed';

function script(whole: number, digits: string): string {
  return String(whole).replace(/\d/g, (digit) => digits[Number(digit)]);
}

const lowered = (whole: number): string => script(whole, '₀₁₂₃₄₅₆₇₈₉');
const raised = (whole: number): string => script(whole, '⁰¹²³⁴⁵⁶⁷⁸⁹');

/** A rate whose period is not yet fitted, in terms of the one unknown. */
function unknownRate({ model }: TreeValues, { level, shape }: TreeNode, column: number): string {
  if (model === 'bdt') {
    const power = (level + column) / 2;
    return `r${lowered(column)}${power > 0 ? ` v${lowered(column)}` : ''}${power > 1 ? raised(power) : ''}`;
  }
  if (model === 'black-karasinski') return `m${lowered(column)} × ${formatNumber(shape, 'number', 3)}`;
  const size = formatValue(Math.abs(shape), 'percent', 3);
  return `α${lowered(column)}${level === 0 ? '' : ` ${level > 0 ? '+' : '−'} ${size}`}`;
}

function commentary(analysis: Analysis, values: TreeValues): string {
  const solved = Math.min(values.period, values.steps);
  if (solved === 0) {
    return isFitted(values)
      ? 'First stage: the spacing and probabilities are set, and each period still has one unknown.'
      : 'The model sets every rate and probability; only today’s state price is known so far.';
  }
  const step = solved - 1;
  const bond = `the ${tenor((solved * values.maturity) / values.steps)} zero`;
  const price = formatNumber(analysis.zeroPrices[solved], 'number', 6);
  if (!isFitted(values))
    return `Period ${solved}: the state prices at its end add up to ${price}, the price of ${bond}.`;
  const symbol = values.model === 'bdt' ? 'r' : values.model === 'black-karasinski' ? 'm' : 'α';
  const rate = (values.model === 'bdt' ? analysis.lowestRates : analysis.shifts)[step];
  const found = `${symbol}${lowered(step)} = ${rateText(rate, values)}`;
  return usesFastMethod(values)
    ? `Period ${solved}: ${found} makes the mean rate equal the ${values.roundForwards ? 'rounded ' : ''}forward rate, and prices ${bond} at ${price}.`
    : `${isTrinomial(values) ? 'Second stage, period' : 'Period'} ${solved}: ${found} prices ${bond} at ${price}, as the curve does.`;
}

/** Highest branch first. Three need whole percents to fit a node. */
function chances({ branches }: TreeNode): string {
  const shown = branches.map(({ formula }) => `${formatNumber(formula, 'percent', branches.length > 2 ? 0 : 1)}%`);
  return shown.reverse().join(' | ');
}

function diagram(analysis: Analysis, values: TreeValues): Diagram {
  const solved = Math.min(values.period, values.steps);
  const content = (node: TreeNode, column: number): Content => {
    const { rate, statePrice } = node;
    const known = column < solved || !isFitted(values);
    const lines = [`Q ${column <= solved ? formatNumber(statePrice, 'number', 4) : '?'}`];
    if (rate !== null) lines.unshift(known ? rateText(rate, values) : unknownRate(values, node, column));
    if (rate !== null && statePrice > 0) lines.push(chances(node));
    if (node.invalid && statePrice > 0) return { lines, state: 'invalid' };
    if (solved === values.steps) return { lines };
    return { lines, state: column === solved - 1 ? 'current' : column >= solved ? 'unknown' : undefined };
  };
  return draw(analysis.nodes, values, {
    id: 'tree',
    title: 'The tree of one-period rates',
    caption: commentary(analysis, values),
    key: [
      'the rate until the next date',
      'its state price Q, today’s value of 1 paid there',
      'the risk-neutral chance of each branch, highest first',
    ],
    periods: periodsDrawn(values, values.period),
    content,
  });
}

export const tree: View<TreeValues, CurveData> = {
  label: 'The tree',
  question: 'How is a tree of rates fitted to today’s curve?',
  guide:
    'Each box is a rate that might hold for one period, and its branches lead to the next period’s. In a fitted model, raise “Periods solved” from zero: each column in turn is moved until the tree gives today’s price for one more bond.',
  keywords: [
    'Nelson-Ramaswamy',
    'Ho-Lee tree',
    'Black-Derman-Toy',
    'BDT',
    'Hull-White tree',
    'Black-Karasinski',
    'state price',
    'Arrow-Debreu',
  ],
  controls: controlsExcept('instrument'),
  sweep: { key: 'sigma', of: 'optionPrice' },
  experiments: [
    {
      text: 'Start from the first stage of this Hull-White tree and raise “Periods solved” one at a time. Each shift needs only the state prices already found. The first is its period’s forward rate, and convexity lifts each later one just above its own.',
      preset: 'notes-hull-white',
      values: { period: 0 },
    },
    {
      text: 'Mean reversion this strong outruns a yearly Vasicek tree, and probabilities leave [0, 1]. Add steps: such nodes never vanish, but they become too remote to matter.',
      values: { model: 'vasicek', kappa: 0.4 },
    },
    {
      text: 'Volatility falls year by year here, so later columns are packed closer. Empty “Later volatilities” to hold it at 30 %: the zero keeps its price, and the option gains over a fifth.',
      preset: 'falling-volatility',
    },
  ],
  ...onTree({
    awaited: () => [awaited('tree', 'The tree', true)],
    show: (analysis, setUp) =>
      joined({ figures: [diagram(analysis, setUp.values)] }, fitParts(analysis, setUp), {
        tables: printedTables(analysis, setUp),
      }),
  }),
};
