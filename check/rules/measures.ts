/** The sizes by which the rules judge matrices and vectors. */
import { columnRange, copyOf, entry, identity } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { norm } from '../../dense/norms';
import { combine, type Operations, product } from '../../dense/products';
import { dgemm, zgemm, zgesv, zgesvd } from '../../generated/routines';
import { abs, type Complex, complex } from '../../lib/scalar';
import type { Freedom } from '../report';
import { Z } from '../side';

export const indices = (length: number): number[] => Array.from({ length }, (_, k) => k);

/** NaN if any is. */
export const largestOf = (values: ArrayLike<number>): number => Array.from(values).reduce((x, y) => Math.max(x, y), 0);

export const column = (a: Operand, j: number): Operand => columnRange(Z, a, j, j + 1);

export const columnNorms = (a: Operand): number[] => indices(a.ncols).map((j) => norm(column(a, j).data));

/** The largest column, which is at most the 2-norm. The Frobenius norm would hide a fault in one column. */
export const sizeOf = (a: Operand): number => largestOf(columnNorms(a));

export const times = (a: Operand, b: Operand, operations?: Operations): Operand =>
  product(Z, { dgemm, zgemm }, a, b, operations);

export const minus = (a: Operand, b: Operand): Operand => combine(Z, [1, a], [-1, b]);

export const dividedBy = (a: Operand, divisor: number): Operand => ({
  ...a,
  data: a.data.map((part) => part / divisor),
});

/** The size to divide by: 1 for a zero matrix. */
export const scaleOf = (a: Operand): number => sizeOf(a) || 1;

/** Each column times its factor. */
export function timesColumns(a: Operand, factors: Complex[]): Operand {
  const result = copyOf(a);
  factors.forEach(({ re, im }, j) => {
    const { data } = column(result, j);
    for (let k = 0; k < data.length; k += 2)
      [data[k], data[k + 1]] = [re * data[k] - im * data[k + 1], re * data[k + 1] + im * data[k]];
  });
  return result;
}

export const unitarityError = (q: Operand): number => sizeOf(minus(times(q, q, 'CN'), identity(Z, q.ncols)));

/** A⁻¹ B, or undefined if A is not square or is singular. */
export function solved(a: Operand, b: Operand): Operand | undefined {
  if (a.nrows !== a.ncols) return undefined;
  const [lu, x] = [copyOf(a), copyOf(b)];
  const info = zgesv(
    a.nrows,
    x.ncols,
    lu.data as Float64Array,
    lu.ld,
    new Int32Array(a.nrows),
    x.data as Float64Array,
    x.ld,
  );
  return info === 0 ? x : undefined;
}

/** NaN if the matrix is not finite. */
export function singularValues(a: Operand): Float64Array {
  const values = new Float64Array(Math.min(a.nrows, a.ncols));
  const info = zgesvd(
    'N',
    'N',
    a.nrows,
    a.ncols,
    copyOf(a).data as Float64Array,
    a.ld,
    values,
    null,
    1,
    null,
    1,
    null,
    0,
    null,
  );
  return info === 0 ? values : values.fill(NaN);
}

/** How two vectors differ, apart from their lengths: not at all, or by a factor of modulus 1. Undefined if by more. */
export function likeness(x: Operand, y: Operand, tolerance: number): Freedom[] | undefined {
  const [u, v] = [x, y].map((vector) => dividedBy(vector, scaleOf(vector)));
  if (sizeOf(minus(u, v)) <= tolerance) return [];
  const cosine = entry(Z, times(u, v, 'CN'), 0);
  const phase = complex(cosine.re / abs(cosine), cosine.im / abs(cosine));
  return sizeOf(minus(timesColumns(u, [phase]), v)) <= tolerance ? ['sign or phase'] : undefined;
}

/** What two sets of vectors differ in, if each is right. */
export function freedomsOf(x: Operand, y: Operand, tolerance: number): Freedom[] {
  return indices(x.ncols).flatMap((j) => likeness(column(x, j), column(y, j), tolerance) ?? 'basis of a cluster');
}
