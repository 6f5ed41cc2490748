import fc from 'fast-check';
import { setKernels } from '../../../lib/heap';
import { packBand, triangleWidths, unpackBand, withinBand } from '../../support/bands';
import { combinations } from '../../support/basic-calls';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  PRECISIONS,
  routine,
  seeded,
  THRESHOLD,
  tune,
} from '../../support/harness';
import { triangularMatrix } from '../../support/strided';
import { oneTriangle, symmetricMatrix } from '../../support/triangles';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 20 });
const [order, diagonals, panels] = [fc.integer({ min: 1, max: 18 }), fc.nat(7), fc.constantFrom(1, 2, 3)];

describeAll('band systems', (p, kernels) => {
  const call = (family, ...args) => routine(p, family)(...args);

  /** `solve(b, ldb)` overwrites two columns. */
  function expectSolves(a, solve) {
    const n = a.rows;
    const b = p.round(a.times(p.random(n, 2, 5)));
    const data = p.pack(b, n + 1);
    expect(solve(data, n + 1)).toBe(0);
    const x = p.unpack(data, n, 2, n + 1);
    expect(p.ratio(a.times(x).minus(b), a.norm() * x.norm())).toBeLessThan(THRESHOLD);
  }

  const positive = (n, kd, size = 1) =>
    p.round(
      withinBand(symmetricMatrix(p, n, true, 1), kd, kd)
        .plus(Dense.identity(n).scaled(6 * kd + 3))
        .scaled(size),
    );

  test('gbtrf gives the pivots and the U of getrf', () =>
    holds(order, order, diagonals, diagonals, panels, (m, n, kl, ku, panel) => {
      const a = withinBand(p.random(m, n, m + n), kl, ku);
      const [dense, pivots, expected] = [p.pack(a), new Int32Array(Math.min(m, n)), new Int32Array(Math.min(m, n))];
      call('getrf', m, n, dense, m, expected);
      tune({ 1: panel });
      const [ab, ldab] = packBand(p, a, kl, ku, kl);
      expect(call('gbtrf', m, n, kl, ku, ab, ldab, pivots)).toBe(0);
      expect(pivots).toEqual(expected);
      const band = p.unpack(ab, 2 * kl + ku + 1, n, ldab);
      const u = Dense.of(m, n, (i, j) => (i <= j && j - i <= kl + ku ? band.get(kl + ku + i - j, j) : 0));
      expect(p.ratio(u.minus(p.unpack(dense, m, n).upper()), a)).toBeLessThan(THRESHOLD);
    }));

  function solvesGeneral(n, kl, ku) {
    const a = withinBand(p.random(n, n, n), kl, ku);
    const [band, pivots] = [packBand(p, a, kl, ku, kl), new Int32Array(n)];
    expectSolves(a, (...b) => call('gbsv', n, kl, ku, 2, ...band, pivots, ...b));
    unpackBand(p, band, n, n, kl, kl + ku);
    for (const trans of 'NTC')
      expectSolves(a.op(trans), (...b) => call('gbtrs', trans, n, kl, ku, 2, ...band, pivots, ...b));
  }

  function solvesPositive(uplo, n, kd) {
    const a = positive(n, kd);
    const widths = triangleWidths(uplo, kd);
    const band = packBand(p, oneTriangle(uplo, a, true), ...widths);
    expectSolves(a, (...b) => call('pbsv', uplo, n, kd, 2, ...band, ...b));
    expectSolves(a, (...b) => call('pbtrs', uplo, n, kd, 2, ...band, ...b));
    const factor = unpackBand(p, band, n, n, ...widths);
    const l = uplo === 'L' ? factor : factor.adjoint();
    const probe = p.random(n, 1, 3);
    expect(p.ratio(l.times(l.adjoint().times(probe)).minus(a.times(probe)), a)).toBeLessThan(THRESHOLD);
  }

  test('gbsv and gbtrs', () =>
    holds(order, diagonals, diagonals, panels, (n, kl, ku, panel) => {
      tune({ 1: panel });
      solvesGeneral(n, kl, ku);
    }));

  test('pbsv and pbtrs', () =>
    holds(fc.constantFrom('U', 'L'), order, diagonals, panels, (uplo, n, kd, panel) => {
      tune({ 1: panel });
      solvesPositive(uplo, n, kd);
    }));

  if (kernels === 'simd' && p.isDouble) {
    test('wide bands go by panels', () => {
      solvesGeneral(201, 130, 20);
      solvesPositive(p.isComplex ? 'U' : 'L', 201, 70);
    });
  }

  test('tbtrs', () => {
    for (const [uplo, trans, diag] of combinations('UL', 'NTC', 'NU')) {
      const [a, stored] = triangularMatrix(p, 9, uplo, diag, 9);
      const band = packBand(p, p.unpack(stored, 9, 9), ...triangleWidths(uplo, 2));
      expectSolves(withinBand(a, 2, 2).op(trans), (...b) => call('tbtrs', uplo, trans, diag, 9, 2, 2, ...band, ...b));
    }
  });

  test.each([1, 2])('a bad pivot is reported and B kept, with panels of %d', (panel) => {
    tune({ 1: panel });
    const a = positive(7, 2).map((z, i, j) => (i === 4 || j === 4 ? 0 : z));
    const [b, rcond, pivots] = [p.array(7).fill(1), p.reals(1), new Int32Array(7)];
    const band = packBand(p, a, 2, 2, 2);
    expect(call('gbsv', 7, 2, 2, 1, ...band, pivots, b, 7)).toBe(5);
    expect([call('gbcon', '1', 7, 2, 2, ...band, pivots, 1, rcond, null, null), rcond[0]]).toEqual([0, 0]);
    expect(call('pbsv', 'U', 7, 2, 1, ...packBand(p, a, 0, 2), b, 7)).toBe(5);
    expect(call('tbtrs', 'L', 'N', 'N', 7, 2, 1, ...packBand(p, a, 2, 0), b, 7)).toBe(5);
    expect(b).toEqual(p.array(7).fill(1));
  });

  test('RCOND does not depend on the scale', () => {
    const [one, ...others] = [1, 2 ** Math.floor(Math.log2(p.overflow / 128)), p.safeMin].map((size) => {
      const a = positive(9, 2, size);
      const [general, half, pivots, rcond] = [
        packBand(p, a, 2, 2, 2),
        packBand(p, a, 2, 0),
        new Int32Array(9),
        p.reals(2),
      ];
      call('gbtrf', 9, 9, 2, 2, ...general, pivots);
      call('gbcon', 'I', 9, 2, 2, ...general, pivots, a.norm(), rcond, null, null);
      call('pbtrf', 'L', 9, 2, ...half);
      call('pbcon', 'L', 9, 2, ...half, a.norm(), rcond.subarray(1), null, null);
      return rcond;
    });
    expect(one[0] > 0.1 && one[0] < 1).toBe(true);
    for (const rcond of [one[1], ...others.flatMap((pair) => [...pair])]) expect(rcond).toBeCloseTo(one[0], 4);
  });

  test('a subnormal pivot gives finite multipliers', () => {
    const band = packBand(p, Dense.fromRows([[p.safeMin / 8], [p.safeMin / 16]]), 1, 0, 1);
    expect(call('gbtrf', 2, 1, 1, 0, ...band, new Int32Array(1))).toBe(0);
    expect(band[0][2 * p.width]).toBe(0.5);
  });

  test('NaN spreads, and no pivot leaves the band', () => {
    for (const panel of [1, 2]) {
      tune({ 1: panel });
      const band = packBand(
        p,
        p.random(9, 9, 1).map((z, i, j) => (i === 2 && j === 1 ? NaN : z)),
        2,
        1,
        2,
      );
      const [pivots, b] = [new Int32Array(9), p.array(9).fill(1)];
      call('gbtrf', 9, 9, 2, 1, ...band, pivots);
      call('gbtrs', 'N', 9, 2, 1, 1, ...band, pivots, b, 9);
      expect(b.some(Number.isNaN)).toBe(true);
    }
  });

  test('argument errors', () => {
    const [ab, ipiv, b] = [p.array(12), Int32Array.of(1, 2, 3), p.array(3)];
    const [shape, general, half] = [
      { n: 3, kl: 1, ku: 1 },
      { ab, ldab: 4, ipiv },
      { ab, ldab: 4 },
    ];
    const estimate = { anorm: 1, rcond: p.reals(1), work: null, extra: null };
    const legal = {
      gbtrf: { m: 3, ...shape, ...general },
      gbtrs: { trans: 'N', ...shape, nrhs: 1, ...general, b, ldb: 3 },
      gbsv: { ...shape, nrhs: 1, ...general, b, ldb: 3 },
      gbcon: { norm: 'O', ...shape, ...general, ...estimate },
      pbtrf: { uplo: 'U', n: 3, kd: 3, ...half },
      pbtrs: { uplo: 'U', n: 3, kd: 3, nrhs: 1, ...half, b, ldb: 3 },
      pbsv: { uplo: 'U', n: 3, kd: 3, nrhs: 1, ...half, b, ldb: 3 },
      pbcon: { uplo: 'U', n: 3, kd: 3, ...half, ...estimate },
      tbtrs: { uplo: 'U', trans: 'N', diag: 'N', n: 3, kd: 3, nrhs: 1, ...half, b, ldb: 3 },
    };
    const wrong = {
      uplo: 'X',
      trans: 'X',
      diag: 'X',
      norm: 'X',
      m: -1,
      n: -1,
      kl: -1,
      ku: -1,
      kd: -1,
      nrhs: -1,
      ldab: 3,
      ldb: 2,
      anorm: -1,
    };
    for (const [family, args] of Object.entries(legal)) {
      expectArgumentErrors(
        p,
        family,
        args,
        Object.keys(wrong)
          .filter((name) => name in args)
          .map((name) => ({ [name]: wrong[name] })),
      );
      expect(() => call(family, ...Object.values({ ...args, ab: p.array(11) }))).toThrow('ab needs 12');
      expect(call(family, ...Object.values({ ...args, n: 0, ab: null }))).toBe(0);
    }
    expect(() => call('gbtrs', ...Object.values({ ...legal.gbtrs, ipiv: Int32Array.of(3, 2, 3) }))).toThrow(
      'ipiv for row 1 must be from 1 to 2, but is 3',
    );
  });
});

// By default a long band passes through the heap in windows, which must not show in the result.
describe.each(PRECISIONS)('a band of many windows, %s', (p) => {
  afterEach(() => setKernels('auto'));
  const [n, k] = [3000, 12];

  /** `solve` returns its outputs, with the solution of a system whose matrix has a bounded inverse first. */
  function expectSameEverywhere(solve) {
    const [windows, whole, scalar] = (['auto', 'simd', 'scalar'] as const).map((kernels) => {
      setKernels(kernels);
      return solve();
    });
    expect(windows.every((array, i) => Buffer.from(array.buffer).equals(Buffer.from(whole[i].buffer)))).toBe(true);
    expect(windows[0].findIndex((value, i) => !(Math.abs(value - scalar[0][i]) < 100 * p.ulp))).toBe(-1);
  }

  test('general', () =>
    expectSameEverywhere(() => {
      const ldab = 3 * k + 2;
      const [ab, b, pivots] = [p.array(ldab * n).map(seeded(1)), p.array(2 * n).map(seeded(2)), new Int32Array(n)];
      // Large entries that reverse each group of five rows.
      for (let j = 0; j < n; j++) ab[(2 * k + 4 - 2 * (j % 5) + j * ldab) * p.width] = 4 * k;
      expect(routine(p, 'gbsv')(n, k, k, 1, ab, ldab, pivots, b, n)).toBe(0);
      expect(routine(p, 'gbtrs')('C', n, k, k, 1, ab, ldab, pivots, b.subarray(n * p.width), n)).toBe(0);
      return [b, ab, pivots];
    }));

  test.each(['U', 'L'])('positive definite, %s', (uplo) =>
    expectSameEverywhere(() => {
      const [ab, b] = [p.array((k + 1) * n).map(seeded(1)), p.array(2 * n).map(seeded(2))];
      for (let j = 0; j < n; j++) ab[((uplo === 'U' ? k : 0) + j * (k + 1)) * p.width] = 4 * k;
      expect(routine(p, 'pbsv')(uplo, n, k, 2, ab, k + 1, b, n)).toBe(0);
      return [b, ab];
    }),
  );
});
