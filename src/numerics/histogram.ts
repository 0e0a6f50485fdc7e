/** Equal bins. Counts have two more cells: the first for values below `from`, the last for values past the end. */
export interface Bins {
  from: number;
  width: number;
  count: number;
}

export function binIndex({ from, width, count }: Bins, value: number): number {
  return Math.max(0, Math.min(count + 1, Math.floor((value - from) / width) + 1));
}

/** The value below which `share` of the counts lie, taking each bin as evenly filled. */
export function binnedQuantile(bins: Bins, counts: ArrayLike<number>, total: number, share: number): number {
  let remaining = share * total - counts[0];
  if (remaining <= 0) return bins.from;
  for (let bin = 1; bin <= bins.count; bin++) {
    if (remaining <= counts[bin]) return bins.from + bins.width * (bin - 1 + remaining / counts[bin]);
    remaining -= counts[bin];
  }
  return bins.from + bins.width * bins.count;
}
