import { combinations } from '../support/basic-calls';
import { describeAll } from '../support/harness';
import { basic, expectBlasErrors, expectClose } from '../support/strided';
import { mirrorOf, oneTriangle, symmetricMatrix, triangleOf } from '../support/triangles';

describeAll('symmetric BLAS level 3', (p, kernels) => {
  const [alpha, beta, zero] = [p.scalar(0.75, -0.5), p.scalar(-1.25, 0.5), p.scalar(0)];
  const existing = (families) => families.filter((family) => basic(p, family));
  const padded = (x) => [p.pack(x, x.rows + 1), x.rows + 1];
  const ones = () => p.array(6).fill(1);
  /** Above every tile; the large order runs once for each routine. */
  const large = kernels === 'simd' && p.isDouble ? 203 : 37;

  test.each(existing(['syrk', 'herk', 'syr2k', 'her2k']))('%s', (family) => {
    const [hermitian, two] = [family[0] === 'h', family.includes('2')];
    const [factor, keep] = [hermitian && !two ? 0.75 : alpha, hermitian ? -1.25 : beta];
    const mirror = hermitian ? 'C' : 'T';
    const cases = [
      ...combinations('UL', ['N', mirror], [1, 7, 35], [0, 5], [true, false]),
      [two ? 'U' : 'L', 'N', large, 3, true],
    ];
    for (const [uplo, trans, n, k, keeps] of cases) {
      const [a, c] = [p.random(n, k, 1), symmetricMatrix(p, n, hermitian, 3)];
      const b = two ? p.random(n, k, 2) : a;
      const factors = (two ? [a, b] : [a]).flatMap((x) => padded(x.op(trans)));
      const [result, ldc] = padded(oneTriangle(uplo, keeps ? c : c.scaled(NaN), hermitian));
      basic(p, family)(uplo, trans, n, k, factor, ...factors, keeps ? keep : hermitian ? 0 : zero, result, ldc);
      const term = a.times(mirrorOf(b, hermitian)).scaled(factor);
      const expected = (two ? term.plus(mirrorOf(term, hermitian)) : term).plus(c.scaled(keeps ? keep : 0));
      const actual = triangleOf(uplo, p.unpack(result, n, n, ldc));
      expectClose(p, actual, triangleOf(uplo, expected, false), k + 2);
      if (hermitian) expect(actual.im.filter((_, at) => at % (n + 1) === 0)).toEqual(new Float64Array(n));
    }

    const legal = {
      uplo: 'U',
      trans: 'N',
      n: 2,
      k: 3,
      alpha: factor,
      a: ones(),
      lda: 2,
      ...(two && { b: ones(), ldb: 2 }),
      beta: keep,
      c: p.array(4).fill(1),
      ldc: 2,
    };
    const trans = !p.isComplex ? 'X' : hermitian ? 'T' : 'C';
    const faults = [
      { uplo: 'X' },
      { trans, n: -1 },
      { n: -1 },
      { k: -1 },
      { lda: 1 },
      { lda: 2, trans: mirror },
      { ldc: 1 },
    ];
    expectBlasErrors(p, family, legal, two ? [...faults, { ldb: 1 }] : faults);
    const unread = { alpha: hermitian && !two ? 0 : zero, a: null, ...(two && { b: null }) };
    basic(p, family)(...Object.values({ ...legal, ...unread, beta: hermitian ? 0 : zero }));
    expect(triangleOf('U', p.unpack(legal.c, 2, 2), false).norm()).toBe(0);
  });

  test.each(existing(['symm', 'hemm']))('%s', (family) => {
    const hermitian = family === 'hemm';
    for (const [side, uplo, order] of combinations('LR', 'UL', [1, 6, large])) {
      const [m, n] = side === 'L' ? [order, 3] : [3, order];
      const [a, b, c] = [symmetricMatrix(p, order, hermitian, 1), p.random(m, n, 2), p.random(m, n, 3)];
      const keep = order === 6 ? zero : beta;
      const [result, ldc] = padded(keep === zero ? c.scaled(NaN) : c);
      basic(p, family)(
        side,
        uplo,
        m,
        n,
        alpha,
        ...padded(oneTriangle(uplo, a, hermitian)),
        ...padded(b),
        keep,
        result,
        ldc,
      );
      expectClose(
        p,
        p.unpack(result, m, n, ldc),
        (side === 'L' ? a.times(b) : b.times(a)).scaled(alpha).plus(c.scaled(keep)),
      );
    }
    const legal = {
      side: 'L',
      uplo: 'U',
      m: 2,
      n: 3,
      alpha,
      a: p.array(4).fill(1),
      lda: 2,
      b: ones(),
      ldb: 2,
      beta,
      c: ones(),
      ldc: 2,
    };
    expectBlasErrors(p, family, legal, [
      { side: 'X' },
      { uplo: 'X' },
      { m: -1 },
      { n: -1 },
      { lda: 2, side: 'R' },
      { ldb: 1 },
      { ldc: 1 },
    ]);
    basic(p, family)(...Object.values({ ...legal, alpha: zero, a: null, b: null, beta: zero }));
    expect(legal.c).toEqual(p.array(6).fill(0));
  });
});
