import fc from 'fast-check';
import { Dense, describeAll, REAL_PRECISIONS, routine, THRESHOLD } from '../../../support/harness';
import { runLaexc, runLanv2, runLasy2, schurForm, similarityRatio, spectrum, UNSWAPPABLE } from '../schur/forms';

const ORDERS = [
  [1, 1],
  [1, 2],
  [2, 1],
  [2, 2],
];

describeAll(
  'lanv2',
  (p) => {
    test('standardizes blocks with entries of any size', () => {
      const sizes = [0, p.safeMin / p.ulp, p.ulp, 1, 1 + p.ulp, 2, 3, 1 / p.ulp, p.overflow / 8];
      const entry = fc.constantFrom(...sizes.flatMap((x) => [x, -x]));
      const property = fc.property(entry, entry, entry, entry, (...entries) => {
        const [a, b, c, d, re1, im1, re2, im2, cs, sn] = runLanv2(p, routine(p, 'lanv2'), entries);
        const given = p.round(Dense.fromRows([entries.slice(0, 2), entries.slice(2)]));
        const form = Dense.fromRows([
          [a, b],
          [c, d],
        ]);
        expect(
          similarityRatio(
            p,
            given,
            Dense.fromRows([
              [cs, -sn],
              [sn, cs],
            ]),
            form,
          ),
        ).toBeLessThan(THRESHOLD);
        const [first, second] = spectrum(p, form);
        expect([re1 - first[0], re2 - second[0], im1 + im2].map(Math.abs)).toEqual([0, 0, 0]);
        expect(Math.abs(im1 - first[1])).toBeLessThanOrEqual(2 * p.ulp * im1);
      });
      fc.assert(property, { seed: 1, numRuns: 300 });
    });
  },
  REAL_PRECISIONS,
);

describeAll(
  'lasy2',
  (p) => {
    function solve(options, left, right, b) {
      const [transposeLeft, transposeRight, sign] = options;
      const { info, scale, x, xnorm } = runLasy2(p, routine(p, 'lasy2'), options, left, right, b);
      const image = left
        .op(transposeLeft ? 'T' : 'N')
        .times(x)
        .plus(x.times(right.op(transposeRight ? 'T' : 'N')).scaled(sign));
      expect(p.ratio(image.minus(b.scaled(scale)), (left.norm() + right.norm()) * x.norm())).toBeLessThan(THRESHOLD);
      expect(xnorm / x.op('T').norm()).toBeCloseTo(1, 6);
      return { info, scale };
    }

    test.each(ORDERS)('solves every variant of order %d by %d', (n1, n2) => {
      for (let variant = 0; variant < 8; variant++) {
        const options = [variant % 2 === 1, variant % 4 > 1, variant > 3 ? 1 : -1];
        const result = solve(options, p.random(n1, n1, variant), p.random(n2, n2, 9), p.random(n1, n2, 10));
        expect(result).toEqual({ info: 0, scale: 1 });
      }
    });

    test.each(ORDERS)('scales a solution of order %d by %d that would overflow', (n1, n2) => {
      const [left, right] = [n1, n2].map((n, seed) => p.round(p.random(n, n, seed).scaled(p.ulp)));
      const b = p.round(p.random(n1, n2, 3).scaled(p.overflow / 64));
      expect(solve([false, false, 1], left, right, b).scale).toBeLessThan(p.ulp);
    });

    test.each(ORDERS)('perturbs a singular equation of order %d by %d', (n1, n2) => {
      expect(solve([false, false, -1], Dense.identity(n1), Dense.identity(n2), p.random(n1, n2, 1)).info).toBe(1);
    });

    test('refuses an order above 2', () => {
      const a = Dense.identity(3);
      expect(() => solve([false, false, 1], a, a, a)).toThrow(/n1 and n2 must be 0, 1 or 2, but got 3 and 3/);
    });
  },
  REAL_PRECISIONS,
);

describeAll(
  'laexc',
  (p) => {
    const run = (form, j1, n1, n2) => runLaexc(p, routine(p, 'laexc'), form, j1, n1, n2);

    test.each(ORDERS)('swaps blocks of order %d and %d', (n1, n2) => {
      const form = schurForm(p, [2, 1, 2, n1, n2, 1, 2], 1);
      const { info, t, q } = run(form, 6, n1, n2);
      expect(info).toBe(0);
      expect(similarityRatio(p, form, q, t)).toBeLessThan(THRESHOLD);
      const expected = spectrum(p, form);
      expected.splice(5, 0, ...expected.splice(5 + n1, n2));
      const error = Dense.fromRows(spectrum(p, t)).minus(Dense.fromRows(expected));
      expect(p.ratio(error, form)).toBeLessThan(THRESHOLD);
    });

    test('changes nothing when it rejects a swap', () => {
      const { info, t, q } = run(UNSWAPPABLE, 1, 2, 2);
      expect([info, t.minus(UNSWAPPABLE).norm(), q.minus(Dense.identity(4)).norm()]).toEqual([1, 0, 0]);
    });

    test('does nothing without a second block, and refuses one that sticks out', () => {
      const form = schurForm(p, [1, 1, 1], 1);
      for (const [j1, n2] of [
        [3, 1],
        [1, 0],
      ])
        expect(run(form, j1, 1, n2).t.minus(form).norm()).toBe(0);
      expect(() => run(form, 2, 1, 2)).toThrow(/rows 1 to 3, but got 2 to 4/);
    });
  },
  REAL_PRECISIONS,
);
