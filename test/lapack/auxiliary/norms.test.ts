import { dlange, zlange } from '../../../generated/routines';
import { combinations, output } from '../../support/basic-calls';
import { hardCases } from '../../support/hard-cases';
import { Dense, describeAll, PRECISIONS, routine } from '../../support/harness';
import { expectBlasErrors, expectRefusals, packVector } from '../../support/strided';

const NORMS = {
  M: (a) => Math.max(0, ...a.re.map((re, i) => Math.hypot(re, a.im[i]))),
  1: (a) => a.norm(),
  I: (a) => a.op('T').norm(),
  F: (a) => Math.hypot(...a.re, ...a.im),
};

describeAll('norms', (p) => {
  const sizes = [1, p.overflow / 64, Math.sqrt(p.overflow), Math.sqrt(p.safeMin), 64 * p.safeMin];
  const expectNear = (actual, expected) =>
    expect(Math.abs(actual - expected)).toBeLessThanOrEqual(16 * p.ulp * expected);

  test('lange', () => {
    for (const [[m, n], size, norm] of combinations(
      [
        [0, 3],
        [3, 0],
        [1, 1],
        [9, 4],
        [3, 11],
      ],
      sizes,
      'M1IF',
    )) {
      const a = p.round(p.random(m, n, 1).scaled(size));
      expectNear(routine(p, 'lange')(norm, m, n, p.pack(a, m + 1), m + 1, null), NORMS[norm](a));
    }
  });

  test('lanhs reads nothing below the subdiagonal', () => {
    for (const [n, size, norm] of combinations([0, 1, 2, 9], sizes, 'M1IF')) {
      const a = p.round(p.random(n, n, 1).scaled(size));
      const stored = p.pack(
        a.map((z, i, j) => (i > j + 1 ? NaN : z)),
        n + 1,
      );
      expectNear(routine(p, 'lanhs')(norm, n, stored, n + 1, p.reals(n)), NORMS[norm](a.upper(1)));
    }
  });

  test('NaN or Inf anywhere is the norm', () => {
    for (const [value, at, norm] of combinations([NaN, Infinity], [0, 7, 14], 'M1IF')) {
      const a = p.pack(p.random(5, 3, 1));
      a[at * p.width] = -value;
      expect(routine(p, 'lange')(norm, 5, 3, a, 5, null)).toBe(value);
    }
  });

  test('lassq adds to an earlier sum of any size', () => {
    for (const [earlier, size, inc] of combinations([0, ...sizes], sizes, [1, -2])) {
      const x = p.round(p.random(7, 1, 1).scaled(size));
      const [scale, sumsq] = [output(p, earlier), output(p, 4)];
      const expected = Math.hypot(2 * scale[0], NORMS.F(x));
      routine(p, 'lassq')(7, packVector(p, x, inc), inc, scale, sumsq);
      expectNear(scale[0] * Math.sqrt(sumsq[0]), expected);
    }
  });

  test('lassq keeps NaN and Inf', () => {
    for (const value of [NaN, Infinity]) {
      const [scale, sumsq] = [output(p, 0), output(p, 1)];
      for (const x of [value, 1]) routine(p, 'lassq')(2, p.pack(Dense.fromRows([[x, 1]])), 1, scale, sumsq);
      expect(scale[0] * sumsq[0]).toBe(value);
    }
  });

  test('argument errors', () => {
    const matrix = { a: p.array(9), lda: 3 };
    expectBlasErrors(p, 'lange', { norm: 'F', m: 3, n: 3, ...matrix }, [{ norm: 'X' }]);
    expectRefusals(p, 'lanhs', { norm: 'I', n: 3, ...matrix, work: p.reals(3) });
    expectRefusals(p, 'lassq', { n: 2, x: p.array(2), incx: 1, scale: output(p), sumsq: output(p) });
  });
});

test('the Frobenius norm is right where the sum crosses into the scaled range', () => {
  const [{ a }] = hardCases('lange');
  expect(dlange('F', 2, 2, PRECISIONS[0].pack(a), 2, null) / 2 ** 487).toBeCloseTo(1, 14);
  expect(zlange('F', 2, 2, PRECISIONS[1].pack(a), 2, null) / 2 ** 487).toBeCloseTo(1, 14);
});
