import * as lib from '../../../generated/routines';
import * as single from '../../../generated/single/lapack/symmetric/robust/mrrr';
import * as double from '../../../lapack/symmetric/robust/mrrr';
import { Tridiagonal } from '../../../lapack/symmetric/tridiagonal';
import { Matrix, Vector } from '../../../lib/precision/views';
import { PRECISIONS, REAL_PRECISIONS, seeded, THRESHOLD } from '../../support/harness';
import { solve } from './calls';
import { expectEigenpairs } from './checks';
import { tridiagonal, TRIDIAGONALS } from './matrices';

const { random, Toeplitz, Clement, Wilkinson, glued, graded } = TRIDIAGONALS;
// prettier-ignore
const KINDS = {
  random, Toeplitz, Clement, Wilkinson, glued, graded,
  outliers: (p, n) => tridiagonal(p, n, (i) => (i === 0 ? -1e5 : i === n - 1 ? 1e3 : 2), () => -1),
  'graded, not dominant': (p, n, seed, next = seeded(seed)) =>
    tridiagonal(p, n, (i) => next() * p.ulp ** (i / n), (i) => next() * p.ulp ** (i / n)),
};

/** MRRR alone, without the methods that stand in for it when it fails. */
function robustPairs(p, T, values, rank) {
  const [n, m] = [T.rows, values.length];
  const vector = (entries) => new Vector(p.Real.from(entries), 0, 1, 1);
  const diagonal = (k) => vector(Array.from({ length: n - k }, (_, i) => T.get(i + k, i)[0]));
  const z = new Matrix(new p.Real(n * m), 0, n, 1);
  const { robustVectors } = p.isDouble ? double : single;
  const found = robustVectors(new Tridiagonal(n, diagonal(0), diagonal(1)), rank, m, vector(values), false, z);
  return { found, values, vectors: p.unpack(z.data, n, m) };
}

describe.each(REAL_PRECISIONS)('MRRR, %s', (p) => {
  test.each(Object.keys(KINDS))('resolves all and part of a %s matrix', (kind) => {
    const T = KINDS[kind](p, 121, 1);
    const { values } = solve(lib, p, 'sterf', T);
    for (const [first, end] of [
      [0, 121],
      [37, 100],
    ]) {
      const result = robustPairs(p, T, values.slice(first, end), first);
      expect(result.found).toBe(true);
      expectEigenpairs(p, T, result);
    }
  });

  test('refuses vectors that do not fit the eigenvalues, and leaves zeros', () => {
    const T = Toeplitz(p, 40);
    const { found, vectors } = robustPairs(p, T, solve(lib, p, 'sterf', T).values.slice(3, 9), 4);
    expect([found, vectors.norm()]).toEqual([false, 0]);
  });
});

describe.each([PRECISIONS[0], PRECISIONS[3]])('large tridiagonal matrices, %s', (p) => {
  test('the eigenvalues have the same bits with and without vectors, also if the matrix splits', () => {
    const T = tridiagonal(
      p,
      560,
      () => 2,
      (i) => (i === 20 || i === 21 ? 0 : -1),
    );
    const result = solve(lib, p, 'stemr', T);
    expectEigenpairs(p, T, result);
    expect(solve(lib, p, 'stemr', T, { jobz: 'N' }).values).toEqual(result.values);
  });

  test('a graded matrix has residuals that are small beside each eigenvalue, and narrow supports', () => {
    const n = 150;
    const size = (i) => (p.isDouble ? 1e-60 : 1e-12) ** (i / n);
    const T = tridiagonal(p, n, size, (i) => 0.3 * size(i + 0.5));
    const result = solve(lib, p, 'stemr', T);
    expectEigenpairs(p, T, result);
    result.values.forEach((value, j) => {
      const x = result.vectors.block(0, j, n, 1);
      expect(Math.abs(x.adjoint().times(T.times(x)).re[0] / value - 1)).toBeLessThan(THRESHOLD * p.ulp);
    });
    expect(result.isuppz[0]).toBeGreaterThan(n / 2);
  });
});
