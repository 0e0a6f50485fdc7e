import { logTermPrice } from '../../../src/models/bonds/discounting';
import { kimmelSeries } from '../../../src/models/callable/kimmel';
import { diffusion } from '../../../src/models/processes/factor';

const term = (input) => ({ factor: diffusion('cir', input), linear: input.c1, inverse: input.c2 });

export const adapters = {
  'cir-inverse-transform': (input) => ({ value: Math.exp(logTermPrice(term(input), input.T)) }),
  'kimmel-series': (input) => ({ value: kimmelSeries(term(input), input.T, 2)[2] }),
};
