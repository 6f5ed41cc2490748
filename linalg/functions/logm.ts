/** The principal logarithm by inverse scaling and squaring on the Schur form, after Al-Mohy and Higham (2012). */
import { convert, copyOf, diagonalOf, entry, identity, setEntry } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { isFiniteMatrix } from '../../dense/norms';
import { combine } from '../../dense/products';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import { complex, type Complex, isZero } from '../../lib/scalar';
import { loadSameOrder } from '../inputs';
import { exceptFromMap, type TypedOption, typedOption } from '../options';
import type { Switched } from '../results';
import type { BalancedSchur } from '../schur/balanced';
import { isNearlySingular } from '../systems/condition';
import { divideByTriangle } from '../systems/elimination';
import { type OnSchurForm, type PrincipalValue, principalValue } from './checked';
import { exponential } from './expm';
import { logPowerNorms } from './powers';
import { eigenvalueNoise, principalRoot, type Root, triangularRoot } from './principal';
import { exp, expm1, log } from './scalars';

/** The Gauss-Legendre rule of seven points on [−1, 1]: the nodes from 0 up, with their weights. */
const RULE = [
  [0, 0.4179591836734694],
  [0.4058451513773972, 0.3818300505051189],
  [0.7415311855993945, 0.27970539148927664],
  [0.9491079123427585, 0.1294849661688697],
];
/** The size of R up to which the rule gives log(I + R) with a backward error of about 2⁻⁵³. */
const REACH = 0.264;

/** log(I + R) = ∫₀¹ (I + x R)⁻¹ R dx for a triangular R. The rule turns it into the Padé approximant of degree 7. */
function logNearIdentity(field: Field, r: Operand): Operand {
  const unit = identity(field, r.nrows);
  let sum = field.matrix(r.nrows);
  for (const [node, weight] of RULE) {
    for (const x of node === 0 ? [0.5] : [(1 - node) / 2, (1 + node) / 2]) {
      const [shifted, term] = [combine(field, [1, unit], [x, r]), copyOf(r)];
      divideByTriangle(field, 'U', 'N', shifted, term);
      sum = combine(field, [1, sum], [weight / 2, term]);
    }
  }
  return sum;
}

/** Judges R by its third and fourth powers, which far from normality allow fewer roots than its norm would. */
function isWithinReach(field: Field, r: Operand): boolean {
  const logs = logPowerNorms(field, r, 4);
  return Math.max(logs[3] / 3, logs[4] / 4) <= Math.log2(REACH);
}

/** log T = 2ˢ log T^(1/2ˢ). Every diagonal comes straight from the eigenvalues, as subtracting I would cancel. */
function triangularLog(field: Field, { t, u }: Root): Operand {
  const logs = diagonalOf(field, t).map((value, j) => {
    const { re, im } = log(value);
    // Each stays on the side of the cut that its root took.
    return complex(re, im < 0 && entry(field, u, j).im > 0 ? im + 2 * Math.PI : im);
  });
  const logsOfRoot = (s: number): Complex[] => logs.map(({ re, im }) => complex(re * 2 ** -s, im * 2 ** -s));
  const withDiagonal = (x: Operand, diagonal: Complex[]): Operand => {
    diagonal.forEach((value, j) => setEntry(field, x, j, j, value));
    return x;
  };
  let root: Operand | null = u;
  for (let s = 1; root && isFiniteMatrix(root); s++) {
    const r = withDiagonal(copyOf(root), logsOfRoot(s).map(expm1));
    if (isWithinReach(field, r)) return withDiagonal(combine(field, [2 ** s, logNearIdentity(field, r)]), logs);
    root = triangularRoot(field, root, logsOfRoot(s + 1).map(exp));
  }
  throw new RangeError(`${field.who}: the result overflows`);
}

function logOfForm(field: Field, form: BalancedSchur): OnSchurForm {
  const noise = eigenvalueNoise(field, form);
  if (form.values.some(isZero) || (noise > 0 && isNearlySingular(field, form.balanced))) {
    throw field.noAnswer('A is singular to working precision, so it has no logarithm');
  }
  const root = principalRoot(field, form.t, noise);
  return { form, root, f: triangularLog(field.widened(), root) };
}

/**
 * The principal logarithm of a square matrix: the X with exp X = A whose eigenvalues have imaginary parts in (−π, π].
 * It is real for a real matrix without negative eigenvalues.
 *
 * @param options - a number is ignored, so that the function can be passed to `map`
 * @throws LapackError if A is singular, exactly or to working precision, or no accurate logarithm is found
 */
export function logm<M extends MatrixLike, const O extends TypedOption | number = object>(
  a: M,
  options?: O,
): Switched<O, 'typed', DenseMatrix, PrincipalValue<M>>;
export function logm(a: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('logm', exceptFromMap(rest));
  const [field, A] = loadSameOrder('logm', { A: a });
  const invert = (ofX: Field, x: Operand): Operand[] => [exponential(ofX, x), convert(field, ofX, A)];
  return principalValue(field, A, { evaluate: logOfForm, invert }, options);
}
