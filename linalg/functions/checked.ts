/** A root or logarithm, checked by how well it gives the caller's matrix back. */
import { hermitianPart, isAdjointOf } from '../../dense/adjoint';
import { convert } from '../../dense/blocks';
import { LapackError } from '../../dense/errors';
import type { Field, Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import { combine } from '../../dense/products';
import type { Complex } from '../../lib/scalar';
import { type Attempt, bestAttempt, inaccurate } from '../attempts';
import { rescale } from '../balance';
import { multiply, productOfModuli } from '../multiply';
import type { TypedOption } from '../options';
import { checkRange, presentAnswer } from '../results';
import { type BalancedSchur, balancedSchur, plainSchur } from '../schur/balanced';
import { outOfTriangularBases } from '../schur/rotations';
import type { EntryOf } from '../types';
import { eigenvalueNoise, outgrows, type Root } from './principal';

/** A root or logarithm of a matrix of type `M`. That of a real matrix is complex if it has a negative eigenvalue. */
export type PrincipalValue<M> = EntryOf<M>[][] | Complex[][];

/** f(T) for the triangular form in `root`, which belongs to `form`. */
export interface OnSchurForm {
  form: BalancedSchur;
  root: Root;
  f: Operand;
}

interface PrincipalFunction {
  evaluate(field: Field, form: BalancedSchur): OnSchurForm;
  /** The A that X stands for, and the factor Y for which rounding X changes that by about ε |X| |Y|. */
  invert(field: Field, x: Operand): Operand[];
}

/** f(A) in the caller's coordinates, with its field. It overwrites f(T). */
function transformBack(given: Field, a: Operand, { form, root, f }: OnSchurForm): [Field, Operand] {
  const field = root.onCut ? given.widened() : given;
  const q = convert(given, field, form.q);
  const inner = outOfTriangularBases(field, root.rotations, f, root.rotations);
  const x = rescale(field, form.scales, multiply(field, multiply(field, q, inner), q, 'NC'), form.scales);
  return [field, !root.onCut && isAdjointOf(given, a, a) ? hermitianPart(field, x) : x];
}

function attempt(given: Field, a: Operand, method: PrincipalFunction, form: BalancedSchur): Attempt<[Field, Operand]> {
  const noise = eigenvalueNoise(given, form);
  const value = method.evaluate(given, form);
  const isHuge = outgrows(value.root.u, value.root.t, given.eps ** (-2 / 3));
  const [field, x] = transformBack(given, a, value);
  checkRange(field, x.data, 'the result overflows');
  // A triangular matrix has not been transformed, so balancing has changed no digit.
  if (noise === 0) return { answer: [field, x], error: 0 };
  const [back, factor] = method.invert(field, x);
  const residual = norm(combine(field, [1, back], [-1, convert(given, field, a)]).data, 1 / a.nrows);
  // A root that is huge even in the Schur basis may consist of rounding errors, so its size is no excuse.
  const terms = isHuge ? 0 : norm(productOfModuli(field, x, factor).data, 1 / a.nrows);
  return { answer: [field, x], error: residual / (norm(a.data, 1 / a.nrows) + terms) };
}

/** f(A) from the balanced Schur form, or from the plain one if that leaves a poor residual and this a better one. */
export function principalValue(field: Field, a: Operand, method: PrincipalFunction, options: TypedOption): unknown {
  // A small residual says less about the plain form, so balancing keeps its place unless it has lost several digits.
  const good = Math.max(field.eps ** (3 / 4), 64 * Math.sqrt(a.nrows) * field.eps);
  const best = bestAttempt(good, [
    () => attempt(field, a, method, balancedSchur(field, a)),
    () => {
      try {
        return attempt(field, a, method, plainSchur(field, a));
      } catch (error) {
        // In its given units, A may only seem singular, defective or too large.
        if (error instanceof LapackError || error instanceof RangeError) return null;
        throw error;
      }
    },
  ])!;
  if (!(best.error <= Math.cbrt(field.eps))) throw inaccurate(field, best);
  return presentAnswer(...best.answer, 'result', options);
}
