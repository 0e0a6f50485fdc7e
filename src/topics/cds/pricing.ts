// A swap's legs, its par spread, and the value and risk of a position.
import { buyerValue, cdsLegs, legsByMaturity, legsByPeriod, parSpread, paymentTimes } from '../../models/intensity/cds';
import type { CreditMarket, Legs } from '../../models/intensity/cds';
import { cdsSensitivities, refitToParSpread, refitToQuotes, type Sensitivities } from '../../models/intensity/cdsRisk';
import { defaultProbability, logSurvival } from '../../models/intensity/hazard';
import { chart, curve, MATURITY, TIME } from '../kit/figures';
import type { Axis, Chart, PartialResult, Readout, Series, Table, Warning } from '../kit/result';
import { formatValue, tenor, toShown, withSuffix } from '../kit/units';
import { horizonOf, type Setting } from './market';
import type { CdsValues } from './parameters';

export const PAR_SPREAD: Axis = { label: 'Par spread', unit: 'bp', include: [0] };

/** The rule of thumb: the average hazard to maturity, times the loss. */
export function ruleSpread({ hazard, recovery }: CreditMarket, years: number): number {
  return (-(1 - recovery) * logSurvival(hazard, years)) / years;
}

/** The position's money for each unit of the buyer's value. */
function holding({ side, notional }: CdsValues): number {
  return side === 'buyer' ? notional : -notional;
}

/** Whole units on an ordinary notional, and as many digits on a small one. */
function moneyDecimals({ notional }: CdsValues): number {
  return Math.max(0, 7 - Math.floor(Math.log10(notional)) - Number(notional >= 1e6));
}

/** A contract's own spread, with the digits it was given. */
function contractual(spread: number): string {
  return withSuffix(String(Number(toShown(spread, 'bp').toPrecision(6))), 'bp');
}

export function swapReadouts({ market, contract }: Setting, values: CdsValues): Readout[] {
  const legs = cdsLegs(market, contract);
  const { maturity, coupon, tradedSpread, side } = values;
  const upfront = buyerValue(legs, coupon);
  return [
    {
      id: 'parSpread',
      label: `${tenor(maturity)} par spread`,
      value: parSpread(legs),
      unit: 'bp',
      decimals: 1,
      note: 'exact',
    },
    {
      id: 'ruleSpread',
      label: 'Hazard × loss',
      value: ruleSpread(market, maturity),
      unit: 'bp',
      decimals: 1,
      note: 'rule of thumb',
    },
    {
      id: 'upfront',
      label: `Upfront at ${contractual(coupon)}`,
      value: upfront,
      unit: 'percent',
      note: upfront < 0 ? 'buyer receives' : 'buyer pays',
    },
    {
      id: 'markToMarket',
      label: 'Mark-to-market',
      value: holding(values) * buyerValue(legs, tradedSpread),
      unit: 'money',
      decimals: moneyDecimals(values),
      note: `${side === 'buyer' ? 'bought' : 'sold'} at ${contractual(tradedSpread)}`,
    },
    {
      id: 'defaultProbability',
      label: `${tenor(maturity)} default`,
      value: defaultProbability(market.hazard, maturity),
      unit: 'percent',
      note: 'risk-neutral',
    },
    {
      id: 'protection',
      label: 'Protection leg',
      value: legs.protection,
      unit: 'percent',
      decimals: 3,
      note: 'of notional',
      minor: true,
    },
    { id: 'annuity', label: 'Risky annuity', value: legs.annuity, unit: 'years', decimals: 4, minor: true },
  ];
}

export function spreadChart(setting: Setting): Chart {
  const { market, contract, quotes } = setting;
  const horizon = horizonOf(setting);
  const maturities = paymentTimes(horizon, contract.period);
  const spreads = legsByMaturity(market, { ...contract, maturity: horizon }).map(parSpread);
  const quoted: Series[] = quotes
    ? [{ name: 'Quotes', x: [...quotes.maturities], y: [...quotes.spreads], colour: 'ink', style: 'markers' }]
    : [];
  return chart({
    id: 'parSpreads',
    title: 'Par spreads',
    caption: 'Times are year fractions from today, not ISDA dates.',
    x: MATURITY,
    y: PAR_SPREAD,
    series: [
      { name: 'Exact', x: maturities, y: spreads, colour: 'blue' },
      curve('Hazard × loss', maturities, (years) => ruleSpread(market, years), 'orange', 'dashed'),
      ...quoted,
    ],
  });
}

function legChart({ market, contract }: Setting, spread: number): Chart {
  const periods = legsByPeriod(market, contract);
  const ends = paymentTimes(contract.maturity, contract.period);
  const width = 0.4 * Math.min(contract.period, contract.maturity);
  const bars = (name: string, colour: Series['colour'], offset: number, y: number[]): Series => {
    return { name, x: ends.map((end) => end + offset * width), y, colour, style: 'bars', width };
  };
  return chart({
    id: 'legChart',
    title: 'The two legs, period by period',
    caption: 'At the par spread, the two sets of bars add up to the same.',
    x: TIME,
    y: { label: 'Present value, of notional', unit: 'bp', include: [0] },
    series: [
      bars(
        'Premium',
        'green',
        -0.5,
        periods.map(({ annuity }) => spread * annuity),
      ),
      bars(
        'Protection',
        'red',
        0.5,
        periods.map(({ protection }) => protection),
      ),
    ],
  });
}

function legTable(legs: Legs, values: CdsValues): Table {
  const { tradedSpread, notional, side } = values;
  const sign = Math.sign(holding(values));
  const lines = {
    'Protection leg': legs.protection,
    'Premium leg, scheduled': -tradedSpread * (legs.annuity - legs.accrued),
    'Premium accrued at default': -tradedSpread * legs.accrued,
    'Mark-to-market': buyerValue(legs, tradedSpread),
  };
  return {
    id: 'legs',
    title: `The position, to the ${side}`,
    caption: `A notional of ${formatValue(notional, 'money', Number.isInteger(notional) ? 0 : 2)} at ${contractual(tradedSpread)} a year.`,
    columns: [
      { label: 'Part' },
      { label: 'Value', unit: 'money', decimals: moneyDecimals(values) },
      { label: 'Of notional', unit: 'percent', decimals: 3 },
    ],
    rows: Object.entries(lines).map(([name, value]) => [name, sign * notional * value, sign * value]),
  };
}

function riskParts(
  risk: Sensitivities,
  { quotes }: Setting,
  values: CdsValues,
): { table: Table; readouts: Readout[]; warnings: Warning[] } {
  const decimals = moneyDecimals(values);
  const money = (change: number | null): number | null => (change === null ? null : holding(values) * change);
  const moves: [id: string, label: string, spreadsHeld: number | null, hazardHeld: number | null][] = [
    ['spreadSensitivity', 'Spreads up 1 bp', risk.spread, null],
    ['rateSensitivity', 'Rates up 1 bp', risk.rate.spreadsHeld, risk.rate.hazardHeld],
    ['recoverySensitivity', 'Recovery up 1 point', risk.recovery.spreadsHeld, risk.recovery.hazardHeld],
    ['jumpToDefault', 'Default now', risk.jumpToDefault, risk.jumpToDefault],
  ];
  const table: Table = {
    id: 'sensitivities',
    title: 'Change in the position’s value',
    caption: `“Refitted” moves the hazard to match ${quotes ? 'the quotes' : 'this contract’s par spread'}, as a desk would.`,
    columns: [
      { label: 'Move' },
      ...['Refitted', 'Hazard held'].map((label) => ({ label, unit: 'money', decimals }) as const),
    ],
    rows: moves.map(([, label, refitted, held]) => [label, money(refitted), money(held)]),
  };
  const unfitted = moves.filter(([, , refitted]) => refitted === null).map(([, label]) => label.toLowerCase());
  const text = `With ${unfitted.join(', or with ')}, no hazard matches the spreads, so there is no refitted figure.`;
  return {
    table,
    readouts: moves.map(([id, label, refitted]) => ({
      id,
      label,
      value: money(refitted),
      unit: 'money',
      decimals,
      minor: true,
    })),
    warnings: unfitted.length > 0 ? [{ text, about: ['sensitivities'] }] : [],
  };
}

export function pricingView(setting: Setting, values: CdsValues): PartialResult {
  const { market, contract, quotes } = setting;
  const legs = cdsLegs(market, contract);
  const refit = quotes ? refitToQuotes(quotes, contract) : refitToParSpread(parSpread(legs), contract);
  const risk = riskParts(cdsSensitivities(market, contract, values.tradedSpread, refit), setting, values);
  return {
    readouts: [...swapReadouts(setting, values), ...risk.readouts],
    figures: [spreadChart(setting), legChart(setting, parSpread(legs))],
    tables: [legTable(legs, values), risk.table],
    warnings: risk.warnings,
  };
}
