import { hazardProblem } from '../../../src/estimation/bonds/hazardModel';
import { estimateStates } from '../../../src/estimation/states';

export const adapters = {
  'kalman-bonds': ({ rate, firm, loss, beta, bonds, dt, noise, shortRates, prices }) => {
    const times = prices.map((_, date) => date * dt);
    const standing = prices.map((row, date) =>
      bonds.map(({ couponRate, maturity }, column) =>
        row[column] === null ? null : { coupon: couponRate, frequency: 2, maturity: maturity - times[date] },
      ),
    );
    const problem = hazardProblem(
      { times, bonds: standing, prices, rates: [shortRates], noiseIn: 'price' },
      {
        rate: { process: 'cir', shift: 0, factors: [rate] },
        loss,
        means: [0],
        passes: 1,
        method: 'likelihood',
        fixed: {},
      },
      'exact',
    );
    const { logLikelihood, filtered } = estimateStates(
      { ...problem.model({ ...firm, beta, alpha: 0 }), noise },
      problem.panel,
    );
    return { logLikelihood, lastState: [filtered[0].mean.at(-1)] };
  },
};
