import { combinations } from '../support/basic-calls';
import { Dense, describeAll } from '../support/harness';
import { basic, expectBlasErrors, expectClose, triangularMatrix } from '../support/strided';

describeAll('BLAS level 3', (p) => {
  const [alpha, zero, one] = [p.scalar(0.75, -0.5), p.scalar(0), p.scalar(1)];
  const gemm = basic(p, 'gemm');

  test('gemm', () => {
    const shapes = [
      [1, 1, 1],
      [3, 2, 0],
      [5, 1, 9],
      [1, 6, 3],
      [17, 11, 13],
      [9, 2, 10],
      [2, 9, 10],
      [10, 9, 2],
    ];
    for (const [[m, n, k], opA, opB, beta] of combinations(shapes, 'NTC', 'NTC', [zero, one, p.scalar(-1.25, 0.5)])) {
      const [a, b, c] = [p.random(m, k, 1), p.random(k, n, 2), p.random(m, n, 3)];
      const operands = [a.op(opA), b.op(opB)].flatMap((x) => [p.pack(x, x.rows + 1), x.rows + 1]);
      const result = p.pack(beta === zero ? c.scaled(NaN) : c, m + 2);
      gemm(opA, opB, m, n, k, alpha, ...operands, beta, result, m + 2);
      expectClose(p, p.unpack(result, m, n, m + 2), a.times(b).scaled(alpha).plus(c.scaled(beta)), k + 1);
    }
  });

  test('gemm turns 0 · Inf into NaN', () => {
    const n = 12;
    const a = Dense.identity(n);
    const b = Dense.identity(n);
    b.set(n - 1, 0, Infinity);
    const c = p.array(n * n);
    gemm('N', 'N', n, n, n, one, p.pack(a), n, p.pack(b), n, zero, c, n);
    expect(c[0]).toBeNaN();
    expect(p.unpack(c, n, n).get(1, 1)[0]).toBe(1);
  });

  test('gemm updates one block of an array from two others', () => {
    const whole = p.random(18, 18, 1);
    const data = p.pack(whole);
    const at = (i, j) => [data.subarray((i + 18 * j) * p.width), 18];
    gemm('N', 'N', 9, 9, 9, alpha, ...at(9, 0), ...at(0, 9), one, ...at(9, 9));
    const update = whole
      .block(9, 0, 9, 9)
      .times(whole.block(0, 9, 9, 9))
      .scaled(alpha);
    expectClose(
      p,
      p.unpack(data, 18, 18),
      whole.plus(whole.map((_, i, j) => (i < 9 || j < 9 ? 0 : update.get(i - 9, j - 9)))),
    );
  });

  test('trmm and trsm', () => {
    for (const [[m, n], side, uplo, trans, diag] of combinations(
      [
        [1, 3],
        [5, 2],
        [21, 14],
        [70, 3],
        [3, 70],
      ],
      'LR',
      'UL',
      'NTC',
      'NU',
    )) {
      const order = side === 'L' ? m : n;
      const [a, stored] = triangularMatrix(p, order, uplo, diag, order + 1);
      const apply = (x) => (side === 'L' ? a.op(trans).times(x) : x.times(a.op(trans)));
      const b = p.random(m, n, 2);
      const [product, solution] = ['trmm', 'trsm'].map((family) => {
        const result = p.pack(b, m + 2);
        basic(p, family)(side, uplo, trans, diag, m, n, alpha, stored, order + 1, result, m + 2);
        return p.unpack(result, m, n, m + 2);
      });
      expectClose(p, product, apply(b).scaled(alpha));
      expectClose(p, apply(solution), b.scaled(alpha));
    }
  });

  test('a factor of 0 reads no matrix and clears NaN', () => {
    const results = [p.array(4), p.array(4), p.array(4)];
    gemm('N', 'N', 2, 2, 2, zero, null, 2, null, 2, zero, results[0], 2);
    basic(p, 'trmm')('L', 'U', 'N', 'N', 2, 2, zero, null, 2, results[1], 2);
    basic(p, 'trsm')('R', 'L', 'C', 'U', 2, 2, zero, null, 2, results[2], 2);
    for (const result of results) expect(result).toEqual(p.array(4).fill(0));
    gemm('N', 'N', 2, 2, 0, alpha, null, 2, null, 1, one, null, 2);
  });

  test('argument errors', () => {
    const ones = (length) => p.array(length).fill(1);
    const product = {
      transa: 'N',
      transb: 'T',
      m: 2,
      n: 3,
      k: 4,
      alpha,
      a: ones(8),
      lda: 2,
      b: ones(12),
      ldb: 3,
      beta: alpha,
      c: ones(6),
      ldc: 2,
    };
    expectBlasErrors(p, 'gemm', product, [
      { transa: 'X', transb: 'X' },
      { transb: 'X' },
      { m: -1, n: -1 },
      { n: -1, k: -1 },
      { k: -1 },
      { lda: 1, ldb: 1 },
      { lda: 3, transa: 'C' },
      { ldb: 2, ldc: 1 },
      { ldb: 3, transb: 'N' },
      { ldc: 1 },
    ]);
    const triangular = {
      side: 'R',
      uplo: 'U',
      transa: 'N',
      diag: 'N',
      m: 2,
      n: 3,
      alpha,
      a: ones(9),
      lda: 3,
      b: ones(6),
      ldb: 2,
    };
    for (const family of ['trmm', 'trsm']) {
      expectBlasErrors(p, family, triangular, [
        { side: 'X', uplo: 'X' },
        { uplo: 'X' },
        { transa: 'X' },
        { diag: 'X' },
        { m: -1, n: -1 },
        { n: -1 },
        { lda: 2, ldb: 1 },
        { lda: 1, side: 'L' },
        { ldb: 1 },
      ]);
    }
  });
});
