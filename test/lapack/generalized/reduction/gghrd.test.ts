import fc from 'fast-check';
import { expectEquivalent, expectUpper, isolated } from '../../../support/equivalence';
import { describeAll, expectArgumentErrors, routine, tune, workspaces } from '../../../support/harness';

describeAll('gghrd and gghd3', (p, kernels) => {
  function reduce(a, b, { ilo = 1, ihi = a.rows, comp = 'II', start = undefined, work = undefined } = {}) {
    const n = a.rows;
    const ld = n + 2;
    const [h, t] = [a, b.map((entry, i, j) => (i > j ? NaN : entry))].map((x) => p.pack(x, ld));
    const [q, z] = [0, 1].map((k) => (comp[k] === 'N' ? null : p.pack(start?.[k] ?? a.scaled(NaN), ld)));
    const args = [comp[0], comp[1], n, ilo, ihi, h, ld, t, ld, q, q ? ld : 1, z, z ? ld : 1];
    expect(work ? routine(p, 'gghd3')(...args, ...work) : routine(p, 'gghrd')(...args)).toBe(0);
    return [h, t, q, z].map((x) => x && p.unpack(x, n, n, ld));
  }

  function check(a, b, options = {}) {
    const [h, t, q, z] = reduce(a, b, options);
    expectUpper(h, 1);
    expectUpper(t);
    expectEquivalent(p, [a, b], [h, t], q, z);
  }

  test('reduces any range with any panel width', () => {
    const sizes = fc.tuple(fc.nat(24), fc.nat(3), fc.nat(3), fc.nat(9), fc.nat());
    const property = fc.property(sizes, ([active, before, after, panel, seed]) => {
      const n = before + active + after;
      const [ilo, ihi] = [before + 1, before + active];
      tune({ 1: panel });
      check(isolated(p.random(n, n, seed), ilo, ihi), p.random(n, n, seed + 1).upper(), { ilo, ihi, work: [null, 0] });
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('reduces a large pencil with a singular B', () => {
    const n = kernels === 'simd' ? 150 : 45;
    check(
      p.random(n, n, 1),
      p.random(n, n, 2).map((entry, i, j) => (i > j || i % 5 === 0 ? 0 : entry)),
    );
  });

  test.each([p.safeMin / p.ulp, p.overflow / 256])('reduces entries of size %d', (size) => {
    check(p.round(p.random(9, 9, 1).scaled(size)), p.round(p.random(9, 9, 2).upper().scaled(size)));
  });

  test('multiplies given factors, and gives the same pencil without them', () => {
    const [a, b] = [p.random(12, 12, 3), p.random(12, 12, 4).upper()];
    const [h, t, , z] = reduce(a, b);
    expect(reduce(a, b, { comp: 'NN' })).toEqual([h, t, null, null]);
    const [, , both, unchanged] = reduce(a, b, { comp: 'VI', start: [z] });
    expect(unchanged).toEqual(z);
    expectEquivalent(p, [z.times(a), z.times(b)], [h, t], both, z);
  });

  const legal = { compq: 'I', compz: 'I', n: 3, ilo: 1, ihi: 3, a: null, lda: 3, b: null, ldb: 3 };
  const factors = { q: null, ldq: 3, z: null, ldz: 3 };

  test('takes any legal workspace', () => {
    const query = (work, lwork) => routine(p, 'gghd3')(...Object.values({ ...legal, ...factors }), work, lwork);
    for (const work of workspaces(p, 1, query)) check(p.random(7, 7, 5), p.random(7, 7, 6).upper(), { work });
  });

  test('rejects illegal arguments', () => {
    const faults = [{ compq: 'X' }, { compz: 'X' }, { n: -1 }, { ilo: 0 }, { ihi: 4 }, { ihi: 1, ilo: 3 }];
    const leading = [{ lda: 2 }, { ldb: 2 }, { ldq: 2 }, { ldq: 0, compq: 'N' }, { ldz: 2 }];
    expectArgumentErrors(p, 'gghrd', { ...legal, ...factors }, [...faults, ...leading]);
    expectArgumentErrors(p, 'gghd3', { ...legal, ...factors, work: p.array(1), lwork: 1 }, [...faults, { lwork: 0 }]);
  });
});
