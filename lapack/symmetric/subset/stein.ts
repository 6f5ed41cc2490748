import { type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { fillMatrix } from '../../auxiliary/laset';
import { asReal, tridiagonalArgument, widen } from '../tridiagonal';
import { inverseIteration } from './inverse-iteration';

/** The eigenvalues from `start` to before `stop`, which belong to the block of the given order from row `first`. */
interface Group {
  readonly start: number;
  readonly stop: number;
  readonly first: number;
  readonly order: number;
}

function groupByBlock(call: Call, n: number, m: number, iblock: Int32Array, isplit: Int32Array): Group[] {
  const groups: Group[] = [];
  for (let start = 0, stop = 0; start < m; start = stop) {
    const block = iblock[start];
    while (stop < m && iblock[stop] === block) stop++;
    call.integers('isplit', isplit, block);
    const first = block === 1 ? 0 : isplit[block - 2];
    const end = isplit[block - 1];
    if (!(0 <= first && first < end && end <= n)) {
      throw new RangeError(`${call.name}: iblock[${start}] = ${block} names no block of rows that isplit defines`);
    }
    groups.push({ start, stop, first, order: end - first });
  }
  return groups;
}

/**
 * Eigenvectors of a real symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.
 *
 * @param n - Order of T.
 * @param d - [in n] The diagonal of T.
 * @param e - [in n - 1] The n − 1 entries beside it.
 * @param m - Number of eigenvalues, at most n.
 * @param w - [in m] The eigenvalues, block by block and increasing within each, as from dstebz with order 'B'.
 * @param iblock - [in m] The number of each eigenvalue's block.
 * @param isplit - [in n] The last row of each block.
 * @param z - [out matrix(n, m)] Receives the m orthonormal vectors, each with its largest element {positive|real and
 *   positive}.
 * @param ldz - Leading dimension of `z`.
 * @param work - [work 5 * n] Workspace of 5n reals, or null.
 * @param iwork - [work n] Workspace of n elements, or null.
 * @param ifail - [out m] m elements: receives the indices of the vectors that did not converge, and then zeros.
 * @returns INFO: 0; -i if argument i is illegal; or the number of vectors that did not converge.
 * @routines dstein zstein
 * @category Tridiagonal eigenproblems
 */
export function stein(
  call: Call,
  n: number,
  d: Float64Array,
  e: Float64Array,
  m: number,
  w: Float64Array,
  iblock: Int32Array,
  isplit: Int32Array,
  z: FieldArray,
  ldz: number,
  work: Float64Array | null,
  iwork: Int32Array | null,
  ifail: Int32Array,
): number {
  call.integer(1, 'n', n, 0);
  call.integer(4, 'm', m, 0, n);
  call.leading(9, 'ldz', ldz, n);
  if (call.failed) return call.info;
  const values = call.vector('w', w, m, 'in', REAL);
  call.integers('iblock', iblock, m);
  for (let j = 1; j < m; j++) {
    call.require(6, iblock[j] >= iblock[j - 1]);
    call.require(5, !(iblock[j] === iblock[j - 1] && w[j] < w[j - 1]));
  }
  if (!call.proceed()) return call.info;
  const t = tridiagonalArgument(call, n, d, e, 'in');
  const groups = groupByBlock(call, n, m, iblock, isplit);
  const vectors = call.matrix('z', z, n, m, ldz, 'out');
  call.fixedWorkspace('work', work, 5 * n, REAL);
  call.fixedWorkspace('iwork', iwork, n, INTEGER);
  const failures = call.integers('ifail', ifail, m).fill(0, 0, m);
  return call.run(m, () => {
    const parts = asReal(vectors);
    fillMatrix('all', n, m, 0, 0, parts);
    let info = 0;
    for (const { start, stop, first, order } of groups) {
      const outcomes = inverseIteration(
        t.block(first, order),
        stop - start,
        values.from(start),
        parts.block(first, start),
      );
      for (const [j, { converged }] of outcomes.entries()) if (!converged) failures[info++] = start + j + 1;
    }
    widen(n, m, vectors);
    return info;
  });
}
