import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { FACTOR_OPTIONS, factorArgument, startFactor } from './factors';
import { reduceToHessenbergTriangular } from './reduce';

/**
 * Reduces a {real|complex} pencil with a triangular B to (H, T) = Q{ᵀ|ᴴ} (A, B) Z, with H upper Hessenberg and T upper
 * triangular. gghrd and gghd3 run the same blocked algorithm.
 *
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to reduce: the pencil is triangular before it, as {dggbal|zggbal} leaves it.
 *   Otherwise 1.
 * @param ihi - Last row and column to reduce. Otherwise n.
 * @param a - [inout matrix(n, n)] A; on exit H.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] The upper triangular B; on exit T, with zeros below the diagonal.
 * @param ldb - Leading dimension of `b`.
 * @param q - [inout matrix(n, n) if compq != 'N'] Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - [inout matrix(n, n) if compz != 'N'] Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - (*3) [work lwork] Workspace, or null.
 * @param lwork - (*3) Length of `work`, at least 1; -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dgghrd zgghrd dgghd3 zgghd3
 * @category Generalized reductions
 */
export function gghrd(
  call: Call,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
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
