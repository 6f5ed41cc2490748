/** The QR factorization as LAPACK stores it, and solves with it. */
import {
  cgeqrf,
  ctrcon,
  ctrtrs,
  cunmqr,
  dgeqrf,
  dormqr,
  dtrcon,
  dtrtrs,
  sgeqrf,
  sormqr,
  strcon,
  strtrs,
  zgeqrf,
  ztrcon,
  ztrtrs,
  zunmqr,
} from '../../generated/routines';
import type { Field, Operand, Reals } from '../field';
import { resized } from '../parts';
import { checkCondition, type Condition, type Solver } from './right-side';

export interface Reflectors {
  /** R, and below it the reflectors of Q. */
  qr: Operand;
  tau: Reals;
}

/** Overwrites A by its factors. */
export function reflect(field: Field, a: Operand): Reflectors {
  const tau = field.entries(Math.min(a.nrows, a.ncols));
  field.run({ sgeqrf, dgeqrf, cgeqrf, zgeqrf }, [a.nrows, a.ncols, a.data, a.ld, tau, null, 0]);
  return { qr: a, tau };
}

function conditionOf(field: Field, qr: Operand): Condition {
  const family = { strcon, dtrcon, ctrcon, ztrcon };
  const rcond = field.reals(1);
  field.run(family, ['1', 'U', 'N', qr.ncols, qr.data, qr.ld, rcond, null, null]);
  // A dependent column leaves the rounding errors of its inner products on the diagonal.
  return { rcond: rcond[0], family, least: Math.sqrt(qr.nrows) * field.eps };
}

/** The least-squares solver of a matrix that is not wide, and whose columns are of like size. */
export function reflectorSolver(field: Field, { qr, tau }: Reflectors): Solver {
  const { nrows: m, ncols: n, data, ld } = qr;
  const fault = m === n ? 'A is singular' : 'A is rank deficient';
  let condition: Condition | undefined;
  return (b, { allowIllConditioned }) => {
    const rotation = ['L', field.complex ? 'C' : 'T', m, b.ncols, n, data, ld, tau, b.data, b.ld, null, 0];
    field.run({ sormqr, dormqr, cunmqr, zunmqr }, rotation);
    const substitution = ['U', 'N', 'N', n, b.ncols, data, ld, b.data, b.ld];
    field.run({ strtrs, dtrtrs, ctrtrs, ztrtrs }, substitution, (info) => info > 0 && fault);
    if (!allowIllConditioned) checkCondition(field, n, (condition ??= conditionOf(field, qr)), fault);
    return resized(field, b, n);
  };
}
