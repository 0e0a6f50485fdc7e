// σ(τ) = σ(1 + γτ)e^(−κτ): a forward rate's volatility, τ years before its date. γ = 0 is exponential, and with κ = 0
// as well it is constant. It has a hump at 1/κ − 1/γ when γ > κ.
import { decayDoubleIntegral, decayIntegral } from '../../numerics/exponentials';

export interface VolatilityShape {
  sigma: number;
  kappa: number;
  gamma: number;
}

/** One or two factors, whose shocks have correlation `rho`. */
export interface ForwardVolatility {
  shapes: VolatilityShape[];
  rho: number;
}

/** Exposures to two independent shocks. */
export type Loadings = [number, number];

export function shapeAt({ sigma, kappa, gamma }: VolatilityShape, term: number): number {
  return sigma * (1 + gamma * term) * Math.exp(-kappa * term);
}

/** ∫₀^τ σ. */
function shapeIntegral({ sigma, kappa, gamma }: VolatilityShape, term: number): number {
  const level = decayIntegral(kappa, term);
  return sigma * (gamma === 0 ? level : level + gamma * (term * level - decayDoubleIntegral(kappa, term)));
}

function independent({ shapes, rho }: ForwardVolatility, of: typeof shapeAt, term: number): Loadings {
  const second = shapes.length > 1 ? of(shapes[1], term) : 0;
  return [of(shapes[0], term) + rho * second, Math.sqrt(1 - rho * rho) * second];
}

export function forwardLoadings(volatility: ForwardVolatility, term: number): Loadings {
  return independent(volatility, shapeAt, term);
}

/** Of minus the log price of a bond with `term` years to run. */
export function bondLoadings(volatility: ForwardVolatility, term: number): Loadings {
  return independent(volatility, shapeIntegral, term);
}

export function squaredSize(loadings: Loadings): number {
  return loadings[0] * loadings[0] + loadings[1] * loadings[1];
}
