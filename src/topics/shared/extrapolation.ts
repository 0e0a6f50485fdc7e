// What every page that prices on today's curve says when it looks past the last quote.
import type { Curve } from '../../data/types';
import type { Warning } from '../kit/result';
import { formatValue } from '../kit/units';

export function extrapolationRemarks({ maturities }: Curve, years: number): Warning[] {
  const last = Math.max(...maturities);
  if (years <= last + 1e-9) return [];
  const text = `The yield curve ends at ${formatValue(last, 'years')}. From there to ${formatValue(years, 'years')}, its last forward rate is carried on.`;
  return [{ text, mild: true }];
}
