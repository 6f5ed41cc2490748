/** The checks with which the triangular routines begin. */
import type { Diag, Trans, Uplo } from '../../../blas/core/options';
import type { Call } from '../../../lib/precision/call';

/** Checks the arguments UPLO, TRANS, DIAG, N. */
export function solveOptions(call: Call, uplo: string, trans: string, diag: string, n: number): [Uplo, Trans, Diag] {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  const op = call.option(2, 'trans', trans, ['N', 'T', 'C']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  return [triangle, op, diagonal];
}

/** Checks the arguments NORM, UPLO, DIAG, N. */
export function conditionOptions(
  call: Call,
  norm: string,
  uplo: string,
  diag: string,
  n: number,
): [oneNorm: boolean, Uplo, Diag] {
  const oneNorm = call.option(1, 'norm', norm, ['1', 'O', 'I']) !== 'I';
  const triangle = call.option(2, 'uplo', uplo, ['U', 'L']);
  const diagonal = call.option(3, 'diag', diag, ['N', 'U']);
  call.integer(4, 'n', n, 0);
  return [oneNorm, triangle, diagonal];
}
