/** Eigenpairs and their true residuals, from the subspace that a method has found. */
import type { Operand } from '../../dense/field';
import { COMPLEX } from '../../lib/precision/views';
import { type Complex, complex, conj, div, hypot, neg } from '../../lib/scalar';
import { conjugate } from '../../sparse/entries';
import { addMultiple, divide, norm2 } from '../../sparse/vectors';
import { definiteEigenpairs } from './dense';
import type { InvariantSubspace, Transform } from './krylov-schur';
import { onComplexVectors, type Pencil } from './pencil';
import type { Subspace } from './search';
import type { EigsResult } from './types';

export interface Eigenpair {
  value: Complex;
  /** Interleaved if it is complex, as its length tells. */
  x: Float64Array;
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

export function generalPairs(pencil: Pencil, subspace: InvariantSubspace, transform: Transform): Eigenpair[] {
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

export function trueResidual(pencil: Pencil, { value, x }: Eigenpair): number {
  const isWider = x.length > pencil.n * pencil.width;
  const [ax, bx] = [pencil.a.apply, pencil.applyB].map((map) => {
    const image = new Float64Array(x.length);
    (isWider ? onComplexVectors(map, pencil.n) : map)(x, image);
    return image;
  });
  if (!Number.isFinite(value.re)) return norm2(bx) / ((pencil.b?.norm || 1) * norm2(x));
  addMultiple(ax, neg(value), bx);
  return norm2(ax) / (pencil.normAt(value) * norm2(x));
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
