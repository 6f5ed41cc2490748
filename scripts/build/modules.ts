/** What a module imports and exports. Files are named by their paths from the root. */
import path from 'node:path';
import { exists, ROOT } from './files';
import { errorAt, isExported, moduleFrom, parse, ts } from './syntax';

export interface Export {
  name: string;
  /** The file that declares it, or that the module names as its source. */
  file: string;
  /** What that file calls it. */
  original: string;
}

export const fromRoot = (absolute: string): string => path.relative(ROOT, absolute).replaceAll('\\', '/');

/** The TypeScript file that a relative specifier stands for. */
export function resolveImport(importer: string, specifier: string): string | undefined {
  const base = moduleFrom(importer, specifier);
  return [`${base}.ts`, path.posix.join(base, 'index.ts')].find(exists);
}

/** The file that an `import … from` or `export … from` names. */
export function importedFile(specifier: ts.Expression): string {
  const file = ts.isStringLiteral(specifier) && resolveImport(specifier.getSourceFile().fileName, specifier.text);
  if (!file) throw errorAt(specifier, `there is no module ${specifier.getText()}`);
  return file;
}

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

function declaredValues(statement: ts.Statement): string[] {
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)) || [];
  if (ts.isExportAssignment(statement) || modifiers.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword)) {
    throw errorAt(statement, 'the build takes named exports only');
  }
  if (!isExported(statement)) return [];
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return [];
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
  }
  if (ts.isFunctionDeclaration(statement)) return statement.body ? [statement.name!.text] : [];
  if (ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement)) return [statement.name!.text];
  throw errorAt(statement, 'the build does not understand this export');
}

/** The values that a module exports, in the order of its text. */
export function exportsOf(file: string): Export[] {
  const own = (name: string): Export => ({ name, file, original: name });
  return parse(file).statements.flatMap((statement) => {
    if (!ts.isExportDeclaration(statement)) return declaredValues(statement).map(own);
    const { isTypeOnly, exportClause: clause, moduleSpecifier } = statement;
    if (isTypeOnly) return [];
    if (clause && ts.isNamespaceExport(clause)) return [own(clause.name.text)];
    const source = moduleSpecifier && importedFile(moduleSpecifier);
    if (!clause) return exportsOf(source!);
    return clause.elements
      .filter((element) => !element.isTypeOnly)
      .map(({ name, propertyName = name }) =>
        source ? { name: name.text, file: source, original: propertyName.text } : own(name.text),
      );
  });
}

/** A statement for a module at the root, which exports `name`. */
export const reexport = ({ name, file, original }: Export): string =>
  `export { ${original} as ${name} } from './${file}';`;
