// What each number in a shipped caption stands for, in the order written. `r` holds the step's readouts, `v` its
// parameters, and `step(n)` those of another step.
export const lessonClaims = {
  'yi-2005': [
    ({ r, v }) => [v.theta, r.zero10y],
    ({ r, v }) => [r.defaultProbability, v.horizon],
    ({ r, v }) => [v.debt, v.assets, r.spread],
    ({ r }) => [r.mertonDefault, r.constantDefault],
    ({ r }) => [r.hazardsCorrelation],
    ({ r, v }) => [v.beta, r.spread],
    ({ r, step }) => [r.dates, step(1).v.kappa, r.kappa],
  ],
  'maboulou-2013': [
    ({ r, v }) => [v.assets, r.equity, r.debtValue, r.spread],
    ({ r, v }) => [v.company, r.spread, r.printedSpread],
    ({ r, v }) => [v.h0, v.theta, r.defaultProbability, v.maturity],
    ({ v }) => [v.sigma],
    ({ r, v }) => [v.recovery, r.marketValueSpread, r.zeroRecoverySpread * (1 - v.recovery)],
    ({ r, v }) => [r.parSpread, v.bondCoupon, r.bondSpread],
    ({ r }) => [r.autocorrelationOne, r.kappa],
  ],
  'cruz-2014': [
    ({ r }) => [r.zeroRate],
    ({ r }) => [r.shortRate, r.zero10y],
    ({ r, v }) => [v.h0, 1 - v.recovery, r.marketValueSpread],
    ({ r }) => [r.cleanPrice, r.spread],
    ({ r }) => [r.straightPrice, r.jarrowPrice, r.cruzPrice],
    ({ r, v, step }) => [
      step(5).v.x1,
      v.x1,
      ...['straightPrice', 'jarrowPrice', 'makeWholePrice'].map((id) => r[id] - step(5).r[id]),
    ],
    ({ r, v }) => [v.order, r.seriesFailsAt],
  ],
  'lecture-notes': [
    ({ r, v }) => [v.x0, v.theta, r.negativeChance, v.horizon],
    ({ r }) => [r.negativeChance],
    ({ r }) => [r.vasicekError, r.cirError],
    ({ r }) => [r.zeroPrice, r.zeroPrice - 100 * r.largestError],
    ({ r }) => [r.zeroPrice],
    ({ r }) => [r.bondPrice, r.simulatedBondPrice],
    ({ r, v }) => [v.risky[0], v.riskless[0], v.recovery, r.firstDefault],
    ({ r }) => [r.mertonDefault, r.jumpDefault],
  ],
  'hurd-kuznetsov-2006': [
    ({ r }) => [r.defaultProbability],
    ({ r, v }) => [r.spread, v.horizon],
    ({ r, v, step }) => [step(2).v.x2, v.x2, step(2).r.spread, r.spread],
    ({ r }) => [r.correlation],
    ({ r, v }) => [r.spread, r.simultaneousDefault, v.horizon, v.beta],
    ({ r, step }) => [step(4).r.correlation, r.correlation],
    ({ r, v }) => [r.names, r.expectedLoss, v.horizon, v.confidence, r.valueAtRisk],
  ],
};
