import { describe, expect, it } from 'vitest';
import { bondProtection } from '../../../src/models/intensity/bondReferenced';
import { cdsLegs, parSpread, paymentTimes, QUARTERLY } from '../../../src/models/intensity/cds';
import { bootstrapHazard } from '../../../src/models/intensity/cdsBootstrap';
import { cdsSensitivities, refitToParSpread, refitToQuotes } from '../../../src/models/intensity/cdsRisk';
import { constantHazard } from '../../../src/models/intensity/hazard';
import { bootstrapDefaults, priceTree } from '../../../src/models/intensity/jarrowTurnbull';
import { diffusion } from '../../../src/models/processes/factor';
import { flatCurve, zeroCurve } from '../../../src/models/rates/zeroCurve';
import { Random } from '../../../src/numerics/random';
import { emptyTally, record, standardError } from '../../../src/numerics/tally';

const flat = { discount: flatCurve(0.03).discount, recovery: 0.4 };
const sloped = { discount: zeroCurve([0.4, 2, 10], [-0.005, 0.03, 0.07]).discount, recovery: 0.4 };
const fiveYears = { ...QUARTERLY, maturity: 5 };

describe('the legs', () => {
  it('put a broken period first', () => {
    expect(paymentTimes(0.625, 0.25)).toEqual([0.125, 0.375, 0.625]);
  });

  it('are geometric sums under a constant hazard without accrual', () => {
    const legs = cdsLegs({ ...flat, hazard: constantHazard(0.07) }, { ...fiveYears, accrual: false });
    expect(legs.protection).toBeCloseTo(0.6 * 0.7 * -Math.expm1(-0.5), 13);
    expect(legs.annuity).toBeCloseTo((0.25 * -Math.expm1(-0.5)) / Math.expm1(0.025), 13);
  });

  it('agree with simulated defaults on a sloping curve, with a broken period', () => {
    const contract = { ...QUARTERLY, maturity: 4.1 };
    const ends = paymentTimes(4.1, 0.25);
    const [protection, annuity, random] = [emptyTally(), emptyTally(), new Random(2)];
    for (let n = 0; n < 40_000; n++) {
      const allowance = random.exponential();
      const time = allowance < 0.13 ? allowance / 0.1 : 1.3 + (allowance - 0.13) / 0.4;
      const paid = ends.map(
        (end, i) => Math.max(0, Math.min(end, time) - (ends[i - 1] ?? 0)) * sloped.discount(Math.min(end, time)),
      );
      record(
        annuity,
        paid.reduce((a, b) => a + b),
      );
      record(protection, time <= 4.1 ? 0.6 * sloped.discount(time) : 0);
    }
    const legs = cdsLegs({ ...sloped, hazard: { process: 'piecewise', breaks: [1.3], levels: [0.1, 0.4] } }, contract);
    expect(Math.abs(legs.protection - protection.mean)).toBeLessThan(3 * standardError(protection));
    expect(Math.abs(legs.annuity - annuity.mean)).toBeLessThan(3 * standardError(annuity));
  });
});

describe('the bootstrap', () => {
  const fit = (maturities, spreads, market = flat) => bootstrapHazard({ maturities, spreads }, market, QUARTERLY);

  it('reprices quotes given in any order, at broken maturities, on a curve', () => {
    const [maturities, spreads] = [
      [7.3, 0.1, 3, 1.6, 3],
      [0.031, 0, 0.02, 0.012, 0.02],
    ];
    const hazard = fit(maturities, spreads, sloped);
    maturities.forEach((maturity, i) => {
      expect(parSpread(cdsLegs({ ...sloped, hazard }, { ...QUARTERLY, maturity }))).toBeCloseTo(spreads[i], 12);
    });
  });

  it('keeps a flat curve flat, even where no firm survives to its end', () => {
    const { levels } = fit([1, 5, 10, 20, 30], [2, 2, 2, 2, 2]);
    for (const level of levels) expect(level).toBeCloseTo(levels[0], 9);
  });

  it('names the quote that it cannot use', () => {
    expect(() => fit([1, 2], [0.01, 0.7])).toThrow(
      /2-year quote of 7000 bp is impossible: even certain default just after year 1 gives only 59\d\d bp/,
    );
    expect(() => fit([1, 2], [0.01, -0.001])).toThrow(/2-year quote of -10 bp is impossible/);
    expect(() => fit([2, 2], [0.01, 0.02])).toThrow(/2-year quote of 200 bp disagrees/);
    expect(() => fit([0], [0.01])).toThrow(/needs a maturity/);
    expect(() => fit([], [])).toThrow(/no CDS quotes/);
  });
});

describe('sensitivities', () => {
  const quotes = { maturities: [1, 3, 5, 7], spreads: [0.01, 0.015, 0.02, 0.021] };
  const cir = { ...flat, hazard: diffusion('cir', { x0: 0.02, kappa: 0.3, theta: 0.04, sigma: 0.1 }) };

  it.each([
    ['quotes', { ...flat, hazard: bootstrapHazard(quotes, flat, QUARTERLY) }, refitToQuotes(quotes, fiveYears)],
    ['a model', cir, refitToParSpread(parSpread(cdsLegs(cir, fiveYears)), fiveYears)],
  ])('of a par swap refitted to %s are its annuity for spreads, and nothing for the rest', (_, market, refit) => {
    const legs = cdsLegs(market, fiveYears);
    const risk = cdsSensitivities(market, fiveYears, parSpread(legs), refit);
    expect(risk.spread / (1e-4 * legs.annuity)).toBeCloseTo(1, 2);
    expect(risk.rate.spreadsHeld).toBeCloseTo(0, 12);
    expect(risk.recovery.spreadsHeld).toBeCloseTo(0, 12);
    expect(risk.recovery.hazardHeld).toBeCloseTo(-legs.protection / 60, 13);
    expect(risk.jumpToDefault).toBeCloseTo(0.6, 13);
  });
});

describe('the contract on a bond', () => {
  it('has a closed form on a zero under a constant hazard, which a still diffusion shares', () => {
    const bond = { payTimes: [8], payments: [1] };
    const exact = 0.625 * -Math.expm1(-0.4) - Math.exp(-0.48) * -Math.expm1(-0.1);
    const still = diffusion('cir', { x0: 0.05, kappa: 30, theta: 0.05, sigma: 0 });
    for (const hazard of [constantHazard(0.05), still]) {
      expect(bondProtection({ ...flat, hazard }, bond, [2, 5])[1]).toBeCloseTo(exact, 13);
    }
  });
});

describe('Jarrow and Turnbull', () => {
  const prices = { riskless: [0.95, 0.9, 0.84], risky: [0.94, 0.875, 0.79], recovery: 0.4 };

  it('solves the Notes’ one- and two-period equations', () => {
    const [first, second] = bootstrapDefaults(prices).map(({ probability }) => probability);
    expect(0.95 * (first * 0.4 + 1 - first)).toBeCloseTo(0.94, 14);
    expect(0.9 * (first * 0.4 + (1 - first) * (second * 0.4 + 1 - second))).toBeCloseTo(0.875, 14);
  });

  it.each([0, 0.03])('gives back both prices by backward induction, at a rate volatility of %f', (volatility) => {
    const [[root]] = priceTree(prices, 0.5, volatility);
    expect(root.riskless).toBeCloseTo(0.84, 14);
    expect(root.risky).toBeCloseTo(0.79, 14);
  });
});
