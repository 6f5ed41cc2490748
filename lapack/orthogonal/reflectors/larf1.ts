import { copy } from '../../../blas/core/level1';
import type { ArrayArgument, Call, FieldArray, FieldScalar } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { isZero } from '../../../lib/scalar';
import { applyReflector } from './larf';

/**
 * Applies the elementary reflector H = I − τ v v{ᵀ|ᴴ}, where the {(*f) first|last} element of v is an implied 1.
 *
 * @variant isFirst - {(*f) true|false}
 * @param side - 'L' for H C, 'R' for C H.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param v - [in strided(side == 'L' ? m : n, incv)] The vector, with m elements for 'L' and n for 'R'. The
 *   {(*f) first|last} one is not read, and none if τ = 0.
 * @param incv - Stride of `v`.
 * @param tau - τ.{| Pass its conjugate to apply Hᴴ.}
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work side == 'L' ? n : m] n elements for 'L', m for 'R', or null.
 * @routines dlarf1f zlarf1f dlarf1l zlarf1l
 * @category Householder transformations
 */
export function larf1(
  call: Call,
  isFirst: boolean,
  side: string,
  m: number,
  n: number,
  v: ArrayArgument,
  incv: number,
  tau: FieldScalar,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): void {
  const factor = call.scalar('tau', tau);
  const from = call.letter('side', side) === 'L' ? 'L' : 'R';
  call.sizes({ m, n, incv, ldc });
  if (m <= 0 || n <= 0 || isZero(factor)) return;
  const [order, breadth] = from === 'L' ? [m, n] : [n, m];
  call.fixedWorkspace('work', work, breadth);
  const given = call.vector('v', v, order, 'in', call.width, incv);
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  call.run(0, () => {
    const vector = scratchVector(order, call.width);
    copy(order, given, vector);
    vector.setValue(isFirst ? 0 : order - 1, 1);
    applyReflector(from, m, n, vector, factor, matrix);
  });
}
