// Treasury yields, bond prices and a corporate curve, simulated together from known parameters.
import { monthEnds } from '../../data/dates';
import type { BondPrices, BondTerms, YieldPanel } from '../../data/types';
import { CALL_KEYS, callPricer } from '../../estimation/bonds/callModel';
import { hazardAlong, issuerIn, realWorld, straightPricer } from '../../estimation/bonds/hazardModel';
import { pricesAlong } from '../../estimation/bonds/quotes';
import {
  factorPath,
  firmsLikeYis,
  MONTH,
  monthlyHistory,
  withNoise,
  type SimulatedBond,
} from '../../estimation/bonds/simulatedFirms';
import type { Named } from '../../estimation/problem';
import { diffusionIn } from '../../estimation/unknowns';
import { accruedInterest, FACE } from '../../models/bonds/coupons';
import { YI_LOSS, YI_STUDY_BONDS, YI_STUDY_FIRM } from '../../models/bonds/publishedFirms';
import { diffusion } from '../../models/processes/factor';
import { indices, sum } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { RATE_STUDIES, simulateStudy } from '../shared/calibration/rateSamples';

export type SampleName = 'three-firms' | 'curve' | 'yi-study' | 'yi-firms';

type SampleBond = SimulatedBond & Partial<Pick<BondTerms, 'call' | 'makeWholeSpread'>>;

interface SampleFirm {
  name: string;
  values: Named;
  bonds: SampleBond[];
}

export interface Sample {
  treasury: YieldPanel;
  bonds: BondPrices;
  corporate: YieldPanel;
  model: 'yi' | 'duffee';
  loss: number;
  /** The curve is the first firm's. */
  truths: { values: Named; hazard: number[] }[];
}

/** Yi's calendar for bond prices, which both theses' Treasury yields cover. */
const [FIRST_MONTH, MONTHS] = ['1995-01', 78];
const NOISE = { treasury: 0.0003, price: 0.3, curve: 0.0005 };
/** Closer to maturity, noise of one size in prices would swamp the yield. */
const SHORTEST_QUOTED = 1;
const CURVE_MATURITIES = [1, 2, 3, 5, 7, 10, 20, 30];

const bond = (coupon: number, months: number, rest: Partial<SampleBond> = {}): SampleBond => ({
  coupon,
  frequency: 2,
  maturity: months * MONTH,
  ...rest,
});

const THREE_FIRMS: SampleFirm[] = [
  {
    name: 'Firm A',
    values: {
      ...{ kappa: 0.35, theta: 0.02, sigma: 0.07, lambda: -0.15, alpha: 0, beta: -0.1, beta2: -0.05 },
      ...{ kappa4: 0.6, theta4: 0.008, sigma4: 0.06, lambda4: -0.2, zeta0: -0.012, zeta1: 0.02, zeta3: 0.002 },
      ...{ kappa5: 0.6, theta5: 0.005, sigma5: 0.05, lambda5: -0.2, chi0: -0.002, chi3: 0.02 },
    },
    bonds: [
      ...[bond(0.0775, 125), bond(0.0825, 262), bond(0.0675, 58), bond(0.07, 114, { firstMonth: 30 })],
      ...[bond(0.095, 111, { call: 'callable' }), bond(0.08, 236, { call: 'callable' })],
      bond(0.0725, 140, { call: 'make-whole', makeWholeSpread: 0.003 }),
      bond(0.075, 283, { call: 'make-whole', makeWholeSpread: 0.005 }),
    ],
  },
  {
    name: 'Firm B',
    values: { kappa: 0.25, theta: 0.03, sigma: 0.09, lambda: -0.2, alpha: 0, beta: -0.25, beta2: -0.15 },
    bonds: [bond(0.09, 90), bond(0.0875, 163), bond(0.1, 308)],
  },
  {
    name: 'Firm C',
    values: { kappa: 0.5, theta: 0.008, sigma: 0.05, lambda: -0.25, alpha: 0, beta: -0.1, beta2: -0.1 },
    bonds: [bond(0.065, 81), bond(0.07, 137), bond(0.0725, 250)],
  },
];

function firmsOf(name: SampleName): SampleFirm[] {
  if (name === 'yi-study')
    return [{ name: 'Yi’s study firm', values: { ...YI_STUDY_FIRM, alpha: 0 }, bonds: YI_STUDY_BONDS }];
  if (name !== 'yi-firms') return THREE_FIRMS;
  return firmsLikeYis().map((firm) => ({ ...firm, name: `Like ${firm.name}`, values: { ...firm.values, alpha: 0 } }));
}

function termsOf(firm: string, { coupon, frequency, maturity, call = 'none', makeWholeSpread }: SampleBond): BondTerms {
  const due = monthEnds(FIRST_MONTH, Math.round(maturity / MONTH) + 1).at(-1) ?? '';
  const name = `${firm} ${Number((100 * coupon).toFixed(3))}% ${due.slice(0, 7)}`;
  return { name, firm, coupon, frequency, maturity: due, call, ...(makeWholeSpread && { makeWholeSpread }) };
}

/** Adds each factor's risk-neutral drift and speed, which the table of estimates also lists. */
function withPricingDynamics(values: Named): Named {
  const pairs = ['', '4', '5'].flatMap((suffix) => {
    if (!(`kappa${suffix}` in values)) return [];
    const { drift, speed } = diffusion('cir', diffusionIn(values, suffix));
    return Object.entries({ [`drift${suffix}`]: drift, [`speed${suffix}`]: speed });
  });
  return { ...values, ...Object.fromEntries(pairs) };
}

export function simulateSample(name: SampleName, seed: number): Sample {
  const model = name.startsWith('yi') ? 'yi' : 'duffee';
  const study = RATE_STUDIES[model === 'yi' ? 'yi-2005' : 'cruz-2014'];
  const treasury = simulateStudy({ ...study, noise: study.maturities.map(() => NOISE.treasury) }, seed);
  const lead = treasury.data.dates.findIndex((date) => date.startsWith(FIRST_MONTH));
  const rates = treasury.paths.map((path) => path.slice(lead, lead + MONTHS));
  const means = rates.map((path) => (model === 'yi' ? 0 : sum(path) / MONTHS));
  const setting = { rate: study.model, loss: model === 'yi' ? YI_LOSS : 0.6, means };
  const firms = firmsOf(name).map(({ name: firm, values, bonds }, index) => {
    const random = new Random(seed, index + 1);
    const pathOf = (suffix: string): number[] =>
      factorPath(realWorld('cir', diffusionIn(values, suffix)), MONTHS, random);
    const path = pathOf('');
    const issuer = issuerIn(values, setting);
    const frictions: Record<string, number[]> = {};
    const columns = bonds.map((one) => {
      const quotes = { bonds: monthlyHistory([one], MONTHS), rates };
      const { call = 'none' } = one;
      const incentives = [one.makeWholeSpread ?? one.coupon];
      const dirty =
        call === 'none'
          ? pricesAlong(straightPricer(quotes, 'exact')(issuer), quotes.bonds, [path])
          : pricesAlong(
              callPricer(
                quotes,
                { ...setting, keys: CALL_KEYS[call], incentives, given: { values, path } },
                'exact',
              )(values),
              quotes.bonds,
              [(frictions[call] ??= pathOf(CALL_KEYS[call].suffix))],
            );
      return withNoise(dirty, NOISE.price, random).map(([price], month) => {
        const [standing] = quotes.bonds[month];
        return standing && standing.maturity >= SHORTEST_QUOTED && price !== null
          ? Number((price - accruedInterest(standing)).toFixed(4))
          : null;
      });
    });
    return { values, issuer, path, columns, terms: bonds.map((one) => termsOf(firm, one)) };
  });
  const zeros = indices(MONTHS).map(() => CURVE_MATURITIES.map((maturity) => ({ coupon: 0, frequency: 2, maturity })));
  const zeroPrices = pricesAlong(straightPricer({ bonds: zeros, rates }, 'exact')(firms[0].issuer), zeros, [
    firms[0].path,
  ]);
  const zeroYields = zeroPrices.map((row) =>
    row.map((price, column) => -Math.log((price ?? NaN) / FACE) / CURVE_MATURITIES[column]),
  );
  const source = model === 'yi' ? 'Yi’s (2005) parameters' : 'a made-up example';
  const dates = monthEnds(FIRST_MONTH, MONTHS);
  return {
    treasury: treasury.data,
    bonds: {
      kind: 'bond-prices',
      origin: { label: `Prices simulated from ${source}`, simulated: true },
      quoted: 'clean',
      dates,
      bonds: firms.flatMap(({ terms }) => terms),
      prices: dates.map((_, month) => firms.flatMap(({ columns }) => columns.map((column) => column[month]))),
    },
    corporate: {
      kind: 'yield-panel',
      origin: { label: `Yields simulated from ${source}${name === 'curve' ? '' : ', not in use'}`, simulated: true },
      basis: 'zero',
      compounding: 'continuous',
      dates,
      maturities: CURVE_MATURITIES,
      yields: withNoise(zeroYields, NOISE.curve, new Random(seed, firms.length + 1)),
    },
    model,
    loss: setting.loss,
    truths: firms.map(({ values, issuer, path }) => ({
      values: {
        ...withPricingDynamics(values),
        noise: name === 'curve' ? NOISE.curve : NOISE.price,
        callNoise: NOISE.price,
      },
      hazard: hazardAlong(issuer, rates, path),
    })),
  };
}
