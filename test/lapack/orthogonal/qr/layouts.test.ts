import fc from 'fast-check';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  routine,
  THRESHOLD,
  tune,
  workspaces,
} from '../../../support/harness';

const UNBLOCKED = { qr: '2r', lq: 'l2', ql: '2l', rq: 'r2' };

describeAll('the QR, LQ, QL and RQ factorizations', (p, kernels) => {
  describe.each(Object.keys(UNBLOCKED))('%s', (layout) => {
    const [byRows, backward] = [layout.endsWith('q'), layout === 'ql' || layout === 'rq'];
    const blocked = [`ge${layout}f`, `org${layout}`, `orm${layout}`];
    const unblocked = [`ge${layout}2`, `org${UNBLOCKED[layout]}`, `orm${UNBLOCKED[layout]}`];

    function check(a, families, space) {
      const [factor, form, multiply] = families.map((family) => routine(p, family));
      const [m, n, ld] = [a.rows, a.cols, a.rows + 1];
      const [k, order] = [Math.min(m, n), byRows ? n : m];
      const [data, tau] = [p.pack(a, ld), p.array(k)];
      expect(factor(m, n, data, ld, tau, ...space)).toBe(0);
      const factors = p.unpack(data, m, n, ld);
      const inTriangle = (i, j) => (layout.includes('r') ? 1 : -1) * (j - i + (backward ? m - n : 0)) >= 0;
      const triangle = factors.map((z, i, j) => (inTriangle(i, j) ? z : 0));
      const reflectors = factors.map((z, i, j) => (inTriangle(i, j) ? [NaN, NaN] : z));

      const [top, left] = backward ? [m - order, n - order] : [0, 0];
      const isStored = (i, j) => i >= 0 && i < m && j >= 0 && j < n;
      const square = Dense.of(order, order, (i, j) =>
        isStored(top + i, left + j) ? reflectors.get(top + i, left + j) : NaN,
      );
      const formed = p.pack(square, order + 1);
      expect(form(order, order, k, formed, order + 1, tau, ...space)).toBe(0);
      const q = p.unpack(formed, order, order, order + 1);
      expect(p.orthogonality(q)).toBeLessThan(THRESHOLD);
      expect(p.ratio((byRows ? triangle.times(q) : q.times(triangle)).minus(a), a)).toBeLessThan(THRESHOLD);

      const start = !backward ? 0 : byRows ? m - k : (n - k) * ld;
      const stored = p.pack(reflectors, ld).subarray(start * p.width);
      const breadth = order > 100 ? 40 : 2;
      for (const side of 'LR') {
        for (const trans of ['N', p.adjoint]) {
          const c = side === 'L' ? p.random(order, breadth, 1) : p.random(breadth, order, 1);
          const product = p.pack(c, c.rows + 2);
          expect(multiply(side, trans, c.rows, c.cols, k, stored, ld, tau, product, c.rows + 2, ...space)).toBe(0);
          const expected = side === 'L' ? q.op(trans).times(c) : c.times(q.op(trans));
          expect(p.ratio(p.unpack(product, c.rows, c.cols, c.rows + 2).minus(expected), c)).toBeLessThan(THRESHOLD);
        }
      }
    }

    test('factors any shape with any panel width', () => {
      const property = (m, n, panel) => {
        tune({ 1: panel });
        check(p.random(m, n, m + n), blocked, [null, 0]);
      };
      fc.assert(fc.property(fc.nat(13), fc.nat(13), fc.nat(10), property), { seed: 1, numRuns: 12 });
    });

    if (kernels === 'simd' && p.letter === 'dzsc'[Object.keys(UNBLOCKED).indexOf(layout)]) {
      test('works with the default panels', () => check(p.random(200, 190, 1), blocked, [null, 0]));
    }

    test('takes every workspace', () => {
      const a = p.random(5, 5, 1);
      const query = (...space) => routine(p, blocked[0])(5, 5, null, 5, null, ...space);
      for (const space of workspaces(p, 5, query)) check(a, blocked, space);
      for (const work of [null, p.array(5)]) check(a, unblocked, [work]);
      expect(() => check(a, unblocked, [p.array(4)])).toThrow(/work needs 5/);
    });

    test('reports illegal arguments', () => {
      const [a, tau, work] = [p.array(9), p.array(3), p.array(3)];
      for (const [[factor, form, multiply], space] of [
        [blocked, { work, lwork: 3 }],
        [unblocked, { work }],
      ]) {
        const shared = [{ m: -1 }, { n: -1 }, { lda: 2 }, ...(space.lwork ? [{ lwork: 2 }] : [])];
        const counted = [...shared, { k: -1 }, { k: 4 }];
        expectArgumentErrors(p, factor, { m: 3, n: 3, a, lda: 3, tau, ...space }, shared);
        expectArgumentErrors(p, form, { m: 3, n: 3, k: 3, a, lda: 3, tau, ...space }, [
          ...counted,
          { n: byRows ? 2 : 4 },
        ]);
        const legal = { side: 'R', trans: 'N', m: 3, n: 3, k: 3, a, lda: 3, tau, c: a, ldc: 3, ...space };
        expectArgumentErrors(p, multiply, legal, [...counted, { side: '/' }, { trans: '/' }, { ldc: 2 }]);
      }
    });
  });
});
