import type { Uplo } from '../../blas/core/options';
import { triangleStorage } from '../../blas/core/storage';
import { symv } from '../../blas/core/symmetric-level2';
import { symm } from '../../blas/core/symmetric-level3';
import { factorCholesky as factorSingle } from '../../generated/single/lapack/linear/positive/potrf';
import { solveCholesky as solveSingle } from '../../generated/single/lapack/linear/positive/potrs';
import type { SingleComplexArray } from '../../generated/single/lib/precision/call';
import type { ArrayArgument, ByField, Call, FieldArray } from '../../lib/precision/call';
import type { Matrix } from '../../lib/precision/views';
import { symmetricNorm } from '../auxiliary/lansy';
import { solvePositive } from '../linear/positive/potrs';
import { systemOptions } from '../linear/storage/arguments';
import { checkMixedArguments, type MixedSystem, solveMixed } from './refinement';

function positiveSystem(uplo: Uplo, n: number, nrhs: number, a: Matrix): MixedSystem {
  return {
    entries: triangleStorage(uplo, n, a),
    norm: () => symmetricNorm('I', uplo, n, a),
    subtractColumn: (x, r) => symv(uplo, n, -1, a, x, 1, r),
    subtractProduct: (x, r) => symm('L', uplo, n, nrhs, -1, a, x, 1, r),
    factorSingle: (single) => factorSingle(uplo, n, single),
    solveSingle: (factor, b) => solveSingle(uplo, n, nrhs, factor, b),
    solveDouble: (b) => solvePositive(uplo, n, nrhs, a, b),
  };
}

/**
 * Solves A X = B for a {symmetric|Hermitian} positive definite matrix to double precision, by Cholesky factorization in
 * single precision and iterative refinement. For a large A that is not ill-conditioned, and few columns in B, this is
 * faster than {dposv|zposv}, on which it falls back.
 *
 * @param uplo - 'U' or 'L': the triangle of A that is stored.
 * @param n - Order of A.
 * @param nrhs - Columns of B.
 * @param a - [inout triangle(uplo, n)] That triangle of A; on exit unchanged, or if ITER is negative its factor, as in
 *   {dpotrf|zpotrf}.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, nrhs)] B.
 * @param ldb - Leading dimension of `b`.
 * @param x - [out matrix(n, nrhs)] Receives X, if INFO is 0.
 * @param ldx - Leading dimension of `x`.
 * @param work - [work n * nrhs] n nrhs elements, or null.
 * @param swork - [work n * (n + nrhs)] n (n + nrhs) elements in single precision, or null.
 * @param rwork - (complex) [work n] n reals, or null.
 * @param iter - [out] Receives the number of corrections, or why A was factored in double precision after all: -2 if
 *   single precision overflowed, -3 if its factorization failed, -31 if 30 corrections did not suffice.
 * @returns INFO: 0; -i if argument i is illegal; i > 0 if the leading minor of order i is not positive in double
 *   precision.
 * @routines dsposv zcposv
 * @alone
 * @category Positive definite systems
 */
export function mixedPosv(
  call: Call,
  uplo: string,
  n: number,
  nrhs: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  x: FieldArray,
  ldx: number,
  work: ArrayArgument,
  swork: ByField<Float32Array, SingleComplexArray> | null,
  rwork: Float64Array | null,
  iter: Int32Array,
): number {
  const triangle = systemOptions(call, uplo, n, nrhs, lda);
  call.leading(7, 'ldb', ldb, n);
  call.leading(9, 'ldx', ldx, n);
  if (!call.proceed()) return call.info;
  const matrix = call.triangle('a', a, triangle, n, lda, 'inout');
  const sides = call.matrix('b', b, n, nrhs, ldb, 'in');
  const solution = call.matrix('x', x, n, nrhs, ldx, 'out');
  checkMixedArguments(call, n, nrhs, work, swork, rwork, iter);
  return call.run(n, () => solveMixed(positiveSystem(triangle, n, nrhs, matrix), nrhs, sides, solution, iter));
}
