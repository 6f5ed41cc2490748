import { hermitianPart } from '../../dense/adjoint';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, norm } from '../../dense/norms';
import { combine } from '../../dense/products';
import type { MatrixLike } from '../../io/types';
import { type Attempt, bestAttempt } from '../attempts';
import { load } from '../inputs';
import { type TypedOption, typedOption } from '../options';
import { type MatrixOf, present, presentAnswer } from '../results';
import { powerOfTwoNear } from '../scaling';
import type { Time } from '../schur/substitution';
import { isNearlySingular } from '../systems/condition';
import { refineStabilising, roundingLevel } from './riccati-newton';
import { type Riccati, solveByPencil } from './riccati-pencil';

/** Demands a weight of the given order that is Hermitian but for rounding, and makes it exactly so. */
function checkWeight(field: Field, name: string, weight: Operand, order: number, fit: string): Operand {
  const subject = `${field.who}: ${name} must be`;
  if (weight.nrows !== order) {
    throw new RangeError(`${subject} ${order}×${order} to fit ${fit}, but is ${weight.nrows}×${weight.ncols}`);
  }
  const part = hermitianPart(field, weight);
  if (norm(combine(field, [1, weight], [-1, part]).data) <= norm(weight.data, 100 * field.eps)) return part;
  throw new RangeError(`${subject} ${field.complex ? 'Hermitian' : 'symmetric'}`);
}

function loadRiccati(who: string, time: Time, inputs: Record<string, MatrixLike>): Riccati {
  const [field, a, b, q, r] = load(who, inputs, { square: ['A', 'Q', 'R'] });
  const n = a.nrows;
  if (b.nrows !== n) throw new RangeError(`${who}: A is ${n}×${n}, but B has ${b.nrows} rows`);
  return { field, time, a, b, q: checkWeight(field, 'Q', q, n, 'A'), r: checkWeight(field, 'R', r, b.ncols, 'B') };
}

function findStabilising(problem: Riccati): Operand | undefined {
  const refine = (x: Operand | null): Attempt<Operand> | null => x && refineStabilising(problem, x);
  return bestAttempt(16 * roundingLevel(problem), [
    // With Q = 0 and a stable A the solution is 0, beside which no rounding error is small.
    () => refine(largestMagnitude(problem.q.data) === 0 ? problem.q : null),
    () => refine(solveByPencil(problem, { balanced: true })),
    // Balancing overdoes it when an entry is negligible rather than badly scaled.
    () => refine(solveByPencil(problem, { balanced: false })),
  ])?.answer;
}

function solveRiccati(problem: Riccati, options: TypedOption): unknown {
  const { field, time, a, q, r } = problem;
  if (a.nrows === 0) return present(field, a, options);
  // A factor common to Q and R only scales X.
  const unit = powerOfTwoNear(Math.max(largestMagnitude(q.data), largestMagnitude(r.data)));
  const inUnits = (weight: Operand): Operand => ({ ...weight, data: weight.data.map((part) => part / unit) });
  const x = findStabilising({ ...problem, q: inUnits(q), r: inUnits(r) });
  if (x) return presentAnswer(field, combine(field, [unit, x]), 'solution', options);
  const boundary = time === 'continuous' ? 'imaginary axis' : 'unit circle';
  const causes = `B may not reach an unstable mode of A, Q may not see one on the ${boundary}, or a weight is indefinite`;
  throw field.noAnswer(`there is no stabilising solution to working precision: ${causes}`);
}

/**
 * Solves the continuous algebraic Riccati equation Aᴴ X + X A − X B R⁻¹ Bᴴ X + Q = 0, where A is n×n, B is n×m, and Q
 * and R are Hermitian. X is the Hermitian solution that puts the eigenvalues of A − B R⁻¹ Bᴴ X in the left half plane.
 *
 * @throws LapackError if R is singular, or no solution stabilises
 */
export function care<
  A extends MatrixLike,
  B extends MatrixLike,
  Q extends MatrixLike,
  R extends MatrixLike,
  const O extends TypedOption = object,
>(a: A, b: B, q: Q, r: R, options?: O): MatrixOf<A | B | Q | R, O>;
export function care(a: MatrixLike, b: MatrixLike, q: MatrixLike, r: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('care', rest);
  const problem = loadRiccati('care', 'continuous', { A: a, B: b, Q: q, R: r });
  if (isNearlySingular(problem.field, problem.r)) throw problem.field.noAnswer('R is singular to working precision');
  return solveRiccati(problem, options);
}

/**
 * Solves the discrete algebraic Riccati equation Aᴴ X A − X − Aᴴ X B K + Q = 0 with K = (R + Bᴴ X B)⁻¹ Bᴴ X A, where A
 * is n×n, B is n×m, and Q and R are Hermitian. X is the Hermitian solution that puts the eigenvalues of A − B K inside
 * the unit circle. A and R may be singular.
 *
 * @throws LapackError if no solution stabilises
 */
export function dare<
  A extends MatrixLike,
  B extends MatrixLike,
  Q extends MatrixLike,
  R extends MatrixLike,
  const O extends TypedOption = object,
>(a: A, b: B, q: Q, r: R, options?: O): MatrixOf<A | B | Q | R, O>;
export function dare(a: MatrixLike, b: MatrixLike, q: MatrixLike, r: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('dare', rest);
  return solveRiccati(loadRiccati('dare', 'discrete', { A: a, B: b, Q: q, R: r }), options);
}
