/**
 * Turns the TypeScript of a stage into AssemblyScript that computes the same, line for line. What has no such equivalent
 * is refused here, or else by the AssemblyScript compiler.
 */
import { errorAt, isModuleSpecifier, lineBreaksOf, moduleFrom, moduleOf, rewrite, specifierFrom, ts } from './syntax';

const { SyntaxKind } = ts;

/** The AssemblyScript that stands in for these modules. */
export const HOST = 'hif/bridge/host.assembly.ts';
const REPLACED = ['sparse/storage.ts', 'sparse/csr.ts', 'lib/scalar.ts'];

export const compiledFor = (file: string): string => (REPLACED.includes(file) ? HOST : file);

const ARRAYS = new Map([
  ['Int32Array', 'Span<i32, i32>'],
  ['Uint8Array', 'Span<u8, i32>'],
  ['Float64Array', 'Span<f64, f64>'],
]);
/** AssemblyScript has these too, but they would not lie in the runner's memory. */
const isOtherArray = (name: string): boolean => name.endsWith('Array') && name in globalThis;

/** Each is one instruction, but for `log`, which the host supplies. Others would differ from JavaScript in their bits. */
const MATH = ['abs', 'ceil', 'floor', 'log', 'max', 'min', 'sqrt'];
const COMPARISONS = ['<', '<=', '>', '>=', '===', '!=='];

/** Gives the text of a node, or undefined if the rule does not apply. */
type Rule = (node: ts.Node) => string | undefined;

const translate = (node: ts.Node): string => rewrite(node, applyRules);
const withinOnly = (node: ts.Node, replace: Rule): string =>
  rewrite(node, (inner) => (inner === node ? undefined : (replace(inner) ?? applyRules(inner))));

const imports: Rule = (node) => {
  if (isModuleSpecifier(node)) {
    const { fileName } = node.getSourceFile();
    if (!node.text.startsWith('.')) throw errorAt(node, 'a stage imports only files of this project');
    return `'${specifierFrom(fileName, moduleOf(compiledFor(`${moduleFrom(fileName, node.text)}.ts`)))}'`;
  }
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
    return node.propertyName ? `${node.propertyName.text} as ${node.name.text}` : node.name.text;
  }
  return ts.isImportClause(node) && !node.name ? translate(node.namedBindings!) : undefined;
};

const types: Rule = (node) => {
  if (node.kind === SyntaxKind.NumberKeyword) {
    throw errorAt(node, 'a stage has no bare number: say int or double, from sparse/storage.ts');
  }
  if (ts.isIdentifier(node) && isOtherArray(node.text)) {
    if (!ARRAYS.has(node.text))
      throw errorAt(node, `a stage has no ${node.text}, only ${[...ARRAYS.keys()].join(', ')}`);
    return ARRAYS.get(node.text);
  }
  if (ts.isArrayTypeNode(node) || ts.isArrayLiteralExpression(node)) throw errorAt(node, 'a stage has no lists');
  if (!ts.isUnionTypeNode(node) || !node.types.some(({ kind }) => kind === SyntaxKind.UndefinedKeyword))
    return undefined;
  if (node.types.length > 2 || node.types[0].kind !== SyntaxKind.BooleanKeyword) {
    throw errorAt(node, 'in a stage only a boolean may be undefined');
  }
  return 'bool';
};

/** An interface becomes a class, whose instances are written as object literals. */
const records: Rule = (node) => {
  if (ts.isPropertySignature(node) && node.type && !node.questionToken) {
    return `${node.name.getText()}: ${translate(node.type)};`;
  }
  if (ts.isTypeElement(node) && ts.isInterfaceDeclaration(node.parent)) {
    throw errorAt(node, "a stage's interface has plain fields only, none of them optional");
  }
  if (!ts.isInterfaceDeclaration(node)) return undefined;
  const keyword = node.getChildren().find(({ kind }) => kind === SyntaxKind.InterfaceKeyword)!;
  const [start, text] = [node.getStart(), withinOnly(node, () => undefined)];
  return `${text.slice(0, keyword.getStart() - start)}class${text.slice(keyword.end - start)}`;
};

function typeOfInitial(value: ts.Expression | undefined): string | undefined {
  if (value && ts.isPrefixUnaryExpression(value) && value.operator === SyntaxKind.MinusToken) value = value.operand;
  if (value && ts.isNumericLiteral(value)) return value.getText() === String(+value.text | 0) ? 'i32' : 'f64';
  return value && ts.isNewExpression(value) ? translate(value.expression) : undefined;
}

/** AssemblyScript infers the type of a variable, but not of a field. */
const fields: Rule = (node) => {
  if (!ts.isPropertyDeclaration(node) || node.type) return undefined;
  const type = typeOfInitial(node.initializer);
  if (!type) throw errorAt(node, `the field ${node.name.getText()} needs a type`);
  return withinOnly(node, (inner) => (inner === node.name ? `${inner.getText()}: ${type}` : undefined));
};

/** `a = source.a, c = source.b` for `{ a, b: c }`. */
function takenApart(pattern: ts.BindingName, source: string): string {
  if (!ts.isObjectBindingPattern(pattern)) throw errorAt(pattern, 'a stage takes apart only records');
  const assignments = pattern.elements.map((element) => {
    const { name, propertyName = name } = element;
    if (!ts.isIdentifier(name) || !ts.isIdentifier(propertyName) || element.initializer || element.dotDotDotToken) {
      throw errorAt(element, "a stage's pattern has plain names only");
    }
    return `${name.text} = ${source}.${propertyName.text}`;
  });
  return assignments.join(', ');
}

/** A name for what a pattern takes apart. */
const wholeOf = (declaration: ts.Node): string => `$${declaration.pos}`;

const patterns: Rule = (node) => {
  if (ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name)) {
    const { name, initializer } = node;
    if (!initializer) throw errorAt(node, "a stage's pattern needs a value");
    const head = node.getText().slice(0, initializer.getStart() - node.getStart());
    return `${wholeOf(node)} = ${lineBreaksOf(head)}${translate(initializer)}, ${takenApart(name, wholeOf(node))}`;
  }
  if (ts.isObjectBindingPattern(node) && ts.isParameter(node.parent)) {
    if (ts.isArrowFunction(node.parent.parent)) throw errorAt(node, 'a stage has no closures');
    return wholeOf(node.parent) + lineBreaksOf(node.getText());
  }
  if (!ts.isBlock(node) || !ts.isFunctionLike(node.parent)) return undefined;
  const opening = node.parent.parameters
    .filter(({ name }) => !ts.isIdentifier(name))
    .map((parameter) => ` let ${takenApart(parameter.name, wholeOf(parameter))};`);
  return `{${opening.join('')}${withinOnly(node, () => undefined).slice(1)}`;
};

const isOperation = (node: ts.Node, ...operators: ts.SyntaxKind[]): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);

/** As in JavaScript, a quotient is floating point even of two integers, and `(a / b) | 0` truncates it. */
const quotients: Rule = (node) => {
  if (isOperation(node, SyntaxKind.BarToken) && node.right.getText() === '0') {
    const isQuotient =
      ts.isParenthesizedExpression(node.left) && isOperation(node.left.expression, SyntaxKind.SlashToken);
    return isQuotient
      ? withinOnly(node, (inner) => (inner === node.left ? `i32${translate(inner)}` : undefined))
      : undefined;
  }
  if (!isOperation(node, SyntaxKind.SlashToken, SyntaxKind.SlashEqualsToken)) return undefined;
  // A divisor in floating point is enough to convert the dividend, or to fail on an integer that is assigned to.
  const isCast = (inner: ts.Node): boolean =>
    inner === node.right || (inner === node.left && isOperation(node, SyntaxKind.SlashToken));
  return withinOnly(node, (inner) => (isCast(inner) ? `f64(${translate(inner)})` : undefined));
};

const conversions: Rule = (node) => {
  if (!ts.isIdentifier(node) || !ts.isCallExpression(node.parent) || node.parent.expression !== node) return undefined;
  if (node.text !== 'Number') return node.text === 'Boolean' ? 'bool' : undefined;
  const [value] = node.parent.arguments;
  if (value && ts.isBinaryExpression(value) && COMPARISONS.includes(value.operatorToken.getText())) return 'i32';
  throw errorAt(node, 'in a stage Number() takes only a comparison');
};

const builtIns: Rule = (node) => {
  if (ts.isFunctionDeclaration(node) && MATH.includes(node.name!.text)) {
    throw errorAt(node, `in a stage the name ${node.name!.text} belongs to Math`);
  }
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const [owner, member] = [node.expression.getText(), node.name.text];
  if (owner === 'Number' && member === 'EPSILON') return 'F64.EPSILON';
  if (owner === 'Math' && MATH.includes(member)) return member;
  if (owner === 'Math' || owner === 'Number') throw errorAt(node, `a stage has no ${owner}.${member}`);
  return undefined;
};

function applyRules(node: ts.Node): string | undefined {
  for (const rule of [imports, types, records, fields, patterns, quotients, conversions, builtIns]) {
    const text = rule(node);
    if (text !== undefined) return text;
  }
  return undefined;
}

export function toAssemblyScript(source: ts.SourceFile): string {
  const host = specifierFrom(source.fileName, moduleOf(HOST));
  return `import { log, Span } from '${host}'; ${translate(source)}`;
}
