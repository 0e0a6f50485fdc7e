// The unknowns that most models share.
import { diffusion, type Diffusion, type DiffusionParameters } from '../models/processes/factor';
import type { Derived, Named, Unknown } from './problem';

/** By key. null, or no entry, leaves a parameter free. */
export type Fixed = Readonly<Record<string, number | null | undefined>>;

/** Where a free κ and σ are sought, and what a fixed one may be. */
export const KAPPA_RANGE = [1e-4, 50] as const;
export const SIGMA_RANGE = [1e-4, 3] as const;

interface DiffusionOptions {
  /** Follows each key. */
  suffix?: string;
  fixed?: Fixed;
  /** The factor's typical size: a few percent for a rate, one for a normalised factor. */
  level?: number;
  /** For a CIR factor that a large shift lifts far from zero, where it is nearly Gaussian. */
  lifted?: boolean;
}

/**
 * `kappa`, `theta`, `sigma` and `lambda` of a diffusion, with its risk-neutral `drift` and, for CIR, `speed`. Starts
 * give the first four. Prices fix certain combinations of them far better than any one, which leaves a curved valley;
 * so wherever a parameter is free, the search moves such a combination in its place.
 */
export function diffusionUnknowns(
  process: Diffusion['process'],
  { suffix = '', fixed = {}, level = 0.05, lifted = false }: DiffusionOptions = {},
): { unknowns: Unknown[]; derived: Derived[] } {
  const names = ['kappa', 'theta', 'sigma', 'lambda', 'drift', 'speed', 'shock', 'premium'];
  const [kappa, theta, sigma, lambda, drift, speed, shock, premium] = names.map((name) => name + suffix);
  const unknowns: Unknown[] = [];
  const derived: Derived[] = [];
  type Range = readonly [number, number];
  const search = (key: string, size: number, [lower, upper]: Range, more: Partial<Unknown> = {}): number =>
    unknowns.push({ key, size, lower, upper, fixed: fixed[key], ...more });
  /** Searches `proxy` and derives `own` from it, or the reverse when `own` is fixed. */
  const swap = (own: Derived, proxy: Derived, range: Range, more?: Partial<Unknown>): void => {
    const free = typeof fixed[own.key] !== 'number';
    if (free) search(proxy.key, proxy.size, range, { from: proxy.of, ...more });
    else search(own.key, own.size, range);
    derived.push(free ? own : proxy);
  };
  const cirDrift: Derived = { key: drift, size: level / 50, of: (v) => v[kappa] * v[theta] };
  const cirSpeed: Derived = { key: speed, size: 0.1, of: (v) => v[kappa] + v[lambda] };

  search(kappa, 0.02, KAPPA_RANGE);
  if (process === 'cir' && lifted) {
    search(theta, 2 * level, [level / 500, 100 * level], { linear: true });
    swap(
      { key: sigma, size: 0.002, of: (v) => v[shock] / Math.sqrt(v[theta]) },
      { key: shock, size: 0.002, of: (v) => v[sigma] * Math.sqrt(v[theta]) },
      SIGMA_RANGE,
      { deviation: true },
    );
    swap(
      { key: lambda, size: 0.2, of: (v) => v[premium] / v[theta] },
      { key: premium, size: level / 2, of: (v) => v[lambda] * v[theta] },
      [-100 * level, 100 * level],
    );
    return { unknowns, derived: [...derived, cirDrift, cirSpeed] };
  }
  search(sigma, 0.002, SIGMA_RANGE, { deviation: true });
  if (process === 'cir') {
    swap({ key: theta, size: level / 10, of: (v) => v[drift] / v[kappa] }, cirDrift, [level * 1e-7, level * 1000]);
    swap({ key: lambda, size: 0.2, of: (v) => v[speed] - v[kappa] }, cirSpeed, [-2, 50]);
  } else {
    search(theta, level, [-100 * level, 100 * level]);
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

/** `values`, which hold κ, θ, σ and λ for each suffix, with each risk-neutral `drift` and `speed` added. */
export function withRiskNeutral(process: Diffusion['process'], values: Named, suffixes = ['']): Named {
  const added = suffixes.flatMap((suffix) => {
    const { drift, speed } = diffusion(process, diffusionIn(values, suffix));
    return [
      [`drift${suffix}`, drift],
      [`speed${suffix}`, speed],
    ];
  });
  return { ...values, ...Object.fromEntries(added) };
}

/** The deviation of a measurement's noise. `small` is a hundredth of a percent of yield, or its like in price. */
export function noiseUnknown(key: string, small: number, fixed?: number | null): Unknown {
  return { key, lower: small / 100, upper: small * 1e4, size: 2 * small, deviation: true, fixed };
}
