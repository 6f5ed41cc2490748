/** One matrix or operator of a pencil, with the sizes against which its products are judged. */
import { abs, conj, type Scalar, sub } from '../../lib/scalar';
import type { CsrMatrix } from '../../sparse/csr';
import { modulus } from '../../sparse/entries';
import type { LinearMap } from '../../sparse/linear-map';
import { isHermitian } from '../../sparse/symmetry';
import { matrixNorm1 } from '../../sparse/transform';
import { addMultiple, divide, divideRows, norm2, projectOut, realDot } from '../../sparse/vectors';

/** A or B. */
export interface Term {
  apply: LinearMap;
  /** Null for an operator. */
  matrix: CsrMatrix | null;
  /** The 1-norm of a matrix; for an operator, a lower bound on the 2-norm. */
  norm: number;
  /** The 1-norm of each row; for an operator, an estimate from below. */
  rowNorms: Float64Array;
  /** What an error in each row is measured against: `norm`, unless the row is far smaller than that. */
  weights: Float64Array;
  /** The least weight, which is the norm as it would be without the huge rows. */
  ordinary: number;
  hermitian: boolean;
}

/** The vectors of a problem. */
export interface Space {
  n: number;
  complex: boolean;
  vector(): Float64Array;
  randomVector(): Float64Array;
}

/** A weight is at most this many times the norm of its row. */
export const ROW_SLACK = 10;
/** This share of the rows, the smallest, are weighed like the next, or one row of zeros would forbid all rounding. */
const SMALL_ROWS = 0.1;
const POWER_STEPS = 8;
const ROW_PROBES = 8;
/** An operator counts as Hermitian if two random vectors agree with that to this share of its rows. */
const HERMITIAN_TOLERANCE = 1e-15;
/** A negative eigenvalue below this share of the rows counts as 0. */
const SEMIDEFINITE_TOLERANCE = 1e-10;
const MOST_GRADIENT_STEPS = 2000;

function sizesOf(norm: number, rowNorms: Float64Array): Pick<Term, 'norm' | 'rowNorms' | 'weights' | 'ordinary'> {
  const ascending = rowNorms.filter((size) => size > 0).sort();
  const floor = ascending[Math.floor(SMALL_ROWS * ascending.length)] ?? 0;
  const weightOf = (size: number): number => Math.min(norm, ROW_SLACK * Math.max(size, floor));
  return { norm, rowNorms, weights: rowNorms.map(weightOf), ordinary: weightOf(0) };
}

/** @param matrix - has no stored zeros */
export function matrixTerm(apply: LinearMap, matrix: CsrMatrix): Term {
  const { nrows, indptr, data, complex } = matrix;
  const rowNorms = new Float64Array(nrows);
  for (let i = 0; i < nrows; i++) {
    for (let k = indptr[i]; k < indptr[i + 1]; k++) rowNorms[i] += modulus(data, k, complex);
  }
  return { apply, matrix, ...sizesOf(matrixNorm1(matrix, false), rowNorms), hermitian: isHermitian(matrix) };
}

function estimateNorm(apply: LinearMap, space: Space): number {
  const [x, image] = [space.randomVector(), space.vector()];
  let norm = 0;
  for (let step = 0; step < POWER_STEPS; step++) {
    apply(x, image);
    const length = norm2(image);
    if (!Number.isFinite(length)) throw new RangeError('eigs: an operator gave NaN or Inf');
    if (length === 0) break;
    norm = Math.max(norm, length);
    x.set(image);
    divide(x, length);
  }
  return norm;
}

/** The largest images of random signs. */
function estimateRowNorms(apply: LinearMap, space: Space): Float64Array {
  const [rowNorms, image] = [new Float64Array(space.n), space.vector()];
  for (let probe = 0; probe < ROW_PROBES; probe++) {
    apply(space.randomVector().map(Math.sign), image);
    rowNorms.forEach((size, i) => (rowNorms[i] = Math.max(size, modulus(image, i, space.complex))));
  }
  return rowNorms;
}

/** What a few products tell of an operator. */
export function operatorTerm(apply: LinearMap, space: Space): Term {
  const sizes = sizesOf(estimateNorm(apply, space), estimateRowNorms(apply, space));
  const roots = sizes.weights.map((weight) => Math.sqrt(weight) || 1);
  const [u, v, image] = [space.randomVector(), space.randomVector(), space.vector()];
  for (const x of [u, v]) divideRows(x, roots);
  const form = (left: Float64Array, right: Float64Array): Scalar => (
    apply(right, image),
    projectOut(image, left, space.complex)
  );
  const asymmetry = abs(sub(form(u, v), conj(form(v, u))));
  return { apply, matrix: null, ...sizes, hermitian: asymmetry <= HERMITIAN_TOLERANCE };
}

/**
 * Whether a Hermitian term shows a negative eigenvalue. Conjugate gradients cannot shrink the part of a random
 * residual along its eigenvector, so they meet a direction of negative curvature before they converge.
 */
export function hasNegativeEigenvalue({ apply, rowNorms, ordinary }: Term, space: Space): boolean {
  const roots = rowNorms.map((size) => Math.sqrt(size || ordinary) || 1);
  const [residual, scaled, image] = [space.randomVector(), space.vector(), space.vector()];
  const direction = residual.slice();
  for (let step = 0, square = 1; step < MOST_GRADIENT_STEPS && square * space.n > 1e-12; step++) {
    scaled.set(direction);
    divideRows(scaled, roots);
    apply(scaled, image);
    divideRows(image, roots);
    addMultiple(image, SEMIDEFINITE_TOLERANCE, direction);
    const curvature = realDot(direction, image);
    if (curvature <= 0) return true;
    addMultiple(residual, -square / curvature, image);
    const previous = square;
    square = realDot(residual, residual);
    divide(direction, previous / square);
    addMultiple(direction, 1, residual);
  }
  return false;
}
