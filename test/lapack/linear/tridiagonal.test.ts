import fc from 'fast-check';
import { withinBand } from '../../support/bands';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';
import { symmetricMatrix } from '../../support/triangles';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 15 });

describeAll('tridiagonal systems', (p) => {
  const call = (family, ...args) => routine(p, family)(...args);
  const order = fc.integer({ min: 1, max: 14 });
  const size = fc.constantFrom(1, p.overflow / 2 ** 16, p.safeMin / p.ulp);
  const line = (a, i, j) => p.pack(Dense.of(a.rows - i - j, 1, (k) => a.get(i + k, j + k)));
  const general = (a) => [line(a, 1, 0), line(a, 0, 0), line(a, 0, 1)];
  const hermitian = (a) => [p.Real.from({ length: a.rows }, (_, i) => a.get(i, i)[0]), line(a, 1, 0)];
  const positive = (n) => withinBand(symmetricMatrix(p, n, true, n), 1, 1).plus(Dense.identity(n).scaled(8));

  /** `solve(b, x)` finds two columns; each argument is an array with its leading dimension, and x starts as b. */
  function expectSolves(a, solve) {
    const n = a.rows;
    const b = p.round(a.times(p.random(n, 2, 5)));
    const data = p.pack(b, n + 1);
    expect(solve([p.pack(b), n], [data, n + 1])).toBe(0);
    const x = p.unpack(data, n, 2, n + 1);
    expect(p.ratio(a.times(x).minus(b), a.norm() * x.norm())).toBeLessThan(THRESHOLD);
  }

  function inverseNorm(a) {
    const inverse = p.pack(Dense.identity(a.rows));
    call('gesv', a.rows, a.rows, p.pack(a), a.rows, new Int32Array(a.rows), inverse, a.rows);
    return p.unpack(inverse, a.rows, a.rows).norm();
  }

  test('general', () =>
    holds(order, size, fc.constantFrom('N', 'T', 'C'), (n, scale, trans) => {
      const a = p.round(withinBand(p.random(n, n, n), 1, 1).scaled(scale));
      expectSolves(a, (_, x) => call('gtsv', n, 2, ...general(a), ...x));
      const factors = [...general(a), p.array(n - 2), new Int32Array(n)];
      expect(call('gttrf', n, ...factors)).toBe(0);
      expectSolves(a.op(trans), (_, x) => call('gttrs', trans, n, 2, ...factors, ...x));
      for (const fact of 'FN') {
        const [rcond, ferr, berr] = [p.reals(1), p.reals(2), p.reals(2)];
        expectSolves(a.op(trans), (b, x) =>
          call('gtsvx', fact, trans, n, 2, ...general(a), ...factors, ...b, ...x, rcond, ferr, berr, null, null),
        );
        const excess = rcond[0] * (a.op(trans).norm() * inverseNorm(a.op(trans)));
        expect([excess > 0.99 && excess < 3, rcond[0] <= 1]).toEqual([true, true]);
        if (scale >= 1) expect(Math.max(...berr)).toBeLessThan(3 * p.ulp);
      }
    }));

  test('positive definite', () =>
    holds(order, size, (n, scale) => {
      const a = p.round(positive(n).scaled(scale));
      expectSolves(a, (_, x) => call('ptsv', n, 2, ...hermitian(a), ...x));
      const factors = hermitian(a);
      expect(call('pttrf', n, ...factors)).toBe(0);
      expectSolves(a.op('T'), (_, x) => call('pttrs', ...(p.isComplex ? ['U'] : []), n, 2, ...factors, ...x));
      const rcond = p.reals(2);
      call('ptcon', n, ...factors, a.norm(), rcond.subarray(1), null);
      expectSolves(a, (b, x) =>
        call(
          'ptsvx',
          'F',
          n,
          2,
          ...hermitian(a),
          ...factors,
          ...b,
          ...x,
          rcond,
          p.reals(2),
          p.reals(2),
          null,
          ...(p.isComplex ? [null] : []),
        ),
      );
      for (const value of rcond) expect(value * (a.norm() * inverseNorm(a))).toBeCloseTo(1, 4);
      expect(Math.max(...rcond)).toBeLessThanOrEqual(1);
    }));

  test('a bad pivot is reported, and gives RCOND = 0', () => {
    const a = positive(5).map((z, i, j) => (i === 2 || j === 2 ? 0 : z));
    const [factors, halves] = [[...general(a), p.array(3), new Int32Array(5)], hermitian(a)];
    const [b, rcond] = [p.array(5).fill(1), p.reals(2)];
    expect([call('gttrf', 5, ...factors), call('ptsv', 5, 1, ...halves, b, 5)]).toEqual([3, 3]);
    expect(b).toEqual(p.array(5).fill(1));
    expect(call('gtsv', 5, 1, ...general(a), b, 5)).toBe(3);
    call('gtcon', '1', 5, ...factors, 1, rcond, null);
    call('ptcon', 5, ...halves, 1, rcond.subarray(1), null);
    expect([...rcond]).toEqual([0, 0]);
  });

  test('an inverse that overflows gives RCOND = 0', () => {
    const n = 1100;
    const constant = (count, value) => p.pack(Dense.of(count, 1, () => value));
    const [factors, rcond] = [
      [constant(n - 1, 0), constant(n, 1), constant(n - 1, -2), p.array(n - 2), new Int32Array(n)],
      p.reals(2),
    ];
    call('gttrf', n, ...factors);
    call('gtcon', '1', n, ...factors, 3, rcond, null);
    call('ptcon', n, p.reals(n).fill(1), constant(n - 1, 2), 9, rcond.subarray(1), null);
    expect([...rcond]).toEqual([0, 0]);
  });

  test('argument errors', () => {
    const [dl, du, du2, ipiv] = [p.array(2), p.array(2), p.array(1), Int32Array.of(1, 2, 3)];
    const [a, half] = [
      { dl, d: p.array(3), du },
      { d: p.reals(3), e: dl },
    ];
    const [sizes, b, rcond] = [{ n: 3, nrhs: 1 }, { b: p.array(3), ldb: 3 }, p.reals(1)];
    const results = { x: p.array(3), ldx: 3, rcond, ferr: p.reals(1), berr: p.reals(1), work: null };
    const legal = {
      gttrf: { n: 3, ...a, du2, ipiv },
      gttrs: { trans: 'N', ...sizes, ...a, du2, ipiv, ...b },
      gtsv: { ...sizes, ...a, ...b },
      gtcon: { norm: 'I', n: 3, ...a, du2, ipiv, anorm: 1, rcond, work: null },
      gtsvx: { fact: 'N', trans: 'N', ...sizes, ...a, dlf: dl, df: a.d, duf: du, du2, ipiv, ...b, ...results },
      pttrf: { n: 3, ...half },
      pttrs: { ...(p.isComplex && { uplo: 'L' }), ...sizes, ...half, ...b },
      ptsv: { ...sizes, ...half, ...b },
      ptcon: { n: 3, ...half, anorm: 1, rcond, work: null },
      ptsvx: { fact: 'N', ...sizes, ...half, df: half.d, ef: du, ...b, ...results },
    };
    const wrong = { fact: 'E', uplo: 'X', trans: 'X', norm: 'X', n: -1, nrhs: -1, ldb: 2, ldx: 2, anorm: -1 };
    for (const [family, args] of Object.entries(legal)) {
      expectArgumentErrors(
        p,
        family,
        args,
        Object.keys(wrong)
          .filter((name) => name in args)
          .map((name) => ({ [name]: wrong[name] })),
      );
      expect(() => call(family, ...Object.values({ ...args, d: args.d.subarray(1) }))).toThrow(': d needs 3');
      expect(call(family, ...Object.values({ ...args, n: 0, d: null }))).toBe(0);
    }
    expect(() => call('gttrs', ...Object.values({ ...legal.gttrs, ipiv: Int32Array.of(1, 1, 3) }))).toThrow(
      'ipiv for row 2 must be from 2 to 3, but is 1',
    );
  });
});
