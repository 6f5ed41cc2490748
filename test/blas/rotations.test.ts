import fc from 'fast-check';
import { dsdot, ilaver, sdsdot } from '../../index';
import { REAL_PRECISIONS } from '../support/precisions';
import { basic, expectRefusals } from '../support/strided';

describe.each(REAL_PRECISIONS)('modified rotations, %s', (p) => {
  /** Finds the rotation and applies it to the pair that it was made for. */
  function rotated(d1, d2, x1, y1) {
    const [first, second, length, x, y] = [d1, d2, x1, x1, y1].map((value) => p.Real.of(value));
    const param = p.reals(5);
    basic(p, 'rotmg')(first, second, length, y1, param);
    basic(p, 'rotm')(1, x, 1, y, 1, param);
    return [first[0], second[0], length[0], x[0], y[0]];
  }

  test('annihilate and keep the weighted length, however often the weights are rescaled', () => {
    const weight = fc.integer({ min: -30, max: 30 }).map((exponent) => 1.25 * 8 ** exponent);
    const element = fc.integer({ min: -20, max: 20 }).map((k) => k + 0.5);
    fc.assert(
      fc.property(weight, weight, element, element, (d1, d2, x1, y1) => {
        const [first, second, length, x, y] = rotated(d1, d2, x1, y1);
        const square = d1 * x1 ** 2 + d2 * y1 ** 2;
        expect(Math.abs((first * x ** 2) / square - 1)).toBeLessThan(10 * p.ulp);
        expect(Math.abs(length / x - 1)).toBeLessThan(10 * p.ulp);
        expect(Math.sqrt(second / square) * Math.abs(y)).toBeLessThan(10 * p.ulp);
        for (const size of [first, second]) expect(Math.abs(Math.log2(size))).toBeLessThan(24.001);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('end on weights that are not finite', () => {
    expect(rotated(Infinity, 1, 1, 1)[0]).toBe(Infinity);
    expect(rotated(NaN, 1, 1, 1)[0]).toBeNaN();
  });

  test('refuse short arrays and wrong types', () => {
    const cell = () => p.Real.of(1);
    expectRefusals(p, 'rotg', { a: cell(), b: cell(), c: cell(), s: cell() });
    expectRefusals(p, 'rotmg', { d1: cell(), d2: cell(), x1: cell(), y1: 1, param: p.reals(5) });
    expectRefusals(p, 'rotm', { n: 1, x: cell(), incx: 1, y: cell(), incy: 1, param: p.reals(5) });
  });
});

describe('routines without a twin', () => {
  const [x, y] = [Float32Array.of(2 ** 30, 1, -(2 ** 30)), Float32Array.of(1, 1 + 2 ** -23, 1)];

  test('dsdot and sdsdot sum in double precision', () => {
    expect(dsdot(2, x, 1, y, -2)).toBe(2 ** 30 + 1);
    expect(sdsdot(3, 0.5, x, 1, y, 0)).toBe(1.5);
    expect([dsdot(0, null, 1, null, 1), sdsdot(-1, 0.1, null, 1, null, 1)]).toEqual([0, Math.fround(0.1)]);
  });

  test('dsdot and sdsdot name a bad argument', () => {
    expect(() => dsdot(3, x, 2, y, 1)).toThrow(new RangeError('dsdot: x needs 5 elements, but has 3'));
    expect(() => dsdot(3, x, 1, new Float64Array(3), 1)).toThrow('dsdot: y must be a Float32Array');
    expect(() => sdsdot(1.5, 0, x, 1, y, 1)).toThrow('sdsdot: n must be an integer');
    expect(() => sdsdot(1, x, 1, y, 1)).toThrow('sdsdot: sb must be a number');
  });

  test('ilaver gives the version of the reference', () => {
    const version = new Int32Array(3);
    expect(() => ilaver(version, version, [0])).toThrow('ilaver: patch must be an Int32Array');
    expect(() => ilaver(version, version.subarray(3), version)).toThrow(RangeError);
    expect([...version]).toEqual([0, 0, 0]);
    ilaver(version, version.subarray(1), version.subarray(2));
    expect([...version]).toEqual([3, 11, 0]);
  });
});
