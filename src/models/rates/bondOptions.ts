// call = P(maturity)·Qᵐ(exercise) − K·P(expiry)·Qᵉ(exercise), each chance under the forward measure of its own date.
import { noncentralChiSquareCdf } from '../../numerics/chiSquare';
import { decayIntegral } from '../../numerics/exponentials';
import { normalCdf } from '../../numerics/normal';
import { exponents, logTransform, type Diffusion } from '../processes/factor';

/** European, on a zero-coupon bond that pays 1. */
export interface BondOption {
  side: 'call' | 'put';
  expiry: number;
  maturity: number;
  strike: number;
}

/** Black's (1976) undiscounted call on a lognormal `forward`, whose logarithm has this `variance` at expiry. */
export function blackCall(forward: number, strike: number, variance: number): number {
  if (variance <= 0 || strike <= 0 || forward <= 0) return Math.max(0, forward - strike);
  const deviation = Math.sqrt(variance);
  const upper = Math.log(forward / strike) / deviation + deviation / 2;
  return forward * normalCdf(upper) - strike * normalCdf(upper - deviation);
}

/** In any Gaussian model, given the variance of the bond's log price at expiry (Jamshidian 1989). */
export function gaussianBondOption(option: BondOption, discount: (years: number) => number, variance: number): number {
  const bond = discount(option.maturity);
  const payment = option.strike * discount(option.expiry);
  return option.side === 'call' ? blackCall(bond, payment, variance) : blackCall(payment, bond, variance);
}

/** Cox, Ingersoll and Ross (1985): under each forward measure the rate at expiry is a scaled non-central chi-square. */
export function cirBondOption({ side, expiry, maturity, strike }: BondOption, rate: Diffusion): number {
  const { x0, drift, speed, sigma } = rate;
  const price = (years: number): number => Math.exp(logTransform(rate, years, { integral: 1 }));
  const parity = price(maturity) - strike * price(expiry);
  if (expiry === 0 || expiry === maturity) return Math.max(0, side === 'call' ? parity : -parity);
  const { constant, slope } = exponents(rate, maturity - expiry, { integral: 1 });
  const breakEven = -(constant + Math.log(strike)) / slope;
  const gamma = Math.hypot(speed, Math.SQRT2 * sigma);
  const grown = 2 / (sigma * sigma * decayIntegral(gamma, expiry));
  const phi = grown * Math.exp(-gamma * expiry);
  const exercised = (tilt: number): number => {
    const scale = phi + (speed + gamma) / (sigma * sigma) + tilt;
    return noncentralChiSquareCdf(2 * breakEven * scale, (4 * drift) / (sigma * sigma), (2 * phi * grown * x0) / scale);
  };
  const call = price(maturity) * exercised(slope) - strike * price(expiry) * exercised(0);
  return side === 'call' ? call : call - parity;
}
