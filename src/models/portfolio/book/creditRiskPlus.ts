// CreditRisk+ (Credit Suisse First Boston 1997). A name's defaults are Poisson, with mean p times its sector's factor,
// a gamma variable of mean 1 and variance v. Sectors are independent. With λ_kj the rate of losses of j cells in sector
// k and μ_k their sum, the law g, and the law h_k that it has when sector k's gamma gains one in shape, satisfy
//   n g(n) = Σ_k Σ_j j λ_kj h_k(n − j),     (1 + v μ_k) h_k(n) = g(n) + v Σ_j λ_kj h_k(n − j)
// No term is negative, so no digits are lost. And E[Dᵢ f(L)] = pᵢ Σ_n h_k(n) f(n + lossᵢ) gives the contributions.
import { sum } from '../../../numerics/arrays';
import { InputError } from '../../../numerics/errors';
import { gammaTail } from '../../../numerics/incompleteGamma';
import { findRoot } from '../../../numerics/roots';
import { inCells, quantileOn, solved, solvedFrom, type Grid } from './grid';
import { bySector, largest, sectorCount, type Assessment, type Names } from './names';
import type { BadYear } from './sectorModel';

export interface CreditRiskPlus {
  /** Of each sector's factor. */
  variances: readonly number[];
  /**
   * The conventions of the 1997 manual's example: losses rounded up to hundredths of the largest, with rates lowered to
   * keep each expected loss, and percentiles interpolated between cells.
   */
  manual?: boolean;
}

const CELLS = 4000;
const MANUAL_BANDS = 100;
const MOST_MANUAL_CELLS = 100_000;
/** The recursion starts from one, not from g(0), which may underflow. It is scaled down on reaching this. */
const RESCALE_AT = 1e150;

interface Sector {
  variance: number;
  /** μ, of all losses of a cell or more. */
  rate: number;
  /** The sizes on the grid, ascending, and the rate of each. */
  sizes: Int32Array;
  rates: Float64Array;
  /** h. */
  biased: Float64Array;
}

function sectorsOn(names: Names, variances: readonly number[], grid: Grid): Sector[] {
  return bySector(names).map((members, k) => {
    const rates = new Float64Array(grid.cells + 2);
    for (const name of members) {
      const size = Math.min(grid.cells, inCells(names.losses[name], grid));
      rates[Math.floor(size)] += names.chances[name] * (1 - (size % 1));
      rates[Math.floor(size) + 1] += names.chances[name] * (size % 1);
    }
    const sizes: number[] = [];
    for (let size = 1; size < grid.cells; size++) if (rates[size] > 0) sizes.push(size);
    return {
      variance: variances[k],
      rate: sum(rates.subarray(1)),
      sizes: Int32Array.from(sizes),
      rates: Float64Array.from(sizes, (size) => rates[size]),
      biased: new Float64Array(grid.cells),
    };
  });
}

/** Returns g, and fills in each sector's h. */
function recurse(sectors: Sector[], cells: number): Float64Array {
  const law = new Float64Array(cells);
  const scaleAll = (factor: number): void => {
    for (const values of [law, ...sectors.map(({ biased }) => biased)]) {
      for (let n = 0; n < cells; n++) values[n] *= factor;
    }
  };
  let logScale = -sum(
    sectors.map(({ variance, rate }) => (variance > 0 ? Math.log1p(variance * rate) / variance : rate)),
  );
  for (let n = 0; n < cells; n++) {
    let weighted = 0;
    for (const { sizes, rates, biased, variance } of sectors) {
      let plain = 0;
      for (let j = 0; j < sizes.length && sizes[j] <= n; j++) {
        const term = rates[j] * biased[n - sizes[j]];
        plain += term;
        weighted += sizes[j] * term;
      }
      biased[n] = variance * plain;
    }
    law[n] = n === 0 ? 1 : weighted / n;
    for (const { biased, variance, rate } of sectors) biased[n] = (law[n] + biased[n]) / (1 + variance * rate);
    if (law[n] < RESCALE_AT) continue;
    scaleAll(1 / RESCALE_AT);
    logScale += Math.log(RESCALE_AT);
  }
  scaleAll(Math.exp(logScale));
  return law;
}

export function creditRiskPlusLaw(names: Names, variances: readonly number[], grid: Grid): Float64Array {
  return recurse(sectorsOn(names, variances, grid), grid.cells);
}

function manualUnit({ losses }: Names): number {
  const unit = largest(losses) / MANUAL_BANDS;
  return unit > MANUAL_BANDS ? Math.ceil(unit) : unit;
}

/** The names as the model takes them. */
function banded(names: Names, { manual }: CreditRiskPlus): Names {
  if (!manual) return names;
  const unit = manualUnit(names);
  const losses = names.losses.map((loss) => unit * Math.max(1, Math.ceil(loss / unit - 1e-9)));
  return { ...names, losses, chances: names.chances.map((chance, i) => (chance * names.losses[i]) / losses[i]) };
}

/** The standard deviation of the loss: √(Σ p loss² + Σ_k v_k (sector k's expected loss)²). */
export function creditRiskPlusDeviation(given: Names, model: CreditRiskPlus): number {
  const { losses, chances, sectors } = banded(given, model);
  const means = new Float64Array(sectorCount(given));
  losses.forEach((loss, i) => (means[sectors[i]] += loss * chances[i]));
  const own = sum(losses.map((loss, i) => chances[i] * loss * loss));
  return Math.sqrt(own + sum(means.map((mean, k) => model.variances[k] * mean * mean)));
}

/** Every name must have a loss and a rate above zero. `keptUnit` is as for `solved`. */
export function assessCreditRiskPlus(
  given: Names,
  model: CreditRiskPlus,
  confidence: number,
  keptUnit?: number,
): Assessment {
  const names = banded(given, model);
  let sectors: Sector[] = [];
  const lawOn = (grid: Grid): Float64Array => recurse((sectors = sectorsOn(names, model.variances, grid)), grid.cells);
  let solution = solved(names, lawOn, confidence, CELLS, keptUnit);
  if (model.manual) {
    const unit = manualUnit(given);
    const cells = Math.ceil((solution.grid.cells * solution.grid.unit) / unit);
    if (cells > MOST_MANUAL_CELLS)
      throw new InputError('This book is too large for the manual’s bands. Choose the fine grid.');
    solution = solvedFrom({ unit, cells, whole: true }, lawOn, confidence);
  }
  const { grid, chances, cut } = solution;
  // From each sector's h, the chance that a further loss of so many cells leaves the whole in the body.
  const inBody = sectors.map(({ biased }) => {
    let below = 0;
    return biased
      .slice(0, cut.cell + 1)
      .map((chance) => (below += chance) - (1 - cut.inBody) * chance)
      .reverse();
  });
  const contributions = names.losses.map((loss, i) => {
    const [size, body] = [inCells(loss, grid), inBody[names.sectors[i]]];
    const stays = (1 - (size % 1)) * (body[Math.floor(size)] ?? 0) + (size % 1) * (body[Math.floor(size) + 1] ?? 0);
    return (loss * names.chances[i] * Math.max(0, 1 - stays)) / (1 - confidence);
  });
  const shortfall = sum(contributions);
  const interpolated = Math.max(0, cut.cell - 1 + cut.inBody) * grid.unit;
  return {
    method: grid.whole ? 'whole' : 'grid',
    law: { least: 0, unit: grid.unit, chances },
    valueAtRisk: model.manual ? interpolated : quantileOn(grid, cut, shortfall),
    shortfall,
    contributions,
  };
}

/** The level that a gamma factor of mean one passes once in so many years. */
function factorOnceIn(years: number, variance: number): number {
  if (variance === 0) return 1;
  const gap = (level: number): number => gammaTail(1 / variance, level / variance) - 1 / years;
  return findRoot(gap, 0, 1 + 40 * (variance + Math.sqrt(variance)), 1e-12) ?? 0;
}

/** The book and the model once the factor of one sector, or of every sector, is known to be that of a bad year. */
export function inBadYear(names: Names, model: CreditRiskPlus, { years, sector }: BadYear): [Names, CreditRiskPlus] {
  const known = (k: number): boolean => sector === undefined || sector === k;
  const levels = model.variances.map((variance, k) => (known(k) ? factorOnceIn(years, variance) : 1));
  return [
    { ...names, chances: names.chances.map((chance, i) => chance * levels[names.sectors[i]]) },
    { ...model, variances: model.variances.map((variance, k) => (known(k) ? 0 : variance)) },
  ];
}
