// Jarrow and Turnbull's bootstrap from zero prices, with its trees.
import {
  bootstrapDefaults,
  priceTree,
  type DefaultPeriod,
  type ZeroPrices,
} from '../../models/intensity/jarrowTurnbull';
import { indices } from '../../numerics/arrays';
import { chart, TIME } from '../kit/figures';
import type { Diagram, Figure, PartialResult, Readout, Table, Warning } from '../kit/result';
import { formatNumber, formatValue, tenor } from '../kit/units';
import type { CdsValues } from './parameters';

const price = (value: number): string => formatNumber(100 * value, 'money', 2);
const chance = (value: number): string => formatValue(value, 'percent', 2);

function headings(periods: number, period: number): string[] {
  return indices(periods + 1).map((step) => (step === 0 ? 'Today' : `Year ${Number((step * period).toPrecision(4))}`));
}

function defaultTree(defaults: DefaultPeriod[], period: number): Diagram {
  const nodes: Diagram['nodes'] = [{ column: 0, level: 1, lines: ['Alive', chance(1)] }];
  const edges: Diagram['edges'] = [];
  defaults.forEach(({ probability, survival }, step) => {
    const invalid = probability < 0;
    const [from, alive, defaulted] = [Math.max(0, 2 * step - 1), 2 * step + 1, 2 * step + 2];
    nodes.push(
      { column: step + 1, level: 1, lines: ['Alive', chance(survival)], state: survival > 1 ? 'invalid' : undefined },
      { column: step + 1, level: 0, lines: ['Defaulted', chance(1 - survival)], state: invalid ? 'invalid' : 'marked' },
    );
    edges.push({ from, to: alive }, { from, to: defaulted, label: chance(probability), invalid });
    if (step > 0) edges.push({ from: defaulted - 2, to: defaulted });
  });
  return {
    kind: 'diagram',
    id: 'defaultTree',
    title: 'The tree of default',
    caption: 'A branch shows the chance of default in that period, for a firm alive at its start.',
    wide: true,
    columns: headings(defaults.length, period),
    key: ['the firm’s state', 'its risk-neutral probability'],
    nodes,
    edges,
  };
}

function valueTree(prices: ZeroPrices, { period, rateVol }: CdsValues): Diagram {
  const tree = priceTree(prices, period, rateVol);
  const place = (step: number, ups: number): number => (step * (step + 1)) / 2 + ups;
  return {
    kind: 'diagram',
    id: 'valueTree',
    title: `The ${tenor(prices.risky.length * period)} zeros on a tree of rates`,
    caption: 'Rates move up or down at even odds. A defaulted bond is worth the recovery times the riskless one.',
    wide: true,
    columns: headings(prices.risky.length, period),
    key: ['the rate for the next period', 'the riskless bond', 'the risky bond, if the firm is alive'],
    nodes: tree.flatMap((nodes, step) =>
      nodes.map(({ rate, riskless, risky }, ups) => ({
        column: step,
        level: 2 * ups - step,
        lines: [rate === undefined ? 'Due' : chance(rate), price(riskless), price(risky)],
      })),
    ),
    edges: tree
      .slice(0, -1)
      .flatMap((nodes, step) =>
        nodes.flatMap((_, ups) => [ups, ups + 1].map((to) => ({ from: place(step, ups), to: place(step + 1, to) }))),
      ),
  };
}

function treeWarnings(defaults: DefaultPeriod[], { riskless, risky }: CdsValues): Warning[] {
  const texts = defaults.flatMap(({ probability }, i) =>
    probability < 0
      ? `Period ${i + 1} has a default probability of ${chance(probability)}: the risky bond gains on the riskless one there, which default cannot explain.`
      : [],
  );
  if (riskless.length !== risky.length) {
    texts.push(
      `There are ${riskless.length} riskless prices and ${risky.length} risky ones. Only the first ${defaults.length} of each are used.`,
    );
  }
  return texts.map((text) => ({ text, about: ['periodDefaults'] }));
}

export function treeView(values: CdsValues): PartialResult {
  const { recovery, period } = values;
  const periods = Math.min(values.riskless.length, values.risky.length);
  const [riskless, risky] = [values.riskless, values.risky].map((list) =>
    list.slice(0, periods).map((per100) => per100 / 100),
  );
  const prices = { riskless, risky, recovery };
  const defaults = bootstrapDefaults(prices);
  const ends = indices(periods).map((i) => (i + 1) * period);
  const spreads = ends.map((years, i) => Math.log(riskless[i] / risky[i]) / years);
  const rules = ends.map((years, i) => (-(1 - recovery) * Math.log(defaults[i].survival)) / years);
  const figures: Figure[] = [
    chart({
      id: 'periodDefaults',
      title: 'Chance of default',
      x: TIME,
      y: { label: 'Risk-neutral probability', unit: 'percent', include: [0] },
      series: [
        {
          name: 'In the period, if alive',
          x: ends.map((end) => end - period / 2),
          y: defaults.map(({ probability }) => probability),
          colour: 'purple',
          style: 'bars',
          width: 0.9 * period,
        },
        { name: 'So far', x: [0, ...ends], y: [0, ...defaults.map(({ survival }) => 1 - survival)], colour: 'red' },
      ],
    }),
    chart({
      id: 'zeroSpreads',
      title: 'Spreads, and the rule of thumb',
      x: { ...TIME, label: 'Maturity' },
      y: { label: 'Zero-coupon spread', unit: 'bp', include: [0] },
      series: [
        { name: 'From the prices', x: ends, y: spreads, colour: 'ink', style: 'markers' },
        { name: 'Hazard × loss', x: ends, y: rules, colour: 'orange', style: periods > 1 ? 'dashed' : 'markers' },
      ],
    }),
    defaultTree(defaults, period),
    valueTree(prices, values),
  ];
  const table: Table = {
    id: 'treeTable',
    title: 'The bootstrap, period by period',
    caption: 'Probabilities are risk-neutral.',
    wide: true,
    columns: [
      { label: 'Maturity', unit: 'years' },
      { label: 'Riskless', unit: 'money' },
      { label: 'Risky', unit: 'money' },
      { label: 'Spread', unit: 'bp', decimals: 1 },
      { label: 'Hazard × loss', unit: 'bp', decimals: 1 },
      { label: 'Default if alive', unit: 'percent', decimals: 3 },
      { label: 'Survival', unit: 'percent', decimals: 3 },
    ],
    rows: defaults.map(({ probability, survival }, i) => [
      ends[i],
      values.riskless[i],
      values.risky[i],
      spreads[i],
      rules[i],
      probability,
      survival,
    ]),
  };
  const last = periods - 1;
  const term = tenor(ends[last]);
  const readouts: Readout[] = [
    {
      id: 'firstDefault',
      label: 'First-period default',
      value: defaults[0].probability,
      unit: 'percent',
      note: 'risk-neutral',
    },
    {
      id: 'treeDefault',
      label: `${term} default`,
      value: 1 - defaults[last].survival,
      unit: 'percent',
      note: 'risk-neutral',
    },
    {
      id: 'zeroSpread',
      label: `${term} spread`,
      value: spreads[last],
      unit: 'bp',
      decimals: 1,
      note: 'from the prices',
    },
    {
      id: 'zeroRuleSpread',
      label: 'Hazard × loss',
      value: rules[last],
      unit: 'bp',
      decimals: 1,
      note: 'rule of thumb',
    },
  ];
  return { readouts, figures, tables: [table], warnings: treeWarnings(defaults, values) };
}
