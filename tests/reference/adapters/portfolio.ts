import { constantHazard, integralPair, jointSurvival } from '../../../src/models/portfolio/gaussianHazards';
import { countingLattice } from '../../../src/models/portfolio/lattice';
import { lossDistribution } from '../../../src/models/portfolio/lossDistribution';
import { copulaScenarios } from '../../../src/models/portfolio/scenarios';

export const adapters = {
  'gaussian-hazards': ({ first, second, T1, T2 }) => ({
    jointSurvival: jointSurvival(integralPair(constantHazard(first), T1, constantHazard(second), T2)),
  }),
  'gaussian-copula-counts': ({ probabilities, correlation }) => {
    const scenarios = copulaScenarios({ family: 'gaussian', correlation }, probabilities, probabilities.length);
    return { distribution: [...lossDistribution(countingLattice([...probabilities.keys()]), scenarios)] };
  },
};
