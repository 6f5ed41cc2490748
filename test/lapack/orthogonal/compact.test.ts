import fc from 'fast-check';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';

const stack = (a, b) => Dense.of(a.rows + b.rows, a.cols, (i, j) => (i < a.rows ? a.get(i, j) : b.get(i - a.rows, j)));
const masked = (a, keeps, filler) => a.map((z, i, j) => (keeps(i, j) ? z : [filler, filler]));
const isUpper = (i, j) => i <= j;

describeAll('geqrfp, geqrt, tpqrt and tzrzf', (p, kernels) => {
  const call = (family, ...args) => expect(routine(p, family)(...args)).toBe(0);
  const expectClose = (actual, expected) => expect(p.ratio(actual.minus(expected), expected)).toBeLessThan(THRESHOLD);

  /** Forms Q by `multiply(side, trans, c)`, checks the other three products against it, and returns it. */
  function factorOf(order, multiply) {
    const q = multiply('L', 'N', Dense.identity(order));
    expect(p.orthogonality(q)).toBeLessThan(THRESHOLD);
    const c = p.random(order, 3, 7);
    expectClose(multiply('L', p.adjoint, c), q.adjoint().times(c));
    for (const trans of ['N', p.adjoint])
      expectClose(multiply('R', trans, c.adjoint()), c.adjoint().times(q.op(trans)));
    return q;
  }

  /** Runs `action(data, ld)` on padded storage of C, and returns the result. */
  function overwritten(c, action) {
    const data = p.pack(c, c.rows + 1);
    action(data, c.rows + 1);
    return p.unpack(data, c.rows, c.cols, c.rows + 1);
  }

  function checkPositive(a) {
    const [m, n, k] = [a.rows, a.cols, Math.min(a.rows, a.cols)];
    const tau = p.array(k);
    const factors = overwritten(a, (data, ld) => call('geqrfp', m, n, data, ld, tau, null, 0));
    const q = factorOf(m, (side, trans, c) =>
      overwritten(c, (...to) => call('ormqr', side, trans, c.rows, c.cols, k, p.pack(factors), m, tau, ...to, null, 0)),
    );
    expectClose(q.times(factors.upper()), a);
    for (let j = 0; j < k; j++) expect(factors.get(j, j)).toEqual([factors.abs(j, j), 0]);
  }

  function checkCompact(m, n, nb) {
    const [a, k] = [p.random(m, n, m), Math.min(m, n)];
    const t = p.array((nb + 1) * (k - 1) + nb);
    const factors = overwritten(a, (data, ld) => call('geqrt', m, n, nb, data, ld, t, nb + 1, p.array(nb * n)));
    const v = p.pack(masked(factors, (i, j) => i > j, NaN));
    const q = factorOf(m, (side, trans, c) =>
      overwritten(c, (...to) => call('gemqrt', side, trans, c.rows, c.cols, k, nb, v, m, t, nb + 1, ...to, null)),
    );
    expectClose(q.times(factors.upper()), a);
  }

  function checkPentagonal(m, n, l, nb) {
    const inPentagon = (i, j) => i - (m - l) <= j;
    const [a, b] = [p.random(n, n, 1), p.random(m, n, 2)];
    const [v, t] = [p.pack(masked(b, inPentagon, NaN), m + 1), p.array(nb * n)];
    const r = overwritten(masked(a, isUpper, NaN), (...to) => call('tpqrt', m, n, l, nb, ...to, v, m + 1, t, nb, null));
    expect(r.re.filter(Number.isNaN)).toHaveLength((n * (n - 1)) / 2);
    expect(p.unpack(v, m, n, m + 1).re.filter(Number.isNaN)).toHaveLength((l * (l - 1)) / 2);
    // A and B are two blocks of one array.
    const q = factorOf(n + m, (side, trans, c) =>
      overwritten(c, (data, ld) => {
        const [rows, cols, start] = side === 'L' ? [m, c.cols, n] : [c.rows, m, n * ld];
        call(
          'tpmqrt',
          side,
          trans,
          rows,
          cols,
          n,
          l,
          nb,
          v,
          m + 1,
          t,
          nb,
          data,
          ld,
          data.subarray(start * p.width),
          ld,
          null,
        );
      }),
    );
    expectClose(q.block(0, 0, n + m, n).times(r.upper()), stack(a.upper(), masked(b, inPentagon, 0)));
  }

  function checkTrapezoid(m, n, space = [null, 0]) {
    const [a, tau] = [p.random(m, n, n), p.array(m)];
    const factors = overwritten(masked(a, isUpper, NaN), (...to) => call('tzrzf', m, n, ...to, tau, ...space));
    const v = p.pack(masked(factors, (_, j) => j >= m, NaN));
    const z = factorOf(n, (side, trans, c) =>
      overwritten(c, (...to) => call('ormrz', side, trans, c.rows, c.cols, m, n - m, v, m, tau, ...to, null, 0)),
    );
    expectClose(masked(factors, (i, j) => i <= j && j < m, 0).times(z), a.upper());
  }

  test('factor any shape with any panel width', () => {
    const size = fc.integer({ min: 1, max: 12 });
    const property = (m, n, l, panel) => {
      tune({ 1: panel });
      const k = Math.min(m, n);
      checkPositive(p.random(m, n, l));
      checkCompact(m, n, Math.min(panel, k));
      checkPentagonal(m, n, l % (k + 1), Math.min(panel, n));
      checkTrapezoid(k, Math.max(m, n));
    };
    fc.assert(fc.property(size, size, size, size, property), { seed: 2, numRuns: 12 });
  });

  if (kernels === 'simd' && p.letter === 'z') {
    test('factor large matrices', () => {
      checkCompact(200, 150, 48);
      checkPentagonal(70, 130, 50, 32);
      checkTrapezoid(140, 200);
    });
  }

  test.each([1, p.safeMin * 4, p.overflow / 16])('geqrfp makes the diagonal positive at size %d', (size) => {
    checkPositive(p.round(p.random(5, 4, 1).scaled(size)));
    // Columns whose tails are zero or nearly so.
    for (const tail of [0, p.ulp]) {
      const columns = Dense.fromRows(
        [
          [1, 0, 0],
          [tail, -1, 0],
          [0, tail, 0],
        ],
        [
          [0, 0, 0],
          [0, 1, 0],
          [0, 0, 0],
        ],
      );
      checkPositive(p.round(columns.scaled(size)));
    }
  });

  test('tzrzf takes every workspace', () => {
    const query = (...space) => routine(p, 'tzrzf')(3, 5, null, 3, null, ...space);
    for (const space of workspaces(p, 3, query)) checkTrapezoid(3, 5, space);
  });

  test('report illegal arguments', () => {
    const [a, b, t, tau, work] = [1, 2, 3, 4, 5].map(() => p.array(12));
    const sizes = [{ m: -1 }, { n: -1 }];
    const product = [...sizes, { side: '/' }, { trans: p.isComplex ? 'T' : 'C' }, { k: -1 }];
    const blocks = [{ nb: 0 }, { nb: 4 }, { ldt: 1 }];
    const plain = [...sizes, { lda: 2 }, { lwork: 2 }];
    expectArgumentErrors(p, 'geqrfp', { m: 3, n: 3, a, lda: 3, tau, work, lwork: 3 }, plain);
    expectArgumentErrors(p, 'tzrzf', { m: 3, n: 4, a, lda: 3, tau, work, lwork: 3 }, [...plain, { n: 2 }]);
    expectArgumentErrors(p, 'geqrt', { m: 3, n: 3, nb: 2, a, lda: 3, t, ldt: 2, work }, [
      ...sizes,
      ...blocks,
      { lda: 2 },
    ]);
    const pair = [{ l: -1 }, { l: 4 }, { lda: 2 }, { ldb: 2 }];
    expectArgumentErrors(p, 'tpqrt', { m: 3, n: 3, l: 1, nb: 2, a, lda: 3, b, ldb: 3, t, ldt: 2, work }, [
      ...sizes,
      ...blocks,
      ...pair,
    ]);
    const start = { side: 'L', trans: 'N', m: 3, n: 3, k: 3 };
    const compact = { nb: 2, v: a, ldv: 3, t, ldt: 2 };
    expectArgumentErrors(p, 'gemqrt', { ...start, ...compact, c: b, ldc: 3, work }, [
      ...product,
      ...blocks,
      { k: 4 },
      { ldv: 2 },
      { ldc: 2 },
    ]);
    expectArgumentErrors(p, 'tpmqrt', { ...start, l: 1, ...compact, a, lda: 3, b, ldb: 3, work }, [
      ...product,
      ...blocks,
      ...pair,
      { ldv: 2 },
    ]);
    expectArgumentErrors(p, 'ormrz', { ...start, l: 0, a, lda: 3, tau, c: b, ldc: 3, work, lwork: 3 }, [
      ...product,
      ...plain,
      { k: 4 },
      { l: -1 },
      { l: 4 },
      { ldc: 2 },
    ]);
  });
});
