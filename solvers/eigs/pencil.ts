/** The matrices or operators of A x = λ B x, checked and brought to one field. */
import { Field } from '../../dense/field';
import { COMPLEX, REAL, type Width } from '../../lib/precision/views';
import { abs, conj, imagPart, neg, type Scalar, sub } from '../../lib/scalar';
import type { CsrMatrix } from '../../sparse/csr';
import type { LinearMap } from '../../sparse/linear-map';
import type { LinearOperator } from '../../sparse/operator';
import { shifted } from '../../sparse/shift';
import { isHermitian } from '../../sparse/symmetry';
import { matrixNorm1, nonzerosOf } from '../../sparse/transform';
import { addMultiple, divide, norm2, projectOut } from '../../sparse/vectors';
import { squareMap } from '../problem';

export type Given = CsrMatrix | LinearOperator;

/** A or B. */
export interface Term {
  apply: LinearMap;
  /** Null for an operator. */
  matrix: CsrMatrix | null;
  /** The 1-norm of a matrix; for an operator, a lower bound on the 2-norm. */
  norm: number;
  hermitian: boolean;
}

const POWER_STEPS = 8;
/** An operator counts as Hermitian if two random vectors agree with that to this share of its norm. */
const HERMITIAN_TOLERANCE = 1e-15;

/** A real map, applied to both parts of a complex vector. */
export function onComplexVectors(map: LinearMap, n: number): LinearMap {
  const [part, image] = [new Float64Array(n), new Float64Array(n)];
  return (x, y) => {
    for (const offset of [0, 1]) {
      for (let i = 0; i < n; i++) part[i] = x[2 * i + offset];
      map(part, image);
      for (let i = 0; i < n; i++) y[2 * i + offset] = image[i];
    }
  };
}

export class Pencil {
  readonly n: number;
  readonly width: Width;
  readonly field: Field;
  readonly a: Term;
  /** Null for the identity. */
  readonly b: Term | null;

  /** @param shift - Makes the field complex if it is. */
  constructor(
    a: Given,
    b: Given | undefined,
    shift: Scalar,
    private readonly random: () => number,
  ) {
    const [first, second] = [squareMap('eigs', 'A', a), b === undefined ? null : squareMap('eigs', 'B', b)];
    this.n = first.n;
    if (second && second.n !== first.n) {
      throw new RangeError(`eigs: A is ${first.n}×${first.n}, but B is ${second.n}×${second.n}`);
    }
    this.width = first.complex || second?.complex || imagPart(shift) !== 0 ? COMPLEX : REAL;
    this.field = new Field('eigs', false, this.complex);
    this.a = this.termOf(first);
    this.b = second && this.termOf(second);
  }

  get complex(): boolean {
    return this.width === COMPLEX;
  }

  get hermitian(): boolean {
    return this.a.hermitian && (this.b?.hermitian ?? true);
  }

  /** The size of an eigenvalue that is neither large nor small. */
  get scale(): number {
    return this.a.norm / (this.b?.norm || 1) || 1;
  }

  /** What the residual of a unit vector is measured against. */
  normAt(value: Scalar): number {
    return this.a.norm + abs(value) * (this.b?.norm ?? 0) || 1;
  }

  readonly applyB: LinearMap = (x, y) => (this.b ? this.b.apply(x, y) : y.set(x));

  vector(): Float64Array {
    return new Float64Array(this.n * this.width);
  }

  randomVector(): Float64Array {
    const x = this.vector().map(this.random);
    divide(x, norm2(x));
    return x;
  }

  /** A − shift B, as a matrix if both are. */
  shiftedBy(shift: Scalar): Given {
    const { a, b } = this;
    if (a.matrix && b?.matrix !== null) return shifted(a.matrix, shift, b?.matrix);
    const bx = this.vector();
    return this.operator((x, y) => {
      a.apply(x, y);
      this.applyB(x, bx);
      addMultiple(y, neg(shift), bx);
    });
  }

  operator(map: LinearMap): LinearOperator {
    return { shape: [this.n, this.n], complex: this.complex, matvec: (x, y = this.vector()) => (map(x, y), y) };
  }

  private termOf({ matrix, complex, multiply }: ReturnType<typeof squareMap>): Term {
    const apply = complex === this.complex ? multiply(false) : onComplexVectors(multiply(false), this.n);
    if (!matrix) return this.probe(apply);
    const nonzeros = nonzerosOf(matrix, this.complex);
    return { apply, matrix: nonzeros, norm: matrixNorm1(matrix, false), hermitian: isHermitian(nonzeros) };
  }

  /** What a few products tell of an operator. */
  private probe(apply: LinearMap): Term {
    const [u, v, image] = [this.randomVector(), this.randomVector(), this.vector()];
    const form = (left: Float64Array, right: Float64Array): Scalar => (
      apply(right, image),
      projectOut(image, left, this.complex)
    );
    const asymmetry = abs(sub(form(u, v), conj(form(v, u))));
    let norm = 0;
    for (let step = 0; step < POWER_STEPS; step++) {
      apply(u, image);
      const length = norm2(image);
      if (!Number.isFinite(length)) throw new RangeError('eigs: an operator gave NaN or Inf');
      if (length === 0) break;
      norm = Math.max(norm, length);
      u.set(image);
      divide(u, length);
    }
    return { apply, matrix: null, norm, hermitian: asymmetry <= HERMITIAN_TOLERANCE * norm };
  }
}
