// An affine model exists only if no variance Sᵢ can turn negative (Duffie and Kan 1996; Dai and Singleton 2000).
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { indices } from '../../numerics/arrays';
import { realDrifts, variances, type AffineModel, type Linear } from './affine';

/**
 * For a volatility factor: `start`, it starts at or above zero; `inflow`, KΘ does not push it below; `feed`, nor does
 * another volatility factor; `shield`, no factor of either sign enters its drift. For the rest: `variance`, β ≥ 0.
 */
export type Condition = 'start' | 'inflow' | 'feed' | 'shield' | 'variance';

export interface Check {
  condition: Condition;
  factor: number;
  /** The factor whose value could break it, which may be the same one. */
  other: number;
  /** The number tested. */
  value: number;
  holds: boolean;
  /** The drift or variance that must not be negative. */
  guarded: Linear;
}

/** A change of measure keeps them all, since it adds only λᵢYᵢ to a volatility factor's pull. */
export function admissibility(model: AffineModel): Check[] {
  const { volatilityFactors: m, kappa, beta, state } = model;
  const drifts = realDrifts(model);
  const spreads = variances(model);
  return state.flatMap((start, factor) => {
    const check = (condition: Condition, other: number, value: number, holds: boolean): Check => {
      const guarded = (condition === 'start' || condition === 'variance' ? spreads : drifts)[factor];
      return { condition, factor, other, value, holds, guarded };
    };
    if (factor >= m) return indices(m).map((j) => check('variance', j, beta[factor][j], beta[factor][j] >= 0));
    const inflow = drifts[factor].constant;
    const others = kappa[factor].flatMap((speed, j) =>
      j === factor ? [] : j < m ? check('feed', j, speed, speed <= 0) : check('shield', j, speed, speed === 0),
    );
    // An inflow that is zero but for rounding is admissible.
    return [check('start', factor, start, start >= 0), check('inflow', factor, inflow, inflow > -1e-12), ...others];
  });
}

/** The least real part of the eigenvalues of K. The factors settle into a steady law only if it is positive. */
export function slowestSpeed(drifts: Linear[]): number {
  const speeds = new Matrix(drifts.map(({ slopes }) => slopes.map((slope) => -slope)));
  return Math.min(...new EigenvalueDecomposition(speeds).realEigenvalues);
}
