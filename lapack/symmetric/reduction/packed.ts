/** The reductions in packed storage, which work on a copy in full storage. */
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import {
  adjointOption,
  checkedPacked,
  convert,
  expanded,
  fullTriangle,
  updateExpanded,
} from '../../linear/storage/layouts';
import { tridiagonalArgument } from '../tridiagonal';
import { formTridiagonalQ } from './orgtr';
import { multiplyByTridiagonalQ } from './ormtr';
import { reduceToStandard } from './sygst';
import { tridiagonalize } from './tridiagonalize';

/**
 * Reduces a {real symmetric|Hermitian} matrix in packed storage to real tridiagonal form T = Q{ᵀ|ᴴ} A Q.
 *
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column; on exit T, and beyond it the reflectors from
 *   which {dopgtr|zupgtr} forms Q.
 * @param d - [out n] Receives the n diagonal entries of T.
 * @param e - [out n - 1] Receives the n − 1 entries beside them.
 * @param tau - [out n - 1] Receives the n − 1 factors of the reflectors.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsptrd zhptrd
 * @category Symmetric reductions
 */
export function sptrd(
  call: Call,
  uplo: string,
  n: number,
  ap: FieldArray,
  d: Float64Array,
  e: Float64Array,
  tau: FieldArray,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  const t = tridiagonalArgument(call, n, d, e, 'out');
  const factors = call.vector('tau', tau, n - 1, 'out');
  return call.run(n, () => updateExpanded(packed, (a) => tridiagonalize(triangle, a, t, factors)));
}

/**
 * Forms the {orthogonal|unitary} matrix Q of a tridiagonal reduction from the packed reflectors of {dsptrd|zhptrd}.
 *
 * @param uplo - As given to {dsptrd|zhptrd}.
 * @param n - Order of Q.
 * @param ap - [in packed(uplo, n)] The reflectors.
 * @param tau - [in n - 1] Their n − 1 factors.
 * @param q - [out matrix(n, n)] Receives Q.
 * @param ldq - Leading dimension of `q`.
 * @param work - [work n - 1] Workspace of n − 1 elements, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dopgtr zupgtr
 * @category Symmetric reductions
 */
export function opgtr(
  call: Call,
  uplo: string,
  n: number,
  ap: FieldArray,
  tau: FieldArray,
  q: FieldArray,
  ldq: number,
  work: ArrayArgument,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.leading(6, 'ldq', ldq, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'in');
  const factors = call.vector('tau', tau, n - 1, 'in');
  const matrix = call.matrix('q', q, n, n, ldq, 'out');
  call.fixedWorkspace('work', work, n - 1);
  return call.run(n, () => {
    convert(packed, fullTriangle(triangle, n, matrix));
    formTridiagonalQ(triangle, n, matrix, factors);
  });
}

/**
 * Multiplies a matrix by the {orthogonal|unitary} matrix Q of {dsptrd|zhptrd}, without forming Q.
 *
 * @param side - 'L' to multiply C from the left, 'R' from the right.
 * @param uplo - As given to {dsptrd|zhptrd}.
 * @param trans - 'N' for Q, {'T' for Qᵀ|'C' for Qᴴ}.
 * @param m - Rows of C.
 * @param n - Columns of C.
 * @param ap - [in packed(uplo, side == 'L' ? m : n)] The reflectors, in a packed triangle of the order of Q.
 * @param tau - [in (side == 'L' ? m : n) - 1] Their factors.
 * @param c - [inout matrix(m, n)] C, overwritten by the product.
 * @param ldc - Leading dimension of `c`.
 * @param work - [work side == 'L' ? n : m] Workspace of n elements for 'L' and m for 'R', or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dopmtr zupmtr
 * @category Symmetric reductions
 */
export function opmtr(
  call: Call,
  side: string,
  uplo: string,
  trans: string,
  m: number,
  n: number,
  ap: FieldArray,
  tau: FieldArray,
  c: FieldArray,
  ldc: number,
  work: ArrayArgument,
): number {
  const from = call.option(1, 'side', side, ['L', 'R']);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const op = adjointOption(call, 3, 'trans', trans);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.leading(9, 'ldc', ldc, m);
  if (!call.proceed()) return call.info;
  const [order, breadth] = from === 'L' ? [m, n] : [n, m];
  if (order <= 1 || breadth === 0) return call.finish();
  const packed = checkedPacked(call, triangle, order, ap, 'in');
  const factors = call.vector('tau', tau, order - 1, 'in');
  const matrix = call.matrix('c', c, m, n, ldc, 'inout');
  call.fixedWorkspace('work', work, breadth);
  return call.run(Math.min(order, 4 * breadth), () =>
    multiplyByTridiagonalQ(from, triangle, op, m, n, expanded(packed), factors, matrix),
  );
}

/**
 * Reduces a {symmetric|Hermitian} definite eigenproblem in packed storage to standard form, given the Cholesky factor
 * of B.
 *
 * @param itype - 1 for A x = λ B x, which gives L⁻¹ A L{⁻ᵀ|⁻ᴴ}; 2 for A B x = λ x and 3 for B A x = λ x, which give
 *   L{ᵀ|ᴴ} A L.
 * @param uplo - 'L' if lower triangles are given and B = L L{ᵀ|ᴴ}; 'U' for upper ones, with U in the place of L{ᵀ|ᴴ}.
 * @param n - Order of A and B.
 * @param ap - [inout packed(uplo, n)] The triangle of A, column by column; on exit that of the reduced matrix.
 * @param bp - [in packed(uplo, n)] The factor of B from {dpptrf|zpptrf}.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dspgst zhpgst
 * @category Symmetric reductions
 */
export function spgst(call: Call, itype: number, uplo: string, n: number, ap: FieldArray, bp: FieldArray): number {
  call.integer(1, 'itype', itype, 1, 3);
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  call.integer(3, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const packed = checkedPacked(call, triangle, n, ap, 'inout');
  const factor = checkedPacked(call, triangle, n, bp, 'in', 'bp');
  return call.run(n, () =>
    updateExpanded(packed, (a) => reduceToStandard(itype === 1, triangle, n, a, expanded(factor))),
  );
}
