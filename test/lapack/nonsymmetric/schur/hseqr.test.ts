import fc from 'fast-check';
import { setIlaenv, setThreads } from '../../../../index';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  routine,
  THRESHOLD,
  tune,
  workspaces,
} from '../../../support/harness';
import { hessenberg, runHseqr, similarityRatio, spectrum } from './forms';

/** Matrices on which shifts stall, deflation is delicate, or the range is nearly used up. */
const families = (p, n) => ({
  zero: new Dense(n, n),
  'cyclic shift': Dense.of(n, n, (i, j) => (i === (j + 1) % n ? 1 : 0)),
  'lower Jordan block': Dense.of(n, n, (i, j) => (i === j || i === j + 1 ? 1 : 0)),
  'weakly coupled exchanges': Dense.of(n, n, (i, j) => ((i ^ 1) === j ? 1 : i === (j + 1) % n ? 2 ** -17 : 0)),
  'skew tridiagonal': Dense.of(n, n, (i, j) => (Math.abs(i - j) === 1 ? i - j : 0)),
  graded: hessenberg(p, n, 1).map((x, i, j) => x.map((part) => part * p.ulp ** ((i + j) / n))),
  'graded upward': hessenberg(p, n, 2).map((x, i, j) => x.map((part) => part * p.ulp ** (2 - (i + j) / n))),
  split: hessenberg(p, n, 3).map((x, i, j) => (i === j + 1 && i % 7 === 0 ? 0 : x)),
  'negligible links': hessenberg(p, n, 7).map((x, i, j) => (i === j + 1 && i % 11 < 3 ? p.ulp ** 2 : x)),
  'small links': hessenberg(p, n, 4).map((x, i, j) => (i === j + 1 && i % 5 < 2 ? Math.sqrt(p.ulp) / 16 : x)),
  huge: hessenberg(p, n, 5).scaled((p.overflow * p.ulp) / n),
  tiny: hessenberg(p, n, 6).scaled((n * p.safeMin) / p.ulp ** 2),
});

const TINY_BLOCKS = { 12: 11, 13: 5, 14: 30, 15: 4 };

describeAll('hseqr', (p, kernels) => {
  const run = (a, options?) => runHseqr(p, routine(p, 'hseqr'), a, options);

  /** Checks the factorization, and that asking for less changes no bit of it. */
  function check(a, range = {}) {
    const { info, t, z, w } = run(a, range);
    expect(info).toBe(0);
    expect(similarityRatio(p, a.upper(1), z, t)).toBeLessThan(THRESHOLD);
    const diagonal = spectrum(p, t);
    expect(p.ratio(w.minus(Dense.of(a.rows, 1, (i) => diagonal[i])), w)).toBeLessThan(1);
    expect(
      run(a, { ...range, job: 'E', compz: 'N' })
        .w.minus(w)
        .norm(),
    ).toBe(0);
    expect(
      run(a, { ...range, compz: 'N' })
        .t.minus(t)
        .norm(),
    ).toBe(0);
  }

  test.each([0, 1, 2, 3, 4, 9, 30, 76, kernels === 'simd' ? 300 : 110])('factors a matrix of order %d', (n) => {
    check(hessenberg(p, n, n).map((x, i, j) => (i > j + 1 ? NaN : x)));
  });

  test.each(Object.keys(families(p, 2)))('converges on: %s', (name) => {
    for (const n of [4, 12]) check(p.round(families(p, n)[name]));
    tune(TINY_BLOCKS);
    check(p.round(families(p, 36)[name]));
  });

  test('works under any tuning, on any block', () => {
    const value = fc.oneof(fc.integer({ min: -1, max: 24 }), fc.constant(1e12));
    const tuning = fc.record({ 12: fc.nat(17), 13: value, 14: value, 15: value, 16: fc.nat(2) });
    const property = fc.property(
      tuning,
      fc.integer({ min: 16, max: 56 }),
      fc.nat(3),
      fc.nat(3),
      (values, n, lo, rest) => {
        tune(values);
        const a = hessenberg(p, n, n).map((x, i, j) => (i > j && (j < lo || i >= n - rest) ? 0 : x));
        check(a, { ilo: lo + 1, ihi: n - rest });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 12 });
  });

  test('asks ILAENV under the names of the reference', () => {
    const asked = new Set();
    setIlaenv((ispec, name, opts, n, ilo, ihi) => {
      if (n === 80) asked.add([ispec, name.slice(1), opts, ilo, ihi].join());
      return undefined;
    });
    run(hessenberg(p, 80, 1), { compz: 'N' });
    for (const ispec of [12, 13, 14, 15, 16]) expect(asked).toContain(`${ispec},LAQR0,SN,1,80`);
    expect(asked).toContain('12,HSEQR,SN,1,80');
  });

  test('multiplies a given Q, with any workspace', () => {
    const n = 10;
    const [a, q] = [hessenberg(p, n, 1), p.random(n, n, 2)];
    const { z } = run(a);
    const query = (...work) => run(a, { work }).info;
    for (const work of workspaces(p, n, query)) {
      expect(p.ratio(run(a, { compz: 'V', q, work }).z.minus(q.times(z)), q)).toBeLessThan(THRESHOLD);
    }
  });

  test.each([NaN, Infinity])('gives up on %d', (value) => {
    for (const n of [5, 120]) {
      const a = hessenberg(p, n, 1);
      a.set(1, 3, value);
      expect(run(a).info).toBeGreaterThan(0);
    }
  });

  if (kernels === 'simd') {
    test('has the same bits on any number of threads', () => {
      const a = hessenberg(p, 260, 7);
      const alone = run(a);
      setThreads(3);
      const shared = run(a);
      setThreads(1);
      expect([shared.t.minus(alone.t).norm(), shared.z.minus(alone.z).norm()]).toEqual([0, 0]);
    });
  }

  test('reports illegal arguments', () => {
    const w = p.isComplex ? { w: p.array(2) } : { wr: p.array(2), wi: p.array(2) };
    const [h, z, work] = [p.array(4), p.array(4), p.array(2)];
    const legal = { job: 'S', compz: 'I', n: 2, ilo: 1, ihi: 2, h, ldh: 2, ...w, z, ldz: 2, work, lwork: 2 };
    expectArgumentErrors(p, 'hseqr', legal, [
      { job: 'V' },
      { compz: 'S' },
      { n: -1 },
      { ilo: 0 },
      { ilo: 3 },
      { ihi: 0 },
      { ihi: 3 },
      { ldh: 1 },
      { ldz: 1 },
      { ldz: 0, compz: 'N' },
      { lwork: 1 },
    ]);
  });
});
