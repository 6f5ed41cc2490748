/** What the square root and the logarithm share: a triangular form, its root, and the cut along the negative axis. */
import { hermitianPart, isAdjointOf } from '../../dense/adjoint';
import { block, convert, diagonalOf, setBlock, setEntry } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { largestMagnitude, moduli } from '../../dense/norms';
import { type Complex, complex, complexSqrt, isZero } from '../../lib/scalar';
import { rescale } from '../balance';
import { multiply } from '../multiply';
import { finiteRows } from '../results';
import { type BalancedSchur, schurNoise } from '../schur/balanced';
import { outOfTriangularBases, type Triangular, triangularize } from '../schur/rotations';
import { substitute } from '../schur/substitution';
import type { EntryOf } from '../types';

/** A root or logarithm of a matrix of type `M`. That of a real matrix is complex if it has a negative eigenvalue. */
export type PrincipalValue<M> = EntryOf<M>[][] | Complex[][];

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

/** The principal root of a Schur form. A negative eigenvalue belongs to the upper side of the cut. */
export function principalRoot(field: Field, form: Operand, noise: number): Root {
  const wide = field.widened();
  const { t, rotations } = triangularize(field, form);
  diagonalOf(wide, t).forEach(({ re, im }, j) => {
    if (re < 0 && Math.abs(im) <= noise) setEntry(wide, t, j, j, re);
  });
  const values = diagonalOf(wide, t);
  const rootWithin = (angle: number): Root | null => {
    const negative = values.map(({ re, im }) => re < 0 && Math.abs(im) <= angle * -re);
    const roots = values.map(complexSqrt).map((z, j) => (negative[j] && z.im < 0 ? complex(-z.re, -z.im) : z));
    const u = triangularRoot(wide, t, roots);
    return u && { t, rotations, u, onCut: negative.includes(true) };
  };
  let root = rootWithin(0);
  // Rounding scatters a defective negative eigenvalue to both sides of the cut, where the roots nearly cancel.
  if (!root || (noise > 0 && outgrows(root.u, t, field.eps ** (-2 / 3)))) root = rootWithin(field.eps ** (1 / 5));
  if (!root) throw field.noAnswer('eigenvalues of A on both sides of the negative axis are too close to tell apart');
  return root;
}

/** The rows of f(A), given f(T) for the triangular form in `root`. It overwrites f(T). */
export function presentFunction<T>(given: Field, a: Operand, form: BalancedSchur, root: Root, f: Operand): T[][] {
  const field = root.onCut ? given.widened() : given;
  const q = convert(given, field, form.q);
  const inner = outOfTriangularBases(field, root.rotations, f, root.rotations);
  const x = rescale(field, form.scales, multiply(field, multiply(field, q, inner), q, 'NC'), form.scales);
  return finiteRows(field, !root.onCut && isAdjointOf(given, a, a) ? hermitianPart(field, x) : x, 'result');
}
