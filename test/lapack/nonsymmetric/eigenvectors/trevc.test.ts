import fc from 'fast-check';
import * as lib from '../../../../generated/routines';
import { setThreads } from '../../../../lib/threads';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../../support/harness';
import { callTrevc, defectiveSchurForm, packSchurForm, spreadSchurForm } from '../../../support/substitution';
import { graded } from '../../guards/extremes';

const startsPair = (t, j) => j >= 0 && j + 1 < t.rows && t.abs(j + 1, j) !== 0;

/** The eigenvalues, and the vectors as complex columns, of a real pair's storage too. Conjugates are left out. */
function eigenpairs(t, stored) {
  const tops = [...Array(t.rows).keys()].filter((j) => !startsPair(t, j - 1));
  const values = tops.map((j) =>
    startsPair(t, j) ? [t.get(j, j)[0], Math.sqrt(t.abs(j + 1, j)) * Math.sqrt(t.abs(j, j + 1))] : t.get(j, j),
  );
  const vectors = Dense.of(t.rows, tops.length, (i, k) =>
    startsPair(t, tops[k]) ? [stored.get(i, tops[k])[0], stored.get(i, tops[k] + 1)[0]] : stored.get(i, tops[k]),
  );
  return { values, vectors };
}

const largestSize = (v, j) =>
  Math.max(...Array.from({ length: v.rows }, (_, i) => v.get(i, j).reduce((sum, x) => sum + Math.abs(x), 0)));

describeAll('trevc', (p, kernels) => {
  /** Checks the residual and the normalisation of all vectors of A, which is similar to T. */
  function expectEigenvectors(a, t, result) {
    for (const [stored, op, sign] of [
      [result.vr, 'N', 1],
      [result.vl, 'C', -1],
    ]) {
      const { values, vectors } = eigenpairs(t, p.unpack(stored, t.rows, t.rows, result.ld));
      const stretched = vectors.map(([x, y], _, j) => {
        const [re, im] = [values[j][0], sign * values[j][1]];
        return [x * re - y * im, x * im + y * re];
      });
      expect(p.ratio(a.op(op).times(vectors).minus(stretched), a)).toBeLessThan(THRESHOLD);
      expect(Math.max(...values.map((_, j) => Math.abs(largestSize(vectors, j) - 1)))).toBeLessThan(3 * p.ulp);
    }
  }

  function expectSolved(t) {
    const result = callTrevc(lib, p, 'B', 'A', t);
    expect([result.info, result.m]).toEqual([0, t.rows]);
    expectEigenvectors(t, t, result);
    return result;
  }

  test('solves random forms, writing only the vectors', () => {
    const property = fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(1000), (n, seed) => {
      const t = spreadSchurForm(p, n, seed);
      const { stored, vl, vr, ld } = expectSolved(t);
      expect(stored).toEqual(packSchurForm(p, t, ld));
      for (const v of [vl, vr]) expect(v.subarray((ld * n - 1) * p.width).every(Number.isNaN)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('solves in several panels', () => {
    expectSolved(spreadSchurForm(p, kernels === 'simd' ? 300 : 140, 1));
  });

  test.each([1, 2, 7, 150])('multiplies the vectors of order %d by a given matrix', (n) => {
    const t = spreadSchurForm(p, n, n);
    const u = p.random(n, 1, 1);
    const q = Dense.identity(n).minus(u.times(u.adjoint()).scaled(2 / u.adjoint().times(u).re[0]));
    const tu = t.times(q);
    expectEigenvectors(q.times(tu), t, callTrevc(lib, p, 'B', 'B', t, { q }));
  });

  test.each([
    ['clustered eigenvalues', () => spreadSchurForm(p, 60, 1, p.ulp ** 0.75)],
    ['a repeated eigenvalue', () => defectiveSchurForm(p, 50)],
    ['a repeated pair', () => defectiveSchurForm(p, 50, p.isComplex ? 1 : 2)],
    ['a nilpotent form', () => p.random(20, 20, 1).map((z, i, j) => (i < j ? z : 0))],
    ['a zero form', () => new Dense(5, 5)],
    ['entries near overflow', () => spreadSchurForm(p, 30, 2).scaled(p.overflow / 256)],
    ['huge entries over tiny gaps', () => spreadSchurForm(p, 30, 3, p.safeMin).scaled(p.overflow / 256)],
    ['a triangle of large entries', () => graded(p, spreadSchurForm(p, 40, 5), 1, p.isDouble ? 1e100 : 1e12)],
    ['entries near underflow', () => spreadSchurForm(p, 30, 4).scaled(p.safeMin / p.ulp ** 2)],
  ])('stays finite and accurate with %s', (_, make) => {
    expectSolved(p.round(make()));
  });

  test('gives one side alone the same bits', () => {
    const t = spreadSchurForm(p, 20, 1);
    const both = callTrevc(lib, p, 'B', 'A', t);
    expect(callTrevc(lib, p, 'r', 'all', t).vr).toEqual(both.vr);
    expect(callTrevc(lib, p, 'left', 'a', t).vl).toEqual(both.vl);
  });

  test.each([
    ['Int32Array', (flags) => Int32Array.from(flags)],
    ['Uint8Array', (flags) => Uint8Array.from(flags)],
    ['boolean[]', (flags) => flags.slice()],
  ])('packs the vectors selected in a %s, and flags each pair by its first row', (_, make) => {
    const n = 40;
    const t = spreadSchurForm(p, n, 2);
    const flags = Array.from({ length: n }, (_, j) => j % 5 < 2);
    const chosen = flags.map(
      (flag, j) => flag || (startsPair(t, j) && flags[j + 1]) || (startsPair(t, j - 1) && flags[j - 1]),
    );
    const columns = [...chosen.keys()].filter((j) => chosen[j]);
    const select = make(flags);
    const [some, all] = [callTrevc(lib, p, 'B', 'S', t, { select }), callTrevc(lib, p, 'B', 'A', t)];
    expect(some.m).toBe(columns.length);
    expect(select).toEqual(make(chosen.map((flag, j) => flag && !startsPair(t, j - 1))));
    for (const side of ['vl', 'vr']) {
      const full = p.unpack(all[side], n, n, all.ld);
      const expected = Dense.of(n, some.m, (i, k) => full.get(i, columns[k]));
      expect(p.ratio(p.unpack(some[side], n, some.m, some.ld).minus(expected), 1)).toBeLessThan(THRESHOLD);
      expect(some[side].subarray(some.m * some.ld * p.width).every(Number.isNaN)).toBe(true);
    }
  });

  test('has nothing to do for order 0 or an empty selection', () => {
    expect(callTrevc(lib, p, 'B', 'A', new Dense(0, 0))).toMatchObject({ info: 0, m: 0 });
    const none = callTrevc(lib, p, 'B', 'S', spreadSchurForm(p, 3, 1), { select: [false, false, false] });
    expect([none.info, none.m, none.vr.every(Number.isNaN)]).toEqual([0, 0, true]);
  });

  if (kernels === 'simd') {
    test('gives the same bits on two threads', () => {
      const [t, q] = [spreadSchurForm(p, 200, 1), p.random(200, 200, 2)];
      const bytes = ({ vl, vr }) => Buffer.concat([vl, vr].map((v) => Buffer.from(v.buffer)));
      const alone = bytes(callTrevc(lib, p, 'B', 'B', t, { q }));
      setThreads(2);
      const shared = bytes(callTrevc(lib, p, 'B', 'B', t, { q }));
      setThreads(1);
      expect(shared.equals(alone)).toBe(true);
    });
  }

  const n = 4;
  const t = defectiveSchurForm(p, n, p.isComplex ? 1 : 2);
  const least = (p.isComplex ? 2 : 3) * n;
  const common = () => ({
    ...{ side: 'B', howmny: 'A', select: null, n, t: p.pack(t), ldt: n },
    ...{ vl: p.array(n * n), ldvl: n, vr: p.array(n * n), ldvr: n, mm: n, m: new Int32Array(1), work: p.array(least) },
  });
  const legal = () => ({ ...common(), ...(p.isComplex && { rwork: p.reals(n) }) });
  const legal3 = () => ({ ...common(), lwork: least, ...(p.isComplex && { rwork: p.reals(n), lrwork: n }) });
  const run = (family, args) => routine(p, family)(...Object.values(args));

  test('is the same as trevc3 with any workspace', () => {
    const expected = legal();
    expect(run('trevc', expected)).toBe(0);
    for (const [work, lwork] of workspaces(p, least, (work, lwork) => run('trevc3', { ...legal3(), work, lwork }))) {
      const args = { ...legal3(), work, lwork };
      expect(run('trevc3', args)).toBe(0);
      expect([args.vl, args.vr]).toEqual([expected.vl, expected.vr]);
    }
  });

  test('reports illegal arguments', () => {
    const faults = [
      { side: 'X', n: -1 },
      { howmny: 'X' },
      { n: -1 },
      { ldt: 3 },
      { ldvl: 3 },
      { ldvr: 3 },
      { mm: 3 },
      { ldvl: 0, side: 'R' },
    ];
    expectArgumentErrors(p, 'trevc', legal(), faults);
    const short = p.isComplex ? [{ lrwork: n - 1 }, { mm: 3, lwork: 1 }] : [{ lwork: 1, mm: 3 }];
    expectArgumentErrors(p, 'trevc3', legal3(), [...faults, { lwork: least - 1 }, ...short]);
  });

  test('tells how many columns a selection needs when there are too few', () => {
    const args = { ...legal(), howmny: 'S', select: [false, true, true, false], mm: 1, work: null };
    expect([run('trevc', args), args.m[0]]).toEqual([-11, p.isComplex ? 2 : 4]);
  });

  test('throws on a short array before writing anything', () => {
    const args = { ...legal(), howmny: 'S', select: [true, true, true, true], vr: p.array(n * n - 1) };
    expect(() => run('trevc', args)).toThrow(/trevc: vr needs 16/);
    expect([args.select, args.m[0], args.vl.every(Number.isNaN)]).toEqual([[true, true, true, true], 0, true]);
  });
});
