// Level 2 on symmetric, triangular and band matrices, in each storage scheme.
import { packBand, packedColumn, triangleWidths, withinBand } from '../support/bands';
import { combinations } from '../support/basic-calls';
import { describeAll } from '../support/harness';
import { basic, expectBlasErrors, expectClose, packVector, triangularMatrix, unpackVector } from '../support/strided';
import { mirrorOf, oneTriangle, symmetricMatrix } from '../support/triangles';

/** Orders, with the increments of x and y. */
const VECTORS = [
  [1, 1, 1],
  [6, 2, -3],
  [13, -1, 1],
  [23, 1, 1],
  [22, -2, 2],
];

/** The arguments that hold one triangle, by scheme. */
const STORE = {
  full: (p, uplo, a) => [p.pack(a, a.rows + 1), a.rows + 1],
  packed: (p, uplo, a) => [p.pack(packedColumn(uplo, a))],
  band: (p, uplo, a, k) => packBand(p, a, ...triangleWidths(uplo, k)),
};

describeAll('BLAS level 2 in every storage', (p) => {
  const [alpha, beta, zero, one] = [p.scalar(0.75, -0.5), p.scalar(-1.25, 0.5), p.scalar(0), p.scalar(1)];
  const existing = (rows) => rows.filter(([family]) => basic(p, family));
  const [x, y] = [p.array(3).fill(1), p.array(3).fill(2)];
  const [a, ap] = [p.array(9).fill(1), p.array(6).fill(1)];

  /** Checks y = alpha A x + beta y, where `multiply` takes the arguments from x on. */
  function checkProduct(matrix, incx, incy, multiply) {
    for (const keep of [zero, beta]) {
      const [u, v] = [p.random(matrix.cols, 1, 2), p.random(matrix.rows, 1, 3)];
      const result = packVector(p, keep === zero ? v.scaled(NaN) : v, incy);
      multiply(packVector(p, u, incx), incx, keep, result, incy);
      const expected = matrix.times(u).scaled(alpha).plus(v.scaled(keep));
      expectClose(p, unpackVector(p, result, matrix.rows, incy), expected, matrix.cols);
    }
  }

  test('gbmv', () => {
    for (const [[m, incx, incy], n, kl, ku, trans] of combinations(VECTORS, [2, 9], [0, 2], [1, 10], 'NTC')) {
      const band = withinBand(p.random(m, n, 1), kl, ku);
      checkProduct(band.op(trans), incx, incy, (...rest) =>
        basic(p, 'gbmv')(trans, m, n, kl, ku, alpha, ...packBand(p, band, kl, ku), ...rest),
      );
    }
    const legal = { trans: 'N', m: 3, n: 3, kl: 1, ku: 1, alpha, a, lda: 3, x, incx: 1, beta, y, incy: 1 };
    expectBlasErrors(p, 'gbmv', legal, [
      { trans: 'X', m: -1 },
      { m: -1 },
      { n: -1 },
      { kl: -1 },
      { ku: -1 },
      { lda: 2 },
      { incx: 0 },
      { incy: 0 },
    ]);
  });

  test.each(
    existing([
      ['symv', 'full'],
      ['hemv', 'full'],
      ['spmv', 'packed'],
      ['hpmv', 'packed'],
      ['sbmv', 'band'],
      ['hbmv', 'band'],
    ]),
  )('%s', (family, scheme) => {
    const hermitian = family[0] === 'h';
    const isBand = scheme === 'band';
    for (const [[n, incx, incy], uplo, k] of combinations(VECTORS, 'UL', isBand ? [0, 2, 18, 24] : [24])) {
      const matrix = withinBand(symmetricMatrix(p, n, hermitian, 1), k, k);
      const stored = STORE[scheme](p, uplo, oneTriangle(uplo, matrix, hermitian), k);
      checkProduct(matrix, incx, incy, (...rest) =>
        basic(p, family)(uplo, n, ...(isBand ? [k] : []), alpha, ...stored, ...rest),
      );
    }
    const storage = scheme === 'packed' ? { ap } : { a, lda: 3 };
    const legal = { uplo: 'U', n: 3, ...(isBand && { k: 2 }), alpha, ...storage, x, incx: 1, beta, y, incy: 1 };
    const faults = [{ uplo: 'X', n: -1 }, { n: -1 }, { k: -1 }, { lda: 2 }, { incx: 0, incy: 0 }, { incy: 0 }];
    expectBlasErrors(
      p,
      family,
      legal,
      faults.filter((fault) => Object.keys(fault)[0] in legal),
    );

    const unread = scheme === 'packed' ? { ap: null, x: null } : { a: null, x: null };
    const scaled = p.array(3).fill(3);
    basic(p, family)(...Object.values({ ...legal, ...unread, alpha: zero, beta: p.scalar(2), y: scaled }));
    expect(scaled).toEqual(p.array(3).fill(6));
    basic(p, family)(...Object.values({ ...legal, ...unread, alpha: zero, beta: one, y: null }));
  });

  test.each(existing(['syr', 'her', 'spr', 'hpr', 'syr2', 'her2', 'spr2', 'hpr2'].map((family) => [family])))(
    '%s',
    (family) => {
      const [hermitian, isPacked, two] = [family[0] === 'h', family[1] === 'p', family.endsWith('2')];
      const factor = hermitian && !two ? 0.75 : alpha;
      const store = STORE[isPacked ? 'packed' : 'full'];
      for (const [[n, incx, incy], uplo] of combinations(VECTORS, 'UL')) {
        const matrix = symmetricMatrix(p, n, hermitian, 1);
        const u = p.random(n, 1, 2).map((z, i) => (i === 3 ? 0 : z));
        const v = two ? p.random(n, 1, 3) : u;
        const stored = store(p, uplo, oneTriangle(uplo, matrix, hermitian));
        basic(p, family)(
          uplo,
          n,
          factor,
          packVector(p, u, incx),
          incx,
          ...(two ? [packVector(p, v, incy), incy] : []),
          ...stored,
        );
        const term = u.times(mirrorOf(v, hermitian)).scaled(factor);
        const sum = matrix.plus(two ? term.plus(mirrorOf(term, hermitian)) : term);
        const [expected] = store(p, uplo, oneTriangle(uplo, sum, false));
        const isWrong = (value, i) =>
          Number.isNaN(value) ? !Number.isNaN(stored[0][i]) : !(Math.abs(value - stored[0][i]) < 20 * p.ulp);
        expect(expected.findIndex(isWrong)).toBe(-1);
      }
      const legal = {
        uplo: 'L',
        n: 3,
        alpha: factor,
        x,
        incx: 1,
        ...(two && { y, incy: 1 }),
        ...(isPacked ? { ap } : { a, lda: 3 }),
      };
      const faults = [{ uplo: 'X' }, { n: -1, incx: 0 }, { incx: 0 }, { incy: 0 }, { lda: 2 }];
      expectBlasErrors(
        p,
        family,
        legal,
        faults.filter((fault) => Object.keys(fault)[0] in legal),
      );
    },
  );

  test.each([
    ['tp', 'packed'],
    ['tb', 'band'],
  ])('%smv and its solve', (kind, scheme) => {
    const isBand = scheme === 'band';
    for (const [[n, inc], uplo, trans, diag, k] of combinations(
      VECTORS,
      'UL',
      'NTC',
      'NU',
      isBand ? [0, 3, 18] : [24],
    )) {
      const [full, guarded] = triangularMatrix(p, n, uplo, diag, n);
      const stored = [...(isBand ? [k] : []), ...STORE[scheme](p, uplo, p.unpack(guarded, n, n), k)];
      const u = p.random(n, 1, 2);
      const result = packVector(p, u, inc);
      basic(p, `${kind}mv`)(uplo, trans, diag, n, ...stored, result, inc);
      expectClose(p, unpackVector(p, result, n, inc), withinBand(full, k, k).op(trans).times(u));
      basic(p, `${kind}sv`)(uplo, trans, diag, n, ...stored, result, inc);
      expectClose(p, unpackVector(p, result, n, inc), u);
    }
    const legal = { uplo: 'U', trans: 'N', diag: 'N', n: 3, ...(isBand ? { k: 2, a, lda: 3 } : { ap }), x, incx: 1 };
    const faults = [{ uplo: 'X' }, { trans: 'X' }, { diag: 'X' }, { n: -1 }, { k: -1 }, { lda: 2 }, { incx: 0 }];
    for (const task of ['mv', 'sv'])
      expectBlasErrors(
        p,
        kind + task,
        legal,
        faults.filter((fault) => Object.keys(fault)[0] in legal),
      );
  });
});
