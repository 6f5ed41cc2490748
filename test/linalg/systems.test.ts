import { cholesky, det, inv, LapackError, lu, matmul, qr, slogdet, solve } from '../../linalg';
import { Dense } from '../support/dense';
import { PRECISIONS, THRESHOLD } from '../support/precisions';
import { close, column, definite, expectSame, forSizes, fromRows, fromTyped, input } from './support';

const expectSolves = (p, a, x, b) => expectSame(p, a.times(x), b, a.norm() * x.norm());

/** Well conditioned, but elimination doubles its last `columns` columns at each step. */
function growing(p, n, columns = 1) {
  const tail = p.random(n, n, n);
  const entry = (i, j) => (j >= n - columns ? tail.get(i, j) : i === j ? 1 : i > j ? -1 : 0);
  return p.round(Dense.of(n, n, entry));
}

describe.each(PRECISIONS)('%s', (p) => {
  test('P A = L U', () =>
    forSizes(12, (m, n, seed) => {
      const a = p.random(m, n, seed);
      const { l, u, p: order } = lu(input(p, a));
      const [L, U] = [l, u].map(fromRows);
      expectSame(
        p,
        L.times(U),
        a.map((_, i, j) => a.get(order[i], j)),
      );
      expect(
        U.minus(U.upper()).norm() +
          L.upper()
            .minus(L.map((_, i, j) => Number(i === j)))
            .norm(),
      ).toBe(0);
    }));

  test.each([{}, { full: true }, { pivoting: true }])('A P = Q R, with %j', (options) =>
    forSizes(12, (m, n, seed) => {
      const a = p.random(m, n, seed);
      const { q, r, p: order } = qr(input(p, a), options);
      const [Q, R] = [q, r].map(fromRows);
      expectSame(
        p,
        Q.times(R),
        a.map((_, i, j) => a.get(i, order[j])),
      );
      expect([Q.cols, R.minus(R.upper()).norm()]).toEqual([options.full ? m : Math.min(m, n), 0]);
      expectSame(p, Q.adjoint().times(Q), Dense.identity(Q.cols));
      if (options.pivoting)
        for (let j = 1; j < Math.min(m, n); j++) expect(R.abs(j, j)).toBeLessThan(R.abs(j - 1, j - 1));
    }),
  );

  test('A = L Lᴴ, and each factorization solves often, for real and complex b', () =>
    forSizes(12, (n, count, seed) => {
      const a = definite(p, n, seed);
      const l = fromRows(cholesky(input(p, a)).l);
      expectSame(p, l.times(l.adjoint()), a);
      for (const { solve: again } of [cholesky, lu, qr].map((factor) => factor(input(p, a)))) {
        for (const kind of PRECISIONS) {
          const b = kind.random(n, count, seed + 1);
          expectSolves(p, a, fromRows(again(input(kind, b))), b);
        }
      }
    }));

  test.each([false, true])('the residual of qr(A).solve is orthogonal to A, with pivoting %s', (pivoting) =>
    forSizes(8, (extra, n, seed) => {
      const [a, b] = [p.random(n + extra, n, seed), p.random(n + extra, 2, seed + 1)];
      const x = fromRows(qr(input(p, a), { pivoting }).solve(input(p, b)));
      expectSame(p, a.adjoint().times(a).times(x), a.adjoint().times(b), a.norm() ** 2 * (1 + x.norm()));
    }),
  );

  test('A A⁻¹ = I, matmul multiplies, and det (A B) = det A det B', () =>
    forSizes(8, (n, k, seed) => {
      const [a, b, c] = [p.random(n, n, seed), definite(p, n, seed + 1), p.random(n, k, seed + 2)];
      expectSolves(p, a, fromTyped(p, inv(input(p, a), { typed: true })), Dense.identity(n));
      expectSame(p, fromRows(matmul(input(p, a), input(p, c))), a.times(c), a.norm() * c.norm());
      const [ofA, ofB, ofBoth] = [a, b, a.times(b)].map((matrix) => column([det(input(p, matrix))]));
      const condition = a.norm() * fromRows(inv(input(p, a))).norm();
      expectSame(p, ofA.times(ofB), ofBoth, n * condition * ofBoth.norm());
      const { sign, logabsdet } = slogdet(input(p, a));
      expectSame(p, column([sign]).scaled(Math.exp(logabsdet)), ofA);
    }));

  test.each([
    [9, 1],
    [11, 1],
    [30, 1],
    [70, 2],
    [140, 1],
  ])('pivot growth at order %i, in %i columns', (n, columns) => {
    const [a, b] = [growing(p, n, columns), p.random(n, 2, 1)];
    const [A, B] = [input(p, a), input(p, b)];
    for (const x of [solve(A, B), matmul(inv(A, { typed: true }), B)]) expectSolves(p, a, fromRows(x), b);
    if (p.isDouble || n < 128) expectSolves(p, a, fromRows(lu(A).solve(B)), b);
    else expect(() => lu(A)).toThrow('lu: the factors overflow');
    // The transpose has the same determinant, and no growth.
    const [ours, wanted] = [a, a.op('T')].map((matrix) => slogdet(input(p, matrix)));
    expectSame(p, column([ours.sign, ours.logabsdet]), column([wanted.sign, wanted.logabsdet]), n * n);
  });

  test('units do not pass for singularity, nor spoil the pivots', () => {
    const unit = (i) => 2 ** ((i % 3) * (p.isDouble ? 150 : 25));
    const [core, x] = [definite(p, 6, 1), p.random(6, 1, 2)];
    const scaled = (m, row, col) => m.map((_, i, j) => m.get(i, j).map((part) => part * row(i) * col(j)));
    const [a, b] = [scaled(core, unit, unit), scaled(core.times(x), unit, () => 1)];
    for (const factor of [cholesky, lu]) {
      expectSame(
        p,
        scaled(fromRows(factor(input(p, a)).solve(input(p, b))), unit, () => 1),
        x,
      );
    }
  });

  test('entries near either end of the range', () => {
    const [a, b] = [definite(p, 4, 3).scaled(1 / 16), p.random(4, 1, 4).scaled(1 / 16)];
    for (const size of [p.overflow / 4, 2 ** 10 * p.safeMin]) {
      for (const factor of [cholesky, lu, qr]) {
        const x = fromRows(factor(input(p, a.scaled(size))).solve(input(p, b.scaled(size))));
        expect(p.ratio(a.times(x).minus(b), b)).toBeLessThan(THRESHOLD);
      }
      const logs = [a.scaled(size), a].map((matrix) => slogdet(input(p, matrix)).logabsdet);
      expect(logs[0] - logs[1]).toBeCloseTo(4 * Math.log(size), 4);
    }
  });
});

// prettier-ignore
describe('small cases', () => {
  const A = [[1, 2], [3, 4]];
  const SINGULAR = [[1, 2, 3], [4, 5, 6], [7, 8, 9]];

  test('flat lists stay flat', () => {
    expect([matmul(A, [1, 1]), matmul([1, 1], A), matmul([1, 2], [3, 4])]).toEqual([[3, 7], [4, 6], 11]);
    expect(lu(A).solve([5, 11])).toEqual(close([1, 2]));
    expect(cholesky([[4]]).solve([{ re: 4, im: 8 }])).toEqual([{ re: 1, im: 2 }]);
    expect(solve([[2]], [4], { typed: true })).toEqual({ nrows: 1, ncols: 1, data: Float64Array.of(2), complex: false });
  });

  test('the factors are copies, which the caller may change', () => {
    for (const factor of [cholesky, lu, qr]) {
      const result = factor([[4, 2], [2, 5]], { typed: true });
      for (const member of Object.values(result)) (member.data ?? member).fill?.(0);
      expect([...result.solve([8, 12]).data]).toEqual(close([1, 2]));
    }
  });

  test('a determinant leaves the range only if its value does', () => {
    expect([det(A), det([]), det([[{ re: 0, im: 2 }]])]).toEqual([expect.closeTo(-2, 14), 1, { re: 0, im: 2 }]);
    expect(det([[1e300, 0, 0], [0, 1e300, 0], [0, 0, 1e-300]]) / 1e300).toBeCloseTo(1, 14);
    expect(det([[1e300, 1e-300], [1e300, 2e-300]])).toBeCloseTo(1, 14);
    expect(det([[1, 1e300], [0, 1e-300]])).toBe(1e-300);
    expect([det([[0, 1e200], [1e200, 0]]), det([[5e-324]]), det([[1e308]])]).toEqual([-Infinity, 5e-324, 1e308]);
    expect(slogdet([[0, 1e200], [1e200, 0]])).toEqual({ sign: -1, logabsdet: expect.closeTo(400 * Math.LN10, 10) });
    expect(slogdet([[1, 2], [2, 4]])).toEqual({ sign: 0, logabsdet: -Infinity });
  });

  test('empty matrices', () => {
    for (const factor of [cholesky, lu, qr]) expect(factor([]).solve([])).toEqual([]);
    expect([inv([]), matmul([[], []], { data: [], shape: [0, 1] })]).toEqual([[], [[0], [0]]]);
    expect(qr([[], []], { full: true }).q).toEqual([[1, expect.closeTo(0)], [expect.closeTo(0), 1]]);
  });

  test('an ill-conditioned solution can be had on request', () => {
    const nearly = [[1, 1], [1, 1 + 2 ** -52]];
    for (const factor of [cholesky, lu]) {
      expect(() => factor(nearly).solve([1, 2])).toThrow(LapackError);
      expect(factor(nearly).solve([1, 2], { allowIllConditioned: true })).toEqual([1 - 2 ** 52, 2 ** 52]);
    }
  });

  test.each([
    [() => inv([[1, 2], [2, 4]]), 'inv: A is singular (dgetrf, INFO = 2)'],
    [() => inv([[1, 2]]), 'inv: A must be square, but is 1×2'],
    [() => inv([[1e-310]]), 'inv: the inverse overflows'],
    [() => det([[1, 2]]), 'det: A must be square'],
    [() => lu(SINGULAR).solve([1, 0, 0]), 'lu: A is singular'],
    [() => qr(SINGULAR).solve([1, 0, 0]), 'qr: A is singular'],
    [() => qr([[1, 1], [2, 2], [3, 3]]).solve([1, 0, 0]), 'qr: A is rank deficient'],
    [() => qr([[1, 2]]).solve([1]), 'is not unique; use lstsq'],
    [() => lu([[1, 2]]).solve([1]), 'lu(A).solve: A must be square, but is 1×2'],
    [() => lu(A).solve([1]), 'lu(A).solve: A is 2×2, but b has 1 entries'],
    [() => lu(A).solve([1, NaN]), 'lu(A).solve: b[1] is NaN'],
    [() => lu([Float32Array.of(1)]).solve([1e300]), 'b overflows the single precision of A'],
    [() => cholesky(A), 'cholesky: A is not symmetric: A[1][0] differs from A[0][1]'],
    [() => cholesky([[1e30, 0, 0], [0, 2, 1], [0, 0, 2]]), 'A is not symmetric: A[2][1]'],
    [() => cholesky([[[1, 1]]]), 'A is not Hermitian: A[0][0] is not real'],
    [() => cholesky([[1, 2], [2, 1]]), 'A is not positive definite: its leading block of order 2 is not'],
    [() => matmul(A, [[1, 2]]), 'A is 2×2 and B is 1×2'],
    [() => matmul([[1e200]], [[1e200]]), 'matmul: the product overflows'],
    [() => qr(A, { economy: true }), 'qr: unknown option "economy"'],
  ])('refusal %#', (call, message) => expect(call).toThrow(message));
});
