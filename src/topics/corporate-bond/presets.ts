import { YI_FIRMS, YI_LOSS, YI_RATE, YI_STUDY_FIRM, type FirmEstimates } from '../../models/bonds/publishedFirms';
import type { Preset } from '../kit/topic';
import { tidy } from '../kit/units';
import { CRUZ_FIRMS } from '../shared/bonds/cruzFirms';
import type { CorporateValues } from './parameters';

function yiValues(estimates: FirmEstimates): Partial<CorporateValues> {
  return { ...estimates, s0: Math.max(0, estimates.theta), x1: YI_RATE.theta, recovery: tidy(1 - YI_LOSS) };
}

const CRUZ_NOTE =
  'Cruz (2014) models the spread itself, so recovery is zero here. Today’s values make the shortest spread the mean one reported there. Both loadings on the rate are negative, so the spread can fall below zero.';

export const presets: Preset<CorporateValues & { view: 'recovery' | 'pair' }>[] = [
  {
    id: 'duffee',
    label: 'Two rate factors (Duffee)',
    note: 'Made-up parameters, with both loadings negative as Duffee found.',
    values: { model: 'duffee', alpha: 0.002, s0: 0.012, theta: 0.015, beta: -0.15, beta2: -0.1 },
  },
  {
    id: 'miu',
    label: 'Gaussian, fitted to the curve (Miu)',
    note: 'Made-up parameters. The rate is fitted to today’s curve, and the hazard is free to go negative.',
    values: { model: 'miu', fitCurve: true },
  },
  {
    id: 'par-spreads',
    label: 'Face value against market value',
    note: 'The comparison of Figure 2.1 in Cruz (2014), with made-up parameters. Up to ten years the par spreads are within 5 bp.',
    values: { view: 'recovery', beta: 0, recovery: 0.5, coupon: 0.07, maturity: 10 },
  },
  {
    id: 'joint-survival',
    label: 'Two firms and one rate',
    note: 'The model of section 3.1.3 in Yi (2005), with made-up parameters. The firms’ own shocks tie them more than the rate does.',
    values: { view: 'pair', model: 'miu', fitCurve: true, alpha: 0.02, beta: -0.3, otherBeta: -0.3, rho: 0.5 },
  },
  {
    id: 'cruz-bank-of-america',
    label: 'Cruz (2014): Bank of America',
    note: `Table 4.6. ${CRUZ_NOTE}`,
    values: { ...CRUZ_FIRMS.bankOfAmerica, coupon: 0.0605, maturity: 23.25 },
  },
  {
    id: 'cruz-disney',
    label: 'Cruz (2014): Walt Disney',
    note: `Table 4.7. ${CRUZ_NOTE}`,
    values: { ...CRUZ_FIRMS.disney, coupon: 0.062, maturity: 4.45 },
  },
  {
    id: 'yi-study',
    label: 'Yi (2005): simulation study',
    note: 'The firm of Table 4.6 and the first bond of Figure 4.36, each factor at its long-run level.',
    values: { ...yiValues(YI_STUDY_FIRM), coupon: 0.0913, maturity: 16.083 },
  },
  ...YI_FIRMS.flatMap(({ name, rating, estimates }) =>
    estimates
      ? {
          id: `yi-${name.toLowerCase().replaceAll(' ', '-')}`,
          label: `Yi (2005): ${name} (${rating})`,
          note: 'As published in section 4.8, perhaps from a misprinted price formula. The bond is made up.',
          values: yiValues(estimates),
        }
      : [],
  ),
];
