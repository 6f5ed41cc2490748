import type { LogicalArray } from '../../../lib/arguments';
import {
  type ArrayArgument,
  type ByField,
  type Call,
  type ComplexArray,
  type FieldArray,
  INTEGER,
} from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../../nonsymmetric/blocks/blocks';
import { EigenvalueOutput } from '../../nonsymmetric/blocks/eigenvalue-output';
import { reorderPencil, usesOneNorm, wantsProjections, wantsSeparations } from './reorder';

/** The least LWORK and LIWORK when m of n eigenvalues are selected. */
function leastWorkspace(isReal: boolean, ijob: number, n: number, m: number): [number, number] {
  const forSwaps = isReal ? 4 * n + 16 : 1;
  if (ijob === 0) return [forSwaps, 1];
  const unknowns = 2 * m * (n - m);
  const forBlocks = n + (isReal ? 6 : 2);
  if (usesOneNorm(ijob)) return [Math.max(forSwaps, 2 * unknowns), Math.max(forBlocks, unknowns)];
  return [Math.max(forSwaps, unknowns), forBlocks];
}

/**
 * Reorders a {real|complex} generalized Schur form to U{ᵀ|ᴴ} (A, B) V so that the selected eigenvalues come first, and
 * estimates the condition of that cluster and of its deflating subspaces.
 *
 * @param ijob - What to estimate: 0 nothing; 1 `pl` and `pr`; 2 `dif` in the Frobenius norm; 3 `dif` in the 1-norm, at
 *   about five times the cost; 4 as 1 and 2; 5 as 1 and 3.
 * @param wantq - Whether to update Q.
 * @param wantz - Whether to update Z.
 * @param select - [in n] Which eigenvalues to move to the top.{ Either flag of a complex pair selects both.|}
 * @param n - Order of the pencil.
 * @param a - [inout matrix(n, n)] The {quasi-triangular A, as dgges leaves it|upper triangular A}; reordered on exit.
 * @param lda - Leading dimension of `a`.
 * @param b - [inout matrix(n, n)] The upper triangular B; reordered on exit.
 * @param ldb - Leading dimension of `b`.
 * @param alphar - (real) [out n] Receives the real parts of the n numerators of the eigenvalues, in their new order.
 * @param alphai - (real) [out n] Receives their imaginary parts.
 * @param alpha - (complex) [out n] Receives the n numerators of the eigenvalues, in their new order.
 * @param beta - [out n] Receives the denominators.
 * @param q - [inout matrix(n, n) if wantq] If `wantq`, a matrix that is multiplied by U from the right.
 * @param ldq - Leading dimension of `q`.
 * @param z - [inout matrix(n, n) if wantz] If `wantz`, a matrix that is multiplied by V from the right.
 * @param ldz - Leading dimension of `z`.
 * @param m - [out] Receives the number of selected eigenvalues.
 * @param pl - [out 1 if ijob == 1 || ijob >= 4] Receives, if asked for, a lower bound on the reciprocal norm of the
 *   projection onto the left deflating subspace.
 * @param pr - [out 1 if ijob == 1 || ijob >= 4] The same for the right one.
 * @param dif - [out 2 if ijob >= 2] Receives, if asked for, estimates of the separations Difu and Difl between the
 *   selected eigenvalues and the rest.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least {4n + 16|1}, and also 2m(n − m) for ijob = 1, 2 or 4 and twice that for 3
 *   or 5; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 1 for ijob = 0, otherwise n + {6|2}, and also 2m(n − m) for ijob = 3 or
 *   5; -1 for a query.
 * @returns INFO: 0; -i if argument i is illegal; 1 if a swap was too ill-conditioned, which leaves a Schur form that is
 *   partly reordered and estimates of 0.
 * @routines dtgsen ztgsen
 * @category Generalized Schur form
 */
export function tgsen(
  call: Call,
  ijob: number,
  wantq: boolean,
  wantz: boolean,
  select: LogicalArray,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  alphar: ByField<Float64Array, null>,
  alphai: ByField<Float64Array, null>,
  alpha: ByField<null, ComplexArray>,
  beta: FieldArray,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  m: Int32Array,
  pl: Float64Array | null,
  pr: Float64Array | null,
  dif: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  const isReal = call.width === REAL;
  const extra = isReal ? 1 : 0;
  call.integer(1, 'ijob', ijob, 0, 5);
  call.integer(5, 'n', n, 0);
  call.leading(7, 'lda', lda, n);
  call.leading(9, 'ldb', ldb, n);
  call.leading(13 + extra, 'ldq', ldq, wantq ? n : 1);
  call.leading(15 + extra, 'ldz', ldz, wantz ? n : 1);
  if (call.failed) return call.info;
  call.queryBy(work, lwork);
  call.queryBy(iwork, liwork);
  // The answer to a query depends on the selection only if there is something to estimate.
  const order = ijob === 0 && ((work && lwork === -1) || (iwork && liwork === -1)) ? 0 : n;
  const selected = call.logicals('select', select, order);
  const s = call.matrix('a', a, order, order, lda, 'inout');
  const count = totalOrder(selectBlocks(diagonalBlocks(order, s), selected));
  const [leastWork, leastIwork] = leastWorkspace(isReal, ijob, n, count);
  call.integers('m', m, 1);
  call.workspace(21 + extra, 'work', work, lwork, leastWork);
  call.workspace(23 + extra, 'iwork', iwork, liwork, leastIwork, INTEGER);
  if (!call.proceed()) {
    m[0] = count;
    return call.info;
  }
  const t = call.matrix('b', b, n, n, ldb, 'inout');
  const numerators = new EigenvalueOutput(call, n, alpha ?? alphar, alphai, 'alpha');
  const denominators = call.vector('beta', beta, n, 'out');
  const left = wantq ? call.matrix('q', q, n, n, ldq, 'inout') : null;
  const right = wantz ? call.matrix('z', z, n, n, ldz, 'inout') : null;
  const projections = wantsProjections(ijob) ? [call.array('pl', pl, 1), call.array('pr', pr, 1)] : null;
  const separations = wantsSeparations(ijob) ? call.array('dif', dif, 2) : null;
  return call.run(n, () =>
    numerators.fill((values) => {
      const result = reorderPencil(ijob, selected, n, s, t, values, denominators, left, right);
      m[0] = count;
      if (projections) [projections[0][0], projections[1][0]] = [result.pl, result.pr];
      separations?.set(result.dif);
      return result.info;
    }),
  );
}
