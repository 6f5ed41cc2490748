import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import { reported, toleranceIn } from './reported';

const columnsTimes = (a, factors) => a.map(([re, im], _, j) => [re * factors[j], im * factors[j]]);
const graded = (n, smallest, largest = 1) =>
  Array.from({ length: n }, (_, j) => largest ** (1 - j / (n - 1)) * smallest ** (j / (n - 1)));

describeAll('gesvj and gejsv', (p, kernels) => {
  const [gesvj, gejsv] = [routine(p, 'gesvj'), routine(p, 'gejsv')];
  const expectSmall = (ratio) => expect(ratio).toBeLessThan(THRESHOLD);

  /** The workspace arguments around `results`, which is WORK or RWORK. */
  const spaceWith = (results) => (p.isComplex ? [null, 0] : []).concat([results, results?.length ?? 0]);

  function byGesvj(
    a,
    jobs = 'GUV',
    results = p.reals(6 + a.rows + a.cols),
    start = Dense.of(a.cols, a.cols, () => NaN),
  ) {
    const [m, n, mv] = [a.rows, a.cols, start.rows];
    const [data, sva, v] = [p.pack(a, m + 1), p.reals(n), jobs[2] === 'N' ? null : p.pack(start, mv + 2)];
    expect(gesvj(...jobs, m, n, data, m + 1, sva, mv, v, mv + 2, ...spaceWith(results))).toBe(0);
    return { u: p.unpack(data, m, n, m + 1), v: v && p.unpack(v, mv, n, mv + 2), sva: [...sva], results };
  }

  function byGejsv(a, jobs = 'CUVNNN', results = p.reals(8 + 2 * a.rows + 2 * a.cols * (a.cols + 3))) {
    const [m, n] = [a.rows, a.cols];
    const count = jobs[1] === 'F' ? m : n;
    const u = 'UF'.includes(jobs[1]) ? p.array((m + 1) * count) : null;
    const v = 'VJ'.includes(jobs[2]) ? p.array((n + 1) * n) : null;
    const [sva, counts] = [p.reals(n), new Int32Array(4 + m + 3 * n)];
    expect(gejsv(...jobs, m, n, p.pack(a, m + 2), m + 2, sva, u, m + 1, v, n + 1, ...spaceWith(results), counts)).toBe(
      0,
    );
    return { u: u && p.unpack(u, m, count, m + 1), v: v && p.unpack(v, n, n, n + 1), sva: [...sva], results, counts };
  }

  /** Checks whichever vectors there are: one side alone must make the rows or columns of A orthogonal. */
  function check(a, { u, v, sva }) {
    expect(sva).toEqual(sva.map(Math.abs).sort((x, y) => y - x));
    for (const vectors of [u, v]) if (vectors) expectSmall(p.orthogonality(vectors));
    const left = u?.block(0, 0, a.rows, a.cols);
    if (u && v) return expectSmall(p.ratio(columnsTimes(left, sva).times(v.adjoint()).minus(a), a));
    const product = u ? a.adjoint().times(left) : a.times(v);
    const squares = columnsTimes(
      Dense.identity(a.cols),
      sva.map((value) => value * value),
    );
    expectSmall(p.ratio(product.adjoint().times(product).minus(squares), a.norm() ** 2));
  }

  const expectRelative = (values, expected) =>
    values.forEach((value, j) => expectSmall(Math.abs(value / expected[j] - 1) / (values.length * p.ulp)));
  const unitary = (n, seed) => byGesvj(p.random(n, n, seed)).v;

  test('decompose any shape and rank with every job', () => {
    const letters = (choices) => fc.constantFrom(...choices);
    const jobs = fc.tuple(
      letters('CEFGAR'),
      letters(['UV', 'FV', 'UJ', 'FJ', 'UN', 'FN', 'NV']),
      letters('NR'),
      letters('NT'),
      letters('NP'),
    );
    const property = (n, extra, rank, job) => {
      const a = p.round(p.random(n + extra, rank, 1).times(p.random(rank, n, 2)));
      check(a, byGesvj(a));
      check(a, byGejsv(a, job.join('')));
    };
    fc.assert(fc.property(fc.integer({ min: 1, max: 19 }), fc.constantFrom(0, 0, 1, 7), fc.nat(24), jobs, property), {
      seed: 1,
      numRuns: 30,
    });
  });

  if (kernels === 'simd' && p.isDouble !== p.isComplex) {
    test('decompose a large matrix', () => {
      const a = p.random(210, 200, 1);
      check(a, byGesvj(a));
      check(a, byGejsv(a));
    });
  }

  test('gesvj takes triangles, a tolerance and a matrix to rotate', () => {
    const a = p.random(7, 5, 1);
    for (const shape of 'LU') {
      const part = (filler) => a.map((z, i, j) => ((shape === 'L' ? i >= j : i <= j) ? z : filler));
      check(part(0), byGesvj(part(NaN), `${shape}UV`));
    }
    const full = byGesvj(a);
    const start = p.random(3, 5, 2);
    expectSmall(p.ratio(byGesvj(a, 'GUA', undefined, start).v.minus(start.times(full.v)), start));
    expectSmall(p.ratio(byGesvj(a, 'GNN').u.minus(a.times(full.v)), a));
    const loose = byGesvj(a, 'GCV', p.reals(12).fill(0.1 / p.ulp));
    expect(loose.results[3]).toBeLessThan(full.results[3]);
    expect(loose.results[4]).toBeGreaterThan(100 * p.ulp);
    expect([...full.results.subarray(0, 3)]).toEqual([1, 5, 5]);
    expectSmall(full.results[4] / p.ulp);
  });

  test('keep every singular value accurate when columns or rows are graded', () => {
    // The singular values of Q D and of D Q are those of D.
    const q = unitary(8, 1);
    const shuffled = (sizes) => sizes.map((_, j) => sizes[(3 * j) % 8]);
    const wide = graded(8, p.safeMin / p.ulp ** 2, p.overflow * p.ulp);
    const byColumns = p.round(columnsTimes(q, shuffled(wide)));
    expectRelative(byGesvj(byColumns).sva, wide);
    expectRelative(byGejsv(byColumns).sva, wide);
    const narrow = graded(8, Math.sqrt(p.safeMin));
    const byRows = p.round(columnsTimes(q, shuffled(narrow))).adjoint();
    expectRelative(byGesvj(byRows).sva, narrow);
    for (const job of ['FUVNNN', 'GNNRNN', 'CUVNTN']) expectRelative(byGejsv(byRows, job).sva, narrow);
    check(byRows, byGejsv(byRows, 'CUVNTN'));
  });

  test('find the singular values of a strongly graded matrix that is not orthogonal', () => {
    // With each column negligible beside the one before, they are the sizes times the diagonal of R.
    const b = p.random(6, 4, 1);
    const r = p.pack(b);
    routine(p, 'geqrf')(6, 4, r, 6, p.array(4), null, 0);
    const sizes = [1, 0, -1, -2].map((power) => p.ulp ** -power);
    const expected = sizes.map((size, j) => size * p.unpack(r, 6, 4).abs(j, j));
    const a = b.map((_, i, j) => b.get(i, 3 - j).map((part) => part * sizes[3 - j]));
    for (const solve of [byGesvj, byGejsv]) expectRelative(solve(a).sva, expected);
  });

  test('scale singular values that overflow, unless there is no workspace to say so', () => {
    const signs = Dense.fromRows([
      [1, 1],
      [1, -1],
      [1, 1],
      [1, 1],
    ]);
    const [a, expected] = [signs.scaled(p.overflow / 2), [Math.sqrt(6) / 2, Math.sqrt(2) / 2]];
    for (const [solve, jobs] of [
      [byGesvj, 'GUV'],
      [byGejsv, 'CUVNNN'],
    ]) {
      const { u, v, sva, results } = solve(a);
      const values = sva.map((value) => (value / p.overflow) * results[0]);
      expectRelative(values, expected);
      check(signs.scaled(0.5), { u, v, sva: values });
      const [largest, second] = solve(a, jobs, null).sva;
      expect(largest).toBe(Infinity);
      expectRelative([second / p.overflow], expected.slice(1));
    }
  });

  test('decompose subnormal matrices', () => {
    const size = p.safeMin / 1024;
    const a = Dense.fromRows([
      [3, 0],
      [4, 5],
    ]).scaled(size);
    const expected = [Math.sqrt(45), Math.sqrt(5)];
    const { sva, results } = byGesvj(a);
    expectRelative(
      sva.map((value) => (value / size) * results[0]),
      expected,
    );
    expect([results[1], results[2]]).toEqual([2, 0]);
    const outcome = byGejsv(a);
    expect([...outcome.counts.subarray(0, 3)]).toEqual([2, 2, 1]);
    for (const values of [outcome.sva, byGesvj(a, 'GUV', null).sva])
      expect(values[0] / size).toBeCloseTo(expected[0], 3);
  });

  test('converge when columns cannot leave the span of the others', () => {
    const flat = p.random(12, 12, 1).map((z, i) => (i < 9 ? z : 0));
    for (const a of [flat, p.round(flat.scaled(p.overflow / 1024)), Dense.of(9, 9, () => 0.1), new Dense(4, 3)]) {
      check(a, byGesvj(a));
      check(a, byGejsv(a));
    }
    expect(byGesvj(flat).results[1]).toBe(9);
  });

  test('gejsv drops what each job allows', () => {
    const ranks = (sizes, jobs) =>
      jobs.map((job) => byGejsv(p.round(columnsTimes(unitary(4, 1), sizes)), job).counts[0]);
    const { ulp, safeMin } = p;
    expect(ranks([1, ulp ** 0.6, ulp ** 1.2, ulp ** 3], ['CNNRNN', 'RNNRNN', 'ANNRNN'])).toEqual([4, 3, 2]);
    expect(ranks([1 / ulp ** 2, 1, 1, safeMin / ulp], ['CNNNNN', 'CNNRNN'])).toEqual([4, 3]);
    expect(
      byGejsv(
        Dense.fromRows([
          [1, 0],
          [0, 0],
        ]),
        'ENNNNN',
      ).results[2],
    ).toBe(-1);
  });

  test('solve the reported cases', () => {
    for (const { id, a, expect: expected, tol, note } of reported(p, 'svd')) {
      if (expected.error || (!p.isDouble && !/single/.test(note))) continue;
      const tall = a.rows < a.cols ? a.adjoint() : a;
      for (const solve of [byGesvj, byGejsv]) {
        const outcome = solve(tall);
        check(tall, outcome);
        const error = Math.max(...expected.values.map((value, j) => Math.abs(value - outcome.sva[j])));
        expect([id, error <= toleranceIn(p, tol) * expected.values[0]]).toEqual([id, true]);
      }
    }
  });

  test.each([NaN, Infinity])('reject %d and write nothing', (bad) => {
    const stored = () => p.pack(Dense.of(3, 3, (i, j) => (i + j === 3 ? bad : 1)));
    const [a, sva, v] = [stored(), p.reals(3), p.array(9)];
    expect(gesvj(...'GUV', 3, 3, a, 3, sva, 0, v, 3, ...spaceWith(null))).toBe(-6);
    expect(gejsv(...'CNVNNN', 3, 3, a, 3, sva, null, 1, v, 3, ...spaceWith(null), null)).toBe(-9);
    expect([a, sva, v]).toEqual([stored(), p.reals(3), p.array(9)]);
  });

  test('take every workspace', () => {
    const rwork = () => (p.isComplex ? [p.reals(8), 8] : []);
    const calls = [
      [
        7,
        (...space) => gesvj(...'GUN', 4, 3, p.pack(p.random(4, 3, 1)), 4, p.reals(3), 0, null, 1, ...space, ...rwork()),
      ],
      [
        p.isComplex ? 7 : 13,
        (...space) =>
          gejsv(
            ...'CNNNNN',
            4,
            3,
            p.pack(p.random(4, 3, 1)),
            4,
            p.reals(3),
            null,
            1,
            null,
            1,
            ...space,
            ...rwork(),
            null,
          ),
      ],
    ];
    for (const [least, solve] of calls)
      for (const space of workspaces(p, least, solve)) expect(solve(...space)).toBe(0);
  });

  test('report illegal arguments', () => {
    const [a, sva, work] = [p.array(9), p.reals(3), p.array(40)];
    const space = { work, lwork: 40, ...(p.isComplex ? { rwork: p.reals(7), lrwork: 7 } : {}) };
    const shared = [
      { joba: '/' },
      { jobu: '/' },
      { jobv: '/' },
      { m: -1 },
      { n: -1 },
      { n: 4 },
      { lda: 2 },
      { ldv: 2 },
      { lwork: 5 },
    ];
    if (p.isComplex) shared.push({ lrwork: 5 });
    const [jobs, matrix] = [
      { joba: 'G', jobu: 'U', jobv: 'V' },
      { m: 3, n: 3, a, lda: 3, sva },
    ];
    const tolerance = {
      work: work.slice().fill(0.5),
      jobu: 'C',
      ...(p.isComplex ? { rwork: p.reals(7).fill(0.5) } : {}),
    };
    expectArgumentErrors(p, 'gesvj', { ...jobs, ...matrix, mv: 0, v: a, ldv: 3, ...space }, [
      ...shared,
      { mv: -1 },
      tolerance,
    ]);
    const legal = {
      ...jobs,
      jobr: 'N',
      jobt: 'N',
      jobp: 'N',
      ...matrix,
      u: a,
      ldu: 3,
      v: a,
      ldv: 3,
      ...space,
      iwork: null,
    };
    const unpaired = p.isComplex ? { jobu: 'W' } : { jobv: 'J', jobu: 'N' };
    expectArgumentErrors(p, 'gejsv', legal, [
      ...shared,
      { jobr: '/' },
      { jobt: '/' },
      { jobp: '/' },
      { ldu: 2 },
      unpaired,
    ]);
  });
});
