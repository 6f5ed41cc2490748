import { rewriteLoops } from '../../scripts/build/loops';
import { parse } from '../../scripts/build/syntax';

const rewritten = (source) => rewriteLoops(parse('kernel.ts', source));
const run = (body, n) => new Function('n', `const seen = []; ${body}; return seen;`)(n);

test.each([
  'for (let i = 0; i < n; i++) for (let j = i; j < n; j += 2) seen.push(i, j);',
  'let i = 0; while (i++ < n) { if (i === 3) break; seen.push(i); } seen.push(i);',
  'if (n > 1) for (const end = 2 * n; n < end; n++) seen.push(n); else seen.push(-1);',
  'for (let i = 0; i < n; i++) { let j = 0; while (j < i) j++; if (j === 1) continue; seen.push(j); }',
  `for (; n > 0; n -= 3) {
    // @unroll
    for (let k = 0; k < 3; k++) {
      if (k === n) break;
      seen.push(n, k);
    }
  }`,
])('a rewritten loop does what it did: %s', (source) => {
  expect(rewritten(source)).toContain('do {');
  for (let n = 0; n < 8; n++) expect(run(rewritten(source), n)).toEqual(run(source, n));
});

const marked = (head, body = 'seen.push(k);') =>
  `seen.push(n);\n// @unroll\nfor (${head}) {\n${body}\n}\nseen.push('end');`;

test.each([
  marked('let k = 1; k < 4; k++'),
  marked('let k = 0; k < 6; k += 2'),
  marked('let k = 0; k <= 2; k++'),
  marked('let k = 3; k >= -1; --k'),
  marked('let k = 7; k > 0; k -= 3'),
  marked('let k = 0; k < 3; k++', '// A comment.\nfor (let j = 0; j < k; j++) seen.push(j >> 1, k >>> 1);'),
  `for (let i = 0; i < 3; i++) {\n${marked('let k = 0; k < 3; k++', 'if (k === n) break;\nseen.push(i, k);')}\n}`,
])('a marked loop is written out with its start, step and end, on as many lines: %s', (source) => {
  expect(rewritten(source)).not.toContain('for (');
  expect(rewritten(source).split('\n')).toHaveLength(source.split('\n').length);
  for (let n = 0; n < 4; n++) expect(run(rewritten(source), n)).toEqual(run(source, n));
});

test.each([
  [marked('let k = 0; k < n; k++'), 3, 'integer literals'],
  [marked('let k = n; k < 4; k++'), 3, 'integer literals'],
  [marked('let k = 1; k < 8; k *= 2'), 3, 'integer literals'],
  [marked('let k = 0, j = 1; k < 4; k++'), 3, 'integer literals'],
  [marked('let k = 0; k !== 4; k++'), 3, 'integer literals'],
  [marked('let k = 0; k < 4; n++'), 3, 'integer literals'],
  [marked('let k = 0; k < 4; k--'), 3, 'at most 64'],
  [marked('let k = 4; k < 4; k++'), 3, 'never runs'],
  [marked('let k = 0; k < 4; k++', 'if (n) continue;'), 3, 'continue'],
  ['\n// @unroll\nwhile (n > 0) n--;', 2, 'before a for loop'],
  ['\n// @unroll twice\nfor (let k = 0; k < 4; k++) n--;', 2, 'stand alone'],
  ['\nouter: for (;;) break outer;', 2, 'no labels'],
])('what cannot be written out is refused: %s', (source, line, reason) => {
  expect(() => rewritten(source)).toThrow(new RegExp(`^kernel.ts:${line}: .*${reason}`));
});
