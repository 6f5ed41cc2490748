/** One declaration file with the public API alone, so that a consumer needs neither Node's types nor the DOM's. */
import path from 'node:path';
import type ts from 'typescript';
import { heading, homesIn, typeWords } from './entries';
import { removeOthers, ROOT, write } from './files';
import { findRoutines } from './routines';
import { renamings } from './single';

const TARGET = 'generated/types';

/** Stands in for generated/routines.ts with bodiless functions, which spares the compiler most of the library. */
function routineDeclarations(): string {
  const routines = findRoutines();
  const singleNames = renamings(routines);
  const homes = new Map([['SingleComplexArray', 'generated/single/lib/precision/call']]);
  const declarations = routines.flatMap((routine) => {
    const known = homesIn(routine.source);
    for (const word of typeWords(routine)) if (/^[A-Z]/.test(word) && known[word]) homes.set(word, known[word]);
    const text = `${heading(routine).replace('export function', 'export declare function')};`;
    return [text, text.replace(/\w+/g, (word) => singleNames.get(word) ?? word)];
  });
  return [...[...homes].map(([name, home]) => `import type { ${name} } from '../${home}';`), ...declarations].join(
    '\n',
  );
}

/** Writes the declarations that index.ts leads to. It checks nothing, which `npm run typecheck` does and takes far longer. */
async function emitDeclarations(): Promise<void> {
  const { default: compiler } = await import('typescript');
  const { config } = compiler.readConfigFile(path.join(ROOT, 'tsconfig.json'), compiler.sys.readFile);
  const { options } = compiler.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const only: ts.CompilerOptions = { declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] };
  const host = compiler.createCompilerHost(options);
  const isRoutineList = (file: string): boolean => file.endsWith('/generated/routines.ts');
  host.readFile = (file) => (isRoutineList(file) ? routineDeclarations() : compiler.sys.readFile(file));
  const program = compiler.createProgram([path.join(ROOT, 'index.ts')], { ...options, ...only }, host);
  const reached = new Set(['index']);
  for (const module of reached) {
    program.emit(program.getSourceFile(path.join(ROOT, `${module}.ts`)), (_, text) => {
      write(`${TARGET}/${module}.d.ts`, text);
      for (const [, target] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)/g)) {
        const file = path.posix.join(path.posix.dirname(module), target);
        reached.add(program.getSourceFile(path.join(ROOT, `${file}.ts`)) ? file : `${file}/index`);
      }
    });
  }
  removeOthers(
    TARGET,
    [...reached].map((module) => `${TARGET}/${module}.d.ts`),
  );
  write(
    `${TARGET}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions: { types: [] }, include: [] }),
  );
}

export async function buildTypes(): Promise<void> {
  await emitDeclarations();
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const [declarations] = generateDtsBundle(
    [{ filePath: path.join(ROOT, TARGET, 'index.d.ts'), output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: path.join(ROOT, TARGET, 'tsconfig.json') },
  );
  write('dist/index.d.ts', declarations);
  write('dist/index.d.mts', "export * from './index.js';\n");
}
