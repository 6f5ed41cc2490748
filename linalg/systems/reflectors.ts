/** The QR factorization as LAPACK stores it, and solves with it. */
import { resized, stored } from '../../dense/blocks';
import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import * as lapack from '../families';
import { checkCondition, type Condition } from './condition';
import type { Solver } from './right-side';

export interface Reflectors {
  /** R, and below it the reflectors of Q. */
  qr: Operand;
  tau: Reals;
}

/** Overwrites A by its factors. */
export function reflect(field: Field, a: Operand): Reflectors {
  const tau = field.entries(Math.min(a.nrows, a.ncols));
  field.run(lapack.geqrf, [a.nrows, a.ncols, a.data, a.ld, tau, null, 0]);
  return { qr: a, tau };
}

function conditionOf(field: Field, qr: Operand): Condition {
  const rcond = field.reals(1);
  field.run(lapack.trcon, ['1', 'U', 'N', qr.ncols, qr.data, qr.ld, rcond, null, null]);
  // A dependent column leaves the rounding errors of its inner products on the diagonal.
  return { rcond: rcond[0], family: lapack.trcon, least: Math.sqrt(qr.nrows) * field.eps };
}

/** The least-squares solver of a matrix that is not wide, and whose columns are of like size. */
export function reflectorSolver(field: Field, { qr, tau }: Reflectors): Solver {
  const { nrows: m, ncols: n, data, ld } = qr;
  const fault = m === n ? 'A is singular' : 'A is rank deficient';
  let condition: Condition | undefined;
  return (b, { allowIllConditioned }) => {
    field.run(lapack.ormqr, ['L', field.complex ? 'C' : 'T', m, b.ncols, n, data, ld, tau, ...stored(b), null, 0]);
    field.run(lapack.trtrs, ['U', 'N', 'N', n, b.ncols, data, ld, ...stored(b)], fault);
    if (!allowIllConditioned) checkCondition(field, n, (condition ??= conditionOf(field, qr)), fault);
    return resized(field, b, n);
  };
}
