import fc from 'fast-check';
import { setIlaenv } from '../../../lib/tuning';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';

const size = fc.integer({ min: 1, max: 7 });

describeAll('LQ in compact form, and QR and LQ by blocks', (p, kernels) => {
  const call = (family, ...args) => expect(routine(p, family)(...args)).toBe(0);
  const expectClose = (actual, expected) => expect(p.ratio(actual.minus(expected), expected)).toBeLessThan(THRESHOLD);
  const lower = (a) => a.adjoint().upper().adjoint();

  /** Runs `action(data, ld)` on padded storage of C, and returns the result. */
  function overwritten(c, action) {
    const data = p.pack(c, c.rows + 1);
    action(data, c.rows + 1);
    return p.unpack(data, c.rows, c.cols, c.rows + 1);
  }

  /** Checks that `multiply(side, trans, m, n, data, ld)` applies a unitary Q with A = Q R, or for LQ A = L Q. */
  function checkProducts(byRows, a, triangle, multiply) {
    const times = (side, trans, c) => overwritten(c, (...to) => multiply(side, trans, c.rows, c.cols, ...to));
    const [side, other] = byRows ? 'RL' : 'LR';
    expectClose(times(side, 'N', triangle), a);
    expectClose(times(side, p.adjoint, a), triangle);
    expectClose(times(other, p.adjoint, triangle.adjoint()), a.adjoint());
    expectClose(times(other, 'N', a.adjoint()), triangle.adjoint());
  }

  function checkCompactLq(a, mb) {
    const [m, n, k] = [a.rows, a.cols, Math.min(a.rows, a.cols)];
    const t = p.array((mb + 1) * k);
    const f = overwritten(a, (...to) => call('gelqt', m, n, mb, ...to, t, mb + 1, p.array(mb * m)));
    checkProducts(true, a, lower(f), (side, trans, rows, cols, ...to) =>
      call('gemlqt', side, trans, rows, cols, k, mb, p.pack(f), m, t, mb + 1, ...to, null),
    );
  }

  function checkPentagonalLq(m, n, l, mb) {
    const isStored = (i, j) => j <= (j < m ? i : m + n - l + i);
    const whole = p.random(m, m + n, l).map((z, i, j) => (isStored(i, j) ? z : 0));
    const [data, t] = [p.pack(whole.map((z, i, j) => (isStored(i, j) ? z : [NaN, NaN]))), p.array(mb * m)];
    const v = data.subarray(m * m * p.width);
    call('tplqt', m, n, l, mb, data, m, v, m, t, mb, null);
    checkProducts(true, whole, lower(p.unpack(data, m, m + n)), (side, trans, _rows, _cols, c, ld) => {
      const [rows, cols, start] = side === 'L' ? [n, m, m] : [m, n, m * ld];
      call('tpmlqt', side, trans, rows, cols, m, l, mb, v, m, t, mb, c, ld, c.subarray(start * p.width), ld, null);
    });
  }

  /** `query` is -1 for the best T and -2 for the least. Returns T. */
  function checkChosen(byRows, a, query) {
    const [m, n, k] = [a.rows, a.cols, Math.min(a.rows, a.cols)];
    const [kind, answer, work] = [byRows ? 'lq' : 'qr', p.array(5), p.array(1)];
    call(`ge${kind}`, m, n, null, m, answer, query, work, query);
    const [t, tsize] = [p.array(answer[0]), answer[0]];
    const f = overwritten(a, (...to) => call(`ge${kind}`, m, n, ...to, t, tsize, p.array(work[0]), work[0]));
    checkProducts(byRows, a, byRows ? lower(f) : f.upper(), (side, trans, rows, cols, ...to) =>
      call(`gem${kind}`, side, trans, rows, cols, k, p.pack(f), m, t, tsize, ...to, null, 0),
    );
    return t;
  }

  function checkTall(a, mb, nb) {
    const [m, n] = [a.rows, a.cols];
    const t = p.array(nb * n * m);
    const f = overwritten(a, (...to) => call('latsqr', m, n, mb, nb, ...to, t, nb, null, 0));
    const r = f.upper().block(0, 0, n, n);
    const [q, same] = ['orgtsqr', 'orgtsqr_row'].map((family) =>
      overwritten(f, (...to) => call(family, m, n, mb, nb, ...to, t, nb, null, 0)),
    );
    expect(same).toEqual(q);
    expect(p.orthogonality(q)).toBeLessThan(THRESHOLD * m);
    expectClose(q.times(r), a);

    const compact = (v) => (side, trans, rows, cols, c, ldc) =>
      call('gemqrt', side, trans, rows, cols, n, nb, p.pack(v), m, t, nb, c, ldc, null);
    const d = p.array(n);
    const v = overwritten(q, (...to) => call('orhr_col', m, n, nb, ...to, t, nb, d));
    const signs = Dense.of(m, n, (i, j) => (i === j ? d[j * p.width] : 0));
    checkProducts(false, q, signs, compact(v));
    const g = overwritten(a, (...to) => call('getsqrhrt', m, n, mb, 2, nb, ...to, t, nb, null, 0));
    checkProducts(false, a, g.upper(), compact(g));
  }

  /** Makes the first block of geqr and gelq this long. */
  const splitAt = (height) => setIlaenv((_, name) => (/GE(QR|LQ)$/.test(name) ? height : undefined));

  test('factor any shape with any blocks', () => {
    const property = (m, n, extra, panel) => {
      checkCompactLq(p.random(m, n, 1), Math.min(panel, m, n));
      checkPentagonalLq(m, n, extra % (Math.min(m, n) + 1), Math.min(panel, m));
      checkTall(p.random(n + 2 * (m - 1), n, 2), n + extra, Math.min(panel, n));
      splitAt(n + extra);
      checkChosen(false, p.random(2 * m, n, 3), -1);
      checkChosen(true, p.random(n, 2 * m, 4), -1);
    };
    fc.assert(fc.property(size, size, size, size, property), { seed: 3, numRuns: 6 });
  });

  if (kernels === 'simd' && p.letter === 'z') {
    test('factor large matrices', () => {
      checkCompactLq(p.random(70, 90, 1), 33);
      checkTall(p.random(150, 40, 2), 90, 17);
      splitAt(50);
      checkChosen(true, p.random(20, 130, 3), -1);
    });
  }

  test.each([p.safeMin / p.ulp, p.overflow / 64])('factor a matrix of size %d', (scale) =>
    checkTall(p.round(p.random(7, 2, 1).scaled(scale)), 4, 2),
  );

  test('geqr makes do with the least T, and gemqr refuses another', () => {
    const a = p.random(9, 2, 1);
    splitAt(4);
    const [best, least] = [-1, -2].map((query) => checkChosen(false, a, query));
    expect([best.length, least.length]).toEqual([13 * p.width, 7 * p.width]);
    const multiply = (k, t, tsize) => () =>
      call('gemqr', 'L', 'N', 9, 1, k, p.pack(a), 9, t, tsize, p.array(9), 9, null, 0);
    for (const fault of [multiply(2, p.array(13), 13), multiply(2, best, 12), multiply(1, best, 13)]) {
      expect(fault).toThrow(/t and tsize are not those/);
    }
  });

  test.each(['gelst', 'getsls'])('%s solves with every shape and workspace', (family) => {
    splitAt(5);
    for (const a of [p.random(11, 3, 1), p.random(3, 11, 2)]) {
      const [m, n] = [a.rows, a.cols];
      const solve = (name, trans, space) =>
        overwritten(p.random(11, 2, 3), (...to) => call(name, trans, m, n, 2, p.pack(a), m, ...to, ...space));
      const query = (...space) => routine(p, family)('N', m, n, 2, null, m, null, 11, ...space);
      for (const space of workspaces(p, family === 'gelst' ? 6 : 8 + n, query)) {
        for (const trans of ['N', p.adjoint]) {
          const [x, expected] = [solve(family, trans, space), solve('gels', trans, [null, 0])];
          const unknowns = trans === 'N' ? n : m;
          expectClose(x.block(0, 0, unknowns, 2), expected.block(0, 0, unknowns, 2));
        }
      }
    }
  });

  test('the old and unblocked names give the results of their successors', () => {
    const rwork = p.isComplex ? [null] : [];
    const results = (family, ...space) => {
      const [a, b] = [p.pack(p.random(4, 3, 1)), p.pack(p.random(4, 1, 2))];
      const [jpvt, rank] = [Int32Array.of(0, 1, 0), new Int32Array(1)];
      if (/ls/.test(family)) call(family, 4, 3, 1, a, 4, b, 4, jpvt, 0.3, rank, ...space, ...rwork);
      else if (/qp/.test(family)) call(family, 4, 3, a, 4, jpvt, b, ...space, ...rwork);
      else call(family, 4, 3, a, 4, b, ...space);
      return { a, b, jpvt, rank };
    };
    for (const [old, successor, length] of [
      ['gelsx', 'gelsy', p.isComplex ? 10 : 12],
      ['geqpf', 'geqp3', p.isComplex ? 3 : 9],
      ['geqr2p', 'geqrfp', 3],
    ]) {
      expect(results(old, p.array(length))).toEqual(results(successor, null, 0));
      expect(() => results(old, p.array(length - 1))).toThrow(RangeError);
    }
  });

  test('report illegal arguments', () => {
    const [a, b, t, work] = [1, 2, 3, 4].map(() => p.array(60));
    /** Each integer is illegal at -3, and `others` are too. */
    const check = (family, legal, ...others) => {
      const integers = Object.keys(legal).filter((name) => Number.isInteger(legal[name]));
      expectArgumentErrors(p, family, legal, [...integers.map((name) => ({ [name]: -3 })), ...others]);
    };
    const [tall, wide] = [4, 2].map((m) => ({ m, n: 3 }));
    const [stored, space] = [
      { a, lda: 4, t, ldt: 3 },
      { work, lwork: 60 },
    ];
    const pair = { a, lda: 3, b, ldb: 4, t, ldt: 3 };
    for (const family of ['geqrt2', 'geqrt3']) check(family, { ...tall, ...stored }, { m: 2 }, { lda: 3 }, { ldt: 2 });
    check('gelqt3', { ...wide, ...stored }, { n: 1 }, { lda: 1 }, { ldt: 1 });
    check('gelqt', { ...wide, mb: 2, ...stored, work }, { mb: 3 }, { ldt: 1 });
    check('tpqrt2', { ...tall, l: 1, ...pair }, { l: 4 }, { lda: 2 }, { ldb: 3 }, { ldt: 2 });
    check('tplqt2', { ...wide, l: 1, ...pair }, { l: 3 }, { lda: 1 }, { ldb: 1 }, { ldt: 1 });
    check('tplqt', { ...wide, l: 1, mb: 2, ...pair, work }, { mb: 3 }, { ldt: 1 });
    check('latsqr', { ...tall, mb: 4, nb: 2, ...stored, ...space }, { n: 5 }, { nb: 4 }, { ldt: 1 }, { lwork: 5 });
    check('laswlq', { ...wide, mb: 2, nb: 3, ...stored, ...space }, { n: 1 }, { mb: 3 }, { ldt: 1 }, { lwork: 3 });
    check('orgtsqr', { ...tall, mb: 4, nb: 2, ...stored, ...space }, { n: 5 }, { mb: 3 }, { lwork: 17 });
    check('orgtsqr_row', { ...tall, mb: 4, nb: 2, ...stored, ...space }, { ldt: 1 }, { lwork: 0 });
    check('orhr_col', { ...tall, nb: 2, ...stored, d: b }, { n: 5 }, { nb: 0 }, { ldt: 1 });
    check('getsqrhrt', { ...tall, mb1: 4, nb1: 2, nb2: 2, ...stored, ...space }, { mb1: 3 }, { lwork: 18 });
    check('geqr', { ...tall, a, lda: 4, t, tsize: 8, ...space }, { tsize: 7 }, { lwork: 2 });
    check('gelq', { ...wide, a, lda: 4, t, tsize: 7, ...space }, { tsize: 6 }, { lwork: 2 });
    check('tzrqf', { ...wide, a, lda: 2, tau: t }, { n: 1 });
    check('getsls', { trans: 'N', ...tall, nrhs: 1, a, lda: 4, b, ldb: 4, ...space }, { trans: '/' }, { lwork: 10 });

    const product = { side: 'L', trans: 'N', ...tall, k: 2 };
    const options = [{ side: '/' }, { trans: p.isComplex ? 'T' : 'C' }];
    const compact = { mb: 2, v: a, ldv: 2, t, ldt: 2 };
    check('gemlqt', { ...product, ...compact, c: b, ldc: 4, work }, ...options, { k: 5 }, { mb: 3 }, { ldv: 1 });
    check('tpmlqt', { ...product, l: 1, ...compact, a, lda: 2, b, ldb: 4, work }, ...options, { l: 3 }, { ldv: 1 });
    for (const [family, lda] of Object.entries({ gemqr: 4, gemlq: 2 })) {
      const legal = { ...product, a, lda, t, tsize: 7, c: b, ldc: 4, ...space };
      check(family, legal, ...options, { k: 5 }, { lda: lda - 1 }, { tsize: 4 }, { lwork: 2 });
    }
  });
});
