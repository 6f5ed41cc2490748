import Complex128Array from '@stdlib/array-complex128';
import Complex64Array from '@stdlib/array-complex64';
import ndarray from '@stdlib/ndarray-ctor';
import * as math from 'mathjs';
import { Matrix, MatrixTransposeView } from 'ml-matrix';
import { csrFromDense } from '../../sparse/csr';
import { readMatrix, toColumnMajor, writeMatrixMarket } from '../../io';
import { eig, hessenberg, lyapunov, qz, schur, solve, sylvester } from '../../linalg';

// prettier-ignore
const ROWS = [[1, 2], [3, 4]];
const BY_COLUMNS = [1, 3, 2, 4];
const COMPLEX_ROWS = ROWS.map((row) => row.map((re) => ({ re, im: -2 * re })));
const INTERLEAVED = BY_COLUMNS.flatMap((re) => [re, -2 * re]);
const shape = [2, 2];

const REAL = {
  'typed rows': [ROWS.map((row) => Float64Array.from(row)), 'double'],
  'single-precision rows': [ROWS.map((row) => Float32Array.from(row)), 'single'],
  'data with a shape': [{ data: Float64Array.from(BY_COLUMNS), shape }, 'double'],
  'data with nrows and ncols': [{ data: Float32Array.from(BY_COLUMNS), nrows: 2, ncols: 2 }, 'single'],
  'integer data': [{ data: Int32Array.from(BY_COLUMNS), shape }, 'double'],
  'compressed rows': [csrFromDense(ROWS), 'double'],
  'a coordinate file': [readMatrix(writeMatrixMarket(csrFromDense(ROWS))), 'double'],
  'ml-matrix': [new Matrix(ROWS), 'double'],
  'a view of ml-matrix': [new MatrixTransposeView(new Matrix(ROWS).transpose()), 'double'],
  mathjs: [math.matrix(ROWS), 'double'],
  'sparse mathjs': [math.sparse(ROWS), 'double'],
  'a row-major ndarray': [ndarray('float64', Float64Array.of(1, 2, 3, 4), shape, [2, 1], 0, 'row-major'), 'double'],
  'a strided ndarray': [
    ndarray('float32', Float32Array.of(0, 4, 2, 0, 3, 1), shape, [-1, -3], 5, 'column-major'),
    'single',
  ],
};
const COMPLEX = {
  pairs: [ROWS.map((row) => row.map((re) => [re, -2 * re])), 'double'],
  'interleaved data': [{ data: Float64Array.from(INTERLEAVED), shape, complex: true }, 'double'],
  Complex128Array: [{ data: new Complex128Array(INTERLEAVED), shape }, 'double'],
  Complex64Array: [{ data: new Complex64Array(INTERLEAVED), shape }, 'single'],
  mathjs: [math.matrix(COMPLEX_ROWS.map((row) => row.map(({ re, im }) => math.complex(re, im)))), 'double'],
  ndarray: [ndarray('complex64', new Complex64Array(INTERLEAVED), shape, [1, 2], 0, 'column-major'), 'single'],
};

describe.each([
  ['real', REAL, ROWS, BY_COLUMNS],
  ['complex', COMPLEX, COMPLEX_ROWS, INTERLEAVED],
])('%s', (_, forms, rows, data) => {
  test.each(Object.entries(forms))('%s', (_, [matrix, precision]) => {
    expect([...toColumnMajor(matrix).data]).toEqual(data);
    const result = eig(matrix);
    expect(result.precision).toBe(precision);
    expect(result.vector(0)[1].re).toBeCloseTo(eig(rows).vector(0)[1].re, 5);
    expect(eig(rows, matrix).values.map(({ re }) => re)).toEqual([expect.closeTo(1), expect.closeTo(1)]);
  });
});

test('vectors of other libraries give flat solutions', () => {
  const vectors = [math.matrix([5, 11]), ndarray('generic', [5, 11], [2], [1], 0, 'row-major'), Float32Array.of(5, 11)];
  for (const b of vectors) expect(solve(ROWS, b)).toEqual([expect.closeTo(1, 12), expect.closeTo(2, 12)]);
});

test('mixed input takes the wider type', () => {
  expect(eig(REAL['single-precision rows'][0], ROWS).precision).toBe('double');
  expect(solve([[2]], [{ re: 2, im: 4 }])).toEqual([{ re: 1, im: 2 }]);
});

test('no function changes its input', () => {
  const a = { data: Float64Array.from(BY_COLUMNS), shape };
  for (const call of [eig, schur, hessenberg]) call(a);
  for (const call of [eig, qz, solve, lyapunov]) call(a, a);
  sylvester(a, a, a);
  expect([...a.data]).toEqual(BY_COLUMNS);
});

const coordinate = (rows, cols, values, n = 2) => ({ nrows: n, ncols: n, rows, cols, values });

// prettier-ignore
test.each([
  [[[1, 2], [3]], RangeError, 'eig: A is ragged: row 1 has length 1, but row 0 has length 2'],
  [[[1, 2], 3], TypeError, 'eig: A[1] must be a row, but got 3'],
  [[[1, 2]], RangeError, 'eig: A must be square, but is 1×2'],
  [new Float64Array(4), RangeError, 'eig: A must be square, but is a flat list of 4'],
  [[[1, 2], [NaN, 4]], RangeError, 'eig: A[1][0] (row 1, column 0, counted from 0) is NaN'],
  [[[{ re: 1, im: -Infinity }]], RangeError, 'is -Infinity'],
  [[[1, '2'], [3, 4]], TypeError, 'A[0][1] (row 0, column 1, counted from 0) must be a number or { re, im }, but got "2"'],
  [[[null]], TypeError, 'but got null'],
  [[[{ re: 1 }]], TypeError, 'must be a number or { re, im }'],
  [math.matrix([[math.bignumber(1)]]), TypeError, 'must be a number or { re, im }'],
  [math.zeros(2, 2, 2), RangeError, 'has 3 dimensions'],
  [{ data: new Float64Array(8), shape }, RangeError, 'A.data needs 4 elements, but has 8; set complex: true'],
  [{ data: new Float64Array(4), shape, order: 'row-major' }, TypeError, 'must be packed by columns'],
  [{ data: [], shape: [-1, -1] }, TypeError, 'needs whole numbers as its sizes'],
  [coordinate([0], [2], [1]), RangeError, 'lies outside the 2×2 matrix'],
  [coordinate([0, 0], [1, 1], [1e308, 1e308]), RangeError, 'overflows where its entries in row 0, column 1'],
  [coordinate([0], [0], [1], 1e6), RangeError, 'A is 1000000×1000000, past the limit of 100000000 dense entries'],
  [{ ...csrFromDense(ROWS), indptr: Int32Array.of(0, 3, 2) }, RangeError, 'indptr must start at 0 and never decrease'],
  ['1 2; 3 4', TypeError, 'must be an array of rows'],
  [undefined, TypeError, 'must be an array of rows'],
])('refusal %#', (matrix, kind, message) => {
  expect(() => eig(matrix)).toThrow(kind);
  expect(() => eig(matrix)).toThrow(message);
});
