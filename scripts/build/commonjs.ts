/**
 * The CommonJS build. Node parses the whole of a module on import, so layout and comments are dropped, and each chapter
 * of each precision is read when one of its routines is first called. Names stay, for stack traces.
 */
import path from 'node:path';
import { build, type Plugin, transformSync } from 'esbuild';
import { removeOthers, ROOT, write } from './files';
import { exportsOf, findRoutines } from './routines';

const PARTS = 'dist/parts';

/** Looking up a global in a `vm` context, as under Jest, is slow enough to dominate a numerical loop. */
const BOUND_GLOBALS = 'const{Math,Number,Infinity,NaN,Float64Array,Float32Array,Int32Array}=globalThis;';

/** A `require` that Ctrl+C or a `vm` timeout interrupts leaves half a module in the cache. */
const PURGE = `function purge() {
  const cache = moduleCache();
  for (const file in cache) if (cache[file]?.loaded === false && /[\\\\/]parts[\\\\/][\\w-]+\\.cjs$/.test(file)) delete cache[file];
}
`;

interface Forwarded {
  name: string;
  module: string;
  parameters: string;
}

/** The routines by part, such as `symmetric_single`. */
function chapters(): Map<string, Forwarded[]> {
  const parts = new Map<string, Forwarded[]>();
  for (const routine of findRoutines()) {
    const [top, folder] = routine.source.split('/');
    const chapter = top === 'lapack' ? folder.replace('-', '_') : top;
    const parameters = routine.parameters.map(({ name }) => name.replace('?', '')).join();
    exportsOf(routine).forEach(([name, module], k) => {
      const part = `${chapter}_${k === 0 ? 'double' : 'single'}`;
      parts.set(part, [...(parts.get(part) ?? []), { name, module, parameters }]);
    });
  }
  return parts;
}

/** Stands in for generated/routines.ts, with a function for each routine that loads its part and passes the call on. */
function forwarders(parts: Map<string, Forwarded[]>): string {
  return (
    PURGE +
    [...parts]
      .flatMap(([part, routines]) => [
        `let ${part}; const load_${part} = () => (${part} ??= (purge(), requirePart('${part}')));`,
        ...routines.map(
          ({ name, parameters }) =>
            `export function ${name}(${parameters}) { return load_${part}().${name}(${parameters}); }`,
        ),
      ])
      .join('\n')
  );
}

function onDemand(parts: Map<string, Forwarded[]>): Plugin {
  return {
    name: 'routines on demand',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /generated[\\/]routines\.ts$/ }, () => ({ contents: forwarders(parts) }));
      onResolve({ filter: /^part:/ }, ({ path }) => ({ path: path.slice('part:'.length), namespace: 'part' }));
      onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
        contents: parts
          .get(path)!
          .map(({ name, module }) => `export { ${name} } from './${module}';`)
          .join('\n'),
        resolveDir: ROOT,
      }));
    },
  };
}

/**
 * esbuild splits only ES modules, and its own conversion reads each import through a getter, which slows small calls.
 * Plain bindings do instead, since the linter lets no module export a variable.
 */
function toCommonJs(module: string): string {
  const bindings = (list: string, pair: string): string => list.replace(/([\w$]+)\s+as\s+([\w$]+)/g, pair);
  const text = module
    .replace(/\bimport\s*\{([^}]*)\}\s*from\s*("\..*?");/g, (_, list: string, file: string) => {
      return `const{${bindings(list, '$1:$2')}}=require(${file});`;
    })
    // No module has side effects, so a part of which nothing is used need not be read.
    .replace(/\bimport\s*"\..*?";/g, '')
    .replace(/\bexport\s*\{([^}]*)\};\s*$/, (_, list: string) => `module.exports={${bindings(list, '$2:$1')}};\n`)
    // Spelled out, so that a bundler that meets this build finds the parts too.
    .replace(/requirePart\(\s*"(\w+)"\s*\)/g, 'require("./parts/$1.cjs")')
    .replace('moduleCache()', 'require.cache');
  return `'use strict';\n${BOUND_GLOBALS}\n${text}`;
}

export async function buildCommonJs(): Promise<void> {
  const parts = chapters();
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [
      { in: 'index.ts', out: 'index' },
      ...[...parts.keys()].map((part) => ({ in: `part:${part}`, out: `parts/${part}` })),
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
    plugins: [onDemand(parts)],
    write: false,
  });
  const files = outputFiles.map(({ path: absolute, text }) => {
    const file = path.relative(ROOT, absolute).replaceAll('\\', '/');
    const mark = file.startsWith(PARTS) ? '' : "Object.defineProperty(module.exports,'__esModule',{value:true});\n";
    // Node prints the whole line of an uncaught error.
    write(file, transformSync(toCommonJs(text) + mark, { minifyWhitespace: true, lineLimit: 120 }).code);
    return file;
  });
  removeOthers(PARTS, files);
}
