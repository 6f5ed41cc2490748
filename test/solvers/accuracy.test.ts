import vm from 'node:vm';
import { csrFromDense, fgmres, gmres, HIF, pipit } from '../../index';
import {
  convdiff2d,
  distance,
  entriesOf,
  fromEntries,
  neumann2d,
  norm,
  product,
  randomVector,
  relativeResidual,
  twisted,
} from '../hif/support';
import { beam, hilbert, penalized, smoother, unit } from './systems';

describe.each([
  ['gmres', gmres],
  ['fgmres', fgmres],
])('%s', (_, solve) => {
  describe.each([
    ['real', penalized(20)],
    ['complex', twisted(penalized(20))],
  ])('on badly scaled %s rows', (_, a) => {
    const known = randomVector(400, a.complex, 1).map((value) => value + 2);
    const b = product(a, known);

    test('the estimate exposes the error that the residual hides', () => {
      const { x, flag, errorEstimate } = solve(a, b);
      expect(flag).toBe(0);
      expect(distance(x, known)).toBeGreaterThan(1e-3);
      expect(Math.abs(Math.log10(errorEstimate / distance(x, known)))).toBeLessThan(1);
    });

    test.each([undefined, new HIF(a), new HIF(a).toOperator()])('etol cures it in a few steps: %#', (M) => {
      const steps = [];
      const { x, flag, errorEstimate, iterations, history, residual } = solve(a, b, {
        M,
        etol: 1e-9,
        onIteration: (...step) => steps.push(step),
      });
      expect(flag).toBe(0);
      expect(errorEstimate).toBeLessThanOrEqual(1e-9);
      expect(distance(x, known)).toBeLessThan(1e-8);
      expect(residual).toBeLessThanOrEqual(1e-6);
      expect(iterations).toBeLessThan(10);
      expect(steps).toEqual(history.map((estimate, k) => [k + 1, estimate]));
    });

    test('an etol that is not met is flagged', () => {
      expect(solve(a, b, { etol: 1e-9, maxit: 1 })).toMatchObject({ flag: 1, iterations: 1 });
      expect(solve(a, b, { etol: 1e-30 }).flag).toBe(3);
    });
  });

  test('the estimate needs a preconditioner', () => {
    expect(solve(hilbert(2), [1, 2], { M: null })).toMatchObject({ flag: 0, errorEstimate: NaN, preconditioner: null });
    expect(solve(hilbert(2), [0, 0], { etol: 0 })).toMatchObject({ flag: 0, errorEstimate: 0 });
    expect(() => solve(hilbert(2), [1, 2], { M: null, etol: 1 })).toThrow('etol needs a preconditioner');
    expect(() => solve(hilbert(2), [1, 2], { etol: -1 })).toThrow('etol must be');
  });

  test('a cut rank is reported, and undone', () => {
    const { x, flag, preconditioner } = solve(hilbert(9), unit(9, 0));
    expect([flag, preconditioner.rank, preconditioner.strengthened]).toEqual([0, 8, true]);
    expect(x[0]).toBeCloseTo(81, 2);
  });

  test.each([
    ['a beam', beam(1000), unit(1000, 500), {}],
    ['a beam without restarts', beam(1000), unit(1000, 500), { restart: 500 }],
    ['a beam in single precision', beam(1000), unit(1000, 500), { isMixed: true, isSymm: true }],
    ['a smoother', smoother(2000, 1e8), unit(2000, 1000), {}],
    ['a complex smoother', twisted(smoother(2000, 1e8)), unit(4000, 2000), {}],
  ])('a stall on %s strengthens M', (_, a, b, options) => {
    const { x, flag, iterations, preconditioner } = solve(a, b, options);
    expect([flag, preconditioner.strengthened]).toEqual([0, true]);
    expect(iterations).toBeLessThan(100);
    expect(relativeResidual(a, x, b)).toBeLessThanOrEqual(1e-6);
  });
});

test("the caller's M is never replaced, nor one that does its job", () => {
  expect(gmres(hilbert(9), unit(9, 0), { M: new HIF(hilbert(9)) })).toMatchObject({ flag: 3, preconditioner: null });
  const a = convdiff2d(20);
  const { levels, nnz, schurSize, rank } = new HIF(a);
  for (const rtol of [1e-6, 1e-19]) {
    expect(gmres(a, unit(400, 7), { rtol }).preconditioner).toEqual({
      levels,
      nnz,
      schurSize,
      rank,
      strengthened: false,
    });
  }
});

test.each([
  [
    csrFromDense([
      [1, 1],
      [1, 1],
    ]),
  ],
  [
    csrFromDense([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ]),
  ],
])('strengthening invents no solution where there is none: %#', (a) => {
  const { x, flag } = gmres(a, unit(a.nrows, 0));
  expect(flag).toBe(3);
  expect(norm(x)).toBeLessThan(10);
});

test('an inconsistent Neumann problem stays unsolved', () => {
  const { flag, residual } = gmres(neumann2d(20), unit(400, 0));
  expect(flag).not.toBe(0);
  expect(residual).toBeGreaterThan(0.9 / 20);
});

test('pipit meets etol on badly scaled rows', () => {
  const a = fromEntries(402, [
    ...entriesOf(penalized(20)),
    [400, 400, 1],
    [400, 401, -1],
    [401, 400, -1],
    [401, 401, 1],
  ]);
  const known = Float64Array.from({ length: 402 }, (_, i) => (i === 401 ? -1 : 1));
  const options = { rtols: [1e-6, 1e-22], vs: [unit(402, 400).fill(1, 401)] };
  expect(pipit(a, product(a, known), 1, options).errorEstimate).toBeGreaterThan(1e-4);
  const { x, flag } = pipit(a, product(a, known), 1, { ...options, etol: 1e-8 });
  expect(flag).toBe(0);
  expect(distance(x, known)).toBeLessThan(1e-7);
});

test('vectors from another realm are taken', () => {
  const [b, x] = vm.runInNewContext('[Float64Array.of(2, 8), new Float64Array(2)]');
  expect(
    new HIF(
      csrFromDense([
        [2, 0],
        [0, 4],
      ]),
    ).apply(b, { x }),
  ).toBe(x);
  expect([...x]).toEqual([expect.closeTo(1, 14), expect.closeTo(2, 14)]);
});
