/** Lists the routines of every precision, for index.ts and for the tests. */
import { write } from './files';
import { exportsOf, type Routine } from './routines';

export function buildExportLists(routines: Routine[]): void {
  const all = routines.flatMap(exportsOf);
  const list = (file: string, head: string, line: (name: string, module: string) => string): void =>
    write(file, `${[head, ...all.map(([name, module]) => line(name, `'../${module}'`))].join('\n')}\n`);

  list(
    'generated/routines.ts',
    '// Generated: every routine, in every precision.',
    (name, module) => `export { ${name} } from ${module};`,
  );
  // A lookup in the modules' namespaces would make every bundle that shares one of them keep all of it.
  const catalog = [
    '// Generated: every routine with its description, for code that finds one by its name.',
    "import type { Callable } from '../lib/description/routines';",
    "import type { Description } from '../lib/description/types';",
    "import * as described from './descriptions';",
    "import * as routines from '../generated/routines';",
    'export const CATALOG = new Map<string, [Description, Callable]>();',
    ...all.map(([name]) => `CATALOG.set('${name}', [described.${name}, routines.${name}]);`),
  ];
  write('generated/catalog.ts', `${catalog.join('\n')}\n`);
  // Jest evaluates modules anew for each test file, so its twin of the list loads only the routines that are used.
  list(
    'generated/routines-on-demand.cjs',
    `// Generated for Jest.
Object.defineProperty(exports, '__esModule', { value: true });
function offer(name, load) {
  let routine;
  Object.defineProperty(exports, name, { enumerable: true, get: () => (routine ??= load()[name]) });
}`,
    (name, module) => `offer('${name}', () => require(${module}));`,
  );
}
