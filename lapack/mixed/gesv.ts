import { gemm } from '../../blas/core/gemm';
import { gemv } from '../../blas/core/level2';
import { fullStorage } from '../../blas/core/storage';
import { factorLu as factorSingle } from '../../generated/single/lapack/linear/general/getrf';
import { solveLu as solveSingle } from '../../generated/single/lapack/linear/general/getrs';
import type { SingleComplexArray } from '../../generated/single/lib/precision/call';
import type { ArrayArgument, ByField, Call, FieldArray } from '../../lib/precision/call';
import type { Matrix } from '../../lib/precision/views';
import { matrixNorm } from '../auxiliary/lange';
import { solveGeneral } from '../linear/general/gesv';
import { checkMixedArguments, type MixedSystem, solveMixed } from './refinement';

function generalSystem(n: number, nrhs: number, a: Matrix, pivots: Int32Array): MixedSystem {
  return {
    entries: fullStorage(n, n, a),
    norm: () => matrixNorm('I', n, n, a),
    subtractColumn: (x, r) => gemv('N', n, n, -1, a, x, 1, r),
    subtractProduct: (x, r) => gemm('N', 'N', n, nrhs, n, -1, a, x, 1, r),
    factorSingle: (single) => factorSingle(n, n, single, pivots),
    solveSingle: (factors, b) => solveSingle('N', n, nrhs, factors, pivots, b),
    solveDouble: (b) => solveGeneral(n, nrhs, a, pivots, b),
  };
}

/**
 * Solves A X = B for a {real|complex} matrix to double precision, by LU factorization in single precision and iterative
 * refinement. For a large A that is not ill-conditioned, and few columns in B, this is faster than {dgesv|zgesv}, on
 * which it falls back.
 *
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout matrix(n, n)] A; on exit unchanged, or if ITER is negative its factors, as in {dgetrf|zgetrf}.
 * @param lda - Leading dimension of `a`.
 * @param ipiv - [out n] Receives the n pivots of the factorization that was used.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives X, if INFO is 0.
 * @param ldx - Leading dimension of `x`.
 * @param work - [work n * nrhs] n nrhs elements, or null.
 * @param swork - [work n * (n + nrhs)] n (n + nrhs) elements in single precision, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @param iter - [out] Receives the number of corrections, or why A was factored in double precision after all: -2 if
 *   single precision overflowed, -3 if its factorization failed, -31 if 30 corrections did not suffice.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if U(i, i) is exactly zero in double precision, so that A is
 *   singular.
 * @routines dsgesv zcgesv
 * @alone
 * @category Linear systems
 */
export function mixedGesv(
  call: Call,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  ipiv: Int32Array,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  work: ArrayArgument,
  swork: ByField<Float32Array, SingleComplexArray> | null,
  rwork: Float64Array | null,
  iter: Int32Array,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(2, 'nrhs', nrhs, 0);
  call.leading(4, 'lda', lda, n);
  call.leading(7, 'ldb', ldb, n);
  call.leading(9, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = call.matrix('a', a, n, n, lda, 'inout');
  const pivots = call.integers('ipiv', ipiv, n);
  const sides = call.matrix('b', b, n, nrhs, ldb, 'in');
  const solution = call.matrix('x', x, n, nrhs, ldx, 'out');
  checkMixedArguments(call, n, nrhs, work, swork, rwork, iter);
  return call.run(n, () => solveMixed(generalSystem(n, nrhs, matrix, pivots), nrhs, sides, solution, iter));
}
