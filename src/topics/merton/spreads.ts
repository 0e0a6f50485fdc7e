// Families of spread curves, by volatility and by leverage.
import { mertonClaims, type Firm } from '../../models/structural/merton';
import { linspace } from '../../numerics/arrays';
import { chart, curve, MATURITY } from '../kit/figures';
import type { Axis, PartialResult, Series } from '../kit/result';
import { toShown, withSuffix } from '../kit/units';
import { claimReadouts, firmWarnings } from './claims';
import type { MertonValues } from './parameters';

export const SPREAD: Axis = { label: 'Zero-coupon spread', unit: 'bp', include: [0] };

/** Dense at the short end, where a risky firm's curve turns. It starts from zero, unless the spread has no limit there. */
export function spreadCurve(name: string, firm: Firm, horizon: number, colour: Series['colour']): Series {
  const maturities = linspace(firm.debt < firm.assets ? 0 : 0.1, 1, 81).map((root) => horizon * root * root);
  return curve(name, maturities, (years) => (years === 0 ? 0 : mertonClaims(firm, years).spread), colour);
}

const share = (value: number): string => withSuffix(String(toShown(value, 'percent')), 'percent');

export function spreadsView(firm: Firm, values: MertonValues): PartialResult {
  const { horizon, volatilities, leverages } = values;
  const family = (levels: readonly number[], vary: (level: number) => Partial<Firm>): Series[] =>
    levels.map((level, i) =>
      spreadCurve(share(level), { ...firm, ...vary(level) }, horizon, i / Math.max(1, levels.length - 1)),
    );
  const own: Series = { ...spreadCurve('This firm', firm, horizon, 'ink'), style: 'dashed' };
  // A spread with no limit at the short end would flatten every curve that has one.
  const dwarfs = firm.debt >= firm.assets && leverages.every((leverage) => leverage < 1);
  const figures = [
    chart({
      id: 'byVolatility',
      title: 'Spreads by asset volatility',
      caption: `At a leverage of ${share(Number((firm.debt / firm.assets).toPrecision(3)))}: face value of debt over assets.`,
      x: MATURITY,
      y: SPREAD,
      series: [...family(volatilities, (sigma) => ({ sigma })), own],
    }),
    chart({
      id: 'byLeverage',
      title: 'Spreads by leverage',
      caption: `At an asset volatility of ${share(Number(firm.sigma.toPrecision(3)))}.${dwarfs ? ' This firm is left out: its short spreads have no limit.' : ''}`,
      x: MATURITY,
      y: SPREAD,
      series: [...family(leverages, (leverage) => ({ debt: leverage * firm.assets })), ...(dwarfs ? [] : [own])],
    }),
  ];
  return {
    readouts: claimReadouts(firm, values.maturity, values.assetReturn),
    figures,
    warnings: firmWarnings(firm, values, ['byVolatility']),
  };
}
