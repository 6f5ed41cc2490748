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

describeAll('geqrf, geqp3, orgqr and ormqr', (p, kernels) => {
  const [geqrf, geqp3, orgqr, ormqr] = ['geqrf', 'geqp3', 'orgqr', 'ormqr'].map((family) => routine(p, family));

  /** Checks that the reflectors and R in `data` multiply to A, and returns R. */
  function checkFactors(a, data, tau, [work, lwork] = [null, 0]) {
    const [m, n, ld] = [a.rows, a.cols, a.rows + 1];
    const k = Math.min(m, n);
    const factors = p.unpack(data, m, n, ld);
    const formed = p.pack(
      Dense.of(m, m, (i, j) => (j < k ? factors.get(i, j) : NaN)),
      ld,
    );
    expect(orgqr(m, m, k, formed, ld, tau, work, lwork)).toBe(0);
    const q = p.unpack(formed, m, m, ld);
    expect(p.orthogonality(q)).toBeLessThan(THRESHOLD);
    expect(p.ratio(q.times(factors.upper()).minus(a), a)).toBeLessThan(THRESHOLD);
    for (const side of 'LR') {
      for (const trans of ['N', p.adjoint]) {
        const c = side === 'L' ? p.random(m, 2, 1) : p.random(2, m, 1);
        const product = p.pack(c, m + 2);
        expect(ormqr(side, trans, c.rows, c.cols, k, data, ld, tau, product, m + 2, work, lwork)).toBe(0);
        const expected = side === 'L' ? q.op(trans).times(c) : c.times(q.op(trans));
        expect(p.ratio(p.unpack(product, c.rows, c.cols, m + 2).minus(expected), c)).toBeLessThan(THRESHOLD);
      }
    }
    return factors.upper();
  }

  function checkPlain(a, space = [null, 0]) {
    const [data, tau] = [p.pack(a, a.rows + 1), p.array(Math.min(a.rows, a.cols))];
    expect(geqrf(a.rows, a.cols, data, a.rows + 1, tau, ...space)).toBe(0);
    checkFactors(a, data, tau, space);
  }

  function checkPivoted(a, fixed = [], space = [null, 0]) {
    const [data, tau] = [p.pack(a, a.rows + 1), p.array(Math.min(a.rows, a.cols))];
    const jpvt = Int32Array.from({ length: a.cols }, (_, j) => Number(fixed.includes(j + 1)));
    expect(geqp3(a.rows, a.cols, data, a.rows + 1, jpvt, tau, ...space, ...(p.isComplex ? [null] : []))).toBe(0);
    expect([...jpvt.slice(0, fixed.length)]).toEqual(fixed);
    expect([...jpvt.slice().sort()]).toEqual(Array.from(jpvt, (_, j) => j + 1));
    const r = checkFactors(
      a.map((_, i, j) => a.get(i, jpvt[j] - 1)),
      data,
      tau,
    );
    for (let j = fixed.length + 1; j < Math.min(a.rows, a.cols); j++)
      expect(r.abs(j, j)).toBeLessThanOrEqual(1.01 * r.abs(j - 1, j - 1));
    return r;
  }

  test('factor any shape with any panel width', () => {
    const property = (m, n, panel) => {
      tune({ 1: panel });
      checkPlain(p.random(m, n, m + n));
      checkPivoted(p.random(m, n, m + n), n > 4 ? [2, 4] : []);
    };
    fc.assert(fc.property(fc.nat(15), fc.nat(15), fc.nat(10), property), { seed: 1, numRuns: 25 });
  });

  test('work with the default panels', () => {
    const a = kernels === 'simd' ? p.random(300, 280, 1) : p.random(70, 60, 1);
    checkPlain(a);
    checkPivoted(a);
  });

  test.each([1, p.safeMin / p.ulp ** 2, p.overflow / 1024])('reveal the rank at size %d', (size) => {
    tune({ 1: 8 });
    const a = p.round(
      p
        .random(20, 5, 1)
        .times(p.random(5, 18, 2))
        .scaled(size),
    );
    checkPlain(a);
    const r = checkPivoted(a);
    expect(r.abs(4, 4) / r.abs(0, 0)).toBeGreaterThan(0.01);
    expect(r.abs(5, 5) / r.abs(0, 0)).toBeLessThan(THRESHOLD * p.ulp);
  });

  test('take every workspace', () => {
    const a = p.random(6, 6, 1);
    for (const space of workspaces(p, 6, (...query) => geqrf(6, 6, null, 6, null, ...query))) checkPlain(a, space);
    for (const space of workspaces(p, p.isComplex ? 7 : 19, (...query) => geqp3(6, 6, null, 6, null, null, ...query)))
      checkPivoted(a, [], space);
  });

  test('report illegal arguments', () => {
    const [a, tau, work] = [p.array(9), p.array(3), p.array(10)];
    const shared = [{ m: -1 }, { n: -1 }, { lda: 2 }, { lwork: 2 }];
    expectArgumentErrors(p, 'geqrf', { m: 3, n: 3, a, lda: 3, tau, work, lwork: 3 }, shared);
    expectArgumentErrors(p, 'geqp3', { m: 3, n: 3, a, lda: 3, jpvt: new Int32Array(3), tau, work, lwork: 10 }, shared);
    expectArgumentErrors(p, 'orgqr', { m: 3, n: 3, k: 3, a, lda: 3, tau, work, lwork: 3 }, [
      ...shared,
      { n: 4 },
      { k: -1 },
      { k: 4 },
    ]);
    const legal = { side: 'R', trans: 'N', m: 3, n: 3, k: 3, a, lda: 3, tau, c: a, ldc: 3, work, lwork: 3 };
    expectArgumentErrors(p, 'ormqr', legal, [
      ...shared,
      { side: '/' },
      { trans: '/' },
      { k: -1 },
      { k: 4 },
      { ldc: 2 },
    ]);
  });
});
