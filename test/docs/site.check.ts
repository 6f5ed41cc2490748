/** The built site: `npm run test:site`. Screenshots go to generated/screenshots/. */
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { filesUnder, read, ROOT } from '../../scripts/build/files';
import { exportsOf } from '../../scripts/build/modules';
import { PACKAGE_ENTRIES } from '../../scripts/build/package-entries';
import { SITE } from '../../scripts/site/sources';
import { launchChromium } from '../browser/chromium';
import { deadLinks } from './links';

const readSite = (file) => read(`${SITE}/${file}`);

/** Typedoc keeps the search index and the menu as compressed JSON in a script. */
function dataOf(script) {
  const [, packed] = /"(.*)"/.exec(readSite(`assets/${script}.js`));
  return JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString());
}

const { rows } = dataOf('search');
const menuLinks = (items = []) =>
  items.flatMap(({ path, children }) => [...(path ? [path] : []), ...menuLinks(children)]);

test('no link is dead, in the pages, the menu or the search results', () => {
  const files = filesUnder(SITE).map((file) => file.slice(SITE.length + 1));
  const scripted = [...rows.map(({ url }) => url), ...menuLinks(dataOf('navigation'))];
  assert.deepEqual(deadLinks(files, readSite, { 'index.html': scripted }), []);
});

for (const { name, source } of PACKAGE_ENTRIES) {
  test(`the search knows every export of ${source}`, () => {
    const entry = name === 'index' ? 'lapack-ts' : `lapack-ts/${name}`;
    const known = new Set(rows.filter(({ parent }) => parent?.split('.')[0] === entry).map((row) => row.name));
    const exported = exportsOf(source).map((member) => member.name);
    assert.notEqual(exported.length, 0);
    assert.deepEqual(
      exported.filter((member) => !known.has(member)),
      [],
    );
  });
}

test('a search leads to a routine beside its other precisions, and on to its source', async (context) => {
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  page.setDefaultTimeout(120_000);
  const shoot = (name) => page.screenshot({ path: path.join(ROOT, `generated/screenshots/site-${name}.png`) });

  await page.goto(pathToFileURL(path.join(ROOT, SITE, 'index.html')).href);
  await page.getByRole('link', { name: 'Tutorial' }).first().waitFor();
  await shoot('home');
  await page.click('#tsd-search-trigger');
  await page.fill('#tsd-search-input', 'ctrevc');
  const result = page.locator('#tsd-search-results a[href$="#ctrevc"]');
  await result.waitFor();
  await shoot('search');
  await result.click();
  await page.waitForURL(/#ctrevc$/);
  const names = await page.locator('.tsd-member > h3').allTextContents();
  assert.deepEqual(names, ['dtrevc', 'ztrevc', 'strevc', 'ctrevc']);
  await shoot('family');
  await page.locator('.tsd-sources a').last().click();
  assert.match(await page.locator('li:target').textContent(), /^export function \w*trevc/);
  await shoot('source');
});
