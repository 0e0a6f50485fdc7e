// dX = −bX dt + dJ: jumps arrive at rate d, with exponential sizes of mean m (Hurd and Kuznetsov 2006, A.6).
import { decayIntegral, logRatio } from '../../numerics/exponentials';
import { EXPLODED, type JumpFactor, type Process } from './types';

/** e^x overflows a little beyond this. */
const LARGE_EXPONENT = 500;

export const jumpProcess: Process<JumpFactor> = {
  exponents({ speed, jumpRate, jumpMean }, years, u, v) {
    const decay = Math.exp(-speed * years);
    const span = decayIntegral(speed, years);
    const slope = v * decay + u * span;
    if (jumpRate === 0) return { constant: 0, slope, constantByV: 0, slopeByV: decay };
    const start = 1 + jumpMean * v;
    const end = 1 + jumpMean * slope;
    if (start <= 0 || end <= 0) return EXPLODED;
    // damped = ∫ ds/(1 + mψ)
    const rate = speed + jumpMean * u;
    const growth = span / decay / start;
    const damped =
      speed * years < LARGE_EXPONENT
        ? growth * logRatio(rate * growth)
        : (speed * years + Math.log(end / start)) / rate;
    return {
      constant: jumpRate * (years - damped),
      slope,
      constantByV: (jumpRate * jumpMean * span) / (start * end),
      slopeByV: decay,
    };
  },

  transition({ speed, jumpRate, jumpMean }, years) {
    return {
      meanBase: jumpRate * jumpMean * decayIntegral(speed, years),
      meanSlope: Math.exp(-speed * years),
      varianceBase: 2 * jumpRate * jumpMean * jumpMean * decayIntegral(2 * speed, years),
      varianceSlope: 0,
    };
  },

  stepper({ speed, jumpRate, jumpMean }, years) {
    const decay = Math.exp(-speed * years);
    return (x, random) => {
      let next = x * decay;
      for (let jumps = random.poisson(jumpRate * years); jumps > 0; jumps--) {
        next += jumpMean * random.exponential() * Math.exp(-speed * years * random.uniform());
      }
      return next;
    };
  },
};
