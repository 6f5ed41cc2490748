import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';

describeAll('getrf, getrs, gesv, gecon and laswp', (p, kernels) => {
  const [getrf, getrs, gesv, gecon, laswp] = ['getrf', 'getrs', 'gesv', 'gecon', 'laswp'].map((family) =>
    routine(p, family),
  );

  function factor(a, info = 0) {
    const [m, n, k, ld] = [a.rows, a.cols, Math.min(a.rows, a.cols), a.rows + 1];
    const [data, ipiv] = [p.pack(a, ld), new Int32Array(k)];
    expect(getrf(m, n, data, ld, ipiv)).toBe(info);
    const lu = p.unpack(data, m, n, ld);
    const l = Dense.of(m, k, (i, j) => (i > j ? lu.get(i, j) : Number(i === j)));
    const product = p.pack(l.times(lu.block(0, 0, k, n).upper()), ld);
    laswp(n, product, ld, 1, k, ipiv, -1);
    expect(p.ratio(p.unpack(product, m, n, ld).minus(a), a)).toBeLessThan(THRESHOLD);
    return { data, ld, ipiv };
  }

  function checkSolves(a, nrhs) {
    const n = a.rows;
    const { data, ld, ipiv } = factor(a);
    const b = p.round(a.times(p.random(n, nrhs, 2)));
    const solvers = [...'NTC'].map((trans) => [trans, (x) => getrs(trans, n, nrhs, data, ld, ipiv, x, n + 2)]);
    solvers.push(['N', (x) => gesv(n, nrhs, p.pack(a), n, new Int32Array(n), x, n + 2)]);
    for (const [trans, solve] of solvers) {
      const stored = p.pack(b, n + 2);
      expect(solve(stored)).toBe(0);
      const x = p.unpack(stored, n, nrhs, n + 2);
      expect(p.ratio(a.op(trans).times(x).minus(b), a.norm() * x.norm())).toBeLessThan(THRESHOLD);
    }
  }

  test('factor any shape and solve', () => {
    const property = (m, n) => {
      factor(p.random(m, n, m));
      checkSolves(p.random(m + 1, m + 1, n), n);
    };
    fc.assert(fc.property(fc.nat(20), fc.nat(20), property), { seed: 1, numRuns: 25 });
  });

  test('solve a large system', () => checkSolves(kernels === 'simd' ? p.random(200, 200, 1) : p.random(60, 60, 1), 5));

  test.each([p.safeMin / p.ulp, p.overflow * p.ulp])('solve with entries of size %d', (size) => {
    checkSolves(p.round(p.random(9, 9, 1).scaled(size)), 2);
  });

  test('name the first zero pivot, and leave B alone', () => {
    const a = p.random(9, 9, 1).map((z, i, j) => (j === 3 || j === 6 ? 0 : z));
    factor(a, 4);
    const b = p.pack(p.random(9, 1, 2));
    expect(gesv(9, 1, p.pack(a), 9, new Int32Array(9), b, 9)).toBe(4);
    expect(b).toEqual(p.pack(p.random(9, 1, 2)));
  });

  test.each(['1', 'I'])('estimate the condition in the %s norm', (norm) => {
    const [n, a] = [12, p.random(12, 12, 3)];
    const { data, ld, ipiv } = factor(a);
    const inverse = p.pack(Dense.identity(n));
    getrs('N', n, n, data, ld, ipiv, inverse, n);
    const size = (x) => x.op(norm === '1' ? 'N' : 'T').norm();
    const rcond = p.reals(1);
    expect(gecon(norm, n, data, ld, size(a), rcond, null, null)).toBe(0);
    const overestimate = rcond[0] * size(a) * size(p.unpack(inverse, n, n));
    expect(overestimate).toBeGreaterThan(0.999);
    expect(overestimate).toBeLessThan(2);
  });

  test('give a singular matrix the reciprocal condition 0', () => {
    const rcond = p.reals(1);
    gecon(
      'O',
      2,
      p.pack(
        Dense.fromRows([
          [1, 1],
          [0, 0],
        ]),
      ),
      2,
      1,
      rcond,
      null,
      null,
    );
    expect(rcond[0]).toBe(0);
  });

  test('refuse pivots outside the matrix', () => {
    expect(() => getrs('N', 2, 1, p.array(4), 2, Int32Array.of(1, 3), p.array(2), 2)).toThrow(
      /ipiv for row 2 must be from 1 to 2, but is 3/,
    );
    expect(() => laswp(2, p.array(4), 2, 1, 1, Int32Array.of(0), 1)).toThrow(RangeError);
  });

  test('report illegal arguments', () => {
    const [a, ipiv] = [p.array(4), Int32Array.of(1, 2)];
    const system = { n: 2, nrhs: 1, a, lda: 2, ipiv, b: a, ldb: 2 };
    const shared = [{ n: -1 }, { lda: 1 }];
    expectArgumentErrors(p, 'getrf', { m: 2, n: 2, a, lda: 2, ipiv }, [{ m: -1 }, ...shared]);
    expectArgumentErrors(p, 'gesv', system, [...shared, { nrhs: -1 }, { ldb: 1 }]);
    expectArgumentErrors(p, 'getrs', { trans: 'N', ...system }, [...shared, { trans: '/' }, { nrhs: -1 }, { ldb: 1 }]);
    expectArgumentErrors(p, 'gecon', { norm: '1', n: 2, a, lda: 2, anorm: 1, rcond: p.reals(1) }, [
      ...shared,
      { norm: 'F' },
      { anorm: -1 },
    ]);
  });
});
