import fc from 'fast-check';
import * as lib from '../../../../generated/routines';
import { Dense, describeAll, REAL_PRECISIONS, THRESHOLD } from '../../../support/harness';
import { callLaln2 } from '../../../support/substitution';

describeAll(
  'laln2',
  (p) => {
    const asColumn = (parts) =>
      Dense.of(parts.rows, 1, (i) => [parts.get(i, 0)[0], parts.cols === 2 ? parts.get(i, 1)[0] : 0]);
    const plain = { transposed: false, smin: 0, ca: 1, d1: 1, d2: 1, wr: 0, wi: 0 };

    test('solves systems of every shape and size', () => {
      const order = fc.constantFrom(1, 2);
      const size = fc.constantFrom(1, p.safeMin / p.ulp, p.overflow / 64);
      const property = fc.property(
        fc.boolean(),
        order,
        order,
        size,
        size,
        fc.nat(1000),
        (transposed, na, nw, sizeA, sizeB, seed) => {
          const [ca, d1, d2] = p.random(3, 1, seed).re;
          const [wr, wi] = p.round(p.random(2, 1, seed + 1).scaled(sizeA)).re;
          const [a, b] = [p.random(na, na, seed + 2).scaled(sizeA), p.random(na, nw, seed + 3).scaled(sizeB)].map((m) =>
            p.round(m),
          );
          const { info, x, scale, xnorm } = callLaln2(lib, p, { transposed, smin: 0, ca, a, d1, d2, b, wr, wi });
          const shift = Dense.of(na, na, (i, j) => (i === j ? [d1, d2][i] : 0)).scaled([wr, nw === 2 ? wi : 0]);
          // As in Netlib's test, the system is the one that this precision forms.
          const c = p.round(a.op(transposed ? 'T' : 'N').scaled(ca)).minus(shift.map((z) => p.Real.from(z)));
          const parts = p.unpack(x, na, nw, 3);
          const solution = asColumn(parts);
          expect([info, scale[0] > 0 && scale[0] <= 1]).toEqual([0, true]);
          const error = c.times(solution).minus(asColumn(b).scaled(scale[0]));
          // A solution that underflows is only as accurate as the least normal number.
          expect(p.ratio(error, c.norm() * Math.max(solution.norm(), p.safeMin))).toBeLessThan(THRESHOLD);
          expect(Math.abs(xnorm[0] - parts.op('T').norm())).toBeLessThanOrEqual(
            2 * p.ulp * Math.max(xnorm[0], p.safeMin),
          );
        },
      );
      fc.assert(property, { seed: 1, numRuns: 200 });
    });

    test.each([1, 2])('replaces a negligible matrix of order %d by smin', (na) => {
      const b = Dense.of(na, 1, (i) => i + 1);
      const { info, x, scale } = callLaln2(lib, p, { ...plain, smin: 0.25, a: new Dense(na, na), b });
      expect([info, scale[0], ...x]).toEqual([1, 1, ...b.scaled(4).re]);
    });

    test('replaces the second pivot of a singular matrix by smin', () => {
      const [a, b] = [Dense.of(2, 2, () => 2), Dense.fromRows([[2], [3]])];
      const { info, x } = callLaln2(lib, p, { ...plain, smin: 0.25, a, b });
      expect([info, ...x]).toEqual([1, -3, 4]);
    });

    test('refuses an order other than 1 or 2', () => {
      expect(() => callLaln2(lib, p, { ...plain, a: new Dense(3, 3), b: new Dense(3, 1) })).toThrow(/must be 1 or 2/);
    });
  },
  REAL_PRECISIONS,
);
