/**
 * The CommonJS build. Node parses the whole of a module on import, so layout and comments are dropped, and the
 * routines of each precision sit in a file that is read when one of them is first called. Names stay, for stack traces.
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

/** The lines of generated/routines.ts that go into each file. */
const PARTS = {
  double: /^export \{ (\w+) \} from '\.\.\/.*$/gm,
  single: /^export \{ (\w+) \} from '\.\/single\/.*$/gm,
};
type Part = keyof typeof PARTS;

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

/** Writes a function from the shared modules to one part's routines, and returns its text. */
async function buildPart(part: Part, routines: string): Promise<string> {
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents: routines.match(PARTS[part])!.join('\n'), resolveDir: `${ROOT}/generated` },
    format: 'iife',
    globalName: 'routines',
    plugins: [handedOver()],
    write: false,
  });
  const text = `'use strict';\nmodule.exports = (shared) => {\n${outputFiles![0].text}return { ...routines };\n};\n`;
  write(`dist/${part}.cjs`, text);
  return text;
}

/** Builds a part, and returns a function for each of its routines that passes the call on. */
async function forwardersTo(part: Part, routines: string, shared: string): Promise<string[]> {
  const text = await buildPart(part, routines);
  const forwarders = [...routines.matchAll(PARTS[part])].map(([, name]) => {
    const parameters = new RegExp(`function\\s+${name}\\s*\\(([\\w\\s,]*)\\)`).exec(text)?.[1];
    if (parameters === undefined) throw new Error(`${name} must be a function with plain parameters`);
    return `export function ${name}(${parameters}) { return ${part}Precision().${name}(${parameters}); }`;
  });
  return [
    `let ${part};`,
    `const ${part}Precision = () => (${part} ??= require('./${part}.cjs')(${shared}));`,
    ...forwarders,
  ];
}

export async function buildCommonJs(): Promise<void> {
  const routines = read('generated/routines.ts');
  const modules = sharedModules();
  const shared = `{ ${modules.map((name, k) => `'${name}': shared${k}`).join(', ')} }`;
  const contents = [
    ...modules.map((name, k) => `import * as shared${k} from '../lib/${name}';`),
    ...(await forwardersTo('double', routines, shared)),
    ...(await forwardersTo('single', routines, shared)),
  ].join('\n');
  const forwarding: Plugin = {
    name: 'routines on demand',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /generated[\\/]routines\.ts$/ }, () => ({ contents }));
      onResolve({ filter: /^\.\/(double|single)\.cjs$/ }, () => ({ external: true }));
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
