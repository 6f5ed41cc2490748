import { cond, lstsq, norm, nullSpace, pinv, rank, svd } from '../../linalg';
import { Dense } from '../support/dense';
import { PRECISIONS } from '../support/precisions';
import { close, diagonal, expectSame, forSizes, fromRows, fromTyped, input } from './support';

/** An m × n matrix of a seeded rank r, with small whole entries, so that no rounding adds to that rank. */
function deficient(p, m, n, seed) {
  const r = 1 + (seed % Math.min(m, n));
  const factor = (rows, offset) => {
    const random = p.random(rows, r, seed + offset);
    return random.map((_, i, j) => (i < r ? Number(i === j) : random.get(i, j).map((part) => Math.round(2 * part))));
  };
  return { a: factor(m, 0).times(factor(n, 1).adjoint()), r };
}

describe.each(PRECISIONS)('%s', (p) => {
  test.each([false, true])('A = U Σ Vᴴ, with full %s', (full) =>
    forSizes(30, (m, n, seed) => {
      const [a, k] = [p.random(m, n, seed), Math.min(m, n)];
      const { values, u, v } = svd(input(p, a), { full });
      const [U, V] = [u, v].map(fromRows);
      expect([U.cols, V.cols]).toEqual(full ? [m, n] : [k, k]);
      expectSame(
        p,
        U.block(0, 0, m, k)
          .times(diagonal(values))
          .times(V.block(0, 0, n, k).adjoint()),
        a,
      );
      for (const basis of [U, V]) expectSame(p, basis.adjoint().times(basis), Dense.identity(basis.cols));
      expect(values).toEqual([...values].sort((x, y) => y - x));
      expectSame(p, diagonal(svd(input(p, a), { vectors: false }).values), diagonal(values));
    }),
  );

  test("Penrose's four identities, and the rank, null space and shortest solution that go with them", () =>
    forSizes(9, (m, n, seed) => {
      const { a, r } = deficient(p, m, n, seed);
      const [A, b] = [input(p, a), p.random(m, 2, seed)];
      const x = fromRows(pinv(A));
      const condition = a.norm() * x.norm();
      expectSame(p, a.times(x).times(a), a, condition * a.norm());
      expectSame(p, x.times(a).times(x), x, condition * x.norm());
      for (const projector of [a.times(x), x.times(a)]) expectSame(p, projector, projector.adjoint(), condition);

      const basis = fromTyped(p, nullSpace(A, { typed: true }));
      const fit = lstsq(A, input(p, b));
      expect([rank(A), fit.rank, n - basis.cols]).toEqual([r, r, r]);
      if (r < n)
        expectSame(
          p,
          a.times(basis),
          Dense.of(m, n - r, () => 0),
          a,
        );
      if (r < n) expectSame(p, basis.adjoint().times(basis), Dense.identity(n - r));
      expectSame(p, fromRows(fit.x), x.times(b), condition * x.norm() * b.norm());
      const residual = a.times(fromRows(fit.x)).minus(b);
      const squares = residual.adjoint().times(residual);
      expect(fit.residualNorms).toEqual(
        close(
          [0, 1].map((j) => Math.sqrt(squares.abs(j, j))),
          3,
        ),
      );
    }));

  test('the scale of A changes neither rank nor condition, up to the ends of the range', () => {
    const a = p.round(
      Dense.fromRows([
        [1, 1],
        [1, 0.5],
        [1, 1],
      ]),
    );
    for (const size of [0.9 * p.overflow, 4 * p.safeMin]) {
      const A = input(p, a.scaled(size));
      expect([rank(A), nullSpace(A)[0].length]).toEqual([2, 0]);
      expect(cond(A)).toBeCloseTo(cond(input(p, a)), 4);
      expect(norm(input(p, a.scaled(size / 4))) / (size / 4)).toBeCloseTo(Math.sqrt(5.25), 5);
    }
  });

  test('the cut-off is max(m, n) ulp σ₁', () => {
    for (const [factor, r] of [
      [2.9, 1],
      [3.1, 2],
    ]) {
      const A = input(
        p,
        Dense.fromRows([
          [1, 0, 0],
          [0, factor * p.ulp, 0],
        ]),
      );
      const pseudo = fromRows(pinv(A)).norm() > 2 ? 2 : 1;
      expect([rank(A), lstsq(A, Float32Array.of(1, 1)).rank, 3 - nullSpace(A)[0].length, pseudo]).toEqual([r, r, r, r]);
    }
  });
});

// prettier-ignore
describe('small cases', () => {
  const A = [[1, -2], [3, 4]];
  const KINDS = [1, 2, Infinity, 'fro', 'nuc', 'max'];
  const largest = Math.sqrt(15 + Math.sqrt(125));

  test('norms and condition numbers', () => {
    expect(KINDS.map((kind) => norm(A, kind))).toEqual(close([6, largest, 7, Math.sqrt(30), Math.sqrt(50), 4]));
    expect(KINDS.map((kind) => cond(A, kind))).toEqual(close([4.2, largest ** 2 / 10, 4.2, 3, 5, 1.6]));
    expect([undefined, 1, 3, Infinity].map((p) => norm([3, { re: 0, im: -4 }], p))).toEqual(close([5, 7, Math.cbrt(91), 4]));
    for (const kind of KINDS) expect([cond([[1, 0], [0, 0]], kind), cond([[0]], kind), norm([], kind)]).toEqual([Infinity, Infinity, 0]);
  });

  test('a cut-off of the caller', () => {
    const graded = [[100, 0], [0, 1e-18]];
    for (const [rcond, r] of [[0, 2], [1e-21, 2], [1e-19, 1], [1, 0]]) {
      expect([rank(graded, { rcond }), lstsq(graded, [1, 1], { rcond }).rank]).toEqual([r, r]);
    }
    expect([1e-19, 99, 100].map((tol) => rank(graded, { tol }))).toEqual([2, 1, 0]);
  });

  test('zero and empty matrices', () => {
    const none = { data: [], shape: [0, 2] };
    expect([rank([[0, 0]]), pinv([[0, 0]]), rank([]), pinv(none)]).toEqual([0, [[0], [0]], 0, [[], []]]);
    expect([nullSpace(none), nullSpace(A)]).toEqual([[[1, 0], [0, 1]], [[], []]]);
    expect(svd([])).toEqual({ values: [], u: [], v: [] });
    expect(lstsq([[0], [0]], [3, 4])).toEqual({ x: [0], rank: 0, singularValues: [0], residualNorms: [5] });
    expect(lstsq([[], []], [3, 4])).toMatchObject({ x: [], residualNorms: [5] });
  });

  test.each([
    [() => svd([[1.5e308, 1.5e308]]), 'svd: the largest singular value overflows'],
    [() => pinv([[1e-310]]), 'pinv: the pseudoinverse overflows'],
    [() => lstsq(A, [1]), 'lstsq: A is 2×2, but b has 1 entries'],
    [() => lstsq(A, [1, 1], { rcond: -1 }), 'lstsq: rcond must be a finite number of at least 0, but got -1'],
    [() => rank(A, { rcond: 0, tol: 0 }), 'rank: give rcond or tol, not both'],
    [() => norm(A, 3), "norm: the norm of a matrix must be 1, 2, Infinity, 'fro', 'nuc' or 'max', but got 3"],
    [() => norm([1], 0), 'must be positive'],
    [() => cond([[1, 2]], 1), 'cond: A must be square'],
    [() => cond([]), 'cond: A is empty'],
  ])('refusal %#', (call, message) => expect(call).toThrow(message));
});
