import { Dense, expectArgumentErrors, REAL_PRECISIONS, routine, THRESHOLD } from '../../support/harness';

describe.each(REAL_PRECISIONS)('auxiliaries of the tridiagonal solvers, %s', (p) => {
  const eps = p.ulp / 2;

  test.each([
    ['E', 4, -1, [-1, 0, 3, 8], [1, 1, 3, 5]],
    ['E', 3, 0, [8, 2, 2], [6, 8 * eps, 8 * eps]],
    ['E', 2, 0, [0, 0], [eps, eps]],
    ['E', 1, 0, [5], [p.overflow]],
    ['L', 5, 3, [9, 4, 1], [5, 3, 1]],
    ['R', 5, 3, [9, 4, 1], [5, 3, 3]],
    ['R', 2, 3, [1, 4], [1, 3]],
    ['L', 0, 3, [], []],
  ])('disna %s of %d × %d with %j', (job, m, n, d, expected) => {
    const sep = p.reals(d.length);
    expect(routine(p, 'disna')(job, m, n, p.Real.from(d), sep)).toBe(0);
    expect([...sep]).toEqual(expected);
  });

  test('disna refuses values out of order, and negative singular values', () => {
    const legal = { job: 'L', m: 3, n: 3, d: p.Real.of(3, 2, 1), sep: p.reals(3) };
    const lists = [
      [1, 3, 2],
      [1, 0, -1],
      [1, NaN, 2],
    ].map((d) => ({ d: p.Real.from(d) }));
    expectArgumentErrors(p, 'disna', legal, [{ job: 'X' }, { m: -1 }, { n: -1 }, ...lists]);
  });

  test('lamrg merges lists that run either way', () => {
    const index = new Int32Array(5);
    routine(p, 'lamrg')(3, 2, p.Real.of(1, 3, 5, 4, 3), 1, -1, index);
    expect([...index]).toEqual([1, 2, 5, 4, 3]);
    routine(p, 'lamrg')(5, 0, p.Real.of(5, 4, 3, 2, 1), -1, 1, index);
    expect([...index]).toEqual([5, 4, 3, 2, 1]);
  });

  test.each([1, 2, 6])('laed4 gives the eigenpairs at order %d', (n) => {
    const d = p.reals(n).map((_, j) => j * j);
    const z = p.reals(n).map((_, j) => (-1) ** j / Math.sqrt(n));
    const A = Dense.of(n, n, (i, j) => (i === j ? d[i] : 0) + 3 * z[i] * z[j]);
    for (let i = 1; i <= n; i++) {
      const [delta, lambda] = [p.reals(n), p.reals(1)];
      expect(routine(p, 'laed4')(n, i, d, z, delta, 3, lambda)).toBe(0);
      expect(d[i - 1] < lambda[0] && lambda[0] < (d[i] ?? Infinity)).toBe(true);
      const x = Dense.of(n, 1, (j) => (n > 2 ? z[j] / delta[j] : delta[j]));
      expect(p.ratio(A.times(x).minus(x.scaled(lambda[0])), A.norm() * x.norm())).toBeLessThan(THRESHOLD);
      if (n <= 2) expect(Math.hypot(...delta)).toBeCloseTo(1, 6);
    }
    expect(() => routine(p, 'laed4')(n, n + 1, d, z, p.reals(n), 3, p.reals(1))).toThrow(RangeError);
  });

  test.each([1, 2, 3, 12])('lagtf and lagts solve both systems of order %d', (n) => {
    const [a, b, c, d, y] = [n, n - 1, n - 1, Math.max(0, n - 2), n].map((k, seed) => p.pack(p.random(k, 1, seed)));
    const T = Dense.of(n, n, (i, j) => [c[j], a[i] - 0.5, b[i]][j - i + 1] ?? 0);
    const exchanges = new Int32Array(n);
    expect(routine(p, 'lagtf')(n, a, 0.5, b, c, 0, d, exchanges)).toBe(0);
    expect(exchanges[n - 1]).toBe(0);
    for (const job of [1, -1, 2, -2]) {
      const x = y.slice();
      expect(routine(p, 'lagts')(job, n, a, b, c, d, exchanges, x, job < 0 ? p.Real.of(0) : null)).toBe(0);
      const X = p.unpack(x, n, 1);
      const residual = (Math.abs(job) === 1 ? T : T.adjoint()).times(X).minus(p.unpack(y, n, 1));
      expect(p.ratio(residual, T.norm() * X.norm())).toBeLessThan(THRESHOLD);
    }
  });

  test('at an eigenvalue, lagts reports the zero pivot or moves it', () => {
    const [a, b, c, exchanges] = [p.Real.of(2, 2), p.Real.of(1), p.Real.of(1), new Int32Array(2)];
    routine(p, 'lagtf')(2, a, 3, b, c, 0, null, exchanges);
    expect([...exchanges]).toEqual([0, 2]);
    const legal = { job: 1, n: 2, a, b, c, d: null, exchanges, y: p.Real.of(1, 0), tol: p.Real.of(0) };
    expect(routine(p, 'lagts')(...Object.values(legal))).toBe(2);
    const y = p.Real.of(1, 0);
    expect(routine(p, 'lagts')(...Object.values({ ...legal, job: -1, y }))).toBe(0);
    expect([legal.tol[0], y[0], y[1]]).toEqual([eps, 1 / eps - 1, 1 / eps]);
    expectArgumentErrors(p, 'lagts', legal, [{ job: 0 }, { job: 3 }, { n: -1 }]);
  });
});
