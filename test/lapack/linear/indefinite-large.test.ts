import * as lib from '../../../generated/routines';
import { THRESHOLD } from '../../support/harness';
import { Precision, seeded } from '../../support/precisions';

// With the default choice of kernels, a solve of this order leaves the factors where they are.
const n = 520;

test.each([
  ['d', 'sy', 'L', '', ''],
  ['s', 'sy', 'U', '_rook', '_rook'],
  ['z', 'he', 'U', '_rk', '_3'],
  ['c', 'sy', 'L', '_rk', '_3'],
  ['c', 'hp', 'L', '', ''],
  ['d', 'sp', 'U', '', ''],
] as const)('one right-hand side of a large system: %s%s, %s %s', (letter, kind, uplo, factorEnding, solveEnding) => {
  const p = new Precision(letter);
  const call = (name, ...args) => lib[letter + name](...args);
  const next = seeded(1);
  const [a, b] = [p.array(n * n).map(next), p.array(n).map(next)];
  const [factors, x] = [a.slice(), b.slice()];
  const [ld, work] = kind[1] === 'p' ? [[], []] : [[n], [null, 0]];
  const pivots = factorEnding === '_rk' ? [p.array(n), new Int32Array(n)] : [new Int32Array(n)];
  expect(call(`${kind}trf${factorEnding}`, uplo, n, factors, ...ld, ...pivots, ...work)).toBe(0);
  expect(call(`${kind}trs${solveEnding}`, uplo, n, 1, factors, ...ld, ...pivots, x, n)).toBe(0);

  const scalar = (value) => (p.isComplex ? [value, 0] : value);
  call(`${kind}mv`, uplo, n, scalar(-1), a, ...ld, x, 1, scalar(1), b, 1);
  const norm = call(`lan${kind}`, '1', uplo, n, a, ...ld, null);
  expect(p.unpack(b, n, 1).norm() / (norm * p.unpack(x, n, 1).norm() * p.ulp)).toBeLessThan(THRESHOLD);
});
