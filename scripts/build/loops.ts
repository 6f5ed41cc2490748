/** Rewrites the loops of AssemblyScript source into the forms that V8 compiles best. */
import { createRequire } from 'node:module';
import type * as TypeScript from 'typescript';

/** Marks a `for (let i = 0; i < 4; i++)`. Written out, its counter is constant and `break` leaves the outer loop. */
const UNROLL = '// @unroll';

/**
 * Moves each loop's test to its end, and writes out the marked ones. V8 takes an invariant, such as a broadcast
 * factor, out of a loop only if every pass needs it, which a test at the start does not promise.
 */
export function rewriteLoops(source: string): string {
  // Loading takes a second, which a build with nothing to compile is spared.
  const ts: typeof TypeScript = createRequire(__filename)('typescript');

  function continues(node: TypeScript.Node): boolean {
    return ts.isContinueStatement(node) || (!ts.isIterationStatement(node, false) && !!node.forEachChild(continues));
  }

  function rewritten(node: TypeScript.Node): string | null {
    const isFor = ts.isForStatement(node);
    if (!isFor && !ts.isWhileStatement(node)) return null;
    const [start, test, step] = (
      isFor ? [node.initializer, node.condition, node.incrementor] : [undefined, node.expression]
    ).map((part) => part?.getText());
    if (!test || continues(node.statement)) return null;
    const body = textOf(node.statement);
    if (!source.slice(node.pos, node.getStart()).includes(UNROLL)) {
      return `{ ${start ?? ''}; if (${test}) do { ${body}; ${step ?? ''}; } while (${test}); }`;
    }
    const [counter, count] = test.split(' < ');
    return Array.from({ length: Number(count) }, (_, k) => `{ const ${counter} = ${k}; ${body} }`).join('');
  }

  function textOf(node: TypeScript.Node): string {
    let text = rewritten(node);
    if (text !== null) return text;
    let done = ts.isSourceFile(node) ? 0 : node.getStart();
    text = '';
    node.forEachChild((child) => {
      text += source.slice(done, child.getStart()) + textOf(child);
      done = child.end;
    });
    return text + source.slice(done, node.end);
  }

  return textOf(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
}
