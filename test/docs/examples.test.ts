import { spawnSync } from 'node:child_process';
import ts from 'typescript';
import { ROOT } from '../../scripts/build/files';
import { docExamples } from './examples';

const tidy = (text) => text.replace(/ +$/gm, '').trim();
const compilerOptions = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022 };

// Those that need native LAPACK are left to native.check.ts.
const examples = docExamples().filter(({ native }) => !native);

// In the project's root, 'lapack-ts' resolves through package.json to the built package, as it does for a user.
test.each(examples)('the example at $place runs', ({ code, typed, output }) => {
  const program = typed ? ts.transpileModule(code, { compilerOptions }).outputText : code;
  const format = /\brequire\(/.test(code) ? 'commonjs' : 'module';
  const env = { ...process.env, FORCE_COLOR: '0' };
  const options = { cwd: ROOT, env, input: program, encoding: 'utf8', timeout: 60_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [`--input-type=${format}`], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  if (code.includes('// Output:')) expect(tidy(stdout)).toBe(tidy(output ?? 'an Output block must end the example'));
});
