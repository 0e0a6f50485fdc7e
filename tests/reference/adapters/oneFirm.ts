import { bondProtection } from '../../../src/models/intensity/bondReferenced';
import { cdsLegs, parSpread, QUARTERLY } from '../../../src/models/intensity/cds';
import { bootstrapHazard } from '../../../src/models/intensity/cdsBootstrap';
import { survival } from '../../../src/models/intensity/hazard';
import { CONVENTIONS, riskyBondPrice } from '../../../src/models/intensity/recovery';
import { diffusion } from '../../../src/models/processes/factor';
import { flatCurve } from '../../../src/models/rates/zeroCurve';
import { blackCoxCushion, blackCoxDefault } from '../../../src/models/structural/firstPassage';
import { jumpDefault } from '../../../src/models/structural/jumps';
import { firmFromEquity } from '../../../src/models/structural/kmv';
import { mertonClaims, mertonDefault } from '../../../src/models/structural/merton';

const hazardOf = ({ process, h0, ...rest }) => diffusion(process, { x0: h0, ...rest });
const marketOf = ({ hazard, r, recovery }) => ({ hazard: hazardOf(hazard), discount: flatCurve(r).discount, recovery });
const firmOf = ({ assets, debt, sigma, r }) => ({ assets, debt, sigma, rate: r, payout: 0 });

export const adapters = {
  'recovery-bonds': ({ hazard, r, recovery, T }) => {
    const credit = { hazard: hazardOf(hazard), rate: r, recovery };
    const prices = CONVENTIONS.map((convention) => [convention, riskyBondPrice(credit, convention, T)]);
    return { survival: survival(credit.hazard, T), ...Object.fromEntries(prices) };
  },
  merton: (input) => ({
    ...mertonClaims(firmOf(input), input.T),
    defaultProbability: mertonDefault(firmOf(input), input.T),
  }),
  kmv: ({ equity, equityVol, debt, r, T }) => firmFromEquity(equity, equityVol, { debt, rate: r, payout: 0 }, T),
  'merton-jump': (input) => ({ defaultProbability: jumpDefault(firmOf(input), input, input.T) }),
  'first-passage': (input) => ({
    defaultProbability: blackCoxDefault(blackCoxCushion(input, input.barrierGrowth), input.T),
  }),
  'cds-stochastic-hazard': (input) => {
    const legs = cdsLegs(marketOf(input), { ...QUARTERLY, maturity: input.T });
    return { ...legs, parSpread: parSpread(legs) };
  },
  'cds-bootstrap': ({ r, recovery, ...quotes }) => ({
    hazards: bootstrapHazard(quotes, { discount: flatCurve(r).discount, recovery }, QUARTERLY).levels,
  }),
  'cds-bond-referenced': (input) => ({ protection: bondProtection(marketOf(input), input, [input.T])[0] }),
};
