// Which routines the package serves in a suite.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Library } from '../reference/native';
import { type Precision, type Signature, signatures } from '../reference/signatures';
import { standIn, throughLapacke } from './adapters';
import type { Served } from './bridge';
import type { Suite } from './inputs';
import { WHOLE } from './suites';
import { calledBy, cblasSignatures, definedIn, isEnvironment } from './symbols';

/** A module, or a package's root with its C interfaces if it has them. */
export function loadLibrary(root: string): Library {
  const manifest = join(root, 'package.json');
  const load = createRequire(manifest);
  const entries = existsSync(manifest)
    ? ['cblas', 'lapacke'].filter((name) => load(manifest).exports[`./${name}`])
    : [];
  return Object.assign({}, load(root), ...entries.map((name) => load(`lapack-ts/${name}`)));
}

/** All that a library can serve, in every precision. */
export const everything = (library: Library): Signature[] =>
  signatures.filter(({ name }) => typeof library[name] === 'function' && !isEnvironment(name));

function listed(families: string, { isC }: Suite, precision: Precision): Signature[] {
  const names = families.split(' ');
  const isListed = ({ stem, listedAs }: Signature): boolean =>
    names.includes(stem) || names.includes(listedAs.replace('cblas_', ''));
  return (isC ? cblasSignatures() : signatures).filter(
    (routine) => routine.precision === precision && isListed(routine),
  );
}

/**
 * The routines that the bridge serves, and the functions that the library lacks for it.
 *
 * @param layout - 101 or 102 to serve them through LAPACKE.
 */
export function servedIn(
  library: Library,
  suite: Suite,
  precision: Precision,
  layout?: number,
): { routines: Served[]; missing: string[] } {
  const { families, standsFor } = suite;
  const exportName = ({ name }: Signature): string => (layout ? `LAPACKE_${name}` : name);
  const all = families ? listed(families, suite, precision) : everything(library);
  const inLapacke = layout ? definedIn('liblapacke.so.3', ['liblapacke']) : undefined;
  const wanted = inLapacke ? all.filter((routine) => inLapacke.has(exportName(routine)) && !standsFor) : all;
  const isExported = (routine: Signature): boolean => typeof library[exportName(routine)] === 'function';
  function adapted(routine: Signature): Served {
    if (layout) return throughLapacke(library, routine, layout);
    return standsFor ? standIn(library, routine, standsFor[routine.family]) : routine;
  }
  return {
    routines: wanted.filter(isExported).map(adapted),
    missing: wanted.filter((routine) => !isExported(routine)).map(exportName),
  };
}

/** What the programs of `WHOLE` would still take from the reference. */
export function unserved(library: Library, precision: Precision): string[] {
  const served = new Set(everything(library).map(({ name }) => name));
  const reference = new Set(['liblapack.so.3', 'libblas.so.3'].flatMap((file) => [...definedIn(file)]));
  const programs = new Set(Object.values(WHOLE).flatMap((suite) => suite.program(precision) ?? []));
  const called = new Set([...programs].flatMap((program) => [...calledBy(program)]));
  return [...called].filter((name) => name && reference.has(name) && !served.has(name) && !isEnvironment(name));
}
