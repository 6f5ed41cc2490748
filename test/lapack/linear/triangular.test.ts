import { combinations } from '../../support/basic-calls';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';
import { triangularMatrix } from '../../support/strided';

const FORMS = combinations('UL', 'NTC', 'NU');

describeAll('latrs3', (p) => {
  function solve([uplo, trans, diag], stored, b, { normin = 'N', cnorm = p.reals(b.rows), work = [null, 0] } = {}) {
    const { rows: n, cols: nrhs } = b;
    const [x, scale] = [p.pack(b, n + 2), p.reals(nrhs)];
    expect(
      routine(p, 'latrs3')(uplo, trans, diag, normin, n, nrhs, stored, n + 1, x, n + 2, scale, cnorm, ...work),
    ).toBe(0);
    return { x: p.unpack(x, n, nrhs, n + 2), scale: [...scale], cnorm };
  }

  /** Each column on its own and at size 1, so that neither a large neighbour nor a zero column can pass for a solution. */
  function expectSolved(a, b, { x, scale }) {
    const size = Math.max(...a.re.map(Math.abs));
    const over = (matrix, divisor) => matrix.map((z) => z.map((part) => part / divisor));
    for (let k = 0; k < b.cols; k++) {
      const column = x.block(0, k, b.rows, 1);
      const largest = Math.max(...column.re.map(Math.abs), ...column.im.map(Math.abs));
      const [matrix, y] = [over(a, size), over(column, largest)];
      const rhs = over(
        over(b.block(0, k, b.rows, 1).scaled(scale[k]), Math.max(size, largest)),
        Math.min(size, largest),
      );
      expect(p.ratio(matrix.times(y).minus(rhs), matrix.norm() * y.norm())).toBeLessThan(1);
    }
  }

  /** A triangle of order 12 from `entry(i, j)` for i ≤ j, solved in blocks of 5 for a column of each size. */
  function forEachShape(entry, sizes, check) {
    tune({ 1: 5 });
    const upper = p.round(Dense.of(12, 12, entry).upper());
    const b = p.round(p.random(12, sizes.length, 1).map((z, _, k) => z.map((part) => part * sizes[k])));
    for (const [uplo, trans] of combinations('UL', 'NC')) {
      const a = uplo === 'U' ? upper : upper.op('T');
      check(a.op(trans), b, solve([uplo, trans, 'N'], p.pack(a, 13), b));
    }
  }

  test.each([
    [1, 2],
    [7, 1],
    [9, 3],
    [40, 2],
  ])('solves every form at order %d with %d columns', (n, nrhs) => {
    if (n === 9) tune({ 1: 2 });
    for (const form of FORMS) {
      const [a, stored] = triangularMatrix(p, n, form[0], form[2], n + 1);
      const b = p.random(n, nrhs, 2);
      const result = solve(form, stored, b);
      expectSolved(a.op(form[1]), b, result);
      expect(result.scale).toEqual(Array(nrhs).fill(1));
      const sizes = a.map(([re, im], i, j) => (i === j ? 0 : Math.abs(re) + Math.abs(im)));
      expect(result.cnorm[n >> 1]).toBeCloseTo(sizes.block(0, n >> 1, n, 1).norm(), 5);
      expect(solve(form, stored, b, { normin: 'Y', cnorm: result.cnorm }).x).toEqual(result.x);
    }
  });

  test('scales only the columns that grow too large, and no more than it must', () => {
    const pivot = p.overflow ** (-1.5 / 12);
    forEachShape(
      (i, j) => (i === j ? pivot : [-1, 0.5]),
      [1, p.safeMin ** 0.8, p.overflow ** 0.15],
      (a, b, result) => {
        expectSolved(a, b, result);
        expect(result.scale.map((scale) => (scale > 0 && scale < 1 ? 'shrunk' : scale))).toEqual([
          'shrunk',
          1,
          'shrunk',
        ]);
      },
    );
  });

  test.each([
    ['right-hand side', 1, p.overflow],
    ['matrix', p.overflow / 32, p.overflow / 32],
    ['column norm', p.overflow / 2, p.overflow / 2],
  ])('a %s near overflow', (_, size, rhs) => {
    forEachShape(
      (i, j) => (i === j ? size / 4 : size),
      [rhs, rhs / 1000],
      (a, b, result) => {
        expectSolved(a, b, result);
        expect(Math.min(...result.scale)).toBeGreaterThan(0);
      },
    );
  });

  test.each([0, 6, 11])('a zero at diagonal place %d gives null vectors', (zero) => {
    forEachShape(
      (i, j) => (i !== j ? [0.3, 0.1] : i === zero ? 0 : 1),
      [1, 2],
      (a, b, result) => {
        expectSolved(a, b, result);
        expect(result.scale).toEqual([0, 0]);
      },
    );
  });

  test('a solution beyond every scale is returned as zero', () => {
    forEachShape(
      (i, j) => (i === j ? p.overflow ** -0.25 : 1),
      [1, 2],
      (_a, _b, { x, scale }) => {
        expect([x.norm(), ...scale]).toEqual([0, 0, 0]);
      },
    );
  });

  test.each([Infinity, NaN])('a column of %d gives NaN, and spares its neighbour', (bad) => {
    forEachShape(
      (i, j) => (i === j ? 1 : 0.5),
      [1, bad],
      (a, b, result) => {
        expectSolved(a, b.block(0, 0, 12, 1), result);
        expect(result.x.block(0, 1, 12, 1).norm()).toBeNaN();
      },
    );
  });

  test('workspace and argument errors', () => {
    const [a, stored] = triangularMatrix(p, 33, 'U', 'N', 34);
    const b = p.random(33, 2, 1);
    const legal = {
      uplo: 'U',
      trans: 'N',
      diag: 'N',
      normin: 'N',
      n: 33,
      nrhs: 2,
      a: stored,
      lda: 34,
      x: p.pack(b),
      ldx: 33,
      scale: p.reals(2),
      cnorm: p.reals(33),
      work: p.reals(8),
      lwork: 8,
    };
    for (const work of workspaces(p, 8, (work, lwork) =>
      routine(p, 'latrs3')(...Object.values({ ...legal, work, lwork })),
    )) {
      expectSolved(a, b, solve('UNN', stored, b, { work }));
    }
    expectArgumentErrors(p, 'latrs3', legal, [
      { uplo: 'X' },
      { trans: 'X' },
      { diag: 'X' },
      { normin: 'X' },
      { n: -1 },
      { nrhs: -1 },
      { lda: 32 },
      { ldx: 32 },
      { lwork: 7 },
    ]);
  });
});

describeAll('trtrs and trcon', (p) => {
  function solve([uplo, trans, diag], stored, b) {
    const x = p.pack(b, b.rows + 2);
    const info = routine(p, 'trtrs')(uplo, trans, diag, b.rows, b.cols, stored, b.rows + 1, x, b.rows + 2);
    return { info, x: p.unpack(x, b.rows, b.cols, b.rows + 2) };
  }

  function condition(norm, uplo, diag, n, stored) {
    const rcond = p.reals(1);
    expect(routine(p, 'trcon')(norm, uplo, diag, n, stored, n + 1, rcond, null, null)).toBe(0);
    return rcond[0];
  }

  test.each([0, 1, 13])('trtrs solves every form at order %d', (n) => {
    for (const form of FORMS) {
      const [a, stored] = triangularMatrix(p, n, form[0], form[2], n + 1);
      const b = p.random(n, 5, 1);
      const { info, x } = solve(form, stored, b);
      expect(info).toBe(0);
      expect(p.ratio(a.op(form[1]).times(x).minus(b), b)).toBeLessThan(THRESHOLD);
    }
  });

  test.each([1, 13])('trcon bounds the reciprocal condition number closely from above, at order %d', (n) => {
    for (const [norm, uplo, diag] of combinations('1I', 'UL', 'NU')) {
      const [a, stored] = triangularMatrix(p, n, uplo, diag, n + 1);
      const trans = norm === 'I' ? 'T' : 'N';
      const exact = 1 / a.op(trans).norm() / solve([uplo, trans, diag], stored, Dense.identity(n)).x.norm();
      expect(condition(norm, uplo, diag, n, stored) / exact).toBeGreaterThan(0.9999);
      expect(condition(norm, uplo, diag, n, stored) / exact).toBeLessThan(2);
    }
  });

  test('singular, nearly singular and empty matrices', () => {
    const withPivot = (pivot) =>
      p.pack(
        Dense.of(4, 4, (i, j) => (i === j && i > 0 ? pivot : 1)),
        5,
      );
    const b = p.random(4, 1, 1);
    expect(solve('UNN', withPivot(0), b)).toEqual({ info: 2, x: b });
    expect([0, p.safeMin].map((pivot) => condition('O', 'U', 'N', 4, withPivot(pivot)))).toEqual([0, 0]);
    expect(condition('1', 'U', 'N', 0, p.array(0))).toBe(1);
  });

  test('argument errors', () => {
    const faults = [{ uplo: 'X' }, { diag: 'X' }, { n: -1 }, { lda: 1 }];
    expectArgumentErrors(
      p,
      'trtrs',
      { uplo: 'U', trans: 'N', diag: 'N', n: 2, nrhs: 1, a: p.array(4), lda: 2, b: p.array(2), ldb: 2 },
      [...faults, { trans: 'X' }, { nrhs: -1 }, { ldb: 1 }],
    );
    expectArgumentErrors(
      p,
      'trcon',
      { norm: '1', uplo: 'U', diag: 'N', n: 2, a: p.array(4), lda: 2, rcond: p.reals(1) },
      [...faults, { norm: 'F' }],
    );
  });
});
