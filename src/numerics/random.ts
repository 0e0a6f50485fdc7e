import gammaln from '@stdlib/math-base-special-gammaln';

const TWO_TO_MINUS_32 = 2 ** -32;

// Marsaglia and Tsang's (2000) ziggurat: 128 layers of equal area, the lowest ending in the tail.
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const edges = new Float64Array(LAYERS + 1);
edges[0] = LAYER_AREA / Math.exp(-0.5 * TAIL_START ** 2);
edges[1] = TAIL_START;
for (let i = 2; i < LAYERS; i++) {
  edges[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / edges[i - 1] + Math.exp(-0.5 * edges[i - 1] ** 2)));
}
const heights = edges.map((edge) => Math.exp(-0.5 * edge * edge));

/** MurmurHash3's finaliser: a bijection on 32 bits that scatters neighbouring seeds. */
function scatter(word: number): number {
  let z = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}

/** A seeded xoshiro128** stream (Blackman and Vigna 2018). Each (seed, stream) pair has a sequence of its own. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream = 0) {
    const first = scatter(seed + 0x9e3779b9);
    const second = scatter(stream ^ scatter(first + 1));
    this.state.set([first, second, scatter(second + 0x9e3779b9), scatter(first ^ second) | 1]);
    for (let i = 0; i < 8; i++) this.word();
  }

  /** 32 random bits as a signed integer. */
  private word(): number {
    const s = this.state;
    const s1 = s[1];
    const s2 = s[2] ^ s[0];
    const s3 = s[3] ^ s1;
    const scaled = Math.imul(s1, 5);
    s[0] ^= s3;
    s[1] = s1 ^ s2;
    s[2] = s2 ^ (s1 << 9);
    s[3] = (s3 << 11) | (s3 >>> 21);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9);
  }

  /** Uniform on (0, 1), never at either end. */
  uniform(): number {
    return (this.word() + 0.5) * TWO_TO_MINUS_32 + 0.5;
  }

  exponential(): number {
    return -Math.log(this.uniform());
  }

  normal(): number {
    const word = this.word();
    const layer = word & (LAYERS - 1);
    const x = ((word >> 7) + 0.5) * 2 ** -24 * edges[layer];
    // The plus tells V8 that the rare branch gives a number, or it would box the common one too.
    return Math.abs(x) < edges[layer + 1] ? x : +this.normalAtEdge(layer, x);
  }

  /** The ziggurat's rare cases, kept apart so that `normal` is small enough to inline. */
  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) {
      const height = heights[layer] + this.uniform() * (heights[layer + 1] - heights[layer]);
      return height < Math.exp(-0.5 * x * x) ? x : this.normal();
    }
    for (;;) {
      const excess = this.exponential() / TAIL_START;
      if (2 * this.exponential() > excess * excess) return Math.sign(x) * (TAIL_START + excess);
    }
  }

  /** Gamma with unit scale (Marsaglia and Tsang 2000). */
  gamma(shape: number): number {
    if (shape <= 0) return 0;
    const d = shape < 1 ? shape + 2 / 3 : shape - 1 / 3;
    const draw = this.gammaFrom(d, 1 / Math.sqrt(9 * d));
    return shape < 1 ? draw * Math.exp(-this.exponential() / shape) : draw;
  }

  /** Gamma of shape d + ⅓ ≥ 1, for a caller that works out c = 1/√(9d) once for many draws. */
  gammaFrom(d: number, c: number): number {
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v))) return d * v;
    }
  }

  /** By inversion for a small mean, otherwise by Hörmann's (1993) transformed rejection, with its constants. */
  poisson(mean: number): number {
    if (!(mean > 0)) return 0;
    if (mean < 10) {
      let count = 0;
      for (let mass = Math.exp(-mean), u = this.uniform(); u > mass; mass *= mean / ++count) u -= mass;
      return count;
    }
    // The acceptance test has no digits left here, and the law is normal to within one part in 10⁶.
    if (mean > 1e12) return Math.round(mean + Math.sqrt(mean) * this.normal());
    const b = 0.931 + 2.53 * Math.sqrt(mean);
    const a = -0.059 + 0.02483 * b;
    for (;;) {
      const u = this.uniform() - 0.5;
      const v = this.uniform();
      const margin = 0.5 - Math.abs(u);
      const count = Math.floor(((2 * a) / margin + b) * u + mean + 0.43);
      if (margin >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
      if (count < 0 || (margin < 0.013 && v > margin)) continue;
      const envelope = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (margin * margin) + b);
      if (Math.log(envelope) <= count * Math.log(mean) - mean - gammaln(count + 1)) return count;
    }
  }
}

/** Draws non-central chi-squares that share their degrees of freedom. */
export function chiSquareSampler(degrees: number): (noncentrality: number, random: Random) => number {
  if (degrees <= 1) return (noncentrality, random) => 2 * random.gamma(degrees / 2 + random.poisson(noncentrality / 2));
  const shape = (degrees - 1) / 2;
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  return (noncentrality, random) => {
    const shifted = random.normal() + Math.sqrt(noncentrality);
    return shifted * shifted + 2 * (shape < 1 ? random.gamma(shape) : random.gammaFrom(d, c));
  };
}
