import { combinations } from '../../support/basic-calls';
import { COMPLEX_PRECISIONS, Dense, describeAll, expectArgumentErrors, routine } from '../../support/harness';
import { basic, expectClose, expectRefusals, packVector, unpackVector } from '../../support/strided';

const SHAPES = [
  [0, 2],
  [2, 0],
  [1, 1],
  [7, 3],
  [3, 7],
];
const PARTS = { U: (i, j) => i <= j, L: (i, j) => i >= j, H: (i, j) => i <= j + 1, G: () => true };

describeAll('copying, setting and scaling', (p) => {
  /** Checks that `act(m, n, a, lda)` changes each part of a matrix to `entry(z, i, j)`, and nothing else. */
  function checkParts(parts, act, entry) {
    for (const [[m, n], part] of combinations(SHAPES, parts)) {
      const a = p.random(m, n, 1);
      const result = p.pack(a, m + 2);
      act(part, m, n, result, m + 2);
      expectClose(
        p,
        p.unpack(result, m, n, m + 2),
        a.map((z, i, j) => (PARTS[part](i, j) ? entry(z, i, j) : z)),
      );
    }
  }

  test('lacpy', () => {
    const source = p.random(7, 7, 2);
    const act = (part, m, n, ...b) => routine(p, 'lacpy')(part, m, n, p.pack(source), 7, ...b);
    checkParts('ULG', act, (_, i, j) => source.get(i, j));
  });

  test('laset', () => {
    const [alpha, beta] = [p.scalar(2, 3), p.scalar(-4, 5)];
    const act = (part, m, n, ...a) => routine(p, 'laset')(part, m, n, alpha, beta, ...a);
    checkParts('ULG', act, (_, i, j) => (i === j ? beta : alpha));
  });

  test('lascl', () => {
    const act = (part, ...rest) => expect(routine(p, 'lascl')(part, -1, -1, 2, -3, ...rest)).toBe(0);
    checkParts('ULHG', act, ([re, im]) => [-1.5 * re, -1.5 * im]);
  });

  test('lascl applies a ratio that is out of range', () => {
    const [tiny, huge] = [p.safeMin * 2 ** 10, 1 / p.safeMin / 8];
    for (const [from, to] of [
      [tiny, huge],
      [-huge, tiny],
    ]) {
      const a = p.round(p.random(3, 2, 1).scaled(from));
      const result = p.pack(a);
      routine(p, 'lascl')('G', 0, 0, from, to, 3, 2, result, 3);
      expectClose(p, p.unpack(result, 3, 2), a.scaled(1 / from).scaled(to));
    }
  });

  test.each([
    [Infinity, 1, 0],
    [1, Infinity, Infinity],
    [1, 0, 0],
    [Infinity, Infinity, NaN],
  ])('lascl from %d to %d', (from, to, expected) => {
    const a = p.array(1).fill(2);
    expect(routine(p, 'lascl')('G', 0, 0, from, to, 1, 1, a, 1)).toBe(0);
    expect(a[0]).toBe(expected);
  });

  test('rscl divides by numbers without a reciprocal', () => {
    const rscl = basic(p, p.isComplex ? 'drscl' : 'rscl');
    for (const divisor of [-3, p.safeMin / 16, p.overflow]) {
      const x = p.round(p.random(5, 1, 1).scaled(divisor));
      const result = packVector(p, x, 2);
      rscl(5, divisor, result, 2);
      expectClose(
        p,
        unpackVector(p, result, 5, 2),
        x.map(([re, im]) => [re / divisor, im / divisor]),
      );
    }
    for (const divisor of [0, Infinity, NaN]) {
      const x = p.array(1).fill(2);
      rscl(1, divisor, x, 1);
      expect(x[0]).toBe(2 / divisor);
    }
  });

  test('argument errors', () => {
    const a = { a: p.pack(Dense.identity(3)), lda: 3 };
    expectArgumentErrors(p, 'lascl', { type: 'G', kl: 1, ku: 1, cfrom: 1, cto: 2, m: 3, n: 3, ...a }, [
      { type: 'X', cfrom: 0 },
      { cfrom: 0, cto: NaN },
      { cfrom: NaN },
      { cto: NaN, m: -1 },
      { m: -1, n: -1 },
      { n: -1, type: 'Z', kl: -1 },
      { n: 2, type: 'B' },
      { lda: 2 },
      { kl: 3, type: 'Z' },
      { kl: -1, ku: -1, type: 'B' },
      { ku: 3, type: 'Z' },
      { ku: 0, type: 'Q' },
      { lda: 1, type: 'B' },
      { lda: 1, type: 'Q' },
      { lda: 3, type: 'Z' },
    ]);
    expectRefusals(p, 'lacpy', { uplo: 'A', m: 3, n: 3, ...a, b: p.array(9), ldb: 3 });
    expectRefusals(p, 'laset', { uplo: 'A', m: 3, n: 3, alpha: p.scalar(0), beta: p.scalar(1), ...a });
    expect(() => routine(p, 'lacpy')('A', 3, 3, a.a, 2, p.array(9), 3)).toThrow(
      'a needs a leading dimension of at least 3',
    );
  });
});

describeAll(
  'lacgv',
  (p) => {
    test.each([1, 3, -2])('with increment %d', (inc) => {
      const x = p.random(5, 1, 1);
      const result = packVector(p, x, inc);
      routine(p, 'lacgv')(5, result, inc);
      expect(unpackVector(p, result, 5, inc)).toEqual(x.op('T').adjoint());
    });
  },
  COMPLEX_PRECISIONS,
);
