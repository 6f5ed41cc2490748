import { describeAll, expectArgumentErrors, REAL_PRECISIONS, routine, THRESHOLD } from '../../support/harness';
import { bidiagonal, BIDIAGONALS, bidiagonalMatrix, expectSvd } from './bidiagonals';
import { compactArrays, expand } from './compact';

describeAll(
  'bdsdc',
  (p, kernels) => {
    const bdsdc = routine(p, 'bdsdc');

    function check(kind, n, uplo) {
      const { d, e, b } = bidiagonal(p, kind, n, uplo);
      const [values, ld] = [d.slice(), n + 1];
      expect(bdsdc(uplo, 'N', n, values, e.slice(), null, 1, null, 1, null, null, p.reals(4 * n), null)).toBe(0);
      const [u, vt] = [p.array(ld * n - 1), p.array(ld * n - 1)];
      expect(bdsdc(uplo, 'I', n, d, e, u, ld, vt, ld, null, null, null, new Int32Array(8 * n))).toBe(0);
      expectSvd(p, b, d, p.unpack(u, n, n, ld), p.unpack(vt, n, n, ld));
      expect(Math.max(...d.map((s, i) => Math.abs(s - values[i])))).toBeLessThanOrEqual(5 * THRESHOLD * p.ulp * d[0]);
    }

    function checkCompact(uplo, d, e, blocks?) {
      const n = d.length;
      const [b, [q, iq]] = [bidiagonalMatrix(uplo, d, e), compactArrays(p, n)];
      expect(bdsdc(uplo, 'P', n, d, e, null, 1, null, 1, q, iq, null, null)).toBe(0);
      expectSvd(p, b, d, ...expand(n, q, iq, blocks));
    }

    test.each(Object.keys(BIDIAGONALS))('decomposes a matrix that is %s', (kind) => {
      for (const [n, uplo] of [
        [1, 'L'],
        [2, 'L'],
        [25, 'U'],
        [26, 'L'],
        [63, 'U'],
      ])
        check(kind, n, uplo);
    });

    if (kernels === 'simd') test('decomposes glued blocks of order 300', () => check('glued', 300, 'L'));

    test.each([
      ['random', 2, 'L'],
      ['random', 25, 'U'],
      ['random', 107, 'L'],
      ['glued', 66, 'U'],
      ['clustered', 55, 'U'],
      ['singular', 52, 'U'],
    ])('gives compact vectors of a matrix that is %s, of order %d', (kind, n, uplo) => {
      const { d, e } = bidiagonal(p, kind, n);
      const unreduced = e.map((x) => (Math.abs(x) < 2 * p.ulp ? 2 * p.ulp : x));
      checkCompact(uplo, d, unreduced);
    });

    test('gives compact vectors block by block', () => {
      const { d, e } = bidiagonal(p, 'random', 70);
      e[0] = e[5] = e[35] = e[68] = 0;
      checkCompact('U', d, e, [1, 5, 30, 33, 1]);
    });

    test('gives the compact vectors of a number', () => {
      const [d, [q, iq]] = [p.Real.of(-2), compactArrays(p, 1)];
      expect(bdsdc('U', 'P', 1, d, null, null, 1, null, 1, q, iq, null, null)).toBe(0);
      expect([d[0], q[0], q[25]]).toEqual([2, -1, 1]);
    });

    test.each([NaN, Infinity])('gives up on %d', (bad) => {
      const { d, e } = bidiagonal(p, 'random', 40);
      d[7] = bad;
      expect(bdsdc('U', 'I', 40, d, e, p.array(1600), 40, p.array(1600), 40, null, null, null, null)).toBe(1);
    });

    test('reports illegal arguments', () => {
      const [d, u] = [p.reals(2), p.array(4)];
      const legal = { uplo: 'U', compq: 'I', n: 2, d, e: d, u, ldu: 2, vt: u, ldvt: 2 };
      const faults = [{ uplo: '/' }, { compq: '/' }, { n: -1 }, { ldu: 1 }, { ldvt: 1 }];
      expectArgumentErrors(p, 'bdsdc', { ...legal, q: null, iq: null, work: null, iwork: null }, faults);
    });
  },
  REAL_PRECISIONS,
);
