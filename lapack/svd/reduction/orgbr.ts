import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { Factor } from './factor';

/**
 * Forms the first columns of Q or the first rows of P{ᵀ|ᴴ} from the reflectors of {dgebrd|zgebrd}.
 *
 * @param vect - 'Q' or 'P'.
 * @param m - Rows of the result.
 * @param n - Columns of the result: m ≥ n ≥ min(m, k) for 'Q', and n ≥ m ≥ min(n, k) for 'P'.
 * @param k - Columns ('Q') or rows ('P') of the matrix that was reduced.
 * @param a - [inout matrix(m, n)] The reflectors; on exit the result.
 * @param lda - Leading dimension of `a`.
 * @param tau - [in min(vect == 'Q' ? m : n, k)] TAUQ, with min(m, k) factors, or TAUP, with min(n, k).
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, min(m, n)); -1 for a query.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dorgbr zungbr
 * @category Bidiagonal form
 */
export function orgbr(
  call: Call,
  vect: string,
  m: number,
  n: number,
  k: number,
  a: FieldArray,
  lda: number,
  tau: FieldArray,
  work: ArrayArgument,
  lwork: number,
): number {
  const name = call.option(1, 'vect', vect, ['Q', 'P']);
  call.integer(2, 'm', m, 0);
  call.integer(3, 'n', n, 0);
  const [order, count] = name === 'Q' ? [m, n] : [n, m];
  call.require(3, !(count > order || count < Math.min(order, k)));
  call.integer(4, 'k', k, 0);
  call.leading(6, 'lda', lda, m);
  call.workspace(9, 'work', work, lwork, Math.max(1, count));
  if (!call.proceed()) return call.info;
  if (count === 0) return call.finish();
  const matrix = call.matrix('a', a, m, n, lda, 'inout');
  const factors = call.vector('tau', tau, Math.min(order, k), 'in');
  return call.run(count, () => new Factor(name, order, k, matrix, factors).form(count, matrix));
}
