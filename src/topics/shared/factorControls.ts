import type { DiffusionParameters } from '../../models/processes/factor';
import { percent, quantity, type NumberParameter } from '../kit/parameters';

type Name = keyof DiffusionParameters;

interface Spec {
  /** Follows each symbol, as the ₂ of κ₂. */
  mark: string;
  initial: Record<Name, number>;
  /** What today's value is called. */
  start: Pick<NumberParameter, 'symbol' | 'label' | 'help'>;
  /** The ranges of today's value and the long-run level. */
  level: Pick<NumberParameter, 'slider' | 'limits' | 'step'>;
  mostVolatile: number;
  largestLambda: number;
  place: Pick<NumberParameter, 'group' | 'when'>;
}

/** The five controls of a Vasicek or CIR factor. */
export function diffusionControls(spec: Spec): Record<Name, NumberParameter> {
  const { mark, initial, start, level, mostVolatile, largestLambda, place } = spec;
  return {
    x0: percent({ ...start, initial: initial.x0, ...level, ...place }),
    kappa: quantity({
      symbol: `κ${mark}`,
      label: 'Mean reversion',
      help: 'How fast it is pulled to its long-run level',
      unit: 'perYear',
      initial: initial.kappa,
      slider: [0, 2],
      limits: [0, 50],
      ...place,
    }),
    theta: percent({
      symbol: `θ${mark}`,
      label: 'Long-run level',
      help: 'Where it settles in the real world',
      initial: initial.theta,
      ...level,
      ...place,
    }),
    sigma: percent({
      symbol: `σ${mark}`,
      label: 'Volatility',
      help: 'Size of the shocks; CIR scales it by √x',
      initial: initial.sigma,
      slider: [0, mostVolatile],
      limits: [0, 3],
      ...place,
    }),
    lambda: quantity({
      symbol: `λ${mark}`,
      label: 'Market price of risk',
      help: 'Below zero, bondholders earn a premium',
      unit: 'number',
      initial: initial.lambda,
      slider: [-0.6, 0.6],
      limits: [-largestLambda, largestLambda],
      ...place,
    }),
  };
}
