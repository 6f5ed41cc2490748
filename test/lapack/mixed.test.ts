import fc from 'fast-check';
import * as lib from '../../generated/routines';
import { callMixed } from '../support/expert-calls';
import { Dense, describeAll, Precision, PRECISIONS } from '../support/harness';
import { positiveMatrix, storeTriangle } from '../support/linear-calls';

const DOUBLE = PRECISIONS.filter((p) => p.isDouble);

describeAll(
  'mixed precision',
  (p) => {
    const matrixOf = (uplo, n, seed) => (uplo ? positiveMatrix(p, n, seed) : p.random(n, n, seed));
    const store = (uplo, a) => (uplo ? storeTriangle(p, uplo, a) : p.pack(a, a.rows + 1));

    /** Solves, checks the residual and what became of A, and returns ITER. */
    function solve(uplo, a, b) {
      const { info, x, iter, a: after } = callMixed(lib, p, uplo, a, b);
      const n = a.rows;
      const solution = p.unpack(x, n, b.cols, n + 1);
      expect(info).toBe(0);
      expect(p.ratio(a.times(solution).minus(b), a.norm() * solution.norm())).toBeLessThan(2);
      const expected = store(uplo, a);
      if (iter[0] < 0 && uplo) lib[p.name('potrf')](uplo, n, expected, n + 1);
      else if (iter[0] < 0) lib[p.name('getrf')](n, n, expected, n + 1, new Int32Array(n));
      expect(after).toEqual(expected);
      return iter[0];
    }

    describe.each([null, 'U', 'L'])('UPLO = %s', (uplo) => {
      test('a few corrections reach double precision', () => {
        const sizes = [fc.integer({ min: 2, max: 40 }), fc.integer({ min: 1, max: 3 })];
        const converges = (n, nrhs) => [1, 2, 3, 4].includes(solve(uplo, matrixOf(uplo, n, n), p.random(n, nrhs, 1)));
        fc.assert(fc.property(...sizes, converges), { seed: 1, numRuns: 8 });
        expect(solve(uplo, matrixOf(uplo, 0, 1), p.random(0, 2, 1))).toBe(0);
        expect(solve(uplo, matrixOf(uplo, 3, 1), p.random(3, 0, 1))).toBe(0);
      });

      test('double precision takes over, and ITER says why', () => {
        const [a, b] = [matrixOf(uplo, 5, 1), p.random(5, 2, 2)];
        expect(solve(uplo, a.scaled(1e40), b)).toBe(-2);
        expect(solve(uplo, a, b.scaled(1e40))).toBe(-2);
        expect(solve(uplo, a.scaled(1e-25), b.scaled(1e25))).toBe(-2);
        expect(solve(uplo, a.scaled(1e-50), b)).toBe(-3);
        expect(solve(uplo, a, b.scaled(1e-50))).toBe(-31);
      });

      test('a singular matrix is reported', () => {
        const { info, iter } = callMixed(
          lib,
          p,
          uplo,
          Dense.of(2, 2, () => 1),
          p.random(2, 1, 1),
        );
        expect([info, iter[0]]).toEqual([2, -3]);
      });
    });

    test('workspace may be null, and every argument is checked', () => {
      const [gesv, posv] = ['gesv', 'posv'].map((name) => lib[(p.isComplex ? 'zc' : 'ds') + name]);
      const [a, b, x, iter] = [p.pack(Dense.identity(2)), p.pack(p.random(2, 1, 1)), p.array(2), new Int32Array(1)];
      const tail = [b, 2, x, 2, null, null, ...(p.isComplex ? [null] : []), iter];
      for (const [call, legal, checked] of [
        [gesv, [2, 1, a, 2, new Int32Array(2), ...tail], [1, 2, 4, 7, 9]],
        [posv, ['U', 2, 1, a, 2, ...tail], [1, 2, 3, 5, 7, 9]],
      ]) {
        const changed = (at, value) => legal.map((given, k) => (k === at - 1 ? value : given));
        expect([call(...legal), x]).toEqual([0, b]);
        for (const at of checked) expect(call(...changed(at, legal[at - 1] === 'U' ? '/' : -1))).toBe(-at);
        expect(() => call(...changed(11, new Float64Array(12)))).toThrow('swork must be a Float32Array');
        expect(() => call(...changed(11, new Float32Array(5)))).toThrow('swork needs 6');
      }
    });

    test('the conversions round, widen exactly and notice overflow', () => {
      const single = new Precision(p.isComplex ? 'c' : 's');
      const [narrow, widen] = p.isComplex ? [lib.zlag2c, lib.clag2z] : [lib.dlag2s, lib.slag2d];
      const a = p.random(3, 4, 1);
      const [sa, back] = [single.array(19), p.array(15)];
      expect([narrow(3, 4, p.pack(a), 3, sa, 5), sa.subarray(0, 18 * p.width)]).toEqual([0, single.pack(a, 5)]);
      expect([widen(3, 4, sa, 5, back, 4), back]).toEqual([0, p.pack(single.round(a), 4)]);
      const info = (value) => narrow(1, 1, p.array(1).fill(0).fill(value, -1), 1, sa, 1);
      expect([single.overflow, NaN, -1.01 * single.overflow, Infinity].map(info)).toEqual([0, 0, 1, 1]);
    });
  },
  DOUBLE,
);
