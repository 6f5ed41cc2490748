/** Bundles the library, in both module formats, and the command. */
import { pathToFileURL } from 'node:url';
import { build, type BuildOptions } from 'esbuild';
import { buildCommonJs } from './commonjs';
import { ROOT, write } from './files';
import type { Library } from './on-demand';

const COMMON: BuildOptions = { absWorkingDir: ROOT, bundle: true, target: 'es2022' };

/** For bundlers and browsers. Returns what it exports. */
async function buildEsm(): Promise<Library> {
  const outfile = 'dist/lapack-ts.mjs';
  await build({ ...COMMON, entryPoints: ['index.ts'], format: 'esm', outfile });
  return import(pathToFileURL(`${ROOT}/${outfile}`).href);
}

/**
 * Node's `import` gets the CommonJS instance, so that both share one heap and one set of handlers. The bridge keeps
 * Node from scanning that whole file for its exports.
 */
function buildNodeWrapper(names: string[]): void {
  write('dist/bridge.cjs', "exports.api = require('./index.cjs');\n");
  write('dist/index.mjs', `import { api } from './bridge.cjs';\n\nexport const { ${names.join(', ')} } = api;\n`);
}

async function buildCommand(): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: ['cli/main.ts'],
    format: 'cjs',
    platform: 'node',
    outfile: 'dist/cli.cjs',
    plugins: [
      {
        name: 'use the built library',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\.\.\/index$/ }, () => ({ path: './index.cjs', external: true })),
      },
    ],
  });
}

export async function buildBundles(): Promise<void> {
  const library = await buildEsm();
  buildNodeWrapper(Object.keys(library));
  await Promise.all([buildCommonJs(library), buildCommand()]);
}
