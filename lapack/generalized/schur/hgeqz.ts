import { type ArrayArgument, Call, type ComplexArray } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, REAL } from '../../../lib/precision/views';
import { FACTOR_OPTIONS, factorArgument, startFactor } from '../reduction/factors';
import { computeGeneralizedSchurForm } from './qz';

/** `alphai` and `rwork` each belong to one field. The real routine's later arguments lie one position further on. */
function hgeqz(
  call: Call,
  job: string,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  h: ArrayArgument,
  ldh: number,
  t: ArrayArgument,
  ldt: number,
  alpha: ArrayArgument,
  alphai: ArrayArgument,
  beta: ArrayArgument,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  rwork: ArrayArgument,
): number {
  const isReal = call.width === REAL;
  const extra = isReal ? 1 : 0;
  const wantSchur = call.option(1, 'job', job, ['E', 'S']) === 'S';
  const optionQ = call.option(2, 'compq', compq, FACTOR_OPTIONS);
  const optionZ = call.option(3, 'compz', compz, FACTOR_OPTIONS);
  call.integer(4, 'n', n, 0);
  call.integer(5, 'ilo', ilo, 1);
  call.integer(6, 'ihi', ihi, ilo - 1, n);
  call.integer(8, 'ldh', ldh, n);
  call.integer(10, 'ldt', ldt, n);
  call.leading(14 + extra, 'ldq', ldq, optionQ === 'N' ? 1 : n);
  call.leading(16 + extra, 'ldz', ldz, optionZ === 'N' ? 1 : n);
  call.workspace(18 + extra, 'work', work, lwork, Math.max(1, n));
  if (!call.proceed()) return call.info;
  call.fixedWorkspace('rwork', rwork, n, REAL);
  const a = call.matrix('h', h, n, n, ldh, 'inout');
  const b = call.matrix('t', t, n, n, ldt, 'inout');
  const numerators = call.vector(isReal ? 'alphar' : 'alpha', alpha, n, 'out');
  const imaginary = isReal ? call.vector('alphai', alphai, n, 'out') : null;
  const denominators = call.vector('beta', beta, n, 'out');
  const left = factorArgument(call, 'q', optionQ, q, n, ldq);
  const right = factorArgument(call, 'z', optionZ, z, n, ldz);
  return call.run(n, () => {
    const values = isReal ? scratchVector(n, COMPLEX) : numerators;
    const u = startFactor(optionQ, n, left);
    const v = startFactor(optionZ, n, right);
    const info = computeGeneralizedSchurForm('hgeqz', wantSchur, n, ilo - 1, ihi - 1, a, b, values, denominators, u, v);
    for (let j = 0; imaginary && j < n; j++) {
      numerators.set(j, values.get(j));
      imaginary.set(j, values.imag(j));
    }
    return info;
  });
}

/**
 * Computes the eigenvalues of a real Hessenberg-triangular pencil by the QZ iteration, and optionally its generalized
 * Schur form (S, P) = Qᵀ (H, T) Z. P is upper triangular; S has a 2 × 2 diagonal block for each complex pair, and
 * there P is diagonal and positive.
 *
 * @param job - 'E' for the eigenvalues alone, 'S' for the Schur form too.
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to work on: the pencil is triangular before it, as dggbal leaves it. Otherwise 1.
 * @param ihi - Last row and column to work on. Otherwise n.
 * @param h - The upper Hessenberg H; on exit S, or with job 'E' only its diagonal blocks.
 * @param ldh - Leading dimension of `h`.
 * @param t - The upper triangular T; on exit P, or with job 'E' only its diagonal blocks.
 * @param ldt - Leading dimension of `t`.
 * @param alphar - Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - Receives their imaginary parts. Of a conjugate pair, the positive one comes first.
 * @param beta - Receives the denominators, which are never negative. Zero marks an infinite eigenvalue.
 * @param q - Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; or i > 0 if the iteration failed, as it does on NaN or Inf, and only
 *   the eigenvalues after the i-th were found.
 * @category Generalized Schur form
 */
export function dhgeqz(
  job: string,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  h: Float64Array,
  ldh: number,
  t: Float64Array,
  ldt: number,
  alphar: Float64Array,
  alphai: Float64Array,
  beta: Float64Array,
  q: Float64Array | null,
  ldq: number,
  z: Float64Array | null,
  ldz: number,
  work: Float64Array | null,
  lwork: number,
  info?: Int32Array,
): number {
  const call = new Call('dhgeqz', REAL, info);
  // prettier-ignore
  return hgeqz(
    call, job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alphar, alphai, beta, q, ldq, z, ldz, work, lwork, null,
  );
}

/**
 * Computes the eigenvalues of a complex Hessenberg-triangular pencil by the QZ iteration, and optionally its generalized
 * Schur form (S, P) = Qᴴ (H, T) Z. Both are upper triangular.
 *
 * @param job - 'E' for the eigenvalues alone, 'S' for the Schur form too.
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to work on: the pencil is triangular before it, as zggbal leaves it. Otherwise 1.
 * @param ihi - Last row and column to work on. Otherwise n.
 * @param h - The upper Hessenberg H; on exit S, or with job 'E' only its diagonal.
 * @param ldh - Leading dimension of `h`.
 * @param t - The upper triangular T; on exit P, or with job 'E' only its diagonal.
 * @param ldt - Leading dimension of `t`.
 * @param alpha - Receives the numerators of the eigenvalues, the diagonal of S.
 * @param beta - Receives the denominators, which are real and never negative. Zero marks an infinite eigenvalue.
 * @param q - Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param rwork - Workspace of n reals, or null.
 * @param info - Optionally receives INFO.
 * @returns INFO: 0; -i if argument i is illegal; or i > 0 if the iteration failed, as it does on NaN or Inf, and only
 *   the eigenvalues after the i-th were found.
 * @category Generalized Schur form
 */
export function zhgeqz(
  job: string,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  h: ComplexArray,
  ldh: number,
  t: ComplexArray,
  ldt: number,
  alpha: ComplexArray,
  beta: ComplexArray,
  q: ComplexArray | null,
  ldq: number,
  z: ComplexArray | null,
  ldz: number,
  work: ComplexArray | null,
  lwork: number,
  rwork: Float64Array | null,
  info?: Int32Array,
): number {
  const call = new Call('zhgeqz', COMPLEX, info);
  // prettier-ignore
  return hgeqz(
    call, job, compq, compz, n, ilo, ihi, h, ldh, t, ldt, alpha, null, beta, q, ldq, z, ldz, work, lwork, rwork,
  );
}
