import type { Call } from '../../../lib/precision/call';
import { sortValues, type Tridiagonal, tridiagonalArgument } from '../tridiagonal';
import { Iteration } from './iteration';

/** The variant of Pal, Walker and Kahan, which keeps the squares of e, cosines and sines, and needs no square root. */
class RootFreeIteration extends Iteration {
  protected sweep(far: number, near: number, step: 1 | -1, shift: number): void {
    const { data: d, offset: dAt } = this.d;
    const { data: e, offset } = this.e;
    const eAt = step > 0 ? offset : offset - 1;
    let cosine2 = 1;
    let sine2 = 0;
    // Row i's diagonal entry less the shift, and the square of the pivot that the next rotation starts from.
    let shifted = d[dAt + far] - shift;
    let pivot2 = shifted * shifted;
    for (let i = far; i !== near; i += step) {
      const coupling2 = e[eAt + i];
      const length2 = pivot2 + coupling2;
      if (i !== far) e[eAt + i - step] = sine2 * length2;
      const lastCosine2 = cosine2;
      cosine2 = pivot2 / length2;
      sine2 = coupling2 / length2;
      const diagonal = d[dAt + i + step];
      const next = cosine2 * (diagonal - shift) - sine2 * shifted;
      d[dAt + i] = shifted + (diagonal - next);
      shifted = next;
      pivot2 = cosine2 > 1e-290 ? next * (next * (1 / cosine2)) : lastCosine2 * coupling2;
    }
    e[eAt + near - step] = sine2 * pivot2;
    d[dAt + near] = shift + shifted;
  }
}

/** Overwrites the diagonal of T with its eigenvalues in increasing order, and destroys the rest. Returns INFO. */
export function tridiagonalEigenvalues(t: Tridiagonal): number {
  const info = new RootFreeIteration(t, true).run();
  if (info === 0) sortValues(t.n, t.d);
  return info;
}

/**
 * All eigenvalues of a real symmetric tridiagonal matrix, by the root-free QL or QR iteration.
 *
 * @param n - Order of the matrix.
 * @param d - [inout n] Its diagonal; on exit the eigenvalues in increasing order.
 * @param e - [inout n - 1] The n − 1 entries beside the diagonal, which are destroyed.
 * @returns INFO: 0; -i if argument i is illegal; or i > 0 if i entries of `e` did not converge to zero.
 * @routines dsterf
 * @category Tridiagonal eigenproblems
 */
export function sterf(call: Call, n: number, d: Float64Array, e: Float64Array): number {
  call.integer(1, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const t = tridiagonalArgument(call, n, d, e, 'inout');
  return call.run(0, () => tridiagonalEigenvalues(t));
}
