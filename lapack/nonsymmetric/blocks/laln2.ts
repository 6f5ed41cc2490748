import type { Call } from '../../../lib/precision/call';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { BlockSystem, solveShiftedBlock } from './block-system';

/**
 * Solves (ca op(A) − w D) X = scale B for a real A of order 1 or 2, a diagonal D and a real or complex w, choosing the
 * scale so that X does not overflow. If w is complex, B and X hold real parts in their first column and imaginary parts
 * in their second.
 *
 * @param ltrans - Whether op(A) is Aᵀ rather than A.
 * @param na - Order of A: 1 or 2.
 * @param nw - 1 if w is real, 2 if it is complex.
 * @param smin - [real] The least pivot: a smaller one is replaced by it.
 * @param ca - [real] The factor of A.
 * @param a - [in matrix(na, na)] A.
 * @param lda - Leading dimension of `a`.
 * @param d1 - [real] First diagonal entry of D.
 * @param d2 - [real] Second diagonal entry of D, if na = 2.
 * @param b - [in matrix(na, nw)] B, na × nw.
 * @param ldb - Leading dimension of `b`.
 * @param wr - [real] Real part of w.
 * @param wi - [real] Imaginary part of w, if nw = 2.
 * @param x - [out matrix(na, nw)] Receives X, na × nw.
 * @param ldx - Leading dimension of `x`.
 * @param scale - [out] Receives the scale, at most 1.
 * @param xnorm - [out] Receives the ∞-norm of X as a real na × nw matrix.
 * @returns INFO: 0, or 1 if a pivot was replaced by `smin`.
 * @routines dlaln2
 * @category Auxiliaries
 */
export function laln2(
  call: Call,
  ltrans: boolean,
  na: number,
  nw: number,
  smin: number,
  ca: number,
  a: Float64Array,
  lda: number,
  d1: number,
  d2: number,
  b: Float64Array,
  ldb: number,
  wr: number,
  wi: number,
  x: Float64Array,
  ldx: number,
  scale: Float64Array,
  xnorm: Float64Array,
): number {
  call.sizes({ na, nw, lda, ldb, ldx });
  if (na < 1 || na > 2 || nw < 1 || nw > 2)
    throw new RangeError(`${call.name}: na and nw must be 1 or 2, but got ${na} and ${nw}`);
  const block = call.matrix('a', a, na, na, lda, 'in');
  const rhs = call.matrix('b', b, na, nw, ldb, 'in');
  const solution = call.matrix('x', x, na, nw, ldx, 'out');
  call.array('scale', scale, 1);
  call.array('xnorm', xnorm, 1);
  const system = new BlockSystem();
  system.load(na, rhs.data, 0, (nw - 1) * ldb);
  // Dividing by an Inf would hide it.
  if (!isFiniteMatrix(na, na, block)) system.rescale(NaN);
  // prettier-ignore
  solveShiftedBlock(
    ltrans, na, call.real('smin', smin), call.real('ca', ca), block, call.real('d1', d1),
    na === 2 ? call.real('d2', d2) : 0, call.real('wr', wr), nw === 2 ? call.real('wi', wi) : 0, system,
  );
  system.store(na, solution.data, 0, (nw - 1) * ldx);
  scale[0] = system.scale;
  xnorm[0] = system.norm;
  return call.finish(system.perturbed ? 1 : 0);
}
