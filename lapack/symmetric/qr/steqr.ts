import type { ArrayArgument, Call } from '../../../lib/precision/call';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { realGivens } from '../../auxiliary/lartg';
import { setIdentity } from '../../auxiliary/laset';
import { Lines, RotationLog } from '../../auxiliary/rotation-log';
import { asReal, sortEigenpairs, type Tridiagonal, tridiagonalArgument, widen } from '../tridiagonal';
import { checkVectorJob } from './arguments';
import { Iteration } from './iteration';

class RotatingIteration extends Iteration {
  constructor(
    t: Tridiagonal,
    private readonly log: RotationLog,
  ) {
    super(t, false);
  }

  protected override rotated(i: number, c: number, s: number): void {
    this.log.pushSingle(i, c, s);
  }

  protected sweep(far: number, near: number, step: 1 | -1, shift: number): void {
    const { d, e, log } = this;
    const lag = step > 0 ? 0 : -1;
    let cosine = 1;
    let sine = 1;
    // The entry into which the bulge is rotated, and what the last rotation has taken from row i's diagonal entry.
    let pivot = d.get(far) - shift;
    let moved = 0;
    log.startSweep(far, step);
    for (let i = far; i !== near; i += step) {
      const coupling = cosine * e.get(i + lag);
      const { c, s, r } = realGivens(pivot, sine * e.get(i + lag));
      if (i !== far) e.set(i - step + lag, r);
      const diagonal = d.get(i) - moved;
      const mixed = (d.get(i + step) - diagonal) * s + 2 * c * coupling;
      moved = s * mixed;
      d.set(i, diagonal + moved);
      pivot = c * mixed - coupling;
      log.push((cosine = c), (sine = s));
    }
    d.set(near, d.get(near) - moved);
    e.set(near - step + lag, pivot);
  }
}

/**
 * Overwrites the diagonal of T with its eigenvalues in increasing order, and multiplies the square matrix Z, if there is
 * one, by its eigenvectors. Returns INFO.
 */
export function qrEigensystem(t: Tridiagonal, z: Matrix | null): number {
  const mark = markScratch();
  const log = new RotationLog(t.n, z === null ? [] : [new Lines(z, 'columns', t.n)]);
  const info = new RotatingIteration(t, log).run();
  log.flush();
  releaseScratch(mark);
  if (info === 0) sortEigenpairs(t.n, t.d, t.n, z);
  return info;
}

/** As `qrEigensystem`, but Z receives the eigenvectors of T. */
export function qrEigenvectors(t: Tridiagonal, z: Matrix): number {
  const vectors = asReal(z);
  setIdentity(t.n, vectors);
  const info = qrEigensystem(t, vectors);
  widen(t.n, t.n, z);
  return info;
}

/**
 * All eigenvalues and, optionally, eigenvectors of a real symmetric tridiagonal matrix, by the implicit QL or QR
 * iteration.
 *
 * @param compz - 'N' for no vectors, 'I' for those of T, 'V' for those of Z T Z{ᵀ|ᴴ}.
 * @param n - Order of T.
 * @param d - [inout n] The diagonal of T; on exit the eigenvalues in increasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @param z - [inout matrix(n, n) if compz != 'N'] For 'V' the {orthogonal|unitary} matrix of the reduction to T.
 *   Receives the eigenvectors.
 * @param ldz - Leading dimension of `z`; at least 1 for 'N'.
 * @param work - [work 2 * n - 2 if compz != 'N'] Workspace of 2n − 2 reals, or null. Not referenced for 'N'.
 * @returns INFO: 0; -i if argument i is illegal; or i > 0 if i entries of `e` did not converge to zero. Then `d` and
 *   `e` hold a matrix that is similar to T.
 * @routines dsteqr zsteqr
 * @category Tridiagonal eigenproblems
 */
export function steqr(
  call: Call,
  compz: string,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  work: Float64Array | null,
): number {
  const job = checkVectorJob(call, compz, n, ldz);
  if (!call.proceed()) return call.info;
  const t = tridiagonalArgument(call, n, d, e, 'inout');
  if (job === 'N') return call.run(0, () => qrEigensystem(t, null));
  const vectors = call.matrix('z', z, n, n, ldz, 'inout');
  call.fixedWorkspace('work', work, 2 * n - 2, REAL);
  return call.run(n, () => (job === 'I' ? qrEigenvectors(t, vectors) : qrEigensystem(t, vectors)));
}
