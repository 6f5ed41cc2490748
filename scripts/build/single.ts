/** Derives single precision from double by renaming. */
import { removeOthers, write } from './files';
import { ENTRIES, type Routine, sourcesUnder } from './routines';
import { errorAt, isModuleSpecifier, moduleFrom, parse, rewrite, specifierFrom, ts } from './syntax';

const TARGET = 'generated/single';
const MIRRORED = ['lib/precision', 'blas', 'lapack'].flatMap((folder) => [folder, `${ENTRIES}/${folder}`]);
/** The routines that use both precisions at once. */
const MIXED = 'lapack/mixed/';

const isMirrored = (path: string): boolean =>
  MIRRORED.some((folder) => path.startsWith(`${folder}/`)) && !path.includes(MIXED);

export function renamings(routines: Routine[]): Map<string, string> {
  return new Map([
    ['Float64Array', 'Float32Array'],
    ['Complex128Array', 'Complex64Array'],
    ['ComplexArray', 'SingleComplexArray'],
    ['f64', 'f32'],
    ...routines.map(({ name, singleName }): [string, string] => [name, singleName ?? name]),
  ]);
}

/** Renames the words of a comment or a message. */
export const renameWords = (text: string, names: Map<string, string>): string =>
  text.replace(/\w+/g, (word) => names.get(word) ?? word);

/** An import of a mirrored file stays as it is; any other must leave the mirror, and a kernel changes its width. */
function redirect(specifier: ts.StringLiteral): string {
  const file = specifier.getSourceFile().fileName;
  if (!specifier.text.startsWith('.')) throw errorAt(specifier, 'a routine imports only files of this project');
  const module = moduleFrom(file, specifier.text);
  if (isMirrored(module)) return specifier.text;
  return specifierFrom(`${TARGET}/${file}`, module.endsWith('.f64') ? `${module.slice(0, -3)}f32` : module);
}

/** The source in single precision, line for line. */
export function toSingle(source: ts.SourceFile, names: Map<string, string>): string {
  const inProse = (text: string): string => renameWords(text, names);
  function renamed(node: ts.Node): string | undefined {
    if (ts.isIdentifier(node)) return names.get(node.text);
    if (isModuleSpecifier(node)) return `'${redirect(node)}'`;
    return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? inProse(node.getText()) : undefined;
  }
  return rewrite(source, renamed, inProse);
}

export function buildSingle(routines: Routine[]): void {
  const names = renamings(routines);
  const sources = sourcesUnder(...MIRRORED).filter(isMirrored);
  for (const file of sources) write(`${TARGET}/${file}`, `// Generated from ${file}.\n${toSingle(parse(file), names)}`);
  removeOthers(
    TARGET,
    sources.map((file) => `${TARGET}/${file}`),
  );
}
