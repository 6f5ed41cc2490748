import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { COMPLEX, REAL } from '../../../lib/precision/views';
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
 * Solves op(A) X ± X op(B) = scale C for A and B in real Schur form.
 *
 * @param trana - op(A): 'N' for A, 'T' or 'C' for Aᵀ.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - A.
 * @param lda - Leading dimension of `a`.
 * @param b - B.
 * @param ldb - Leading dimension of `b`.
 * @param c - The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - Receives the scale, which is below 1 if a division would otherwise overflow.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @category Sylvester equations
 */
export function dtrsyl(
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: Float64Array,
  lda: number,
  b: Float64Array,
  ldb: number,
  c: Float64Array,
  ldc: number,
  scale: Float64Array,
  info?: Int32Array,
): number {
  const call = new Call('dtrsyl', REAL, info);
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvester);
}

/**
 * Solves op(A) X ± X op(B) = scale C for complex upper triangular A and B.
 *
 * @param trana - op(A): 'N' for A, 'C' for Aᴴ.
 * @param tranb - op(B), likewise.
 * @param isgn - The sign: 1 or -1.
 * @param m - Order of A.
 * @param n - Order of B.
 * @param a - A.
 * @param lda - Leading dimension of `a`.
 * @param b - B.
 * @param ldb - Leading dimension of `b`.
 * @param c - The m × n matrix C; on exit X.
 * @param ldc - Leading dimension of `c`.
 * @param scale - Receives the scale, which is below 1 if a division would otherwise overflow.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; 1 if A and ∓B have eigenvalues so close that perturbed ones were used.
 * @category Sylvester equations
 */
export function ztrsyl(
  trana: string,
  tranb: string,
  isgn: number,
  m: number,
  n: number,
  a: ComplexArray,
  lda: number,
  b: ComplexArray,
  ldb: number,
  c: ComplexArray,
  ldc: number,
  scale: Float64Array,
  info?: Int32Array,
): number {
  const call = new Call('ztrsyl', COMPLEX, info);
  const form = checkSylvester(call, trana, tranb, isgn, m, n, lda, ldb, ldc);
  return runSylvester(call, form, a, lda, b, ldb, c, ldc, scale, solveSylvester);
}
