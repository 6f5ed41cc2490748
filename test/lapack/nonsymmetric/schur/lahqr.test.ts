import { Dense, describeAll, routine, THRESHOLD } from '../../../support/harness';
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
