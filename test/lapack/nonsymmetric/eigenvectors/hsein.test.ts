import * as lib from '../../../../index';
import { Dense, describeAll, expectArgumentErrors, THRESHOLD } from '../../../support/harness';
import { complexVectors, conjugated, eigenResidual, eigenvaluesIn } from '../drivers/calls';
import { hessenberg, runHseqr } from '../schur/forms';
import { hseinArguments } from './hsein-call';

describeAll('hsein', (p) => {
  const eigenvalues = (h) => runHseqr(p, lib[p.name('hseqr')], h, { job: 'E', compz: 'N' }).w;
  const all = (n) => Array(n).fill(true);

  function run(h, values, select, options = {}) {
    const args = { ...hseinArguments(p, h, values, select), ...options };
    const info = lib[p.name('hsein')](...Object.values(args));
    const read = (v) => v && p.unpack(v, h.rows, args.m[0], h.rows + 1);
    return { ...args, info, left: read(args.vl), right: read(args.vr) };
  }

  function expectVectors(h, values, { info, left, right }) {
    expect(info).toBe(0);
    for (const [stored, a, w] of [
      [right, h, values],
      [left, h.adjoint(), conjugated(values)],
    ]) {
      const v = complexVectors(p, stored, values);
      expect(eigenResidual(p, a, w, v)).toBeLessThan(THRESHOLD);
      const sizes = v.map(([re, im]) => Math.abs(re) + Math.abs(im));
      for (let j = 0; j < v.cols; j++) expect(Math.max(...sizes.block(0, j, v.rows, 1).re)).toBeCloseTo(1, 5);
    }
  }

  test.each([
    [0, 1],
    [1, 1],
    [2, 1],
    [7, 1],
    [24, 1],
    [6, Math.sqrt(p.safeMin)],
    [6, Math.sqrt(p.overflow)],
  ])('order %d, size %d, with nothing read below the subdiagonal', (n, size) => {
    const h = p.round(hessenberg(p, n, n).scaled(size));
    const values = eigenvalues(h);
    const result = run(
      h.map((z, i, j) => (i > j + 1 ? NaN : z)),
      values,
      all(n),
    );
    expectVectors(h, values, result);
    expect([...result.ifaill, ...result.ifailr]).toEqual(Array(2 * n).fill(0));
  });

  test('vectors vanish outside the block that owns their eigenvalue', () => {
    const h = hessenberg(p, 8, 1);
    h.set(4, 3, 0);
    const values = eigenvalues(h);
    const result = run(h, values, all(8), { eigsrc: 'Q' });
    expectVectors(h, values, result);
    expect([result.right.block(4, 0, 4, 4).norm(), result.left.block(0, 4, 4, 4).norm()]).toEqual([0, 0]);
  });

  test('takes starting vectors, whose sign survives', () => {
    const h = hessenberg(p, 6, 2);
    const values = eigenvalues(h);
    const from = (sign) => {
      const start = () => p.pack(p.random(6, 6, 3).scaled(sign), 7);
      return run(h, values, all(6), { initv: 'U', vl: start(), vr: start() });
    };
    expectVectors(h, values, from(1));
    expect(from(1).right.plus(from(-1).right).norm()).toBe(0);
  });

  test('packs a selection, and lets the first member stand for a pair', () => {
    const h = hessenberg(p, 7, 7);
    const values = eigenvalues(h);
    const k = values.im.findIndex((im, i) => i > 0 && im < 0);
    const first = p.isComplex ? k : k - 1;
    const { m, select, right } = run(
      h,
      values,
      all(7).map((_, i) => i === k),
      { side: 'R', vl: null, ifaill: null },
    );
    expect([m[0], select]).toEqual([k - first + 1, all(7).map((_, i) => i === first)]);
    expect(right).toEqual(run(h, values, all(7)).right.block(0, first, 7, m[0]));
  });

  test('moves equal eigenvalues apart, and ends where rounding prevents that', () => {
    const ones = Dense.of(3, 1, () => 1);
    expect([...eigenvaluesIn(p, run(Dense.identity(3), ones, all(3)), 3).re]).toEqual([1, 1 + p.ulp, 1 + 2 * p.ulp]);
    const { info, ifailr } = run(Dense.identity(3), ones.scaled(100), all(3));
    expect([info, ...ifailr]).toEqual([6, 1, 2, 3]);
  });

  test('argument errors', () => {
    const legal = hseinArguments(
      p,
      Dense.identity(2),
      Dense.of(2, 1, () => 1),
      all(2),
    );
    const faults = [
      { side: 'X' },
      { eigsrc: 'X' },
      { initv: 'X' },
      { n: -1 },
      { ldh: 1 },
      { ldvl: 1 },
      { ldvr: 1 },
      { mm: 1 },
    ];
    expectArgumentErrors(p, 'hsein', legal, [...faults, { h: p.array(6) }]);
  });
});
