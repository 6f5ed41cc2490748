import { Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { gghrd } from './gghrd';

/**
 * Reduces a real pencil with a triangular B to (H, T) = Qᵀ (A, B) Z, with H upper Hessenberg and T upper triangular.
 * It runs the same blocked algorithm as dgghrd.
 *
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to reduce: the pencil is triangular before it, as dggbal leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - A; on exit H.
 * @param lda - Leading dimension of `a`.
 * @param b - The upper triangular B; on exit T, with zeros below the diagonal.
 * @param ldb - Leading dimension of `b`.
 * @param q - Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least 1; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Generalized reductions
 */
export function dgghd3(
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  q: Float64Array | null,
  ldq: number,
  z: Float64Array | null,
  ldz: number,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  const call = new Call('dgghd3', REAL, info);
  return gghrd(call, compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork);
}

/**
 * Reduces a complex pencil with a triangular B to (H, T) = Qᴴ (A, B) Z, with H upper Hessenberg and T upper triangular.
 * It runs the same blocked algorithm as zgghrd.
 *
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to reduce: the pencil is triangular before it, as zggbal leaves it. Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - A; on exit H.
 * @param lda - Leading dimension of `a`.
 * @param b - The upper triangular B; on exit T, with zeros below the diagonal.
 * @param ldb - Leading dimension of `b`.
 * @param q - Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least 1; -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Generalized reductions
 */
export function zgghd3(
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  q: ComplexArray | null,
  ldq: number,
  z: ComplexArray | null,
  ldz: number,
  work: ComplexArray | null,
  lwork: number,
  info?: Int32Array,
): number {
  const call = new Call('zgghd3', COMPLEX, info);
  return gghrd(call, compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz, work, lwork);
}
