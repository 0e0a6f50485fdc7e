// Main-thread time a frame while the first slider sweeps half its track, beside a page that gives every input to
// Plotly.react. The display caps the rate of frames, so a ratio of rates would say little.
import { build, preview } from 'vite';
import { follow, openApp } from './app.js';

const SECONDS = 4;
const RUNS = Number(process.env.RUNS ?? 3);
const NEAR_DISPLAY_RATE = 50;
const LEAST_RATIO = 4;

/** Runs in the page. One input a frame, as a pointer gives. */
async function sweep(seconds) {
  const slider = document.querySelector('input[type=range]');
  const [start, span] = [Number(slider.value), slider.max - slider.min];
  slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  let frames = 0;
  const began = performance.now();
  for (let elapsed = 0; elapsed < seconds; elapsed = (performance.now() - began) / 1000) {
    slider.value = start + 0.25 * span * Math.sin(Math.PI * elapsed);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise(requestAnimationFrame);
    frames++;
  }
  const rate = (1000 * frames) / (performance.now() - began);
  slider.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
  return { rate, frames };
}

async function timedSweep(page) {
  const devtools = await page.context().newCDPSession(page);
  // The thread's own CPU time, which leaves out its waits for a core.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await busy();
  const { rate, frames } = await page.evaluate(sweep, SECONDS);
  const each = (1000 * ((await busy()) - before)) / frames;
  return { rate, each, text: `${each.toFixed(1)} ms a frame, ${rate.toFixed(0)} frames/s` };
}

/** Our sweep and then the peer's, each on a fresh page. Nothing, for a page that prices nothing or has no slider. */
async function pairOfSweeps(page, id, url, peerUrl) {
  await openApp(page, url);
  await follow(page, `#/${id}`);
  const estimates = await page.locator('nav [aria-label=Estimation] [aria-current]').count();
  const key = await page.evaluate(() => document.querySelector('input[type=range]')?.name);
  if (!key || estimates) return undefined;
  const ours = await timedSweep(page);
  await page.goto(`${peerUrl}?topic=${id}&key=${key}`);
  await page.waitForSelector('input[type=range]');
  const theirs = await timedSweep(page);
  return { key, ours, theirs, ratio: theirs.each / ours.each };
}

export async function* drag({ url, newPage, topics }) {
  const outDir = `${process.cwd()}/.cache/bench/peer`;
  const site = {
    configFile: false,
    root: 'bench/browser/peer',
    logLevel: 'error',
    build: { outDir, emptyOutDir: true },
  };
  await build({ ...site, define: { global: 'globalThis' } });
  const server = await preview({ ...site, preview: { host: '127.0.0.1', port: 0 } });
  try {
    for (const id of topics) {
      const pairs = [];
      for (let run = 0; run < RUNS && pairs.length === run; run++) {
        const page = await newPage();
        const pair = await pairOfSweeps(page, id, url, server.resolvedUrls.local[0]);
        if (pair) pairs.push(pair);
        await page.close();
      }
      if (pairs.length === 0) continue;
      pairs.sort((first, second) => first.ratio - second.ratio);
      const { key, ours, theirs, ratio } = pairs[Math.floor((pairs.length - 1) / 2)];
      yield {
        work: `Dragging \`${key}\` in ${id}; ratios ${pairs.map((pair) => pair.ratio.toFixed(1)).join(', ')}`,
        ours: ours.text,
        peer: `Plotly.react: ${theirs.text}`,
        ratio,
        target: `≥ ${LEAST_RATIO}, and ≥ ${NEAR_DISPLAY_RATE} frames/s`,
        met: ratio >= LEAST_RATIO && ours.rate >= NEAR_DISPLAY_RATE,
      };
    }
  } finally {
    await server.close();
  }
}
