// dX = (a − bX)dt + σ dW
import { decayDoubleIntegral, decayIntegral, decaySquaredIntegral } from '../../numerics/exponentials';
import type { Diffusion, Process } from './types';

export const vasicekProcess: Process<Diffusion> = {
  exponents({ drift, speed, sigma }, years, u, v) {
    const decay = Math.exp(-speed * years);
    const once = decayIntegral(speed, years);
    const twice = decayIntegral(2 * speed, years);
    const variance = v * v * twice + u * v * once * once + u * u * decaySquaredIntegral(speed, years);
    return {
      constant: drift * (v * once + u * decayDoubleIntegral(speed, years)) - 0.5 * sigma * sigma * variance,
      slope: v * decay + u * once,
      constantByV: drift * once - sigma * sigma * (v * twice + 0.5 * u * once * once),
      slopeByV: decay,
    };
  },

  transition({ drift, speed, sigma }, years) {
    return {
      meanBase: drift * decayIntegral(speed, years),
      meanSlope: Math.exp(-speed * years),
      varianceBase: sigma * sigma * decayIntegral(2 * speed, years),
      varianceSlope: 0,
    };
  },

  stepper(factor, years) {
    const { meanBase, meanSlope, varianceBase } = vasicekProcess.transition(factor, years);
    const deviation = Math.sqrt(varianceBase);
    return (x, random) => meanBase + meanSlope * x + deviation * random.normal();
  },
};
