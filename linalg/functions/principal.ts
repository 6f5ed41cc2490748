/** What the square root and the logarithm share: a triangular form, its root, and the cut along the negative axis. */
import { block, copyOf, diagonalOf, setBlock, setEntry, stored } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, moduli, sumNorms } from '../../dense/norms';
import { type Complex, complex, complexSqrt, isZero, sub } from '../../lib/scalar';
import * as lapack from '../families';
import { type BalancedSchur, schurNoise } from '../schur/balanced';
import { type Triangular, triangularize } from '../schur/rotations';
import { substitute } from '../schur/substitution';

/** The error in the eigenvalues: none if A was in Schur form but for a permutation. */
export function eigenvalueNoise(field: Field, { t, q }: BalancedSchur): number {
  return moduli(field, q).every((size) => size === 0 || size === 1) ? 0 : schurNoise(field, t);
}

/** The root U of a complex triangular T with the given diagonal, by halves: U₁₁ U₁₂ + U₁₂ U₂₂ = T₁₂. */
export function triangularRoot(field: Field, t: Operand, roots: Complex[]): Operand | null {
  const n = t.nrows;
  const u = field.matrix(n);
  // Zeros come last, and their block of the root is zero.
  const rank = n - roots.filter(isZero).length;
  if (rank === 0) return u;
  if (n === 1) {
    setEntry(field, u, 0, 0, roots[0]);
    return u;
  }
  const k = rank < n ? rank : n >> 1;
  const first = triangularRoot(field, block(field, t, 0, 0, k, k), roots.slice(0, k));
  const second = triangularRoot(field, block(field, t, k, k, n - k, n - k), roots.slice(k));
  if (!first || !second) return null;
  const corner = block(field, t, 0, k, k, n - k);
  const coupling =
    largestMagnitude(corner.data) === 0 ? corner : substitute(field, 'continuous', first, second, corner);
  if (!coupling) return null;
  setBlock(field, u, 0, 0, first);
  setBlock(field, u, 0, k, coupling);
  setBlock(field, u, k, k, second);
  return u;
}

/** Whether ‖U‖² exceeds ‖T‖ by the given factor, for a root U of T. */
export function outgrows(u: Operand, t: Operand, factor: number): boolean {
  return !(largestMagnitude(u.data) <= Math.sqrt(factor) * Math.sqrt(largestMagnitude(t.data)));
}

export interface Root extends Triangular {
  /** The principal square root of T. */
  u: Operand;
  /** Whether an eigenvalue counts as negative, so that the result is neither real nor Hermitian. */
  onCut: boolean;
}

/** Whether a change of T by `noise` can move an eigenvalue to the real axis, and to halfway there. */
function reachesAxis(field: Field, t: Operand, { re, im }: Complex, noise: number): boolean {
  return [im / 2, 0].every((height) => {
    const [shifted, rcond] = [copyOf(t), field.reals(1)];
    diagonalOf(field, t).forEach((value, j) => setEntry(field, shifted, j, j, sub(value, complex(re, height))));
    field.run(lapack.trcon, ['1', 'U', 'N', t.nrows, ...stored(shifted), rcond, null, null]);
    return rcond[0] * sumNorms(field, shifted).one <= noise;
  });
}

/** The principal root of a Schur form. A negative eigenvalue belongs to the upper side of the cut. */
export function principalRoot(field: Field, form: Operand, noise: number): Root {
  const wide = field.widened();
  const { t, rotations } = triangularize(field, form);
  diagonalOf(wide, t).forEach(({ re, im }, j) => {
    if (re < 0 && Math.abs(im) <= noise) setEntry(wide, t, j, j, re);
  });
  const values = diagonalOf(wide, t);
  const rootWith = (negative: boolean[]): Root | null => {
    const roots = values.map(complexSqrt).map((z, j) => (negative[j] && z.im < 0 ? complex(-z.re, -z.im) : z));
    const u = triangularRoot(wide, t, roots);
    return u && { t, rotations, u, onCut: negative.includes(true) };
  };
  let root = rootWith(values.map(({ re, im }) => re < 0 && im === 0));
  // Rounding scatters a defective negative eigenvalue to both sides of the cut, where the roots nearly cancel.
  if (!root || (noise > 0 && outgrows(root.u, t, field.eps ** (-1 / 3)))) {
    root = rootWith(values.map((value) => value.re < 0 && reachesAxis(wide, t, value, noise || schurNoise(wide, t))));
  }
  if (!root) throw field.noAnswer('eigenvalues of A on both sides of the negative axis are too close to tell apart');
  return root;
}
