import { setKernels } from '../../../../lib/heap';
import { Dense, describeAll, REAL_PRECISIONS, routine, THRESHOLD } from '../../../support/harness';
import { hessenberg, runLahqr, similarityRatio, spectrum } from './forms';

describeAll('lahqr', (p) => {
  const n = 14;
  const a = hessenberg(p, n, 1).map((x, i, j) => (i > j && (j < 2 || i > 10) ? 0 : x));
  const run = (matrix, wantT, rows, zRows) => runLahqr(p, routine(p, 'lahqr'), matrix, wantT, rows, zRows);

  test('works on one block, and sets only its eigenvalues', () => {
    const { info, t, z, w } = run(a, true, [3, 11], [1, n]);
    expect(info).toBe(0);
    expect(similarityRatio(p, a, z, t)).toBeLessThan(THRESHOLD);
    const [values, diagonal] = [w.block(2, 0, 9, 1), spectrum(p, t)];
    expect(p.ratio(values.minus(Dense.of(9, 1, (i) => diagonal[i + 2])), values)).toBeLessThan(1);
    expect([w.re[1], w.re[11]]).toEqual([NaN, NaN]);
    expect(run(a, false, [3, 11], null).w).toEqual(w);
  });

  test('updates only the given rows of Z', () => {
    const whole = run(a, true, [3, 11], [1, n]).z;
    const expected = whole.map((x, i, j) => (i >= 4 && i < 9 ? x : Number(i === j)));
    expect(run(a, true, [3, 11], [5, 9]).z.minus(expected).norm()).toBe(0);
  });

  test('reports the rows that do not converge, and the eigenvalues below them', () => {
    const broken = a.map((x, i, j) => (i === 4 && j === 6 ? NaN : x));
    const { info, w } = run(broken, false, [1, n], null);
    expect([info, w.get(11, 0)]).toEqual([11, a.get(11, 11)]);
  });

  test('refuses rows outside the matrix', () => {
    expect(() => run(a, true, [1, n + 1], null)).toThrow(/ilo and ihi must lie in 1 to 14/);
    expect(() => run(a, true, [1, n], [0, n])).toThrow(/iloz must be at least 1/);
  });
});

describe("the kernel for dlahqr's ordinary sweeps rounds as its source does", () => {
  const p = REAL_PRECISIONS.find(({ isDouble }) => isDouble);
  afterEach(() => setKernels('auto'));

  test.each([
    ['a random matrix', (x) => x],
    ['a graded one', (x, i, j) => [x[0] * 10 ** (-2 * (i + j)), 0]],
    [
      'two small entries in a row, below which a bulge starts',
      (x, i, j) => (i === j + 1 && (i === 4 || i === 5) ? [1e-10, 0] : x),
    ],
    ['a zero diagonal', (x, i, j) => (i === j ? 0 : i === j + 1 && i % 4 === 0 ? 1e-20 : x)],
    ['a cycle, which needs an exceptional shift', (_, i, j) => Number(i === (j + 1) % 12)],
  ])('for %s', (_, entry) => {
    for (let seed = 1; seed <= 5; seed++) {
      const a = hessenberg(p, 12, seed).map(entry);
      const [scalar, simd] = (['scalar', 'simd'] as const).map((kernels) => {
        setKernels(kernels);
        return runLahqr(p, routine(p, 'lahqr'), a, true, [1, 12], [1, 12]);
      });
      expect(scalar.info).toBe(0);
      expect(simd).toEqual(scalar);
    }
  });
});
