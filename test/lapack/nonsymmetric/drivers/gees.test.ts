import * as lib from '../../../../index';
import { hardCases } from '../../../support/hard-cases';
import {
  Dense,
  describeAll,
  expectArgumentErrors,
  PRECISIONS,
  seeded,
  THRESHOLD,
  workspaces,
} from '../../../support/harness';
import { reducible } from '../../../support/reducible';
import { drive, driverArguments } from './calls';

const stable = (re) => re < 0;

function expectSchur(p, a, { info, t, z, values, sdim }, select?) {
  const n = a.rows;
  expect(info).toBe(0);
  expect(p.orthogonality(z)).toBeLessThan(THRESHOLD);
  expect(p.ratio(a.times(z).minus(z.times(t)), a)).toBeLessThan(THRESHOLD);
  const isInPair = (i, j) => !p.isComplex && i === j + 1 && values.im[j] > 0;
  expect(t.map((x, i, j) => (i <= j || isInPair(i, j) ? 0 : x)).norm()).toBe(0);
  const onDiagonal = Dense.of(n, 1, (j) => {
    if (p.isComplex || values.im[j] === 0) return t.get(j, j);
    const k = j + Math.sign(values.im[j]);
    return [t.get(j, j)[0], (k - j) * Math.sqrt(t.abs(j, k)) * Math.sqrt(t.abs(k, j))];
  });
  expect(p.ratio(onDiagonal.minus(values), values)).toBeLessThan(2);
  const selected = Array.from(values.re, (re, j) => select?.(re, values.im[j]) ?? false);
  expect(selected).toEqual(selected.map((_, j) => j < sdim[0]));
}

describeAll('gees and geesx', (p) => {
  const gees = (a, options = {}) => drive(lib, p, 'gees', a, options);
  const geesx = (a, options = {}) => drive(lib, p, 'geesx', a, { select: stable, ...options });

  test.each([0, 1, 2, 5, 20])('order %d, sorted or not, with the same form without vectors', (n) => {
    const a = reducible(p, n, n, 2);
    for (const select of [null, stable]) {
      const result = gees(a, { select });
      expectSchur(p, a, result, select);
      expect(gees(a, { select, jobvs: 'N' }).t).toEqual(result.t);
    }
  });

  test.each(hardCases('eig').filter(({ a }) => Number.isFinite(a.norm())))('hard case $id', ({ a }) => {
    expectSchur(p, p.round(a), gees(a));
  });

  test('converges on sparse matrices whose entries span the whole exponent range', () => {
    for (const seed of [123, 727, 915, 1003, 1415]) {
      const next = seeded(seed);
      const entry = () => next() * 2 ** Math.round((p.isDouble ? 1015 : 120) * next());
      const a = p.round(Dense.of(2 + (seed % 11), 2 + (seed % 11), () => (next() > 0.4 ? 0 : [entry(), entry()])));
      expectSchur(p, a, gees(a));
    }
  });

  test.each([p.safeMin * 2 ** 10, p.overflow / 2 ** 10])('selects and measures at the true size %d', (size) => {
    const a = p.random(7, 7, 1);
    const plain = geesx(a, { sense: 'B', select: (re) => re > 0.3 });
    const select = (re) => re > 0.3 * size;
    const result = geesx(a.scaled(size), { sense: 'B', select });
    expectSchur(p, p.round(a.scaled(size)), result, select);
    expect(result.sdim).toEqual(plain.sdim);
    expect(result.rconde[0]).toBeCloseTo(plain.rconde[0], 4);
    // The estimate depends on the signs of the Schur vectors, which only a triangular matrix fixes.
    const [separation] = geesx(a.upper(), { sense: 'V' }).rcondv;
    expect(geesx(a.upper().scaled(size), { sense: 'V' }).rcondv[0] / size / separation).toBeCloseTo(1, 4);
  });

  test('the condition numbers of a 2 × 2 triangle, each only if asked for', () => {
    const a = Dense.fromRows([
      [1, 4],
      [0, -2],
    ]);
    const numbers = [...'NEVB'].map((sense) => geesx(a, { sense })).map(({ rconde, rcondv }) => [...rconde, ...rcondv]);
    const [s, sep] = [expect.closeTo(0.6, 5), expect.closeTo(3, 5)];
    expect(numbers).toEqual([
      [NaN, NaN],
      [s, NaN],
      [NaN, sep],
      [s, sep],
    ]);
  });

  test.each([4, 12])('a callback that throws leaves everything as it was, order %d', (n) => {
    const a = p.random(n, n, 2);
    // The real routines ask once more after reordering.
    for (let calls of p.isComplex ? [2] : [2, n + 2]) {
      const select = (re) => {
        if (--calls === 0) throw new Error('no answer');
        return stable(re);
      };
      const args = driverArguments(p, 'geesx', a, { select, sense: 'B' });
      expect(() => lib[p.name('geesx')](...Object.values(args))).toThrow('no answer');
      expect(args).toEqual({ ...driverArguments(p, 'geesx', a, { select, sense: 'B' }), select: args.select });
    }
    expectSchur(p, a, gees(a, { select: stable }), stable);
  });

  test('a callback may call the library, even in vain', () => {
    const [a, inner] = [p.random(9, 9, 3), p.random(10, 10, 4)];
    const expected = gees(inner, { select: stable }).t;
    const select = (re) => {
      expect(gees(inner, { select: stable }).t).toEqual(expected);
      expect(() => gees(inner, { select: () => JSON.parse('') })).toThrow();
      return stable(re);
    };
    expect(gees(a, { select }).z).toEqual(gees(a, { select: stable }).z);
  });

  if (!p.isComplex) {
    test('either member selects a pair', () => {
      const { info, sdim, values } = gees(p.random(8, 8, 5), { select: (_, im) => im < 0 });
      expect([info, sdim[0] > 0]).toEqual([0, true]);
      expect(Array.from(values.im, (im, j) => (im !== 0) === j < sdim[0])).not.toContain(false);
    });

    test('a selection that changes after reordering gives INFO n + 2', () => {
      let calls = 0;
      const { info, sdim } = gees(p.random(3, 3, 1).upper(), { select: () => ++calls === 6 });
      expect([info, sdim[0]]).toEqual([5, 1]);
    });

    test('a pair whose corner underflows becomes two real eigenvalues', () => {
      const unit = p.safeMin * p.ulp;
      for (const [x, y, z] of [
        [9, 7, -3],
        [9, -3, 7],
        [12, -13, 3],
        [12, 3, -13],
      ]) {
        const a = Dense.fromRows([
          [x, y],
          [z, 0],
        ]).scaled(unit);
        const { t, z: q, values } = gees(a);
        expect([t.abs(1, 0), values.im[0], values.im[1]]).toEqual([0, 0, 0]);
        const inUnits = (b) => b.map(([re]) => re / unit);
        expect(
          inUnits(a)
            .times(q)
            .minus(q.times(inUnits(t)))
            .norm(),
        ).toBeLessThan(2);
      }
    });
  }

  test.each(['gees', 'geesx'])('workspace and argument errors of %s', (family) => {
    const a = p.random(8, 8, 6);
    const least = p.isComplex ? 16 : 24;
    const options = (work, lwork) => ({ select: stable, sense: 'B', work, lwork });
    for (const space of workspaces(p, least, (...query) => drive(lib, p, family, a, options(...query)).info)) {
      expectSchur(p, a, drive(lib, p, family, a, options(...space)), stable);
    }
    const faults = [{ jobvs: 'X' }, { sort: 'X' }, { n: -1 }, { lda: 7 }, { ldvs: 7 }, { lwork: least - 1 }];
    if (family === 'geesx') faults.push({ sense: 'X' }, { sense: 'E', sort: 'N' });
    if (family === 'geesx' && !p.isComplex) faults.push({ liwork: 0, iwork: new Int32Array(1) });
    const legal = driverArguments(p, family, a, options(p.array(least), least));
    expectArgumentErrors(p, family, legal, faults);
    expect(() => lib[p.name(family)](...Object.values({ ...legal, select: null }))).toThrow(
      /select must be a function/,
    );
  });
});

test('the answer of sgeesx to a query is not rounded down', () => {
  const [{ order }] = hardCases('lwork');
  for (let n = order; n < order + 8; n++) {
    const [work, iwork] = [new Float32Array(1), new Int32Array(1)];
    const info = lib.sgeesx(
      'V',
      'S',
      null,
      'B',
      n,
      null,
      n,
      null,
      null,
      null,
      null,
      n,
      null,
      null,
      work,
      -1,
      iwork,
      -1,
      null,
    );
    expect([info, iwork[0]]).toEqual([0, Math.floor((n * n) / 4)]);
    expect(work[0]).toBeGreaterThanOrEqual(n + Math.floor((n * n) / 2));
  }
});

test.each(PRECISIONS)('geesx with default block sizes, %s', (p) => {
  const n = 300;
  const a = p.random(n, n, 7);
  const result = drive(lib, p, 'geesx', a, { select: stable, sense: 'B' });
  expectSchur(p, a, result, stable);
  expect(Math.min(result.rconde[0], result.rcondv[0])).toBeGreaterThan(0);
});
