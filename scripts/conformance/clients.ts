// Runs NumPy's and SciPy's own tests with their LAPACK calls served by the built package.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Library } from '../reference/native';
import { runOnBoth } from './program';
import { everything } from './served';
import { definedIn } from './symbols';
import { clientFaults, clientPasses } from './verdict';

const MODULES = [
  'numpy.linalg.tests.test_linalg',
  ...['lapack', 'basic', 'decomp', 'decomp_cholesky'].map((name) => `scipy.linalg.tests.test_${name}`),
];
const USAGE = `Usage: npm run conformance:clients -- [--blas] [MODULE...]
  --blas   serve the BLAS too
  MODULE   by default ${MODULES.join(' ')}
Needs: apt-get install gcc libc6-dev liblapack3 libblas3 python3-scipy python3-pytest python3-hypothesis`;
const SECONDS = 1800;

/** Child processes must not inherit the bridge, and the tests of xerbla expect it to raise a Python error. */
const script = (module: string): string => `import os, pytest
os.environ.pop('LD_PRELOAD', None)
pytest.main(['-q', '-rfE', '--tb=short', '-p', 'no:cacheprovider', '-m', 'not slow', '-k', 'not xerbla', '--pyargs', '${module}'])`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { blas: { type: 'boolean' } } });
  const strange = positionals.find((module) => !/^[\w.]+$/.test(module));
  if (strange !== undefined) throw new Error(`${strange} is not the name of a Python module`);
  // The clients read INFO themselves, and the package keeps its own block sizes.
  const library: Library = { ...createRequire(__filename)('../..'), setXerbla() {}, setIlaenv() {} };
  const blas = definedIn('libblas.so.3');
  const routines = everything(library).filter(({ name }) => values.blas || !blas.has(name));
  // The system's own Python, which has Debian's NumPy and SciPy.
  const path = execFileSync('sh', ['-c', 'command -pv python3'], { encoding: 'utf8' }).trim();

  let [passed, failed] = [0, 0];
  for (const module of positionals.length > 0 ? positionals : MODULES) {
    const folder = mkdtempSync(join(tmpdir(), 'client-'));
    const program = { path, input: script(module), folder, seconds: SECONDS };
    const { actual, reference, called } = await runOnBoth(program, library, routines);
    const problems = [...clientFaults(actual, reference), ...(called.size === 0 ? ['no routine was called'] : [])];
    const [ours, theirs] = [actual, reference].map(clientPasses);
    console.log(`${module}: ${ours} pass (${theirs} on the reference), on ${called.size} routines`);
    if (problems.length > 0) console.log(['', ...problems, `output in ${folder}`].join('\n    '));
    else rmSync(folder, { recursive: true });
    passed += ours;
    failed += problems.length;
  }
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
