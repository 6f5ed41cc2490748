/** Bundles the library, in both module formats, and the command. */
import { build, type BuildOptions } from 'esbuild';
import { buildCommonJs } from './commonjs';
import { ROOT, write } from './files';

const COMMON: BuildOptions = { absWorkingDir: ROOT, bundle: true, target: 'es2022' };

/** For bundlers and browsers. Returns the exported names. */
async function buildEsm(): Promise<string[]> {
  const outfile = 'dist/lapack-ts.mjs';
  const { metafile } = await build({ ...COMMON, entryPoints: ['index.ts'], format: 'esm', outfile, metafile: true });
  return metafile.outputs[outfile].exports;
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
  await Promise.all([buildEsm().then(buildNodeWrapper), buildCommonJs(), buildCommand()]);
}
