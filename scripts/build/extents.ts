/** Turns an extent in a doc comment, such as `matrix(n, n) if jobvl == 'V'`, into a function of the scalar inputs. */
import * as shapes from '../../lib/description/shapes';
import type { Tag } from './doc-comment';
import { errorAt, parse, rewrite, ts, walk } from './syntax';

export const MATH_FUNCTIONS = ['min', 'max', 'abs', 'floor', 'ceil', 'log2'];
export const SHAPES = Object.keys(shapes);
const WITHOUT_LEADING_DIMENSION = ['strided', 'packed', 'rfp'];

/** The scalar inputs of a routine, by name. */
export interface Inputs {
  sizes: string[];
  options: string[];
}

export interface Extent {
  /** The source of a `ShapeRule`. */
  rule: string;
  hasLeadingDimension: boolean;
}

const ALLOWED = [
  ts.isBinaryExpression,
  ts.isCallExpression,
  ts.isConditionalExpression,
  ts.isParenthesizedExpression,
  ts.isPrefixUnaryExpression,
  ts.isToken,
];

function expressionOf(text: string, tag: Tag): ts.Expression {
  let statements: readonly ts.Statement[] = [];
  try {
    statements = parse('extent.ts', text).statements;
  } catch {
    // Reported below, at the doc comment.
  }
  const [statement] = statements;
  if (statements.length !== 1 || !ts.isExpressionStatement(statement)) {
    throw errorAt(tag.node, `"${text}" is no expression`);
  }
  return statement.expression;
}

/** The inputs that an expression uses. */
function inputsIn(expression: ts.Expression, inputs: Inputs, tag: Tag): string[] {
  const used: string[] = [];
  walk(expression, (node) => {
    const isAssignment = node.kind === ts.SyntaxKind.EqualsToken;
    if (isAssignment || !ALLOWED.some((test) => test(node))) {
      throw errorAt(tag.node, `an extent cannot hold "${node.getText()}"`);
    }
    if (!ts.isIdentifier(node)) return;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    const known = isCalled ? [...SHAPES, ...MATH_FUNCTIONS] : [...inputs.sizes, ...inputs.options];
    if (!known.includes(node.text)) {
      throw errorAt(tag.node, `${node.text} is no ${isCalled ? 'shape or function' : 'scalar input of the routine'}`);
    }
    if (!isCalled) used.push(node.text);
  });
  return used;
}

/** The shapes that the branches of an expression give. A plain length counts as `strided`. */
function shapesIn(node: ts.Expression): string[] {
  if (ts.isParenthesizedExpression(node)) return shapesIn(node.expression);
  if (ts.isConditionalExpression(node)) return [...shapesIn(node.whenTrue), ...shapesIn(node.whenFalse)];
  const called = ts.isCallExpression(node) ? node.expression.getText() : '';
  return [SHAPES.includes(called) ? called : 'strided'];
}

/** Loose and strict equality are the same for letters and numbers; the generated code has the strict one. */
const strictly = (expression: ts.Expression): string =>
  rewrite(expression, (node) => {
    const isLoose = [ts.SyntaxKind.EqualsEqualsToken, ts.SyntaxKind.ExclamationEqualsToken].includes(node.kind);
    return isLoose ? `${node.getText()}=` : undefined;
  });

export function extentOf(text: string, inputs: Inputs, tag: Tag): Extent {
  const parts = text.split(' if ').map((part) => expressionOf(part, tag));
  if (parts.length > 2) throw errorAt(tag.node, 'an extent has at most one "if"');
  const used = parts.flatMap((part) => inputsIn(part, inputs, tag));
  const kinds = new Set(shapesIn(parts[0]).map((shape) => !WITHOUT_LEADING_DIMENSION.includes(shape)));
  if (kinds.size > 1) throw errorAt(tag.node, 'some of these shapes have a leading dimension, and some have none');

  const patterns = [inputs.sizes, inputs.options].map((names) =>
    names.filter((name) => used.includes(name)).join(', '),
  );
  const [sizes, options] = patterns.map((names) => names && `{ ${names} }`);
  const [shape, condition] = parts.map(strictly);
  const body = condition ? `(${condition}) ? (${shape}) : null` : shape;
  return {
    rule: `(${options ? `${sizes || '_'}, ${options}` : sizes}) => ${body}`,
    hasLeadingDimension: kinds.has(true),
  };
}
