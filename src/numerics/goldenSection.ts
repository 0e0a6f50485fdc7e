const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

export interface Lowest {
  at: number;
  value: number;
}

/** Narrows the interval around `best`, which lies in it and may be either end. */
function narrow(f: (x: number) => number, from: number, best: Lowest, to: number, rounds: number): Lowest {
  for (let round = 0; round < rounds && to > from; round++) {
    const above = to - best.at > best.at - from;
    const at = best.at + GOLDEN_SHARE * ((above ? to : from) - best.at);
    const value = f(at);
    if (value < best.value) {
      if (above) from = best.at;
      else to = best.at;
      best = { at, value };
    } else if (above) to = at;
    else from = at;
  }
  return best;
}

/** The least of `f` over the span of an ascending grid: each dip on the grid is narrowed by golden sections. */
export function minimiseOverGrid(f: (x: number) => number, grid: readonly number[], rounds = 30): Lowest {
  const values = grid.map((x) => f(x));
  let lowest = { at: grid[0], value: values[0] };
  values.forEach((value, i) => {
    if (value >= (values[i - 1] ?? Infinity) || value > (values[i + 1] ?? Infinity)) return;
    const dip = narrow(f, grid[i - 1] ?? grid[i], { at: grid[i], value }, grid[i + 1] ?? grid[i], rounds);
    if (dip.value < lowest.value) lowest = dip;
  });
  return lowest;
}
