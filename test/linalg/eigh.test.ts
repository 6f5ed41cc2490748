import { eigh } from '../../linalg';
import { Dense } from '../support/dense';
import { PRECISIONS } from '../support/precisions';
import { close, definite, diagonal, expectSame, forSizes, gather, input } from './support';

function hermitian(p, n, seed) {
  const half = p.random(n, n, seed);
  return p.round(half.plus(half.adjoint()));
}

describe.each(PRECISIONS)('%s', (p) => {
  test.each([false, true])('A X = B X Λ and Xᴴ B X = I, for all values and for subsets; a pair: %s', (isPair) =>
    forSizes(30, (n, cut, seed) => {
      const [a, b] = [hermitian(p, n, seed), isPair ? definite(p, n, seed + 1) : Dense.identity(n)];
      const run = (options) => eigh(input(p, a), isPair ? input(p, b) : undefined, options);
      const all = run({ vectors: false }).values;
      expect(all).toEqual([...all].sort((x, y) => x - y));
      const first = cut % n;
      const low = first > 0 ? (all[first - 1] + all[first]) / 2 : -Infinity;
      for (const [options, wanted] of [
        [{}, all],
        [{ subsetByIndex: [0, first] }, all.slice(0, first + 1)],
        [{ subsetByValue: [low, Infinity] }, all.slice(first)],
      ]) {
        const { values, vector, residual } = run({ ...options, residual: true });
        expect(values).toEqual(close(wanted, p.isDouble ? 12 : 4));
        const x = gather(values.length, vector);
        expectSame(p, a.times(x), b.times(x).times(diagonal(values)), a.norm() * x.norm());
        expectSame(p, x.adjoint().times(b).times(x), Dense.identity(values.length), n);
        expect(residual).toBeLessThan(20 * p.ulp);
      }
    }),
  );

  test('a multiple eigenvalue of a matrix that is symmetric only up to rounding has orthogonal vectors', () => {
    const q = gather(12, eigh(input(p, hermitian(p, 12, 1))).vector);
    const spectrum = Array.from({ length: 12 }, (_, j) => (j < 6 ? 1 : 3));
    const a = p.round(
      q
        .times(diagonal(spectrum))
        .times(q.adjoint())
        .plus(p.random(12, 12, 2).scaled(p.ulp)),
    );
    const { values, vector } = eigh(input(p, a));
    expect(values).toEqual(close(spectrum, 4));
    const x = gather(12, vector);
    expectSame(p, x.adjoint().times(x), Dense.identity(12));
  });
});

// prettier-ignore
describe('small cases', () => {
  const A = [[2, 1], [1, 2]];

  test('a real matrix has real vectors, and a range of values is open below', () => {
    const { vector, vectors } = eigh(A);
    expect(vector(1).map(Math.abs)).toEqual(close([Math.SQRT1_2, Math.SQRT1_2]));
    expect(vectors[1]).toEqual({ re: Float64Array.from(vector(1)), im: null });
    const within = (...subsetByValue) => eigh([[1, 0], [0, 2]], { subsetByValue }).values;
    expect([within(1, 2), within(0, 1), within(1, 1), within(5, 6), eigh([]).values]).toEqual([[2], [1], [], [], []]);
  });

  test.each([
    [() => eigh([[1, 2], [3, 4]]), 'eigh: A is not symmetric: A[1][0] differs from A[0][1]'],
    [() => eigh([[1, [0, 1]], [[0, 1], 1]]), 'A is not Hermitian: A[1][0] differs from the conjugate of A[0][1]'],
    [() => eigh(A, [[1, 0], [1, 1]]), 'eigh: B is not symmetric'],
    [() => eigh(A, [[1, 0], [0, -1]]), 'eigh: B is not positive definite'],
    [() => eigh(A, [[1, 1], [1, 1 + 2 ** -52]]), 'eigh: B is not positive definite to working precision'],
    [() => eigh([[1e300]], [[1e-300]]), 'eigh: the eigenvalues overflow'],
    [() => eigh(A, { subsetByIndex: [0, 2] }), 'subsetByIndex must be an integer from 0 to 1, but got 2'],
    [() => eigh(A, { subsetByIndex: 1 }), 'subsetByIndex must be two numbers'],
    [() => eigh(A, { subsetByValue: [2, NaN] }), 'subsetByValue must ascend'],
    [() => eigh(A, { subsetByIndex: [0, 1], subsetByValue: [0, 1] }), 'not both'],
    [() => eigh(A, { vectors: false }).vector(0), 'no eigenvectors were computed'],
    [() => eigh(A, { subsetByIndex: [1, 1] }).vector(1), 'from 0 to 0, but got 1'],
  ])('refusal %#', (call, message) => expect(call).toThrow(message));
});

test('a wildly scaled matrix, for all values and for a subset', () => {
  const beside = [1e123, 1e-136, 1e-115];
  const a = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => (Math.abs(i - j) === 1 ? beside[Math.min(i, j)] : 0)));
  for (const options of [{}, { vectors: false }, { subsetByIndex: [0, 3] }]) {
    const { values } = eigh(a, undefined, options);
    [-1, 0, 0, 1].forEach((value, j) => expect(values[j] / 1e123).toBeCloseTo(value, 14));
  }
});
