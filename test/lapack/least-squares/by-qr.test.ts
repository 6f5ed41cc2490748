import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';

const length = (x) => Math.hypot(...x.re, ...x.im);
const padded = (b, rows) => Dense.of(rows, b.cols, (i, j) => (i < b.rows ? b.get(i, j) : [NaN, NaN]));

describeAll('gels, gelsy, gglse and ggglm', (p, kernels) => {
  const [gels, gelsy, gglse, ggglm] = ['gels', 'gelsy', 'gglse', 'ggglm'].map((family) => routine(p, family));
  const expectSmall = (error, scale) => expect(p.ratio(error, scale)).toBeLessThan(10 * THRESHOLD);

  /** A random matrix that is far from losing rank. */
  const wellConditioned = (m, n, seed) =>
    p.round(p.random(m, n, seed).map(([re, im], i, j) => [re + (i === j ? 3 * Math.sqrt(m + n) : 0), im]));

  /** Runs `solve(a, lda, b, ldb)`, and returns the max(m, n) rows that it leaves in B. */
  function solved(a, b, solve) {
    const rows = Math.max(a.rows, a.cols);
    const [stored, data] = [p.pack(a, a.rows + 1), p.pack(padded(b, rows), rows + 2)];
    expect(solve(stored, a.rows + 1, data, rows + 2)).toBe(0);
    p.unpack(stored, a.rows, a.cols, a.rows + 1);
    return p.unpack(data, rows, b.cols, rows + 2);
  }

  const byGels = (trans, a, b, space = [null, 0]) =>
    solved(a, b, (...arrays) => gels(trans, a.rows, a.cols, b.cols, ...arrays, ...space));

  function byGelsy(a, b, expectedRank, space = [null, 0]) {
    const [jpvt, rank, rwork] = [new Int32Array(a.cols), Int32Array.of(-1), p.isComplex ? [null] : []];
    const x = solved(a, b, (...arrays) =>
      gelsy(a.rows, a.cols, b.cols, ...arrays, jpvt, 100 * p.ulp, rank, ...space, ...rwork),
    );
    expect(rank[0]).toBe(expectedRank);
    return x;
  }

  /** Solves for a B whose shortest solution is known if A is wide, and checks the normal equations. */
  function checkSolver(a, solve) {
    const shortest = a.adjoint().times(p.random(a.rows, 2, 3));
    expectSmall(
      solve(p.round(a.times(shortest)))
        .block(0, 0, a.cols, 2)
        .minus(shortest),
      shortest,
    );
    const b = p.random(a.rows, 2, 4);
    const x = solve(b).block(0, 0, a.cols, 2);
    expectSmall(a.adjoint().times(a.times(x).minus(b)), a.norm() * b.norm());
  }

  function checkFullRank(m, n, space?) {
    const a = wellConditioned(m, n, m);
    for (const trans of ['N', p.adjoint]) checkSolver(a.op(trans), (b) => byGels(trans, a, b, space));
  }

  function checkDeficient(m, n, rank, space?) {
    const a = p.round(wellConditioned(m, rank, 1).times(wellConditioned(rank, n, 2)));
    checkSolver(a, (b) => byGelsy(a, b, rank, space));
  }

  function checkConstrained(m, n, k, space = [null, 0]) {
    const [a, b, c, d] = [p.random(m, n, 1), wellConditioned(k, n, 2), p.random(m, 1, 3), p.random(k, 1, 4)];
    const [rest, solution] = [p.pack(c), p.array(n)];
    expect(gglse(m, n, k, p.pack(a, m + 1), m + 1, p.pack(b, k + 1), k + 1, rest, p.pack(d), solution, ...space)).toBe(
      0,
    );
    const x = p.unpack(solution, n, 1);
    expectSmall(b.times(x).minus(d), b.norm() * x.norm());
    const residual = a.times(x).minus(c);
    const scale = a.norm() * x.norm() + c.norm();
    expect(Math.abs(length(p.unpack(rest, m, 1).block(n - k, 0, m - n + k, 1)) - length(residual))).toBeLessThanOrEqual(
      THRESHOLD * p.ulp * scale,
    );
    expectInRange(b.adjoint(), a.adjoint().times(residual), a.norm() * scale);
  }

  /** At a constrained minimum, the gradient is a combination of the constraints. */
  function expectInRange(a, gradient, scale) {
    const multipliers = byGels('N', a, gradient).block(0, 0, a.cols, 1);
    expectSmall(a.times(multipliers).minus(gradient), scale + a.norm() * multipliers.norm());
  }

  function checkModel(n, m, k, space = [null, 0]) {
    const [a, b] = [wellConditioned(n, m, 1), p.random(n, k, 2)];
    // The optimal y is Bᴴ λ for a λ that is orthogonal to A.
    const guess = p.random(n, 1, 3);
    const lambda = m === n ? new Dense(n, 1) : guess.minus(a.times(byGels('N', a, guess).block(0, 0, m, 1)));
    const [x, y] = [p.random(m, 1, 4), b.adjoint().times(lambda)];
    const d = a.times(x).plus(b.times(y));
    const [foundX, foundY] = [p.array(m), p.array(k)];
    expect(ggglm(n, m, k, p.pack(a, n + 1), n + 1, p.pack(b, n + 1), n + 1, p.pack(d), foundX, foundY, ...space)).toBe(
      0,
    );
    expectSmall(p.unpack(foundX, m, 1).minus(x), d);
    expectSmall(p.unpack(foundY, k, 1).minus(y), d);
  }

  test('solve any shape with any panel width', () => {
    const size = fc.integer({ min: 1, max: 11 });
    const property = (m, n, k, panel) => {
      tune({ 1: panel });
      checkFullRank(m, n);
      checkDeficient(m, n, Math.min(m, n, k));
      checkConstrained(m, n, Math.max(n - m, k % (n + 1)));
      checkModel(Math.max(m, n), Math.min(m, n), Math.abs(m - n) + k);
    };
    fc.assert(fc.property(size, size, size, size, property), { seed: 3, numRuns: 12 });
  });

  if (kernels === 'simd' && p.isDouble) {
    test('solve large problems', () => {
      checkFullRank(150, 210);
      checkDeficient(210, 200, 140);
      checkConstrained(200, 150, 60);
      checkModel(200, 70, 210);
    });
  }

  const [tiny, huge] = [p.safeMin * 1024, p.overflow / 64];
  test.each([
    [tiny, tiny],
    [huge, huge],
    [1, huge],
    [tiny, 1 / 64],
  ])('scale A of size %d and B of size %d', (sizeA, sizeB) => {
    const [a, b] = [wellConditioned(6, 3, 1), p.random(6, 1, 2)];
    const expected = byGels('N', a, b);
    const [scaledA, scaledB] = [p.round(a.scaled(sizeA)), p.round(b.scaled(sizeB))];
    for (const x of [byGels('N', scaledA, scaledB), byGelsy(scaledA, scaledB, 3)]) {
      expectSmall(
        x
          .block(0, 0, 3, 1)
          .scaled(sizeA / sizeB)
          .minus(expected.block(0, 0, 3, 1)),
        expected,
      );
      expect(length(x.block(3, 0, 3, 1).scaled(1 / sizeB))).toBeCloseTo(length(expected.block(3, 0, 3, 1)), 4);
    }
  });

  test('report singular triangles, and solve a zero matrix', () => {
    const b = p.random(3, 1, 1);
    expect(byGels('N', new Dense(3, 2), b).norm()).toBe(0);
    expect(byGelsy(new Dense(3, 2), b, 0).norm()).toBe(0);
    const [singular, regular] = [0, 1].map(
      (last) => () =>
        p.pack(
          Dense.fromRows([
            [1, 0],
            [0, last],
          ]),
        ),
    );
    const vectors = (count) => Array.from({ length: count }, () => p.pack(b));
    expect(gels('N', 2, 2, 1, singular(), 2, p.pack(b), 2, null, 0)).toBe(2);
    expect(gglse(2, 2, 2, regular(), 2, singular(), 2, ...vectors(3), null, 0)).toBe(1);
    expect(gglse(2, 2, 0, singular(), 2, null, 1, ...vectors(3), null, 0)).toBe(2);
    expect(ggglm(2, 0, 2, null, 2, singular(), 2, ...vectors(3), null, 0)).toBe(1);
    expect(ggglm(2, 2, 2, singular(), 2, regular(), 2, ...vectors(3), null, 0)).toBe(2);
  });

  test('take every workspace', () => {
    const none = (count) => new Array(count).fill(null);
    for (const space of workspaces(p, 6, (...query) => gels('N', 5, 3, 2, null, 5, null, 5, ...query)))
      checkFullRank(5, 3, space);
    for (const space of workspaces(p, 9, (...query) => gelsy(5, 3, 2, null, 5, null, 5, null, 0, null, ...query)))
      checkDeficient(5, 3, 2, space);
    for (const space of workspaces(p, 10, (...query) => gglse(5, 3, 2, null, 5, null, 2, ...none(3), ...query)))
      checkConstrained(5, 3, 2, space);
    for (const space of workspaces(p, 12, (...query) => ggglm(5, 3, 4, null, 5, null, 5, ...none(3), ...query)))
      checkModel(5, 3, 4, space);
  });

  test('report illegal arguments', () => {
    const [a, b, x, work] = [1, 2, 3, 4].map(() => p.array(9));
    const [arrays, space] = [
      { a, lda: 3, b, ldb: 3 },
      { work, lwork: 9 },
    ];
    const shared = [{ m: -1 }, { n: -1 }, { lda: 2 }, { ldb: 2 }, { lwork: 2 }];
    const system = { m: 3, n: 3, nrhs: 1, ...arrays };
    expectArgumentErrors(p, 'gels', { trans: 'N', ...system, ...space }, [
      ...shared,
      { trans: p.isComplex ? 'T' : 'C' },
      { nrhs: -1 },
    ]);
    const rank = new Int32Array(3);
    expectArgumentErrors(p, 'gelsy', { ...system, jpvt: rank, rcond: 0, rank, ...space }, [
      ...shared,
      { nrhs: -1 },
      { lwork: 8 },
    ]);
    const pair = [...shared, { p: -1 }];
    expectArgumentErrors(p, 'gglse', { m: 3, n: 3, p: 3, ...arrays, c: x, d: x, x, ...space }, [
      ...pair,
      { p: 4 },
      { p: 1, m: 1 },
    ]);
    expectArgumentErrors(p, 'ggglm', { n: 3, m: 3, p: 3, ...arrays, d: x, x, y: x, ...space }, [
      ...pair,
      { m: 4 },
      { p: 1, m: 1 },
    ]);
    const factors = { a, lda: 3, taua: x, b, ldb: 3, taub: x, ...space };
    expectArgumentErrors(p, 'ggqrf', { n: 3, m: 3, p: 3, ...factors }, pair);
    expectArgumentErrors(p, 'ggrqf', { m: 3, p: 3, n: 3, ...factors }, pair);
  });
});
