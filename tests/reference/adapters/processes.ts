import { diffusion, jumpFactor, logTransform } from '../../../src/models/processes/factor';
import { bootstrapZeroRates } from '../../../src/models/rates/parYields';

const transform = (factor, { T, u, v }) => ({ value: Math.exp(logTransform(factor, T, { integral: u, terminal: v })) });

export const adapters = {
  'ou-transform': (input) => transform(diffusion('vasicek', input), input),
  'cir-transform': (input) => transform(diffusion('cir', input), input),
  'jump-transform': (input) => transform(jumpFactor(input), input),
  'par-bootstrap': ({ maturities, parYields }) => ({ zeroRates: bootstrapZeroRates(maturities, parYields) }),
};
