/** The entries of Aasen's method in two stages. */
import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { checkedBandPivots } from '../band/pivots';
import { checkedRowPivots } from '../general/laswp';
import { systemOptions, triangleOptions } from '../storage/arguments';
import type { AasenFactors } from './aasen';
import { type Band, bandRows, factorInTwoStages, preferredBandwidth, solveInTwoStages } from './aasen-band';
import { solveOrder } from './factors';

/** Answers a query for LTB, if the call is one, and returns INFO. */
function answerQuery(call: Call, hermitian: boolean, uplo: Uplo, n: number, tb: FieldArray, ltb: number): number {
  if (call.failed || ltb !== -1) return call.info;
  call.workspace(0, 'tb', tb, ltb, bandRows(preferredBandwidth(uplo, n, call.width, hermitian)) * n);
  call.fixedWorkspace('tb', tb, 1);
  return call.finish();
}

/** The widest band for which each of the n columns has room in TB. */
const widestBand = (n: number, ltb: number): number => Math.floor((Math.floor(ltb / n) - 1) / 3);

/** Checks TB and IPIV2 as outputs. */
function checkedRoom(
  call: Call,
  { uplo, n, hermitian }: AasenFactors,
  tb: FieldArray,
  ltb: number,
  ipiv2: Int32Array,
): Band {
  const bandwidth = Math.min(preferredBandwidth(uplo, n, call.width, hermitian), widestBand(n, ltb));
  const lu = call.matrix('tb', tb, bandRows(bandwidth), n, Math.floor(ltb / n), 'out');
  return { bandwidth, lu, ipiv: call.integers('ipiv2', ipiv2, n) };
}

/** Checks TB and IPIV2 as inputs. */
function checkedBand(call: Call, n: number, tb: FieldArray, ltb: number, ipiv2: Int32Array): Band {
  const bandwidth = call.array('tb', tb, 1, call.width)[0];
  if (!Number.isInteger(bandwidth) || bandwidth < 1 || bandwidth > widestBand(n, ltb)) {
    throw new RangeError(
      `${call.name}: tb must start with a bandwidth from 1 to ${widestBand(n, ltb)}, but starts with ${bandwidth}`,
    );
  }
  const lu = call.matrix('tb', tb, bandRows(bandwidth), n, Math.floor(ltb / n), 'in');
  return { bandwidth, lu, ipiv: checkedBandPivots(call, ipiv2, n, bandwidth, 'ipiv2') };
}

/**
 * Factors a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} matrix by Aasen's method in two stages: into a unit
 * triangular matrix and a band matrix T, and T by LU.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' for P A Pᵀ = U{(zh*) ᴴ|ᵀ} T U from the upper triangle, 'L' for P A Pᵀ = L T L{(zh*) ᴴ|ᵀ} from the
 *   lower.
 * @param n - Order of A.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit the multipliers, for
 *   {(d*) dsy|(zs*) zsy|zhe}trs_aa_2stage.
 * @param lda - Leading dimension of `a`.
 * @param tb - [out ltb] Receives the bandwidth nb of T in element 0, and the LU factors of T.
 * @param ltb - Length of `tb`, at least 4n; nb is chosen so that (3 nb + 1) n elements fit. -1 asks for the best
 *   length, in element 0 of `tb`.
 * @param ipiv - [out n] Receives P: for k from 1 to n, row and column k were exchanged with IPIV(k).
 * @param ipiv2 - [out n] Receives the row exchanges in the factorization of T.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least n; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if pivot i in the elimination of T is exactly zero, so that A is
 *   singular.
 * @routines dsytrf_aa_2stage zsytrf_aa_2stage zhetrf_aa_2stage
 * @category Indefinite systems
 */
export function sytrfAa2stage(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  a: FieldArray,
  lda: number,
  tb: FieldArray,
  ltb: number,
  ipiv: Int32Array,
  ipiv2: Int32Array,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = triangleOptions(call, uplo, n, lda);
  if (ltb !== -1) call.integer(6, 'ltb', ltb, 4 * n);
  call.workspace(10, 'work', work, lwork, n);
  call.queryBy(tb, ltb);
  if (!call.proceed()) return answerQuery(call, hermitian, triangle, n, tb, ltb);
  if (n === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const factors = { uplo: triangle, n, a: matrix, ipiv: call.integers('ipiv', ipiv, n), hermitian };
  const band = checkedRoom(call, factors, tb, ltb, ipiv2);
  return call.run(n, () => factorInTwoStages(factors, band));
}

/**
 * Solves A X = B with the factors of {(d*) dsy|(zs*) zsy|zhe}trf_aa_2stage.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L', as in the factorization.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [in triangle(uplo, n)] The multipliers.
 * @param lda - Leading dimension of `a`.
 * @param tb - [in ltb] The factors of T.
 * @param ltb - Length of `tb`, as in the factorization.
 * @param ipiv - [in n] The exchanges in A.
 * @param ipiv2 - [in n] The exchanges in T.
 * @param b - [inout matrix(n, nrhs)] B; on exit X.
 * @param ldb - Leading dimension of `b`.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsytrs_aa_2stage zsytrs_aa_2stage zhetrs_aa_2stage
 * @category Indefinite systems
 */
export function sytrsAa2stage(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  tb: FieldArray,
  ltb: number,
  ipiv: Int32Array,
  ipiv2: Int32Array,
  b: FieldArray,
  ldb: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.integer(7, 'ltb', ltb, 4 * n);
  call.leading(11, 'ldb', ldb, n);
  if (!call.proceed()) return call.info;
  if (n === 0 || nrhs === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'in');
  const factors = { uplo: triangle, n, a: matrix, ipiv: checkedRowPivots(call, ipiv, n), hermitian };
  const band = checkedBand(call, n, tb, ltb, ipiv2);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(solveOrder(n, nrhs), () => solveInTwoStages(factors, band, nrhs, sides));
}

/**
 * Solves A X = B for a {(d*) real symmetric|(zs*) complex symmetric|Hermitian} A, which it factors by Aasen's method in
 * two stages.
 *
 * @variant hermitian - {(zh*) true|false}
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit the multipliers, as in
 *   {(d*) dsy|(zs*) zsy|zhe}trf_aa_2stage.
 * @param lda - Leading dimension of `a`.
 * @param tb - [out ltb] Receives the bandwidth nb of T in element 0, and the LU factors of T.
 * @param ltb - Length of `tb`, at least 4n; nb is chosen so that (3 nb + 1) n elements fit. -1 asks for the best
 *   length, in element 0 of `tb`.
 * @param ipiv - [out n] Receives P: for k from 1 to n, row and column k were exchanged with IPIV(k).
 * @param ipiv2 - [out n] Receives the row exchanges in the factorization of T.
 * @param b - [inout matrix(n, nrhs)] B; on exit X, if INFO is 0.
 * @param ldb - Leading dimension of `b`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least n; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if pivot i in the elimination of T is exactly zero, so that A is
 *   singular.
 * @routines dsysv_aa_2stage zsysv_aa_2stage zhesv_aa_2stage
 * @category Indefinite systems
 */
export function sysvAa2stage(
  call: Call,
  hermitian: boolean,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  tb: FieldArray,
  ltb: number,
  ipiv: Int32Array,
  ipiv2: Int32Array,
  b: FieldArray,
  ldb: number,
  work: ArrayArgument,
  lwork: number,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  if (ltb !== -1) call.integer(7, 'ltb', ltb, 4 * n);
  call.leading(11, 'ldb', ldb, n);
  call.workspace(13, 'work', work, lwork, n);
  call.queryBy(tb, ltb);
  if (!call.proceed()) return answerQuery(call, hermitian, triangle, n, tb, ltb);
  if (n === 0) return call.finish();
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const factors = { uplo: triangle, n, a: matrix, ipiv: call.integers('ipiv', ipiv, n), hermitian };
  const band = checkedRoom(call, factors, tb, ltb, ipiv2);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'inout');
  return call.run(n, () => {
    const info = factorInTwoStages(factors, band);
    if (info === 0) solveInTwoStages(factors, band, nrhs, sides);
    return info;
  });
}
