/** The steps of the drivers for a tridiagonal matrix, whose solvers do their own scaling. */
import type { ArrayArgument, Call } from '../../../lib/precision/call';
import type { Matrix } from '../../../lib/precision/views';
import { largestModulus } from '../../auxiliary/lange';
import { tridiagonalEigenvalues } from '../qr/sterf';
import { type Tridiagonal, tridiagonalArgument } from '../tridiagonal';
import { countEigenpairs } from './eigenpairs';
import { checkSubset, type SubsetOutput, type SubsetProblem } from './subset-output';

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

/** The checks with which stevr and stevx start. */
export function checkTridiagonalSubset(
  call: Call,
  jobz: string,
  range: string,
  n: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  ldz: number,
): SubsetProblem {
  const wantVectors = call.option(1, 'jobz', jobz, ['N', 'V']) === 'V';
  const kind = call.option(2, 'range', range, ['A', 'V', 'I']);
  call.integer(3, 'n', n, 0);
  return checkSubset(call, 6, { wantVectors, range: kind, n }, vl, vu, il, iu, ldz);
}

/** Checks D and E, has the outputs checked once the number of vectors is known, and computes. */
export function runTridiagonalSubset(
  call: Call,
  problem: SubsetProblem,
  d: Float64Array,
  e: Float64Array,
  checkOutput: (counted: SubsetProblem) => SubsetOutput,
): number {
  const { wantVectors, n, selection, ldz } = problem;
  const t = tridiagonalArgument(call, n, d, e, 'in');
  if (rejectsNonFiniteTridiagonal(call, 4, t)) return call.info;
  const output = checkOutput({
    wantVectors,
    n,
    selection,
    ldz,
    count: wantVectors ? countEigenpairs(t, selection) : 0,
  });
  return output.run([], () => output.solve(t, 1));
}
