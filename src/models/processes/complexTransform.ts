// E exp(−u∫X − vX_T) = exp(−constant − slope·X₀) for complex u and v: the formulas of `cir.ts`, `jump.ts` and
// `vasicek.ts`, continued. With real parts of u and v at least zero, no logarithm here crosses its branch cut.
import * as C from '../../numerics/complex';
import type { Complex } from '../../numerics/complex';
import { decayDoubleIntegral, decayIntegral, decaySquaredIntegral } from '../../numerics/exponentials';
import { exponents, type Diffusion, type Exponents, type Factor, type JumpFactor } from './factor';

export type ComplexExponents = Record<keyof Exponents, Complex>;

const { add, divide, multiply, scale, subtract } = C;

/** ∫ψ about the root of the Riccati equation that stays finite as σ vanishes. `gamma` carries the sign of b. */
function cirSlopeIntegral(b: number, c: number, gamma: Complex, years: number, u: Complex, v: Complex): Complex {
  const flat = C.modulus(gamma) === 0;
  const share = flat ? C.complex(0.5) : divide(gamma, scale(gamma, 1, b));
  const pull = flat ? C.ZERO : divide(scale(u, 4 * c), scale(gamma, 1, b));
  const span = scale(C.expRatio(scale(gamma, years)), years);
  const gapSquared = add(multiply(v, subtract(scale(v, c), pull)), multiply(u, scale(share, 2, -1)));
  const remainder = C.logRemainder(multiply(subtract(scale(v, c), scale(pull, 0.5)), span));
  const drifted = scale(multiply(multiply(u, share), C.expRemainder(scale(gamma, years))), 2 * years * years);
  return add(drifted, multiply(span, subtract(v, multiply(multiply(gapSquared, span), remainder))));
}

function cir({ drift, speed: b, sigma }: Diffusion, years: number, u: Complex, v: Complex): ComplexExponents {
  const c = 0.5 * sigma * sigma;
  const gamma = C.sqrt(scale(u, 4 * c, b * b));
  const larger = scale(gamma, 1, Math.abs(b));
  const smaller = C.modulus(larger) === 0 ? C.ZERO : divide(scale(u, 4 * c), larger);
  const plus = b < 0 ? smaller : larger;
  const minus = b < 0 ? larger : smaller;
  const decay = C.exp(scale(gamma, -years));
  const span = scale(C.expRatio(scale(gamma, years)), years);
  const denominator = add(decay, multiply(add(scale(plus, 0.5), scale(v, c)), span));
  const integral =
    b < 0 && C.modulus(subtract(denominator, decay)) > 0.5 * C.modulus(decay)
      ? scale(add(C.log(denominator), scale(minus, years / 2)), 1 / c)
      : cirSlopeIntegral(b, c, b < 0 ? scale(gamma, -1) : gamma, years, u, v);
  const numerator = add(multiply(v, add(decay, scale(multiply(minus, span), 0.5))), multiply(u, span));
  return {
    constant: scale(integral, drift),
    slope: divide(numerator, denominator),
    constantByV: divide(scale(span, drift), denominator),
    slopeByV: divide(divide(decay, denominator), denominator),
  };
}

function jump({ speed, jumpRate, jumpMean }: JumpFactor, years: number, u: Complex, v: Complex): ComplexExponents {
  const decay = Math.exp(-speed * years);
  const span = decayIntegral(speed, years);
  const slope = add(scale(v, decay), scale(u, span));
  const start = scale(v, jumpMean, 1);
  const end = scale(slope, jumpMean, 1);
  const rate = scale(u, jumpMean, speed);
  const growth = divide(C.complex(span / decay), start);
  const damped =
    speed * years < 1
      ? multiply(growth, C.logRatio(multiply(rate, growth)))
      : divide(scale(C.log(divide(end, start)), 1, speed * years), rate);
  return {
    constant: scale(damped, -jumpRate, jumpRate * years),
    slope,
    constantByV: divide(C.complex(jumpRate * jumpMean * span), multiply(start, end)),
    slopeByV: C.complex(decay),
  };
}

function vasicek({ drift, speed, sigma }: Diffusion, years: number, u: Complex, v: Complex): ComplexExponents {
  const decay = Math.exp(-speed * years);
  const once = decayIntegral(speed, years);
  const twice = decayIntegral(2 * speed, years);
  const mean = add(scale(v, once), scale(u, decayDoubleIntegral(speed, years)));
  const variance = add(
    multiply(v, add(scale(v, twice), scale(u, once * once))),
    scale(multiply(u, u), decaySquaredIntegral(speed, years)),
  );
  return {
    constant: subtract(scale(mean, drift), scale(variance, 0.5 * sigma * sigma)),
    slope: add(scale(v, decay), scale(u, once)),
    constantByV: scale(add(scale(v, twice), scale(u, 0.5 * once * once)), -sigma * sigma, drift * once),
    slopeByV: C.complex(decay),
  };
}

/** Real arguments take the real formulas, which are faster and know where the expectation is infinite. */
export function complexExponents(factor: Factor, years: number, u: Complex, v = C.ZERO): ComplexExponents {
  if (u.im !== 0 || v.im !== 0) {
    if (factor.process === 'jump') return jump(factor, years, u, v);
    return factor.process === 'cir' ? cir(factor, years, u, v) : vasicek(factor, years, u, v);
  }
  const real = exponents(factor, years, { integral: u.re, terminal: v.re });
  return {
    constant: C.complex(real.constant),
    slope: C.complex(real.slope),
    constantByV: C.complex(real.constantByV),
    slopeByV: C.complex(real.slopeByV),
  };
}
