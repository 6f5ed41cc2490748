/** The manual as the tarball has it: `npm run test:package`. */
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { test } from 'node:test';
import { filesUnder, read, ROOT } from '../../scripts/build/files';
import { deadLinks } from '../docs/links';

const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT, encoding: 'utf8', maxBuffer: 1e8 });
const packed = JSON.parse(listing)[0].files.map(({ path }) => path);

test('the package has the whole manual', () => {
  const missing = ['README.md', 'CONTRIBUTING.md', ...filesUnder('docs')].filter((file) => !packed.includes(file));
  assert.deepEqual(missing, []);
});

test('every link of the installed manual leads to something that is installed', () => {
  assert.deepEqual(
    deadLinks(packed, (file) => (file.endsWith('.md') ? read(file) : '')),
    [],
  );
});
