import * as lib from '../../../generated/routines';
import { withinBand } from '../../support/bands';
import { hardCases } from '../../support/hard-cases';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD } from '../../support/harness';
import { callLatbs, callLatrs, LATRS_MODES, latrsProblems } from '../../support/substitution';

describeAll('latrs, latbs and latps', (p) => {
  const triangle = (a, [uplo, , diag]) =>
    a.map((z, i, j) => (i === j ? (diag === 'U' ? 1 : z) : i < j === (uplo === 'U') ? z : 0));
  const largest = (a) => a.re.reduce((max, re, k) => Math.max(max, Math.abs(re), Math.abs(a.im[k])), p.safeMin);

  /** ‖op(A) x − scale b‖ / (n ‖A‖ ‖x‖ ulp), with A and x first brought to size 1. */
  function residual(mode, a, b, { x, scale }) {
    const [matrix, solution] = [triangle(a, mode).op(mode[1]), p.unpack(x, a.rows, 1)];
    const [sizeA, sizeX] = [largest(matrix), largest(solution)];
    const [unitA, unitX] = [matrix.scaled(1 / sizeA), solution.scaled(1 / sizeX)];
    const rhs = b.map((z) => z.map((part) => ((part / sizeX) * scale[0]) / sizeA));
    return p.ratio(unitA.times(unitX).minus(rhs), unitA.norm() * unitX.norm());
  }

  test.each([1, 2, 7, 20])('solves every kind of system of order %d', (n) => {
    for (const [name, a, b] of latrsProblems(p, n)) {
      for (const mode of LATRS_MODES) {
        const result = callLatrs(lib, p, mode, a, b);
        const accurate = residual(mode, a, b, result) < THRESHOLD;
        expect({ name, mode, info: result.info, accurate }).toEqual({ name, mode, info: 0, accurate: true });
      }
    }
  });

  test.each([0, 1, 3, 11, null])('solves them with %s diagonals beside the main one, or packed', (kd) => {
    const n = 9;
    for (const [name, full, b] of latrsProblems(p, n)) {
      const a = withinBand(full, kd ?? n, kd ?? n);
      for (const mode of LATRS_MODES) {
        const [result, dense] = [callLatbs(lib, p, mode, kd, a, b), callLatrs(lib, p, mode, a, b)];
        const agree = (x, y) => x === y || Math.abs(x - y) <= THRESHOLD * n * p.ulp * y;
        const sound = [
          result.info === 0 && residual(mode, a, b, result) < THRESHOLD,
          agree(result.scale[0], dense.scale[0]),
          result.cnorm.every((norm, j) => agree(norm, dense.cnorm[j])),
        ];
        expect({ name, mode, sound }).toEqual({ name, mode, sound: [true, true, true] });
      }
    }
  });

  test.each(['UNN', 'LNN', 'UCN', 'LCN'])('keeps a long band in range through many scalings for %s', (mode) => {
    const n = 60;
    const growth = (p.ulp / p.safeMin) ** (1 / 8);
    const steep = withinBand(p.random(n, n, 1), 2, 2).map((z, i, j) => (i === j ? [1 / growth, 0] : z));
    const gapped = steep.map((z, i, j) => (i === j && i % 17 === 5 ? 0 : z));
    const ends = Dense.of(n, 1, (i) => (i % (n - 1) === 0 ? p.overflow / 4 : 0));
    for (const a of [steep, gapped].map((m) => p.round(m))) {
      for (const b of [p.random(n, 1, 2), p.round(ends)]) {
        const result = callLatbs(lib, p, mode, 2, a, b);
        expect([result.scale[0], result.x.some((entry) => entry !== 0)]).toEqual([0, true]);
        expect(residual(mode, a, b, result)).toBeLessThan(THRESHOLD);
      }
    }
  });

  // With a pass over x in each step, these would take minutes.
  test.each([
    ['a zero diagonal', 0, 1, 1],
    ['a growing solution', p.safeMin, 1, 1],
    ['a huge right-hand side', 4, 1, p.overflow / 4],
  ])('solves a band of order 100000 with %s', (_, pivot, beside, side) => {
    const n = 100_000;
    const ab = p.array(2 * n).map((_, k) => (k % p.width ? 0 : (k / p.width) % 2 ? pivot : beside));
    const [x, scale] = [p.array(n).fill(side), p.reals(1)];
    expect(routine(p, 'latbs')('U', 'N', 'N', 'N', n, 1, ab, 2, x, scale, p.reals(n))).toBe(0);
    const size = x.reduce((max, entry) => Math.max(max, Math.abs(entry)), 0);
    const error = (i) =>
      pivot * (x[i * p.width] / size) + beside * (x[(i + 1) * p.width] / size) - (scale[0] * side) / size;
    const worst = Math.max(...[0, 1, 2, n >> 1, n - 2].map((i) => Math.abs(error(i))));
    expect(worst / p.ulp).toBeLessThan(THRESHOLD);
  });

  test('solves systems of order 300', () => {
    const [a, b] = [p.random(300, 300, 1), p.random(300, 1, 2)];
    for (const mode of ['UNN', 'LCN'])
      expect(residual(mode, a, b, callLatrs(lib, p, mode, a, b))).toBeLessThan(THRESHOLD);
  });

  test('scales only where it must, and by 0 for a singular matrix', () => {
    const scales = Object.fromEntries(
      latrsProblems(p, 7).map(([name, a, b]) => [name, callLatrs(lib, p, 'UNN', a, b).scale[0]]),
    );
    expect(scales).toMatchObject({ plain: 1, singular: 0 });
    expect(scales['growing solution']).toBeGreaterThan(0);
    expect(scales['growing solution']).toBeLessThan(p.ulp);
  });

  test.each(['UNN', 'LCU'])('returns the column norms for %s, and takes them back', (mode) => {
    for (const [, a, b] of latrsProblems(p, 6).slice(0, -1)) {
      const first = callLatrs(lib, p, mode, a, b);
      const sizes = triangle(a, mode).map(([re, im], i, j) => (i === j ? 0 : Math.abs(re) + Math.abs(im)));
      const norms = Dense.of(1, 6, () => 1).times(sizes);
      expect(p.ratio(Dense.fromRows([[...first.cnorm]]).minus(norms), norms)).toBeLessThan(THRESHOLD);
      expect(callLatrs(lib, p, mode, a, b, first.cnorm.slice())).toEqual(first);
      for (const kd of [2, null]) {
        const stored = callLatbs(lib, p, mode, kd, a, b);
        expect(callLatbs(lib, p, mode, kd, a, b, stored.cnorm.slice())).toEqual(stored);
      }
    }
  });

  test('solves a system whose entries are all the largest number', () => {
    const [{ a, x: b }] = hardCases('latrs');
    const atOverflow = (m) => m.map(([re]) => (re / Number.MAX_VALUE) * p.overflow);
    const { x, scale } = callLatrs(lib, p, 'UNN', atOverflow(a), atOverflow(Dense.fromRows([b]).op('T')));
    const error = p
      .unpack(x, 3, 1)
      .scaled(1 / scale[0])
      .minus(Dense.fromRows([[1], [-1], [1]]));
    expect(p.ratio(error, 1)).toBeLessThan(THRESHOLD);
  });

  test.each([NaN, Infinity])('lets %d in the matrix show in the solution', (value) => {
    const a = p.random(4, 4, 1).map((z, i, j) => (i === 0 && j === 2 ? value : z));
    for (const mode of ['UNN', 'UTN'])
      expect(callLatrs(lib, p, mode, a, p.random(4, 1, 2)).x.every(Number.isFinite)).toBe(false);
  });

  test('sets the scale for order 0', () => {
    expect(callLatrs(lib, p, 'UNN', new Dense(0, 0), new Dense(0, 1)).scale[0]).toBe(1);
    for (const kd of [1, null]) expect(callLatbs(lib, p, 'UNN', kd, new Dense(0, 0), new Dense(0, 1)).scale[0]).toBe(1);
  });

  test('reports illegal arguments', () => {
    const options = { uplo: 'U', trans: 'N', diag: 'N', normin: 'N' };
    const vectors = { x: p.array(2), scale: p.reals(1), cnorm: p.reals(2) };
    const faults = [...Object.keys(options).map((name) => ({ [name]: 'X' })), { n: -1 }];
    const check = (family, matrix, own) =>
      expectArgumentErrors(p, family, { ...options, n: 2, ...matrix, ...vectors }, [...faults, ...own]);
    check('latrs', { a: p.array(4), lda: 2 }, [{ lda: 1 }]);
    check('latbs', { kd: 1, ab: p.array(4), ldab: 2 }, [{ kd: -1 }, { ldab: 1 }]);
    check('latps', { ap: p.array(3) }, []);
  });
});
