/** The checks with which the routines for one triangle begin. */
import type { Uplo } from '../../../blas/core/options';
import type { Call } from '../../../lib/precision/call';

/** Checks the arguments UPLO, N, A, LDA. */
export function triangleOptions(call: Call, uplo: string, n: number, lda: number): Uplo {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.leading(4, 'lda', lda, n);
  return triangle;
}

/** Checks the arguments UPLO, N, NRHS, A, LDA. */
export function systemOptions(call: Call, uplo: string, n: number, nrhs: number, lda: number): Uplo {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(5, 'lda', lda, n);
  return triangle;
}

/** Checks the arguments UPLO, N. */
export function packedOptions(call: Call, uplo: string, n: number): Uplo {
  const triangle = call.option(1, 'uplo', uplo, ['U', 'L']);
  call.integer(2, 'n', n, 0);
  return triangle;
}
