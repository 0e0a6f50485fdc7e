// The LIBOR market model: simulated caplets against Black's formula.
import type { Curve } from '../../data/types';
import { blackCaplets, periodVariances, simpleForwards, simulateLibor } from '../../models/rates/liborMarket';
import type { LiborMarket, LiborTallies } from '../../models/rates/liborMarket';
import { sum } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { Random } from '../../numerics/random';
import { mergeTallies, standardError } from '../../numerics/tally';
import { zeroCurveOf } from '../shared/curveData';
import { errorBand } from '../shared/errorBand';
import { awaited, chart, curve as line } from '../kit/figures';
import type { Block } from '../kit/job';
import type { Axis, Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor } from '../kit/units';
import { volatilityOf, type ForwardValues } from './parameters';
import * as shared from './shared';

const RESET: Axis = { label: 'Reset date', unit: 'years', include: [0] };
const ERRORS_TITLE = 'Caplets less Black’s';
/** Above this variance in one step, the drift is no longer nearly constant over it. */
const LARGE_STEP_VARIANCE = 0.25;

function marketOf(values: ForwardValues, quotes: Curve): LiborMarket {
  const { displacement, drift } = values;
  const accrual = 1 / Number(values.frequency);
  const periods = Math.floor(values.maturity / accrual + 1e-9);
  if (periods < 2) {
    throw new InputError('Longest maturity T must cover two periods, since the first rate is already fixed.');
  }
  const forwards = simpleForwards(zeroCurveOf(quotes).discount, accrual, periods);
  const lowest = Math.min(...forwards);
  if (lowest + displacement <= 0) {
    const start = formatValue(forwards.indexOf(lowest) * accrual, 'years');
    throw new InputError(
      `The forward rate that resets in ${start} is ${formatValue(lowest, 'percent')}, and a lognormal rate must be positive. Set the displacement d, under Curve, above ${formatValue(-lowest, 'percent')}, or use Heath-Jarrow-Morton.`,
    );
  }
  return { forwards, accrual, displacement, volatility: volatilityOf(values), drift };
}

/** Of each period after the first, whose rate is known today. */
function capletsOf(
  market: LiborMarket,
  strike: number,
): { resets: number[]; prices: number[]; volatilities: number[] } {
  const caplets = blackCaplets(market, strike).slice(1);
  const resets = caplets.map((_, i) => (i + 1) * market.accrual);
  const volatilities = caplets.map(({ variance }, i) => Math.sqrt(variance / resets[i]));
  return { resets, prices: caplets.map(({ price }) => price), volatilities };
}

function capletChart(resets: number[], prices: number[], simulated: number[]): Chart {
  return chart({
    id: 'caplets',
    title: 'Caplet prices',
    simulated: true,
    x: RESET,
    y: { label: 'Price, as a share of notional', unit: 'bp', include: [0] },
    series: [
      { name: 'Black’s formula', x: resets, y: prices, colour: 'orange' },
      { name: 'Simulated', x: resets, y: simulated, colour: 'blue', style: 'markers' },
    ],
  });
}

function readouts(market: LiborMarket, prices: number[], quotes: Curve, tallies?: LiborTallies): Readout[] {
  const maturity = market.forwards.length * market.accrual;
  const price = { unit: 'bp', decimals: 1 } as const;
  return [
    { id: 'capPrice', label: `${tenor(maturity)} cap`, value: sum(prices), ...price, note: 'Black’s formula' },
    shared.simulatedReadout({ id: 'simulatedCapPrice', label: 'Simulated cap', ...price }, tallies?.cap),
    ...shared.bondReadouts(zeroCurveOf(quotes), maturity, tallies?.bonds.at(-1)),
  ];
}

function warnings(market: LiborMarket): Warning[] {
  const found: Warning[] = [];
  if (!market.drift) {
    const text =
      'Without the drift, each rate’s mean stays where it is today, which ignores that high rates are discounted more. Bonds then miss today’s curve and caplets miss Black’s prices: an arbitrage.';
    found.push({ text, about: ['capletErrors'] });
  }
  if (Math.max(...periodVariances(market)) > LARGE_STEP_VARIANCE) {
    const text =
      'Rates move so far in one period that a step a period leaves a bias, which more paths will not remove. Reset more often, or lower the volatility.';
    found.push({ text, about: ['capletErrors'] });
  }
  return found;
}

export function computeLibor(values: ForwardValues, quotes: Curve): PartialResult {
  const market = marketOf(values, quotes);
  const { resets, prices, volatilities } = capletsOf(market, values.strike);
  const implied: Series = { name: 'Black’s, by reset', x: resets, y: volatilities, colour: 'orange' };
  const figures = [
    awaited('caplets', 'Caplet prices'),
    awaited('capletErrors', ERRORS_TITLE),
    shared.volatilityChart(market.volatility, values.maturity, [implied]),
    awaited('repricing', shared.REPRICING_TITLE),
  ];
  return { readouts: readouts(market, prices, quotes), figures, warnings: warnings(market) };
}

export function liborBlock({
  values,
  quotes,
  block,
}: {
  values: ForwardValues;
  quotes: Curve;
  block: Block;
}): LiborTallies {
  return simulateLibor(marketOf(values, quotes), values.strike, block.size, new Random(values.seed, block.index));
}

export function mergeLibor(first: LiborTallies, second: LiborTallies): LiborTallies {
  return {
    bonds: shared.mergeEach(first.bonds, second.bonds),
    caplets: shared.mergeEach(first.caplets, second.caplets),
    cap: mergeTallies(first.cap, second.cap),
  };
}

export function presentLibor(tallies: LiborTallies, values: ForwardValues, quotes: Curve): PartialResult {
  const market = marketOf(values, quotes);
  const { resets, prices, volatilities } = capletsOf(market, values.strike);
  const means = tallies.caplets.slice(1).map(({ mean }) => mean);
  const errors = tallies.caplets.slice(1).map(standardError);
  const gaps = means.map((mean, i) => mean - prices[i]);
  const figures = [
    capletChart(resets, prices, means),
    chart({
      id: 'capletErrors',
      title: ERRORS_TITLE,
      simulated: true,
      x: RESET,
      y: { label: 'Difference, as a share of notional', unit: 'bp', include: [-1e-5, 1e-5] },
      series: [
        errorBand(resets, gaps, errors),
        { name: 'Simulated', x: resets, y: gaps, colour: 'blue' },
        line('Black’s formula', [0, resets[resets.length - 1]], () => 0, 'ink', 'dashed'),
      ],
    }),
    shared.repricingChart(
      zeroCurveOf(quotes),
      market.forwards.map((_, i) => (i + 1) * market.accrual),
      tallies.bonds,
    ),
  ];
  const table: Table = {
    id: 'capletTable',
    title: 'Each caplet',
    caption: `${formatValue(tallies.cap.count, 'count')} paths. A caplet pays one period after its reset; the cap is their sum.`,
    simulated: true,
    wide: true,
    columns: [
      { label: 'Reset', unit: 'years', decimals: 2 },
      { label: 'Forward', unit: 'percent', decimals: 3 },
      { label: 'Black volatility', unit: 'percent' },
      ...['Black', 'Simulated', 'Std error'].map((label) => ({ label, unit: 'bp' as const, decimals: 2 })),
    ],
    rows: resets.map((reset, i) => [reset, market.forwards[i + 1], volatilities[i], prices[i], means[i], errors[i]]),
  };
  return { readouts: readouts(market, prices, quotes, tallies), figures, tables: [table] };
}
