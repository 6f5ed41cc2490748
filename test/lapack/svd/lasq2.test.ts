import { setXerbla } from '../../../lib/xerbla';
import { describeAll, REAL_PRECISIONS, routine } from '../../support/harness';
import { bidiagonal, expectRelativeAccuracy } from './bidiagonals';

describeAll(
  'lasq2',
  (p) => {
    const lasq2 = routine(p, 'lasq2');

    function check(d, e) {
      const n = d.length;
      const z = p.reals(4 * n);
      for (let k = 0; k < 2 * n - 1; k++) z[k] = (k % 2 ? e : d)[k >> 1] ** 2;
      const trace = z.subarray(0, 2 * n - 1).reduce((x, y) => x + y);
      expect(lasq2(n, z)).toBe(0);
      expectRelativeAccuracy(p, d, e, Array.from(z.subarray(0, n), Math.sqrt));
      for (const sum of n > 1 ? z.subarray(2 * n, 2 * n + 2) : []) expect(sum / trace).toBeCloseTo(1, 5);
      return z.subarray(2 * n + 2, 2 * n + 5);
    }

    test.each(['random', 'ones', 'clustered', 'glued', 'split'])(
      'solves a %s array in a few sweeps a value',
      (kind) => {
        for (const n of [1, 2, 3, 90]) {
          const { d, e } = bidiagonal(p, kind, n);
          const [sweeps, , failures] = check(d, e);
          if (n > 2) expect([sweeps < 8 * n, failures < 5]).toEqual([true, true]);
        }
      },
    );

    test('takes entries over most of the exponent range', () => {
      const d = p.Real.of(p.safeMin ** 0.45, 1, p.overflow ** 0.45, 3);
      check(d, p.Real.of(d[0], 1, 2));
    });

    test('reports negative entries by their place, and gives up on NaN', () => {
      const positions = [];
      setXerbla((_, position) => positions.push(position));
      const run = (...entries) => lasq2(2, p.Real.of(...entries, 0, 0, 0, 0, 0));
      expect([lasq2(-1, null), run(-1, 1, 1), run(1, -1, -1), run(1, 1, -1)]).toEqual([-1, -201, -202, -203]);
      expect([lasq2(0, null), run(1, NaN, 1), run(Infinity, 1, 1)]).toEqual([0, 2, 2]);
      expect(positions).toEqual([1, 2, 2, 2]);
    });
  },
  REAL_PRECISIONS,
);
