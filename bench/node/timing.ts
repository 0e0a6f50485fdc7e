/** Seconds a call: the quickest of several batches, since other work only ever adds time. The peers are timed the same way. */
export async function secondsPer(work, calls = 1, batches = 7) {
  const times = [];
  for (let batch = 0; batch < batches; batch++) {
    const start = performance.now();
    for (let call = 1; call < calls; call++) work();
    await work();
    times.push((performance.now() - start) / 1000 / calls);
  }
  return Math.min(...times);
}

export function duration(seconds) {
  const [scale, unit] =
    seconds < 1e-6 ? [1e9, 'ns'] : seconds < 1e-3 ? [1e6, 'µs'] : seconds < 1 ? [1e3, 'ms'] : [1, 's'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}
