import * as lib from '../../../../generated/routines';
import { hardCases } from '../../../support/hard-cases';
import { Dense, describeAll, expectArgumentErrors, routine } from '../../../support/harness';
import { tgsen, tgsyl } from '../../../support/pencil-calls';
import { blocksOf, eigenvaluesOf, mixedLayout, partOf, schurPencil } from '../../../support/pencils';
import { chordal, expectEquivalentForm, expectOrder } from './equivalence';

describeAll('tgsen', (p, kernels) => {
  test.each([1, 2, 9, 30, kernels === 'simd' ? 300 : 40])('gathers a selection at order %d', (n) => {
    const pencil = schurPencil(p, mixedLayout(n, n), n, 1 / n);
    const select = Array.from({ length: n }, (_, i) => i % 4 === 1);
    const rows = (chosen) =>
      blocksOf(pencil.a).flatMap(({ top, order }) =>
        (select[top] || select[top + order - 1]) === chosen ? [top, top + 1].slice(0, order) : [],
      );
    const result = tgsen(lib, p, 0, pencil, select);
    expect([result.info, result.m]).toEqual([0, rows(true).length]);
    expectEquivalentForm(p, pencil, result);
    expectOrder(p, pencil, result, [...rows(true), ...rows(false)]);
    eigenvaluesOf(result.a, result.b).forEach((value, k) => {
      const [alpha, beta] = [result.alpha.get(k, 0), result.beta.get(k, 0)];
      expect(chordal(value, { alpha, beta })).toBeLessThan(100 * p.ulp);
      expect(beta[0] > 0 && beta[1] === 0).toBe(true);
    });
    expect([result.pl, result.pr, ...result.dif]).toEqual([NaN, NaN, NaN, NaN]);
  });

  /** 1 / ‖Z⁻¹‖₁ for the Sylvester operator between two forms, column by column. */
  function exactSeparation(left, right) {
    const [m, n] = [left.n, right.n];
    let norm = 0;
    for (let k = 0; k < 2 * m * n; k++) {
      const [c, f] = [0, m * n].map((start) => Dense.of(m, n, (i, j) => Number(start + i + j * m === k)));
      const { r, l } = tgsyl(lib, p, 'N', 0, left, right, c, f);
      norm = Math.max(
        norm,
        [r, l].reduce((sum, x) => x.re.reduce((s, re, i) => s + Math.hypot(re, x.im[i]), sum), 0),
      );
    }
    return 1 / norm;
  }

  test.each([1, 2, 3, 4])('estimates both separations in the 1-norm within a factor of 2, seed %d', (seed) => {
    const result = tgsen(lib, p, 3, schurPencil(p, '12121', seed), [0, 0, 0, 1, 1, 1, seed % 2]);
    const [top, bottom] = [partOf(result, 0, result.m), partOf(result, result.m, 7 - result.m)];
    [exactSeparation(top, bottom), exactSeparation(bottom, top)].forEach((exact, k) => {
      expect(result.dif[k] / exact).toBeGreaterThan(0.999);
      expect(result.dif[k] / exact).toBeLessThan(2);
    });
  });

  test('reports a refused swap with estimates of 0', () => {
    const pencil = schurPencil(p, '111', 1);
    pencil.a.set(0, 1, NaN);
    const { info, pl, pr, dif } = tgsen(lib, p, 4, pencil, [0, 1, 0]);
    expect([info, pl, pr, ...dif]).toEqual([1, 0, 0, 0, 0]);
  });

  if (p.isDouble) {
    test.each(hardCases('tgsen'))('returns a finite Schur form for $id', ({ a, b, select }) => {
      for (const ijob of [0, 4, 5]) {
        const pencil = { n: a.rows, a, b };
        const result = tgsen(lib, p, ijob, pencil, select);
        expectEquivalentForm(p, pencil, result);
        const estimates = ijob === 0 ? [] : [result.pl, result.pr, ...result.dif];
        expect([result.alpha.norm(), result.beta.norm(), ...estimates].filter((x) => !Number.isFinite(x))).toEqual([]);
      }
    });
  }

  const n = 12;
  function legalCall(ijob, lwork, liwork) {
    const { a, b } = schurPencil(p, '1'.repeat(n), 1);
    // prettier-ignore
    return {
      ijob, wantq: true, wantz: true, select: Array.from({ length: n }, (_, i) => i > 5), n, a: p.pack(a), lda: n,
      b: p.pack(b), ldb: n, alpha: p.array(n), ...(!p.isComplex && { alphai: p.array(n) }), beta: p.array(n),
      q: p.array(n * n), ldq: n, z: p.array(n * n), ldz: n, m: new Int32Array(1), pl: p.reals(1), pr: p.reals(1),
      dif: p.reals(2), work: p.array(lwork), lwork, iwork: new Int32Array(liwork), liwork,
    };
  }

  test('checks its arguments', () => {
    expectArgumentErrors(p, 'tgsen', legalCall(0, 64, 1), [
      { ijob: -1 },
      { ijob: 6 },
      { n: -1 },
      { lda: 11 },
      { ldb: 11 },
      { ldq: 11 },
      { ldz: 11 },
    ]);
  });

  test.each([
    [0, p.isComplex ? 1 : 64, 1],
    [4, 72, p.isComplex ? 14 : 18],
    [5, 144, 72],
  ])('for ijob = %d needs workspaces of %d and %d', (ijob, lwork, liwork) => {
    const legal = legalCall(ijob, lwork, liwork);
    const call = (changes) => routine(p, 'tgsen')(...Object.values({ ...legal, ...changes }));
    expectArgumentErrors(p, 'tgsen', legal, [{ lwork: lwork - 1 }, { liwork: liwork - 1 }]);
    expect([call({ liwork: -1 }), legal.work[0], legal.iwork[0]]).toEqual([0, lwork, liwork]);
    expect([call({}), call({ work: null, iwork: null })]).toEqual([0, 0]);
  });
});
