import * as lapack from '../../../generated/routines';
import { COMPLEX_PRECISIONS, describeAll, routine, THRESHOLD } from '../../support/harness';

describeAll(
  'complex auxiliaries',
  (p) => {
    test.each([3, 20])('lacrm and larcm multiply by a real matrix of order %d', (n) => {
      const [r, z] = [p.random(n, n, 1).map(([re]) => re), p.random(n + 2, n, 2)];
      const [real, right, left] = [p.Real.from(r.re), p.array((n + 3) * n), p.array((n + 1) * (n + 2))];
      routine(p, 'lacrm')(n + 2, n, p.pack(z, n + 4), n + 4, real, n, right, n + 3, null);
      routine(p, 'larcm')(n, n + 2, real, n, p.pack(z.adjoint(), n + 4), n + 4, left, n + 1, null);
      expect(p.ratio(p.unpack(right, n + 2, n, n + 3).minus(z.times(r)), n)).toBeLessThan(THRESHOLD);
      expect(p.ratio(p.unpack(left, n, n + 2, n + 1).minus(r.times(z.adjoint())), n)).toBeLessThan(THRESHOLD);
    });

    test.each([
      [1, 1],
      [p.safeMin / 1024, p.safeMin],
      [p.safeMin / 1024, 2 ** -20],
      [p.overflow / 4, p.overflow / 16],
      [p.overflow / 4, 1024],
    ])('rscl divides by a number of size %d one of size %d', (divisor, size) => {
      // (2 + 11i) / (4 + 2i) = 1.5 + 2i
      const x = p.Real.of(2 * size, 11 * size, NaN, NaN, 0, 0);
      routine(p, 'rscl')(2, [4 * divisor, 2 * divisor], x, 2);
      const quotient = size / divisor;
      expect(Math.hypot(x[0] / quotient - 1.5, x[1] / quotient - 2)).toBeLessThan(THRESHOLD * p.ulp);
      expect([...x.subarray(2)].map(Math.abs)).toEqual([NaN, NaN, 0, 0]);
    });

    test.each([
      { a: [2, 0], expected: [1, 2] },
      { a: [0, 2], expected: [2, -1] },
      { a: [1, Infinity], expected: [0, 0] },
      { a: [NaN, 1], expected: [NaN, NaN] },
    ])('rscl divides 2 + 4i by $a', ({ a, expected }) => {
      const x = p.Real.of(2, 4);
      routine(p, 'rscl')(1, a, x, 1);
      expect([...x]).toEqual(expected);
    });

    test('sum1 and max1 take true moduli', () => {
      const [sum1, max1] = p.isDouble ? [lapack.dzsum1, lapack.izmax1] : [lapack.scsum1, lapack.icmax1];
      const x = p.Real.of(3, 4, NaN, NaN, 0, -6, NaN, NaN, 6, 0);
      expect([sum1(3, x, 2), max1(3, x, 2), sum1(0, null, 1), max1(0, null, 1)]).toEqual([17, 2, 0, 0]);
    });
  },
  COMPLEX_PRECISIONS,
);

test('isnan, ieeeck and lsamen answer as in Fortran', () => {
  for (const isnan of [lapack.disnan, lapack.sisnan])
    expect([NaN, Infinity].map((x) => isnan(x))).toEqual([true, false]);
  expect([lapack.ieeeck(0, 0, 1), lapack.ieeeck(1, 0, 1), lapack.ieeeck(1, 1, 1)]).toEqual([1, 1, 0]);
  expect([2, 3].map((n) => lapack.lsamen(n, 'dGe', 'DGB'))).toEqual([true, false]);
  expect(lapack.lsamen(3, 'dg', 'dg')).toBe(false);
});

test('dsecnd and second read the processor time', () => {
  const before = process.cpuUsage().user / 1e6;
  const readings = [before, lapack.dsecnd(), lapack.second(), process.cpuUsage().user / 1e6];
  expect(readings.toSorted((x, y) => x - y)).toEqual(readings);
});

test.each([
  ['DSYTRD_2STAGE', [-1, 32, 16, 4003, 47098, 5]],
  ['zhetrd_he2hb', [-1, 16, 16, 4003, 39098, 5]],
  ['DSYTRD_SB2ST', [-1, 32, 16, 4003, 15007, 5]],
  ['DGEBRD_2STAGE', [-1, 32, 16, 4003, 54098, 5]],
  ['DGEBRD_GB2BD', [-1, 32, 16, 4003, 22007, 5]],
  ['DSYEV_2STAGE', [-1, 32, 16, 4003, 1, 5]],
  ['XSYTRD_2STAGE', [-1, -1, -1, 4003, -1, -1]],
])('iparam2stage gives the values of the reference for %s', (name, expected) => {
  expect([16, 17, 18, 19, 20, 21].map((ispec) => lapack.iparam2stage(ispec, name, 'V', 1000, 7, 3, 5))).toEqual(
    expected,
  );
});
