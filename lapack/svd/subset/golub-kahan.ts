/**
 * Golub and Kahan's tridiagonal matrix has a zero diagonal, and beside it the entries d₁, e₁, d₂, … of a bidiagonal B.
 * Its eigenvalues are ±σ, and its eigenvectors interleave the singular vectors of B.
 */
import { copy } from '../../../blas/core/level1';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL, Vector } from '../../../lib/precision/views';
import { Tridiagonal } from '../../symmetric/tridiagonal';

/** The elements `first`, `first` + 2, … of a real vector. */
export function everyOther(x: Vector, first: number): Vector {
  return new Vector(x.data, x.at(first), 2 * x.stride, REAL);
}

/** The matrix, of order 2 n, in scratch storage. */
export function golubKahan(n: number, d: Vector, e: Vector): Tridiagonal {
  const t = new Tridiagonal(2 * n, scratchVector(2 * n, REAL), scratchVector(2 * n, REAL));
  copy(n, d, everyOther(t.e, 0));
  copy(n - 1, e, everyOther(t.e, 1));
  return t;
}
