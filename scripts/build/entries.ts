/** Writes the exported functions of each family: they make the `Call` that names the routine, and pass it on. */
import { removeOthers, write } from './files';
import { isComplex } from './names';
import { ENTRIES, type Routine } from './routines';
import { isExported, moduleFrom, moduleOf, parse, specifierFrom, ts, walk } from './syntax';

/** Where the names come from that an entry uses and its family need not. */
const HOMES: Record<string, string> = {
  COMPLEX: 'lib/precision/views',
  REAL: 'lib/precision/views',
  ComplexArray: 'lib/precision/call',
  ComplexInput: 'lib/scalar',
};

/** A doc comment with its asterisks. */
export const commented = (doc: string): string =>
  ['/**', ...doc.split('\n').map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');

/** A routine's doc comment and signature, after the given keywords. */
export function heading({ name, doc, parameters, hasInfo, result }: Routine, keywords = 'export'): string {
  const list = [...parameters.map(({ name, type }) => `${name}: ${type}`), ...(hasInfo ? ['info?: Int32Array'] : [])];
  return `${commented(doc)}\n${keywords} function ${name}(${list.join(', ')}): ${result}`;
}

function entry(routine: Routine): string {
  const { name, hasInfo, family } = routine;
  const call = `new ${family!.call}('${name}', ${isComplex(name) ? 'COMPLEX' : 'REAL'}${hasInfo ? ', info' : ''})`;
  return `${heading(routine)} {\n  return ${family!.name}(${[call, ...family!.passed].join(', ')});\n}`;
}

/** The module of each name that a file imports or exports. */
export function homesIn(source: ts.SourceFile): Map<string, string> {
  const homes = new Map(Object.entries(HOMES));
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement)) {
      const bindings = statement.importClause?.namedBindings;
      const module = moduleFrom(source.fileName, (statement.moduleSpecifier as ts.StringLiteral).text);
      if (bindings && ts.isNamedImports(bindings))
        for (const { name } of bindings.elements) homes.set(name.text, module);
    } else if (isExported(statement)) {
      const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
      for (const declaration of declarations) {
        homes.set(ts.getNameOfDeclaration(declaration as ts.Declaration)!.getText(), moduleOf(source.fileName));
      }
    }
  }
  return homes;
}

/** The imports that `text` needs in order to stand in `file`, as far as `homes` knows its names. */
export function importsFor(file: string, text: string, homes: Map<string, string>): string {
  const lines = new Map<string, string>();
  for (const statement of parse(file, text).statements) {
    const { name, parameters } = statement as ts.FunctionDeclaration;
    const own = [name, ...parameters.map((parameter) => parameter.name)].map((node) => node!.getText());
    walk(statement, (node) => {
      if (!ts.isIdentifier(node) || own.includes(node.text) || !homes.has(node.text)) return;
      const keyword = ts.isTypeReferenceNode(node.parent) ? 'import type' : 'import';
      lines.set(node.text, `${keyword} { ${node.text} } from '${specifierFrom(file, homes.get(node.text)!)}';`);
    });
  }
  return [...lines.values()].join('\n');
}

/** The entries of the families in one file. */
export function entryFile(routines: Routine[]): string {
  const { file, source, declaration } = routines[0];
  const entries = routines.map(entry).join('\n\n');
  const imports = importsFor(file, entries, homesIn(declaration.getSourceFile()));
  return `// Generated from ${source}.\n${imports}\n\n${entries}\n`;
}

export function buildEntries(routines: Routine[]): void {
  const members = routines.filter(({ family }) => family);
  const files = [...new Set(members.map(({ file }) => file))];
  for (const file of files) write(file, entryFile(members.filter((routine) => routine.file === file)));
  removeOthers(ENTRIES, files);
}
