import type { Call } from '../../../lib/precision/call';
import { replacingNonFinite } from '../blocks/non-finite';
import { QuasiTriangularSolver } from './quasi-triangular';

/**
 * Solves op(T) p = scale c for a real Schur form T, or op(T + iB) (p + iq) = scale (c + id), choosing the scale so that
 * nothing overflows. B has `b` as its first row, `w` on the rest of its diagonal, and zeros elsewhere.
 *
 * @param ltran - Whether op is the conjugate transpose rather than nothing.
 * @param lreal - Whether the system is the real one. If not, the first diagonal block of T must be 1 × 1.
 * @param n - Order of T.
 * @param t - [in matrix(n, n)] T.
 * @param ldt - Leading dimension of `t`.
 * @param b - [in n if !lreal] The n entries of the first row of B. Not referenced if `lreal`.
 * @param w - [real] The other diagonal entries of B. Not referenced if `lreal`.
 * @param scale - [out] Receives the scale, at most 1.
 * @param x - [inout lreal ? n : 2 * n] c, followed by d unless `lreal`; on exit p and q.
 * @param work - [work n] Workspace of n elements, or null.
 * @returns INFO: 0, or the order, 1 or 2, of a nearly singular diagonal block that had to be perturbed.
 * @routines dlaqtr
 * @category Linear systems
 */
export function laqtr(
  call: Call,
  ltran: boolean,
  lreal: boolean,
  n: number,
  t: Float64Array,
  ldt: number,
  b: Float64Array | null,
  w: number,
  scale: Float64Array,
  x: Float64Array,
  work: Float64Array | null,
): number {
  call.sizes({ n, ldt });
  if (n <= 0) return call.finish();
  const schur = call.matrix('t', t, n, n, ldt, 'in');
  const imaginary = lreal ? null : { firstRow: call.vector('b', b, n, 'in'), diagonal: call.real('w', w) };
  call.array('scale', scale, 1);
  const solution = call.vector('x', x, lreal ? n : 2 * n, 'inout');
  call.fixedWorkspace('work', work, n);
  return call.run(n / 8, () => {
    const solver = new QuasiTriangularSolver(n, replacingNonFinite(n, schur, NaN), imaginary);
    scale[0] = solver.solve(ltran, solution);
    return solver.perturbedOrder;
  });
}
