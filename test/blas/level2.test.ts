import { combinations } from '../support/basic-calls';
import { describeAll } from '../support/harness';
import { basic, expectBlasErrors, expectClose, packVector, triangularMatrix, unpackVector } from '../support/strided';

const SHAPES = [
  [1, 1],
  [1, 5],
  [6, 1],
  [7, 4],
  [19, 37],
];
const INCREMENTS = [
  [1, 1],
  [2, -3],
  [-1, 2],
];

describeAll('BLAS level 2', (p) => {
  const [alpha, zero, one] = [p.scalar(0.75, -0.5), p.scalar(0), p.scalar(1)];
  const gemv = basic(p, 'gemv');
  const rankOne = p.isComplex
    ? [
        ['gerc', 'C'],
        ['geru', 'T'],
      ]
    : [['ger', 'T']];

  test('gemv', () => {
    for (const [[m, n], [incx, incy], trans, beta] of combinations(SHAPES, INCREMENTS, 'NTC', [
      zero,
      one,
      p.scalar(-1.25, 0.5),
    ])) {
      const a = p.random(m, n, 1);
      const { rows, cols } = a.op(trans);
      const [x, y] = [p.random(cols, 1, 2), p.random(rows, 1, 3)];
      const result = packVector(p, beta === zero ? y.scaled(NaN) : y, incy);
      gemv(trans.toLowerCase(), m, n, alpha, p.pack(a, m + 2), m + 2, packVector(p, x, incx), incx, beta, result, incy);
      expectClose(
        p,
        unpackVector(p, result, rows, incy),
        a.op(trans).times(x).scaled(alpha).plus(y.scaled(beta)),
        cols,
      );
    }
  });

  test('gemv leaves y alone if A is empty, and only scales it if alpha is 0', () => {
    const y = p.array(2).fill(3);
    gemv('N', 2, 0, alpha, null, 2, null, 1, zero, y, 1);
    gemv('N', 2, 2, zero, null, 2, null, 1, one, null, 1);
    gemv('N', 2, 2, zero, null, 2, null, 1, p.scalar(2), y, -1);
    expect(y).toEqual(p.array(2).fill(6));
  });

  test.each(rankOne)('%s', (family, trans) => {
    for (const [[m, n], [incx, incy]] of combinations(SHAPES, INCREMENTS)) {
      const [a, x, y] = [p.random(m, n, 1), p.random(m, 1, 2), p.random(n, 1, 3)];
      const result = p.pack(a, m + 1);
      basic(p, family)(m, n, alpha, packVector(p, x, incx), incx, packVector(p, y, incy), incy, result, m + 1);
      expectClose(p, p.unpack(result, m, n, m + 1), a.plus(x.times(y.op(trans)).scaled(alpha)));
    }
    basic(p, family)(2, 2, zero, null, 1, null, 1, null, 2);
  });

  test('trmv and trsv', () => {
    for (const [n, inc, uplo, trans, diag] of combinations([0, 1, 6, 21], [1, -2], 'UL', 'NTC', 'NU')) {
      const [a, stored] = triangularMatrix(p, n, uplo, diag, n + 1);
      const x = p.random(n, 1, 2);
      const [product, solution] = ['trmv', 'trsv'].map((family) => {
        const result = packVector(p, x, inc);
        basic(p, family)(uplo, trans, diag, n, stored, n + 1, result, inc);
        return unpackVector(p, result, n, inc);
      });
      expectClose(p, product, a.op(trans).times(x));
      expectClose(p, a.op(trans).times(solution), x);
    }
  });

  test('argument errors', () => {
    const [a, x, y] = [
      { a: p.array(7).fill(1), lda: 4 },
      { x: p.array(3).fill(1), incx: 1 },
      { y: p.array(3).fill(1), incy: 2 },
    ];
    const faults = [{ m: -1, n: -1 }, { n: -1, lda: 0 }, { lda: 2 }, { incx: 0, incy: 0 }, { incy: 0 }];
    expectBlasErrors(p, 'gemv', { trans: 'T', m: 3, n: 2, alpha, ...a, ...x, beta: alpha, ...y }, [
      { trans: 'X', m: -1 },
      { lda: 0, incx: 0 },
      ...faults,
    ]);
    for (const [family] of rankOne) {
      expectBlasErrors(p, family, { m: 3, n: 2, alpha, ...x, ...y, ...a }, [{ incy: 0, lda: 0 }, ...faults]);
    }
    for (const family of ['trmv', 'trsv']) {
      expectBlasErrors(p, family, { uplo: 'U', trans: 'N', diag: 'N', n: 3, a: p.array(9).fill(1), lda: 3, ...x }, [
        { uplo: 'X', trans: 'X' },
        { trans: '' },
        { diag: 'X', n: -1 },
        { n: -1 },
        { lda: 2, incx: 0 },
        { incx: 0 },
      ]);
    }
  });
});
