/** Bartels and Stewart's method for A X + X B = C and X − A X B = C, on balanced matrices. */
import { ctrsyl3, dtrsyl3, strsyl3, ztrsyl3 } from '../../generated/routines';
import { reciprocals, rescale } from '../algebra/balance';
import { combine, isFiniteMatrix } from '../algebra/entries';
import {
  type BalancedSchur,
  complexField,
  intoTriangularBases,
  outOfTriangularBases,
  triangularize,
} from '../algebra/schur-forms';
import { substitute, type Time } from '../algebra/substitution';
import { largestMagnitude, multiply, norm } from '../arithmetic';
import { copyOf, type Family, type Field, type Operand } from '../field';

export interface LinearEquation {
  field: Field;
  time: Time;
  a: BalancedSchur;
  b: BalancedSchur;
}

export const trsyl3 = (): Family => ({ strsyl3, dtrsyl3, ctrsyl3, ztrsyl3 });

/** Multiples of a solution whose products round differently from one another. */
const PROBES = [0.7, 0.83, 0.61];
/** A solution with a larger relative error is taken for rounding noise. */
const WORST_ERROR = 1 / 16;

function solveSchurForms({ field, time, a, b }: LinearEquation, c: Operand): Operand | null {
  if (time === 'continuous') {
    const y = copyOf(c);
    const scale = field.reals(1).fill(1);
    const equation = ['N', 'N', 1, y.nrows, y.ncols, a.t.data, a.t.ld, b.t.data, b.t.ld, y.data, y.ld];
    const perturbed = field.evaluate(trsyl3(), [...equation, scale, ...field.ifReal(null, 0), null, 0]);
    if (!perturbed) return { ...y, data: y.data.map((part) => part / scale[0]) };
  }
  const [left, right] = [triangularize(field, a.t), triangularize(field, b.t)];
  const rotated = intoTriangularBases(field, left.rotations, c, right.rotations);
  const y = substitute(complexField(field), time, left.t, right.t, rotated);
  return y && outOfTriangularBases(field, left.rotations, y, right.rotations);
}

function solveBalanced(equation: LinearEquation, c: Operand): Operand | null {
  const { field, a, b } = equation;
  const y = solveSchurForms(equation, multiply(field, multiply(field, a.q, c, 'CN'), b.q));
  return y && multiply(field, multiply(field, a.q, y), b.q, 'NC');
}

function leftSide({ field, time, a, b }: LinearEquation, x: Operand): Operand {
  const ax = multiply(field, a.balanced, x);
  return time === 'continuous'
    ? combine(field, [1, ax], [1, multiply(field, x, b.balanced)])
    : combine(field, [1, x], [-1, multiply(field, ax, b.balanced)]);
}

/**
 * Whether X is so large that its left side is lost in rounding, which is how a singular equation shows: the eigenvalues
 * do not tell, as rounding moves a defective one far. Solving for that left side then fails to give X back. A bound on
 * ‖X‖ alone would also refuse stiff and triangular equations, whose large solutions are accurate.
 */
function isNoise(equation: LinearEquation, x: Operand): boolean {
  const { field } = equation;
  const size = largestMagnitude(x.data);
  if (size === 0) return false;
  for (const factor of PROBES) {
    const probe = { ...x, data: x.data.map((part) => (part / size) * factor) };
    const back = solveBalanced(equation, leftSide(equation, probe));
    const error = back ? norm(combine(field, [1, back], [-1, probe]).data) / norm(probe.data) : Infinity;
    if (error < Math.sqrt(field.eps)) return false;
    if (!(error < WORST_ERROR)) return true;
  }
  return false;
}

/** X, or null if the equation is singular. Unless `checked`, only a vanishing pivot counts as that. */
export function solveLinear(equation: LinearEquation, c: Operand, { checked = true } = {}): Operand | null {
  const { field, a, b } = equation;
  const x = solveBalanced(equation, rescale(field, reciprocals(a.scales), c, reciprocals(b.scales)));
  // An X that has overflowed is no probe, but the equation may still be singular.
  if (!x || (checked && isNoise(equation, isFiniteMatrix(x) ? x : c))) return null;
  return rescale(field, a.scales, x, b.scales);
}
