import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { stemr } from './stemr';

/**
 * Selected eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix: {dstemr|zstemr} without
 * its attempt at relative accuracy.
 *
 * @param jobz - 'V' for eigenvectors too, 'N' for none.
 * @param range - 'A' for all eigenvalues, 'V' for those in (vl, vu], 'I' for the il-th to the iu-th from below.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T.
 * @param e - [inout n] n elements, of which the first n − 1 are the entries beside the diagonal.
 * @param vl - [real] For range 'V', the open lower end of the interval.
 * @param vu - [real] For range 'V', its closed upper end.
 * @param il - For range 'I', the first rank, from 1.
 * @param iu - For range 'I', the last rank.
 * @param abstol - [real] Not referenced.
 * @param m - [out] Element 0 receives the number of eigenvalues found.
 * @param w - [out n] n elements, of which the first m receive the eigenvalues in increasing order.
 * @param z - [out matrix(n, range == 'I' ? iu - il + 1 : n) if jobz == 'V'] Receives the m orthonormal eigenvectors.
 *   For range 'V', n columns always suffice.
 * @param ldz - Leading dimension of `z`; at least 1 without vectors.
 * @param isuppz - [out 2 * (range == 'I' ? iu - il + 1 : n) if jobz == 'V'] With vectors, 2m elements, which receive
 *   the first and last nonzero row of each.
 * @param work - [work lwork] Real workspace, or null.
 * @param lwork - Length of `work`, at least 18n with vectors and 12n without; -1 for a query.
 * @param iwork - [work liwork] Workspace, or null.
 * @param liwork - Length of `iwork`, at least 10n with vectors and 8n without; -1 for a query.
 * @returns INFO: as from {dstemr|zstemr}, whose numbering it keeps: an illegal `ldz` gives -13.
 * @routines dstegr zstegr
 * @category Tridiagonal eigenproblems
 */
export function stegr(
  call: Call,
  jobz: string,
  range: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  m: Int32Array,
  w: Float64Array,
  z: ArrayArgument,
  ldz: number,
  isuppz: Int32Array | null,
  work: Float64Array | null,
  lwork: number,
  iwork: Int32Array | null,
  liwork: number,
): number {
  return stemr(
    call,
    jobz,
    range,
    n,
    d,
    e,
    vl,
    vu,
    il,
    iu,
    m,
    w,
    z,
    ldz,
    n,
    isuppz,
    [false],
    work,
    lwork,
    iwork,
    liwork,
  );
}
