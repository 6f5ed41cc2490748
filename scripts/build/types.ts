/** For each entry one declaration file with the public API alone, so that a consumer needs neither Node's types nor the DOM's. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { cblasTypes, type Descriptions, lapackeTypes } from './c-declarations';
import { CBLAS, LAPACKE } from './c-functions';
import { heading, homesIn, importsFor } from './entries';
import { removeOthers, ROOT, write } from './files';
import { fromRoot } from './modules';
import { PACKAGE_ENTRIES } from './package-entries';
import { findRoutines, type Routine } from './routines';
import { renamings, toSingle } from './single';
import { moduleFrom, moduleOf, parse, ts } from './syntax';

const TARGET = 'generated/types';
const ROUTINES = 'generated/routines.ts';

/** Bodiless functions that stand in for the generated lists, which spares the compiler most of the library. */
function standIns(): Map<string, string> {
  const routines = findRoutines();
  const singleNames = renamings(routines);
  const described: Descriptions = createRequire(__filename)('../../generated/descriptions');
  const declare = (routine: Routine): string => `${heading(routine, 'export declare')};`;
  const twins = routines.filter(({ singleName }) => singleName).map(declare);
  const texts = {
    [ROUTINES]: [...routines.map(declare), toSingle(parse(ROUTINES, twins.join('\n')), singleNames)].join('\n'),
    [CBLAS]: cblasTypes(routines, described, singleNames),
    [LAPACKE]: lapackeTypes(routines, described, singleNames),
  };
  const homes = new Map(routines.flatMap(({ declaration }) => [...homesIn(declaration.getSourceFile())]));
  homes.set('SingleComplexArray', 'generated/single/lib/precision/call');
  return new Map(Object.entries(texts).map(([file, text]) => [file, `${importsFor(file, text, homes)}\n${text}`]));
}

/** The entries of the package, as the compiler reads them for their types and doc comments. */
export function publicProgram(): ts.Program {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const only: ts.CompilerOptions = { declaration: true, emitDeclarationOnly: true, noCheck: true, types: [] };
  const host = ts.createCompilerHost(options);
  const lists = standIns();
  host.readFile = (file) => lists.get(fromRoot(file)) ?? ts.sys.readFile(file);
  return ts.createProgram(
    PACKAGE_ENTRIES.map(({ source }) => path.join(ROOT, source)),
    { ...options, ...only },
    host,
  );
}

/** Writes the declarations that the entries lead to. It checks nothing, which `npm run typecheck` does and takes far longer. */
function emitDeclarations(): void {
  const program = publicProgram();
  const reached = new Set(PACKAGE_ENTRIES.map(({ source }) => moduleOf(source)));
  for (const module of reached) {
    program.emit(program.getSourceFile(path.join(ROOT, `${module}.ts`)), (_, text) => {
      write(`${TARGET}/${module}.d.ts`, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        const file = moduleFrom(module, fileName);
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
  emitDeclarations();
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const bundles = generateDtsBundle(
    PACKAGE_ENTRIES.map(({ source }) => ({
      filePath: path.join(ROOT, TARGET, `${moduleOf(source)}.d.ts`),
      output: { noBanner: true, exportReferencedTypes: false },
    })),
    { preferredConfigPath: path.join(ROOT, TARGET, 'tsconfig.json') },
  );
  PACKAGE_ENTRIES.forEach(({ name, types, moduleTypes }, k) => {
    write(types, bundles[k]);
    write(moduleTypes, `export * from './${name}.js';\n`);
  });
}
