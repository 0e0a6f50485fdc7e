// The data sets that topics work on. All are plain JSON: rates and probabilities in decimals, times in years,
// dates as ISO days, and null for a missing cell.

/** Where a data set came from. A simulated one is labelled so wherever it shows. */
export interface Origin {
  label: string;
  simulated?: boolean;
}

export type Compounding = 'continuous' | 'semiannual' | 'annual';

/** How yields are quoted. They are kept as quoted; a topic converts them. */
export interface Quotation {
  basis: 'par' | 'zero';
  compounding: Compounding;
}

/** `yields[date][maturity]`, with dates and maturities ascending. */
export interface YieldPanel extends Quotation {
  kind: 'yield-panel';
  origin: Origin;
  dates: string[];
  maturities: number[];
  yields: (number | null)[][];
  /** The quotation of each maturity, where the columns are not all quoted alike. */
  quotations?: Quotation[];
}

/** One day's yields, maturities ascending. */
export interface Curve extends Quotation {
  kind: 'curve';
  origin: Origin;
  date?: string;
  maturities: number[];
  yields: number[];
}

/** Par spreads, maturities ascending. */
export interface CdsQuotes {
  kind: 'cds-quotes';
  origin: Origin;
  maturities: number[];
  spreads: number[];
}

export interface BondTerms {
  name: string;
  firm: string;
  /** Yearly rate. */
  coupon: number;
  /** Coupons a year. */
  frequency: number;
  maturity: string;
  call: 'none' | 'callable' | 'make-whole';
  /** Per 100 of face value. */
  callPrice?: number;
  firstCall?: string;
  makeWholeSpread?: number;
}

/** `prices[date][bond]` per 100 of face value, dates ascending. */
export interface BondPrices {
  kind: 'bond-prices';
  origin: Origin;
  quoted: 'clean' | 'dirty';
  dates: string[];
  bonds: BondTerms[];
  prices: (number | null)[][];
}

/** Named series on ascending dates. */
interface History {
  origin: Origin;
  dates: string[];
  series: { name: string; values: (number | null)[] }[];
}

export interface SpreadHistory extends History {
  kind: 'spread-history';
}

export interface SharePrices extends History {
  kind: 'share-prices';
}

/** Yields of zero-coupon bonds: `yields[date][column]`, each column a rating and a maturity. */
export interface RatedYields {
  kind: 'rated-yields';
  origin: Origin;
  compounding: Compounding;
  dates: string[];
  columns: { rating: string; maturity: number }[];
  yields: (number | null)[][];
}

/**
 * One-year transition probabilities, or yearly intensities, as published: rows need not sum to one.
 * `rows` has a row for each rating, best first, and a column for each rating and then default.
 */
export interface RatingMatrix {
  kind: 'rating-matrix';
  origin: Origin;
  form: 'transition' | 'generator';
  ratings: string[];
  rows: number[][];
  /** Each rating's share withdrawn, where the source has that column. */
  withdrawn?: number[];
}

export interface Portfolio {
  kind: 'portfolio';
  origin: Origin;
  /** A holding without a recovery takes the topic's. */
  holdings: { name: string; rating: string; exposure: number; recovery: number | null }[];
}

export type DataSet =
  YieldPanel | Curve | CdsQuotes | BondPrices | SpreadHistory | SharePrices | RatedYields | RatingMatrix | Portfolio;

export type DataKind = DataSet['kind'];
export type DataOfKind<K extends DataKind> = Extract<DataSet, { kind: K }>;

/** A topic's data, by the key of the slot that each set fills. */
export type DataSets = Record<string, DataSet>;
