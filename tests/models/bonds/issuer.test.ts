import { describe, expect, it } from 'vitest';
import { cashFlows, presentValue } from '../../../src/models/bonds/coupons';
import { logTermPrice, logZeroPrice, zeroYield } from '../../../src/models/bonds/discounting';
import {
  corporateDiscounting,
  hazardUnder,
  rateHazardCorrelation,
  spreadSources,
} from '../../../src/models/bonds/issuer';
import { negativeHazardChance } from '../../../src/models/bonds/negativeHazard';
import { YI_LOSS, YI_RATE, YI_STUDY_FIRM } from '../../../src/models/bonds/publishedFirms';
import { stepper } from '../../../src/models/processes/factor';
import { underMeasure, zeroRate } from '../../../src/models/rates/shortRate';
import { sum } from '../../../src/numerics/arrays';
import { Random } from '../../../src/numerics/random';
import { emptyTally, record, shareError, standardError } from '../../../src/numerics/tally';

const level = { x0: 0.04, ...YI_RATE };
const slope = { x0: 0.02, kappa: 1, theta: 0.01, sigma: 0.2, lambda: -0.1 };
const firm = { x0: 0.02, kappa: 0.3, theta: 0.03, sigma: 0.2, lambda: -0.2 };
const cir = (...factors) => ({ process: 'cir', shift: -0.005, factors });
const issuers = {
  Yi: { rate: cir(level), firm, constant: 0.001, loadings: [-0.3], loss: 0.6 },
  Duffee: { rate: cir(level, slope), firm, constant: 0.004, loadings: [-0.4, -0.3], loss: 0.56 },
  'mixed loadings': { rate: cir(level, slope), firm, constant: -0.01, loadings: [0.3, -0.9], loss: 0.56 },
  Miu: {
    rate: { process: 'vasicek', shift: 0, factors: [{ ...level, sigma: 0.02 }] },
    firm: { ...firm, sigma: 0.02 },
    constant: 0,
    loadings: [-0.3],
    loss: 0.5,
  },
};

it('gives the corrected 20-year firm factor for Yi’s Table 4.6', () => {
  const issuer = { ...issuers.Yi, firm: { x0: 0.005, ...YI_STUDY_FIRM }, loss: YI_LOSS };
  expect(Math.exp(logTermPrice(corporateDiscounting(issuer).terms[1], 20))).toBeCloseTo(0.9192, 4);
});

it('prices a coupon bond as simulated defaults do, each one taking a share of its value', () => {
  const issuer = { ...issuers.Duffee, loadings: [0.5, 0.2] };
  const bond = { coupon: 0.07, frequency: 2, maturity: 5 };
  const { parts, constant } = hazardUnder(issuer, 'risk-neutral');
  const [dt, random, price] = [1 / 24, new Random(5), emptyTally()];
  const advance = parts.map(({ factor }) => stepper(factor, dt));
  for (let n = 0; n < 8000; n++) {
    let [x, kept, value] = [parts.map(({ factor }) => factor.x0), 1, 0];
    for (const amount of cashFlows(bond).amounts) {
      for (let step = 0; step < 12; step++) {
        const next = x.map((now, i) => advance[i](now, random));
        const [x1, x2, s] = x.map((now, i) => (now + next[i]) / 2);
        const defaults = random.poisson((constant + s + 0.5 * x1 + 0.2 * x2) * dt);
        kept *= Math.exp(-(issuer.rate.shift + x1 + x2) * dt) * (1 - issuer.loss) ** defaults;
        x = next;
      }
      value += amount * kept;
    }
    record(price, value);
  }
  const exact = presentValue(bond, (years) => Math.exp(logZeroPrice(corporateDiscounting(issuer), years)));
  expect(Math.abs(price.mean - exact)).toBeLessThan(3 * standardError(price));
});

describe.each(Object.entries(issuers))('%s', (_, issuer) => {
  it.each([0, 0.5, 30])('splits the %f-year spread exactly', (years) => {
    const { constant, rates, firm, premium } = spreadSources(issuer, years);
    const spread =
      zeroYield(corporateDiscounting(issuer), years) - zeroRate(underMeasure(issuer.rate, 'risk-neutral'), years);
    expect(constant + sum(rates) + firm + premium).toBeCloseTo(spread, 13);
  });

  it('has the simulated chance of a negative hazard and correlation with the rate', () => {
    const hazard = hazardUnder(issuer, 'real-world');
    const advance = hazard.parts.map(({ factor }) => stepper(factor, 3));
    const [random, draws] = [new Random(9), 200_000];
    const [rate, h, both, negative] = [emptyTally(), emptyTally(), emptyTally(), emptyTally()];
    for (let n = 0; n < draws; n++) {
      const x = hazard.parts.map(({ factor }, i) => advance[i](factor.x0, random));
      const value = hazard.constant + sum(x.map((one, i) => hazard.parts[i].weight * one));
      record(rate, sum(x.slice(0, -1)));
      record(h, value);
      record(both, value + sum(x.slice(0, -1)));
      record(negative, Number(value < 0));
    }
    expect(Math.abs(negativeHazardChance(hazard, 3) - negative.mean)).toBeLessThan(
      3.5 * shareError(negative.mean, draws),
    );
    const correlation = (both.squares - rate.squares - h.squares) / 2 / Math.sqrt(rate.squares * h.squares);
    expect(Math.abs(rateHazardCorrelation(hazard, 3) - correlation)).toBeLessThan(0.01);
    expect(rateHazardCorrelation(hazard, 1e-7)).toBeCloseTo(rateHazardCorrelation(hazard, 0), 5);
  });
});

it('finds that one exponential law is below another with the textbook chance', () => {
  // With 2κθ = σ² the stationary law is exponential with mean θ.
  const exponential = (theta) => ({ x0: theta, kappa: 1, theta, sigma: Math.sqrt(2 * theta) });
  const issuer = { rate: cir(exponential(0.04)), firm: exponential(0.03), constant: 0.005, loadings: [-0.25], loss: 1 };
  expect(negativeHazardChance(hazardUnder(issuer, 'real-world'), 60)).toBeCloseTo(0.25 * Math.exp(-0.5), 5);
});
