/** The functions that cut the singular values off at a rank. They scale A first, so that none overflows. */
import { columnRange, copyOf } from '../../dense/blocks';
import type { MatrixLike } from '../../io/types';
import { load } from '../inputs';
import { multiply } from '../multiply';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type MatrixOf, present } from '../results';
import { divideLines, normalise } from '../scaling';
import { checkCutoff, countAbove, decompose, type RankCutoff, relativeCutoff, singularValues } from './decompose';

/** The options of `rank`. */
export interface RankOptions extends RankCutoff {
  /** Singular values up to this count as zero. It takes the place of `rcond`. */
  tol?: number;
}

/** The number of singular values above the cut-off. */
export function rank(a: MatrixLike, options?: RankOptions): number;
export function rank(a: MatrixLike, options: RankOptions = {}, ...surplus: unknown[]): number {
  checkOptions('rank', options, { rcond: 'checked later', tol: 'checked later' }, surplus);
  const { tol } = options;
  checkCutoff('rank', 'tol', tol);
  if (tol !== undefined && options.rcond !== undefined) throw new TypeError('rank: give rcond or tol, not both');
  const [field, A] = load('rank', { A: a }, { square: [] });
  const cutoff = relativeCutoff(field, A, options);
  const size = normalise(A);
  const s = singularValues(field, A);
  return countAbove(s, tol === undefined ? cutoff * s[0] : tol / size);
}

/** The Moore-Penrose pseudoinverse, n × m for an m × n matrix. */
export function pinv<M extends MatrixLike, const O extends RankCutoff & TypedOption = object>(
  a: M,
  options?: O,
): MatrixOf<M, O>;
export function pinv(a: MatrixLike, options: RankCutoff & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('pinv', options, { rcond: 'checked later', typed: BOOLEAN }, surplus);
  const [field, A] = load('pinv', { A: a }, { square: [] });
  const cutoff = relativeCutoff(field, A, options);
  const size = normalise(A);
  const { s, u, v } = decompose(field, A, false);
  const [left, right] = [u, v].map((vectors) => columnRange(field, vectors, 0, countAbove(s, cutoff * s[0])));
  divideLines(field, right, 'columns', s);
  const x = multiply(field, right, left, 'NC');
  for (let k = 0; k < x.data.length; k++) x.data[k] /= size;
  checkRange(field, x.data, 'the pseudoinverse overflows');
  return present(field, x, options);
}

/** An orthonormal basis of the x with A x = 0, as the columns of a matrix with n rows. At full rank the rows are empty. */
export function nullSpace<M extends MatrixLike, const O extends RankCutoff & TypedOption = object>(
  a: M,
  options?: O,
): MatrixOf<M, O>;
export function nullSpace(a: MatrixLike, options: RankCutoff & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('nullSpace', options, { rcond: 'checked later', typed: BOOLEAN }, surplus);
  const [field, A] = load('nullSpace', { A: a }, { square: [] });
  const cutoff = relativeCutoff(field, A, options);
  normalise(A);
  const { s, v } = decompose(field, A, A.nrows < A.ncols);
  return present(field, copyOf(columnRange(field, v, countAbove(s, cutoff * s[0]))), options);
}
