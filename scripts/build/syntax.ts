/** What every build step needs in order to read TypeScript with the compiler, and to refuse it with file and line. */
import path from 'node:path';
import ts from 'typescript';
import { read } from './files';

export { ts };

/** @param file - A path from the root, which errors name. */
export function parse(file: string, text = read(file)): ts.SourceFile {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  // The parser recovers from bad syntax, and only this member, which its types leave out, tells.
  const [fault] = (source as unknown as { parseDiagnostics: ts.DiagnosticWithLocation[] }).parseDiagnostics;
  if (fault) throw errorAt(source, ts.flattenDiagnosticMessageText(fault.messageText, ' '), fault.start);
  return source;
}

export function lineOf(node: ts.Node, position = node.getStart()): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1;
}

/** The error for something that the build does not understand. */
export function errorAt(node: ts.Node, message: string, position?: number): Error {
  return new Error(`${node.getSourceFile().fileName}:${lineOf(node, position)}: ${message}`);
}

/** Visits a node and all below it, parents first. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/**
 * The text of a node, in which `replace` may give another text for it or for any node below it. What lies between the
 * nodes, such as comments, passes through `between`.
 */
export function rewrite(
  node: ts.Node,
  replace: (node: ts.Node) => string | undefined,
  between: (text: string) => string = (same) => same,
): string {
  const replacement = replace(node);
  if (replacement !== undefined) return replacement;
  const { text } = node.getSourceFile();
  let done = ts.isSourceFile(node) ? 0 : node.getStart();
  let result = '';
  let isLeaf = true;
  node.forEachChild((child) => {
    result += between(text.slice(done, child.getStart())) + rewrite(child, replace, between);
    done = child.end;
    isLeaf = false;
  });
  const rest = text.slice(done, node.end);
  return result + (isLeaf ? rest : between(rest));
}

/** Whether a node is the quoted module of an import, an export or an `import()`. */
export function isModuleSpecifier(node: ts.Node): node is ts.StringLiteral {
  if (!ts.isStringLiteral(node)) return false;
  const { parent } = node;
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return true;
  if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
  return ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword;
}

export const isExported = (node: ts.Node): boolean =>
  ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);

/** The module that `file` means by a relative specifier, as a path from the root without its extension. */
export const moduleFrom = (file: string, specifier: string): string =>
  path.posix.join(path.posix.dirname(file), specifier);

/** The specifier by which `file` imports a module. */
export function specifierFrom(file: string, module: string): string {
  const relative = path.posix.relative(path.posix.dirname(file), module);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

export const moduleOf = (file: string): string => file.slice(0, -path.extname(file).length);

/** What keeps the numbers of the later lines when `text` is replaced. */
export const lineBreaksOf = (text: string): string => '\n'.repeat(text.split('\n').length - 1);
