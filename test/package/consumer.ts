/** Compiled, strictly and without Node's or the DOM's types, against the installed package. */
import { type Complex, dgeev, eig, HIF, csrFromDense, readMatrix, schur, solve, zgemm } from 'lapack-ts';
import { type DenseMatrix, det, eigh, lstsq, lu, matmul, svd, toPlain } from 'lapack-ts';

// prettier-ignore
const a = [[1, 2], [3, 4]];

export const values: Complex[] = eig(a).values;
export const conditions: number[] = eig(readMatrix('1'), { condition: true }).conditionNumbers;
export const kinds: string[] = eig(a, a).kinds;
export const real: number[][] = schur(a).t;
export const complex: Complex[][] = schur([[{ re: 1, im: 2 }]]).t;
export const x: number[] = solve(a, [1, 2]);
export const inverse: number[][] = solve(a, a);
export const y: Float64Array = new HIF(csrFromDense(a)).apply([1, 2]);

const one = new Float64Array(2);
export const info: number = dgeev('N', 'N', 1, one, 1, one, one, null, 1, null, 1, null, 0);
zgemm('N', 'N', 1, 1, 1, [1, 0], one, 1, one, 1, { re: 0, im: 0 }, one, 1);

// @ts-expect-error A double-precision routine takes no Float32Array.
dgeev('N', 'N', 1, new Float32Array(1), 1, one, one, null, 1, null, 1, null, 0);
// @ts-expect-error One matrix has no α.
export const alpha = eig(a).alpha;
// @ts-expect-error The residual is there only if asked for.
export const residual: number = eig(a).residual;

export const ascending: number[] = eigh(a, a, { subsetByIndex: [0, 0] }).vector(0);
export const parts: Float64Array = eig(a, { sort: 'LM', vectors: true }).vectors[0].re;
export const plain: number[] = toPlain(eig(a)).vectors[0].re;
export const posted: Float64Array = toPlain(eigh(a), { typed: true }).vectors[0].re;
export const left: number[][] = svd(a).u;
export const packed: DenseMatrix[] = [
  svd(a, { typed: true }).v,
  solve(a, [1, 2], { typed: true }),
  lu(a, { typed: true }).solve(a),
];
export const fitted: number[] = lstsq(a, [1, 2], { rcond: 1e-8 }).x;
export const solved: Complex[] | number[] | (number | Complex)[] = lu(a).solve([{ re: 1, im: 2 }]);
export const products: [number, number[], number[], number[][]] = [
  matmul([1], [2]),
  matmul(a, [1, 2]),
  matmul([1, 2], a),
  matmul(a, a),
];
export const determinant: number = det(a);
// @ts-expect-error The values alone have no vectors.
export const none = svd(a, { vectors: false }).u;
// @ts-expect-error Plain data has no functions.
export const method = toPlain(eig(a)).vector;
