import * as lib from '../../../../index';
import { combinations } from '../../../support/basic-calls';
import { isolated } from '../../../support/equivalence';
import { Dense, describeAll, expectArgumentErrors, routine } from '../../../support/harness';
import { scaledPencil } from '../../../support/pencils';
import { ggbal, reduciblePencil } from './calls';

describeAll('ggbal and ggbak', (p) => {
  /** Balances, and expects every entry to be that of Lᵀ (A, B) R, where ggbak gives L and R. */
  function balance(job, pencil, work = null) {
    const result = ggbal(lib, p, job, pencil, work);
    expect(result.info).toBe(0);
    const [left, right] = [...'LR'].map((side) => result.back(side, Dense.identity(pencil.n)));
    for (const name of ['a', 'b']) {
      const expected = left.adjoint().times(pencil[name]).times(right);
      const error = result[name].minus(expected);
      const relative = error.map((_, i, j) => error.abs(i, j) / Math.max(expected.abs(i, j), p.safeMin));
      expect(p.ratio(relative, 1)).toBeLessThan(2);
      expect(result[name].minus(isolated(result[name], result.ilo[0], result.ihi[0])).norm()).toBe(0);
    }
    return result;
  }

  test.each(combinations('NPSB', [0, 1, 2, 6, 13]))('job %s, order %d', (job, n) => {
    const { ilo, ihi, lscale, rscale } = balance(job, reduciblePencil(p, n, n), p.reals(6 * n));
    expect([ilo[0], ihi[0]]).toEqual(n >= 6 && 'PB'.includes(job) ? [3, n - 2] : [1, n]);
    for (const factor of [lscale, rscale].flatMap((record) => [...record.subarray(ilo[0] - 1, ihi[0])])) {
      expect(Math.log10(factor)).toBeCloseTo('SB'.includes(job) ? Math.round(Math.log10(factor)) : 0, 5);
    }
  });

  test('scaling undoes a grading by powers of ten', () => {
    const graded = p.round(Dense.of(5, 5, (i, j) => 10 ** (3 * i - 2 * j - 2)));
    const { a } = balance('S', { n: 5, a: graded, b: graded });
    expect([...a.re]).toEqual(Array(25).fill(expect.closeTo(1, 5)));
  });

  test('a triangular or zero pencil is left with nothing to scale', () => {
    for (const a of [p.random(5, 5, 1).upper().op('T'), new Dense(5, 5)]) {
      const { ilo, ihi } = balance('B', { n: 5, a, b: a });
      expect([ilo[0], ihi[0]]).toEqual([1, 1]);
    }
  });

  const extremes = [p.safeMin * 2 ** 10, p.overflow / 2 ** 10];
  test.each(combinations(extremes, extremes))('A of size %d and B of size %d stay in range', (...sizes) => {
    balance('B', scaledPencil(p, reduciblePencil(p, 7, 1, 1), ...sizes));
  });

  test.each(combinations('ab', [NaN, Infinity]))('%s with %d still gets usable factors', (name, value) => {
    const pencil = reduciblePencil(p, 4, 2);
    pencil[name].set(1, 2, value);
    const { info, lscale, rscale } = ggbal(lib, p, 'B', pencil);
    expect([info, [...lscale, ...rscale].every((x) => x > 0 && x < Infinity)]).toEqual([0, true]);
  });

  test('argument errors', () => {
    const [a, b, v] = [1, 2, 3].map((seed) => p.pack(p.random(3, 3, seed)));
    const records = { lscale: p.reals(3).fill(1), rscale: p.reals(3).fill(1) };
    const range = { ilo: new Int32Array(1), ihi: new Int32Array(1) };
    const balancing = { job: 'B', n: 3, a, lda: 3, b, ldb: 3, ...range, ...records, work: null };
    expectArgumentErrors(p, 'ggbal', balancing, [{ job: 'X' }, { n: -1 }, { lda: 2 }, { ldb: 2 }]);

    const back = { job: 'B', side: 'R', n: 3, ilo: 1, ihi: 2, ...records, m: 3, v, ldv: 3 };
    const ranges = [{ ilo: 0 }, { ihi: 0 }, { ihi: 4 }, { ilo: 2, n: 0, ihi: 0 }, { ihi: 1, n: 0 }];
    expectArgumentErrors(p, 'ggbak', back, [{ job: 'X' }, { side: 'X' }, { n: -1 }, ...ranges, { m: -1 }, { ldv: 2 }]);
    const outside = { ...back, rscale: p.Real.of(1, 1, 4) };
    expect(() => routine(p, 'ggbak')(...Object.values(outside))).toThrow(/rscale/);
    expect(v).toEqual(p.pack(p.random(3, 3, 3)));
  });
});
