import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { scratchMatrix, scratchVector, uninitializedMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { fillMatrix } from '../../auxiliary/laset';
import { restoreVector, scaleIntoRange } from '../../auxiliary/range';
import { scaleSelection } from '../../symmetric/subset/selection';
import { copyReals } from '../divide/explicit';
import { type BidiagonalForm, bidiagonalForm, type Factors, isOblong } from '../reduction/bidiagonal-form';
import { checkSingularSelection, type Ranks, ranksOf, recordFailures } from '../subset/selection';
import { Triplets } from '../subset/triplets';

/** The reference's least LWORK. */
function leastWorkspace(isReal: boolean, m: number, n: number): number {
  const [k, longest] = [Math.min(m, n), Math.max(m, n)];
  if (k === 0) return 1;
  if (isOblong(m, n)) return isReal ? k * (3 * k + 20) : k * (k + 5);
  return isReal ? Math.max(k * (2 * k + 19), 4 * k + longest) : 3 * k + longest;
}

/** Stores the singular vectors of A that belong to `count` real ones, of length k, of its bidiagonal form. */
function transformBack({ inner, outer }: Factors, k: number, count: number, vectors: Matrix, target: Matrix): void {
  const whole = outer ?? inner;
  fillMatrix('all', ...whole.shape(count), 0, 0, target);
  const lines = whole.lines(target);
  for (let j = 0; j < count; j++) copyReals(k, vectors.column(0, j), lines.line(j));
  inner.transform(count, target);
  outer?.transform(count, target);
}

/** Stores the chosen values, of which there is at least one, and the wanted vectors. Returns INFO. */
function findTriplets(form: BidiagonalForm, ranks: Ranks, s: Vector, u: Matrix | null, vt: Matrix | null): number {
  const { uplo, k, d, e } = form;
  const triplets = new Triplets(uplo, k, d, e, ranks);
  const unconverged = triplets.findValues(s);
  if (unconverged > 0 || (u === null && vt === null)) return unconverged;
  const [left, right] = [scratchMatrix(k, ranks.count, REAL), scratchMatrix(k, ranks.count, REAL)];
  const info = triplets.findVectors(s, left, right);
  if (u !== null) transformBack(form.q, k, ranks.count, left, u);
  if (vt !== null) transformBack(form.p, k, ranks.count, right, vt);
  return info;
}

/**
 * Computes selected singular values of a {real|complex} matrix A = U Σ V{ᵀ|ᴴ}, and optionally their vectors. Below,
 * k = min(m, n).
 *
 * @param jobu - 'V' for the left vectors, or 'N'.
 * @param jobvt - 'V' for the right vectors, or 'N'.
 * @param range - 'A' for all values, 'V' for those from `vl` to below `vu`, 'I' for those from `il` to `iu`.
 * @param m - Rows of A.
 * @param n - Columns of A.
 * @param a - [inout matrix(m, n)] A, which may be destroyed.
 * @param lda - Leading dimension of `a`.
 * @param vl - [real] For 'V', the lower bound, which is not negative.
 * @param vu - [real] For 'V', the upper bound, above `vl`. For k = 1 the interval includes it, and not `vl`.
 * @param il - For 'I', the rank of the first value, from 1 for the largest.
 * @param iu - For 'I', the rank of the last.
 * @param ns - [out] Receives the number of values found.
 * @param s - [out min(m, n)] Receives them, descending.
 * @param u - [out matrix(m, range == 'I' ? iu - il + 1 : min(m, n)) if jobu == 'V'] Receives the left vectors in its
 *   first ns columns. It needs no further ones.
 * @param ldu - Leading dimension of `u`: at least m for vectors.
 * @param vt - [out matrix(range == 'I' ? iu - il + 1 : min(m, n), n) if jobvt == 'V'] Receives the right vectors
 *   {as|conjugated, as} its first ns rows.
 * @param ldvt - Leading dimension of `vt`: for vectors at least iu − il + 1 with 'I', and otherwise k.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`; -1 for a query, which gives the least.
 * @param rwork - (complex) [work 17 * min(m, n) * min(m, n)] Real workspace, or null.
 * @param iwork - [work 12 * min(m, n)] Workspace, or null. With vectors its first ns elements become 0, or on failure
 *   1 to ns.
 * @returns INFO: 0; -i if argument i is illegal, -6 also if A holds NaN or Inf; positive if an iteration failed.
 * @routines dgesvdx zgesvdx
 * @category Singular value drivers
 */
export function gesvdx(
  call: Call,
  jobu: string,
  jobvt: string,
  range: string,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  ns: Int32Array,
  s: Float64Array,
  u: ArrayArgument,
  ldu: number,
  vt: ArrayArgument,
  ldvt: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
  iwork: Int32Array | null,
): number {
  const wantsU = call.option(1, 'jobu', jobu, ['V', 'N']) === 'V';
  const wantsV = call.option(2, 'jobvt', jobvt, ['V', 'N']) === 'V';
  const kind = call.option(3, 'range', range, ['A', 'V', 'I']);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.integer(7, 'lda', lda, m);
  const k = Math.min(m, n);
  const selection = checkSingularSelection(call, 8, kind, k, vl, vu, il, iu);
  const most = selection.byValue ? k : selection.high - selection.low;
  if (wantsU && k > 0) call.leading(15, 'ldu', ldu, m);
  if (wantsV && k > 0) call.leading(17, 'ldvt', ldvt, most);
  call.workspace(19, 'work', work, lwork, leastWorkspace(call.width === REAL, m, n));
  if (!call.proceed()) return call.info;
  call.integers('ns', ns, 1);
  call.fixedWorkspace('rwork', rwork, 17 * k * k, REAL);
  call.fixedWorkspace('iwork', iwork, 12 * k, INTEGER);
  const A = call.matrix('a', a, m, n, lda, 'in');
  const values = call.vector('s', s, k, 'inout', REAL);
  // An interval may need fewer columns of U than it could hold values.
  const given = wantsU && selection.byValue ? call.array('u', u, 0, call.width).length / call.width : Infinity;
  const room = Math.min(most, Math.floor((given - m) / Math.max(1, ldu)) + 1);
  const U = wantsU ? call.matrix('u', u, m, room, ldu, 'inout') : null;
  const VT = wantsV ? call.matrix('vt', vt, most, n, ldvt, 'inout') : null;
  call.require(6, isFiniteMatrix(m, n, A));
  if (call.failed) return call.info;

  let count = 0;
  const info = call.run(k, () => {
    if (k === 0) return 0;
    // A stays as it is, since U may yet prove too short.
    const copy = uninitializedMatrix(m, n, A.width);
    copyMatrix(m, n, A, copy);
    const scaling = scaleIntoRange(n, copy, m);
    const form = bidiagonalForm(m, n, copy, isOblong(m, n), scratchVector(k, REAL));
    const ranks = ranksOf(
      k,
      form.d,
      form.e,
      scaleSelection(selection, scaling ? scaling.scaled / scaling.original : 1),
    );
    count = ranks.count;
    if (count > room) call.array('u', u, ldu * (count - 1) + m, call.width);
    const outcome = count === 0 ? 0 : findTriplets(form, ranks, values, U, VT);
    restoreVector(scaling, count, values);
    return outcome;
  });
  ns[0] = count;
  if (wantsU || wantsV) recordFailures(iwork, count, info);
  return info;
}
