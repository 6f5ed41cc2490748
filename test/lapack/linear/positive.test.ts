import fc from 'fast-check';
import { Dense, describeAll, routine, THRESHOLD, tune } from '../../support/harness';
import * as lib from '../../../generated/routines';
import { expectEachIllegal } from './illegal';
import { callPstrf, positiveMatrix, semidefiniteMatrix, storeTriangle } from '../../support/linear-calls';
import { oneTriangle, triangleOf, wholeOf } from '../../support/triangles';

describeAll('Cholesky and triangular routines', (p, kernels) => {
  const call = (family, ...args) => routine(p, family)(...args);
  const read = (uplo, n, data) => triangleOf(uplo, p.unpack(data, n, n, n + 1));
  const product = (uplo, factor) => (uplo === 'U' ? factor.adjoint().times(factor) : factor.times(factor.adjoint()));
  const expectSmall = (error, scale) => expect(p.ratio(error, scale)).toBeLessThan(THRESHOLD);

  function expectSolves(a, nrhs, solve) {
    const b = p.round(a.times(p.random(a.rows, nrhs, 2)));
    const stored = p.pack(b, a.rows + 2);
    expect(solve(stored, a.rows + 2) ?? 0).toBe(0);
    const x = p.unpack(stored, a.rows, nrhs, a.rows + 2);
    expectSmall(a.times(x).minus(b), a.norm() * x.norm());
  }

  function checkFull(uplo, a, nrhs) {
    const n = a.rows;
    const data = p.pack(oneTriangle(uplo, a, true), n + 1);
    expect(call('potrf', uplo, n, data, n + 1)).toBe(0);
    expectSmall(product(uplo, read(uplo, n, data)).minus(a), a);
    expectSolves(a, nrhs, (b, ldb) => call('potrs', uplo, n, nrhs, data, n + 1, b, ldb));
    expectSolves(a, nrhs, (b, ldb) => call('posv', uplo, n, nrhs, storeTriangle(p, uplo, a), n + 1, b, ldb));
    expect(call('potri', uplo, n, data, n + 1)).toBe(0);
    const inverse = wholeOf(uplo, read(uplo, n, data), true);
    expectSmall(a.times(inverse).minus(Dense.identity(n)), a.norm() * inverse.norm());
  }

  test('factor, solve and invert', () => {
    const property = (uplo, n, nrhs) => checkFull(uplo, positiveMatrix(p, n, n), nrhs);
    fc.assert(fc.property(fc.constantFrom('U', 'L'), fc.nat(20), fc.nat(3), property), { seed: 1, numRuns: 12 });
  });

  test('a large matrix', () => {
    checkFull(p.isDouble === p.isComplex ? 'U' : 'L', positiveMatrix(p, kernels === 'simd' ? 200 : 40, 1), 11);
  });

  test.each([p.safeMin / p.ulp, p.overflow * p.ulp])('entries of size %d', (size) => {
    checkFull('L', p.round(positiveMatrix(p, 9, 1).scaled(size)), 2);
  });

  test.each([0, -1, NaN])('a diagonal entry %d is named, and B is left alone', (entry) => {
    const a = positiveMatrix(p, 9, 1).map((z, i, j) => (i === 6 && j === 6 ? entry : z));
    const b = p.pack(p.random(9, 1, 2));
    for (const uplo of 'UL') expect(call('posv', uplo, 9, 1, storeTriangle(p, uplo, a), 10, b, 9)).toBe(7);
    expect(b).toEqual(p.pack(p.random(9, 1, 2)));
  });

  test.each([...'UL'])('pivoted Cholesky finds the rank, %s', (uplo) => {
    const large = kernels === 'simd' && uplo === (p.isDouble === p.isComplex ? 'L' : 'U');
    for (const [family, n, rank, block] of [
      ['pstf2', 9, 9],
      ['pstrf', 12, 7, 3],
      ['pstrf', 3, 0],
      ['pstrf', 0, 0],
      ...(large ? [['pstrf', 200, 140]] : []),
    ]) {
      tune({ 1: block });
      const a = rank === n ? positiveMatrix(p, n, 1) : semidefiniteMatrix(p, n, rank, 1);
      const result = callPstrf(lib, p, family, uplo, a, block ? -1 : 1e-2);
      expect([result.info, result.rank[0]]).toEqual([rank < n ? 1 : 0, rank]);
      const factor = read(uplo, n, result.factor).map((z, i, j) => (Math.min(i, j) < rank ? z : 0));
      expectSmall(product(uplo, factor).minus(a.map((_, i, j) => a.get(result.piv[i] - 1, result.piv[j] - 1))), a);
    }
  });

  test.each(['UN', 'UU', 'LN', 'LU'])('trtri inverts, %s', ([uplo, diag]) => {
    const n = 41;
    const isUnit = (i, j) => diag === 'U' && i === j;
    const a = triangleOf(uplo, p.round(p.random(n, n, 1).scaled(0.2).plus(Dense.identity(n))), false).map((z, i, j) =>
      isUnit(i, j) ? 1 : z,
    );
    const data = storeTriangle(
      p,
      uplo,
      a.map((z, i, j) => (isUnit(i, j) ? NaN : z)),
    );
    expect(call('trtri', uplo, diag, n, data, n + 1)).toBe(0);
    const inverse = read(uplo, n, data).map((z, i, j) => (isUnit(i, j) && Number.isNaN(z[0]) ? 1 : z));
    expectSmall(inverse.times(a).minus(Dense.identity(n)), a.norm() * inverse.norm());
  });

  test('a zero on the diagonal is named, and nothing is written', () => {
    const original = storeTriangle(
      p,
      'U',
      p.random(4, 4, 1).map((z, i, j) => (i === 2 && j === 2 ? 0 : z)),
    );
    const [data, ap, b] = [original.slice(), p.array(10), p.array(4).fill(1)];
    call('trttp', 'U', 4, data, 5, ap);
    expect([
      call('trtri', 'U', 'N', 4, data, 5),
      call('potri', 'U', 4, data, 5),
      call('tptrs', 'U', 'N', 'N', 4, 1, ap, b, 4),
    ]).toEqual([3, 3, 3]);
    expect([data, b]).toEqual([original, p.array(4).fill(1)]);
  });

  test.each([...'UL'])('lauum multiplies a factor by its adjoint, %s', (uplo) => {
    const factor = triangleOf(uplo, positiveMatrix(p, 11, 1), false);
    const data = storeTriangle(p, uplo, factor);
    expect(call('lauum', uplo, 11, data, 12)).toBe(0);
    expectSmall(wholeOf(uplo, read(uplo, 11, data), true).minus(product(uplo, factor.adjoint())), factor.norm() ** 2);
  });

  const LAYOUTS = [...'UL'].flatMap((uplo) =>
    ['N', p.adjoint].flatMap((transr) => [0, 1, 9, 10].map((n) => [uplo, transr, n])),
  );

  function compact(uplo, transr, a) {
    const [n, full] = [a.rows, storeTriangle(p, uplo, a)];
    const [ap, arf] = [p.array((n * (n + 1)) / 2), p.array((n * (n + 1)) / 2)];
    expect([call('trttp', uplo, n, full, n + 1, ap), call('trttf', transr, uplo, n, full, n + 1, arf)]).toEqual([0, 0]);
    return { full, ap, arf };
  }

  test('the conversions agree with each other, and packing goes by columns', () => {
    for (const [uplo, transr, n] of LAYOUTS) {
      const { full, ap, arf } = compact(uplo, transr, p.random(n, n, 1));
      expect(ap).toEqual(full.filter((value) => !Number.isNaN(value)));
      const [a1, a2, ap1, arf1] = [full, full, ap, arf].map((array) => array.map(() => NaN));
      call('tpttr', uplo, n, ap, a1, n + 1);
      call('tfttr', transr, uplo, n, arf, a2, n + 1);
      call('tfttp', transr, uplo, n, arf, ap1);
      call('tpttf', transr, uplo, n, ap, arf1);
      expect([a1, a2, ap1, arf1]).toEqual([full, full, ap, arf]);
    }
  });

  test('packed and RFP storage give the results of full storage', () => {
    for (const [uplo, transr, n] of LAYOUTS) {
      const a = positiveMatrix(p, n, 1);
      const { full, ap, arf } = compact(uplo, transr, a);
      expectSolves(a, 2, (b, ldb) => call('ppsv', uplo, n, 2, ap.slice(), b, ldb));
      for (const step of ['trf', 'tri']) {
        expect([
          call(`po${step}`, uplo, n, full, n + 1),
          call(`pp${step}`, uplo, n, ap),
          call(`pf${step}`, transr, uplo, n, arf),
        ]).toEqual([0, 0, 0]);
        const expected = compact(uplo, transr, read(uplo, n, full));
        // Adding 0 makes the zeros that conjugation negated equal.
        expect([ap, arf].map((x) => x.map((value) => value + 0))).toEqual(
          [expected.ap, expected.arf].map((x) => x.map((value) => value + 0)),
        );
        if (step === 'tri') continue;
        expectSolves(a, 2, (b, ldb) => call('pptrs', uplo, n, 2, ap, b, ldb));
        expectSolves(a, 2, (b, ldb) => call('pftrs', transr, uplo, n, 2, arf, b, ldb));
      }
    }
  });

  test('tptrs, tfsm and sfrk', () => {
    for (const [uplo, transr, n] of LAYOUTS) {
      const a = positiveMatrix(p, n, 1);
      const { ap, arf } = compact(uplo, transr, a);
      const [trans, triangle] = [n % 2 ? 'N' : p.adjoint, triangleOf(uplo, a, false)];
      expectSolves(triangle.op(trans), 2, (b, ldb) => call('tptrs', uplo, trans, 'N', n, 2, ap, b, ldb));
      expectSolves(triangle.op(trans).scaled(0.5), 2, (b, ldb) =>
        call('tfsm', transr, 'L', uplo, trans, 'N', n, 2, p.scalar(2), arf, b, ldb),
      );
      const [b, x] = [p.random(3, n, 2), p.pack(p.random(3, n, 2))];
      call('tfsm', transr, 'R', uplo, trans, 'N', 3, n, p.scalar(1), arf, x, 3);
      expectSmall(p.unpack(x, 3, n).times(triangle.op(trans)).minus(b), b);

      const [stored, sum] = [b.op(trans === 'N' ? 'C' : 'N'), storeTriangle(p, uplo, a)];
      call(
        p.isComplex ? 'hfrk' : 'sfrk',
        transr,
        uplo,
        trans,
        n,
        3,
        2,
        p.pack(stored),
        Math.max(1, stored.rows),
        -1,
        arf,
      );
      call('tfttr', transr, uplo, n, arf, sum, n + 1);
      expectSmall(wholeOf(uplo, read(uplo, n, sum), true).minus(b.adjoint().times(b).scaled(2).minus(a)), a);
    }
  });

  test('a zero factor leaves A unreferenced in tfsm and sfrk', () => {
    const [b, c] = [p.array(4), p.array(3)];
    call('tfsm', 'N', 'L', 'U', 'N', 'N', 2, 2, p.scalar(0), null, b, 2);
    call(p.isComplex ? 'hfrk' : 'sfrk', 'N', 'U', 'N', 2, 2, 0, null, 2, 0, c);
    expect([...b, ...c].every((value) => value === 0)).toBe(true);
  });

  test('a short packed array is refused', () => {
    expect(() => call('pptrf', 'U', 3, p.array(5))).toThrow(/ap needs 6 .*but has 5/);
    expect(() => call('pftrf', 'N', 'U', 3, p.array(5))).toThrow(/a needs 6 .*but has 5/);
  });

  test('illegal arguments', () => {
    expectEachIllegal(p, {
      potrf: 'uplo n a lda',
      potri: 'uplo n a lda',
      lauum: 'uplo n a lda',
      trtri: 'uplo diag n a lda',
      potrs: 'uplo n nrhs a lda b ldb',
      posv: 'uplo n nrhs a lda b ldb',
      pstrf: 'uplo n a lda piv rank tol work',
      pstf2: 'uplo n a lda piv rank tol work',
      pptrf: 'uplo n ap',
      pptri: 'uplo n ap',
      pptrs: 'uplo n nrhs ap b ldb',
      ppsv: 'uplo n nrhs ap b ldb',
      tptrs: 'uplo trans diag n nrhs ap b ldb',
      pftrf: 'transr uplo n a',
      pftri: 'transr uplo n a',
      pftrs: 'transr uplo n nrhs a b ldb',
      trttp: 'uplo n a lda ap',
      tpttr: 'uplo n ap a lda',
      trttf: 'transr uplo n a lda arf',
      tfttr: 'transr uplo n arf a lda',
      tpttf: 'transr uplo n ap arf',
      tfttp: 'transr uplo n arf ap',
    });
    const other = p.isComplex ? 'T' : 'C';
    const positionsOf = (family, legal, illegal) =>
      Object.entries(illegal).forEach(([position, value]) => {
        const args = Object.assign([...legal], { [Number(position) - 1]: value });
        expect(() => call(family, ...args)).toThrow(`argument ${position} `);
      });
    const array = p.array(4);
    positionsOf('tfsm', [...'NLUNN', 2, 2, p.scalar(1), array, array, 2], {
      1: other,
      2: '/',
      3: '/',
      4: other,
      5: '/',
      6: -1,
      7: -1,
      11: 1,
    });
    positionsOf(p.isComplex ? 'hfrk' : 'sfrk', [...'NUN', 2, 2, 1, array, 2, 1, array], {
      1: other,
      2: '/',
      3: other,
      4: -1,
      5: -1,
      8: 1,
    });
  });
});
