import * as lib from '../../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../../support/harness';
import { tgevc } from '../../../support/pencil-calls';
import {
  blocksOf,
  defectivePencil,
  eigenvaluesOf,
  mixedLayout,
  pencilOf,
  scaledPencil,
  schurPencil,
} from '../../../support/pencils';

describeAll('tgevc', (p, kernels) => {
  /** The vector of each eigenvalue, with the columns of real pairs combined. */
  function complexVectors(a, v) {
    const x = v.block(0, 0, v.rows, v.cols);
    for (const { top, order } of blocksOf(a)) {
      for (let i = 0; order === 2 && i < v.rows; i++) {
        const [re, im] = [v.get(i, top)[0], v.get(i, top + 1)[0]];
        x.set(i, top, [re, im]);
        x.set(i, top + 1, [re, -im]);
      }
    }
    return x;
  }

  const column = (x, j) => x.block(0, j, x.rows, 1);
  const largest = (x) => x.re.reduce((max, re, i) => Math.max(max, Math.abs(re) + Math.abs(x.im[i])), 0);
  const unit = (x) => x.scaled(1 / largest(x));

  /** Checks the residual and the size of every `step`-th vector. */
  function expectEigenvectors(pencil, { info, m, vl, vr }, step = 1) {
    expect([info, m]).toEqual([0, pencil.n]);
    const [a, b] = [unit(pencil.a), unit(pencil.b)];
    const values = eigenvaluesOf(a, b);
    for (const [trans, v] of [
      ['N', vr],
      ['C', vl],
    ]) {
      const [s, t, vectors] = [a.op(trans), b.op(trans), complexVectors(a, v)];
      const [sNorm, tNorm] = [s.norm(), t.norm()];
      for (let j = 0; j < pencil.n; j += step) {
        const [alpha, beta] = [values[j].alpha, values[j].beta].map(([re, im]) => [re, trans === 'N' ? im : -im]);
        const x = column(vectors, j);
        const residual = s.times(x).scaled(beta).minus(t.times(x).scaled(alpha));
        const size = Math.hypot(...beta) * sNorm + Math.hypot(...alpha) * tNorm;
        expect(residual.norm() / size / x.norm() / p.ulp).toBeLessThan(THRESHOLD);
        expect(Math.abs(largest(x) - 1)).toBeLessThan(4 * p.ulp);
      }
    }
  }

  test.each(['1', '2', '1i0', '2i21i', '22222', mixedLayout(37, 1)])('finds both sides for the blocks %s', (layout) => {
    const pencil = schurPencil(p, layout, 1);
    expectEigenvectors(pencil, tgevc(lib, p, 'B', 'A', pencil));
  });

  test.each(['a', 'b'])('gives unit vectors if %s is zero', (name) => {
    const identity = Dense.identity(3);
    const pencil = { ...schurPencil(p, '111', 1), [name]: identity.scaled(0) };
    const { info, vl, vr } = tgevc(lib, p, 'B', 'A', pencil);
    expect([info, vl.minus(identity).norm(), vr.minus(identity).norm()]).toEqual([0, 0, 0]);
  });

  test('handles an order of several panels', () => {
    const pencil = schurPencil(p, mixedLayout(kernels === 'simd' ? 300 : 135, 2), 2);
    expectEigenvectors(pencil, tgevc(lib, p, 'B', 'A', pencil), 13);
  });

  test.each([7, kernels === 'simd' ? 135 : 21])('back-transforms at order %d', (n) => {
    const pencil = schurPencil(p, mixedLayout(n, 3), 3, 0.1);
    const [q, z] = [p.random(n, n, 4), p.random(n, n, 5)];
    const plain = tgevc(lib, p, 'B', 'A', pencil);
    const { vl, vr } = tgevc(lib, p, 'B', 'B', pencil, { q, z });
    for (const [found, factor, x] of [
      [vl, q, plain.vl],
      [vr, z, plain.vr],
    ]) {
      const [actual, expected] = [found, factor.times(x)].map((v) => complexVectors(pencil.a, v));
      for (let j = 0; j < n; j++)
        expect(p.ratio(column(actual, j).minus(unit(column(expected, j))), 1)).toBeLessThan(THRESHOLD);
    }
  });

  test('gives selected vectors as it gives all, and leaves the other columns', () => {
    const pencil = schurPencil(p, mixedLayout(23, 6), 6, 0.1);
    const select = Array.from({ length: 23 }, (_, i) => i % 5 === 1);
    const columns = blocksOf(pencil.a).flatMap(({ top, order }) =>
      select[top] || select[top + order - 1] ? [top, top + 1].slice(0, order) : [],
    );
    const all = tgevc(lib, p, 'B', 'A', pencil);
    for (const [side, key] of [
      ['L', 'vl'],
      ['R', 'vr'],
    ]) {
      const { m, [key]: v } = tgevc(lib, p, side, 'S', pencil, { select });
      expect(m).toBe(columns.length);
      const expected = Dense.of(23, m, (i, j) => all[key].get(i, columns[j]));
      expect(p.ratio(v.block(0, 0, 23, m).minus(expected), 1)).toBeLessThan(THRESHOLD);
      expect(v.re.subarray(23 * m).every(Number.isNaN)).toBe(true);
    }
  });

  const [huge, tiny] = [p.overflow / 4, p.safeMin / p.ulp];
  test.each([
    [huge, huge],
    [tiny, tiny],
    [huge, tiny],
    [tiny, huge],
    [1, tiny],
  ])('handles S of size %d and P of size %d', (aSize, bSize) => {
    const pencil = scaledPencil(p, schurPencil(p, '12i0212', 7), aSize, bSize);
    expectEigenvectors(pencil, tgevc(lib, p, 'B', 'A', pencil));
  });

  test('rescales vectors that would overflow many times over', () => {
    const jordan = defectivePencil(p, 70);
    expectEigenvectors(jordan, tgevc(lib, p, 'B', 'A', jordan));
    const pairs = schurPencil(p, '2'.repeat(30), 8);
    const repeat = (x) => x.map((z, i, j) => (i >> 1 === j >> 1 ? x.get(i & 1, j & 1) : z));
    const repeated = { n: 60, a: repeat(pairs.a), b: repeat(pairs.b) };
    expectEigenvectors(repeated, tgevc(lib, p, 'B', 'A', repeated));
  });

  test('rescales what is still to be eliminated from the rows above a cluster', () => {
    const { n, a } = schurPencil(p, '1'.repeat(56), 1);
    const clustered = a.map((z, i, j) => (i === j && i >= 16 ? 1 + 32 * (i - 16) * p.ulp : z));
    const pencil = { n, a: clustered, b: Dense.identity(n) };
    expectEigenvectors(pencil, tgevc(lib, p, 'B', 'A', pencil));
  });

  test('back-transforms with a huge matrix', () => {
    const pencil = schurPencil(p, '1212', 1);
    const z = Dense.identity(6).scaled(p.overflow / 4);
    expectEigenvectors(pencil, tgevc(lib, p, 'B', 'B', pencil, { q: z, z }));
  });

  test('keeps the tiny entries of a graded vector', () => {
    const small = p.safeMin * 2 ** 10;
    const { vr } = tgevc(
      lib,
      p,
      'R',
      'A',
      pencilOf(
        p,
        [
          [1, small],
          [0, 2],
        ],
        [
          [1, 0],
          [0, 1],
        ],
      ),
    );
    expect(vr.get(0, 1)[0] / small).toBeCloseTo(1, 6);
  });

  test('gives unit vectors for a zero pencil', () => {
    const { vl, vr } = tgevc(lib, p, 'B', 'A', schurPencil(p, 'uuu', 1, 0));
    for (const v of [vl, vr]) expect(v.minus(Dense.identity(3)).norm()).toBe(0);
  });

  if (!p.isComplex) {
    test('reports a 2 × 2 block with real eigenvalues', () => {
      const pencil = schurPencil(p, '1212', 1);
      for (const k of [1, 4]) pencil.a.set(k + 1, k, pencil.a.get(k, k + 1));
      expect([...'LRB'].map((side) => tgevc(lib, p, side, 'A', pencil).info)).toEqual([2, 5, 2]);
    });
  }

  test('checks its arguments', () => {
    const { a, b } = schurPencil(p, '21', 1);
    const changed = (x, i, j, value) => p.pack(x.map((z, k, l) => (k === i && l === j ? value : z)));
    // prettier-ignore
    const legal = {
      side: 'B', howmny: 'A', select: null, n: 3, s: p.pack(a), lds: 3, p: p.pack(b), ldp: 3,
      vl: p.array(9), ldvl: 3, vr: p.array(9), ldvr: 3, mm: 3, m: new Int32Array(1), work: null,
    };
    const forms = p.isComplex
      ? [{ p: changed(b, 1, 1, [1, 1]) }]
      : [{ s: changed(a, 2, 1, 1) }, { p: changed(b, 0, 1, 1) }, { p: changed(b, 1, 1, 0) }];
    expectArgumentErrors(p, 'tgevc', legal, [
      { side: 'X' },
      { howmny: 'X' },
      { n: -1 },
      { lds: 2 },
      { ldp: 2 },
      ...forms,
      { ldvl: 2 },
      { ldvr: 2 },
      { mm: 2 },
    ]);
    const call = (changes) => routine(p, 'tgevc')(...Object.values({ ...legal, ...changes }));
    expect(() => call({ vr: p.array(8) })).toThrow(/vr needs 9/);
    expect(call({ n: 0, s: null, p: null, vl: null, vr: null })).toBe(0);
  });
});
