import * as lib from '../../../generated/routines';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  REAL_PRECISIONS,
  routine,
  THRESHOLD,
  workspaces,
} from '../../support/harness';
import { bidiagonal, BIDIAGONALS, expectDescending, expectRelativeAccuracy } from './bidiagonals';
import { SPECTRA, withSpectrum } from './calls';
import { bidiagonalSubset, subset } from './step-calls';

/** A V = U Σ and Aᴴ U = V Σ, with orthonormal U and V. */
function expectTriplets(p, a, s, u, v) {
  expectDescending(s);
  const unit = Math.max(...a.re.map(Math.abs), ...a.im.map(Math.abs)) || 1;
  const scaled = a.map(([re, im]) => [re / unit, im / unit]);
  const sigma = Dense.of(s.length, s.length, (i, j) => (i === j ? s[i] / unit : 0));
  const residuals = [scaled.times(v).minus(u.times(sigma)), scaled.adjoint().times(u).minus(v.times(sigma))];
  for (const residual of residuals) expect(p.ratio(residual, scaled.norm() || 1)).toBeLessThan(THRESHOLD);
  for (const x of [u, v]) expect(p.orthogonality(x)).toBeLessThan(THRESHOLD);
}

describeAll(
  'bdsvdx',
  (p) => {
    const bdsvdx = routine(p, 'bdsvdx');

    function check(kind, n, uplo, range) {
      const { d, e, b } = bidiagonal(p, kind, n, uplo);
      const { info, untouched, s, u, v } = bidiagonalSubset(lib, p, uplo, 'V', range, d, e);
      expect([info, untouched]).toEqual([0, true]);
      expectTriplets(p, b, s, u, v);
      expect(bidiagonalSubset(lib, p, uplo, 'N', range, d, e)).toMatchObject({ info: 0, untouched: true, s });
      return s;
    }

    test.each(Object.keys(BIDIAGONALS))('finds any part of a matrix that is %s', (kind) => {
      for (const n of [1, 2]) expect(check(kind, n, 'L', ['A'])).toHaveLength(n);
      const all = check(kind, 44, 'U', ['A']);
      // Few and many, among the largest and the smallest, so that every method has its turn.
      for (const [il, iu] of [
        [1, 2],
        [15, 26],
        [43, 44],
      ]) {
        const s = check(kind, 44, il === 1 ? 'U' : 'L', ['I', il, iu]);
        expect(s).toHaveLength(iu - il + 1);
        s.forEach((value, i) => expect(Math.abs(value - all[il - 1 + i])).toBeLessThanOrEqual(50 * p.ulp * all[0]));
      }
    });

    test.each(['random', 'graded'])('finds the least values of a %s matrix to high relative accuracy', (kind) => {
      const { d, e } = bidiagonal(p, kind, 60);
      expectRelativeAccuracy(p, d, e, bidiagonalSubset(lib, p, 'U', 'N', ['I', 58, 60], d, e).s, 57);
    });

    test('takes an interval with its lower end, and for order 1 with its upper end', () => {
      const within = (d, low, high) => [
        ...bidiagonalSubset(lib, p, 'U', 'V', ['V', low, high], p.Real.from(d), new p.Real(d.length - 1)).s,
      ];
      expect(within([1, -3, 0, 2], 1, 3)).toEqual([2, 1]);
      expect(within([1, -3, 0, 2], 0, Infinity)).toEqual([3, 2, 1, 0]);
      expect(within([1, -3, 0, 2], 4, 5)).toEqual([]);
      expect([within([-2], 1, 2), within([-2], 2, 3)]).toEqual([[2], []]);
    });

    test('needs only the columns that it fills, and writes nothing if they are missing', () => {
      const [d, e, ns, s] = [p.Real.of(1, 2, 3), p.Real.of(0, 0), Int32Array.of(-1), p.reals(3)];
      const iwork = new Int32Array(36).fill(7);
      const run = (z) => bdsvdx('U', 'V', 'V', 3, d, e, 1.5, 9, 0, 0, ns, s, z, 6, p.reals(42), iwork);
      expect(() => run(p.reals(11))).toThrow(/z needs 12 elements/);
      expect([ns[0], s[0]]).toEqual([-1, NaN]);
      expect([run(p.reals(12)), ns[0], ...iwork.subarray(0, 3)]).toEqual([0, 2, 0, 0, 7]);
    });

    test('reports illegal arguments, NaN and Inf', () => {
      const [d, z] = [p.Real.of(1, 2), p.reals(8)];
      // prettier-ignore
      const legal = { uplo: 'U', jobz: 'V', range: 'I', n: 2, d, e: d, vl: 0, vu: 1, il: 1, iu: 2, ns: new Int32Array(1), s: z, z, ldz: 4, work: null, iwork: null };
      expectArgumentErrors(p, 'bdsvdx', legal, [
        ...['uplo', 'jobz', 'range'].map((name) => ({ [name]: '/' })),
        ...[{ n: -1 }, { d: p.reals(2) }, { e: p.Real.of(Infinity) }, { il: 0 }, { il: 3 }, { iu: 3 }, { ldz: 3 }],
        ...[{ vl: -1 }, { vu: 0 }, { vu: NaN }].map((fault) => ({ ...fault, range: 'V' })),
      ]);
    });
  },
  REAL_PRECISIONS,
);

describeAll('gesvdx', (p) => {
  const gesvdx = routine(p, 'gesvdx');
  const rwork = p.isComplex ? [null] : [];

  function check(a, range, space?) {
    const outcome = subset(lib, p, 'VV', range, a, space);
    expect([outcome.info, outcome.untouched]).toEqual([0, true]);
    expectTriplets(p, a, outcome.s, outcome.u, outcome.vt.adjoint());
    return outcome;
  }

  test.each(Object.keys(SPECTRA))('finds any part of a matrix that is %s', (kind) => {
    for (const [m, n, il, iu] of [
      [12, 12, 1, 12],
      [21, 10, 2, 4],
      [9, 11, 8, 9],
      [6, 14, 1, 1],
    ]) {
      const { a, values } = withSpectrum(p, kind, m, n);
      const { s } = check(a, ['I', il, iu]);
      expect(s).toHaveLength(iu - il + 1);
      s.forEach((value, i) => expect(Math.abs(value - values[il - 1 + i])).toBeLessThanOrEqual(50 * p.ulp * values[0]));
    }
  });

  test.each(['even', 'huge', 'tiny'])('takes an interval in the units of a matrix that is %s', (kind) => {
    const { a, values } = withSpectrum(p, kind, 9, 8);
    const { s } = check(a, ['V', 0.95 * values[5], 1.05 * values[2]]);
    expect(Array.from(s, (value) => Math.round(8 * (value / values[0])))).toEqual([6, 5, 4, 3]);
  });

  test('gives the same results whichever are wanted, and none for an empty matrix', () => {
    const a = p.random(7, 13, 1);
    const { s, u, vt } = check(a, ['I', 2, 3]);
    expect(subset(lib, p, 'NN', ['I', 2, 3], a)).toMatchObject({ s, untouched: true });
    expect(subset(lib, p, 'VN', ['I', 2, 3], a)).toMatchObject({ s, u });
    expect(subset(lib, p, 'NV', ['I', 2, 3], a)).toMatchObject({ s, vt, untouched: true });
    expect(subset(lib, p, 'VV', ['A'], new Dense(0, 3))).toMatchObject({ info: 0, s: p.reals(0) });
  });

  test('needs only the columns of U that it fills, and writes nothing if they are missing', () => {
    const { a } = withSpectrum(p, 'even', 4, 4);
    const [data, ns, s] = [p.pack(a), Int32Array.of(-1), p.reals(4)];
    const run = (u) => gesvdx(...'VNV', 4, 4, data, 4, 0.6, 2, 0, 0, ns, s, u, 4, null, 1, null, 0, ...rwork, null);
    expect(() => run(p.array(7))).toThrow(/u needs 8 /);
    expect([data, ns[0], s]).toEqual([p.pack(a), -1, p.reals(4)]);
    expect([run(p.array(8)), ns[0]]).toEqual([0, 2]);
  });

  test('takes every workspace', () => {
    const query = (...space) =>
      gesvdx(...'VVA', 5, 4, null, 5, 0, 0, 0, 0, null, null, null, 5, null, 4, ...space, ...rwork, null);
    for (const space of workspaces(p, p.isComplex ? 17 : 108, query)) check(p.random(5, 4, 1), ['A'], space);
  });

  test('reports illegal arguments, NaN and Inf', () => {
    const a = p.pack(p.random(2, 2, 1));
    // prettier-ignore
    const legal = { jobu: 'V', jobvt: 'V', range: 'I', m: 2, n: 2, a, lda: 2, vl: 0, vu: 1, il: 1, iu: 2, ns: new Int32Array(1), s: p.reals(2), u: a, ldu: 2, vt: a, ldvt: 2, work: p.array(50), lwork: 50 };
    expectArgumentErrors(p, 'gesvdx', legal, [
      ...['jobu', 'jobvt', 'range'].map((name) => ({ [name]: '/' })),
      ...['lda', 'ldu', 'ldvt', 'lwork'].map((name) => ({ [name]: 1 })),
      ...[{ m: -1 }, { n: -1 }, { a: p.array(4) }, { il: 0 }, { iu: 3 }],
      ...[{ vl: -1 }, { vu: 0 }].map((fault) => ({ ...fault, range: 'V' })),
    ]);
  });
});
