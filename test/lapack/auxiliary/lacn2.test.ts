import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { estimateNorm1 } from '../../../lapack/auxiliary/lacn2';
import { runOn } from '../../../lib/precision/operands';
import { Dense, describeAll, routine, THRESHOLD } from '../../support/harness';
import { callLacn2 } from '../../support/substitution';

describeAll('lacn2', (p) => {
  test('gives a close lower bound, and the product that attains it', () => {
    const property = fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(1000), (n, seed) => {
      const a = p.random(n, n, seed);
      const { est, v, history } = callLacn2(lib, p, a);
      expect(est[0]).toBeLessThanOrEqual(a.norm() * (1 + n * p.ulp));
      expect(est[0]).toBeGreaterThan(a.norm() / 3);
      expect(history.length / 2).toBeLessThanOrEqual(12);
      const probeNorms = [1, 1.5 * n];
      const misfit = Math.min(...probeNorms.map((norm) => Math.abs(p.unpack(v, n, 1).norm() / norm / est[0] - 1)));
      expect(misfit / (n * p.ulp)).toBeLessThan(THRESHOLD);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('is exact for a matrix without negative entries', () => {
    const a = Dense.of(9, 9, (i, j) => (i * j + 2 * j) % 7);
    expect(callLacn2(lib, p, a).est[0]).toBe(a.norm());
  });

  test('falls back on the alternating probe where the ascent sees nothing', () => {
    const a = Dense.fromRows([
      [0, 0, 0],
      [0, 1, -1],
      [0, -1, 1],
    ]);
    expect(callLacn2(lib, p, a).est[0]).toBeCloseTo(14 / 9, 6);
  });

  test.each([0, NaN, Infinity])('ends on a matrix of %d, and shows it', (value) => {
    const { est, history } = callLacn2(
      lib,
      p,
      Dense.of(4, 4, () => value),
    );
    expect([history.at(-2), value === 0 ? est[0] === 0 : !Number.isFinite(est[0])]).toEqual([0, true]);
  });

  test('refuses an empty problem and a lost state', () => {
    const step = (n, kase) =>
      routine(p, 'lacn2')(
        n,
        p.array(2),
        p.array(2),
        ...(p.isComplex ? [] : [new Int32Array(2)]),
        p.reals(1),
        Int32Array.of(kase),
        new Int32Array(3),
      );
    expect(() => step(0, 0)).toThrow(/n must be at least 1/);
    expect(() => step(2, 1)).toThrow(/kase must be 0 at first/);
  });

  if (p.isDouble) {
    const estimate = (n, apply) => runOn([], false, () => estimateNorm1(n, p.width, apply));

    test('gives the same estimate through a callback', () => {
      const a = p.random(12, 12, 1);
      const viaCallback = estimate(12, (x, adjoint) => {
        const entries = x.data.subarray(x.offset, x.at(12));
        entries.set(p.pack(a.op(adjoint ? 'C' : 'N').times(p.unpack(entries, 12, 1))));
      });
      expect(viaCallback).toBe(callLacn2(lib, p, a).est[0]);
    });

    test('is infinite when the callback gives up', () => {
      expect(estimate(3, () => false)).toBe(Infinity);
    });
  }
});
