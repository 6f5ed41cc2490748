import fc from 'fast-check';
import * as lib from '../../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, workspaces } from '../../../support/harness';
import { tgexc } from '../../../support/pencil-calls';
import { blocksOf, pencilOf, scaledPencil, schurPencil } from '../../../support/pencils';
import { expectEquivalentForm, expectOrder } from './equivalence';

describeAll('tgexc', (p) => {
  test('moves any block anywhere', () => {
    const layouts = fc.array(fc.constantFrom('1', '2'), { maxLength: 7 });
    const property = fc.property(layouts, fc.nat(999), fc.nat(99), fc.nat(99), (layout, seed, i, j) => {
      const pencil = schurPencil(p, [...layout.slice(0, 2), 'i', ...layout.slice(2)].join(''), seed);
      const blocks = blocksOf(pencil.a);
      const [from, to] = [i, j].map((k) => blocks.findLastIndex(({ top }) => top <= k % pencil.n));
      const result = tgexc(lib, p, pencil, (i % pencil.n) + 1, (j % pencil.n) + 1);
      const [moved] = blocks.splice(from, 1);
      blocks.splice(to, 0, moved);
      const order = blocks.flatMap(({ top, order }) => [top, top + 1].slice(0, order));
      const row = order.indexOf(moved.top) + 1;
      expect([result.info, result.ifst, result.ilst]).toEqual([
        0,
        moved.top + 1,
        p.isComplex && to > from ? row - 1 : row,
      ]);
      expectEquivalentForm(p, pencil, result);
      expectOrder(p, pencil, result, order);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('gives the same form without Q or Z', () => {
    const pencil = schurPencil(p, '2121212', 1);
    const { a, b, q, z } = tgexc(lib, p, pencil, 11, 1);
    expect(tgexc(lib, p, pencil, 11, 1, false, true)).toMatchObject({ a, b, z });
    expect(tgexc(lib, p, pencil, 11, 1, true, false)).toMatchObject({ a, b, q });
  });

  const [huge, tiny] = [p.overflow / 64, p.safeMin / p.ulp];
  test.each([
    [huge, huge],
    [tiny, tiny],
    [huge, tiny],
    [1, huge],
  ])('swaps in an A of size %d and a B of size %d', (aSize, bSize) => {
    const pencil = scaledPencil(p, schurPencil(p, '1212', 2), aSize, bSize);
    for (const [from, to] of [
      [1, 6],
      [6, 1],
    ]) {
      const result = tgexc(lib, p, pencil, from, to);
      expect(result.info).toBe(0);
      expectEquivalentForm(p, pencil, result);
    }
  });

  test('refuses to swap blocks that hold NaN', () => {
    for (const layout of ['11', '12']) {
      const pencil = schurPencil(p, layout, 3);
      pencil.a.set(0, 1, NaN);
      expect(tgexc(lib, p, pencil, 1, pencil.n)).toMatchObject({ info: 1, ilst: 1, b: pencil.b });
    }
  });

  if (!p.isComplex) {
    const identity = (n) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => Number(i === j)));

    test('refuses to swap equal pairs, and changes nothing', () => {
      const pencil = pencilOf(
        p,
        [
          [1, 1, 1, 3],
          [-1, 1, 2, 1],
          [0, 0, 1, 1],
          [0, 0, -1, 1],
        ],
        identity(4),
      );
      expect(tgexc(lib, p, pencil, 1, 3)).toMatchObject({ info: 1, ilst: 1, a: pencil.a, q: Dense.identity(4) });
    });

    test.each([
      [3, 7, 6],
      [3, 1, 1],
    ])('carries on from row %d to %d with both halves of a block that splits', (from, to, row) => {
      const pencil = schurPencil(p, '11221', 4);
      pencil.a.set(3, 2, pencil.a.get(2, 3));
      const result = tgexc(lib, p, pencil, from, to);
      expect([result.info, result.ilst, result.a.abs(row, row - 1)]).toEqual([0, row, 0]);
      expectEquivalentForm(p, pencil, result);
      const product = ({ a, b }, k) => {
        const det = (x) => x.get(k, k)[0] * x.get(k + 1, k + 1)[0] - x.get(k + 1, k)[0] * x.get(k, k + 1)[0];
        return det(a) / det(b);
      };
      expect(product(result, row - 1)).toBeCloseTo(product(pencil, 2), 3);
    });
  }

  test('checks its arguments', () => {
    const one = (row) => Int32Array.of(row);
    const first = p.isComplex ? (row) => row : one;
    const { a, b } = schurPencil(p, '11', 1);
    // prettier-ignore
    const legal = {
      wantq: true, wantz: true, n: 2, a: p.pack(a), lda: 2, b: p.pack(b), ldb: 2, q: p.array(4), ldq: 2,
      z: p.array(4), ldz: 2, ifst: first(1), ilst: one(2), ...(!p.isComplex && { work: p.array(24), lwork: 24 }),
    };
    expectArgumentErrors(p, 'tgexc', legal, [
      { n: -1 },
      { lda: 1 },
      { ldb: 1 },
      { ldq: 1 },
      { ldz: 1 },
      { ifst: first(0) },
      { ifst: first(3) },
      { ilst: one(0) },
      { ilst: one(3) },
      ...(p.isComplex ? [] : [{ lwork: 23 }]),
    ]);
    if (p.isComplex) return;
    const call = (work, lwork) => routine(p, 'tgexc')(...Object.values({ ...legal, work, lwork }));
    for (const [work, lwork] of workspaces(p, 24, call)) expect(call(work, lwork)).toBe(0);
  });
});
