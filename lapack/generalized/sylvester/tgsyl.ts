import { type ArrayArgument, type Call, type FieldArray, INTEGER } from '../../../lib/precision/call';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { REAL } from '../../../lib/precision/views';
import { frobeniusSeparation } from './separation';
import { solveGeneralizedSylvester } from './solve';

/**
 * Solves the generalized Sylvester equation A R − L B = scale C, D R − L E = scale F, where (A, D) and (B, E) are
 * {real|complex} generalized Schur forms.
 *
 * @param trans - (real) 'N' for these equations, or 'T' for Aᵀ R + Dᵀ L = scale C, R Bᵀ + L Eᵀ = −scale F.
 * @param trans - (complex) 'N' for these equations, or 'C' for Aᴴ R + Dᴴ L = scale C, R Bᴴ + L Eᴴ = −scale F.
 * @param ijob - For trans = 'N': 0 to solve; 1 or 2 to solve and estimate Dif; 3 or 4 only to estimate it, with `c` and
 *   `f` as workspace. 1 and 3 probe with entries ±1, 2 and 4 with approximate null vectors.
 * @param m - Number of rows of R and L, at least 1.
 * @param n - Number of their columns, at least 1.
 * @param a - [in matrix(m, m)] The {quasi-triangular|upper triangular} A, of order m.
 * @param lda - Leading dimension of `a`.
 * @param b - [in matrix(n, n)] The {quasi-triangular|upper triangular} B, of order n.
 * @param ldb - Leading dimension of `b`.
 * @param c - [inout matrix(m, n)] C; on exit R.
 * @param ldc - Leading dimension of `c`.
 * @param d - [in matrix(m, m)] The upper triangular D, of order m.
 * @param ldd - Leading dimension of `d`.
 * @param e - [in matrix(n, n)] The upper triangular E, of order n.
 * @param lde - Leading dimension of `e`.
 * @param f - [inout matrix(m, n)] F; on exit L.
 * @param ldf - Leading dimension of `f`.
 * @param scale - [out] Receives the factor, at most 1, that keeps R and L from overflowing.
 * @param dif - [out 1 if trans == 'N' && ijob != 0] Receives, if asked for, an estimate from above of Dif, the smallest
 *   singular value of the equations.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least 1, or 2mn for trans = 'N' and ijob = 1 or 2; -1 for a query.
 * @param iwork - [work m + n + {6|2}] Workspace of length m + n + {6|2}, or null.
 * @returns INFO: 0; -i if argument i is illegal; positive if the pencils have equal or close eigenvalues, so that
 *   perturbed values were used.
 * @routines dtgsyl ztgsyl
 * @category Sylvester equations
 */
export function tgsyl(
  call: Call,
  trans: string,
  ijob: number,
  m: number,
  n: number,
  a: FieldArray,
  lda: number,
  b: FieldArray,
  ldb: number,
  c: FieldArray,
  ldc: number,
  d: FieldArray,
  ldd: number,
  e: FieldArray,
  lde: number,
  f: FieldArray,
  ldf: number,
  scale: Float64Array,
  dif: Float64Array | null,
  work: ArrayArgument,
  lwork: number,
  iwork: Int32Array | null,
): number {
  const { width } = call;
  const adjoint = call.option(1, 'trans', trans, ['N', width === REAL ? 'T' : 'C']) !== 'N';
  const job = adjoint ? 0 : ijob;
  call.integer(2, 'ijob', job, 0, 4);
  call.integer(3, 'm', m, 1);
  call.integer(4, 'n', n, 1);
  call.leading(6, 'lda', lda, m);
  call.leading(8, 'ldb', ldb, n);
  call.leading(10, 'ldc', ldc, m);
  call.leading(12, 'ldd', ldd, m);
  call.leading(14, 'lde', lde, n);
  call.leading(16, 'ldf', ldf, m);
  call.workspace(20, 'work', work, lwork, job === 1 || job === 2 ? 2 * m * n : 1);
  if (!call.proceed()) return call.info;
  const left = { a: call.matrix('a', a, m, m, lda, 'in'), b: call.matrix('d', d, m, m, ldd, 'in') };
  const right = { a: call.matrix('b', b, n, n, ldb, 'in'), b: call.matrix('e', e, n, n, lde, 'in') };
  const sides = { a: call.matrix('c', c, m, n, ldc, 'inout'), b: call.matrix('f', f, m, n, ldf, 'inout') };
  call.array('scale', scale, 1);
  const estimate = job === 0 ? null : call.array('dif', dif, 1);
  call.fixedWorkspace('iwork', iwork, m + n + (width === REAL ? 6 : 2), INTEGER);
  return call.run(Math.min(m, n), () => {
    const solves = job <= 2;
    const outcome = solves ? solveGeneralizedSylvester(adjoint, m, n, left, right, sides) : { scale: 1, info: 0 };
    scale[0] = outcome.scale;
    if (estimate === null) return outcome.info;
    const room = solves ? { a: scratchMatrix(m, n, width), b: scratchMatrix(m, n, width) } : sides;
    const separation = frobeniusSeparation(job % 2 === 1 ? 'signs' : 'null vector', m, n, left, right, room);
    estimate[0] = separation.dif;
    return separation.info;
  });
}
