/** The matrix exponential by scaling and squaring, after Al-Mohy and Higham (2009). */
import { adjoint, hermitianPart, isAdjointOf } from '../../dense/adjoint';
import { entry, identity, isUpperTriangular, setEntry } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { isFiniteMatrix, largestMagnitude } from '../../dense/norms';
import { combine } from '../../dense/products';
import type { MatrixLike } from '../../io/types';
import { type Complex, complex, mul } from '../../lib/scalar';
import { balance, type Balanced, rescale } from '../balance';
import { loadSameOrder } from '../inputs';
import { multiply } from '../multiply';
import { exceptFromMap, type TypedOption, typedOption } from '../options';
import { type MatrixOf, presentAnswer } from '../results';
import { leastNormal } from '../scaling';
import { leftQuotient } from '../systems/elimination';
import { logPowerNorms } from './powers';
import { exp, expSlope } from './scalars';

/** Degrees of Padé approximant, each with the size of A up to which its backward error is below 2⁻⁵³. */
const CHEAP_DEGREES = [
  [3, 0.01495],
  [5, 0.2539],
  [7, 0.9504],
  [9, 2.097],
];
const TOP_DEGREE = 13;
const TOP_REACH = 4.25;

const logNorm = (field: Field, a: Operand): number => (isFiniteMatrix(a) ? logPowerNorms(field, a, 1)[1] : Infinity);

/** A, and its even powers as they are needed. */
class Powers {
  private readonly even: Operand[];
  private readonly roots: number[] = [];

  constructor(
    readonly field: Field,
    readonly a: Operand,
  ) {
    this.even = [identity(field, a.nrows), multiply(field, a, a)];
  }

  get(k: number): Operand {
    return (this.even[k / 2] ??= multiply(this.field, this.get(k - 2), this.get(2)));
  }

  /**
   * The larger of ‖Aᵏ‖^(1/k) for k and k + 2, which bounds the truncation error as ‖A‖ does. Far from normality it is
   * much smaller, and every needless squaring would cost accuracy.
   */
  size(k: number): number {
    const root = (p: number): number => (this.roots[p] ??= 2 ** (logNorm(this.field, this.get(p)) / p));
    return Math.max(root(k), root(k + 2));
  }
}

/** The coefficients of p, where p(x) / p(−x) approximates exp x. */
function padeCoefficients(degree: number): number[] {
  const c = [1];
  for (let k = 0; k < degree; k++) c.push((c[k] * (degree - k)) / ((2 * degree - k) * (k + 1)));
  return c;
}

/** The halvings after which the leading error term, taken in |A|, is negligible: powers that cancel hide rounding. */
function halvingsForRounding(field: Field, a: Operand, degree: number): number {
  const logs = logPowerNorms(field, a, 2 * degree + 1);
  const coefficient = padeCoefficients(degree)[degree] ** 2 / (2 * degree + 1);
  const excess = Math.log2(coefficient / field.eps) + logs[2 * degree + 1] - logs[1];
  return excess > 0 ? Math.ceil(excess / (2 * degree)) : 0;
}

/** `powers` are those of the balanced matrix. An error that is negligible there need not be so in the `given` one. */
function chooseApproximant(powers: Powers, given: Operand): { degree: number; halvings: number } {
  const needed = (degree: number): number =>
    Math.max(...[powers.a, given].map((a) => halvingsForRounding(powers.field, a, degree)));
  for (const [degree, reach] of CHEAP_DEGREES) {
    const suffices = powers.size(degree < 7 ? 4 : 6) <= reach && needed(degree) === 0;
    if (suffices) return { degree, halvings: 0 };
  }
  // The norm stands in for powers that have overflowed.
  const logSize = Math.min(Math.log2(powers.size(6)), Math.log2(powers.size(8)), logNorm(powers.field, powers.a));
  const halvings = Math.max(Math.ceil(logSize - Math.log2(TOP_REACH)), needed(TOP_DEGREE));
  return { degree: TOP_DEGREE, halvings };
}

/** p(−A)⁻¹ p(A), from the even part V and the odd part U of p, as I + 2 (V − U)⁻¹ U. */
function pade(powers: Powers, degree: number): Operand {
  const { field, a } = powers;
  const c = padeCoefficients(degree);
  const evenPolynomial = (first: number): Operand => {
    const sum = (exponents: number[], shift = 0): Operand =>
      combine(field, ...exponents.map((k): [number, Operand] => [c[first + shift + k], powers.get(k)]));
    if (degree < TOP_DEGREE) return sum([8, 6, 4, 2, 0].filter((k) => k < degree));
    return combine(field, [1, multiply(field, powers.get(6), sum([6, 4, 2], 6))], [1, sum([6, 4, 2, 0])]);
  };
  const odd = multiply(field, a, evenPolynomial(1));
  const quotient = leftQuotient(field, combine(field, [1, evenPolynomial(0)], [-1, odd]), odd);
  if (!quotient) throw new RangeError(`${field.who}: the result overflows`);
  return combine(field, [1, powers.get(0)], [2, quotient]);
}

/** Gives X ≈ exp(factor T), for a triangular T, the diagonal and superdiagonal that are known in closed form. */
function restoreBand(field: Field, x: Operand, t: Operand, factor: number): void {
  const scaled = (i: number, j: number): Complex => {
    const { re, im } = entry(field, t, i, j);
    return complex(factor * re, factor * im);
  };
  for (let j = 0; j < t.nrows; j++) {
    setEntry(field, x, j, j, exp(scaled(j, j)));
    if (j > 0) setEntry(field, x, j - 1, j, mul(scaled(j - 1, j), expSlope(scaled(j - 1, j - 1), scaled(j, j))));
  }
}

/** Along a chain of negligible entries the scales can spread so far that the balanced exponential would underflow. */
function balanceWithinRange(field: Field, a: Operand): Balanced {
  const form = balance(field, a);
  const spread = Math.max(...form.scales) / Math.min(...form.scales);
  const isOverdone = spread * field.eps > Math.max(field.eps ** 2 / leastNormal(field), largestMagnitude(a.data));
  return isOverdone ? { balanced: a, scales: form.scales.fill(1) } : form;
}

function scaleAndSquare(field: Field, matrix: Operand): Operand {
  const { balanced: a, scales } = balanceWithinRange(field, matrix);
  const triangular = isUpperTriangular(field, a);
  const powers = new Powers(field, a);
  const { degree, halvings } = chooseApproximant(powers, matrix);
  if (!Number.isFinite(halvings)) throw new RangeError(`${field.who}: the norm of A overflows`);
  let x = pade(halvings === 0 ? powers : new Powers(field, combine(field, [2 ** -halvings, a])), degree);
  for (let left = halvings; ; left--) {
    if (triangular) restoreBand(field, x, a, 2 ** -left);
    if (left === 0 || !isFiniteMatrix(x)) return rescale(field, scales, x, scales);
    x = multiply(field, x, x);
  }
}

export function exponential(field: Field, a: Operand): Operand {
  const mirror = adjoint(field, a);
  return isUpperTriangular(field, mirror) ? adjoint(field, scaleAndSquare(field, mirror)) : scaleAndSquare(field, a);
}

/**
 * The exponential of a square matrix: I + A + A²/2! + ….
 *
 * @param options - a number is ignored, so that the function can be passed to `map`
 * @throws RangeError if the result overflows
 */
export function expm<M extends MatrixLike, const O extends TypedOption | number = object>(
  a: M,
  options?: O,
): MatrixOf<M, O>;
export function expm(a: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('expm', exceptFromMap(rest));
  const [field, A] = loadSameOrder('expm', { A: a });
  const x = exponential(field, A);
  return presentAnswer(field, isAdjointOf(field, A, A) ? hermitianPart(field, x) : x, 'result', options);
}
