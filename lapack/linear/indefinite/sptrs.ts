import { packedStorage } from '../../../blas/core/storage';
import type { Call, FieldArray } from '../../../lib/precision/call';
import { checkedPackedEntries } from '../storage/layouts';
import { IndefiniteFactors, solveOrder } from './factors';
import { checkedPivots, Pivots } from './pivots';
import { factorPacked } from './sptrf';

/**
 * Solves A X = B with the packed factors of {(d*) dsp|(zs*) zsp|zhp}trf.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [in packed(uplo, n)] The factors.
 * @param ipiv - [in n] The pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsptrs zsptrs zhptrs
 * @category Indefinite systems
 */
export function sptrs(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (nrhs === 0) return call.finish();
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'in');
  const pivots = checkedPivots(call, triangle, n, ipiv, 'plain');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(solveOrder(n, nrhs), () =>
    new IndefiniteFactors(packedStorage(triangle, n, packed), pivots, hermitian).solve(nrhs, sides),
  );
}

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A in packed storage, which it factors as
 * {(d*) dsp|(zs*) zsp|zhp}trf does.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param ap - [inout packed(uplo, n)] That triangle of A, packed by columns; on exit its factors.
 * @param ipiv - [out n] Receives the pivots.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if D(i, i) is exactly zero, so that A is singular.
 * @routines dspsv zspsv zhpsv
 * @category Indefinite systems
 */
export function spsv(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  ap: FieldArray,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(7, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  const packed = checkedPackedEntries(call, 'ap', n, ap, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => {
    const info = factorPacked(packedStorage(triangle, n, packed), pivots, hermitian);
    if (info === 0)
      new IndefiniteFactors(
        packedStorage(triangle, n, packed),
        new Pivots(triangle, n, pivots, 'plain'),
        hermitian,
      ).solve(nrhs, sides);
    return info;
  });
}
