/** The steps from a balanced matrix to its Schur form, and the checks, that all four drivers share. */
import type { Call } from '../../../lib/precision/call';
import { scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyMatrix } from '../../auxiliary/lacpy';
import { isFiniteMatrix } from '../../auxiliary/lange';
import { type ActiveRange, balance, type BalanceJob } from '../balance/balance';
import { formHessenbergQ } from '../hessenberg/orghr';
import { reduceToHessenberg } from '../hessenberg/reduce';
import { computeSchurForm } from '../schur/schur-form';

/** Rejects the matrix at `position` if it holds NaN or Inf, and tells whether it did. */
export function rejectsNonFinite(call: Call, position: number, n: number, a: Matrix): boolean {
  call.require(position, isFiniteMatrix(n, n, a));
  return call.failed;
}

/** `balance` cannot fail on a finite matrix. */
export function balanceFinite(job: BalanceJob, n: number, a: Matrix, record: Vector): ActiveRange {
  return balance(job, n, a, record) as ActiveRange;
}

/** Finds the eigenvalues w of A and, if wanted, its Schur form in place and its Schur vectors Z. Returns hseqr's INFO. */
export function decomposeBalanced(
  wantT: boolean,
  n: number,
  { lo, hi }: ActiveRange,
  a: Matrix,
  w: Vector,
  z: Matrix | null,
): number {
  const tau = scratchVector(n, a.width);
  reduceToHessenberg(n, lo, hi, a, tau);
  if (z !== null) {
    copyMatrix(n, n, a, z);
    formHessenbergQ(n, lo, hi, z, tau);
  }
  return computeSchurForm(wantT, n, lo, hi, a, w, z);
}
