// The LIBOR market model (Brace, Gatarek and Musiela 1997). Lᵢ is the simple rate from iδ to (i + 1)δ, and with a
// displacement d, under the measure of an account rolled over at each reset,
// dLᵢ/(Lᵢ + d) = σᵢ·Σ_{next ≤ j ≤ i} σⱼ δ(Lⱼ + d)/(1 + δLⱼ) dt + σᵢ·dW.
import { indices } from '../../numerics/arrays';
import { integrate } from '../../numerics/quadrature';
import type { Random } from '../../numerics/random';
import { emptyTally, record, type Tally } from '../../numerics/tally';
import { blackCall } from './bondOptions';
import { forwardLoadings, squaredSize, type ForwardVolatility } from './forwardVolatility';

export interface LiborMarket {
  /** Today's, each above −displacement. */
  forwards: number[];
  accrual: number;
  displacement: number;
  /** A function of the time left to the reset. */
  volatility: ForwardVolatility;
  drift: boolean;
}

/** For each period: 1 paid at its end, and its caplet. */
export interface LiborTallies {
  bonds: Tally[];
  caplets: Tally[];
  cap: Tally;
}

export function simpleForwards(discount: (years: number) => number, accrual: number, periods: number): number[] {
  return indices(periods).map((i) => (discount(i * accrual) / discount((i + 1) * accrual) - 1) / accrual);
}

/** What a forward's logarithm gains in variance over the period that ends `lag` periods before its reset. */
export function periodVariances({ forwards, accrual, volatility }: LiborMarket): number[] {
  const rate = (term: number): number => squaredSize(forwardLoadings(volatility, term));
  return indices(forwards.length - 1).map((lag) => integrate(rate, lag * accrual, (lag + 1) * accrual, 1e-9));
}

/** Black's price and total variance for the caplet on each period, per 1 of notional. The first is already fixed. */
export function blackCaplets(market: LiborMarket, strike: number): { price: number; variance: number }[] {
  const { accrual, displacement } = market;
  const gains = [0, ...periodVariances(market)];
  let [discount, variance] = [1, 0];
  return market.forwards.map((forward, i) => {
    discount /= 1 + accrual * forward;
    variance += gains[i];
    return { price: accrual * discount * blackCall(forward + displacement, strike + displacement, variance), variance };
  });
}

/** By lag: the mid-period direction of a forward's shock, with the period's exact variance. */
function periodLoadings(market: LiborMarket): Float64Array[] {
  const scaled = periodVariances(market).map((variance, lag) => {
    const loadings = forwardLoadings(market.volatility, (lag + 0.5) * market.accrual);
    const size = Math.hypot(...loadings);
    return size > 0 ? loadings.map((loading) => (loading / size) * Math.sqrt(variance)) : [Math.sqrt(variance), 0];
  });
  return indices(2).map((shock) => Float64Array.from(scaled, (loadings) => loadings[shock]));
}

/** One step a period in ln(L + d), averaging the drift at the start with that at the end, which earlier forwards give. */
export function simulateLibor(market: LiborMarket, strike: number, paths: number, random: Random): LiborTallies {
  const { accrual, displacement } = market;
  const count = market.forwards.length;
  const [firsts, seconds] = periodLoadings(market);
  // 1 + δL is `floor` plus δ(L + d), and is only ever divided by, so that a rate which explodes discounts to zero.
  const floor = 1 - accrual * displacement;
  const startLogs = market.forwards.map((forward) => Math.log(accrual * (forward + displacement)));
  const startDiscounts = market.forwards.map((forward) => 1 / (1 + accrual * forward));
  const logs = new Float64Array(count);
  const discounts = new Float64Array(count);
  const half = market.drift ? 0.5 : 0;
  const twoFactors = market.volatility.shapes.length > 1;
  const tallies = { bonds: indices(count).map(emptyTally), caplets: indices(count).map(emptyTally), cap: emptyTally() };
  for (let path = 0; path < paths; path++) {
    logs.set(startLogs);
    discounts.set(startDiscounts);
    let cap = 0;
    for (let reset = 0, discount = 1; reset < count; reset++) {
      const caplet = discount * Math.max(0, 1 - (1 + accrual * strike) * discounts[reset]);
      discount *= discounts[reset];
      record(tallies.caplets[reset], caplet);
      record(tallies.bonds[reset], discount);
      if (reset > 0) cap += caplet;
      // Each shock gathers the drift of the forwards before it.
      let first = random.normal();
      let second = twoFactors ? random.normal() : 0;
      for (let i = reset + 1; i < count; i++) {
        const a = firsts[i - reset - 1];
        const b = seconds[i - reset - 1];
        const variance = a * a + b * b;
        const before = half * (1 - floor * discounts[i]);
        const predicted = logs[i] + a * first + b * second + variance * (2 * before - 0.5);
        const after = half * (1 - floor / (floor + Math.exp(predicted)));
        logs[i] = predicted + variance * (after - before);
        discounts[i] = 1 / (floor + Math.exp(logs[i]));
        const weight = before + half * (1 - floor * discounts[i]);
        first += a * weight;
        second += b * weight;
      }
    }
    record(tallies.cap, cap);
  }
  return tallies;
}
