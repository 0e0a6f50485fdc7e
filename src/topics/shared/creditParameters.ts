// Parameters that the pages on one firm's credit share.
import { percent, type NumberParameter } from '../kit/parameters';

type Place = Pick<NumberParameter, 'group' | 'when'>;

export function risklessRate(initial: number, place: Place): NumberParameter {
  return percent({
    symbol: 'r',
    label: 'Riskless rate',
    help: 'Flat and continuously compounded',
    initial,
    slider: [-0.01, 0.12],
    limits: [-0.2, 1],
    step: 0.0005,
    ...place,
  });
}

export function recoveryRate(help: string, most: number, place: Place = {}): NumberParameter {
  return percent({
    symbol: 'R',
    label: 'Recovery',
    help,
    initial: 0.4,
    slider: [0, 0.9],
    limits: [0, most],
    step: 0.01,
    ...place,
  });
}
