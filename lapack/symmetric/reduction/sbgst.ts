import type { Uplo } from '../../../blas/core/options';
import type { Access, ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { type BandPair, reduceBandPair } from './band-pair';

export interface BandPairShape {
  readonly uplo: Uplo;
  readonly n: number;
  readonly ka: number;
  readonly kb: number;
  readonly ldab: number;
  readonly ldbb: number;
}

/** Checks the arguments from UPLO, at `position`, to LDBB. */
export function checkBandPairShape(
  call: Call,
  position: number,
  uplo: string,
  n: number,
  ka: number,
  kb: number,
  ldab: number,
  ldbb: number,
): BandPairShape {
  const triangle = call.option(position, 'uplo', uplo, ['U', 'L']);
  call.integer(position + 1, 'n', n, 0);
  call.integer(position + 2, 'ka', ka, 0);
  call.integer(position + 3, 'kb', kb, 0, ka);
  call.leading(position + 5, 'ldab', ldab, ka + 1);
  call.leading(position + 7, 'ldbb', ldbb, kb + 1);
  return { uplo: triangle, n, ka, kb, ldab, ldbb };
}

/** Checks the arguments AB, which is written, and BB. */
export function bandPairArgument(
  call: Call,
  { uplo, n, ka, kb, ldab, ldbb }: BandPairShape,
  ab: FieldArray,
  bb: FieldArray,
  access: Access,
): BandPair {
  return {
    uplo,
    n,
    ka,
    kb,
    ab: call.matrix('ab', ab, ka + 1, n, ldab, 'inout'),
    bb: call.matrix('bb', bb, kb + 1, n, ldbb, access),
  };
}

/**
 * Reduces A x = λ B x, for a {real symmetric|Hermitian} definite pair of band matrices, to C y = λ y. C = X{ᵀ|ᴴ} A X
 * has the bandwidth of A, and X{ᵀ|ᴴ} B X = I.
 *
 * @param vect - 'V' to form X, 'N' not to.
 * @param uplo - 'U' or 'L': the triangle that is given.
 * @param n - Order of A and B.
 * @param ka - Number of diagonals of A on either side of the main one.
 * @param kb - The same for B, at most ka.
 * @param ab - [inout triangleBand(uplo, n, ka)] A in band storage, with the diagonal in row ka + 1 for 'U' and in row 1
 *   for 'L'. On exit C.
 * @param ldab - Leading dimension of `ab`, at least ka + 1.
 * @param bb - [in triangleBand(uplo, n, kb)] The split Cholesky factor of B from {dpbstf|zpbstf}.
 * @param ldbb - Leading dimension of `bb`, at least kb + 1.
 * @param x - [out matrix(n, n) if vect == 'V'] Receives X.
 * @param ldx - Leading dimension of `x`; at least 1 for 'N'.
 * @param work - [work {2 * n|n}] Workspace of {2n|n} elements, or null.
 * @param rwork - (complex) [work n] Workspace of n reals, or null.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dsbgst zhbgst
 * @category Symmetric reductions
 */
export function sbgst(
  call: Call,
  vect: string,
  uplo: string,
  n: number,
  ka: number,
  kb: number,
  ab: FieldArray,
  ldab: number,
  bb: FieldArray,
  ldbb: number,
  x: ArrayArgument,
  ldx: number,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const wantsX = call.option(1, 'vect', vect, ['N', 'V']) === 'V';
  const shape = checkBandPairShape(call, 2, uplo, n, ka, kb, ldab, ldbb);
  call.leading(11, 'ldx', ldx, wantsX ? n : 1);
  if (!call.proceed()) return call.info;
  const pair = bandPairArgument(call, shape, ab, bb, 'in');
  const basis = wantsX ? call.matrix('x', x, n, n, ldx, 'out') : null;
  call.fixedWorkspace('work', work, call.width === REAL ? 2 * n : n);
  call.fixedWorkspace('rwork', rwork, n, REAL);
  return call.run(n, () => reduceBandPair(pair, basis));
}
