/**
 * A root of `f` between two points, by Chandrupatla's (1997) mix of inverse quadratic interpolation and bisection.
 * Undefined when `f` has the same sign at both, or is not a number on the way.
 */
export function findRoot(
  f: (x: number) => number,
  lower: number,
  upper: number,
  tolerance = 1e-15,
): number | undefined {
  let [a, b, fa, fb] = [lower, upper, f(lower), f(upper)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return undefined;
  for (let step = 0, share = 0.5; step < 300; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) return undefined;
    const sameSide = Math.sign(fx) === Math.sign(fa);
    const c = sameSide ? a : b;
    const fc = sameSide ? fa : fb;
    if (!sameSide) [b, fb] = [a, fa];
    a = x;
    fa = fx;
    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const leastShare = (2 * Number.EPSILON * Math.abs(best) + tolerance) / Math.abs(b - a);
    if (fx === 0 || leastShare > 0.5) return best;
    const position = (a - b) / (c - b);
    const height = (fa - fb) / (fc - fb);
    share =
      height * height < position && (1 - height) ** 2 < 1 - position
        ? ((fa / (fb - fa)) * fc) / (fb - fc) + ((((c - a) / (b - a)) * fa) / (fc - fa)) * (fb / (fc - fb))
        : 0.5;
    share = Math.min(1 - leastShare, Math.max(leastShare, share));
  }
  return a;
}
