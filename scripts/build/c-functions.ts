/** Lists the functions of CBLAS and LAPACKE, each of which is made from a routine and its description. */
import { cblasName, isInCblas } from '../../c/cblas/signature';
import { formsOf, isInLapacke, lapackeName } from '../../c/lapacke/signature';
import { write } from './files';
import { exportsOf, type Routine } from './routines';

export const CBLAS = 'generated/cblas.ts';
export const LAPACKE = 'generated/lapacke.ts';

/** The routines that a C interface has, in every precision. */
export function namesIn(routines: Routine[], has: typeof isInCblas): { name: string; routine: Routine }[] {
  return routines
    .filter(({ name, category }) => has({ doubleName: name, category }))
    .flatMap((routine) => exportsOf(routine).map(([name]) => ({ name, routine })));
}

function writeList(file: string, maker: string, functions: [cName: string, name: string, form?: string][]): void {
  const head = [
    '// Generated. scripts/build/c-declarations.ts writes the types and doc comments.',
    `import { ${maker} } from '../c/${maker}/call';`,
    "import * as described from './descriptions';",
    "import * as routines from '../generated/routines';",
  ];
  const lines = functions.map(
    ([cName, name, form]) =>
      `export const ${cName} = /* @__PURE__ */ ${maker}(described.${name}, routines.${name}${form ? `, '${form}'` : ''});`,
  );
  write(file, `${[...head, ...lines].join('\n')}\n`);
}

export function buildCFunctions(routines: Routine[]): void {
  const hasComplexResult = ({ result }: Routine): boolean => result.startsWith('[');
  writeList(
    CBLAS,
    'cblas',
    namesIn(routines, isInCblas).map(({ name, routine }) => [cblasName(name, hasComplexResult(routine)), name]),
  );
  writeList(
    LAPACKE,
    'lapacke',
    namesIn(routines, isInLapacke).flatMap(({ name }) =>
      formsOf(name).map((form): [string, string, string] => [lapackeName(name, form), name, form]),
    ),
  );
}
