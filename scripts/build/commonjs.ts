/**
 * The CommonJS build. Node parses the whole of a module on import, so layout and comments are dropped, and most of the library
 * is read on demand. Names stay, for stack traces.
 */
import path from 'node:path';
import { build, transformSync } from 'esbuild';
import { removeOthers, ROOT, write } from './files';
import { type Library, onDemand } from './on-demand';

const PARTS = 'dist/parts';

/** Looking up a global in a `vm` context, as under Jest, is slow enough to dominate a numerical loop. */
const BOUND_GLOBALS = 'const{Math,Number,Infinity,NaN,Float64Array,Float32Array,Int32Array}=globalThis;';

/**
 * esbuild splits only ES modules, and its own conversion reads each import through a getter, which slows small calls.
 * Plain bindings do instead, since the linter lets no module export a variable.
 */
function toCommonJs(module: string, isPart: boolean): string {
  const bindings = (list: string, pair: string): string => list.replace(/([\w$]+)\s+as\s+([\w$]+)/g, pair);
  const text = module
    .replace(/\bimport\s*\{([^}]*)\}\s*from\s*("\..*?");/g, (_, list: string, file: string) => {
      return `const{${bindings(list, '$1:$2')}}=require(${file});`;
    })
    // No module has side effects, so a part of which nothing is used need not be read.
    .replace(/\bimport\s*"\..*?";/g, '')
    .replace(/\bexport\s*\{([^}]*)\};\s*$/, (_, list: string) => `module.exports={${bindings(list, '$2:$1')}};\n`)
    // Spelled out, so that a bundler that meets this build finds the parts too.
    .replace(/requirePart\(\s*"(\w+)"\s*\)/g, `require("./${isPart ? '' : 'parts/'}$1.cjs")`)
    .replaceAll('moduleCache()', 'require.cache');
  // Node prints the whole line of an uncaught error.
  const { code } = transformSync(text, { minifyWhitespace: true, lineLimit: 120 });
  // In a block, since Jest can pass globals of the same names as parameters.
  return `'use strict';\n{\n${BOUND_GLOBALS}\n${code}}\n`;
}

export async function buildCommonJs(library: Library): Promise<void> {
  const { parts, plugin } = onDemand(library);
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      { in: 'index.ts', out: 'index' },
      ...parts.map((part) => ({ in: `part:${part}`, out: `parts/${part}` })),
    ],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    platform: 'node',
    minifyWhitespace: true,
    outdir: 'dist',
    chunkNames: 'parts/shared-[hash]',
    outExtension: { '.js': '.cjs' },
    plugins: [plugin],
    write: false,
  });
  const files = outputFiles.map(({ path: absolute, text }) => {
    const file = path.relative(ROOT, absolute).replaceAll('\\', '/');
    const isPart = file.startsWith(PARTS);
    const mark = isPart ? '' : "Object.defineProperty(module.exports,'__esModule',{value:true});\n";
    write(file, toCommonJs(text, isPart) + mark);
    return file;
  });
  removeOthers(PARTS, files);
}
