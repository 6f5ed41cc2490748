/** The steps of the drivers for a tridiagonal matrix, whose solvers do their own scaling. */
import type { ArrayArgument, Call } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { largestModulus } from '../../auxiliary/lange';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { type Tridiagonal, tridiagonalArgument } from '../tridiagonal';

/** Rejects D, at `position`, or E after it, if it holds NaN or Inf, and tells whether it did. */
export function rejectsNonFiniteTridiagonal(call: Call, position: number, { n, d, e }: Tridiagonal): boolean {
  call.require(position, largestModulus(n, d) < Infinity);
  call.require(position + 1, largestModulus(n - 1, e) < Infinity);
  return call.failed;
}

/** The checks with which stev and stevd start. Returns whether vectors are wanted. */
export function checkTridiagonal(call: Call, jobz: string, n: number, ldz: number): boolean {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  call.integer(2, 'n', n, 0);
  call.leading(6, 'ldz', ldz, wantVectors ? n : 1);
  return wantVectors;
}

/** Checks the arrays of stev or stevd, and computes. Without a `method` there are no vectors. */
export function runTridiagonal(
  call: Call,
  n: number,
  d: Float64Array,
  e: Float64Array,
  z: ArrayArgument,
  ldz: number,
  method: ((t: Tridiagonal, z: Matrix) => number) | null,
): number {
  const t = tridiagonalArgument(call, n, d, e, 'inout');
  if (rejectsNonFiniteTridiagonal(call, 3, t)) return call.info;
  if (method === null) return call.run(0, () => tridiagonalEigenvalues(t));
  const vectors = call.matrix('z', z, n, n, ldz, 'out');
  return call.run(n, () => method(t, vectors));
}
