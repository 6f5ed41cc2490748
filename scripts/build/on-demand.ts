/** Replaces the lists of exports by functions that load their part of the library and pass the call on. */
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { read, ROOT } from './files';

/** The exports, for the number of parameters that each declares. */
export type Library = Record<string, { length: number }>;

interface Export {
  name: string;
  /** A path from the root. */
  module: string;
}

const ROUTINES = 'generated/routines.ts';
const LISTS = [ROUTINES, 'linalg/index.ts', 'io/index.ts', 'solvers/index.ts', 'hif/factor/index.ts'];

/** A `require` that Ctrl+C or a `vm` timeout interrupts leaves half a module in the cache. */
const PURGE = `function purge() {
  const cache = moduleCache();
  for (const file in cache) if (cache[file]?.loaded === false && /[\\\\/]parts[\\\\/][\\w-]+\\.cjs$/.test(file)) delete cache[file];
}`;

function exportsIn(list: string): Export[] {
  return [...read(list).matchAll(/^export \{([^}]*)\} from '(.*)'/gm)].flatMap(([, names, target]) =>
    (names.replace(/type \w+/g, '').match(/\w+/g) ?? []).map((name) => ({
      name,
      module: path.posix.join(path.posix.dirname(list), target),
    })),
  );
}

/** A chapter in one precision, such as `symmetric_single`, or a folder. A class cannot wait, so it has none. */
function partOf({ name, module }: Export): string | null {
  if (/^[A-Z]/.test(name)) return null;
  const chapter = /\b(?:lapack\/([\w-]+)|(blas))\//.exec(module)?.slice(1).join('').replace('-', '_');
  return chapter ? `${chapter}_${module.includes('/single/') ? 'single' : 'double'}` : module.split('/')[0];
}

const reexport = ({ name, module }: Export): string => `export { ${name} } from './${module}';`;

function standIn(list: string, library: Library): string {
  const members = exportsIn(list);
  const loaders = [...new Set(members.flatMap((member) => partOf(member) ?? []))].map(
    (part) => `let ${part}Part; const ${part} = () => (${part}Part ??= (purge(), requirePart('${part}')));`,
  );
  const functions = members.map((member) => {
    const [{ name }, part] = [member, partOf(member)];
    if (part === null) return reexport(member);
    const parameters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJ'].slice(0, library[name]?.length ?? 0).join();
    // Only a routine is sure to have no parameter with a default, which `length` leaves out.
    const passed = list === ROUTINES ? parameters : '...arguments';
    // A part has so many exports that looking one up takes as long as a small BLAS call.
    const [variable, target] = part.startsWith('blas')
      ? [`let ${name}_;`, `(${name}_ ??= ${part}().${name})`]
      : ['', `${part}().${name}`];
    return `${variable} export function ${name}(${parameters}) { return ${target}(${passed}); }`;
  });
  return [PURGE, ...loaders, ...functions].join('\n');
}

/** The plugin resolves `part:NAME` for each of the parts. */
export function onDemand(library: Library): { parts: string[]; plugin: Plugin } {
  const members = LISTS.flatMap(exportsIn);
  const plugin: Plugin = {
    name: 'on demand',
    setup({ onLoad, onResolve }) {
      onLoad({ filter: /(index|routines)\.ts$/ }, (file) => {
        const list = LISTS.find((candidate) => path.join(ROOT, candidate) === file.path);
        return list ? { contents: standIn(list, library), resolveDir: ROOT } : undefined;
      });
      onResolve({ filter: /^part:/ }, (file) => ({ path: file.path.slice('part:'.length), namespace: 'part' }));
      onLoad({ filter: /./, namespace: 'part' }, (file) => ({
        contents: members
          .filter((member) => partOf(member) === file.path)
          .map(reexport)
          .join('\n'),
        resolveDir: ROOT,
      }));
    },
  };
  return { parts: [...new Set(members.flatMap((member) => partOf(member) ?? []))], plugin };
}
