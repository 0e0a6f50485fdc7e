// P(loss = j cells) = Σ weight · (the convolution, over bundles of like names, of their binomial losses in that scenario).
import type { Lattice } from './lattice';
import type { Scenario } from './scenarios';

/** A term that adds less than this to any cell of the result is dropped. */
const NEGLIGIBLE = 1e-17;

/** Probabilities that are zero outside `from` to `to`, whatever the buffer holds there. */
class Window {
  readonly values: Float64Array;
  from = 0;
  to = 0;

  constructor(length: number) {
    this.values = new Float64Array(length + 2);
  }

  clear(from: number, to: number): void {
    this.from = from;
    this.to = to;
    for (let j = from; j <= to; j++) this.values[j] = 0;
  }

  trim(least: number): void {
    while (this.from < this.to && this.values[this.from] < least) this.from++;
    while (this.to > this.from && this.values[this.to] < least) this.to--;
  }
}

/** The binomial law, from its mode outward, so that nothing underflows. */
function binomial(out: Window, count: number, chance: number, least: number): void {
  const { values } = out;
  const odds = chance / (1 - chance);
  const mode = Math.min(count, Math.floor((count + 1) * chance));
  let [from, to, total] = [mode, mode, (values[mode] = 1)];
  for (; to < count && values[to] > least; to++)
    total += values[to + 1] = (values[to] * odds * (count - to)) / (to + 1);
  for (; from > 0 && values[from] > least; from--) {
    total += values[from - 1] = (values[from] * from) / (odds * (count - from + 1));
  }
  for (let k = from; k <= to; k++) values[k] /= total;
  out.from = from;
  out.to = to;
}

/** Counts as losses, each shared between the two cells around it. */
function spread(out: Window, counts: Window, cellsEach: number): void {
  out.clear(Math.floor(counts.from * cellsEach), Math.floor(counts.to * cellsEach) + 1);
  for (let k = counts.from; k <= counts.to; k++) {
    const cell = Math.floor(k * cellsEach);
    const upper = (k * cellsEach - cell) * counts.values[k];
    out.values[cell] += counts.values[k] - upper;
    out.values[cell + 1] += upper;
  }
}

function convolve(out: Window, first: Window, second: Window): void {
  out.clear(first.from + second.from, first.to + second.to);
  const [target, source, { from, to }] = [out.values, first.values, first];
  for (let shift = second.from; shift <= second.to; shift++) {
    const weight = second.values[shift];
    if (weight !== 0) for (let j = from; j <= to; j++) target[j + shift] += weight * source[j];
  }
}

/** The chance of each cell of the lattice. */
export function lossDistribution({ unit, cells, bundles, exact }: Lattice, scenarios: Scenario[]): Float64Array {
  const total = new Float64Array(cells);
  const counts = new Window(Math.max(0, ...bundles.map(({ count }) => count)));
  const kernel = new Window(cells);
  let [current, next] = [new Window(cells + bundles.length), new Window(cells + bundles.length)];
  for (const { weight, chances } of scenarios) {
    const least = Math.min(1e-6, NEGLIGIBLE / weight);
    current.clear(0, 0);
    current.values[0] = 1;
    for (const { group, count, loss } of bundles) {
      binomial(counts, count, chances[group], least);
      spread(kernel, counts, exact ? Math.round(loss / unit) : loss / unit);
      kernel.trim(least);
      convolve(next, current, kernel);
      next.trim(least);
      [current, next] = [next, current];
    }
    for (let j = current.from; j <= current.to; j++) total[Math.min(j, cells - 1)] += weight * current.values[j];
  }
  return total;
}
