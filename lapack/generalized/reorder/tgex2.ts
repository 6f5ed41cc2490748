import type { Call } from '../../../lib/precision/call';
import { namesTwoBlocks } from '../../nonsymmetric/reorder/laexc';
import { pencilSwap } from './move';

/**
 * Swaps two adjacent diagonal blocks of a real generalized Schur form: (A, B) becomes Uᵀ (A, B) V, with orthogonal U
 * and V.
 *
 * @param wantq - Whether to update Q.
 * @param wantz - Whether to update Z.
 * @param n - Order of the pencil.
 * @param a - [inout matrix(n, n)] The quasi-triangular A, as dgges leaves it; on exit with the blocks swapped.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] The upper triangular B; on exit likewise.
 * @param ldb - Leading dimension of `b`.
 * @param q - [inout matrix(n, n) if wantq] If `wantq`, a matrix that is multiplied by U from the right.
 * @param ldq - Leading dimension of `q`.
 * @param z - [inout matrix(n, n) if wantz] If `wantz`, a matrix that is multiplied by V from the right.
 * @param ldz - Leading dimension of `z`.
 * @param j1 - First row of the first block.
 * @param n1 - Order of the first block: 0, 1 or 2.
 * @param n2 - Order of the second block: 0, 1 or 2.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least m max(n, 2m) with m = n1 + n2.
 * @returns INFO: 0; 1 if the swap was too ill-conditioned, and nothing has changed; -16 if `lwork` is too small, and
 *   element 0 of `work` then has the length needed.
 * @routines dtgex2
 * @category Generalized Schur form
 */
export function tgex2(
  call: Call,
  wantq: boolean,
  wantz: boolean,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  q: Float64Array | null,
  ldq: number,
  z: Float64Array | null,
  ldz: number,
  j1: number,
  n1: number,
  n2: number,
  work: Float64Array | null,
  lwork: number,
): number {
  call.sizes({ n, lda, ldb, ldq, ldz, j1, n1, n2 });
  if (!namesTwoBlocks(call, n, j1, n1, n2)) return call.finish();
  if (work) {
    call.sizes({ lwork });
    call.fixedWorkspace('work', work, Math.max(1, lwork));
    const least = (n1 + n2) * Math.max(n, 2 * (n1 + n2));
    // As in the reference, this is no case for XERBLA: it is how callers ask for the length.
    if (lwork < least) {
      work[0] = least;
      return call.finish(-16);
    }
  }
  const s = call.matrix('a', a, n, n, lda, 'inout');
  const t = call.matrix('b', b, n, n, ldb, 'inout');
  const left = wantq ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  const right = wantz ? call.matrix('z', z, n, n, ldz, 'inout') : null;
  return call.run(0, () => (pencilSwap(n, s, t, left, right)(j1 - 1, n1, n2) ? 0 : 1));
}
