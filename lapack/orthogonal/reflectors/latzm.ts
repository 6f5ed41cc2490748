import { axpy, conjugate, copy } from '../../../blas/core/level1';
import { gemv, ger } from '../../../blas/core/level2';
import type { Side } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { isZero, neg, type Scalar } from '../../../lib/scalar';

/** Applies I − τ u uᴴ, u = (1, v), to the line `head` and the `length` lines of `tail`, each of `breadth` elements. */
function reflectSplit(
  side: Side,
  length: number,
  breadth: number,
  v: Vector,
  tau: Scalar,
  head: Vector,
  tail: Matrix,
): void {
  const w = scratchVector(breadth, tail.width);
  copy(breadth, head, w);
  if (side === 'L') {
    conjugate(breadth, w);
    gemv('C', length, breadth, 1, tail, v, 1, w);
    conjugate(breadth, w);
    ger(length, breadth, neg(tau), v, w, tail, false);
  } else {
    gemv('N', breadth, length, 1, tail, v, 1, w);
    ger(breadth, length, neg(tau), w, v, tail);
  }
  axpy(breadth, neg(tau), w, head);
}

/**
 * Applies the reflector H = I − τ u u{ᵀ|ᴴ}, u = (1, v), to a matrix whose first row or column is stored apart.
 * LAPACK has deprecated it in favour of {dormrz|zunmrz}.
 *
 * @param side - 'L' for H C, 'R' for C H.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param v - [in strided((side == 'L' ? m : n) - 1, incv)] The m − 1 ('L') or n − 1 ('R') elements of v; not referenced
 *   if τ = 0.
 * @param incv - Stride of `v`.
 * @param tau - τ.
 * @param c1 - [inout side == 'L' ? matrix(1, n) : matrix(m, 1)] The first row ('L') or column ('R') of C, overwritten
 *   by that of the product.
 * @param c2 - [inout side == 'L' ? matrix(m - 1, n) : matrix(m, n - 1)] The rest of C, overwritten likewise.
 * @param ldc - Leading dimension of `c1` and `c2`.
 * @param work - [work side == 'L' ? n : m] n elements for 'L', m for 'R', or null.
 * @routines dlatzm zlatzm
 * @category Householder transformations
 */
export function latzm(
  call: Call,
  side: string,
  m: number,
  n: number,
  v: ArrayArgument,
  incv: number,
  tau: FieldScalar,
  c1: FieldArray,
  c2: ArrayArgument,
  ldc: number,
  work: ArrayArgument,
): void {
  const from = call.letter('side', side);
  const factor = call.scalar('tau', tau);
  call.sizes({ m, n, incv, ldc });
  if (m <= 0 || n <= 0 || isZero(factor) || (from !== 'L' && from !== 'R')) return;
  const [length, breadth] = from === 'L' ? [m - 1, n] : [n - 1, m];
  call.fixedWorkspace('work', work, breadth);
  const vector = call.vector('v', v, length, 'in', call.width, incv);
  const lines = (name: string, array: ArrayArgument, count: number): Matrix =>
    from === 'L' ? call.matrix(name, array, count, n, ldc, 'inout') : call.matrix(name, array, m, count, ldc, 'inout');
  const [head, tail] = [lines('c1', c1, 1), lines('c2', c2, length)];
  call.run(0, () =>
    reflectSplit(from, length, breadth, vector, factor, from === 'L' ? head.row(0, 0) : head.column(0, 0), tail),
  );
}
