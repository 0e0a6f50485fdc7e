// From yields by rating to spreads over the fitted riskless curve, on the dates that the two data sets share.
import type { RatedYields, YieldPanel } from '../../data/types';
import type { RatedColumn } from '../../estimation/migration/ratedSpreads';
import { yieldStateSpace } from '../../estimation/rates/yieldModel';
import { makePanel, type Panel } from '../../estimation/stateSpace';
import { toContinuous } from '../../models/rates/compounding';
import type { ShortRateModel } from '../../models/rates/shortRate';
import { indices } from '../../numerics/arrays';
import { InputError } from '../../numerics/errors';
import { inWords } from '../shared/calibration/estimates';
import { chooseDates, observationTimes, type DateChoice } from '../shared/calibration/observationDates';
import { gapRemark, matcher, treasuryOn, withoutEmptyDates } from '../shared/calibration/pairedDates';
import type { RateStage } from '../shared/calibration/rateStage';
import { nearestRating } from '../shared/ratings/ratingScale';
import { checkYield } from '../shared/calibration/zeroYields';

export interface Spreads {
  dates: string[];
  /** `name` is the rating as the data spell it. */
  columns: (RatedColumn & { name: string })[];
  panel: Panel;
  remarks: string[];
}

/** The model's zero yield at a column's maturity, from `paths[factor][date]`. */
export function risklessYields(
  model: ShortRateModel,
  paths: number[][],
  columns: readonly { maturity: number }[],
): (date: number, column: number) => number {
  const maturities = columns.map(({ maturity }) => maturity);
  const { intercepts, loadings } = yieldStateSpace(model, maturities, []).measurement;
  return (date, column) =>
    paths.reduce((total, path, i) => total + loadings[i][column] * path[date], intercepts[column]);
}

/** The Treasury yields to fit, thinned so as to keep the days on which the yields by rating will be used. */
export function treasuryFor({
  rated,
  treasury,
  choice,
}: {
  rated: RatedYields;
  treasury: YieldPanel;
  choice: DateChoice;
}): YieldPanel {
  const { rows } = chooseDates(rated.dates, (row) => rated.yields[row].filter((cell) => cell !== null).length, choice);
  return treasuryOn(
    rows.map((row) => rated.dates[row]),
    withoutEmptyDates(treasury),
  );
}

export function prepareSpreads(input: {
  rated: RatedYields;
  ratings: string[];
  rates: RateStage;
  choice: DateChoice;
}): Spreads {
  const { rated, ratings, rates, choice } = input;
  const placed = rated.columns.map(({ rating }) => nearestRating(ratings, rating));
  const strange = [
    ...new Set(rated.columns.filter((_, c) => placed[c] === undefined).map(({ rating }) => `“${rating}”`)),
  ];
  const usable = indices(placed.length).filter((c) => placed[c] !== undefined && rated.columns[c].maturity > 0);
  if (usable.length === 0) {
    throw new InputError(`No column of the yields has a maturity and a rating of the matrix (${inWords(ratings)}).`);
  }
  const rateRows = rated.dates.map(matcher(rates.yields.dates));
  const observed = (row: number): number => usable.filter((c) => rated.yields[row][c] !== null).length;
  const wanted = chooseDates(rated.dates, observed, { ...choice, sampling: 'all' }).rows;
  const unmatched = wanted.filter((row) => rateRows[row] === undefined).length;
  if (unmatched === wanted.length) {
    const span = (dates: readonly string[]): string => `${dates[0]} to ${dates[dates.length - 1]}`;
    throw new InputError(
      `The Treasury yields (${span(rates.yields.dates)}) share no month with the yields by rating (${span(rated.dates)}). Load both for the same period.`,
    );
  }
  const { rows, remark } = chooseDates(rated.dates, (row) => (rateRows[row] === undefined ? 0 : observed(row)), choice);
  const used = usable.filter((c) => rows.some((row) => rated.yields[row][c] !== null));
  const columns = used.map((c) => ({
    name: rated.columns[c].rating,
    rating: placed[c] ?? 0,
    maturity: rated.columns[c].maturity,
  }));
  const riskless = risklessYields(
    rates.model,
    rates.states.filtered.map(({ mean }) => mean),
    columns,
  );
  const spreads = rows.map((row) =>
    used.map((c, column) => {
      const quote = rated.yields[row][c];
      if (quote === null) return null;
      checkYield(quote, columns[column].maturity);
      return toContinuous(quote, rated.compounding) - riskless(rateRows[row] ?? 0, column);
    }),
  );
  const dates = rows.map((row) => rated.dates[row]);
  const renamed = new Set(
    columns
      .filter(({ name, rating }) => name !== ratings[rating])
      .map(({ name, rating }) => `${name} as ${ratings[rating]}`),
  );
  const remarks = [
    remark,
    gapRemark('Yields by rating', dates, rates.yields.dates),
    unmatched > 0 ? `${unmatched} dates have no Treasury yields in their month, and are left out.` : undefined,
    strange.length > 0 ? `The matrix has no rating ${inWords(strange)}, so those yields are left out.` : undefined,
    renamed.size > 0 ? `Ratings are read on the matrix’s scale: ${inWords([...renamed])}.` : undefined,
  ];
  return {
    dates,
    columns,
    panel: makePanel(observationTimes(dates), spreads),
    remarks: remarks.filter((text) => text !== undefined),
  };
}
