import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';
import { bidiagonalMatrix } from './bidiagonals';
import { reduce } from './calls';

describeAll('gebrd, orgbr and ormbr', (p) => {
  const [gebrd, orgbr, ormbr] = ['gebrd', 'orgbr', 'ormbr'].map((family) => routine(p, family));

  function check(a, space = [null, 0]) {
    const { rows: m, cols: n } = a;
    const k = Math.min(m, n);
    const { info, data, ld, stored, d, e, tauq, taup } = reduce(lib, p, a, space);
    expect(info).toBe(0);
    const form = (vect, rows, columns) => {
      const start = Dense.of(rows, columns, (i, j) => (i < m && j < n ? stored.get(i, j) : [NaN, NaN]));
      const array = p.pack(start, rows + 2);
      const [other, tau] = vect === 'Q' ? [n, tauq] : [m, taup];
      expect(orgbr(vect, rows, columns, other, array, rows + 2, tau, ...space)).toBe(0);
      return p.unpack(array, rows, columns, rows + 2);
    };
    const b = bidiagonalMatrix(m < n ? 'L' : 'U', d, e);
    expect(b.minus(stored.block(0, 0, k, k).map((z, i, j) => (b.abs(i, j) > 0 ? z : 0))).norm()).toBe(0);
    expect(
      p.ratio(
        form('Q', m, k)
          .times(b)
          .times(form('P', k, n))
          .minus(a),
        a,
      ),
    ).toBeLessThan(THRESHOLD);

    for (const [vect, factor, other, tau] of [
      ['Q', form('Q', m, m), n, tauq],
      ['P', form('P', n, n).adjoint(), m, taup],
    ]) {
      expect(p.orthogonality(factor)).toBeLessThan(THRESHOLD);
      for (const side of 'LR') {
        for (const trans of ['N', p.adjoint]) {
          const c = side === 'L' ? p.random(factor.rows, 2, 1) : p.random(2, factor.rows, 1);
          const product = p.pack(c, c.rows + 1);
          expect(ormbr(vect, side, trans, c.rows, c.cols, other, data, ld, tau, product, c.rows + 1, ...space)).toBe(0);
          const expected = side === 'L' ? factor.op(trans).times(c) : c.times(factor.op(trans));
          expect(p.ratio(p.unpack(product, c.rows, c.cols, c.rows + 1).minus(expected), c)).toBeLessThan(THRESHOLD);
        }
      }
    }
  }

  test('reduce any shape with any panel width', () => {
    const size = fc.integer({ min: 1, max: 12 });
    const property = (m, n, panel) => {
      tune({ 1: panel, 3: 0 });
      check(p.random(m, n, m + n));
    };
    fc.assert(fc.property(size, size, fc.nat(5), property), { seed: 1, numRuns: 20 });
  });

  test.each([p.safeMin / p.ulp, Math.sqrt(p.safeMin), Math.sqrt(p.overflow), p.overflow / 256])(
    'work on entries of size %d',
    (size) => {
      tune({ 1: 3, 3: 0 });
      check(p.round(p.random(11, 9, 1).scaled(size)));
    },
  );

  test('leave a bidiagonal matrix as it is', () => {
    tune({ 1: 3, 3: 0 });
    const [d, e] = [p.Real.of(1, 2, 3, 4, 5, 6), p.Real.of(7, 8, 0, 9, 1)];
    expect(reduce(lib, p, bidiagonalMatrix('U', d, e))).toMatchObject({ d, e });
  });

  test('take every workspace, and an empty matrix', () => {
    for (const space of workspaces(p, 5, (work, lwork) => gebrd(4, 5, null, 4, null, null, null, null, work, lwork))) {
      check(p.random(4, 5, 1), space);
    }
    expect(gebrd(0, 3, null, 1, null, null, null, null, null, 0)).toBe(0);
  });

  test('report illegal arguments', () => {
    const [a, d, tau, work] = [p.array(9), p.reals(3), p.array(3), p.array(3)];
    const shared = [{ m: -1 }, { n: -1 }, { lda: 2 }, { lwork: 2 }];
    expectArgumentErrors(p, 'gebrd', { m: 3, n: 3, a, lda: 3, d, e: d, tau, taup: tau, work, lwork: 3 }, shared);
    expectArgumentErrors(p, 'orgbr', { vect: 'Q', m: 3, n: 3, k: 3, a, lda: 3, tau, work, lwork: 3 }, [
      ...[{ vect: '/' }, { k: -1 }, { n: 4 }, { n: 2 }, { n: 2, vect: 'P' }, { n: 4, k: 4, vect: 'P' }],
      ...shared,
    ]);
    const legal = { vect: 'P', side: 'L', trans: 'N', m: 3, n: 3, k: 3, a, lda: 3, tau, c: a, ldc: 3, work, lwork: 3 };
    const faults = [{ vect: '/' }, { side: '/' }, { trans: p.isComplex ? 'T' : 'C' }, { k: -1 }, { ldc: 2 }];
    expectArgumentErrors(p, 'ormbr', legal, [...faults, ...shared]);
  });
});
