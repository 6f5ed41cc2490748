import { describeAll, REAL_PRECISIONS, routine, THRESHOLD } from '../../support/harness';

describeAll(
  'las2, lasv2 and lasd4',
  (p) => {
    const outputs = (count) => Array.from({ length: count }, () => p.reals(1));

    test.each([1, p.overflow / 8, p.safeMin])('find the values of a triangle of size %d', (size) => {
      for (const [family, count] of [
        ['las2', 2],
        ['lasv2', 6],
      ]) {
        const results = outputs(count);
        routine(p, family)(2 * size, -3 * size, -2 * size, ...results);
        expect(Math.abs(Math.abs(results[0][0]) / size - 1)).toBeLessThan(4 * p.ulp);
        expect(Math.abs(Math.abs(results[1][0]) / size - 4)).toBeLessThan(16 * p.ulp);
      }
    });

    test('find a value that is tiny beside the other', () => {
      const [smaller, larger] = outputs(2);
      routine(p, 'las2')(1, 2 ** -3 / p.safeMin, 2 ** -2, smaller, larger);
      expect([smaller[0], larger[0]]).toEqual([2 * p.safeMin, 2 ** -3 / p.safeMin]);
    });

    test('solve the secular equation, with accurate distances from the poles', () => {
      const [d, z, rho] = [p.Real.of(0, 1, 1 + 64 * p.ulp, 3), p.Real.of(0.5, -0.5, 0.5, 0.5), 2];
      for (let i = 1; i <= 4; i++) {
        const [delta, sigma, work] = [p.reals(4), p.reals(1), p.reals(4)];
        expect(routine(p, 'lasd4')(4, i, d, z, delta, rho, sigma, work)).toBe(0);
        expect([...delta].map((distance) => distance < 0)).toEqual([0, 1, 2, 3].map((j) => j < i));
        expect(Math.abs(sigma[0] + delta[0]) + Math.abs(work[3] - 3 - sigma[0])).toBeLessThan(THRESHOLD * p.ulp);
        const terms = [1 / rho, ...[0, 1, 2, 3].map((j) => z[j] ** 2 / delta[j] / work[j])];
        expect(Math.abs(terms.reduce((sum, term) => sum + term))).toBeLessThan(
          THRESHOLD * p.ulp * Math.hypot(...terms),
        );
      }
    });

    test('solve a secular equation of one term, and refuse a root that it lacks', () => {
      const results = outputs(3);
      const root = (i) => routine(p, 'lasd4')(1, i, p.Real.of(3), p.Real.of(1), results[0], 16, results[1], results[2]);
      expect([root(1), ...results.map(([x]) => x)]).toEqual([0, 1, 5, 1]);
      expect(() => root(2)).toThrow(RangeError);
    });
  },
  REAL_PRECISIONS,
);
