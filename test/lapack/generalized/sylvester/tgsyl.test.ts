import * as lib from '../../../../generated/routines';
import { describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../../support/harness';
import { tgsyl } from '../../../support/pencil-calls';
import { defectivePencil, mixedLayout, pencilOf, scaledPencil, schurPencil } from '../../../support/pencils';

describeAll('tgsyl', (p, kernels) => {
  /** Solves, and checks the residuals of both equations. */
  function solve(trans, left, right, size = 1) {
    const [c, f] = [1, 2].map((seed) => p.round(p.random(left.n, right.n, seed).scaled(size)));
    const result = tgsyl(lib, p, trans, 0, left, right, c, f);
    const shrink = 1 / Math.max(result.r.norm(), result.l.norm());
    const [r, l] = [result.r.scaled(shrink), result.l.scaled(shrink)];
    const [a, d, b, e] = [left.a, left.b, right.a, right.b].map((x) => x.op(trans));
    const sides =
      trans === 'N'
        ? [a.times(r).minus(l.times(b)), d.times(r).minus(l.times(e))]
        : [a.times(r).plus(d.times(l)), r.times(b).plus(l.times(e)).scaled(-1)];
    const norm = Math.max(...[a, b, d, e].map((x) => x.norm()));
    [c, f].forEach((given, k) => {
      expect(p.ratio(sides[k].minus(given.scaled(result.scale).scaled(shrink)), norm)).toBeLessThan(THRESHOLD);
    });
    return result;
  }

  describe.each(['N', p.adjoint])('trans %s', (trans) => {
    test.each([[1, 1], [2, 2], [1, 6], [7, 2], [13, 18], kernels === 'simd' ? [300, 24] : [9, 40]])(
      'solves for %d × %d unknowns',
      (m, n) => {
        const [left, right] = [m, n].map((order, k) => schurPencil(p, mixedLayout(order, m + k), n + k, 1 / order));
        expect(solve(trans, left, right)).toMatchObject({ info: 0, scale: 1 });
      },
    );

    test('solves with infinite and zero eigenvalues', () => {
      expect(solve(trans, schurPencil(p, 'i2i', 1), schurPencil(p, '020', 2)).info).toBe(0);
    });

    test('scales a solution that would overflow', () => {
      const [left, right] = ['212', '121'].map((layout, k) => scaledPencil(p, schurPencil(p, layout, k), 1e-10, 1e-10));
      const { scale } = solve(trans, left, right, p.overflow * 1e-8);
      expect(scale > 0 && scale < 1e-3).toBe(true);
    });

    test('perturbs common eigenvalues', () => {
      const pencil = schurPencil(p, '12', 1);
      expect(solve(trans, pencil, pencil).info).toBeGreaterThan(0);
    });
  });

  test.each([3, 4])('with ijob = %d estimates the separation of two numbers from above', (ijob) => {
    // [2, −1; 1, −1] has the smaller singular value (3 − √5) / 2.
    const [c, f] = [p.random(1, 1, 1), p.random(1, 1, 2)];
    const { dif } = tgsyl(lib, p, 'N', ijob, pencilOf(p, [[2]], [[1]]), pencilOf(p, [[1]], [[1]]), c, f);
    expect(dif).toBeGreaterThan(0.3819);
    expect(dif).toBeLessThan(1);
  });

  test.each([3, 4])('with ijob = %d gives no NaN where the probe overflows', (ijob) => {
    const [jordan, c] = [defectivePencil(p, 15), p.random(15, 15, 1)];
    const { info, dif } = tgsyl(lib, p, 'N', ijob, jordan, jordan, c, c);
    expect(info).toBeGreaterThan(0);
    expect(dif).toBeLessThan(Math.sqrt(p.safeMin));
  });

  test('checks its arguments', () => {
    const [left, right] = [schurPencil(p, '11', 1), schurPencil(p, '111', 2)];
    // prettier-ignore
    const legal = {
      trans: 'N', ijob: 1, m: 2, n: 3, a: p.pack(left.a), lda: 2, b: p.pack(right.a), ldb: 3, c: p.array(6), ldc: 2,
      d: p.pack(left.b), ldd: 2, e: p.pack(right.b), lde: 3, f: p.array(6), ldf: 2, scale: p.reals(1), dif: p.reals(1),
      work: p.array(12), lwork: 12, iwork: new Int32Array(p.isComplex ? 7 : 11),
    };
    expectArgumentErrors(p, 'tgsyl', legal, [
      { trans: p.isComplex ? 'T' : 'C' },
      { ijob: -1 },
      { ijob: 5 },
      { m: 0 },
      { n: 0 },
      { lda: 1 },
      { ldb: 2 },
      { ldc: 1 },
      { ldd: 1 },
      { lde: 2 },
      { ldf: 1 },
      { lwork: 11 },
    ]);
    const call = (changes) => routine(p, 'tgsyl')(...Object.values({ ...legal, ...changes }));
    for (const [work, lwork] of workspaces(p, 12, (work, lwork) => call({ work, lwork })))
      expect(call({ work, lwork })).toBe(0);
    expect(call({ trans: p.adjoint, ijob: 9, dif: null, lwork: 1 })).toBe(0);
  });
});
