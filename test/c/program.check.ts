/** The C example prints the same on this package as on reference LAPACK: `npm run test:c`. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { ROOT } from '../../scripts/build/files';
import { installedFile, referenceEnvironment } from '../../scripts/reference/debian';

const run = (command, args, env = process.env) => execFileSync(command, args, { cwd: ROOT, encoding: 'utf8', env });

test('the example in WebAssembly prints what its native build prints', () => {
  const packages = ['liblapacke', 'liblapack3', 'libblas3'];
  const libraries = ['liblapacke.so.3', 'liblapack.so.3', 'libblas.so.3'].map((file) => installedFile(file, packages));
  run('cc', ['examples/c/oscillator.c', '-o', 'generated/oscillator', ...libraries], referenceEnvironment());
  const native = run('generated/oscillator', [], referenceEnvironment());
  assert.equal(native.match(/info 0/g)?.length, 3);

  run('sh', ['examples/c/compile.sh']);
  assert.equal(run(process.execPath, ['--no-warnings', 'examples/c/run.mjs']), native);
});
