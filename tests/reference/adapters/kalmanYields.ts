import { yieldStateSpace } from '../../../src/estimation/rates/yieldModel';
import { estimateStates } from '../../../src/estimation/states';
import { makePanel } from '../../../src/estimation/stateSpace';

export const adapters = {
  'kalman-yields': ({ process, factors, shift, dt, maturities, noise, yields }) => {
    const panel = makePanel(
      yields.map((_, date) => date * dt),
      yields,
    );
    const states = estimateStates(yieldStateSpace({ process, shift, factors }, maturities, noise), panel);
    return { logLikelihood: states.logLikelihood, lastState: states.filtered.map(({ mean }) => mean.at(-1)) };
  },
};
