// Paths of the cushion x = ln(V/H) on a grid of dates. Between two dates on which it is positive, a Brownian path has
// still touched zero with chance exp(−2·x·x′/σ²Δ): the bridge correction.
import type { Random } from '../../numerics/random';
import { stepper, type Diffusion } from '../processes/factor';

const KEPT_PATHS = 20;

export interface BarrierHits {
  count: number;
  /** First hits in each step, with the bridge correction. */
  bridged: Uint32Array;
  /** First hits when only the dates are watched. */
  onDates: Uint32Array;
  /** The first few paths, each up to its hit or the end. */
  paths: { cushions: number[]; hit?: 'on-date' | 'between' }[];
}

export function simulateBarrier(
  cushion: Diffusion,
  { years, steps, count }: { years: number; steps: number; count: number },
  random: Random,
): BarrierHits {
  const span = years / steps;
  const advance = stepper(cushion, span);
  // A mean-reverting path is a Brownian one on another clock, where the barrier is nearly straight over a short step.
  const clock = cushion.speed === 0 ? span : Math.sinh(cushion.speed * span) / cushion.speed;
  const steepness = 2 / (cushion.sigma ** 2 * clock);
  const hits: BarrierHits = { count, bridged: new Uint32Array(steps), onDates: new Uint32Array(steps), paths: [] };
  const path = new Float64Array(steps + 1);
  path[0] = cushion.x0;
  for (let n = 0; n < count; n++) {
    let touched = -1;
    for (let step = 0; step < steps && path[step] > 0; step++) {
      const next = advance(path[step], random);
      path[step + 1] = next;
      if (next <= 0) hits.onDates[step]++;
      const exponent = steepness * path[step] * next;
      // Past 25, the chance of a touch is below the smallest uniform that can be drawn.
      if (touched < 0 && (next <= 0 || (exponent < 25 && random.exponential() > exponent))) touched = step;
    }
    if (touched >= 0) hits.bridged[touched]++;
    if (n >= KEPT_PATHS) continue;
    const cushions = Array.from(touched < 0 ? path : path.subarray(0, touched + 2));
    hits.paths.push(touched < 0 ? { cushions } : { cushions, hit: path[touched + 1] <= 0 ? 'on-date' : 'between' });
  }
  return hits;
}

export function mergeHits(first: BarrierHits, second: BarrierHits): BarrierHits {
  return {
    count: first.count + second.count,
    bridged: first.bridged.map((hits, step) => hits + second.bridged[step]),
    onDates: first.onDates.map((hits, step) => hits + second.onDates[step]),
    paths: first.paths,
  };
}
