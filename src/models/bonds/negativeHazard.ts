// P(h < 0) for h = constant + Σ weight·X. For CIR factors h = A − B, with A and B independent sums of scaled
// non-central chi-squares, and the chance is ∫ P(A < b) dP(B ≤ b).
import { sum } from '../../numerics/arrays';
import { cirLaw } from '../processes/cir';
import { sumCdf } from '../processes/distribution';
import { moments, type Diffusion } from '../processes/factor';
import { meanHazard, type Hazard } from './issuer';

/** A cell is halved until the rises of the two distribution functions across it multiply to less than this. */
const CELL_DOUBT = 2e-6;
const MOST_HALVINGS = 200;

/** weight·X is a factor of the same kind. For CIR the weight must be positive. */
function scaled(factor: Diffusion, weight: number): Diffusion {
  const sigma = factor.sigma * (factor.process === 'cir' ? Math.sqrt(weight) : Math.abs(weight));
  return { ...factor, x0: weight * factor.x0, drift: weight * factor.drift, sigma };
}

export function negativeHazardChance(hazard: Hazard, years: number): number {
  const { constant, parts } = hazard;
  const mean = meanHazard(hazard, years);
  const variance = sum(parts.map(({ factor, weight }) => weight * weight * moments(factor, years).variance));
  if (!Number.isFinite(mean + variance)) return NaN;
  if (variance === 0) return Number(mean < 0);
  const falls = ({ factor, weight }: Hazard['parts'][number]): boolean => factor.process === 'cir' && weight < 0;
  const rising = parts.filter((part) => part.weight !== 0 && !falls(part));
  const falling = parts.filter(falls).map(({ factor, weight }) => scaled(factor, -weight));
  if (falling.length === 0 && constant >= 0 && parts[0].factor.process === 'cir') return 0;
  const cdfA = sumCdf(
    rising.map(({ factor, weight }) => scaled(factor, weight)),
    constant,
    years,
  );
  if (falling.length === 0) return cdfA(0);
  const cdfB = sumCdf(falling, 0, years);
  const reaches = falling.map((factor) => {
    const law = moments(factor, years);
    return 1.001 * law.mean + 10 * Math.sqrt(law.variance) + 40 * cirLaw(factor, years).scale;
  });
  interface Point {
    at: number;
    a: number;
    b: number;
  }
  const point = (at: number): Point => ({ at, a: cdfA(at), b: cdfB(at) });
  const between = (left: Point, right: Point, depth: number): number => {
    const mass = right.b - left.b;
    if (depth === MOST_HALVINGS) return left.a * mass;
    // The first few halvings are always made, so that a small chance keeps its digits.
    if (depth > 6 && !((right.a - left.a) * mass > CELL_DOUBT)) return ((left.a + right.a) / 2) * mass;
    const middle = point((left.at + right.at) / 2);
    return between(left, middle, depth + 1) + between(middle, right, depth + 1);
  };
  return between(point(0), { ...point(sum(reaches)), b: 1 }, 0);
}
