import { describe, expect, it } from 'vitest';
import { simulateBarrier } from '../../../src/models/structural/barrierPaths';
import { blackCoxCushion, blackCoxDefault, stationaryCushion } from '../../../src/models/structural/firstPassage';
import { jumpDefault } from '../../../src/models/structural/jumps';
import { equityVolatility, firmFromEquity, iterateAssets } from '../../../src/models/structural/kmv';
import { mertonClaims, mertonDefault } from '../../../src/models/structural/merton';
import { passageCurve, passageProbability } from '../../../src/models/structural/stationaryLeverage';
import { indices, sum } from '../../../src/numerics/arrays';
import { normalCdf, normalDensity } from '../../../src/numerics/normal';
import { integrate } from '../../../src/numerics/quadrature';
import { Random } from '../../../src/numerics/random';
import { shareError } from '../../../src/numerics/tally';

const firm = { assets: 100, debt: 70, sigma: 0.3, rate: 0.04, payout: 0.03 };
const barrierFirm = { assets: 100, barrier: 60, sigma: 0.2, drift: 0.06 };

describe('Merton', () => {
  it('values debt with a payout as the discounted mean of its payoff, and gives the rest to equity', () => {
    const payoff = (z) => Math.min(70, 100 * Math.exp((0.01 - 0.045) * 4 + 0.6 * z)) * normalDensity(z);
    const { debtValue, equity } = mertonClaims(firm, 4);
    expect(debtValue).toBeCloseTo(Math.exp(-0.16) * integrate(payoff, -9, 9), 4);
    expect(debtValue + equity).toBeCloseTo(100, 12);
  });

  it('has a delta equal to the difference of its equity', () => {
    const equity = (assets) => mertonClaims({ ...firm, assets }, 4).equity;
    expect(mertonClaims(firm, 4).delta).toBeCloseTo((equity(100.001) - equity(99.999)) / 0.002, 8);
  });

  it('is certain without volatility', () => {
    expect(mertonClaims({ ...firm, sigma: 0 }, 4).spread).toBeCloseTo(0, 15);
    const underWater = { ...firm, sigma: 0, debt: 150 };
    expect(mertonClaims(underWater, 4).debtValue).toBeCloseTo(100 * Math.exp(-0.12), 12);
    expect(mertonDefault(underWater, 4)).toBe(1);
  });
});

describe('KMV', () => {
  it('recovers firms from the safest to the nearly worthless, in any money unit', () => {
    for (const unit of [1e-9, 1, 1e13]) {
      for (const [debt, sigma] of [
        [0.001, 0.3],
        [99, 0.002],
        [70, 0.3],
        [250, 0.25],
        [90, 2.5],
        [150, 0.05],
      ]) {
        const truth = { ...firm, payout: debt === 70 ? 0.03 : 0, sigma, assets: 100 * unit, debt: debt * unit };
        const found = firmFromEquity(mertonClaims(truth, 1).equity, equityVolatility(truth, 1), truth, 1);
        expect(found.assets / truth.assets).toBeCloseTo(1, 8);
        expect(found.sigma / sigma).toBeCloseTo(1, 8);
      }
    }
  });

  it('iterates to the volatility and the assets behind a simulated share price', () => {
    const random = new Random(3);
    const times = indices(2001).map((day) => day / 2000);
    let level = 100;
    const assets = times.map(() => (level *= Math.exp((0.3 * random.normal()) / Math.sqrt(2000))));
    const equities = assets.map((value) => mertonClaims({ ...firm, assets: value }, 1).equity);
    const found = iterateAssets(times, equities, firm, 1);
    expect(found.converged).toBe(true);
    expect(Math.abs(found.firm.sigma - 0.3)).toBeLessThan((3 * 0.3) / Math.sqrt(4000));
    expect(found.firm.assets / level).toBeCloseTo(1, 2);
  });
});

describe('jumps', () => {
  it('are Merton when there are none, and extra variance when they are many and small', () => {
    expect(jumpDefault(firm, { jumpRate: 0, jumpMean: -1, jumpVol: 1 }, 4)).toBeCloseTo(mertonDefault(firm, 4), 15);
    const many = jumpDefault(firm, { jumpRate: 1600, jumpMean: 0, jumpVol: 0.01 }, 4);
    expect(many).toBeCloseTo(mertonDefault({ ...firm, sigma: 0.5 }, 4), 4);
  });
});

describe('first passage', () => {
  it('adds default at maturity, which is all that is left as the barrier falls away', () => {
    const cushion = blackCoxCushion({ ...barrierFirm, barrier: 1e-6 }, 0);
    const merton = mertonDefault({ ...firm, sigma: 0.2, rate: 0.06, payout: 0 }, 10);
    expect(blackCoxDefault(cushion, 10, Math.log(70 / 1e-6))).toBeCloseTo(merton, 12);
  });

  it('agrees with the bridge integrated over where the assets end', () => {
    const cushion = blackCoxCushion(barrierFirm, 0.01);
    const [mean, deviation] = [cushion.x0 + 10 * cushion.drift, 0.2 * Math.sqrt(10)];
    const touched = (x) => (Math.exp((-2 * cushion.x0 * x) / 0.4) * normalDensity((x - mean) / deviation)) / deviation;
    const expected = normalCdf((0.3 - mean) / deviation) + integrate(touched, 0.3, 8);
    expect(blackCoxDefault(cushion, 10, 0.3)).toBeCloseTo(expected, 11);
  });

  it.each([20, 60, 95])('solves Fortet’s equation to Black-Cox without reversion, from a barrier of %i', (barrier) => {
    const cushion = stationaryCushion({ ...barrierFirm, barrier }, 0, 0.5);
    const { times, probabilities } = passageCurve(cushion, 30);
    times.forEach((years, i) => expect(probabilities[i]).toBeCloseTo(blackCoxDefault(cushion, years), 4));
  });

  it('solves it to the reflection principle when the cushion reverts to zero', () => {
    const cushion = { process: 'vasicek', x0: 0.5, drift: 0, speed: 0.4, sigma: 0.2 };
    const clock = Math.expm1(0.8 * 5) / 0.8;
    expect(passageProbability(cushion, 5)).toBeCloseTo(2 * normalCdf(-0.5 / (0.2 * Math.sqrt(clock))), 7);
  });

  it('agrees with a simulation of the assets and the barrier themselves under stationary leverage', () => {
    const [kappa, target, years, steps, paths] = [0.3, 0.7, 10, 200, 30_000];
    const span = years / steps;
    const random = new Random(5);
    let survived = 0;
    for (let n = 0; n < paths; n++) {
      let [logAssets, logBarrier, alive] = [Math.log(100), Math.log(60), 1];
      for (let step = 0; step < steps && alive > 0; step++) {
        const before = logAssets - logBarrier;
        const move = 0.04 * span + 0.2 * Math.sqrt(span) * random.normal();
        logBarrier -= Math.expm1(-kappa * span) * (before + move / 2 + Math.log(target));
        logAssets += move;
        alive *= Math.max(0, -Math.expm1((-2 * before * (logAssets - logBarrier)) / (0.04 * span)));
      }
      survived += alive / paths;
    }
    const exact = passageProbability(stationaryCushion(barrierFirm, kappa, target), years);
    expect(Math.abs(1 - survived - exact)).toBeLessThan(3 * shareError(exact, paths));
  });

  it('is exact in a single step with the bridge', () => {
    const cushion = blackCoxCushion(barrierFirm, 0.02);
    const { bridged } = simulateBarrier(cushion, { years: 10, steps: 1, count: 200_000 }, new Random(1));
    const exact = blackCoxDefault(cushion, 10);
    expect(Math.abs(sum(bridged) / 200_000 - exact)).toBeLessThan(3 * shareError(exact, 200_000));
  });
});
