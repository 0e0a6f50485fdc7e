import { survival } from '../../../src/models/intensity/hazard';
import { CONVENTIONS, riskyBondPrice } from '../../../src/models/intensity/recovery';
import { diffusion } from '../../../src/models/processes/factor';

const hazardOf = ({ process, h0, ...rest }) => diffusion(process, { x0: h0, ...rest });

export const adapters = {
  'recovery-bonds': ({ hazard, r, recovery, T }) => {
    const credit = { hazard: hazardOf(hazard), rate: r, recovery };
    const prices = CONVENTIONS.map((convention) => [convention, riskyBondPrice(credit, convention, T)]);
    return { survival: survival(credit.hazard, T), ...Object.fromEntries(prices) };
  },
};
