// Integrals of e^(−speed·t), and relatives, that keep their digits as the speed tends to zero. Speeds may be negative.

/** ∫₀ᵗ e^(−speed·s) ds. */
export function decayIntegral(speed: number, years: number): number {
  const x = speed * years;
  return Math.abs(x) < 1e-9 ? years * (1 - x / 2) : -Math.expm1(-x) / speed;
}

/** ∫₀ᵗ decayIntegral(s) ds. */
export function decayDoubleIntegral(speed: number, years: number): number {
  const x = speed * years;
  if (Math.abs(x) > 0.1) return (years - decayIntegral(speed, years)) / speed;
  let sum = 0;
  for (let n = 2, term = 0.5; n < 13; n++, term *= -x / n) sum += term;
  return years * years * sum;
}

/** ∫₀ᵗ decayIntegral(s)² ds: the variance of an integrated Ornstein-Uhlenbeck process with unit volatility. */
export function decaySquaredIntegral(speed: number, years: number): number {
  const x = speed * years;
  if (Math.abs(x) > 0.2) {
    return (years - 2 * decayIntegral(speed, years) + decayIntegral(2 * speed, years)) / (speed * speed);
  }
  let sum = 0;
  for (let n = 3, term = 1 / 6, power = 4; n < 18; n++, term *= -x / n, power *= 2) sum += (power - 2) * term;
  return years ** 3 * sum;
}

/** log(1 + z)/z. */
export function logRatio(z: number): number {
  return Math.abs(z) < 1e-9 ? 1 - z / 2 : Math.log1p(z) / z;
}

/** (z − log(1 + z))/z². */
export function logRemainder(z: number): number {
  if (Math.abs(z) > 0.05) return (z - Math.log1p(z)) / (z * z);
  let sum = 0;
  for (let n = 14; n >= 2; n--) sum = 1 / n - z * sum;
  return sum;
}
