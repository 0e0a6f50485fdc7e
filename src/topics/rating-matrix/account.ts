// What was done to the matrix, step by step and in words.
import type { RatingMatrix } from '../../data/types';
import { negativeEntries } from '../../models/migration/generator';
import { sum } from '../../numerics/arrays';
import { wasUnbalanced, type Embedded } from '../shared/ratings/ratingMatrix';
import type { Warning } from '../kit/result';
import { formatValue } from '../kit/units';
import type { MatrixValues } from './parameters';

const COMPLETIONS = {
  rescale: 'Each row is scaled to sum to one.',
  stay: 'What a row lacks is counted as staying in its rating.',
  downgrade: 'What a row lacks is shared among its downgrades and default.',
};

const REPAIRS = {
  diagonal: 'Diagonal adjustment sets them to zero and resets the diagonal.',
  weighted: 'Weighted adjustment sets them to zero and charges the whole row, in proportion to size.',
  projection: 'Projection takes the nearest valid row.',
};

function completion({ rows, withdrawn }: RatingMatrix, { withdrawals }: MatrixValues): string[] {
  const totals = rows.map(sum);
  if (totals.every((total) => Math.abs(total - 1) < 1e-9)) return ['The rows already sum to one.'];
  const [least, most] = [Math.min(...totals), Math.max(...totals)].map((total) => formatValue(total, 'percent'));
  return [
    `The rows sum to ${least === most ? least : `between ${least} and ${most}`}${withdrawn ? ' without the withdrawn column' : ''}.`,
    COMPLETIONS[withdrawals],
    ...(withdrawals !== 'rescale' && Math.max(...totals) > 1 + 1e-9 ? ['A row above one is scaled down.'] : []),
  ];
}

export function account(matrix: RatingMatrix, { raw, obstacle }: Embedded, values: MatrixValues): Warning {
  const given = matrix.form === 'generator';
  const negatives = negativeEntries(raw).length;
  const entries = `${negatives === 0 ? 'no' : negatives} negative ${negatives === 1 ? 'entry' : 'entries'} off the diagonal`;
  const sentences = [
    ...(given ? ['This is already a generator, so no logarithm is taken.'] : completion(matrix, values)),
    ...(wasUnbalanced(matrix) ? ['Its diagonal is reset so that rows sum to zero.'] : []),
    'Default is never left.',
    ...(obstacle ? [] : [`${given ? 'It' : 'The logarithm'} has ${entries}.`]),
    ...(negatives > 0 ? [REPAIRS[values.method]] : []),
    ...(negatives > 0 && given ? ['Errors are measured from one year of the generator as given.'] : []),
  ];
  return { text: sentences.join(' '), mild: true };
}
