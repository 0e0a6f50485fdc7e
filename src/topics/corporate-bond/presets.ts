import { YI_FIRMS, YI_LOSS, YI_RATE, YI_STUDY_FIRM, type FirmEstimates } from '../../models/bonds/publishedFirms';
import type { Preset } from '../kit/topic';
import { tidy } from '../kit/units';
import type { CorporateValues } from './parameters';

/** Table 4.2. Cruz prints no factor values: these give the short rate of 0.1 % that his bonds traded under. */
const CRUZ_RATE = {
  ...{ model: 'duffee' as const, shift: -1, recovery: 0, mean1: 0, mean2: 0 },
  ...{ x1: 0.09, kappa1: 0.07457, theta1: 0.17008, sigma1: 0.0471, lambda1: -0.00522 },
  ...{ x2: 0.911, kappa2: 0.41898, theta2: 0.89815, sigma2: 0.01835, lambda2: -0.00822 },
};

/** Tables 4.6 and 4.7. Cruz models the hazard times the loss, so recovery is zero; s₀ gives his mean spread. */
export const CRUZ_FIRMS = {
  bankOfAmerica: {
    ...CRUZ_RATE,
    ...{ s0: 0.0325, kappa: 0.32, theta: 0.0215, sigma: 0.1174, lambda: -0.2946 },
    ...{ alpha: 0.6263, beta: -0.67, beta2: -0.61 },
  },
  disney: {
    ...CRUZ_RATE,
    ...{ s0: 0.0409, kappa: 0.7599, theta: 0.05, sigma: 0.27, lambda: -0.12 },
    ...{ alpha: 0.0039, beta: -0.0309, beta2: -0.0328 },
  },
};

function yiValues(estimates: FirmEstimates): Partial<CorporateValues> {
  return { ...estimates, s0: Math.max(0, estimates.theta), x1: YI_RATE.theta, recovery: tidy(1 - YI_LOSS) };
}

const CRUZ_NOTE =
  'Cruz’s factors are in spread units, so recovery is zero. Today’s values make the shortest spread his mean one.';

export const presets: Preset<CorporateValues>[] = [
  {
    id: 'duffee',
    label: 'Duffee: three factors',
    note: 'Made-up parameters, with both loadings negative as Duffee found.',
    values: { model: 'duffee', alpha: 0.002, s0: 0.012, theta: 0.015, beta: -0.15, beta2: -0.1 },
  },
  {
    id: 'miu',
    label: 'Miu: Gaussian, Hull-White rate',
    note: 'Made-up parameters. The rate is fitted to today’s curve, and the hazard is free to go negative.',
    values: { model: 'miu', fitCurve: true },
  },
  {
    id: 'cruz-bank-of-america',
    label: 'Cruz: Bank of America',
    note: `Table 4.6. ${CRUZ_NOTE}`,
    values: { ...CRUZ_FIRMS.bankOfAmerica, coupon: 0.0605, maturity: 23.25 },
  },
  {
    id: 'cruz-disney',
    label: 'Cruz: Walt Disney',
    note: `Table 4.7. ${CRUZ_NOTE}`,
    values: { ...CRUZ_FIRMS.disney, coupon: 0.062, maturity: 4.45 },
  },
  {
    id: 'yi-study',
    label: 'Yi: simulation study',
    note: 'The firm of Table 4.6 and the first bond of Figure 4.36, each factor at its long-run level.',
    values: { ...yiValues(YI_STUDY_FIRM), coupon: 0.0913, maturity: 16.083 },
  },
  ...YI_FIRMS.flatMap(({ name, rating, estimates }) =>
    estimates
      ? {
          id: `yi-${name.toLowerCase().replaceAll(' ', '-')}`,
          label: `Yi: ${name} (${rating})`,
          note: 'As published in section 4.8, perhaps from a misprinted price formula. The bond is made up.',
          values: yiValues(estimates),
        }
      : [],
  ),
];
