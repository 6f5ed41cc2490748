/**
 * The CommonJS build. Node parses the whole of a module on import, so layout and comments are dropped, and the s and c
 * routines sit in a second file that is read when one of them is first called. Names stay, for stack traces.
 */
import { readFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { filesUnder, read, ROOT, write } from './files';

const OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  platform: 'node',
  minifyWhitespace: true,
  lineLimit: 120,
};
const SINGLE_EXPORT = /^export \{ (\w+) \} from '\.\/single\/.*$/gm;

/** The modules that serve every precision, by name. They hold the heap and the handlers, so they must exist once. */
function sharedModules(): string[] {
  return filesUnder('lib').flatMap((file) => /^lib\/([\w-]+)\.ts$/.exec(file)?.[1] ?? []);
}

/** Stands in for each shared module with what the main file hands over as `shared`: values, not live bindings. */
function handedOver(): Plugin {
  return {
    name: 'shared modules',
    setup: ({ onLoad }) =>
      onLoad({ filter: /[\\/]lib[\\/][\w-]+\.ts$/ }, async ({ path }) => {
        if (/^export let /m.test(readFileSync(path, 'utf8'))) throw new Error(`${path} must not export a variable`);
        const { metafile } = await build({ entryPoints: [path], format: 'esm', write: false, metafile: true });
        const names = Object.values(metafile.outputs)[0].exports.join(', ');
        return { contents: `export const { ${names} } = shared['${/([\w-]+)\.ts$/.exec(path)![1]}'];` };
      }),
  };
}

/** Writes a function from the shared modules to the single-precision routines, and returns its text. */
async function buildSingle(routines: string): Promise<string> {
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents: routines.match(SINGLE_EXPORT)!.join('\n'), resolveDir: `${ROOT}/generated` },
    format: 'iife',
    globalName: 'routines',
    plugins: [handedOver()],
    write: false,
  });
  const text = `'use strict';\nmodule.exports = (shared) => {\n${outputFiles![0].text}return { ...routines };\n};\n`;
  write('dist/single.cjs', text);
  return text;
}

/** The list of routines, with each single-precision one replaced by a function that passes its call on. */
function withForwarders(routines: string, single: string): string {
  const forwarders = routines.replace(SINGLE_EXPORT, (_, name: string) => {
    const parameters = new RegExp(`function\\s+${name}\\s*\\(([\\w\\s,]*)\\)`).exec(single)?.[1];
    if (parameters === undefined) throw new Error(`${name} must be a function with plain parameters`);
    return `export function ${name}(${parameters}) { return singlePrecision().${name}(${parameters}); }`;
  });
  const modules = sharedModules();
  const shared = modules.map((name, k) => `'${name}': shared${k}`).join(', ');
  return [
    ...modules.map((name, k) => `import * as shared${k} from '../lib/${name}';`),
    'let loaded;',
    `const singlePrecision = () => (loaded ??= require('./single.cjs')({ ${shared} }));`,
    forwarders,
  ].join('\n');
}

export async function buildCommonJs(): Promise<void> {
  const routines = read('generated/routines.ts');
  const contents = withForwarders(routines, await buildSingle(routines));
  const forwarding: Plugin = {
    name: 'single precision on demand',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /generated[\\/]routines\.ts$/ }, () => ({ contents }));
      onResolve({ filter: /^\.\/single\.cjs$/ }, () => ({ external: true }));
    },
  };
  await build({
    ...OPTIONS,
    entryPoints: ['index.ts'],
    format: 'cjs',
    outfile: 'dist/index.cjs',
    plugins: [forwarding],
  });
}
