// One firm's own curve (Hurd and Kuznetsov 2006, 7.2): a stepped hazard f(t), added to that of its rating, with one step
// for each bond. It multiplies a bond by e^(−(1−R)∫f) under recovery of market value. Under recovery of treasury it
// also moves the time of default, and with it the recovery, so each step is found numerically.
import { findRoot } from '../../numerics/roots';
import { defaultTimeRule, logRiskless, recoveryFlow, treasuryBonds, zeroRecoveryBonds } from './bonds';
import type { Accuracy, BondShare } from './bonds';
import type { MigrationModel } from './model';

/** Under `market`, the model is already adjusted for recovery, and `loss` is what an added hazard takes. */
export type Pricing =
  { convention: 'treasury'; model: MigrationModel } | { convention: 'market'; model: MigrationModel; loss: number };

/** `levels[i]` holds until `ends[i]`, and the last for ever. */
export interface AddedHazard {
  ends: readonly number[];
  levels: readonly number[];
}

export function bondsByRating(pricing: Pricing, years: number, accuracy: Accuracy = 'full'): BondShare[] {
  const { convention, model } = pricing;
  return convention === 'treasury' ? treasuryBonds(model, years, accuracy) : zeroRecoveryBonds(model, years);
}

function cumulative({ ends, levels }: AddedHazard, years: number): number {
  return levels.reduce((total, level, i) => {
    const end = i === levels.length - 1 ? years : Math.min(years, ends[i]);
    return total + level * Math.max(0, end - (ends[i - 1] ?? 0));
  }, 0);
}

/** The firm's bond as a share of the riskless one, for any levels of a hazard with these steps. */
export function firmBond(
  pricing: Pricing,
  rating: number,
  years: number,
  ends: readonly number[],
  accuracy: Accuracy = 'full',
): (levels: readonly number[]) => number {
  const { model } = pricing;
  const { kept } = zeroRecoveryBonds(model, years)[rating];
  if (pricing.convention === 'market') {
    return (levels) => kept * Math.exp(-pricing.loss * cumulative({ ends, levels }, years));
  }
  const riskless = logRiskless(model, years);
  const starts = [0, ...ends.slice(0, -1).filter((end) => end < years)];
  const flows = starts.flatMap((start, step) => {
    const { nodes, weights } = defaultTimeRule(model, start, starts[step + 1] ?? years, accuracy);
    return nodes.map((time, n) => ({
      time,
      step,
      byClocks: weights[n] * recoveryFlow(model, time, years, riskless)[rating],
      byAdded: weights[n] * recoveryFlow(model, time, years, riskless, 'added')[rating],
    }));
  });
  return (levels) => {
    const spared = (time: number): number => Math.exp(-cumulative({ ends, levels }, time));
    return flows.reduce(
      (total, { time, step, byClocks, byAdded }) => total + spared(time) * (byClocks + (levels[step] ?? 0) * byAdded),
      kept * spared(years),
    );
  };
}

/** Each step is sought where it multiplies survival over its own span by between e³ and e⁻¹². */
const STEP_INTEGRALS = [-3, 12];

/** Fits zero-coupon prices per unit of face, in order of maturity. It stops short at a price that no hazard gives. */
export function fitAddedHazard(
  pricing: Pricing,
  rating: number,
  maturities: readonly number[],
  prices: readonly number[],
): AddedHazard {
  const levels: number[] = [];
  for (const [i, years] of maturities.entries()) {
    const target = prices[i] / Math.exp(logRiskless(pricing.model, years));
    const share = firmBond(pricing, rating, years, maturities.slice(0, i + 1));
    const span = (years - (maturities[i - 1] ?? 0)) * (pricing.convention === 'market' ? pricing.loss : 1);
    const level = findRoot((f) => share([...levels, f]) - target, STEP_INTEGRALS[0] / span, STEP_INTEGRALS[1] / span);
    if (level === undefined) break;
    levels.push(level);
  }
  return { ends: maturities.slice(0, levels.length), levels };
}
