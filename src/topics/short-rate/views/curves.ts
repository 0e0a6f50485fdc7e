import { fellerRatio } from '../../../models/processes/cir';
import { zeroRate, type ShortRate } from '../../../models/rates/shortRate';
import { joined, readout, warnIf } from '../../kit/figures';
import { keysOf } from '../../kit/parameters';
import type { PartialResult } from '../../kit/result';
import type { View } from '../../kit/view';
import { fellerWarning } from '../../shared/factorControls';
import { isCorrelated, parameters, pricedRate, type ShortRateValues } from '../parameters';
import { closedForms } from './curves/closedForms';
import { awaitedCorrelated } from './curves/correlated';
import { simulation } from './curves/simulation';

function validity({ factors, shift }: ShortRate): PartialResult {
  const ratios = factors.filter(({ process, sigma }) => process === 'cir' && sigma > 1e-100).map(fellerRatio);
  const least = Math.min(...ratios);
  const whose = factors.length > 1 ? (least >= 1 ? 'each CIR factor ' : 'a factor ') : shift !== 0 ? 'the factor ' : '';
  const note = whose + (least >= 1 ? 'stays off zero' : 'touches zero');
  const nameOf = (i: number): string => (factors.length > 1 ? `Factor ${i + 1}` : 'The rate');
  return {
    readouts: ratios.length > 0 ? [readout('fellerRatio', 'Feller ratio 2κθ/σ²', least, 'number', { note })] : [],
    warnings: [
      ...factors.flatMap((factor, i) => fellerWarning(factor, nameOf(i), 'The prices still hold.', 'paths')),
      ...warnIf(
        factors.some(({ process, speed }) => process === 'cir' && speed <= 0),
        'κ + λ is not positive, so under the risk-neutral measure the factor drifts away instead of reverting.',
        'curves',
      ),
    ],
  };
}

export const curves: View<ShortRateValues> = {
  label: 'Curves and paths',
  question: 'How does one mean-reverting rate shape the whole yield curve?',
  guide:
    'The short rate is the interest on an overnight loan: it wanders at random, but is pulled towards a long-run level. A long yield is roughly its average on the way, so each slider that bends the paths bends the curve too.',
  keywords: ['Feller condition', 'market price of risk', 'multifactor', 'correlated factors', 'mean reversion'],
  controls: keysOf(parameters),
  sweep: { key: 'kappa', of: 'curves' },
  experiments: [
    {
      text: 'With no price of risk and no volatility, the forward curve is the expected short rate. Raise σ and convexity pulls it below; lower λ and the premium lifts it above.',
      values: { lambda: 0, sigma: 0 },
    },
    {
      text: 'Start from a slow, volatile Vasicek rate and note the chance that it turns negative. Switch to CIR: zero is now a floor.',
      values: { x0: 0.01, theta: 0.02, kappa: 0.15, sigma: 0.02, lambda: 0 },
    },
    {
      text: 'Raise σ past 10 % in this CIR model. The Feller condition fails, and the distribution piles up against zero.',
      values: { model: 'cir', x0: 0.02, theta: 0.025, kappa: 0.2, sigma: 0.07, lambda: 0 },
    },
  ],
  formula(values) {
    const { model, factors, shift } = values;
    const x = factors === '1' && shift === 0 ? 'r' : 'x';
    return [
      ...(x === 'x' ? [`r = \\alpha + ${['x', 'x_2', 'x_3'].slice(0, Number(factors)).join(' + ')}`] : []),
      `d${x} = \\kappa(\\theta - ${x})\\,dt + \\sigma${model === 'cir' ? `\\sqrt{${x}}` : ''}\\,dW`,
      ...(isCorrelated(values) ? ['dW\\,dW_2 = \\rho\\,dt'] : []),
    ];
  },
  compute(values) {
    const priced = pricedRate(values);
    return joined(
      { readouts: [readout('shortRate', 'Short rate', zeroRate(priced, 0), 'percent', { note: 'today' })] },
      isCorrelated(values) ? awaitedCorrelated(values) : closedForms(values),
      validity(priced),
    );
  },
  job: simulation,
};
