/** Small inputs from public bug reports, each named after its report. */
import { Dense } from '../../support/dense';
import cases from './reported-cases.json';

/** The cases of one operation that a precision's field can hold, with `a` and `b` as matrices. */
export const reported = (p, op) =>
  cases
    .filter((entry) => entry.op === op && (p.isComplex || !entry.ai))
    .map((entry) => ({ ...entry, a: Dense.fromRows(entry.a, entry.ai), b: entry.b && Dense.fromRows(entry.b) }));

/** A case's tolerance, which is meant for double precision, in this one. */
export const toleranceIn = (p, tol) => (tol * p.ulp) / 2 ** -52;
