/** Eigenpairs and their true residuals, from the subspace that a method has found. */
import type { Operand } from '../../dense/field';
import { COMPLEX } from '../../lib/precision/views';
import { type Complex, complex, conj, div, hypot, neg } from '../../lib/scalar';
import { conjugate } from '../../sparse/entries';
import type { LinearMap } from '../../sparse/linear-map';
import { addMultiple, divide, divideRows, norm2 } from '../../sparse/vectors';
import { Basis } from './basis';
import { definiteEigenpairs } from './dense';
import type { InvariantSubspace, Transform } from './krylov-schur';
import { onComplexVectors, type Pencil } from './pencil';
import type { Search, Subspace } from './search';
import { isErratic } from './sensitivity';
import type { EigsResult } from './types';

export interface Eigenpair {
  value: Complex;
  /** Interleaved if it is complex, as its length tells. */
  x: Float64Array;
}

export interface Found {
  pairs: Eigenpair[];
  symmetric: boolean;
  /** False if the iterations ran out. */
  finished: boolean;
  /** Whether a second search found other values. */
  erratic?: boolean;
}

function rotated({ basis, size }: Subspace, y: Operand): Float64Array[] {
  basis.rotate(0, y, size);
  return Array.from({ length: size }, (_, j) => basis.column(j));
}

/** Real values and vectors that are orthonormal in B, by Rayleigh and Ritz. Null if B is not positive definite there. */
export function hermitianPairs(pencil: Pencil, subspace: Subspace): Eigenpair[] | null {
  const { basis, size } = subspace;
  const pairs = definiteEigenpairs(
    pencil.field,
    size,
    basis.projectionOf(pencil.a.apply, size),
    basis.projectionOf(pencil.applyB, size),
  );
  return pairs && rotated(subspace, pairs.vectors).map((x, j) => ({ value: complex(pairs.values[j], 0), x }));
}

function generalPairs(pencil: Pencil, subspace: InvariantSubspace, transform: Transform): Eigenpair[] {
  const thetas = subspace.form.values();
  const columns = rotated(subspace, subspace.form.vectors());
  return thetas.map((theta, j) => {
    let x = columns[j];
    if (!pencil.complex && theta.im !== 0) {
      const first = theta.im > 0 ? j : j - 1;
      x = Float64Array.from({ length: 2 * pencil.n }, (_, i) => columns[first + (i & 1)][i >> 1]);
      if (theta.im < 0) conjugate(x);
    }
    divide(x, norm2(x));
    const { re, im } = transform.eigenvalue(theta);
    return { value: complex(re, im + 0), x };
  });
}

/** The image of a vector, which may be complex though the pencil is real. */
export function imageOf(pencil: Pencil, map: LinearMap, x: Float64Array): Float64Array {
  const image = new Float64Array(x.length);
  (x.length > pencil.n * pencil.width ? onComplexVectors(map, pencil.n) : map)(x, image);
  return image;
}

/** The image scaled to length 1, or x itself if there is none. */
function smoothed(pencil: Pencil, { apply }: Transform, x: Float64Array): Float64Array {
  const image = imageOf(pencil, apply, x);
  const length = norm2(image);
  divide(image, length);
  return length > 0 ? image : x;
}

export function trueResidual(pencil: Pencil, { value, x }: Eigenpair): number {
  const [ax, bx] = [pencil.a.apply, pencil.applyB].map((map) => imageOf(pencil, map, x));
  if (!Number.isFinite(value.re)) {
    if (pencil.b?.norm) divideRows(bx, pencil.b.weights);
    return norm2(bx) / norm2(x);
  }
  addMultiple(ax, neg(value), bx);
  return pencil.relativeResidual(ax, value, x);
}

/** The eigenpairs in what Krylov-Schur has found. */
export function pairsIn(search: Search, subspace: InvariantSubspace, transform: Transform): Found {
  const { pencil, tol } = search;
  const { basis, size, finished } = subspace;
  if (pencil.hermitian) {
    // An error of ε in a row of 1e30 would put 1e30 ε² into the Rayleigh quotient.
    const clean = new Basis(pencil.field, pencil.n, size);
    for (let j = 0; j < size; j++) {
      clean.column(j).set(transform.pole ? smoothed(pencil, transform, basis.column(j)) : basis.column(j));
    }
    const pairs = hermitianPairs(pencil, { basis: clean, size, finished });
    if (pairs) return { pairs, symmetric: true, finished };
  }
  const polished = (pair: Eigenpair): Eigenpair => {
    const residual = trueResidual(pencil, pair);
    if (residual <= tol) return pair;
    const other = { ...pair, x: smoothed(pencil, transform, pair.x) };
    return trueResidual(pencil, other) < residual ? other : pair;
  };
  const pairs = generalPairs(pencil, subspace, transform).map(polished);
  return { pairs, symmetric: false, finished, erratic: isErratic(search, transform, subspace) };
}

/** The parts of x, turned so that its largest entry is real and positive. */
export function partsOf(x: Float64Array, n: number): EigsResult['vectors'][number] {
  const isComplex = x.length === COMPLEX * n;
  const size = (i: number): number => (isComplex ? hypot(x[2 * i], x[2 * i + 1]) : Math.abs(x[i]));
  let top = 0;
  for (let i = 1; i < n; i++) if (size(i) > size(top)) top = i;
  const turned = new Float64Array(x.length);
  addMultiple(turned, div(conj(isComplex ? complex(x[2 * top], x[2 * top + 1]) : x[top]), size(top)), x);
  if (!isComplex) return { re: turned, im: null };
  const [re, im] = [0, 1].map((part) => Float64Array.from({ length: n }, (_, i) => turned[2 * i + part]));
  im[top] = 0;
  return { re, im };
}
