import { csrFromDense, fgmres, gmres, HIF, orthNull, pipit } from '../../index';
import {
  adjointOf,
  convdiff2d,
  distance,
  entriesOf,
  EXACT,
  fromEntries,
  inner,
  neumann2d,
  norm,
  product,
  randomSparse,
  randomVector,
  relativeResidual,
  twisted,
} from '../hif/support';

const operatorOf = (a, adjoint = adjointOf(a)) => ({
  shape: [a.nrows, a.nrows],
  matvec: (x) => product(a, x),
  rmatvec: (x) => product(adjoint, x),
});
const ROUGH = { tau: 0.5, alpha: 0.5, kappa: 100 };

describe.each([
  ['gmres', gmres],
  ['fgmres', fgmres],
])('%s', (name, solve) => {
  describe.each([
    ['real', convdiff2d(20)],
    ['complex', twisted(convdiff2d(20))],
  ])('%s', (_, a) => {
    const b = randomVector(400, a.complex, 1);
    const M = new HIF(a, ROUGH);

    test('converges over restarts, and reports the true residual and each step', () => {
      const steps = [];
      const result = solve(a, b, { M, restart: 3, rtol: 1e-10, onIteration: (...step) => steps.push(step) });
      expect(result.flag).toBe(0);
      expect(result.iterations).toBeGreaterThan(6);
      expect(result.residual).toBeLessThanOrEqual(1e-10);
      expect(result.residual / relativeResidual(a, result.x, b)).toBeCloseTo(1, 3);
      expect(steps).toEqual(result.history.map((estimate, k) => [k + 1, estimate]));
      expect(result.history[result.iterations - 1] / result.residual).toBeCloseTo(1, 2);
      expect(b).toEqual(randomVector(400, a.complex, 1));
    });

    test('takes operators, and factors A when M is left out', () => {
      const { x } = solve(a, b, { M });
      expect(solve(a, b, ROUGH).x).toEqual(x);
      expect(distance(solve(operatorOf(a), b, { M: M.toOperator() }).x, x)).toBeLessThan(1e-12);
      expect(distance(solve(operatorOf(a), b, { S: a, ...ROUGH }).x, x)).toBeLessThan(1e-12);
    });

    test('starts from x0, and leaves it alone', () => {
      const x0 = solve(a, b, { M }).x;
      const again = solve(a, b, { M, x0 });
      expect(again).toMatchObject({ x: x0, iterations: 0, flag: 0 });
      expect(again.x).not.toBe(x0);
      expect(solve(a, new Float64Array(b.length), { M, x0 })).toMatchObject({
        x: new Float64Array(b.length),
        residual: 0,
      });
    });

    test.each([0, 4, 5])('flags maxit = %d', (maxit) => {
      expect(solve(a, b, { M, restart: 2, maxit, rtol: 1e-14 })).toMatchObject({ flag: 1, iterations: maxit });
    });

    test('does not claim what rounding denies', () => expect(solve(a, b, { rtol: 1e-19 }).flag).toBe(3));
  });

  test.each([false, true])('without M ends within n steps (complex: %s)', (complex) => {
    const a = randomSparse(12, 3, complex, 1);
    const { flag, iterations } = solve(operatorOf(a), randomVector(12, complex, 2), { rtol: 1e-12 });
    expect([flag, iterations]).toEqual([0, 12]);
  });

  test('takes a matrix as the approximate inverse', () => {
    const result = solve(
      csrFromDense([
        [2, 1],
        [0, 4],
      ]),
      [3, 4],
      {
        M: csrFromDense([
          [0.5, -0.125],
          [0, 0.25],
        ]),
      },
    );
    expect([result.flag, result.iterations]).toEqual([0, 1]);
  });

  test('flags stagnation, but not a plateau within a cycle', () => {
    const shift = fromEntries(
      5,
      [0, 1, 2, 3, 4].map((i) => [i, (i + 1) % 5, 1]),
    );
    expect(solve(shift, [1, 0, 0, 0, 0], { M: null, restart: 3 })).toMatchObject({ flag: 3, residual: 1 });
    expect(solve(shift, [1, 0, 0, 0, 0], { M: null })).toMatchObject({ flag: 0, iterations: 5 });
    const inconsistent = solve(
      csrFromDense([
        [1, 0],
        [0, 0],
      ]),
      [3, 4],
      { M: null },
    );
    expect(inconsistent.flag).toBe(3);
    expect(inconsistent.residual).toBeCloseTo(0.8, 14);
  });

  test.each([NaN, Infinity])('flags %d from an operator and returns a finite x', (value) => {
    const a = convdiff2d(3);
    const broken = { shape: [9, 9], matvec: (x) => x.map(() => value) };
    for (const [A, M] of [
      [a, broken],
      [broken, new HIF(a)],
    ]) {
      expect(solve(A, randomVector(9, false, 1), { M })).toMatchObject({ flag: 2, x: new Float64Array(9) });
    }
  });

  test.each([
    [[1], {}, /b needs 4 elements, got 1/],
    [[1, NaN, 1, 1], {}, /b\[1\] is NaN/],
    [undefined, { x0: [0] }, /x0 needs 4/],
    [undefined, { restart: 0 }, /restart must be at least 1/],
    [undefined, { maxit: 1.5 }, /maxit must be an integer/],
    [undefined, { rtol: NaN }, /rtol must be/],
    [undefined, { onIteration: 1 }, /onIteration must be a function/],
    [undefined, { M: new HIF(convdiff2d(3)) }, /M must be 4×4 like A, got 9×9/],
    [undefined, { M: new HIF(twisted(convdiff2d(2))) }, /M must be real/],
    [undefined, { M: { shape: [4, 4], matvec: () => [1] } }, /result of M.matvec needs 4/],
    [undefined, { M: { shape: [4, 3], matvec: () => [1] } }, /M must be square/],
  ])('refuses bad arguments: %#', (b, options, message) => {
    expect(() => solve(convdiff2d(2), b ?? [1, 2, 3, 4], options)).toThrow(new RegExp(`^${name}: .*${message.source}`));
  });

  test('refuses an unknown option and an empty M', () => {
    expect(() => solve(convdiff2d(1), [1], { M: null, tol: 1 })).toThrow(/unknown option tol/);
    expect(() => solve(convdiff2d(1), [1], { M: new HIF() })).toThrow(/empty/);
  });
});

test('fgmres refines harder in each cycle, and so needs fewer steps', () => {
  const a = convdiff2d(20);
  const options = { M: new HIF(a, { tau: 0.3 }), restart: 1, rtol: 1e-12 };
  const b = randomVector(400, false, 1);
  expect(fgmres(a, b, options).iterations).toBeLessThan(gmres(a, b, options).iterations / 2);
});

/** Three separate grids, with rows and columns weighted differently so that the two null spaces differ. */
function weightedGrids() {
  const grid = entriesOf(neumann2d(10));
  const entries = [0, 100, 200].flatMap((at) =>
    grid.map(([i, j, value]) => [at + i, at + j, (1 + (i % 3)) * value * (1 + (j % 4))]),
  );
  return fromEntries(300, entries);
}

const SINGULAR = [
  ['neumann2d:40', neumann2d(40), 1],
  ['an unsymmetric matrix', weightedGrids(), 3],
  ['a complex matrix', twisted(weightedGrids()), 3],
  [
    'a nilpotent matrix',
    fromEntries(
      6,
      [0, 1, 2, 3, 4].map((i) => [i, i + 1, 1]),
    ),
    1,
  ],
  [
    'a matrix with empty lines',
    csrFromDense([
      [1, 0, 2],
      [0, 0, 0],
      [2, 0, 4],
    ]),
    2,
  ],
];

describe.each(SINGULAR)('on %s', (_, a, nullity) => {
  const adjoint = adjointOf(a);

  test.each([false, true])('orthNull finds an orthonormal basis and no more (leftNull: %s)', (leftNull) => {
    const { basis, iterations } = orthNull(a, nullity + 1, { leftNull });
    expect([basis.length, iterations.length]).toEqual([nullity, nullity]);
    basis.forEach((v, i) => {
      expect(norm(product(leftNull ? adjoint : a, v))).toBeLessThan(1e-10);
      basis.forEach((w, j) => expect(Math.hypot(...inner(v, w, a.complex))).toBeCloseTo(Number(i === j), 13));
    });
  });

  test.each([[{}], [EXACT], [{ isMixed: true }], [{ tau: 1e-2, alpha: 3 }]])('pipit gives A⁺ b with %j', (options) => {
    // Anything in the range of Aᴴ is the shortest solution for its own image.
    const known = product(adjoint, randomVector(a.nrows, a.complex, 1));
    const [u] = orthNull(a, 1, { leftNull: true }).basis;
    const b = product(a, known).map((value, k) => value + 10 * norm(known) * u[k]);
    const M = new HIF(a, options);
    for (const A of [a, operatorOf(a)]) {
      const { x, flag, residual, us, vs } = pipit(A, b, nullity, { M, rtol: 1e-10 });
      expect([flag, us.length, vs.length]).toEqual([0, nullity, nullity]);
      expect(residual).toBeLessThanOrEqual(1e-10);
      expect(distance(x, known)).toBeLessThan(1e-7);
    }
  });
});

describe('pipit', () => {
  const a = neumann2d(30);
  const sines = Float64Array.from({ length: 900 }, (_, i) => Math.sin(i + 1));
  const mean = sines.reduce((sum, value) => sum + value) / 900;
  const known = sines.map((value) => value - mean);
  const b = product(a, sines).map((value) => value + 3);

  test('solves an inconsistent Neumann problem, following only the solve', () => {
    const onIteration = jest.fn();
    const { x, flag, iterations } = pipit(a, b, 1, { rtols: [1e-9, 1e-12], onIteration });
    expect(flag).toBe(0);
    expect(distance(x, known)).toBeLessThan(1e-7);
    expect(onIteration).toHaveBeenCalledTimes(iterations);
  });

  test('takes a known null space, unnormalised', () => {
    const { x, vs } = pipit(a, b, 1, { vs: [new Array(900).fill(2)], rtol: 1e-9 });
    expect(vs[0][0]).toBeCloseTo(1 / 30, 15);
    expect(distance(x, known)).toBeLessThan(1e-7);
  });

  test('gives 0 for a b in the left null space', () => {
    const { x, flag } = pipit(a, new Float64Array(900).fill(1), 1);
    expect(flag).toBe(0);
    // The null vector's tolerance 1e-12 ‖A‖, times ‖b‖ = 30, over the square of the least nonzero eigenvalue.
    expect(norm(x)).toBeLessThan((8e-12 * 30) / (2 - 2 * Math.cos(Math.PI / 30)) ** 2);
  });

  test('is gmres on a nonsingular matrix', () => {
    const { flag, us } = pipit(convdiff2d(30), b, 1);
    expect([flag, us]).toEqual([0, []]);
  });

  test('flags a nullity that is too small', () => expect(pipit(a, b, 0, EXACT).flag).not.toBe(0));

  test('refuses bad arguments', () => {
    expect(() => pipit(a, b, -1)).toThrow(/nullity must be at least 0/);
    expect(() => orthNull(a, 901)).toThrow(/nullity is 901/);
    expect(() => pipit(a, b, 2, { vs: [sines, sines] })).toThrow(/vs\[1\] is zero or depends/);
    expect(() => pipit({ ...operatorOf(a), rmatvec: undefined }, b, 1)).toThrow(/A needs rmatvec/);
  });
});
