import type { Call, FieldArray } from '../../../lib/precision/call';
import { copyTriangle } from '../../auxiliary/lacpy';
import { explicitReflectors, triangularFactor } from './block-reflector';

/**
 * Forms the triangular factor T of a product of k reflectors, H = I − V T V{ᵀ|ᴴ}.
 *
 * @param direct - 'F' for H = H(1) ⋯ H(k), with T upper triangular; 'B' for H(k) ⋯ H(1), with T lower triangular.
 * @param storev - 'C' if `v` holds V, n × k; 'R' if it holds V{ᵀ|ᴴ}.
 * @param n - Order of H.
 * @param k - Number of reflectors, at most n.
 * @param v - [in storev == 'C' ? matrix(n, k) : matrix(k, n)] The vectors. Their unit triangle, first for 'F' and last
 *   for 'B', is not read.
 * @param ldv - Leading dimension of `v`.
 * @param tau - [in k] The k factors of the reflectors.
 * @param t - [out triangle(direct == 'F' ? 'U' : 'L', k)] Receives T; its other triangle is not written.
 * @param ldt - Leading dimension of `t`.
 * @routines dlarft zlarft
 * @category Householder transformations
 */
export function larft(
  call: Call,
  direct: string,
  storev: string,
  n: number,
  k: number,
  v: FieldArray,
  ldv: number,
  tau: FieldArray,
  t: FieldArray,
  ldt: number,
): void {
  const forward = call.letter('direct', direct) === 'F';
  const byRows = call.letter('storev', storev) !== 'C';
  call.sizes({ n, k, ldv, ldt });
  if (n <= 0 || k <= 0) return;
  if (k > n) throw new RangeError(`${call.name}: k must be at most n = ${n}, but got ${k}`);
  const vectors = call.matrix('v', v, byRows ? k : n, byRows ? n : k, ldv, 'in');
  const factors = call.vector('tau', tau, k, 'in');
  const result = call.matrix('t', t, k, k, ldt, 'out');
  call.run(k, () => {
    const triangle = triangularFactor(n, k, explicitReflectors(n, k, vectors, forward, byRows), factors, forward);
    copyTriangle(forward ? 'U' : 'L', k, k, triangle, result);
  });
}
