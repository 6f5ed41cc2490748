/** Bartels and Stewart's method for A X + X B = C and X − A X B = C, checked against the caller's matrices. */
import { adjoint, hermitianPart, isAdjointOf } from '../../dense/adjoint';
import { copyOf, stored } from '../../dense/blocks';
import { Field, type Operand } from '../../dense/field';
import { isFiniteMatrix, largestMagnitude, moduli, norm } from '../../dense/norms';
import { combine } from '../../dense/products';
import { type Attempt, bestAttempt, inaccurate } from '../attempts';
import { reciprocals, rescale } from '../balance';
import * as lapack from '../families';
import { multiply } from '../multiply';
import { leastNormal, powerOfTwoNear } from '../scaling';
import { adjointSchur, type BalancedSchur, balancedSchur, plainSchur } from '../schur/balanced';
import { intoTriangularBases, outOfTriangularBases, triangularize } from '../schur/rotations';
import { substitute, type Time } from '../schur/substitution';

/** The left side of an equation, with A and B as matrices or as their Schur forms. */
interface LinearEquation<M = BalancedSchur> {
  field: Field;
  time: Time;
  a: M;
  b: M;
}

/** Multiples of a solution whose products round differently from one another. */
const PROBES = [0.7, 0.83, 0.61];
/** A solution with a larger relative error is taken for rounding noise. */
const WORST_ERROR = 1 / 16;
const MOST_REFINEMENTS = 8;

function solveSchurForms({ field, time, a, b }: LinearEquation, c: Operand): Operand | null {
  if (time === 'continuous') {
    const y = copyOf(c);
    const scale = field.reals(1).fill(1);
    const args = ['N', 'N', 1, y.nrows, y.ncols, ...stored(a.t), ...stored(b.t), ...stored(y), scale, null, 0] as const;
    const perturbed = field.evaluate(lapack.trsyl3, { real: [...args, null, 0], complex: args });
    if (!perturbed) return { ...y, data: y.data.map((part) => part / scale[0]) };
  }
  const [left, right] = [triangularize(field, a.t), triangularize(field, b.t)];
  const rotated = intoTriangularBases(field, left.rotations, c, right.rotations);
  const y = substitute(field.widened(), time, left.t, right.t, rotated);
  return y && outOfTriangularBases(field, left.rotations, y, right.rotations);
}

function solveBalanced(equation: LinearEquation, c: Operand): Operand | null {
  const { field, a, b } = equation;
  const y = solveSchurForms(equation, multiply(field, multiply(field, a.q, c, 'CN'), b.q));
  return y && multiply(field, multiply(field, a.q, y), b.q, 'NC');
}

function leftSide({ field, time, a, b }: LinearEquation<Operand>, x: Operand, sign = -1): Operand {
  const ax = multiply(field, a, x);
  return time === 'continuous'
    ? combine(field, [1, ax], [1, multiply(field, x, b)])
    : combine(field, [1, x], [sign, multiply(field, ax, b)]);
}

/**
 * Whether X is so large that its left side is lost in rounding, which is how a singular equation shows: the eigenvalues
 * do not tell, as rounding moves a defective one far. Solving for that left side then fails to give X back. A bound on
 * ‖X‖ alone would also refuse stiff and triangular equations, whose large solutions are accurate.
 */
function isNoise(equation: LinearEquation, x: Operand): boolean {
  const { field, a, b } = equation;
  const size = largestMagnitude(x.data);
  if (size === 0) return false;
  for (const factor of PROBES) {
    const probe = { ...x, data: x.data.map((part) => (part / size) * factor) };
    const back = solveBalanced(equation, leftSide({ ...equation, a: a.balanced, b: b.balanced }, probe));
    const error = back ? norm(combine(field, [1, back], [-1, probe]).data) / norm(probe.data) : Infinity;
    if (error < Math.sqrt(field.eps)) return false;
    if (!(error < WORST_ERROR)) return true;
  }
  return false;
}

/** X, or null if the equation is singular. Unless `checked`, only a vanishing pivot counts as that. */
function solveLinear(equation: LinearEquation, c: Operand, checked: boolean): Operand | null {
  const { field, a, b } = equation;
  const x = solveBalanced(equation, rescale(field, reciprocals(a.scales), c, reciprocals(b.scales)));
  // An X that has overflowed is no probe, but the equation may still be singular.
  if (!x || (checked && isNoise(equation, isFiniteMatrix(x) ? x : c))) return null;
  return rescale(field, a.scales, x, b.scales);
}

/** C minus the left side, and its norm over that of the same sum with every entry replaced by its modulus. */
function residualOf(given: LinearEquation<Operand>, c: Operand, x: Operand): { residual: Operand; error: number } {
  const { field, time } = given;
  // A large X is scaled down, so that its products cannot overflow.
  const unit = powerOfTwoNear(Math.max(1, largestMagnitude(x.data)));
  const [right, unknown] = [c, x].map((matrix) => combine(field, [1 / unit, matrix]));
  const residual = combine(field, [1, right], [-1, leftSide(given, unknown)]);
  const real = new Field(field.who, false, false);
  const [a, b, ofC, ofX] = [given.a, given.b, right, unknown].map((m) => ({ ...m, data: moduli(field, m) }));
  // What has underflowed in X is no fault of the method.
  if (largestMagnitude(ofX.data) < leastNormal(field)) ofX.data.fill(leastNormal(field));
  const terms = combine(real, [1, ofC], [1, leftSide({ field: real, time, a, b }, ofX, 1)]);
  const error = norm(residual.data) / (norm(terms.data) + leastNormal(field));
  return { residual: combine(field, [unit, residual]), error: error };
}

/** The relative residual that counts as rounding error. */
const goodError = (field: Field, c: Operand): number => 8 * Math.sqrt(c.nrows + c.ncols) * field.eps;

/** Solves with the given Schur forms, and refines X until its error is good or stops falling. */
function solveRefined(
  given: LinearEquation<Operand>,
  [a, b]: BalancedSchur[],
  c: Operand,
  checked: boolean,
): Attempt<Operand> | null {
  const { field } = given;
  const hermitian = isAdjointOf(field, given.a, given.b) && isAdjointOf(field, c, c);
  const assess = (x: Operand): Attempt<Operand> & { residual: Operand } => {
    const answer = hermitian ? hermitianPart(field, x) : x;
    return { answer, ...residualOf(given, c, answer) };
  };
  const start = solveLinear({ ...given, a, b }, c, checked);
  if (!start) return null;
  let best = assess(start);
  for (let step = 0; step < MOST_REFINEMENTS && best.error > goodError(field, c); step++) {
    const change = solveLinear({ ...given, a, b }, best.residual, false);
    const next = change && assess(combine(field, [1, best.answer], [1, change]));
    if (!next || !(next.error < best.error / 2)) break;
    best = next;
  }
  return best;
}

/**
 * X, or null if the equation is singular. It is solved on balanced matrices, and on the given ones too if that leaves a
 * poor residual. With B = Aᴴ one Schur form serves both sides, and a Hermitian C gives a Hermitian X.
 */
export function solveEquation(given: LinearEquation<Operand>, c: Operand): Operand | null {
  const { field } = given;
  const methods = [balancedSchur, plainSchur].map((factor) => () => {
    const a = factor(field, given.a);
    const b = isAdjointOf(field, given.a, given.b) ? adjointSchur(field, a) : factor(field, given.b);
    return solveRefined(given, [a, b], c, true);
  });
  const best = bestAttempt(goodError(field, c), methods);
  if (best && !(best.error <= 64 * goodError(field, c)) && isFiniteMatrix(best.answer)) throw inaccurate(field, best);
  return best && best.answer;
}

/** The best X to be had for the equation with A = Bᴴ, however ill conditioned. `form` is the balanced one of B. */
export function solveCorrection(field: Field, time: Time, b: Operand, form: BalancedSchur, c: Operand): Operand | null {
  const solve = (ofB: BalancedSchur): Attempt<Operand> | null =>
    solveRefined({ field, time, a: adjoint(field, b), b }, [adjointSchur(field, ofB), ofB], c, false);
  return bestAttempt(goodError(field, c), [() => solve(form), () => solve(plainSchur(field, b))])?.answer ?? null;
}
