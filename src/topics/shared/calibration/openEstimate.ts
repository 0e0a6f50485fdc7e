// The click that opens an estimated model in the page that prices with it.
import { parameterName } from '../../kit/parameterText';
import type { Parameters } from '../../kit/parameters';
import type { Action, Warning } from '../../kit/result';
import { formatValue } from '../../kit/units';

/** Enough for a hundredth of a basis point, and short enough for a link. */
const DIGITS = 8;

/** The action, or a warning in its place if an estimate is beyond the limits of the page's `parameters`. */
export function openEstimate(action: Action, parameters: Parameters): { actions: Action[]; warnings: Warning[] } {
  const values = { ...action.values };
  for (const [key, value] of Object.entries(values)) {
    const parameter = parameters[key];
    if (typeof value !== 'number' || parameter.kind !== 'number') continue;
    const rounded = Number(value.toPrecision(DIGITS));
    values[key] = rounded;
    if (rounded >= parameter.limits[0] && rounded <= parameter.limits[1]) continue;
    const culprit = `${parameterName(parameter)} would be ${formatValue(value, parameter.unit)} there`;
    const text = `This fit cannot be opened in its pricing page. ${culprit}, beyond its limits. Fix a parameter, or try another model.`;
    return { actions: [], warnings: [{ text, about: ['estimates'] }] };
  }
  return { actions: [{ ...action, values }], warnings: [] };
}
