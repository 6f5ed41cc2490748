import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';

describeAll('ggsvd3', (p, kernels) => {
  const ggsvd3 = routine(p, 'ggsvd3');
  const rwork = p.isComplex ? [null] : [];

  function decompose(a, b, jobs = 'UVQ', space = [null, 0]) {
    const [m, n, rows] = [a.rows, a.cols, b.rows];
    const [k, l, iwork] = [1, 1, n].map((length) => new Int32Array(length));
    const [dataA, dataB, alpha, beta] = [p.pack(a, m + 1), p.pack(b, rows + 2), p.reals(n), p.reals(n)];
    const orders = [m, rows, n];
    const factors = orders.map((order, i) => (jobs[i] === 'N' ? null : p.array((order + 1) * order)));
    const outputs = factors.flatMap((factor, i) => [factor, orders[i] + 1]);
    expect(
      ggsvd3(
        ...jobs,
        m,
        n,
        rows,
        k,
        l,
        dataA,
        m + 1,
        dataB,
        rows + 2,
        alpha,
        beta,
        ...outputs,
        ...space,
        ...rwork,
        iwork,
      ),
    ).toBe(0);
    const [u, v, q] = factors.map((factor, i) => factor && p.unpack(factor, orders[i], orders[i], orders[i] + 1));
    const [top, bottom] = [p.unpack(dataA, m, n, m + 1), p.unpack(dataB, rows, n, rows + 2)];
    const r = Dense.of(k[0] + l[0], n, (i, j) => (i < m ? top.get(i, j) : bottom.get(i - k[0], j)));
    return { k: k[0], l: l[0], alpha, beta, u, v, q, r, iwork };
  }

  function check(a, b, space?) {
    const outcome = decompose(a, b, 'UVQ', space);
    const { k, l, alpha, beta, u, v, q, r, iwork } = outcome;
    for (const factor of [u, v, q]) expect(p.orthogonality(factor)).toBeLessThan(THRESHOLD);
    const d1 = Dense.of(a.rows, k + l, (i, j) => (i === j ? alpha[j] : 0));
    const d2 = Dense.of(b.rows, k + l, (i, j) => (i + k === j ? beta[j] : 0));
    expect(p.ratio(u.times(d1).times(r).times(q.adjoint()).minus(a), a)).toBeLessThan(THRESHOLD);
    expect(p.ratio(v.times(d2).times(r).times(q.adjoint()).minus(b), b)).toBeLessThan(THRESHOLD);
    expect(r.minus(r.upper(k + l - a.cols)).norm()).toBe(0);
    alpha.forEach((cosine, j) => {
      expect(Math.min(cosine, beta[j])).toBeGreaterThanOrEqual(0);
      expect(Math.abs(Math.hypot(cosine, beta[j]) - Number(j < k + l))).toBeLessThan(2 * p.ulp);
    });
    const sorted = [...alpha];
    for (let i = k; i < Math.min(a.rows, k + l); i++)
      [sorted[i], sorted[iwork[i] - 1]] = [sorted[iwork[i] - 1], sorted[i]];
    expect(sorted).toEqual([...alpha].sort((x, y) => y - x));
    return outcome;
  }

  const ofRank = (m, n, rank, seed) => p.round(p.random(m, rank, seed).times(p.random(rank, n, seed + 1)));

  test('decomposes any shapes and ranks', () => {
    const size = fc.nat(9);
    const property = (m, n, rows, rankA, rankB) => void check(ofRank(m, n, rankA, 1), ofRank(rows, n, rankB, 3));
    fc.assert(fc.property(size, size, size, size, size, property), { seed: 1, numRuns: 60 });
  });

  if (kernels === 'simd' && p.letter === 'd') {
    test('decomposes a large pair', () => void check(p.random(200, 160, 1), p.random(130, 160, 2)));
  }

  test('reveals the ranks, and gives the same values for every job', () => {
    const [a, b] = [ofRank(8, 9, 2, 1), ofRank(7, 9, 4, 3)];
    const full = check(a, b);
    expect([full.k, full.l]).toEqual([2, 4]);
    for (const jobs of ['NNN', 'UNN', 'NVN', 'NNQ']) {
      const omitted = Object.fromEntries([...'uvq'].filter((_, i) => jobs[i] === 'N').map((name) => [name, null]));
      expect(decompose(a, b, jobs)).toEqual({ ...full, ...omitted });
    }
  });

  const [tiny, huge, root] = [p.safeMin / p.ulp, p.overflow / 32, Math.sqrt(p.safeMin)];
  test.each([
    [tiny, tiny],
    [huge, huge],
    [1, root],
    [root, 1],
  ])('takes A of size %d with B of size %d', (sizeA, sizeB) => {
    for (const a of [p.random(6, 5, 1), ofRank(6, 5, 3, 1), p.random(3, 5, 1)]) {
      check(p.round(a.scaled(sizeA)), p.round(p.random(5, 5, 2).scaled(sizeB)));
    }
  });

  test('takes every workspace', () => {
    const query = (...space) =>
      ggsvd3(
        ...'UVQ',
        3,
        3,
        3,
        null,
        null,
        null,
        3,
        null,
        3,
        null,
        null,
        null,
        3,
        null,
        3,
        null,
        3,
        ...space,
        ...rwork,
        null,
      );
    for (const space of workspaces(p, 1, query)) check(p.random(3, 3, 1), p.random(3, 3, 2), space);
  });

  test('reports illegal arguments, NaN and Inf', () => {
    const [a, values, k] = [p.pack(p.random(3, 3, 1)), p.reals(3), new Int32Array(1)];
    const pair = { m: 3, n: 3, p: 3, k, l: k, a, lda: 3, b: a, ldb: 3, alpha: values, beta: values };
    const legal = {
      jobu: 'U',
      jobv: 'V',
      jobq: 'Q',
      ...pair,
      u: a,
      ldu: 3,
      v: a,
      ldv: 3,
      q: a,
      ldq: 3,
      work: a,
      lwork: 1,
    };
    const faults = [
      ...['jobu', 'jobv', 'jobq'].map((name) => ({ [name]: '/' })),
      ...['m', 'n', 'p'].map((name) => ({ [name]: -1 })),
      ...['lda', 'ldb', 'ldu', 'ldv', 'ldq'].map((name) => ({ [name]: 2 })),
    ];
    expectArgumentErrors(p, 'ggsvd3', legal, [...faults, { a: p.array(9) }, { b: p.array(9).fill(Infinity) }]);
    expect(ggsvd3(...Object.values({ ...legal, lwork: 0 }))).toBe(-24);
  });
});
