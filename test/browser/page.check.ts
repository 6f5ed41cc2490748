/** The example page in real headless Chromium: `npm run test:browser`. Screenshots go to generated/screenshots/. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { POLICY, serve } from '../../examples/browser/serve';
import { ROOT } from '../../scripts/build/files';
import { launchChromium } from './chromium';

/** Large enough for the SIMD kernels. Its eigenvalues are 2 cos(kπ / (n + 1)). */
const ORDER = 150;
const CHAIN = Array.from({ length: ORDER }, (_, i) =>
  Array.from({ length: ORDER }, (_, j) => Number(Math.abs(i - j) === 1)).join(),
).join('\n');

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser?.close());

for (const [mode, policy] of [
  ['with', POLICY],
  ['without', "default-src 'self'"],
]) {
  describe(`${mode} WebAssembly`, () => {
    let site, page;
    const problems = [];
    const outcome = () => page.locator('#status.done, #status.error').textContent();
    const realParts = async () =>
      (await page.locator('td:nth-child(2)').allTextContents()).map(Number).sort((x, y) => y - x);
    async function paste(text) {
      await page.fill('#matrix', text);
      await page.click('#compute');
      return outcome();
    }

    before(async () => {
      site = await serve(0, policy);
      page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
      page.on('pageerror', (error) => problems.push(error.message));
      await page.goto(site.url);
    });
    after(async () => {
      await page?.close();
      site?.server.close();
    });

    test('opens with a result, computed in a worker', async () => {
      assert.match(await outcome(), new RegExp(`^Order 6 .* ${mode} WebAssembly`));
      assert.equal(await page.locator('#plot circle').count(), 6);
      assert.ok(page.workers().length > 0);
    });

    test('a pasted matrix gets its known eigenvalues', async () => {
      assert.match(await paste(CHAIN), /^Order 150 /);
      const errors = (await realParts()).map((re, k) => Math.abs(re - 2 * Math.cos(((k + 1) * Math.PI) / (ORDER + 1))));
      assert.equal(errors.filter((error) => error < 1e-12).length, ORDER);
    });

    test('a bad matrix gets its line and cause, and no stale result', async () => {
      assert.equal(await paste('1 2\n3 x'), 'line 2: column 2: "x" is not a number');
      assert.equal(await page.locator('#plot svg, td').count(), 0);
    });

    test('a chosen file is read', async () => {
      await page.setInputFiles('#file', { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('2;0\n0;1,5') });
      assert.match(await outcome(), /^Order 2 /);
      assert.deepEqual(await realParts(), [2, 1.5]);
    });

    test('Compute after choosing a file keeps to that file, until something is typed', async () => {
      await page.click('#compute');
      assert.match(await outcome(), /^Order 2 [^]*Largest real part 2\.000000e\+00/);
      assert.match(await paste('-7'), /^Order 1 [^]*Largest real part -7\.000000e\+00/);
    });

    test('the table sorts by a column, both ways', async () => {
      await paste('2 0 0\n0 -30 0\n0 0 10');
      const column = async () => (await page.locator('td:nth-child(2)').allTextContents()).map(Number);
      await page.getByRole('button', { name: 'real part' }).click();
      assert.deepEqual(await column(), [10, 2, -30]);
      await page.getByRole('button', { name: 'real part' }).click();
      assert.deepEqual(await column(), [-30, 2, 10]);
      assert.equal(await page.locator('th[aria-sort=ascending]').textContent(), 'real part');
    });

    test('the plot zooms at the pointer, moves and comes back', async () => {
      const shown = () => page.locator('#plot circle title').allTextContents();
      const point = await page.locator('#plot circle', { hasText: /^2 / }).boundingBox();
      await page.mouse.move(point.x + 4, point.y + 4);
      await page.mouse.wheel(0, -1000);
      await page.waitForSelector('#plot.zoomed');
      assert.deepEqual(await shown(), ['2 + 0i']);
      const zoomed = await page.locator('#plot circle').boundingBox();
      await page.mouse.down();
      await page.mouse.move(point.x - 46, point.y + 4);
      await page.mouse.up();
      assert.ok(Math.abs((await page.locator('#plot circle').boundingBox()).x - (zoomed.x - 50)) < 2);
      await page.getByRole('button', { name: 'Show all' }).click();
      assert.equal((await shown()).length, 3);
      await page.getByRole('button', { name: 'Zoom in' }).click();
      assert.equal((await shown()).length, 0);
    });

    test('a dropped gzip file is read, and its name stays text', async () => {
      const name = '<b>brusselator.mtx.gz';
      const bytes = [...gzipSync(readFileSync(path.join(ROOT, 'examples/brusselator.mtx')))];
      const dataTransfer = await page.evaluateHandle(
        (file) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
          return transfer;
        },
        { name, bytes },
      );
      await page.dispatchEvent('body', 'drop', { dataTransfer });
      assert.match(await outcome(), /^Order 32 /);
      assert.equal(await page.locator('#plot svg > text').first().textContent(), `Eigenvalues of ${name}`);
      await page.screenshot({ path: path.join(ROOT, `generated/screenshots/${mode}-webassembly.png`) });
    });

    test('at phone width nothing is cut off, and the plot keeps its letters', async () => {
      await page.setViewportSize({ width: 340, height: 1300 });
      await page.waitForFunction(() => document.querySelector('#plot svg').getAttribute('width') === '308');
      const overflows = await page.evaluate(
        () =>
          [...document.querySelectorAll('html, td, th')].filter(
            (cell) => cell.scrollWidth > cell.clientWidth || cell.getBoundingClientRect().right > innerWidth,
          ).length,
      );
      assert.equal(overflows, 0);
      await page.screenshot({ path: path.join(ROOT, 'generated/screenshots/phone.png') });
    });

    test('no script failed', () => assert.deepEqual(problems, []));
  });
}
