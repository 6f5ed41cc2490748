import type { ArrayArgument, ByField, Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { movePencilBlock } from './move';

/**
 * Moves {a diagonal block of a real|an eigenvalue of a complex} generalized Schur form to another row: (A, B) becomes
 * U{ᵀ|ᴴ} (A, B) V, with {orthogonal|unitary} U and V.
 *
 * @param wantq - Whether to update Q.
 * @param wantz - Whether to update Z.
 * @param n - Order of the pencil.
 * @param a - [inout matrix(n, n)] The {quasi-triangular A, as dgges leaves it|upper triangular A}; reordered on exit.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] The upper triangular B; reordered on exit.
 * @param ldb - Leading dimension of `b`.
 * @param q - [inout matrix(n, n) if wantq] If `wantq`, a matrix that is multiplied by U from the right.
 * @param ldq - Leading dimension of `q`.
 * @param z - [inout matrix(n, n) if wantz] If `wantz`, a matrix that is multiplied by V from the right.
 * @param ldz - Leading dimension of `z`.
 * @param ifst - (real) [inout] A row of the block to move; on exit the first row that the block had.
 * @param ifst - (complex) Row of the eigenvalue to move.
 * @param ilst - (real) [inout] The row to move it to; on exit its first row now, which 2 × 2 blocks may have shifted by
 *   1.
 * @param ilst - (complex) [inout] The row to move it to. On exit, as in the reference, the upper row of the last swap
 *   tried: after a move downwards, 1 less than on entry.
 * @param work - (real) [work lwork] Workspace, or null.
 * @param lwork - (real) Length of `work`, at least 4n + 16, or 1 if n ≤ 1; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; 1 if a swap was too ill-conditioned, which leaves a Schur form that is
 *   partly reordered.
 * @routines dtgexc ztgexc
 * @category Generalized Schur form
 */
export function tgexc(
  call: Call,
  wantq: boolean,
  wantz: boolean,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  ifst: ByField<Int32Array, number>,
  ilst: Int32Array,
  work: Float64Array | null,
  lwork: number,
): number {
  call.integer(3, 'n', n, 0);
  call.leading(5, 'lda', lda, n);
  call.leading(7, 'ldb', ldb, n);
  call.leading(9, 'ldq', ldq, wantq ? n : 1);
  call.leading(11, 'ldz', ldz, wantz ? n : 1);
  if (call.failed) return call.info;
  const first = call.width === REAL ? call.integers('ifst', ifst as Int32Array, 1) : [ifst as number];
  call.integer(12, 'ifst', first[0], 1, n);
  call.integer(13, 'ilst', call.integers('ilst', ilst, 1)[0], 1, n);
  call.workspace(15, 'work', work, lwork, n <= 1 ? 1 : 4 * n + 16);
  if (!call.proceed()) return call.info;
  const s = call.matrix('a', a, n, n, lda, 'inout');
  const t = call.matrix('b', b, n, n, ldb, 'inout');
  const left = wantq ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  const right = wantz ? call.matrix('z', z, n, n, ldz, 'inout') : null;
  const from = first[0] - 1;
  const to = ilst[0] - 1;
  return call.run(Math.abs(to - from), () => {
    if (isPairAt(n, s, from - 1)) first[0] = from;
    const { row, complete } = movePencilBlock(n, s, t, left, right, from, to);
    // The complex reference names the upper row of the last swap that it tried.
    const isBelowLastSwap = call.width === COMPLEX && (complete ? to > from : to < from);
    ilst[0] = isBelowLastSwap ? row : row + 1;
    return complete ? 0 : 1;
  });
}
