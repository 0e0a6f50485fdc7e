// Default comes when the assets first touch a barrier H. The cushion x = ln(V/H) follows dx = (a − κx)dt + σ dW:
//   barrier H₀e^(gt) (Black and Cox 1976):                                κ = 0,  a = m − g
//   d ln H = κ(ln(ℓV) − ln H)dt (Collin-Dufresne and Goldstein 2001):     a = m − κ ln ℓ
// where m is the drift of ln V and ℓ the leverage H/V that the firm aims at.
import { normalCdf } from '../../numerics/normal';
import { logNormalCdf, standardised } from '../../numerics/normalTail';
import type { Diffusion } from '../processes/factor';

export interface BarrierFirm {
  assets: number;
  /** Today's level. */
  barrier: number;
  sigma: number;
  /** Expected growth of the assets, after payouts. */
  drift: number;
}

function cushion({ assets, barrier, sigma, drift }: BarrierFirm, speed: number, pull: number): Diffusion {
  return {
    process: 'vasicek',
    x0: Math.log(assets / barrier),
    drift: drift - 0.5 * sigma * sigma + pull,
    speed,
    sigma,
  };
}

export function blackCoxCushion(firm: BarrierFirm, barrierGrowth: number): Diffusion {
  return cushion(firm, 0, -barrierGrowth);
}

export function stationaryCushion(firm: BarrierFirm, kappa: number, targetLeverage: number): Diffusion {
  return cushion(firm, kappa, -kappa * Math.log(targetLeverage));
}

/** The chance that a cushion without mean reversion touches zero within `years`, or ends below `floor`. */
export function blackCoxDefault({ x0, drift, sigma }: Diffusion, years: number, floor = 0): number {
  if (x0 <= 0) return 1;
  const deviation = sigma * Math.sqrt(years);
  const level = Math.max(0, floor);
  const endsBelow = normalCdf(standardised(level - x0 - drift * years, deviation));
  if (deviation === 0) return endsBelow;
  // The reflected paths' weight overflows as σ vanishes, just as their tail underflows.
  const logReflected = (-2 * drift * x0) / (sigma * sigma) + logNormalCdf((drift * years - x0 - level) / deviation);
  return Math.min(1, endsBelow + Math.exp(logReflected));
}
