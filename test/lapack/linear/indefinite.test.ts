import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, routine, THRESHOLD, tune, workspaces } from '../../support/harness';
import { callSyequb, callSytrf, graded, indefiniteKinds, storeTriangle, tiedMatrix } from '../../support/linear-calls';
import { mirrorOf, oneTriangle, symmetricMatrix, triangleOf, wholeOf } from '../../support/triangles';
import { expectEachIllegal } from './illegal';

describeAll('Bunch-Kaufman', (p, kernels) => {
  describe.each(indefiniteKinds(p))('%s', (kind) => {
    const hermitian = kind === 'he';
    const call = (ending, ...args) => routine(p, kind + ending)(...args);
    const expectSmall = (error, scale) => expect(p.ratio(error, scale)).toBeLessThan(THRESHOLD);
    const read = (uplo, n, data) => triangleOf(uplo, p.unpack(data, n, n, n + 1));

    /** Multiplies out the factors, in the form that syconv gives them, and checks that it reverts them. */
    function expectFactors(uplo, a, factors, ipiv) {
      const n = a.rows;
      const [converted, e] = [factors.slice(), p.array(n)];
      expect(routine(p, 'syconv')(uplo, 'C', n, converted, n + 1, ipiv, e)).toBe(0);
      const [stored, apart, step] = [read(uplo, n, converted), p.unpack(e, n, 1), uplo === 'L' ? 1 : -1];
      const t = stored.map((z, i, j) => (i === j ? 1 : z));
      const d = wholeOf(
        uplo,
        stored.map((z, i, j) => (i === j ? z : i === j + step ? apart.get(j, 0) : 0)),
        hermitian,
      );
      const order = [...Array(n).keys()];
      for (let k = uplo === 'L' ? 0 : n - 1; k >= 0 && k < n; k += step) {
        if (ipiv[k] < 0) k += step;
        const other = Math.abs(ipiv[k]) - 1;
        [order[k], order[other]] = [order[other], order[k]];
      }
      expectSmall(
        t
          .times(d)
          .times(mirrorOf(t, hermitian))
          .minus(a.map((_, i, j) => a.get(order[i], order[j]))),
        a,
      );
      routine(p, 'syconv')(uplo, 'R', n, converted, n + 1, ipiv, e);
      expect(converted.every((value, k) => Object.is(value, factors[k]))).toBe(true);
    }

    function check(uplo, a, nrhs) {
      const n = a.rows;
      const [factors, ipiv] = [p.pack(oneTriangle(uplo, a, hermitian), n + 1), new Int32Array(n)];
      expect(call('trf', uplo, n, factors, n + 1, ipiv, null, 0)).toBe(0);
      expectFactors(uplo, a, factors, ipiv);
      const b = p.round(a.times(p.random(n, nrhs, 2)));
      for (const solve of [
        (x) => call('trs', uplo, n, nrhs, factors, n + 1, ipiv, x, n + 2),
        (x) => call('sv', uplo, n, nrhs, storeTriangle(p, uplo, a), n + 1, new Int32Array(n), x, n + 2, null, 0),
      ]) {
        const stored = p.pack(b, n + 2);
        expect(solve(stored)).toBe(0);
        const x = p.unpack(stored, n, nrhs, n + 2);
        expectSmall(a.times(x).minus(b), a.norm() * x.norm());
      }
      expect(call('tri', uplo, n, factors, n + 1, ipiv, null)).toBe(0);
      const inverse = wholeOf(uplo, read(uplo, n, factors), hermitian);
      expectSmall(a.times(inverse).minus(Dense.identity(n)), a.norm() * inverse.norm());
    }

    test('factor, solve and invert, at any block size', () => {
      const property = (uplo, n, nrhs, block) => {
        tune({ 1: block });
        check(uplo, symmetricMatrix(p, n, hermitian, n + nrhs), nrhs);
      };
      const inputs = [fc.constantFrom('U', 'L'), fc.nat(20), fc.nat(3), fc.nat(6)] as const;
      fc.assert(fc.property(...inputs, property), { seed: 1, numRuns: 16 });
    });

    test('a large matrix', () => {
      check(p.isDouble === hermitian ? 'U' : 'L', symmetricMatrix(p, kernels === 'simd' ? 200 : 52, hermitian, 1), 5);
    });

    test.each([p.safeMin / p.ulp, p.overflow * p.ulp])('entries of size %d', (size) => {
      check('U', p.round(symmetricMatrix(p, 9, hermitian, 1).scaled(size)), 2);
    });

    test('pivots whose reciprocals overflow', () => {
      const a = Dense.fromRows([
        [0, 1, 0],
        [1, 0, 0],
        [0, 0, 2],
      ]).scaled(p.safeMin / 64);
      const x = p.pack(a.times(Dense.fromRows([[1], [2], [3]])));
      expect(call('sv', 'L', 3, 1, storeTriangle(p, 'L', a), 4, new Int32Array(3), x, 3, null, 0)).toBe(0);
      expect([...p.unpack(x, 3, 1).re]).toEqual([1, 2, 3]);
    });

    test.each([
      ['L', 3],
      ['U', 7],
    ])('the first zero pivot that is met is named, %s', (uplo, info) => {
      const a = symmetricMatrix(p, 9, hermitian, 1).map((z, i, j) => ([i, j].some((k) => k === 2 || k === 6) ? 0 : z));
      for (const block of [1, 3]) {
        tune({ 1: block });
        const { factors, ipiv, info: found } = callSytrf(lib, p, `${kind}tf2`, uplo, a);
        // An exchange may move a zero row, but only away from where elimination starts.
        expect((found - info) * (uplo === 'L' ? 1 : -1)).toBeGreaterThanOrEqual(0);
        expect(read(uplo, 9, factors).abs(found - 1, found - 1)).toBe(0);
        expectFactors(uplo, a, factors, ipiv);
        expect(call('tri', uplo, 9, factors, 10, ipiv, null)).toBe(found);
      }
    });

    test('NaN and Inf leave pivots that the solver accepts', () => {
      const property = (uplo, row, column, entry, block) => {
        tune({ 1: block });
        const a = tiedMatrix(p, 7, row, kind).map((z, i, j) =>
          i + j === row + column && i * j === row * column ? entry : z,
        );
        const { factors, ipiv } = callSytrf(lib, p, `${kind}trf`, uplo, a);
        expect(call('trs', uplo, 7, 1, factors, 8, ipiv, p.array(7), 7)).toBe(0);
      };
      const inputs = [
        fc.constantFrom('U', 'L'),
        fc.nat(6),
        fc.nat(6),
        fc.constantFrom(NaN, Infinity),
        fc.nat(3),
      ] as const;
      fc.assert(fc.property(...inputs, property), { seed: 1, numRuns: 30 });
    });

    test('the workspace changes no bit', () => {
      const a = symmetricMatrix(p, 9, hermitian, 1);
      const expected = callSytrf(lib, p, `${kind}trf`, 'L', a);
      const factor = (work, lwork) => {
        const [factors, ipiv] = [storeTriangle(p, 'L', a), new Int32Array(9)];
        return { info: call('trf', 'L', 9, factors, 10, ipiv, work, lwork), factors, ipiv };
      };
      for (const [work, lwork] of workspaces(p, 1, (work, lwork) => factor(work, lwork).info))
        expect(factor(work, lwork)).toEqual(expected);
    });

    test.each([
      [1, 3],
      [0, 2],
      [-2, 2],
      [1, -2],
      [2, 1],
      [-1, -1],
    ])('the pivots %d, %d are refused', (...pivots) => {
      expect(() => call('trs', 'L', 2, 1, p.array(4), 2, Int32Array.from(pivots), p.array(2), 2)).toThrow(
        /ipiv for row/,
      );
    });

    test("con takes the other triangle's pivots, as SciPy gives them", () => {
      const [identity, rcond] = [p.pack(Dense.identity(2)), p.reals(1)];
      expect(call('con', 'U', 2, identity, 2, Int32Array.of(2, 2), 1, rcond, null, null)).toBe(0);
      // The estimate then means nothing, but SciPy warns if it is tiny.
      expect(rcond[0]).toBeGreaterThan(0.1);
    });

    test.each([1, p.safeMin * 2 ** 20, p.overflow / 2 ** 20])('equb balances a graded matrix of size %d', (size) => {
      const a = p.round(graded(p, symmetricMatrix(p, 6, hermitian, 1), 3, 3).scaled(size));
      const { info, s, scond } = callSyequb(lib, p, kind, 'U', a);
      expect([info, scond[0]]).toEqual([0, Math.min(...s) / Math.max(...s)]);
      const scaled = a.map((z, i, j) => z.map((part) => part * s[i] * s[j]));
      for (let j = 0; j < 6; j++) {
        expect(Math.log2(s[j]) % 1).toBeCloseTo(0, 10);
        expect(Math.abs(Math.log2(scaled.block(0, j, 6, 1).norm()))).toBeLessThan(3);
      }
    });

    test('equb names a zero row, and copes with a zero diagonal entry', () => {
      expect(
        callSyequb(
          lib,
          p,
          kind,
          'L',
          Dense.fromRows([
            [1, 0],
            [0, 0],
          ]),
        ).info,
      ).toBe(2);
      const { info, s } = callSyequb(
        lib,
        p,
        kind,
        'L',
        Dense.fromRows([
          [0, 1],
          [1, 1000],
        ]),
      );
      expect([info, s.every((factor) => factor > 0 && factor < Infinity)]).toEqual([0, true]);
    });

    test('illegal arguments', () => {
      expectEachIllegal(p, {
        [`${kind}trf`]: 'uplo n a lda ipiv work lwork',
        [`${kind}tf2`]: 'uplo n a lda ipiv',
        [`${kind}trs`]: 'uplo n nrhs a lda ipiv b ldb',
        [`${kind}tri`]: 'uplo n a lda ipiv work',
        [`${kind}con`]: 'uplo n a lda ipiv anorm rcond work',
        [`${kind}equb`]: 'uplo n a lda s scond amax work',
        [`${kind}sv`]: 'uplo n nrhs a lda ipiv b ldb work lwork',
        [`${kind}svx`]: 'fact uplo n nrhs a lda af ldaf ipiv b ldb x ldx rcond ferr berr work lwork',
        syconv: 'uplo way n a lda ipiv e',
      });
    });
  });
});
