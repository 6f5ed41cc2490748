/** What gelss and gelsd share: everything but the solve with the bidiagonal matrix. */
import { fill } from '../../blas/core/level1';
import { type ArrayArgument, type Call, factorizationOrder } from '../../lib/precision/call';
import { type Matrix, REAL, type Vector } from '../../lib/precision/views';
import { isFiniteMatrix } from '../auxiliary/lange';
import { rescaleVector } from '../auxiliary/lascl';
import { fillMatrix } from '../auxiliary/laset';
import type { Lines } from '../auxiliary/rotation-log';
import { type BidiagonalForm, bidiagonalForm } from '../svd/reduction/bidiagonal-form';
import { restoreSolution, scaleForSolving, undoScaling } from './scaling';

/** The arguments of either driver. */
export interface Request {
  readonly m: number;
  readonly n: number;
  readonly nrhs: number;
  readonly a: ArrayArgument;
  readonly lda: number;
  readonly b: ArrayArgument;
  readonly ldb: number;
  readonly s: Float64Array;
  readonly rank: Int32Array;
}

/** Overwrites the first k rows of B, which hold Qᴴ B, with the n rows of X, and `form.d` with the singular values. */
export type Method = (form: BidiagonalForm, a: Matrix, b: Matrix) => { info: number; rank: number };

/** The reference's checks before that of LWORK. */
export function checkSizes(call: Call, { m, n, nrhs, lda, ldb }: Request): void {
  call.integer(1, 'm', m, 0);
  call.integer(2, 'n', n, 0);
  call.integer(3, 'nrhs', nrhs, 0);
  call.leading(5, 'lda', lda, m);
  call.leading(7, 'ldb', ldb, Math.max(m, n));
}

/** Checks the arrays and runs the driver. */
export function solveBySvd(call: Call, request: Request, viaTriangle: boolean, method: Method): number {
  const { m, n, nrhs } = request;
  const [k, longest] = [Math.min(m, n), Math.max(m, n)];
  const rank = call.integers('rank', request.rank, 1);
  if (k === 0) {
    rank[0] = 0;
    return call.finish();
  }
  const a = call.matrix('a', request.a, m, n, request.lda, 'inout');
  const b = call.matrix('b', request.b, longest, nrhs, request.ldb, 'inout');
  const s = call.vector('s', request.s, k, 'out', REAL);
  call.require(4, isFiniteMatrix(m, n, a));
  call.require(6, isFiniteMatrix(m, nrhs, b));
  if (call.failed) return call.info;

  return call.run(factorizationOrder(m, n), () => {
    const [ofA, ofB] = [scaleForSolving(m, n, a), scaleForSolving(m, nrhs, b)];
    if (ofA.original === 0) {
      fillMatrix('all', longest, nrhs, 0, 0, b);
      fill(k, 0, s);
      return (rank[0] = 0);
    }
    fillMatrix('all', longest - m, nrhs, 0, 0, b.block(m, 0));
    const form = bidiagonalForm(m, n, a, viaTriangle, s);
    form.q.outer?.multiply('L', 'C', nrhs, b);
    form.q.inner.multiply('L', 'C', nrhs, b);
    const outcome = method(form, a, b);
    rescaleVector(ofA.scaled, ofA.original, k, s);
    restoreSolution(ofA, ofB, n, nrhs, b);
    undoScaling(ofB, longest - n, nrhs, b.block(n, 0));
    rank[0] = outcome.rank;
    return outcome.info;
  });
}

/**
 * Divides the line of each singular value above `threshold` by it, and clears the others. Returns the number divided.
 *
 * @param order - The line of each value, if not its own.
 */
export function divideByValues(k: number, s: Vector, threshold: number, lines: Lines, order?: number[]): number {
  let rank = 0;
  for (let i = 0; i < k; i++) {
    const line = lines.line(order?.[i] ?? i);
    if (s.get(i) > threshold) rescaleVector(s.get(rank++), 1, lines.length, line);
    else fill(lines.length, 0, line);
  }
  return rank;
}
