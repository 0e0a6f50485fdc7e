// What the app asks of the machine: cores, the main thread, the network and memory.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { follow, openApp } from './app.js';

const LONG_SIMULATION = '#/short-rate?model=cir&paths=1000000';
const VISITS = 20;
const VISIT_MS = 500;

export async function* twoWorkers({ url, newPage }) {
  const seconds = [];
  for (const cores of [1, 2]) {
    const page = await newPage();
    await page.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), cores);
    await openApp(page, url);
    await follow(page, '#/short-rate?model=cir');
    seconds.push((await follow(page, LONG_SIMULATION)) / 1000);
    await page.close();
  }
  const [one, two] = seconds;
  const work = 'A million CIR paths on two workers';
  yield {
    work,
    ours: `${two.toFixed(1)} s`,
    peer: `on one: ${one.toFixed(1)} s`,
    ratio: one / two,
    target: '≥ 1.7',
    met: one / two >= 1.7,
  };
}

/** Each topic is opened, with Plotly and KaTeX already loaded, and then one slider's step makes it work afresh. */
export async function* longTasks({ url, newPage, topics }) {
  const page = await newPage();
  await openApp(page, url);
  await page.evaluate(() => {
    window.longTasks = [];
    const record = (list) => window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(record).observe({ type: 'longtask' });
  });
  const longest = () => page.evaluate(() => Math.max(0, ...window.longTasks.splice(0)));
  const [opening, running] = [[], []];
  for (const link of [...topics.map((id) => `#/${id}`), LONG_SIMULATION]) {
    const name = link.match(/[\w-]+/)[0];
    await follow(page, link);
    opening.push({ name, ms: await longest() });
    await page.evaluate(() => {
      const slider =
        document.querySelector('input[type=range][name=seed]') ?? document.querySelector('input[type=range]');
      slider.stepUp();
      for (const type of ['input', 'change']) slider.dispatchEvent(new Event(type, { bubbles: true }));
    });
    await follow(page);
    running.push({ name, ms: await longest() });
  }
  const list = (tasks) => tasks.flatMap(({ name, ms }) => (ms > 0 ? `${name} ${ms} ms` : [])).join(', ') || 'none';
  yield {
    work: 'Main-thread tasks over 50 ms while a job runs',
    ours: list(running),
    target: 'none',
    met: running.every(({ ms }) => ms === 0),
  };
  yield { work: 'The same while a topic opens', ours: list(opening) };
}

export async function* weight({ url, newPage }) {
  const page = await newPage();
  const requested = [];
  page
    .context()
    .on('request', (request) =>
      requested.push({ at: Date.now(), path: request.url().slice(url.length) || 'index.html' }),
    );
  await page.addInitScript(() => {
    window.seenAt = {};
    new MutationObserver(() => {
      for (const selector of ['nav', '.main-svg'])
        if (document.querySelector(selector)) window.seenAt[selector] ??= Date.now();
    }).observe(document, { childList: true, subtree: true });
  });
  await openApp(page, url);
  const seenAt = await page.evaluate(() => window.seenAt);
  const html = readFileSync('dist/app/index.html', 'utf8');
  // The shell waits only for what the page itself names; the first topic and the font load beside it.
  const blocking = ({ path }) => path === 'index.html' || html.includes(path);
  const stages = [
    ['the shell', 150, requested.filter(blocking)],
    ['the first chart, with fonts and workers', 600, requested.filter(({ at }) => at < seenAt['.main-svg'])],
  ];
  for (const [stage, most, files] of stages) {
    const paths = [...new Set(files.map(({ path }) => path))];
    const size = paths.reduce((total, path) => total + gzipSync(readFileSync(`dist/app/${path}`)).length, 0) / 1000;
    yield {
      work: `Gzipped download before ${stage}`,
      ours: `${size.toFixed(0)} kB`,
      target: `≤ ${most} kB`,
      met: size <= most,
    };
  }
}

/** Megabytes of the app's live data; of the browser's own objects; and of code, which grows while V8 goes on optimising. */
async function heapOf(devtools) {
  const chunks = [];
  const gather = ({ chunk }) => chunks.push(chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', gather);
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', gather);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const sizes = { data: 0, code: 0, native: 0 };
  for (let at = 0; at < nodes.length; at += fields.length) {
    const type = types[0][nodes[at]];
    sizes[type in sizes ? type : 'data'] += nodes[at + fields.indexOf('self_size')] / 1e6;
  }
  return sizes;
}

/** A slow job is left running, which is the harder case. The first rounds load code, so the last is compared with the fifth. */
export async function* leaks({ url, newPage, topics }) {
  const page = await newPage();
  await openApp(page, url);
  const devtools = await page.context().newCDPSession(page);
  const rounds = [];
  for (let round = 1; round <= VISITS; round++) {
    for (const id of topics) await follow(page, `#/${id}`, VISIT_MS);
    await follow(page, '#/short-rate');
    if (round !== 5 && round !== VISITS) continue;
    const heap = await heapOf(devtools);
    rounds.push({ ...heap, ...(await devtools.send('Memory.getDOMCounters')), workers: page.workers().length });
  }
  const [early, late] = rounds;
  const describe = ({ data, native, code, nodes, workers }) =>
    `${data.toFixed(1)} MB of data, ${native.toFixed(1)} MB native, ${code.toFixed(1)} MB of code, ${nodes} nodes, ${workers} workers`;
  const ratio = late.data / early.data;
  yield {
    work: `After visiting every topic ${VISITS} times`,
    ours: describe(late),
    peer: `after 5: ${describe(early)}`,
    ratio,
    target: 'no growth (data within 5 %)',
    met: ratio <= 1.05 && late.nodes <= early.nodes && late.workers <= early.workers,
  };
}
