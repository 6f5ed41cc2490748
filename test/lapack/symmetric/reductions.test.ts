import * as lib from '../../../generated/routines';
import { describeAll, THRESHOLD, tune } from '../../support/harness';
import { call } from './calls';
import { expectSimilar } from './checks';
import { definite, hermitian } from './matrices';

describeAll('symmetric reductions', (p) => {
  describe.each(['U', 'L'])('triangle %s', (uplo) => {
    /** The stored triangle as an upper one; the other must still be NaN. */
    function upperOf(data, n) {
      const stored = p.unpack(data, n, n, n + 1);
      const upper = uplo === 'U' ? stored : stored.adjoint();
      expect(upper.map(([re], i, j) => Number(i > j && !Number.isNaN(re))).norm()).toBe(0);
      return upper.upper();
    }

    test.each([
      [0, 1],
      [1, 1],
      [2, 1],
      [9, 1],
      [9, 2],
      [23, 5],
    ])('sytrd, orgtr and ormtr: order %i, block %i', (n, block) => {
      tune({ 1: block, 3: 0 });
      const A = hermitian(p, n, n);
      const { a, tau, d, e, info } = call(lib, p, 'sytrd', A, { uplo });
      expect(info).toBe(0);
      const T = upperOf(a, n);
      expect([...d].map((_, i) => T.get(i, i).map((part) => part + 0))).toEqual([...d].map((entry) => [entry, 0]));
      expect([...e].map((_, i) => T.get(i, i + 1)[0])).toEqual([...e]);
      const Q = p.unpack(call(lib, p, 'orgtr', A, { uplo, a: a.slice(), tau }).a, n, n, n + 1);
      expectSimilar(p, A, Q, { d, e });

      for (const side of ['L', 'R']) {
        for (const trans of ['N', p.adjoint]) {
          const C = side === 'L' ? p.random(n, 4, 1) : p.random(4, n, 1);
          const ldc = C.rows + 2;
          const { c } = call(lib, p, 'ormtr', A, {
            side,
            uplo,
            trans,
            rows: C.rows,
            n: C.cols,
            a,
            tau,
            c: p.pack(C, ldc),
            ldc,
          });
          const expected = side === 'L' ? Q.op(trans).times(C) : C.times(Q.op(trans));
          expect(p.ratio(p.unpack(c, C.rows, C.cols, ldc).minus(expected), C)).toBeLessThan(THRESHOLD);
        }
      }
    });

    test.each([
      [0, 0],
      [1, 2],
      [6, 0],
      [6, 1],
      [5, 9],
      [19, 2],
      [19, 7],
    ])('sbtrd: order %i, %i diagonals', (n, kd) => {
      const A = hermitian(p, n, n, kd);
      const formed = call(lib, p, 'sbtrd', A, { uplo, kd });
      const Q = p.unpack(formed.q, n, n, n + 1);
      expectSimilar(p, A, Q, formed);
      const band = p.unpack(formed.ab, kd + 1, n, kd + 2);
      expect([...formed.d].map((_, j) => band.get(uplo === 'U' ? kd : 0, j)[0])).toEqual([...formed.d]);
      const beside = (j) => (kd === 0 ? 0 : uplo === 'U' ? band.get(kd - 1, j + 1)[0] : band.get(1, j)[0]);
      expect([...formed.e].map((_, j) => beside(j))).toEqual([...formed.e]);

      const X = p.random(n, n, 2);
      const { q } = call(lib, p, 'sbtrd', A, { uplo, kd, vect: 'U', q: p.pack(X, n + 1) });
      expect(p.ratio(p.unpack(q, n, n, n + 1).minus(X.times(Q)), X)).toBeLessThan(THRESHOLD);
      const alone = call(lib, p, 'sbtrd', A, { uplo, kd, vect: 'N', q: null, ldq: 0 });
      expect([alone.d, alone.e]).toEqual([formed.d, formed.e]);
    });

    test.each([1, 2, 3])('sygst of type %i', (itype) => {
      for (const n of [0, 1, 21]) {
        const A = hermitian(p, n, 1);
        const U = definite(p, n, 2).upper();
        const factor = (uplo === 'U' ? U : U.adjoint()).map((entry, i, j) =>
          (uplo === 'U' ? i <= j : i >= j) ? entry : NaN,
        );
        const upper = upperOf(call(lib, p, 'sygst', A, { itype, uplo, b: p.pack(factor, n + 1) }).a, n);
        const C = upper.plus(upper.adjoint().map((entry, i, j) => (i === j ? 0 : entry)));
        const [actual, expected] =
          itype === 1 ? [U.adjoint().times(C).times(U), A] : [C, U.times(A).times(U.adjoint())];
        expect(p.ratio(actual.minus(expected), expected)).toBeLessThan(THRESHOLD);
      }
    });
  });
});
