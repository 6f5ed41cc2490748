import fc from 'fast-check';
import { csrFromDense, eig, eigs, inv, readMatrix } from '../../index';
import { completeFactorCost } from '../../solvers/preconditioners';
import { convdiff2d, entriesOf, fromEntries, helmholtz2d, poisson3d, randomSparse, shuffled } from '../hif/support';
import { diagonal, distance, operatorOf, rowsOf, scoreOf, ZERO } from './spectra';

const range = (n) => [...Array(n).keys()];
const tridiagonal = (n, below, centre, above) =>
  fromEntries(
    n,
    range(n)
      .flatMap((i) => [below, centre, above].map((value, k) => [i, i - 1 + k, value]))
      .filter(([, j]) => j >= 0 && j < n),
  );
const mapped = (a, factor) =>
  fromEntries(
    a.nrows,
    entriesOf(a).map(([i, j, re, im]) => [i, j, re * factor(i, j), im * factor(i, j)]),
    a.complex,
  );
const penalized = (a, rows, penalty) =>
  fromEntries(a.nrows, [...entriesOf(a), ...rows.map((i) => [i, i, penalty])], a.complex);
const realParts = ({ values }) => values.map(({ re }) => re);
const closeTo = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe('eigs with penalty rows', () => {
  const string = (penalty) => penalized(tridiagonal(100, -1, 2, -1), [0, 99], penalty);
  const mode = (j) => 2 - 2 * Math.cos((j * Math.PI) / 99);

  test.each([1e12, 1e30])('finds the modes of a string held by %p', (penalty) => {
    const a = string(penalty);
    for (const [given, options] of [
      [a, { sigma: 0 }],
      [a, { sigma: 0, tau: 0.01 }],
      [a, { which: 'SR' }],
      [operatorOf(a), { sigma: 0 }],
    ]) {
      const result = eigs(given, 3, options);
      expect([result.flag, result.symmetric, realParts(result)]).toEqual([0, true, closeTo([1, 2, 3].map(mode), 12)]);
    }
    const [first, second, third] = realParts(eigs(a, 3));
    expect([first / penalty, second / penalty, third]).toEqual(closeTo([1, 1, mode(98)], 10));
  });

  test('admits it where rounding leaves the ordinary rows unsolved', () => {
    const { flag, converged } = eigs(operatorOf(string(1e30)), 3, { which: 'SR', maxit: 20 });
    expect([flag === 0, converged]).toEqual([false, [false, false, false]]);
  });

  test('sees that an operator is not symmetric', () => {
    const a = penalized(tridiagonal(30, -1.1, 2, -0.9), [0], 1e30);
    expect(eigs(operatorOf(a), 2, { sigma: 0 })).toMatchObject({ flag: 0, symmetric: false });
  });

  test('agrees with eig for penalties from 1e8 to 1e30', () => {
    // The diagonal keeps what the penalties leave of a random matrix from being defective.
    const random = (complex) =>
      fromEntries(45, [...entriesOf(randomSparse(45, 3, complex, 5)), ...range(45).map((i) => [i, i, i / 9])], complex);
    const matrices = [helmholtz2d(7, 0), poisson3d(4), random(false), random(true)];
    const questions = [
      ...[{ sigma: 0 }, { sigma: 0, tau: 0.01 }, { sigma: 1.3 }, { sigma: { re: 1, im: 0.7 } }].flatMap((question) => [
        [question, false],
        [question, true],
      ]),
      [{ which: 'SR' }, false],
    ];
    const inputs = [
      fc.constantFrom(...matrices),
      fc.integer({ min: 8, max: 30 }),
      fc.integer({ min: 1, max: 28 }),
      fc.nat(1000),
      fc.constantFrom(...questions),
    ];
    const holds = fc.property(...inputs, (plain, exponent, count, seed, [question, hasMass]) => {
      const n = plain.nrows;
      const rows = shuffled(n, seed).slice(0, count);
      const a = penalized(plain, rows, 10 ** exponent);
      const b = hasMass ? tridiagonal(n, 1 / 6, 2 / 3, 1 / 6) : diagonal(Array(n).fill(1));
      // With those rows scaled down the pair has the same eigenvalues, and QZ does not lose the small ones.
      const even = [a, b].map((matrix) => rowsOf(mapped(matrix, (i) => (rows.includes(i) ? 10 ** -exponent : 1))));
      const spectrum = eig(...even).values.filter((value) => distance(value, ZERO) < 1e4);
      const score = scoreOf(question);
      const expected = spectrum.map(score).sort((x, y) => y - x);
      const { flag, values } = eigs(a, 4, { ...question, B: hasMass ? b : undefined, seed });
      expect([flag, values.map(score)]).toEqual([0, closeTo(expected.slice(0, 4), 9)]);
    });
    fc.assert(holds, { seed: 1, numRuns: 40 });
  });
});

describe('eigs far from normality', () => {
  test.each([
    ['a shift', tridiagonal(100, 0, 0, 1), { which: 'LR' }],
    ['a shift, from outside', tridiagonal(100, 0, 0, 1), { sigma: 1.5 }],
    ['strong convection', tridiagonal(100, -1.5, 2, -0.5), { which: 'LR' }],
    ['strong convection, from inside', tridiagonal(100, -1.5, 2, -0.5), { sigma: 1 }],
  ])('flags the meaningless values of %s', (_, a, question) => {
    expect(eigs(a, 1, question)).toMatchObject({ flag: 4, converged: [true] });
  });

  test('keeps ill-conditioned values that mean something', () => {
    const result = eigs(tridiagonal(100, -1.17, 2, -0.83), 2, { sigma: 0 });
    const exact = [1, 2].map((j) => 2 - 2 * Math.sqrt(1.17 * 0.83) * Math.cos((j * Math.PI) / 101));
    expect([result.flag, realParts(result)]).toEqual([0, closeTo(exact, 7)]);
  });

  test('keeps a defective eigenvalue at sigma', () => {
    const a = fromEntries(60, [[0, 1, 1], ...range(58).map((i) => [i + 2, i + 2, i + 1])]);
    const result = eigs(a, 3, { sigma: 0 });
    expect([result.flag, realParts(result)]).toEqual([0, closeTo([0, 0, 1], 6)]);
  });
});

describe('eigs with complete factors', () => {
  test('resolves a cluster that is tiny beside the matrix', () => {
    // Each block [1 3; 1 3 + 4d] has an eigenvalue of about d.
    const tiny = range(150).map((j) => (j + 1) * 2 ** -46);
    const entries = tiny.flatMap((d, j) =>
      [1, 3, 1, 3 + 4 * d].map((re, k) => [2 * j + (k >> 1), 2 * j + (k & 1), re]),
    );
    const result = eigs(fromEntries(300, entries), 6, { sigma: 0, B: diagonal(Array(300).fill(2)), maxit: 3 });
    const ratios = realParts(result).map((re, j) => (2 * re) / tiny[j]);
    expect([result.flag, ratios]).toEqual([0, closeTo(Array(6).fill(1), 1)]);
  });

  test('takes them for a 2D mesh in any order of rows, and not for a 3D one or against the options', () => {
    const [a, order] = [convdiff2d(60), shuffled(3600, 1)];
    const mixed = fromEntries(
      3600,
      entriesOf(a).map(([i, j, re]) => [order[i], j, re]),
    );
    const costs = [[a], [mixed], [poisson3d(22)], [a, { tau: 0.01 }], [a, { M: null }]].map(([matrix, options = {}]) =>
      completeFactorCost(matrix, options),
    );
    expect(costs).toEqual(['low', 'low', 'fair', 'high', 'high']);
  });

  test('refuses a pair that is singular everywhere', () => {
    const a = diagonal(range(50));
    expect(() => eigs(a, 2, { sigma: 0.5, B: a })).toThrow('the pair is singular');
  });
});

describe('the arguments of eigs', () => {
  const K = tridiagonal(50, -51, 102, -51);
  const lowest = 51 * (2 - 2 * Math.cos(Math.PI / 51));

  test.each([
    ['consistent', tridiagonal(50, 1 / 306, 4 / 306, 1 / 306)],
    ['lumped', diagonal(Array(50).fill(1 / 51))],
  ])("refuses a %s mass matrix under SciPy's name", (_, mass) => {
    for (const M of [mass, rowsOf(mass)]) {
      for (const question of [{}, { sigma: 0 }]) expect(() => eigs(K, 2, { ...question, M })).toThrow('pass it as B');
    }
  });

  test('takes a matrix M that is an approximate inverse', () => {
    for (const M of [csrFromDense(inv(rowsOf(K))), diagonal(Array(50).fill(1 / 102))]) {
      expect(realParts(eigs(K, 1, { sigma: 0, M }))).toEqual(closeTo([lowest], 10));
    }
  });

  test.each([
    ['v0', 'seed'],
    ['ncv', 'subspace'],
    ['maxiter', 'maxit'],
  ])('answers %s with %s', (theirs, ours) => {
    expect(() => eigs(K, 1, { [theirs]: 20 })).toThrow(new RegExp(`no option ${theirs}; .*${ours}`));
  });

  test('takes rows, and what readMatrix returns', () => {
    const market = '%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 1 1\n2 2 2\n';
    for (const A of [rowsOf(tridiagonal(2, 1, 2, 1)), readMatrix('2 1\n1 2\n'), readMatrix(market)]) {
      expect(realParts(eigs(A, 2))).toEqual(closeTo([3, 1], 12));
      expect(realParts(eigs(diagonal([3, 3]), 2, { B: A }))).toEqual(closeTo([3, 1], 12));
    }
    expect(eigs([[{ re: 1, im: 2 }]], 1).values).toEqual([{ re: 1, im: 2 }]);
    expect(() => eigs([[1, 2]], 1)).toThrow('A must be square');
  });

  test('calls no pair with an indefinite B symmetric', () => {
    const a = diagonal(range(60).map((i) => (i < 58 ? i + 1 : 1e4)));
    const blocks = range(58).map((i) => [i, i, 1]);
    const withCoupling = (c) => fromEntries(60, [...blocks, [58, 58, 1], [59, 59, 1], [58, 59, c], [59, 58, c]]);
    const answers = [withCoupling(1.01), operatorOf(withCoupling(1.01)), withCoupling(0.99)].map((B) =>
      eigs(a, 2, { sigma: 0, B }),
    );
    expect(answers.map(({ symmetric }) => symmetric)).toEqual([false, false, true]);
    for (const answer of answers) expect(realParts(answer)).toEqual(closeTo([1, 2], 10));
  });
});
