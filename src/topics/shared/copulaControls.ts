// The copulas that the correlation and portfolio pages compare, with one name and colour each.
import { claytonCopula, claytonMatching, type Copula } from '../../models/portfolio/copulas';
import { optional, percent, quantity, type NumberParameter, type OptionalParameter } from '../kit/parameters';
import type { Hue } from '../kit/result';

export const DEPENDENCE_LOOKS = {
  independent: { name: 'Independent', colour: 'grey' },
  migration: { name: 'Migration', colour: 'orange' },
  gaussian: { name: 'Gaussian', colour: 'blue' },
  student: { name: 'Student-t', colour: 'green' },
  clayton: { name: 'Clayton', colour: 'pink' },
} as const satisfies Record<string, { name: string; colour: Hue }>;

export const COPULA_OPTIONS = { gaussian: 'Gaussian copula', student: 'Student-t copula', clayton: 'Clayton copula' };

export function copulaControls(correlation: number): {
  correlation: NumberParameter;
  degrees: NumberParameter;
  claytonTheta: OptionalParameter;
} {
  return {
    correlation: percent({
      symbol: 'ρ',
      label: 'Copula correlation',
      help: 'Between any two firms’ asset values',
      initial: correlation,
      slider: [0, 0.9],
      limits: [0, 0.99],
    }),
    degrees: quantity({
      symbol: 'ν',
      label: 'Degrees of freedom',
      help: 'Of the Student-t; fewer mean fatter tails',
      unit: 'number',
      initial: 5,
      slider: [2, 30],
      step: 0.5,
      limits: [2, 200],
      group: 'Copulas',
    }),
    claytonTheta: optional({
      symbol: 'θ',
      label: 'Clayton dependence',
      help: 'If left out, it matches ρ by Kendall’s tau',
      unit: 'number',
      initial: null,
      absent: 'matched',
      limits: [0, 20],
      group: 'Copulas',
    }),
  };
}

export function copulaOf(
  family: Copula['family'],
  { correlation, degrees, claytonTheta }: { correlation: number; degrees: number; claytonTheta: number | null },
): Copula {
  if (family === 'clayton') return claytonCopula(claytonTheta ?? claytonMatching(correlation));
  if (family === 'student') return { family, correlation, degrees };
  return family === 'gaussian' ? { family, correlation } : { family };
}
