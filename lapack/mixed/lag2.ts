/** Conversions of a matrix between the precisions. */
import { fullStorage } from '../../blas/core/storage';
import { Call as SingleCall, type SingleComplexArray } from '../../generated/single/lib/precision/call';
import type { ByField, Call, FieldArray } from '../../lib/precision/call';
import { narrow, widen } from './conversion';

/**
 * Rounds a {real|complex} matrix from double to single precision.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [in matrix(m, n)] A.
 * @param lda - Leading dimension of `a`.
 * @param sa - [out matrix(m, n)] Receives A in single precision.
 * @param ldsa - Leading dimension of `sa`.
 * @returns INFO: 0; 1 if an entry is too large for single precision, and `sa` is then incomplete.
 * @routines dlag2s zlag2c
 * @alone
 * @category Storage conversions
 */
export function lag2s(
  call: Call,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  sa: ByField<Float32Array, SingleComplexArray>,
  ldsa: number,
): number {
  call.sizes({ m, n, lda, ldsa });
  const source = call.matrix('a', a, m, n, lda, 'in');
  const target = new SingleCall(call.name, call.width).matrix('sa', sa, m, n, ldsa, 'out');
  return call.finish(narrow(fullStorage(m, n, source), target) ? 0 : 1);
}

/**
 * Copies a {real|complex} matrix from single to double precision.
 *
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param sa - [in matrix(m, n)] A.
 * @param ldsa - Leading dimension of `sa`.
 * @param a - [out matrix(m, n)] Receives A in double precision.
 * @param lda - Leading dimension of `a`.
 * @returns INFO: always 0.
 * @routines slag2d clag2z
 * @alone
 * @category Storage conversions
 */
export function lag2d(
  call: Call,
  m: number,
  n: number,
  sa: ByField<Float32Array, SingleComplexArray>,
  ldsa: number,
  a: FieldArray,
  lda: number,
): number {
  call.sizes({ m, n, ldsa, lda });
  const source = new SingleCall(call.name, call.width).matrix('sa', sa, m, n, ldsa, 'in');
  widen(m, n, source, call.matrix('a', a, m, n, lda, 'out'));
  return call.finish();
}
