/** Threads in real headless Chromium: `npm run test:browser`. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/build/files';
import { launchChromium } from './chromium';

/** Computes on one thread, on three, and on three again after they were dismissed. Counts the tasks that it ran itself. */
const PROGRAM = `
  import { dgeev, runtimeInfo, setThreads, startThreads } from './index';
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 3 });
  let balance = 0;
  const { compareExchange, notify } = Atomics;
  Atomics.notify = (...args) => (balance++, notify(...args));
  Atomics.compareExchange = (words, at, expected, value) => {
    const found = compareExchange(words, at, expected, value);
    if (found === expected) balance--;
    return found;
  };
  function compute(n = 400) {
    const a = Float64Array.from({ length: n * n }, (_, k) => Math.sin(k * k));
    const [wr, wi, v] = [n, n, n * n].map((length) => new Float64Array(length));
    balance = 0;
    return { info: dgeev('N', 'V', n, a, n, wr, wi, null, 1, v, n, null, 0), v, helped: balance > 2 };
  }
  globalThis.outcome = (async () => {
    const alone = compute();
    const threads = await startThreads();
    const runs = [compute(), (setThreads(1), setThreads(8), compute())];
    const same = runs.every(({ v }) => v.every((x, k) => x === alone.v[k]));
    return { info: alone.info, threads, reported: runtimeInfo().threads, same, helped: runs.map(({ helped }) => helped) };
  })();
  if (!globalThis.document) outcome.then(postMessage, (error) => postMessage(String(error)));`;

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser?.close());

const script = buildSync({ stdin: { contents: PROGRAM, resolveDir: ROOT }, bundle: true, write: false }).outputFiles[0];

async function outcome(headers, inWorker) {
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.writeHead(200, { ...headers, 'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` });
    response.end(isScript ? script.text : inWorker ? '' : '<script src="program.js"></script>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await page.evaluate(
      inWorker
        ? `new Promise((resolve) => (new Worker('program.js').onmessage = ({ data }) => resolve(data)))`
        : 'outcome',
    );
  } finally {
    await page.close();
    server.close();
  }
}

for (const [title, headers, inWorker, threads] of [
  ['a worker of an isolated page has threads', ISOLATION, true, 3],
  ['the isolated page itself has one', ISOLATION, false, 1],
  ['a worker of another page has one', {}, true, 1],
  ['so has one whose policy forbids them', { ...ISOLATION, 'Content-Security-Policy': "worker-src 'self'" }, true, 1],
]) {
  test(title, { timeout: 120_000 }, async () => {
    const helped = [threads > 1, threads > 1];
    assert.deepEqual(await outcome(headers, inWorker), { info: 0, threads, reported: threads, same: true, helped });
  });
}
