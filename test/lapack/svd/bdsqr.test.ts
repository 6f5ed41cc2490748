import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';
import { bidiagonal, BIDIAGONALS, expectRelativeAccuracy, expectSvd } from './bidiagonals';

describeAll('bdsqr', (p) => {
  const bdsqr = routine(p, 'bdsqr');

  function values(uplo, d, e) {
    const s = d.slice();
    expect(bdsqr(uplo, d.length, 0, 0, 0, s, e.slice(), null, 1, null, 1, null, 1, null)).toBe(0);
    return s;
  }

  function check(kind, n, uplo) {
    const { d, e, b } = bidiagonal(p, kind, n, uplo);
    const alone = values(uplo, d, e);
    const ld = n + 1;
    const c = p.random(n, 2, 5);
    const [u, vt, product] = [Dense.identity(n), Dense.identity(n), c].map((a) => p.pack(a, ld));
    expect(bdsqr(uplo, n, n, n, 2, d, e, vt, ld, u, ld, product, ld, p.reals(4 * n - 4))).toBe(0);
    const q = p.unpack(u, n, n, ld);
    expectSvd(p, b, d, q, p.unpack(vt, n, n, ld));
    expect(p.ratio(q.times(p.unpack(product, n, 2, ld)).minus(c), c)).toBeLessThan(THRESHOLD);
    expect(d).toEqual(alone);
  }

  test.each(Object.keys(BIDIAGONALS))('decomposes a matrix that is %s', (kind) => {
    for (const n of [1, 2, 3, 21]) for (const uplo of 'UL') check(kind, n, uplo);
    check(kind, 27, 'L');
  });

  test.each(['random', 'graded', 'graded upwards', 'wildly scaled', 'glued'])(
    'finds every value of a matrix that is %s to high relative accuracy',
    (kind) => {
      const n = kind === 'wildly scaled' ? 8 : 300;
      const { d, e } = bidiagonal(p, kind, n);
      expectRelativeAccuracy(p, d, e, values('U', d, e));
    },
  );

  test.each([0.2, 0.45, 0.6, 0.95])('keeps that accuracy for values over %d of the exponent range', (share) => {
    const { d, e } = bidiagonal(p, 'random', 40);
    const size = (i) => Math.sqrt(p.overflow) * p.safeMin ** ((share * i) / 40);
    const [graded, beside] = [d.map((x, i) => (2 + x) * size(i)), e.map((x, i) => x * size(i))];
    expectRelativeAccuracy(p, graded, beside, values('U', graded, beside));
    expectRelativeAccuracy(p, graded.reverse(), beside.reverse(), values('U', graded, beside));
  });

  test.each([NaN, Infinity])('gives up on %d', (bad) => {
    const { d, e } = bidiagonal(p, 'random', 29);
    e[3] = bad;
    expect(bdsqr('U', 29, 0, 0, 0, d, e, null, 1, null, 1, null, 1, null)).toBe(28);
  });

  test('reports illegal arguments', () => {
    const [d, a] = [p.reals(2), p.array(4)];
    // prettier-ignore
    const legal = { uplo: 'U', n: 2, ncvt: 2, nru: 2, ncc: 2, d, e: d, vt: a, ldvt: 2, u: a, ldu: 2, c: a, ldc: 2, work: null };
    const faults = [
      { uplo: '/' },
      { n: -1 },
      { ncvt: -1 },
      { nru: -1 },
      { ncc: -1 },
      { ldvt: 1 },
      { ldu: 1 },
      { ldc: 1 },
    ];
    expectArgumentErrors(p, 'bdsqr', legal, faults);
  });
});
