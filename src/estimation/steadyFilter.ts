// With Gaussian factors and a linear measurement the filter's covariances do not depend on the data. Over dates that
// have the same gap and the same missing cells they soon stop changing, and from then on only the means need computing.
import { PER_COLUMN, PER_DATE, PER_GAP, MOST_FACTORS, type Trace } from './trace';

/** A relative change this small is the rounding of the update itself. */
const ROUNDING = 1e-14;

/** Whether `date` and the one before are alike, and had the same predicted covariances. */
export function hasSettled({ panel, predicted }: Trace, date: number): boolean {
  if (date === 0 || panel.lastAlike[date - 1] < date) return false;
  for (let at = PER_DATE * date + MOST_FACTORS; at < PER_DATE * (date + 1); at++) {
    if (!(Math.abs(predicted[at] - predicted[at - PER_DATE]) <= ROUNDING * Math.abs(predicted[at]))) return false;
  }
  return true;
}

/** Copies row `first` of a table to every row up to `last`, doubling the stretch each time. */
function repeatRow(table: Float64Array, width: number, first: number, last: number): void {
  const [start, length] = [width * first, width * (last - first + 1)];
  for (let done = width; done < length; done *= 2) {
    table.copyWithin(start + done, start, start + Math.min(done, length - done));
  }
}

/** Filters the rest of the dates that are like `settled`, with its gains. Returns the last of them. */
export function absorbSteadily(trace: Trace, settled: number): number {
  const { panel, coefficients: c, gains, errors, variances, covariances, predicted, filtered } = trace;
  const { columns, cells } = panel;
  const last = panel.lastAlike[settled];
  for (let k = 0; k < gains.length; k++) {
    gains[k] = covariances[gains.length * settled + k] / variances[columns * settled + Math.floor(k / MOST_FACTORS)];
  }
  repeatRow(variances, columns, settled, last);
  repeatRow(covariances, gains.length, settled, last);
  repeatRow(predicted, PER_DATE, settled, last);
  repeatRow(filtered, PER_DATE, settled, last);

  const g = PER_COLUMN * columns + PER_GAP * panel.gapBefore[settled];
  let x0 = filtered[PER_DATE * settled];
  let x1 = filtered[PER_DATE * settled + 1];
  let x2 = filtered[PER_DATE * settled + 2];
  for (let date = settled + 1; date <= last; date++) {
    const at = PER_DATE * date;
    predicted[at] = x0 = c[g] + c[g + 1] * x0;
    predicted[at + 1] = x1 = c[g + 4] + c[g + 5] * x1;
    predicted[at + 2] = x2 = c[g + 8] + c[g + 9] * x2;
    for (let cell = date * columns, end = cell + columns, k = 0, j = 0; cell < end; cell++, k += PER_COLUMN, j += 3) {
      const y = cells[cell];
      if (Number.isNaN(y)) continue;
      const error = y - c[k] - c[k + 3] * x2 - (c[k + 1] * x0 + c[k + 2] * x1);
      x0 += gains[j] * error;
      x1 += gains[j + 1] * error;
      x2 += gains[j + 2] * error;
      errors[cell] = error;
    }
    filtered[at] = x0;
    filtered[at + 1] = x1;
    filtered[at + 2] = x2;
  }
  return last;
}
