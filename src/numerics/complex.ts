// Complex arithmetic, with the near-zero forms of `exponentials.ts`. Logarithms and roots take the principal branch.
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

export const ZERO = complex(0);

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function subtract(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

/** factor·z + shift. */
export function scale(z: Complex, factor: number, shift = 0): Complex {
  return { re: factor * z.re + shift, im: factor * z.im };
}

export function multiply(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function divide(a: Complex, b: Complex): Complex {
  const size = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / size, im: (a.im * b.re - a.re * b.im) / size };
}

export function conjugate(z: Complex): Complex {
  return { re: z.re, im: -z.im };
}

export function modulus(z: Complex): number {
  return Math.sqrt(z.re * z.re + z.im * z.im);
}

export function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  if (larger === 0) return ZERO;
  const smaller = Math.abs(z.im) / (2 * larger);
  const sign = z.im < 0 ? -1 : 1;
  return z.re >= 0 ? { re: larger, im: sign * smaller } : { re: smaller, im: sign * larger };
}

export function exp(z: Complex): Complex {
  const size = Math.exp(z.re);
  return z.im === 0 ? { re: size, im: 0 } : { re: size * Math.cos(z.im), im: size * Math.sin(z.im) };
}

export function expm1(z: Complex): Complex {
  const grown = Math.expm1(z.re);
  if (z.im === 0) return { re: grown, im: 0 };
  const versine = 2 * Math.sin(z.im / 2) ** 2;
  return { re: grown * (1 - versine) - versine, im: (1 + grown) * Math.sin(z.im) };
}

export function log(z: Complex): Complex {
  return { re: Math.log(modulus(z)), im: Math.atan2(z.im, z.re) };
}

function log1p(z: Complex): Complex {
  return { re: 0.5 * Math.log1p(z.re * (2 + z.re) + z.im * z.im), im: Math.atan2(z.im, 1 + z.re) };
}

/** Σ coefficients[n]·(−z)ⁿ. */
function alternatingSeries(coefficients: number[], z: Complex): Complex {
  let [re, im] = [0, 0];
  for (let n = coefficients.length - 1; n >= 0; n--) {
    const next = coefficients[n] - (re * z.re - im * z.im);
    im = -(re * z.im + im * z.re);
    re = next;
  }
  return { re, im };
}

const FROM_HALF = Array.from({ length: 13 }, (_, n) => 1 / (n + 2));
const FACTORIALS_FROM_HALF = FROM_HALF.map((_, n) => FROM_HALF.slice(0, n + 1).reduce((a, b) => a * b));

/** (e^(−z) − 1 + z)/z². */
export function expRemainder(z: Complex): Complex {
  if (modulus(z) < 0.1) return alternatingSeries(FACTORIALS_FROM_HALF, z);
  return divide(add(expm1(scale(z, -1)), z), multiply(z, z));
}

/** (z − log(1 + z))/z². */
export function logRemainder(z: Complex): Complex {
  return modulus(z) < 0.05 ? alternatingSeries(FROM_HALF, z) : divide(subtract(z, log1p(z)), multiply(z, z));
}

/** (1 − e^(−z))/z. */
export function expRatio(z: Complex): Complex {
  return modulus(z) < 1e-9 ? scale(z, -0.5, 1) : divide(expm1(scale(z, -1)), scale(z, -1));
}

/** log(1 + z)/z. */
export function logRatio(z: Complex): Complex {
  return modulus(z) < 1e-9 ? scale(z, -0.5, 1) : divide(log1p(z), z);
}
