import fc from 'fast-check';
import { csrFromDense, eig, eigs, HIF } from '../../index';
import {
  convdiff2d,
  entriesOf,
  fromEntries,
  helmholtz2d,
  laplacianEigenvalues,
  neumann2d,
  poisson3d,
  product,
  randomSparse,
} from '../hif/support';
import { diagonal, distance, operatorOf, rowsOf, scoreOf, ZERO } from './spectra';

const laplacian = (side, dimensions) => laplacianEigenvalues(side, dimensions).map((re) => ({ re, im: 0 }));

const asComplex = (a) => fromEntries(a.nrows, entriesOf(a), true);
const times = (a, x) =>
  product(
    asComplex(a),
    x.flatMap(({ re, im }) => [re, im]),
  );

/** Checks the values against the whole spectrum, and the vectors by residuals of its own. */
function expectBest(a, k, options, spectrum, given = a, givenB = options.B) {
  const result = eigs(given, k, { ...options, B: givenB });
  const score = scoreOf(options);
  const expected = spectrum.map(score).sort((x, y) => y - x);
  const b = options.B ?? diagonal(Array(a.nrows).fill(1));
  const size = Math.max(1e-300, ...a.data.map(Math.abs));
  expect([result.flag, result.values.length, result.converged.every(Boolean)]).toEqual([0, k, true]);
  result.values.forEach((value, j) => {
    expect(Math.abs(score(value) - expected[j]) / size).toBeLessThan(1e-8);
    expect(Math.min(...spectrum.map((other) => distance(value, other))) / size).toBeLessThan(1e-8);
    const [ax, bx] = [a, b].map((matrix) => times(matrix, result.vector(j)));
    const r = ax.map((part, i) => part - value.re * bx[i] + value.im * (i % 2 ? -bx[i - 1] : bx[i + 1]));
    expect(Math.hypot(...bx)).toBeGreaterThan(0);
    expect(Math.hypot(...r) / (size + distance(value, ZERO))).toBeLessThan(1e-10);
  });
  if (!result.symmetric) return result;
  for (let j = 0; j < k; j++) {
    const bx = times(b, result.vector(j));
    expect(result.values[j].im).toBe(0);
    for (let i = 0; i <= j; i++) {
      const inner = result.vector(i).reduce((sum, { re, im }, p) => sum + re * bx[2 * p] + im * bx[2 * p + 1], 0);
      expect(inner).toBeCloseTo(Number(i === j), 11);
    }
  }
  return result;
}

const spectrumOf = (a, b?) => (b ? eig(rowsOf(a), rowsOf(b)) : eig(rowsOf(a))).values;
const QUESTIONS = [{}, { which: 'LR' }, { which: 'SR' }, { sigma: 0 }, { sigma: { re: 1, im: 0.7 } }];

describe.each(QUESTIONS)('eigs with %j', (question) => {
  test.each([false, true])('agrees with eig, complex: %s', (complex) => {
    const a = randomSparse(70, 3, complex, 1);
    expect(expectBest(a, 5, question, spectrumOf(a)).symmetric).toBe(false);
  });

  test('agrees with eig on a pair', () => {
    const a = randomSparse(60, 3, false, 2);
    const B = fromEntries(
      60,
      entriesOf(convdiff2d(8))
        .filter(([i, j]) => i < 60 && j < 60)
        .map(([i, j, re]) => [i, j, i === j ? 3 : re / 9]),
    );
    expectBest(a, 4, { ...question, B }, spectrumOf(a, B));
  });

  test('finds triple eigenvalues, with orthogonal vectors', () => {
    expect(expectBest(poisson3d(6), 7, question, laplacian(6, 3)).symmetric).toBe(true);
  });

  test('takes operators', () => {
    const [a, B] = [helmholtz2d(9, 0), diagonal(Array.from({ length: 81 }, (_, i) => 1 + i / 81))];
    expect(expectBest(a, 3, { ...question, B }, spectrumOf(a, B), operatorOf(a), operatorOf(B)).symmetric).toBe(true);
  });
});

describe('eigs', () => {
  test('finds the copies in a nonsymmetric matrix', () => {
    const block = entriesOf(randomSparse(30, 3, false, 3));
    const a = fromEntries(
      90,
      [0, 30, 60].flatMap((at) => block.map(([i, j, re]) => [at + i, at + j, re])),
    );
    for (const question of [{}, { sigma: 0.3 }]) expectBest(a, 7, question, spectrumOf(a));
  });

  test('gives real values for a complex Hermitian matrix', () => {
    const a = fromEntries(
      100,
      entriesOf(helmholtz2d(10, 0)).map(([i, j, re]) => [i, j, re * Math.cos(i - j), re * Math.sin(i - j)]),
      true,
    );
    for (const question of [{}, { sigma: 0 }, { sigma: 0, tau: 1e-3 }, { sigma: 3.1 }])
      expect(expectBest(a, 4, question, laplacian(10, 2)).symmetric).toBe(true);
  });

  test('works from above the spectrum, and with a preconditioner of the caller', () => {
    const a = poisson3d(6);
    for (const factors of [{}, { tau: 1e-3 }]) expectBest(a, 4, { sigma: 12.5, ...factors }, laplacian(6, 3));
    expectBest(a, 4, { sigma: 1e6 }, laplacian(6, 3));
    expectBest(a, 4, { sigma: 0, M: new HIF(a, { tau: 0.1 }) }, laplacian(6, 3), operatorOf(a));
  });

  test('takes a sigma that is an eigenvalue', () => {
    const integers = diagonal(Array.from({ length: 120 }, (_, i) => i));
    const upper = fromEntries(
      60,
      Array.from({ length: 60 }, (_, i) => [
        [i, i, i],
        [i, Math.min(59, i + 1), i < 59 ? 0.5 : 0],
      ]).flat(),
    );
    for (const [a, sigma] of [
      [neumann2d(11), 0],
      [integers, 0],
      [integers, 7],
      [helmholtz2d(9, 0), 4],
      [upper, 5],
    ]) {
      for (const factors of [{}, { tau: 1e-3 }]) expectBest(a, 4, { sigma, ...factors }, spectrumOf(a));
    }
  });

  test('takes a singular or an indefinite B', () => {
    const a = helmholtz2d(9, 0);
    const singular = diagonal(Array.from({ length: 81 }, (_, i) => Number(i % 3 > 0)));
    const indefinite = diagonal(Array.from({ length: 81 }, (_, i) => (i % 2 ? -1 : 1.3)));
    for (const B of [singular, indefinite]) {
      expectBest(
        a,
        3,
        { sigma: 0, B },
        spectrumOf(a, B).filter(({ re }) => Math.abs(re) < 1e6),
      );
    }
    expect(() => eigs(a, 3, { B: singular })).toThrow('B is singular');
  });

  test.each([1e-150, 1e150])('takes entries of %p', (scale) => {
    const a = fromEntries(
      125,
      entriesOf(poisson3d(5)).map(([i, j, re]) => [i, j, scale * re]),
    );
    const spectrum = laplacian(5, 3).map(({ re }) => ({ re: scale * re, im: 0 }));
    for (const question of [{}, { sigma: 0 }]) expectBest(a, 4, question, spectrum);
  });

  test('takes the zero matrix and the identity', () => {
    for (const re of [0, 1]) {
      for (const question of [{}, { sigma: 1 }])
        expectBest(diagonal(Array(90).fill(re)), 3, question, Array(90).fill({ re, im: 0 }));
    }
  });

  test('finds any number of the eigenvalues of a small matrix', () => {
    const inputs = [
      fc.integer({ min: 1, max: 12 }),
      fc.nat(11),
      fc.boolean(),
      fc.nat(1000),
      fc.constantFrom(...QUESTIONS),
    ];
    const holds = fc.property(...inputs, (n, k, complex, seed, question) => {
      const a = randomSparse(n, 2, complex, seed);
      expectBest(a, 1 + (k % n), question, spectrumOf(a));
    });
    fc.assert(holds, { seed: 1, numRuns: 40 });
  });

  test.each([{ which: 'SR' }, { sigma: 0, subspace: 8 }, { sigma: 0, tau: 1e-3 }])(
    'repeats, reports progress, and admits that it has not converged: %j',
    (question) => {
      const [a, steps] = [helmholtz2d(24, 0), []];
      const result = eigs(a, 3, { ...question, onProgress: (step) => steps.push(step) });
      expect(eigs(a, 3, question).vectors).toEqual(result.vectors);
      expect(eigs(a, 3, { ...question, seed: 1 }).vectors).not.toEqual(result.vectors);
      expect(steps.map(({ iteration }) => iteration)).toEqual(
        Array.from({ length: result.iterations }, (_, i) => i + 1),
      );
      expect([steps[0].converged, steps.at(-1).converged]).toEqual([0, 3]);

      const early = eigs(a, 3, { ...question, maxit: 1 });
      expect([early.flag, early.iterations, early.converged]).toEqual([1, 1, [false, false, false]]);
      const { re: x } = early.vectors[0];
      const residual = Math.hypot(...product(a, x).map((part, i) => part - early.values[0].re * x[i]));
      expect(early.residuals[0] / (residual / 8)).toBeCloseTo(1, 6);
      expect(eigs(a, 3, { ...question, tol: 1e-19, maxit: 40 }).flag).not.toBe(0);
    },
  );

  test.each([
    [[0], 'k must be at least 1'],
    [[3], 'A has only 2 eigenvalues'],
    [[1, 'LM'], 'options must be an object'],
    [[1, { which: 'SM' }], 'use sigma: 0'],
    [[1, { which: 'LR', sigma: 1 }], 'not both'],
    [[1, { sigma: NaN }], 'sigma must be a finite number'],
    [[1, { tol: -1 }], 'tol must be'],
    [[1, { maxit: 0 }], 'maxit must be at least 1'],
    [[1, { subspace: 2 }], 'subspace must be at least 5'],
    [[1, { sigam: 0 }], 'unknown option sigam'],
    [[1, { onProgress: 1 }], 'onProgress must be a function'],
    [[1, { B: csrFromDense([[1]]) }], 'but B is 1×1'],
    [[1, { B: { shape: [2, 2], matvec: () => [NaN, 0] } }], 'gave NaN or Inf'],
  ])('refuses %j', (args, message) => {
    expect(() => eigs(diagonal([1, 2]), ...args)).toThrow(message);
  });
});
