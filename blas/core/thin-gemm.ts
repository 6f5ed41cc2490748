import { COMPLEX, type Matrix, type Vector } from '../../lib/precision/views';
import type { Scalar } from '../../lib/scalar';
import { columnsOf, FEW_VECTORS, GROUP } from './columns';
import { gemv, scaleOrClearMatrix } from './level2';
import { imaginarySign, type Trans } from './options';
import { fullStorage } from './storage';

/** Below this many multiply-adds for each vector, setting up its operation would show. */
const LEAST_WORK = 32;

const columnOf = (trans: Trans, a: Matrix, j: number): Vector => (trans === 'N' ? a.column(0, j) : a.row(j, 0));
const rowOf = (trans: Trans, a: Matrix, i: number): Vector => (trans === 'N' ? a.row(i, 0) : a.column(0, i));

/**
 * `gemm` by operations of level 2, if one of its sizes is tiny. Otherwise, or if a vector would have to be conjugated, it
 * returns false and does nothing. Its rounding depends on the shape, unlike that of `gemm`.
 */
export function thinGemm(
  transA: Trans,
  transB: Trans,
  m: number,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  beta: Scalar,
  c: Matrix,
): boolean {
  const least = Math.min(m, n, k);
  if (least > FEW_VECTORS || m * n * k < LEAST_WORK * least) return false;
  const conjugatesA = c.width === COMPLEX && transA === 'C';
  const conjugatesB = c.width === COMPLEX && transB === 'C';
  if (n === least && !conjugatesB) {
    const [rows, columns] = transA === 'N' ? [m, k] : [k, m];
    for (let j = 0; j < n; j++) gemv(transA, rows, columns, alpha, a, columnOf(transB, b, j), beta, c.column(0, j));
  } else if (conjugatesA) return false;
  else if (m === least && !conjugatesB) {
    const [rows, columns] = transB === 'N' ? [k, n] : [n, k];
    const trans = transB === 'N' ? 'T' : 'N';
    for (let i = 0; i < m; i++) gemv(trans, rows, columns, alpha, b, rowOf(transA, a, i), beta, c.row(i, 0));
  } else if (k === least) {
    scaleOrClearMatrix(m, n, beta, c);
    for (let l = 0; l < k; l++) {
      // Unlike `ger`, this skips no zero.
      const steps = columnsOf(
        alpha,
        fullStorage(m, n, c),
        columnOf(transA, a, l),
        rowOf(transB, b, l),
        imaginarySign(transB),
      );
      let j = 0;
      for (; j + GROUP <= n; j += GROUP) steps.updateGroup(j, 0, m);
      for (; j < n; j++) steps.update(j, 0, m);
    }
  } else return false;
  return true;
}
