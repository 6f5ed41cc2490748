import fc from 'fast-check';
import { describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../../support/harness';

describeAll('gehrd, gehd2, orghr and ormhr', (p, kernels) => {
  const [gehrd, orghr, ormhr] = ['gehrd', 'orghr', 'ormhr'].map((family) => routine(p, family));

  function check(n, ilo, ihi, size = 1, [work, lwork] = [null, 0]) {
    const ld = n + 2;
    const a = p.round(
      p
        .random(n, n, n)
        .map((z, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : z))
        .scaled(size),
    );
    const [data, tau] = [p.pack(a, ld), p.array(n - 1)];
    expect(gehrd(n, ilo, ihi, data, ld, tau, work, lwork)).toBe(0);
    const formed = data.slice();
    expect(orghr(n, ilo, ihi, formed, ld, tau, work, lwork)).toBe(0);
    const q = p.unpack(formed, n, n, ld);
    expect(p.orthogonality(q)).toBeLessThan(THRESHOLD);
    expect(p.ratio(a.times(q).minus(q.times(p.unpack(data, n, n, ld).upper(1))), a)).toBeLessThan(THRESHOLD);

    for (const side of 'LR') {
      for (const trans of ['N', p.adjoint]) {
        const c = side === 'L' ? p.random(n, 3, 1) : p.random(3, n, 1);
        const product = p.pack(c, n + 3);
        expect(ormhr(side, trans, c.rows, c.cols, ilo, ihi, data, ld, tau, product, n + 3, work, lwork)).toBe(0);
        const expected = side === 'L' ? q.op(trans).times(c) : c.times(q.op(trans));
        expect(p.ratio(p.unpack(product, c.rows, c.cols, n + 3).minus(expected), c)).toBeLessThan(THRESHOLD);
      }
    }
  }

  test('reduce any active block with any panel width', () => {
    const property = (before, active, after, panel) => {
      tune({ 1: panel, 3: 0 });
      check(before + active + after, before + 1, before + active);
    };
    fc.assert(fc.property(fc.nat(3), fc.integer({ min: 1, max: 14 }), fc.nat(3), fc.nat(5), property), {
      seed: 1,
      numRuns: 25,
    });
  });

  test('gehd2 gives the same, and writes only its own factors', () => {
    const a = p.random(7, 7, 1).map((z, i, j) => (i > j && (j < 1 || i >= 5) ? 0 : z));
    const [expected, factors, data, tau] = [p.pack(a, 8), p.array(6), p.pack(a, 8), p.array(6)];
    gehrd(7, 2, 5, expected, 8, factors, null, 0);
    expect(routine(p, 'gehd2')(7, 2, 5, data, 8, tau, p.array(7))).toBe(0);
    expect([data, tau]).toEqual([expected, factors.fill(NaN, 0, p.width).fill(NaN, 4 * p.width)]);
  });

  test('take an empty matrix', () => check(0, 1, 0));

  test('work with the default panels', () => (kernels === 'simd' ? check(300, 1, 300) : check(110, 2, 109)));

  test.each([p.safeMin / p.ulp, p.overflow / 256])('work on entries of size %d', (size) => {
    tune({ 1: 3, 3: 0 });
    check(12, 1, 12, size);
  });

  test('take every workspace', () => {
    for (const space of workspaces(p, 9, (work, lwork) => gehrd(9, 1, 9, null, 9, null, work, lwork)))
      check(9, 1, 9, 1, space);
  });

  test('report illegal arguments', () => {
    const [a, tau, work] = [p.array(9), p.array(2), p.array(3)];
    const shared = [{ ilo: 0 }, { ilo: 4 }, { ihi: 0 }, { ihi: 4 }, { lda: 2 }, { lwork: 1 }];
    for (const family of ['gehrd', 'orghr']) {
      expectArgumentErrors(p, family, { n: 3, ilo: 1, ihi: 3, a, lda: 3, tau, work, lwork: 3 }, [{ n: -1 }, ...shared]);
    }
    expectArgumentErrors(p, 'gehd2', { n: 3, ilo: 1, ihi: 3, a, lda: 3, tau, work }, [
      { n: -1 },
      ...shared.slice(0, -1),
    ]);
    const legal = { side: 'L', trans: 'N', m: 3, n: 3, ilo: 1, ihi: 3, a, lda: 3, tau, c: a, ldc: 3, work, lwork: 3 };
    expectArgumentErrors(p, 'ormhr', legal, [
      { side: '/' },
      { trans: p.isComplex ? 'T' : 'C' },
      { m: -1 },
      { n: -1 },
      { ldc: 2 },
      ...shared,
    ]);
  });
});
