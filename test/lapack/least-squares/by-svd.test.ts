import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import { solve, withValues } from '../svd/calls';
import { reported, toleranceIn } from '../svd/reported';

describe.each(['gelss', 'gelsd'])('%s', (family) =>
  describeAll('least squares', (p, kernels) => {
    const rcond = Math.sqrt(p.ulp);

    /** A and its pseudoinverse have the same singular vectors, so the answer is known. */
    function check(m, n, rank, nrhs, sizeA = 1, sizeB = 1) {
      const value = (i) => (i < rank ? 1 - Math.floor(i / 3) / rank : 0);
      const [a, b] = [withValues(p, m, n, value), p.random(m, nrhs, 1)];
      const expected = withValues(p, m, n, (i) => value(i) && 1 / value(i))
        .adjoint()
        .times(b);
      const result = solve(lib, p, family, a.scaled(sizeA), b.scaled(sizeB), rcond);
      expect([result.info, result.rank]).toEqual([0, rank]);
      const x = result.x.scaled(sizeA / sizeB);
      expect(p.ratio(x.minus(expected), b)).toBeLessThan(THRESHOLD);
      expect(Math.max(...result.s.map((s, i) => Math.abs(s / sizeA - value(i))))).toBeLessThan(5 * THRESHOLD * p.ulp);
      if (rank === n) {
        const [residual, tail] = [a.times(x).minus(b), result.tail.scaled(1 / sizeB)];
        const error = residual.adjoint().times(residual).minus(tail.adjoint().times(tail));
        expect(p.ratio(error, b)).toBeLessThan(THRESHOLD);
      }
      if (family === 'gelss' && rank > 0) {
        const v = result.after.block(0, 0, Math.min(m, n), n).adjoint();
        const squares = v.map((z, i, j) => z.map((part) => part * value(j) ** 2));
        expect(p.orthogonality(v)).toBeLessThan(THRESHOLD);
        expect(p.ratio(a.adjoint().times(a.times(v)).minus(squares), 1)).toBeLessThan(THRESHOLD);
      }
    }

    test('finds the shortest solution for any shape and rank', () => {
      const size = fc.integer({ min: 1, max: 10 });
      const property = (m, n, lost, nrhs) => check(m, n, Math.max(0, Math.min(m, n) - lost), nrhs);
      fc.assert(fc.property(size, size, fc.nat(2), fc.nat(3), property), { seed: 1, numRuns: 15 });
    });

    test.each([
      [54, 53, 53],
      [30, 40, 20],
      [27, 50, 27],
      ...(kernels === 'simd' && p.letter === 'd' && family === 'gelsd' ? [[300, 220, 190]] : []),
    ])('solves %d × %d of rank %d', (m, n, rank) => check(m, n, rank, 3));

    test('solves near overflow and underflow', () => {
      const [small, large] = [p.safeMin * 2 ** 20, 2 ** -6 / p.safeMin];
      for (const [sizeA, sizeB] of [
        [small, small],
        [large, large],
        [small, 1],
        [1, large],
      ])
        check(9, 6, 6, 2, sizeA, sizeB);
      for (const size of [small, large]) check(34, 36, 30, 1, size, size);
    });

    test('cuts the rank at rcond, or at the precision', () => {
      const a = Dense.of(4, 4, (i, j) => (i === j ? [1, 0.25, 4 * p.ulp, p.ulp / 4][i] : 0));
      const ranks = [0.25, 0.125, -1, 0, 1].map((limit) => solve(lib, p, family, a, p.random(4, 1, 1), limit).rank);
      expect(ranks).toEqual(family === 'gelss' ? [1, 2, 3, 4, 0] : [1, 2, 3, 3, 3]);
    });

    test.each(reported(p, 'lstsq'))('gets $id right', ({ a, b, expect: { x }, tol }) => {
      const expected = Dense.fromRows(x);
      const error = solve(lib, p, family, a, b, Math.max(a.rows, a.cols) * p.ulp).x.minus(expected);
      expect(error.norm()).toBeLessThan(toleranceIn(p, tol) * expected.norm());
    });

    test('rejects NaN and Inf, and takes an empty matrix', () => {
      const [good, bad] = [p.random(3, 3, 1), p.random(3, 3, 1).map((z, i, j) => (i + j === 4 ? Infinity : z))];
      expect(solve(lib, p, family, bad, good, -1)).toMatchObject({ info: -4, rank: -1, x: good });
      expect(solve(lib, p, family, good, bad.scaled(0), -1)).toMatchObject({ info: -6, rank: -1, after: good });
      expect(solve(lib, p, family, new Dense(3, 0), good, -1)).toMatchObject({ info: 0, rank: 0 });
    });

    test("takes the reference's least workspace, and no less", () => {
      const minimum = { gelss: [35, 74], gelsd: [1117, 21] }[family][p.width - 1];
      const info = (work, lwork) =>
        solve(lib, p, family, p.random(60, 7, 1), p.random(60, 1, 2), -1, [work, lwork]).info;
      expect(info(...workspaces(p, minimum, info)[1])).toBe(0);
      expect(info(p.array(minimum), minimum - 1)).toBe(-12);
    });

    if (family === 'gelsd') {
      test('answers a query in every workspace', () => {
        const spaces = [...(p.isComplex ? [p.reals(1)] : []), new Int32Array(1)];
        expect(routine(p, family)(60, 200, 40, null, 60, null, 200, null, -1, null, p.array(1), -1, ...spaces)).toBe(0);
        expect(spaces.map(([length]) => length)).toEqual(p.isComplex ? [15840, 1020] : [1020]);
      });
    }

    test('reports illegal arguments', () => {
      const [a, s, rank] = [p.array(6), p.reals(2), new Int32Array(1)];
      const legal = { m: 2, n: 3, nrhs: 1, a, lda: 2, b: a, ldb: 3, s, rcond: -1, rank, work: null, lwork: 0 };
      expectArgumentErrors(p, family, legal, [{ m: -1 }, { n: -1 }, { nrhs: -1 }, { lda: 1 }, { ldb: 2 }]);
    });
  }),
);
