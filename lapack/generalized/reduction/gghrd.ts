import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { FACTOR_OPTIONS, factorArgument, startFactor } from './factors';
import { reduceToHessenbergTriangular } from './reduce';

/** The entry of gghrd, which has no workspace, and of gghd3. */
export function gghrd(
  call: Call,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument = null,
  lwork = 0,
): number {
  const optionQ = call.option(1, 'compq', compq, FACTOR_OPTIONS);
  const optionZ = call.option(2, 'compz', compz, FACTOR_OPTIONS);
  call.integer(3, 'n', n, 0);
  call.integer(4, 'ilo', ilo, 1);
  call.integer(5, 'ihi', ihi, ilo - 1, n);
  call.leading(7, 'lda', lda, n);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldq', ldq, optionQ === 'N' ? 1 : n);
  call.leading(13, 'ldz', ldz, optionZ === 'N' ? 1 : n);
  call.workspace(15, 'work', work, lwork, 1);
  if (!call.proceed()) return call.info;
  const h = call.matrix('a', a, n, n, lda, 'inout');
  const t = call.matrix('b', b, n, n, ldb, 'inout');
  const left = factorArgument(call, 'q', optionQ, q, n, ldq);
  const right = factorArgument(call, 'z', optionZ, z, n, ldz);
  return call.run(n, () =>
    reduceToHessenbergTriangular(
      n,
      ilo - 1,
      ihi - 1,
      h,
      t,
      startFactor(optionQ, n, left),
      startFactor(optionZ, n, right),
    ),
  );
}

/**
 * Reduces a real pencil with a triangular B to (H, T) = Qᵀ (A, B) Z, with H upper Hessenberg and T upper triangular.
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
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Generalized reductions
 */
export function dgghrd(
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
  info?: Int32Array,
): number {
  const call = new Call('dgghrd', REAL, info);
  return gghrd(call, compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz);
}

/**
 * Reduces a complex pencil with a triangular B to (H, T) = Qᴴ (A, B) Z, with H upper Hessenberg and T upper triangular.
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
 * @param info - Optionally receives INFO.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @category Generalized reductions
 */
export function zgghrd(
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
  info?: Int32Array,
): number {
  const call = new Call('zgghrd', COMPLEX, info);
  return gghrd(call, compq, compz, n, ilo, ihi, a, lda, b, ldb, q, ldq, z, ldz);
}
