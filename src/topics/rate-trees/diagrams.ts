// The tree as drawn: being calibrated, and carrying an instrument's values.
import { callDates } from '../../models/rates/trees/claims';
import type { Diagram } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import type { Analysis, TreeNode } from './analysis';
import { bondOf, FACE, hasOption, usesFastMethod } from './model';
import { isFitted, isTrinomial, type TreeValues } from './parameters';

const USUAL_PERIODS = 5;

type Content = Pick<Diagram['nodes'][number], 'lines' | 'state'>;

/** As many as the Notes print. */
export function rateDecimals({ model }: TreeValues): number {
  return model === 'bdt' ? 4 : 3;
}

export function periodsDrawn({ steps, period, view }: TreeValues): number {
  return Math.min(steps, Math.max(USUAL_PERIODS, view === 'tree' ? period : 0));
}

function script(whole: number, digits: string): string {
  return String(whole).replace(/\d/g, (digit) => digits[Number(digit)]);
}

const lowered = (whole: number): string => script(whole, '₀₁₂₃₄₅₆₇₈₉');
const raised = (whole: number): string => script(whole, '⁰¹²³⁴⁵⁶⁷⁸⁹');

function chance(probability: number): string {
  return formatNumber(probability, 'number', 3).replace(/^(−?)0\./, '$1.');
}

/** Only nodes that a branch leads to are drawn. One that is never reached has no branches of its own. */
function draw(
  { nodes }: Analysis,
  values: TreeValues,
  content: (node: TreeNode, column: number, index: number) => Content,
): Pick<Diagram, 'kind' | 'wide' | 'columns' | 'nodes' | 'edges'> {
  const dates = nodes.slice(0, periodsDrawn(values) + 1);
  const drawn: Diagram['nodes'] = [{ column: 0, level: 0, ...content(dates[0][0], 0, 0) }];
  const edges: Diagram['edges'] = [];
  let places = new Map([[0, 0]]);
  dates.slice(1).forEach((later, column) => {
    const next = new Map<number, number>();
    for (const [index, from] of places) {
      const node = dates[column][index];
      if (node.statePrice === 0) continue;
      for (const { target } of node.branches) {
        const to = next.get(target) ?? drawn.length;
        if (!next.has(target)) {
          drawn.push({ column: column + 1, level: later[target].level, ...content(later[target], column + 1, target) });
        }
        next.set(target, to);
        edges.push({ from, to, invalid: node.invalid });
      }
    }
    places = next;
  });
  const dt = values.maturity / values.steps;
  const date = (column: number): string =>
    formatValue(column * dt, 'years', Number.isInteger(dt) ? 0 : dt < 0.1 ? 3 : 2);
  const columns = dates.map((_, column) => (column === 0 ? 'Today' : date(column)));
  return { kind: 'diagram', wide: true, columns, nodes: drawn, edges };
}

function titled(title: string, values: TreeValues): string {
  const drawn = periodsDrawn(values);
  return drawn < values.steps ? `${title}: ${drawn} of ${values.steps} periods` : title;
}

function extent(values: TreeValues): string {
  const drawn = periodsDrawn(values);
  return drawn < values.steps ? ` All ${values.steps} periods are computed; only the first ${drawn} are drawn.` : '';
}

/** A rate whose period is not yet fitted, in terms of the one unknown. */
function unknownRate(values: TreeValues, level: number, column: number): string {
  const { model, sigma, logSigma } = values;
  if (model === 'bdt') {
    const power = (level + column) / 2;
    return `r${lowered(column)}${power > 0 ? ` v${lowered(column)}` : ''}${power > 1 ? raised(power) : ''}`;
  }
  const dt = values.maturity / values.steps;
  const offset = level * Math.sqrt(isTrinomial(values) ? 3 * dt : dt);
  if (model === 'black-karasinski')
    return `m${lowered(column)} × ${formatNumber(Math.exp(offset * logSigma), 'number', 3)}`;
  const size = formatValue(Math.abs(offset * sigma), 'percent', 3);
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
  const found = `${symbol}${lowered(step)} = ${formatValue(rate, 'percent', rateDecimals(values))}`;
  return usesFastMethod(values)
    ? `Period ${solved}: ${found} makes the mean rate equal the ${values.roundForwards ? 'rounded ' : ''}forward rate, and prices ${bond} at ${price}.`
    : `${isTrinomial(values) ? 'Second stage, period' : 'Period'} ${solved}: ${found} prices ${bond} at ${price}, as the curve does.`;
}

export function calibrationDiagram(analysis: Analysis, values: TreeValues): Diagram {
  const solved = Math.min(values.period, values.steps);
  const content = ({ rate, level, statePrice, branches, invalid }: TreeNode, column: number): Content => {
    const known = column < solved || !isFitted(values);
    const lines = [
      ...(rate === null
        ? []
        : [known ? formatValue(rate, 'percent', rateDecimals(values)) : unknownRate(values, level, column)]),
      `Q ${column <= solved ? formatNumber(statePrice, 'number', 4) : '?'}`,
    ];
    if (rate !== null && statePrice > 0)
      lines.push(
        branches
          .map(({ formula }) => chance(formula))
          .reverse()
          .join(' '),
      );
    if (invalid && statePrice > 0) return { lines, state: 'invalid' };
    if (solved === values.steps) return { lines };
    return { lines, state: column === solved - 1 ? 'current' : column >= solved ? 'unknown' : undefined };
  };
  return {
    id: 'tree',
    title: titled('The tree of one-period rates', values),
    caption: commentary(analysis, values) + extent(values),
    key: ['the rate until the next date', 'its state price Q', 'its risk-neutral probabilities, highest branch first'],
    ...draw(analysis, values, content),
  };
}

function valueCaption(values: TreeValues): string {
  if (values.instrument === 'zero')
    return 'Each value is the mean of those it leads to, discounted at the node’s rate.';
  if (values.instrument === 'option') {
    return hasOption(values) ? 'Shaded nodes are where the option is exercised.' : 'There is no option to value.';
  }
  return callDates(bondOf(values), values.maturity).length === 0
    ? 'No coupon date before maturity is a call date, so the bond is never called.'
    : 'The issuer calls at shaded nodes. When a call and a coupon fall together the coupon is paid first and the call price on top, so values are shown after that date’s coupon.';
}

export function valueDiagram(analysis: Analysis, values: TreeValues): Diagram {
  const { instrument } = values;
  const money = (value: number): string => formatNumber(FACE * value, 'money', 3);
  const content = ({ rate }: TreeNode, column: number, index: number): Content => {
    const valued = analysis.valued[column];
    const lines = {
      zero: [money(valued.zero[index])],
      option: [hasOption(values) ? money(valued.option[index]) : '—', money(valued.zero[index])],
      callable: [money(valued.callable[index]), money(valued.straight[index])],
    }[instrument];
    if (rate !== null) lines.push(formatValue(rate, 'percent', rateDecimals(values)));
    const taken = { zero: false, option: hasOption(values) && valued.exercised[index], callable: valued.called[index] };
    return { lines, state: taken[instrument] ? 'marked' : undefined };
  };
  const names = {
    zero: ['zero-coupon bond'],
    option: [`${values.side} option`, 'zero-coupon bond'],
    callable: ['callable bond', 'same bond with no call'],
  }[instrument];
  return {
    id: 'valueTree',
    title: titled(`The ${names[0]}, per 100 of face value`, values),
    caption: valueCaption(values) + extent(values),
    key: [...names.map((name) => `the ${name}`), 'the rate'],
    ...draw(analysis, values, content),
  };
}
