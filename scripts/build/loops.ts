/** Rewrites the loops of AssemblyScript source into the forms that V8 compiles best. Every line keeps its number. */
import { errorAt, lineBreaksOf, rewrite, ts, walk } from './syntax';

const UNROLL = '@unroll';
const MOST_COPIES = 64;
const { SyntaxKind } = ts;

type Loop = ts.ForStatement | ts.WhileStatement;

const TESTS: Partial<Record<ts.SyntaxKind, (counter: number, bound: number) => boolean>> = {
  [SyntaxKind.LessThanToken]: (counter, bound) => counter < bound,
  [SyntaxKind.LessThanEqualsToken]: (counter, bound) => counter <= bound,
  [SyntaxKind.GreaterThanToken]: (counter, bound) => counter > bound,
  [SyntaxKind.GreaterThanEqualsToken]: (counter, bound) => counter >= bound,
};

const SIGNS: Partial<Record<ts.SyntaxKind, number>> = {
  [SyntaxKind.PlusPlusToken]: 1,
  [SyntaxKind.MinusMinusToken]: -1,
  [SyntaxKind.PlusEqualsToken]: 1,
  [SyntaxKind.MinusEqualsToken]: -1,
};

/** The same code without comments or line breaks. */
function onOneLine(code: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, code);
  let line = '';
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    line += kind >= SyntaxKind.FirstTriviaToken && kind <= SyntaxKind.LastTriviaToken ? ' ' : scanner.getTokenText();
  }
  return line;
}

/** Whether a `continue` or a `break` in `node` acts on the loop around `node`. */
function jumps(node: ts.Node, kind: ts.SyntaxKind): boolean {
  if (ts.isIterationStatement(node, false)) return false;
  if (kind === SyntaxKind.BreakStatement && ts.isSwitchStatement(node)) return false;
  return node.kind === kind || !!node.forEachChild((child) => jumps(child, kind));
}

function integerOf(node: ts.Expression | undefined): number | undefined {
  const isNegated = node && ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken;
  const literal = isNegated ? node.operand : node;
  if (!literal || !ts.isNumericLiteral(literal) || !Number.isInteger(+literal.text)) return undefined;
  return isNegated ? -literal.text : +literal.text;
}

function stepOf(step: ts.Expression | undefined, counter: string): number | undefined {
  if (step && (ts.isPrefixUnaryExpression(step) || ts.isPostfixUnaryExpression(step))) {
    return step.operand.getText() === counter ? SIGNS[step.operator] : undefined;
  }
  if (!step || !ts.isBinaryExpression(step) || step.left.getText() !== counter) return undefined;
  const [sign, size] = [SIGNS[step.operatorToken.kind], integerOf(step.right)];
  return sign && size && sign * size;
}

/** For each pass of the loop, a declaration of its counter as a constant. */
function passesOf(loop: ts.ForStatement): string[] {
  const { initializer: start, condition: test, incrementor } = loop;
  const isLet = start && ts.isVariableDeclarationList(start) && start.flags & ts.NodeFlags.Let;
  const counter = isLet && start.declarations.length === 1 ? start.declarations[0] : undefined;
  const name = counter?.name.getText() ?? '';
  const comparison = test && ts.isBinaryExpression(test) && test.left.getText() === name ? test : undefined;
  const [first, bound, step] = [
    integerOf(counter?.initializer),
    integerOf(comparison?.right),
    stepOf(incrementor, name),
  ];
  const holds = comparison && TESTS[comparison.operatorToken.kind];
  if (first === undefined || bound === undefined || !step || !holds) {
    throw errorAt(loop, `${UNROLL} needs a loop like for (let k = 0; k < 4; k++), with integer literals`);
  }
  const type = counter!.type ? `: ${counter!.type.getText()}` : '';
  const passes: string[] = [];
  for (let value = first; holds(value, bound); value += step) {
    if (passes.push(`const ${name}${type} = ${value};`) > MOST_COPIES) {
      throw errorAt(loop, `${UNROLL} writes out at most ${MOST_COPIES} passes`);
    }
  }
  if (passes.length === 0) throw errorAt(loop, `${UNROLL} marks a loop that never runs`);
  return passes;
}

function unrolled(loop: ts.ForStatement, body: string): string {
  if (jumps(loop.statement, SyntaxKind.ContinueStatement)) throw errorAt(loop, `${UNROLL} cannot write out a continue`);
  const copies = passesOf(loop).map((counter, k) => `{ ${counter} ${k === 0 ? body : onOneLine(body)} }`);
  return jumps(loop.statement, SyntaxKind.BreakStatement)
    ? `do { ${copies.join('')} } while (false);`
    : copies.join('');
}

/** V8 takes an invariant, such as a broadcast factor, out of a loop only if every pass needs it. */
function testedAtEnd(loop: Loop, body: string): string {
  const parts = ts.isForStatement(loop)
    ? [loop.initializer, loop.condition, loop.incrementor]
    : [undefined, loop.expression];
  const [start, test, step] = [0, 1, 2].map((k) => onOneLine(parts[k]?.getText() ?? ''));
  return `${start}; if (${test}) do { ${body}; ${step}; } while (${test});`;
}

/** The loops that follow a line `// @unroll`. Any other mention of the mark is an error. */
function markedLoops(source: ts.SourceFile): Set<ts.Node> {
  const { text } = source;
  const marked = new Map<number, ts.Node>();
  walk(source, (node) => {
    if (ts.isLabeledStatement(node)) throw errorAt(node, 'AssemblyScript has no labels');
    for (const { pos, end } of (ts.isForStatement(node) && ts.getLeadingCommentRanges(text, node.pos)) || []) {
      if (text.slice(pos, end) === `// ${UNROLL}`) marked.set(end - UNROLL.length, node);
    }
  });
  for (let at = text.indexOf(UNROLL); at >= 0; at = text.indexOf(UNROLL, at + 1)) {
    if (!marked.has(at)) throw errorAt(source, `// ${UNROLL} must stand alone on the line before a for loop`, at);
  }
  return new Set(marked.values());
}

/** Moves each loop's test to its end, unless a `continue` would skip its step, and writes out the marked loops. */
export function rewriteLoops(source: ts.SourceFile): string {
  const marked = markedLoops(source);
  function replace(node: ts.Node): string | undefined {
    if (!ts.isForStatement(node) && !ts.isWhileStatement(node)) return undefined;
    const isEndless = ts.isForStatement(node) && !node.condition;
    if (!marked.has(node) && (isEndless || jumps(node.statement, SyntaxKind.ContinueStatement))) return undefined;
    const body = rewrite(node.statement, replace);
    const head = source.text.slice(node.getStart(), node.statement.getStart());
    const loop = marked.has(node) ? unrolled(node as ts.ForStatement, body) : testedAtEnd(node, body);
    return `{ ${lineBreaksOf(head)}${loop} }`;
  }
  return rewrite(source, replace);
}
