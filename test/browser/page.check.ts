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

    test('no script failed', () => assert.deepEqual(problems, []));
  });
}
