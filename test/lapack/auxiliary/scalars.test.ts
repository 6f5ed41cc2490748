import { dladiv, zladiv } from '../../../generated/routines';
import { combinations, output } from '../../support/basic-calls';
import { Dense, PRECISIONS, REAL_PRECISIONS, routine } from '../../support/harness';
import { expectClose, expectRefusals } from '../../support/strided';

describe.each(REAL_PRECISIONS)('%s', (p) => {
  test('lamch describes the arithmetic', () => {
    const [eps, ulp, tiny, huge] = ['Epsilon', 'p', 'Safe minimum', 'O'].map((name) => routine(p, 'lamch')(name));
    expect([...p.Real.of(1 + eps, 1 + ulp, huge * (1 + ulp), 1 / tiny)]).toEqual([
      1,
      1 + 2 * eps,
      Infinity,
      1 / p.safeMin,
    ]);
    expect(huge).toBe(p.overflow);
    expectRefusals(p, 'lamch', { cmach: 'E' });
  });

  test('labad leaves the thresholds as they are', () => {
    const [small, large] = [output(p, p.safeMin), output(p, p.overflow)];
    routine(p, 'labad')(small, large);
    expect([small[0], large[0]]).toEqual([p.safeMin, p.overflow]);
    expectRefusals(p, 'labad', { small, large });
  });

  test('lapy2 and lapy3 are right from the subnormal numbers to overflow', () => {
    for (const size of [p.safeMin * p.ulp, p.safeMin, 1, 1 / p.safeMin / 4]) {
      expect(routine(p, 'lapy2')(3 * size, -4 * size)).toBe(5 * size);
      expect(routine(p, 'lapy3')(3 * size, 4 * size, -12 * size) / size).toBeCloseTo(13, p.isDouble ? 13 : 5);
    }
    expect(routine(p, 'lapy2')(p.overflow, p.overflow)).toBe(Infinity);
    expectRefusals(p, 'lapy3', { x: 1, y: 2, z: 3 });
  });
});

// The exponents of a, b, c and d: an intermediate of the plain formulas overflows or underflows on each.
test.each([
  [[0, 0, 0, 1023], 2 ** -1023, -(2 ** -1023)],
  [[0, 0, -1023, -1023], 2 ** 1023, 0],
  [[1023, -1023, 677, -677], 2 ** 346, -(2 ** -1008)],
  [[1023, 1023, 0, 0], 2 ** 1023, 0],
  [[1020, -844, 656, -780], 2 ** 364, -(2 ** -1072)],
  [[-71, 1021, 1001, -323], 2 ** -1072, 2 ** 20],
  [[-1074, -1074, -1073, -1074], 0.6, 0.2],
  [[1015, -989, 1023, 1023], 2 ** -9, -(2 ** -9)],
])('ladiv gets both parts right for powers of two %j', (exponents, re, im) => {
  const [a, b, c, d] = exponents.map((exponent) => 2 ** exponent);
  const [p, q] = [new Float64Array(1), new Float64Array(1)];
  dladiv(a, b, c, d, p, q);
  expect(Math.abs(p[0] - re)).toBeLessThanOrEqual(2 ** -51 * re);
  expect(Math.abs(q[0] - im)).toBeLessThanOrEqual(2 ** -51 * Math.abs(im));
  expect(zladiv([a, b], { re: c, im: d })).toEqual([p[0], q[0]]);
});

describe.each(PRECISIONS)('lartg, %s', (p) => {
  function rotation(f, g) {
    const [c, s, r] = [output(p), p.array(1), p.array(1)];
    routine(p, 'lartg')(f, g, c, s, r);
    return [c[0], p.unpack(s, 1, 1).get(0, 0), p.unpack(r, 1, 1).get(0, 0)];
  }

  test('is unitary and annihilates g at every size', () => {
    const sizes = [
      0,
      8 * p.safeMin * p.ulp,
      p.safeMin,
      Math.sqrt(p.safeMin),
      -1,
      3,
      Math.sqrt(p.overflow),
      -p.overflow / 2,
    ];
    for (const [x, y] of combinations(sizes, sizes)) {
      const pair = p.round(Dense.fromRows([[x], [y]], [[x / 2], [-y / 4]]));
      const [c, [re, im], r] = rotation(p.scalar(...pair.get(0, 0)), p.scalar(...pair.get(1, 0)));
      const q = Dense.fromRows(
        [
          [c, re],
          [-re, c],
        ],
        [
          [0, im],
          [im, 0],
        ],
      );
      expect(c).toBeGreaterThanOrEqual(0);
      expect(p.orthogonality(q)).toBeLessThan(4);
      expectClose(
        p,
        q.times(pair),
        Dense.of(2, 1, (i) => (i === 0 ? r : 0)),
      );
    }
  });

  test('returns on NaN and Inf, and refuses wrong arguments', () => {
    expect(rotation(p.scalar(1), p.scalar(NaN))[2][0]).toBeNaN();
    expect(rotation(p.scalar(Infinity), p.scalar(1))[2].every(Number.isFinite)).toBe(false);
    expectRefusals(p, 'lartg', { f: p.scalar(1), g: p.scalar(1), c: output(p), s: p.array(1), r: p.array(1) });
  });
});
