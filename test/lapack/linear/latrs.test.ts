import * as lib from '../../../generated/routines';
import { hardCases } from '../../support/hard-cases';
import { Dense, describeAll, expectArgumentErrors, THRESHOLD } from '../../support/harness';
import { callLatrs, LATRS_MODES, latrsProblems } from '../../support/substitution';

describeAll('latrs', (p) => {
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
  });

  test('reports illegal arguments', () => {
    const options = { uplo: 'U', trans: 'N', diag: 'N', normin: 'N' };
    const legal = { ...options, n: 2, a: p.array(4), lda: 2, x: p.array(2), scale: p.reals(1), cnorm: p.reals(2) };
    expectArgumentErrors(p, 'latrs', legal, [
      ...Object.keys(options).map((name) => ({ [name]: 'X' })),
      { n: -1 },
      { lda: 1 },
    ]);
  });
});
