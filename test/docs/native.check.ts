/** The manual's cross-checks, which need the packages that docs/accuracy.md names: `npm run test:native-docs`. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT } from '../../scripts/build/files';
import { docExamples } from './examples';

for (const { place, code } of docExamples().filter(({ native }) => native)) {
  test(`the cross-check at ${place} agrees`, (context) => {
    const file = path.join(ROOT, `example-${process.pid}.ts`);
    writeFileSync(file, code);
    context.after(() => rmSync(file));
    const output = execFileSync(process.execPath, [require.resolve('tsx/cli'), file], { cwd: ROOT, encoding: 'utf8' });
    assert.equal(output.trim(), 'the same');
  });
}
