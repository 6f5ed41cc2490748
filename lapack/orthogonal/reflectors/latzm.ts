import { copy } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { scratchMatrix } from '../../../lib/precision/scratch';
import type { Matrix } from '../../../lib/precision/views';
import { isZero } from '../../../lib/scalar';
import { applySplitReflector } from './split-reflector';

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
  call.run(0, () => {
    const [column, t] = [scratchMatrix(length, 1, call.width), scratchMatrix(1, 1, call.width)];
    copy(length, vector, column.column(0, 0));
    t.setValue(0, 0, factor);
    applySplitReflector(from, 'N', length, breadth, 1, column, t, head, tail);
  });
}
