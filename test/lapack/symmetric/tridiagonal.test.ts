import * as lib from '../../../generated/routines';
import { Dense, describeAll, PRECISIONS, REAL_PRECISIONS, seeded, THRESHOLD } from '../../support/harness';
import { call, solve } from './calls';
import { expectEigenpairs, expectValues } from './checks';
import { hermitian, tridiagonal, TRIDIAGONALS } from './matrices';

const real = (p) => REAL_PRECISIONS.find(({ isDouble }) => isDouble === p.isDouble);
const reversed = ({ values, vectors }) => ({
  values: [...values].reverse(),
  vectors: vectors.map((_, i, j) => vectors.get(i, vectors.cols - 1 - j)),
});

/** stein on the output of stebz, with the pairs in increasing order. */
function byInverseIteration(p, T, options) {
  const { m, w, iblock, isplit } = call(lib, real(p), 'stebz', T, options);
  const { info, z, ifail } = call(lib, p, 'stein', T, { count: m[0], w, iblock, isplit });
  expect([info, ...ifail.subarray(0, m[0])]).toEqual(Array(m[0] + 1).fill(0));
  const Z = p.unpack(z, T.rows, m[0], T.rows + 1);
  const order = [...Array(m[0]).keys()].sort((i, j) => w[i] - w[j]);
  return { values: order.map((j) => w[j]), vectors: Z.map((_, i, j) => Z.get(i, order[j])) };
}

/** D T D with the diagonals 1 and 1/4 in T, and D falling steeply: its determinant is known to relative accuracy. */
function steeplyGraded(p, n) {
  const step = p.isDouble ? 2 ** -20 : 2 ** -4;
  const T = tridiagonal(
    p,
    n,
    (i) => step ** (2 * (n - 1 - i)),
    (i) => step ** (2 * (n - 1 - i) - 1) / 4,
  );
  // The eigenvalues' product is det T times powers of two, and each is near a diagonal entry.
  let [before, determinant] = [1, 1];
  for (let i = 1; i < n; i++) [before, determinant] = [determinant, determinant - before / 16];
  const error = (values) =>
    values.reduce((product, value, i) => (product * value) / T.get(i, i)[0], 1) / determinant - 1;
  return { T, expectRelative: (values) => expect(Math.abs(error(values))).toBeLessThan(THRESHOLD * p.ulp) };
}

describeAll('tridiagonal solvers', (p) => {
  test.each(Object.keys(TRIDIAGONALS))('%s matrix', (kind) => {
    const T = TRIDIAGONALS[kind](p, 33, 1);
    const { values } = solve(lib, real(p), 'sterf', T);
    for (const [result, expected] of [
      [solve(lib, p, 'steqr', T), values],
      [solve(lib, p, 'stedc', T), values],
      [solve(lib, p, 'stemr', T), values],
      [solve(lib, p, 'stemr', T, { range: 'I', il: 5, iu: 20 }), values.slice(4, 20)],
      [byInverseIteration(p, T, {}), values],
    ]) {
      expectEigenpairs(p, T, result);
      expectValues(p, result.values, expected, T.norm());
    }
  });

  test.each(['steqr', 'stedc', 'pteqr'])('%s updates a basis, or finds values alone', (family) => {
    for (const n of [1, 4, 30]) {
      const A = p.round(hermitian(p, n, 1).plus(Dense.identity(n).scaled(20)));
      const { a, tau, d, e } = call(lib, p, 'sytrd', A);
      const alone = solve(lib, p, family, A, { compz: 'N', d: d.slice(), e: e.slice(), z: null, ldz: 1 });
      const result = solve(lib, p, family, A, { compz: 'V', d, e, z: call(lib, p, 'orgtr', A, { a, tau }).a });
      expectEigenpairs(p, A, family === 'pteqr' ? reversed(result) : result);
      expectValues(p, alone.values, result.values, A.norm());
    }
  });

  test('pteqr names the first minor that is not positive', () => {
    const T = tridiagonal(
      p,
      5,
      () => 1,
      (i) => (i === 2 ? 2 : 0.1),
    );
    expect(call(lib, p, 'pteqr', T).info).toBe(4);
  });

  test('small eigenvalues of a graded matrix have relative accuracy', () => {
    const { T, expectRelative } = steeplyGraded(p, 7);
    const definite = reversed(solve(lib, p, 'pteqr', T));
    const robust = solve(lib, p, 'stemr', T);
    expect(robust.tryrac[0]).toBe(1);
    for (const result of [definite, robust, byInverseIteration(p, T, { abstol: 2 * p.safeMin })]) {
      expectRelative(result.values);
      // Each vector belongs to its own tiny eigenvalue, which no residual shows.
      for (let j = 0; j < 7; j++) expect(result.vectors.abs(j, j)).toBeGreaterThan(0.99);
    }
  });

  test('stemr gives supports, counts columns, and says when it cannot be relatively accurate', () => {
    const T = tridiagonal(
      p,
      7,
      (i) => [2, 2, 10, 20, 20, 20, -5][i],
      (i) => [3, 0, 0, 1, 1, 0][i] ?? 0,
    );
    const { isuppz, tryrac } = solve(lib, p, 'stemr', T, { tryrac: [true] });
    expect([...isuppz]).toEqual([7, 7, 1, 2, 1, 2, 3, 3, 4, 6, 4, 6, 4, 6]);
    expect(tryrac).toEqual([false]);
    const interval = { range: 'V', vl: -5, vu: 10 };
    expect([...solve(lib, p, 'stemr', T, { ...interval, nzc: 3 }).isuppz.subarray(0, 7)]).toEqual([
      1, 2, 1, 2, 3, 3, -7,
    ]);
    expect(call(lib, p, 'stemr', T, { ...interval, nzc: 2 }).info).toBe(-14);
    for (const [options, columns] of [
      [interval, 3],
      [{ range: 'I', il: 2, iu: 3 }, 2],
      [{}, 7],
      [{ jobz: 'N' }, 0],
    ]) {
      const { info, z, m } = call(lib, p, 'stemr', T, { ...options, nzc: -1, z: p.array(1) });
      expect([info, z[0], m[0]]).toEqual([0, columns, -7]);
    }
  });

  test('stein reports a vector that cannot exist, and refuses blocks that do not', () => {
    const T = TRIDIAGONALS.Toeplitz(p, 3);
    const given = { count: 2, w: p.Real.of(2, 2), iblock: Int32Array.of(1, 1), isplit: Int32Array.of(3) };
    const { info, ifail } = call(lib, p, 'stein', T, given);
    expect([info, ifail[0], ifail[1]]).toEqual([1, 2, 0]);
    expect(call(lib, p, 'stein', T, { ...given, w: p.Real.of(2, 1) }).info).toBe(-5);
    expect(call(lib, p, 'stein', T, { ...given, iblock: Int32Array.of(2, 1) }).info).toBe(-6);
    expect(() => call(lib, p, 'stein', T, { ...given, isplit: Int32Array.of(4) })).toThrow(/names no block/);
    expect(() => call(lib, p, 'stein', T, { ...given, iblock: Int32Array.of(0, 0) })).toThrow(/names no block/);
  });

  test.each([NaN, Infinity])('%d ends every solver with a positive INFO', (bad) => {
    for (const n of [2, 30]) {
      const T = tridiagonal(
        p,
        n,
        () => 4,
        (i) => (i === 0 ? bad : 1),
      );
      for (const family of ['steqr', 'stedc', 'pteqr']) expect(call(lib, p, family, T).info).toBeGreaterThan(0);
      for (const family of ['sterf', 'stebz']) expect(call(lib, real(p), family, T).info).toBeGreaterThan(0);
      const given = { count: 1, w: p.Real.of(3), iblock: Int32Array.of(1), isplit: Int32Array.of(n) };
      expect(call(lib, p, 'stein', T, given).info).toBe(1);
    }
  });

  test('both ends of the range', () => {
    const T = TRIDIAGONALS.Toeplitz(p, 27);
    for (const size of [p.overflow / 8, p.safeMin / p.ulp]) {
      const factor = 2 ** Math.round(Math.log2(size));
      const scaled = T.scaled(factor);
      const results = [
        solve(lib, p, 'stedc', scaled),
        reversed(solve(lib, p, 'pteqr', scaled)),
        byInverseIteration(p, scaled, {}),
      ];
      for (const { values, vectors } of results) {
        expectEigenpairs(p, T, { values: values.map((value) => value / factor), vectors });
      }
    }
  });
});

describe.each(REAL_PRECISIONS)('bisection, %s', (p) => {
  const T = tridiagonal(
    p,
    6,
    (i) => [2, 2, 3, 2, 2, 0][i],
    (i) => [1, 0, 0, 1, 0][i] ?? 0,
  );

  test.each([
    [{ order: 'B' }, [1, 3, 3, 1, 3, 0], [1, 1, 2, 3, 3, 4]],
    [{ order: 'E', range: 'V', vl: -1, vu: 1 }, [0, 1, 1], [4, 1, 3]],
    [{ order: 'B', range: 'V', vl: 1, vu: 3 }, [3, 3, 3], [1, 2, 3]],
    [{ order: 'E', range: 'I', il: 3, iu: 5 }, [1, 3, 3], null],
    [{ order: 'E', range: 'I', il: 1, iu: 1 }, [0], [4]],
  ])('stebz with %j', (options, values, blocks) => {
    const result = solve(lib, p, 'stebz', T, options);
    expectValues(p, result.values, values, 1);
    expect([...result.isplit.subarray(0, result.nsplit[0])]).toEqual([2, 3, 5, 6]);
    if (blocks) expect([...result.iblock.subarray(0, values.length)]).toEqual(blocks);
  });

  test('a few pairs of a long matrix', () => {
    const n = 20_000;
    const [d, e, w, z] = [p.reals(n).map((_, i) => i), p.reals(n).fill(1), p.reals(n), p.reals(3 * n)];
    const [m, supports] = [new Int32Array(1), new Int32Array(6)];
    const info = lib[p.name('stemr')](
      'V',
      'I',
      n,
      d,
      e,
      0,
      0,
      101,
      103,
      m,
      w,
      z,
      n,
      3,
      supports,
      [false],
      null,
      0,
      null,
      0,
    );
    expect([info, m[0]]).toEqual([0, 3]);
    // Far from the ends, the eigenvalues are integers, and the vectors Bessel functions of 2.
    expectValues(p, [...w.subarray(0, 3)], [100, 101, 102], n);
    for (let j = 0; j < 3; j++)
      expect(Math.abs(z[j * n + 100 + j])).toBeCloseTo(0.22389077914123567, p.isDouble ? 9 : 2);
  });
});

describe.each(['Wilkinson', 'glued', 'barely glued', 'clustered', 'graded'])('%s matrix of order 300', (kind) => {
  const p = PRECISIONS[kind === 'glued' ? 2 : 0];

  test.each([
    ['stevd', {}],
    ['stevr', { range: 'I', il: 141, iu: 300 }],
  ])('%s', (family, options) => {
    const T = TRIDIAGONALS[kind](p, 300, 1);
    expectEigenpairs(p, T, solve(lib, p, family, T, options));
  });
});

test('a cluster in which inverse iteration misses its bound goes to divide and conquer', () => {
  const [p] = PRECISIONS;
  const next = seeded(12);
  const T = tridiagonal(
    p,
    40,
    (i) => 1 + 25 * p.ulp * (i % 3),
    () => 25 * p.ulp * (2 + next()),
  );
  const subset = solve(lib, p, 'stevr', T, { range: 'I', il: 1, iu: 24 });
  expectEigenpairs(p, T, subset);
  expect(subset.vectors).toEqual(solve(lib, p, 'stevr', T).vectors.block(0, 0, 40, 24));
});
