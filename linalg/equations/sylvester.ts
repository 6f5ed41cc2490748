import { adjoint } from '../../dense/adjoint';
import type { MatrixLike } from '../../io/types';
import * as lapack from '../families';
import { load, loadSameOrder } from '../inputs';
import { type TypedOption, typedOption } from '../options';
import { type MatrixOf, presentAnswer } from '../results';
import { solveEquation } from './linear';

const NO_SOLUTION = 'to working precision, so there is no unique solution';

/**
 * Solves A X + X B = C for X, where A is m×m, B is n×n and C is m×n.
 *
 * @throws LapackError if A and −B share an eigenvalue, exactly or to working precision
 */
export function sylvester<
  A extends MatrixLike,
  B extends MatrixLike,
  C extends MatrixLike,
  const O extends TypedOption = object,
>(a: A, b: B, c: C, options?: O): MatrixOf<A | B | C, O>;
export function sylvester(a: MatrixLike, b: MatrixLike, c: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('sylvester', rest);
  const [field, A, B, C] = load('sylvester', { A: a, B: b, C: c }, { square: ['A', 'B'] });
  if (C.nrows !== A.nrows || C.ncols !== B.nrows) {
    throw new RangeError(`sylvester: C must be ${A.nrows}×${B.nrows} to fit A and B, but is ${C.nrows}×${C.ncols}`);
  }
  const x = solveEquation({ field, time: 'continuous', a: A, b: B }, C);
  if (!x) throw field.failure(lapack.trsyl3, 1, `A and −B share an eigenvalue ${NO_SOLUTION}`);
  return presentAnswer(field, x, 'solution', options);
}

/**
 * Solves the continuous Lyapunov equation A X + X Aᴴ = C for X. A Hermitian C gives an exactly Hermitian X.
 *
 * @throws LapackError if A and −Aᴴ share an eigenvalue, exactly or to working precision
 */
export function lyapunov<A extends MatrixLike, C extends MatrixLike, const O extends TypedOption = object>(
  a: A,
  c: C,
  options?: O,
): MatrixOf<A | C, O>;
export function lyapunov(a: MatrixLike, c: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('lyapunov', rest);
  const [field, A, C] = loadSameOrder('lyapunov', { A: a, C: c }, { required: 2 });
  const x = solveEquation({ field, time: 'continuous', a: A, b: adjoint(field, A) }, C);
  if (!x) throw field.failure(lapack.trsyl3, 1, `A and −Aᴴ share an eigenvalue ${NO_SOLUTION}`);
  return presentAnswer(field, x, 'solution', options);
}

/**
 * Solves the discrete Lyapunov equation A X Aᴴ − X + Q = 0 for X. A Hermitian Q gives an exactly Hermitian X.
 *
 * @throws LapackError if an eigenvalue of A times one of Aᴴ is 1, exactly or to working precision
 */
export function discreteLyapunov<A extends MatrixLike, Q extends MatrixLike, const O extends TypedOption = object>(
  a: A,
  q: Q,
  options?: O,
): MatrixOf<A | Q, O>;
export function discreteLyapunov(a: MatrixLike, q: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('discreteLyapunov', rest);
  const [field, A, Q] = loadSameOrder('discreteLyapunov', { A: a, Q: q }, { required: 2 });
  const x = solveEquation({ field, time: 'discrete', a: A, b: adjoint(field, A) }, Q);
  if (!x) throw field.noAnswer(`an eigenvalue of A times one of Aᴴ is 1 ${NO_SOLUTION}`);
  return presentAnswer(field, x, 'solution', options);
}
