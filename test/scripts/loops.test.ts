import { rewriteLoops } from '../../scripts/build/loops';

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
  const rewritten = rewriteLoops(source);
  expect(rewritten).toContain('do {');
  for (let n = 0; n < 8; n++) expect(run(rewritten, n)).toEqual(run(source, n));
});
