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
