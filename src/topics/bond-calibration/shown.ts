// What the views share: the firm and bond on show, and the charts and tables of one fit.
import { hazardAlong, issuerIn } from '../../estimation/bonds/hazardModel';
import type { Named } from '../../estimation/problem';
import type { FactorPath } from '../../estimation/states';
import { accruedInterest } from '../../models/bonds/coupons';
import { chart, DATE } from '../kit/figures';
import { timeline } from '../shared/calibration/historyCharts';
import type { Chart, Hue, Series, Table } from '../kit/result';
import type { Firm } from './firms';
import type { FirmResult, Fitted } from './stages';

export const DIVERGED =
  'The model’s prices overflow or vanish on some dates, so some numbers are left blank. Check the fixed values and the units.';

/** What a simulated sample's firm really is, where the model on the page is the one that made it. */
export interface Truth {
  values?: Named;
  /** By ISO date. */
  hazard?: Map<string, number>;
}

/** The item at a place counted from one, or the last if there are fewer. */
export function nth<T>(items: readonly T[], place: number): T {
  return items[Math.min(place, items.length) - 1];
}

export function firmFactor({ states }: Fitted): FactorPath {
  return states.filtered[states.filtered.length - 1];
}

/** The rate's factors count as known, so the band is the firm factor's. */
export function hazardPath({ rates }: FirmResult, fitted: Fitted): FactorPath {
  const { mean, deviation } = firmFactor(fitted);
  return { mean: hazardAlong(issuerIn(fitted.fit.values, fitted.specification), rates, mean), deviation };
}

/** One of a firm's bonds, observed and as each fit has it. */
export function fittedChart(
  quantity: 'prices' | 'yields',
  firm: Firm,
  column: number,
  fits: { name: string; colour: Hue; fitted: Fitted }[],
): Chart {
  const { x, pick } = timeline(firm.dates);
  const line = (fitted: Fitted, which: 'observed' | 'fitted'): Series['y'] =>
    pick(
      firm.bonds.map((row, date) => {
        const [bond, value] = [row[column], fitted[quantity][which][date][fitted.columns.indexOf(column)]];
        return bond === null || value === null ? null : value - (quantity === 'prices' ? accruedInterest(bond) : 0);
      }),
    );
  return chart({
    id: quantity,
    title: `${quantity === 'prices' ? 'Price' : 'Yield'}: ${firm.columns[column].name}`,
    x: DATE,
    y:
      quantity === 'prices'
        ? { label: 'Clean price per 100', unit: 'money' }
        : { label: 'Yield to maturity', unit: 'percent' },
    series: [
      { name: 'Observed', x, y: line(fits[0].fitted, 'observed'), colour: 'grey', style: 'markers' },
      ...fits.map(({ name, colour, fitted }) => ({ name, x, y: line(fitted, 'fitted'), colour })),
    ],
  });
}

export const RMSE_COLUMNS: Table['columns'] = [
  { label: 'Price RMSE', unit: 'money', decimals: 3 },
  { label: 'Yield RMSE', unit: 'bp', decimals: 1 },
];
