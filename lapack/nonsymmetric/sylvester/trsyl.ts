import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { solveSylvester, type SylvesterEquation } from './solver';

/** Makes the reference's checks of the arguments that trsyl and trsyl3 share, and returns the form of the equation. */
export function checkSylvester(
  call: Call,
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  lda: number,
  ldb: number,
  ldc: number,
): SylvesterForm {
  const letters = call.width === REAL ? ['N', 'T', 'C'] : ['N', 'C'];
  const adjointA = call.option(1, 'trana', trana, letters) !== 'N';
  const adjointB = call.option(2, 'tranb', tranb, letters) !== 'N';
  call.integer(3, 'isgn', isgn, -1, 1);
  call.require(3, isgn !== 0);
  call.integer(4, 'm', m, 0);
  call.integer(5, 'n', n, 0);
  call.leading(7, 'lda', lda, m);
  call.leading(9, 'ldb', ldb, n);
  call.leading(11, 'ldc', ldc, m);
  return { adjointA, adjointB, sign: isgn, m, n };
}

type SylvesterForm = Omit<SylvesterEquation, 'a' | 'b'>;

/** Checks the arrays and runs `solve`. */
export function runSylvester(
  call: Call,
  form: SylvesterForm,
  a: ArrayArgument,
  lda: number,
  b: ArrayArgument,
  ldb: number,
  c: ArrayArgument,
  ldc: number,
  scale: Float64Array,
  solve: typeof solveSylvester,
): number {
  if (!call.proceed()) return call.info;
  const [m, n] = form.m > 0 && form.n > 0 ? [form.m, form.n] : [0, 0];
  const equation = { ...form, m, n, a: call.matrix('a', a, m, m, lda, 'in'), b: call.matrix('b', b, n, n, ldb, 'in') };
  const solution = call.matrix('c', c, m, n, ldc, 'inout');
  call.array('scale', scale, 1);
  return call.run(Math.min(m, n) / 2, () => {
    const outcome = solve(equation, solution);
    scale[0] = outcome.scale;
    return outcome.perturbed ? 1 : 0;
  });
}

/**
 * Solves op(A) X ± X op(B) = scale C for {A and B in real Schur form|complex upper triangular A and B}.
 *
 * @param trana - op(A): 'N' for A, {'T' or 'C' for Aᵀ|'C' for Aᴴ}.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - [in matrix(m, m)] A.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, n)] B.
 * @param ldb - Leading dimension of `b`.
 * @param c - [inout matrix(m, n)] The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - [out] Receives the scale, which is below 1 if a division would otherwise overflow.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @routines dtrsyl ztrsyl
 * @category Sylvester equations
 */
export function trsyl(
  call: Call,
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  c: FieldArray,
  ldc: number,
  scale: Float64Array,
): number {
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvester);
}
