import { packBand, packedColumn, triangleWidths, withinBand } from '../../support/bands';
import { combinations } from '../../support/basic-calls';
import { Dense, describeAll, routine } from '../../support/harness';
import { expectBlasErrors } from '../../support/strided';
import { inTriangle, oneTriangle, symmetricMatrix } from '../../support/triangles';

describeAll('norms of structured matrices', (p) => {
  const n = 7;
  const SIZES = [1, p.overflow / 64, 1024 * p.safeMin];

  /** `norm(kind)` must agree with lange on the whole matrix. */
  function expectNormsOf(a, norm) {
    for (const kind of 'M1oIFe') {
      const expected = routine(p, 'lange')(kind, a.rows, a.cols, p.pack(a), a.rows, null);
      expect(Math.abs(norm(kind) / expected - 1)).toBeLessThan(10 * p.ulp);
    }
  }

  test.each(p.isComplex ? [false, true] : [false])('symmetric, or Hermitian: %s', (hermitian) => {
    const [full, packed, band] = (hermitian ? ['he', 'hp', 'hb'] : ['sy', 'sp', 'sb']).map((kind) =>
      routine(p, `lan${kind}`),
    );
    for (const [uplo, size] of combinations('UL', SIZES)) {
      const a = p.round(withinBand(symmetricMatrix(p, n, hermitian, 1), 3, 3).scaled(size));
      const half = oneTriangle(uplo, a, hermitian);
      expectNormsOf(a, (kind) => full(kind, uplo, n, p.pack(half, n + 1), n + 1, p.reals(n)));
      expectNormsOf(a, (kind) => packed(kind, uplo, n, p.pack(packedColumn(uplo, half)), null));
      expectNormsOf(a, (kind) => band(kind, uplo, n, 3, ...packBand(p, half, ...triangleWidths(uplo, 3)), null));
    }
    expect([
      full('M', 'U', 0, null, 1, null),
      packed('F', 'L', 0, null, null),
      band('1', 'U', 0, 0, null, 1, null),
    ]).toEqual([0, 0, 0]);
    for (const kind of 'M1F') expect(packed(kind, 'U', 2, p.pack(Dense.fromRows([[1], [NaN], [2]])), null)).toBeNaN();
  });

  test('trapezoidal', () => {
    for (const [uplo, diag, m] of combinations('UL', 'NU', [1, 4, 9])) {
      const isRead = (i, j) => inTriangle(uplo, i, j) && (i !== j || diag === 'N');
      const a = p.random(m, n, 1).map((z, i, j) => (isRead(i, j) ? z : Number(i === j)));
      const stored = p.pack(
        a.map((z, i, j) => (isRead(i, j) ? z : NaN)),
        m + 1,
      );
      expectNormsOf(a, (kind) => routine(p, 'lantr')(kind, uplo, diag, m, n, stored, m + 1, null));
    }
  });

  test('band and tridiagonal', () => {
    for (const size of SIZES) {
      const a = p.round(p.random(n, n, 1).scaled(size));
      expectNormsOf(withinBand(a, 2, 1), (kind) => routine(p, 'langb')(kind, n, 2, 1, ...packBand(p, a, 2, 1), null));
      const line = (i, j) => p.pack(Dense.of(n - i - j, 1, (k) => a.get(i + k, j + k)));
      expectNormsOf(withinBand(a, 1, 1), (kind) => routine(p, 'langt')(kind, n, line(1, 0), line(0, 0), line(0, 1)));
    }
  });

  test('illegal arguments', () => {
    const [ab, work] = [p.array(4).fill(1), p.reals(2)];
    expectBlasErrors(p, 'langb', { norm: 'I', n: 2, kl: 1, ku: 0, ab, ldab: 2, work }, [
      { norm: 'X' },
      { kl: -1 },
      { ku: -1 },
    ]);
    expectBlasErrors(p, 'lansb', { norm: '1', uplo: 'U', n: 2, k: 1, ab, ldab: 2, work }, [
      { norm: 'X', k: -1 },
      { k: -1 },
    ]);
    expectBlasErrors(p, 'lansy', { norm: 'I', uplo: 'U', n: 2, a: ab, lda: 2, work }, [{ norm: 'X' }]);
    expectBlasErrors(p, 'lantr', { norm: 'I', uplo: 'U', diag: 'N', m: 2, n: 2, a: ab, lda: 2, work }, [{ norm: 'X' }]);
  });
});
