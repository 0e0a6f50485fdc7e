import { bdtLattice } from '../../../src/models/rates/trees/binomial';
import { calibrate, exactFit } from '../../../src/models/rates/trees/calibration';
import { hullWhiteLattice } from '../../../src/models/rates/trees/trinomial';
import { curveFromQuotes } from '../../../src/models/rates/zeroCurve';

function fitted(lattice, yields, compounding) {
  const maturities = yields.map((_, i) => (i + 1) * lattice.dt);
  const curve = curveFromQuotes({ basis: 'zero', compounding, maturities, yields });
  return calibrate(lattice, exactFit(lattice, curve.discount));
}

export const adapters = {
  'bdt-tree': ({ zeroRates, vols }) => {
    const lattice = bdtLattice((step) => vols[step - 1], { steps: zeroRates.length, dt: 1 });
    return { baseRates: fitted(lattice, zeroRates, 'annual').lowestRates };
  },
  'hull-white-tree': ({ zeroRates, a, sigma, dt }) => {
    const lattice = hullWhiteLattice({ kappa: a, sigma }, { steps: zeroRates.length, dt });
    return { shifts: [...fitted(lattice, zeroRates, 'continuous').shifts] };
  },
};
