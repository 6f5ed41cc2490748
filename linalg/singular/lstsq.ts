import { columnRange, copyOf, resized, stored } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import type { MatrixLike } from '../../io/types';
import * as lapack from '../families';
import { load } from '../inputs';
import { multiply } from '../multiply';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type Flat, present, type ShapedLike } from '../results';
import { leastNormal } from '../scaling';
import { checkRightSide } from '../systems/right-side';
import { NOT_CONVERGED, type RankCutoff, relativeCutoff } from './decompose';

/** The result of `lstsq`. */
export interface LstsqResult<X = number[]> {
  /** The shortest of the x that minimise ‖A x − b‖, shaped like b. */
  x: X;
  rank: number;
  /** Those of A, descending. */
  singularValues: number[];
  /** ‖A x − b‖₂, not squared, for each column of b. */
  residualNorms: number[];
}

function residualNormsOf(field: Field, a: Operand, x: Operand, b: Operand): number[] {
  const residual = multiply(field, a, x);
  for (let k = 0; k < b.data.length; k++) residual.data[k] -= b.data[k];
  return Array.from({ length: b.ncols }, (_, j) => norm(columnRange(field, residual, j, j + 1).data));
}

/**
 * The shortest least-squares solution of A x = b, for A of any shape and rank.
 *
 * @example
 * const { x, rank } = lstsq([[1, 0], [1, 1], [1, 2]], [1, 3, 5]); // the line 1 + 2 t
 */
export function lstsq<
  A extends MatrixLike,
  B extends MatrixLike | Flat,
  const O extends RankCutoff & TypedOption = object,
>(a: A, b: B, options?: O): LstsqResult<ShapedLike<B, A, O>>;
export function lstsq(
  a: MatrixLike,
  b: unknown,
  options: RankCutoff & TypedOption = {},
  ...surplus: unknown[]
): LstsqResult<unknown> {
  checkOptions('lstsq', options, { rcond: 'checked later', typed: BOOLEAN }, surplus);
  const [field, A, B] = load('lstsq', { A: a, b }, { square: [] });
  const { nrows: m, ncols: n } = A;
  checkRightSide('lstsq', A, B);
  const cutoff = relativeCutoff(field, A, options);
  // LAPACK takes a cut-off of 0, or of 1 and more, for ε.
  const rcond = Math.min(Math.max(cutoff, leastNormal(field)), 1 - field.eps);
  const [work, sides] = [copyOf(A), resized(field, B, Math.max(m, n))];
  const [s, rank] = [field.reals(Math.min(m, n)), new Int32Array(1)];
  const args = [m, n, B.ncols, ...stored(work), ...stored(sides), s, rcond, rank, null, 0, null] as const;
  field.run(lapack.gelsd, { real: args, complex: [...args, null] }, NOT_CONVERGED);
  const x = cutoff < 1 ? resized(field, sides, n) : field.matrix(n, B.ncols);
  checkRange(field, x.data, 'the solution overflows');
  return {
    x: present(field, x, options, B.flat),
    rank: cutoff < 1 ? rank[0] : 0,
    singularValues: Array.from(s),
    residualNorms: residualNormsOf(field, A, x, B),
  };
}
