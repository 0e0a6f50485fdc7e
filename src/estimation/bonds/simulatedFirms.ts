// Firms with known parameters, and bond prices simulated from them.
import type { CouponBond } from '../../models/bonds/coupons';
import { YI_FIRMS, type FirmEstimates } from '../../models/bonds/publishedFirms';
import { stepper, type Diffusion } from '../../models/processes/factor';
import { indices } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import type { BondHistory } from './book';

export const MONTH = 1 / 12;

/** Its maturity is counted from the first date, and it is quoted from `firstMonth`. */
export interface SimulatedBond extends CouponBond {
  firstMonth?: number;
}

export interface SimulatedFirm {
  name: string;
  values: FirmEstimates;
  bonds: SimulatedBond[];
}

/** Monthly, by exact steps from `x0`. */
export function factorPath(factor: Diffusion, months: number, random: Random): number[] {
  const step = stepper(factor, MONTH);
  const path = [factor.x0];
  while (path.length < months) path.push(step(path[path.length - 1], random));
  return path;
}

export function monthlyHistory(bonds: readonly SimulatedBond[], months: number): BondHistory {
  return indices(months).map((month) =>
    bonds.map(({ coupon, frequency, maturity, firstMonth = 0 }) => {
      const left = maturity - month * MONTH;
      return month >= firstMonth && left > MONTH / 2 ? { coupon, frequency, maturity: left } : null;
    }),
  );
}

export function withNoise(prices: (number | null)[][], deviation: number, random: Random): (number | null)[][] {
  return prices.map((row) => row.map((price) => (price === null ? null : price + deviation * random.normal())));
}

/**
 * Yi's 21 firms with their numbers of bonds. The 14 with published estimates have those, with the one negative θ made
 * positive. The other seven take each parameter from one of the 14 at random. The bonds are made up: from 7 to 28
 * years, except that a fourth bond matures within the sample and a fifth starts within it.
 */
export function firmsLikeYis(): SimulatedFirm[] {
  const published = YI_FIRMS.flatMap(({ estimates }) =>
    estimates ? { ...estimates, theta: Math.abs(estimates.theta) } : [],
  );
  let next = 0;
  return YI_FIRMS.map(({ name, bonds, estimates }, index) => {
    const random = new Random(2005, index);
    const drawn = (key: keyof FirmEstimates): number => published[Math.floor(random.uniform() * published.length)][key];
    const values = estimates
      ? published[next++]
      : {
          kappa: drawn('kappa'),
          theta: drawn('theta'),
          sigma: drawn('sigma'),
          lambda: drawn('lambda'),
          beta: drawn('beta'),
        };
    const bond = (k: number): SimulatedBond => ({
      coupon: (24 + Math.floor(20 * random.uniform())) / 400,
      frequency: 2,
      maturity: MONTH * Math.round(k === 3 ? 40 + 30 * random.uniform() : 84 + (252 * (k + random.uniform())) / bonds),
      firstMonth: k === 4 ? 24 : 0,
    });
    return { name, values, bonds: indices(bonds).map(bond) };
  });
}
