import fc from 'fast-check';
import { setKernels } from '../../../../index';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  REAL_PRECISIONS,
  routine,
  THRESHOLD,
} from '../../../support/harness';
import { runTrexc, schurForm, similarityRatio, spectrum, splittingPair, UNSWAPPABLE } from '../schur/forms';

describeAll('trexc', (p) => {
  const run = (form, from, to, compq?) => runTrexc(p, routine(p, 'trexc'), form, from, to, compq);

  test.each([1, p.safeMin / p.ulp ** 2, p.overflow / 64])('moves any block anywhere at scale %d', (size) => {
    const orders = fc.array(fc.constantFrom(1, 2), { minLength: 1, maxLength: 9 });
    const property = fc.property(orders, fc.nat(), fc.nat(), (blocks, i, j) => {
      const form = p.round(schurForm(p, blocks, i % 100).scaled(size));
      const [from, to] = [(i % form.rows) + 1, (j % form.rows) + 1];
      const { info, ifst, ilst, t, q } = run(form, from, to);
      expect(info).toBe(0);
      expect(similarityRatio(p, form, q, t)).toBeLessThan(THRESHOLD);
      expect([from, from - 1]).toContain(ifst);
      expect(Math.abs(ilst - to)).toBeLessThanOrEqual(1);
      const [before, after] = [spectrum(p, form)[ifst - 1], spectrum(p, t)[ilst - 1]];
      expect(before[1] >= 0 || p.isComplex).toBe(true);
      expect(Math.hypot(before[0] - after[0], before[1] - after[1]) / size).toBeLessThan(1000 * p.ulp);
      expect(run(form, from, to, 'N').t.minus(t).norm()).toBe(0);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('takes any rows at order 0', () => {
    expect(run(new Dense(0, 0), 7, -1).info).toBe(0);
  });

  test('reports illegal arguments', () => {
    const row = (i) => (p.isComplex ? i : Int32Array.of(i));
    const legal = { compq: 'V', n: 2, t: p.array(4), ldt: 2, q: p.array(4), ldq: 2, ifst: row(1), ilst: row(2) };
    expectArgumentErrors(p, 'trexc', legal, [
      { compq: 'I' },
      { n: -1 },
      { ldt: 1 },
      { ldq: 1 },
      { ldq: 0, compq: 'N' },
      { ifst: row(0) },
      { ifst: row(3) },
      { ilst: row(0) },
      { ilst: row(3) },
    ]);
  });
});

describeAll(
  'trexc with pairs',
  (p) => {
    const run = (form, from, to) => runTrexc(p, routine(p, 'trexc'), form, from, to);

    test.each([
      [1, 9],
      [9, 1],
    ])('carries both halves of a pair that splits, from row %d to %d', (from, to) => {
      let splits = 0;
      for (let seed = 0; seed < 10; seed++) {
        const form = splittingPair(p, from < to, seed);
        const { info, ilst, t, q } = run(form, from, to);
        expect([info, ilst]).toEqual([0, from < to ? 8 : 1]);
        expect(similarityRatio(p, form, q, t)).toBeLessThan(THRESHOLD);
        const halves = spectrum(p, t).slice(ilst - 1, ilst + 1);
        for (const [re, im] of halves) expect(Math.hypot(re - 3, im)).toBeLessThan(10 * Math.sqrt(p.ulp));
        if (halves[0][1] === 0) splits++;
      }
      expect(splits).toBeGreaterThan(0);
    });

    test('stops at a block that it cannot pass', () => {
      const form = Dense.of(5, 5, (i, j) => (j < 4 ? (i < 4 ? UNSWAPPABLE.get(i, j) : 0) : 1));
      const { info, ifst, ilst, t } = run(form, 2, 5);
      expect([info, ifst, ilst, t.minus(form).norm()]).toEqual([1, 1, 1, 0]);
    });
  },
  REAL_PRECISIONS,
);

test('the SIMD kernel of a swap in double precision rounds as its twin does', () => {
  const [p] = REAL_PRECISIONS.filter((precision) => precision.name('trexc') === 'dtrexc');
  const orders = fc.array(fc.constantFrom(1, 2, 2), { minLength: 2, maxLength: 9 });
  const property = fc.property(orders, fc.nat(100), (blocks, seed) => {
    const form = schurForm(p, blocks, seed);
    const [scalar, simd] = (['scalar', 'simd'] as const).map((kernels) => {
      setKernels(kernels);
      return runTrexc(p, routine(p, 'trexc'), form, form.rows, 1);
    });
    setKernels('auto');
    expect(simd.t.minus(scalar.t).norm()).toBe(0);
    expect(simd.q.minus(scalar.q).norm()).toBe(0);
  });
  fc.assert(property, { seed: 2, numRuns: 50 });
});
