// The five models, on one firm.
import type { Diffusion } from '../../models/processes/factor';
import { blackCoxCushion, blackCoxDefault, stationaryCushion } from '../../models/structural/firstPassage';
import { jumpDefault } from '../../models/structural/jumps';
import { mertonDefault } from '../../models/structural/merton';
import { passageProbability } from '../../models/structural/stationaryLeverage';
import { InputError } from '../../numerics/errors';
import type { Hue } from '../kit/result';
import type { PassageValues } from './parameters';

export const MODELS = ['merton', 'constant', 'exponential', 'jump', 'stationary'] as const;
export type Model = (typeof MODELS)[number];

export const LOOKS: Record<Model, { name: string; colour: Hue }> = {
  merton: { name: 'Merton', colour: 'ink' },
  constant: { name: 'Flat barrier', colour: 'blue' },
  exponential: { name: 'Growing barrier', colour: 'sky' },
  jump: { name: 'Jumps', colour: 'orange' },
  stationary: { name: 'Stationary leverage', colour: 'green' },
};

export function barrierToday({ barrier, debt, assets }: PassageValues): number {
  if (barrier * debt < assets) return barrier * debt;
  throw new InputError(
    'The barrier is at or above the assets, so the firm has already defaulted. Lower the debt or the barrier.',
  );
}

export function growthOf(model: Model, { barrierGrowth }: PassageValues): number {
  return model === 'exponential' ? barrierGrowth : 0;
}

/** Risk-neutral. */
export function cushionOf(model: PassageValues['model'], values: PassageValues): Diffusion {
  const { assets, sigma, rate, payout, kappa, targetLeverage } = values;
  const firm = { assets, sigma, barrier: barrierToday(values), drift: rate - payout };
  return model === 'stationary'
    ? stationaryCushion(firm, kappa, targetLeverage)
    : blackCoxCushion(firm, growthOf(model, values));
}

/** Risk-neutral, for debt that matures in `years`. */
export function defaultBy(model: Model, values: PassageValues, years: number): number {
  if (model === 'merton') return mertonDefault(values, years);
  if (model === 'jump') return jumpDefault(values, values, years);
  const cushion = cushionOf(model, values);
  if (model === 'stationary') return passageProbability(cushion, years);
  const debtOverBarrier = -Math.log(values.barrier) - growthOf(model, values) * years;
  return blackCoxDefault(cushion, years, values.atMaturity ? debtOverBarrier : 0);
}
