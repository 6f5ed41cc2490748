/** The package as users get it: `npm run test:package`. The install from git needs the npm registry. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ROOT } from '../../scripts/build/files';
import { FURTHER_ENTRIES } from '../../scripts/build/package-entries';
import { docExamples, runExample } from '../docs/examples';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lapack-ts-'));
after(() => fs.rmSync(scratch, { recursive: true }));

/** Without what `npm run` has put into the environment about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/i.test(name)),
);

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 1_200_000,
  });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? ''}${stdout}${stderr}`);
  return stdout.trim();
}

function packedTarball() {
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

/** A repository with the working tree's files, so that what is checked is what would be committed. */
function gitUrl() {
  const repository = path.join(scratch, 'repository');
  for (const file of run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
    run(repository, 'git', ...args);
  return `git+${pathToFileURL(repository)}`;
}

const PRINT_EIGENVALUE = 'console.log(eig([[2, 1], [0, 3]]).values[1].re)';
const SHARE_STATE = `
  import { setXerbla } from 'lapack-ts';
  import { required } from './required.cjs';
  setXerbla((name, position) => console.log(name.toLowerCase(), position));
  required.dgetrf(-1, 0, null, 1, null);
  required.sgetrf(0, -1, null, 1, null);`;

const ENTRIES = ['lapack-ts', ...FURTHER_ENTRIES.map(({ name }) => `lapack-ts/${name}`)];

/** In KB after gzip, a quarter above the sizes in docs/package.md. */
const BUNDLE_LIMITS = {
  ...{ dtrevc: 28, dgeev: 63, toPlain: 2, matmul: 39, expm: 52, det: 59, slogdet: 59, cholesky: 58 },
  ...{ qr: 68, rank: 67, norm: 68, solve: 71, inv: 71, lu: 71 },
  ...{ svd: 75, lstsq: 77, pinv: 77, nullSpace: 75, cond: 87, eigh: 104 },
  ...{ sylvester: 111, lyapunov: 111, discreteLyapunov: 111, logm: 122, sqrtm: 126 },
  ...{ eigs: 163, dare: 188, care: 188, eig: 182 },
};

for (const [origin, source] of Object.entries({ tarball: packedTarball, git: gitUrl })) {
  describe(`installed from ${origin}`, () => {
    const folder = path.join(scratch, `from-${origin}`);
    const put = (name, contents) => fs.writeFileSync(path.join(folder, name), contents);
    function node(name, program, ...flags) {
      put(name, program);
      return run(folder, process.execPath, ...flags, name);
    }
    function bundle(contents, platform) {
      const options = { bundle: true, minify: true, format: 'esm', write: false, platform } as const;
      return buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles[0];
    }
    function compile(module, moduleResolution, ...files) {
      const compilerOptions = {
        strict: true,
        noEmit: true,
        module,
        moduleResolution,
        target: 'es2020',
        lib: ['es2020'],
        types: [],
      };
      put('tsconfig.json', JSON.stringify({ compilerOptions, files }));
      run(folder, process.execPath, require.resolve('typescript/bin/tsc'));
    }

    before(() => {
      fs.mkdirSync(folder);
      put('package.json', '{ "private": true }');
      put('required.cjs', "exports.required = require('lapack-ts');");
      run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--strict-allow-scripts', source());
    });

    test('brings no dependency and no install script', () => {
      const { packages } = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8'));
      assert.deepEqual(Object.keys(packages), ['', 'node_modules/lapack-ts']);
      assert.equal(packages['node_modules/lapack-ts'].hasInstallScript, undefined);
      // npm 11 counts `prepare` as one too.
      const { scripts } = JSON.parse(fs.readFileSync(path.join(folder, 'node_modules/lapack-ts/package.json'), 'utf8'));
      assert.equal(scripts.prepare, undefined);
    });

    test('require and import work, and share one state', () => {
      assert.equal(node('a.cjs', `const { eig } = require('lapack-ts'); ${PRINT_EIGENVALUE}`), '3');
      assert.equal(node('a.mjs', `import { eig } from 'lapack-ts'; ${PRINT_EIGENVALUE}`), '3');
      assert.equal(node('shared.mjs', SHARE_STATE), 'dgetrf 1\nsgetrf 2');
    });

    for (const entry of ENTRIES) {
      test(`${entry} has the same exports for require, import and a bundler`, () => {
        const names = "console.log(Object.keys(all).filter((name) => !name.startsWith('$')).sort().join())";
        const required = node('b.cjs', `console.log(Object.keys(require('${entry}')).sort().join())`);
        assert.notEqual(required, '');
        assert.equal(node('b.mjs', `import * as all from '${entry}'; ${names}`), required);
        assert.equal(node('b.mjs', `import * as all from '${entry}'; ${names}`, '--conditions=module'), required);
      });
    }

    for (const routine of ['dsytrf', 'ssytrf']) {
      test(`with source maps, an error from ${routine} names its source and line`, () => {
        const program = `import { ${routine} } from 'lapack-ts';
          try { ${routine}('U', 2, 'no array', 2, new Int32Array(2), null, 0); } catch (error) { console.log(error.stack); }`;
        for (const flags of [[], ['--conditions=module']]) {
          const stack = node('trace.mjs', program, '--enable-source-maps', ...flags);
          const [, file, line] = /\(([^()]*lapack-ts.lapack.*sytrf\.ts):(\d+):\d+\)/.exec(stack) ?? assert.fail(stack);
          assert.match(fs.readFileSync(file, 'utf8').split('\n')[line - 1], /call\.triangle\('a'/);
        }
      });
    }

    test('the command runs through npx', () => {
      put('a.csv', '2,1\n0,3\n');
      assert.equal(JSON.parse(run(folder, 'npx', '--no', 'lapack-ts', 'eig', 'a.csv', '--json')).values[1].re, 3);
    });

    test('a strict TypeScript consumer compiles, however it resolves modules', () => {
      for (const name of ['use.ts', 'use.mts', 'use.cts'])
        put(name, fs.readFileSync(path.join(__dirname, 'consumer.ts')));
      const imports = ENTRIES.map((entry, k) => `export * as entry${k} from '${entry}';`).join('\n');
      for (const name of ['all.ts', 'all.mts', 'all.cts']) put(name, imports);
      compile('node16', 'node16', 'use.mts', 'use.cts', 'all.mts', 'all.cts');
      compile('esnext', 'bundler', 'use.ts', 'all.ts');
      compile('commonjs', 'node10', 'use.ts', 'all.ts');
    });

    if (origin === 'git') return;

    test("the manual's TypeScript examples compile", () => {
      const examples = docExamples().filter(({ typed }) => typed);
      const files = examples.map(({ place }) => `${place.replace(/\W/g, '-')}.mts`);
      examples.forEach(({ code }, k) => put(files[k], code));
      const typeRoots = path.join(ROOT, 'node_modules/@types');
      put(
        'tsconfig.json',
        JSON.stringify({
          compilerOptions: {
            strict: true,
            noEmit: true,
            skipLibCheck: true,
            noImplicitAny: false,
            module: 'node16',
            typeRoots: [typeRoots],
            types: ['node'],
          },
          files,
        }),
      );
      run(folder, process.execPath, require.resolve('typescript/bin/tsc'));
    });

    test('a cross-check asks for koffi, and with it runs without a compiler', () => {
      const example = docExamples().find(({ place, native }) => native && place.startsWith('README'));
      assert.match(runExample(example, folder)[0].stderr, /npm install koffi/);
      const withKoffi = path.join(scratch, 'with-koffi');
      fs.mkdirSync(withKoffi);
      fs.writeFileSync(path.join(withKoffi, 'package.json'), '{ "private": true }');
      // Without install scripts, nothing can be compiled.
      const tarball = fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'));
      run(withKoffi, 'npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts', `../${tarball}`, 'koffi');
      assert.deepEqual(...runExample(example, withKoffi));
    });

    test('compare works in a bundle for a browser, and a C function brings only its own routine', () => {
      const program = `import { compare } from 'lapack-ts/check';
        console.log(compare('dnrm2', [2, Float64Array.of(3, 4), 1], { result: 5 }).verdict);`;
      assert.equal(node('bundled.mjs', `delete globalThis.process;\n${bundle(program, 'browser').text}`), 'same');
      const sizeOf = (name, entry) => bundle(`export { ${name} } from '${entry}';`, 'browser').contents.length;
      assert.ok(sizeOf('LAPACKE_dgesv', 'lapack-ts/lapacke') < sizeOf('dgesv', 'lapack-ts') + 20_000);
      assert.ok(sizeOf('cblas_dgemm', 'lapack-ts/cblas') < sizeOf('dgemm', 'lapack-ts') + 10_000);
    });

    test('every source that a map names is there, once', () => {
      const dist = path.join(folder, 'node_modules/lapack-ts/dist');
      const files = fs.readdirSync(dist, { recursive: true }).map((name) => path.join(dist, name));
      const named = files
        .filter((file) => file.endsWith('.map'))
        .flatMap((file) => {
          const { sources, sourcesContent } = JSON.parse(fs.readFileSync(file, 'utf8'));
          assert.equal(sourcesContent, undefined);
          return sources.map((source) => path.resolve(path.dirname(file), source));
        });
      const shipped = files.filter((file) => file.startsWith(path.join(dist, 'src')) && file.endsWith('.ts'));
      const inPlace = named.filter((file) => !file.startsWith(dist) && fs.existsSync(file));
      assert.deepEqual([...new Set(named)].sort(), [...new Set([...shipped, ...inPlace])].sort());
      assert.equal(fs.existsSync(path.join(dist, 'src/lapack')), false);
      assert.equal(fs.existsSync(path.join(dist, 'src/generated/single')), false);
    });

    test('importing the root reads no chapter and no further entry', () => {
      const read = node('a.cjs', "require('lapack-ts'); console.log(Object.keys(require.cache).slice(1).join('\\n'))");
      assert.deepEqual(
        read
          .split('\n')
          .map((file) => path.basename(file))
          .filter((name) => !name.endsWith('_on-demand.cjs')),
        ['index.cjs'],
      );
    });

    test('a bundle holds one state too', () => {
      for (const platform of ['browser', 'node'])
        assert.equal(node('bundled.mjs', bundle(SHARE_STATE, platform).text), 'dgetrf 1\nsgetrf 2');
    });

    for (const [routine, limit] of Object.entries(BUNDLE_LIMITS)) {
      test(`a bundle of ${routine} stays under ${limit} KB, gzipped`, (context) => {
        const { length } = gzipSync(bundle(`export { ${routine} } from 'lapack-ts';`, 'browser').contents);
        context.diagnostic(`${routine}: ${length} bytes`);
        assert.ok(length < 1000 * limit, `${length} bytes`);
      });
    }
  });
}
