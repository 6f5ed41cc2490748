import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { REAL } from '../../../lib/precision/views';
import { EigenvalueOutput } from '../../nonsymmetric/blocks/eigenvalue-output';
import { FACTOR_OPTIONS, factorArgument, startFactor } from '../reduction/factors';
import { computeGeneralizedSchurForm } from './qz';

/**
 * Computes the eigenvalues of a {real|complex} Hessenberg-triangular pencil by the QZ iteration, and optionally its
 * generalized Schur form (S, P) = Q{ᵀ|ᴴ} (H, T) Z. {P is upper triangular; S has a 2 × 2 diagonal block for each
 * complex pair, and there P is diagonal and positive|Both are upper triangular}.
 *
 * @param job - 'E' for the eigenvalues alone, 'S' for the Schur form too.
 * @param compq - 'N' not to compute Q, 'I' to compute it, 'V' to multiply the given `q` by it.
 * @param compz - 'N' not to compute Z, 'I' to compute it, 'V' to multiply the given `z` by it.
 * @param n - Order of the pencil.
 * @param ilo - First row and column to work on: the pencil is triangular before it, as {dggbal|zggbal} leaves it.
 *   Otherwise 1.
 * @param ihi - Last row and column to work on. Otherwise n.
 * @param h - [inout matrix(n, n)] The upper Hessenberg H; on exit S, or with job 'E' only its diagonal{ blocks|}.
 * @param ldh - Leading dimension of `h`.
 * @param t - [inout matrix(n, n)] The upper triangular T; on exit P, or with job 'E' only its diagonal{ blocks|}.
 * @param ldt - Leading dimension of `t`.
 * @param alphar - (real) [out n] Receives the real parts of the numerators of the eigenvalues.
 * @param alphai - (real) [out n] Receives their imaginary parts. Of a conjugate pair, the positive one comes first.
 * @param alpha - (complex) [out n] Receives the numerators of the eigenvalues, the diagonal of S.
 * @param beta - [out n] Receives the denominators, which are{| real and} never negative. Zero marks an infinite
 *   eigenvalue.
 * @param q - [inout matrix(n, n) if compq != 'N'] Receives Q, or is multiplied by it, as `compq` says.
 * @param ldq - Leading dimension of `q`.
 * @param z - [inout matrix(n, n) if compz != 'N'] Receives Z, or is multiplied by it, as `compz` says.
 * @param ldz - Leading dimension of `z`.
 * @param work - [work lwork] Workspace, or null.
 * @param lwork - Length of `work`, at least max(1, n); -1 for a query.
 * @param rwork - (complex) [work n] Workspace of n reals, or null.
 * @returns INFO: 0; -i if argument i is illegal; or i > 0 if the iteration failed, as it does on NaN or Inf, and only
 *   the eigenvalues after the i-th were found.
 * @routines dhgeqz zhgeqz
 * @category Generalized Schur form
 */
export function hgeqz(
  call: Call,
  job: string,
  compq: string,
  compz: string,
  n: number,
  ilo: number,
  ihi: number,
  h: FieldArray,
  ldh: number,
  t: FieldArray,
  ldt: number,
  alphar: ByField<Float64Array, null>,
  alphai: ByField<Float64Array, null>,
  alpha: ByField<null, ComplexArray>,
  beta: FieldArray,
  q: ArrayArgument,
  ldq: number,
  z: ArrayArgument,
  ldz: number,
  work: ArrayArgument,
  lwork: number,
  rwork: Float64Array | null,
): number {
  // ALPHAI pushes the real routine's later arguments one place further.
  const extra = call.width === REAL ? 1 : 0;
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
  const numerators = new EigenvalueOutput(call, n, alpha ?? alphar, alphai, 'alpha');
  const denominators = call.vector('beta', beta, n, 'out');
  const left = factorArgument(call, 'q', optionQ, q, n, ldq);
  const right = factorArgument(call, 'z', optionZ, z, n, ldz);
  return call.run(n, () => {
    const u = startFactor(optionQ, n, left);
    const v = startFactor(optionZ, n, right);
    return numerators.fill((values) =>
      computeGeneralizedSchurForm('hgeqz', wantSchur, n, ilo - 1, ihi - 1, a, b, values, denominators, u, v),
    );
  });
}
