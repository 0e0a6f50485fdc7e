// The unknowns that most models share.
import type { Diffusion, DiffusionParameters } from '../models/processes/factor';
import type { Derived, Named, Unknown } from './problem';

/** By key. null, or no entry, leaves a parameter free. */
export type Fixed = Readonly<Record<string, number | null | undefined>>;

/** Where a free κ and σ are sought, and what a fixed one may be. */
export const KAPPA_RANGE = [1e-4, 50] as const;
export const SIGMA_RANGE = [1e-4, 3] as const;

/**
 * `kappa`, `theta`, `sigma` and `lambda` of a diffusion, each followed by `suffix`, with its risk-neutral `drift` and
 * `speed`. Prices fix those two far better than they fix κ, θ or λ, which lie along a curved valley. So the search
 * moves them in place of θ and λ wherever those are free. Starts give κ, θ, σ and λ.
 * `level` is the factor's typical size: a few percent for a rate, one for a normalised factor.
 */
export function diffusionUnknowns(
  process: Diffusion['process'],
  { suffix = '', fixed = {}, level = 0.05 }: { suffix?: string; fixed?: Fixed; level?: number } = {},
): { unknowns: Unknown[]; derived: Derived[] } {
  const [kappa, theta, sigma, lambda, drift, speed] = ['kappa', 'theta', 'sigma', 'lambda', 'drift', 'speed'].map(
    (name) => name + suffix,
  );
  const range = ([lower, upper]: readonly [number, number]): Pick<Unknown, 'lower' | 'upper'> => ({ lower, upper });
  const unknowns: Unknown[] = [
    { key: kappa, ...range(KAPPA_RANGE), size: 0.02, fixed: fixed[kappa] },
    { key: sigma, ...range(SIGMA_RANGE), size: 0.002, deviation: true, fixed: fixed[sigma] },
  ];
  const derived: Derived[] = [];
  /** Searches `proxy` and derives `own` from it, or the reverse when `own` is fixed. */
  const swap = (own: Derived, proxy: Derived, bounds: readonly [number, number]): void => {
    const value = fixed[own.key];
    const free = typeof value !== 'number';
    const { key, size } = free ? proxy : own;
    unknowns.push({ key, size, ...range(bounds), ...(free ? { from: proxy.of } : { fixed: value }) });
    derived.push(free ? own : proxy);
  };
  if (process === 'cir') {
    swap(
      { key: theta, size: level / 10, of: (v) => v[drift] / v[kappa] },
      { key: drift, size: level / 50, of: (v) => v[kappa] * v[theta] },
      [level * 1e-7, level * 1000],
    );
    swap(
      { key: lambda, size: 0.2, of: (v) => v[speed] - v[kappa] },
      { key: speed, size: 0.1, of: (v) => v[kappa] + v[lambda] },
      [-2, 50],
    );
  } else {
    unknowns.push({ key: theta, lower: -100 * level, upper: 100 * level, size: level, fixed: fixed[theta] });
    swap(
      { key: lambda, size: 0.5, of: (v) => (v[kappa] * v[theta] - v[drift]) / v[sigma] },
      { key: drift, size: level / 2, of: (v) => v[kappa] * v[theta] - v[lambda] * v[sigma] },
      [-100 * level, 100 * level],
    );
  }
  return { unknowns, derived };
}

/** The diffusion that `diffusionUnknowns` declared, starting at its long-run level. */
export function diffusionIn(values: Named, suffix = ''): Required<DiffusionParameters> {
  const theta = values[`theta${suffix}`];
  return {
    x0: theta,
    kappa: values[`kappa${suffix}`],
    theta,
    sigma: values[`sigma${suffix}`],
    lambda: values[`lambda${suffix}`],
  };
}

/** The deviation of a measurement's noise. `small` is a hundredth of a percent of yield, or its like in price. */
export function noiseUnknown(key: string, small: number, fixed?: number | null): Unknown {
  return { key, lower: small / 100, upper: small * 1e4, size: 2 * small, deviation: true, fixed };
}
