import * as bonds from '../../../src/models/migration/bonds';
import { completedRows, logarithmOf } from '../../../src/models/migration/embedding';
import { repaired, withDefaultRow } from '../../../src/models/migration/generator';
import { defaultProbabilities } from '../../../src/models/migration/model';
import { defaultCorrelations, jointDefault } from '../../../src/models/migration/twoFirms';
import { diffusion, jumpFactor } from '../../../src/models/processes/factor';

// The files count states up from default; the models count down from the best rating.
const modelOf = (model) => ({
  ...model,
  generator: model.generator
    .slice(1)
    .map((row) => row.toReversed())
    .toReversed(),
  factors: [diffusion('cir', model.diffusion), jumpFactor(model.jump)],
});
const indexOf = (model, rating) => model.generator.length - 1 - rating;

export const adapters = {
  'migration-one-firm': ({ model: given, rating, T, marketRecovery }) => {
    const [model, i] = [modelOf(given), indexOf(given, rating)];
    const treasury = bonds.treasuryBonds(model, T);
    const market = bonds.marketValueModel(
      model,
      model.generator.map(() => marketRecovery),
    );
    return {
      defaultProbability: defaultProbabilities(model, T)[i],
      riskless: Math.exp(bonds.logRiskless(model, T)),
      zeroRecovery: bonds.bondPrice(model, bonds.zeroRecoveryBonds(model, T)[i], T),
      treasurySpread: bonds.yieldSpread(treasury[i], T),
      cdsSpread: bonds.cdsSpreads(model, [T], [treasury])[0][i],
      marketValue: bonds.bondPrice(model, bonds.zeroRecoveryBonds(market, T)[i], T),
    };
  },
  'migration-two-firms': ({ model: given, ratings, s, t, beta }) => {
    const model = { ...modelOf(given), beta };
    const [first, second] = ratings.map((rating) => indexOf(given, rating));
    return {
      jointDefault: jointDefault(model, { rating: first, years: s }, { rating: second, years: t }),
      correlation: defaultCorrelations(model, { rating: second, years: t })[first],
    };
  },
  generator: ({ matrix }) => {
    const rows = matrix.slice(0, -1).map((row) => row.map((percent) => percent / 100));
    return { generator: withDefaultRow(repaired(logarithmOf(completedRows(rows, 'rescale')), 'diagonal')) };
  },
};
