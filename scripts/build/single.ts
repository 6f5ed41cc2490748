/** Derives single precision from double by renaming. */
import path from 'node:path';
import { read, removeOthers, write } from './files';
import { ENTRIES, type Routine, sourcesUnder } from './routines';

const TARGET = 'generated/single';
const MIRRORED = ['lib/precision', 'blas', 'lapack', ENTRIES];

export function renamings(routines: Routine[]): Map<string, string> {
  return new Map([
    ['Float64Array', 'Float32Array'],
    ['Complex128Array', 'Complex64Array'],
    ['ComplexArray', 'SingleComplexArray'],
    ['f64', 'f32'],
    ...routines.map(({ name, singleName }): [string, string] => [name, singleName]),
  ]);
}

/** An import of a mirrored file stays as it is; any other must leave the mirror. */
function redirect(file: string, specifier: string): string {
  const target = path.posix.join(path.posix.dirname(file), specifier);
  if (MIRRORED.some((folder) => target.startsWith(`${folder}/`))) return specifier;
  return path.posix.relative(path.posix.dirname(`${TARGET}/${file}`), target);
}

function toSingle(file: string, names: Map<string, string>): string {
  const text = read(file).replace(/from '(\.[^']*)'|\w+/g, (match, specifier?: string) =>
    specifier ? `from '${redirect(file, specifier).replace(/\.f64$/, '.f32')}'` : (names.get(match) ?? match),
  );
  return `// Generated from ${file}.\n${text}`;
}

export function buildSingle(routines: Routine[]): void {
  const names = renamings(routines);
  const sources = sourcesUnder(...MIRRORED);
  for (const file of sources) write(`${TARGET}/${file}`, toSingle(file, names));
  removeOthers(
    TARGET,
    sources.map((file) => `${TARGET}/${file}`),
  );
}
