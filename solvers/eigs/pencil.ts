/** The matrices or operators of A x = λ B x, checked and brought to one field. */
import { Field } from '../../dense/field';
import { COMPLEX, REAL, type Width } from '../../lib/precision/views';
import { abs, imagPart, neg, type Scalar } from '../../lib/scalar';
import type { CsrMatrix } from '../../sparse/csr';
import type { LinearMap } from '../../sparse/linear-map';
import type { LinearOperator } from '../../sparse/operator';
import { shifted } from '../../sparse/shift';
import { nonzerosOf } from '../../sparse/transform';
import { addMultiple, divide, divideRows, norm2 } from '../../sparse/vectors';
import { squareMap } from '../problem';
import { hasNegativeEigenvalue, matrixTerm, operatorTerm, ROW_SLACK, type Term } from './term';

export type Given = CsrMatrix | LinearOperator;
type CheckedMap = ReturnType<typeof squareMap>;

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
  /** Whether A and B are Hermitian, and B has no negative eigenvalue. */
  readonly hermitian: boolean;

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
    this.hermitian = this.a.hermitian && (!this.b || (this.b.hermitian && !hasNegativeEigenvalue(this.b, this)));
  }

  get complex(): boolean {
    return this.width === COMPLEX;
  }

  /** The size of an eigenvalue that is neither large nor small. */
  get scale(): number {
    return this.a.ordinary / (this.b?.ordinary || 1) || 1;
  }

  /** What each row of the residual of a unit vector is measured against. */
  weightsAt(value: Scalar): Float64Array {
    const size = abs(value);
    return this.a.weights.map((weight, i) => this.weightOf(weight, size, this.b?.weights[i]));
  }

  /** The least of those weights. */
  ordinaryAt(value: Scalar): number {
    return this.weightOf(this.a.ordinary, abs(value), this.b?.ordinary);
  }

  /** The size of the residual r = A x − λ B x, row by row against the weights. It overwrites r. */
  relativeResidual(r: Float64Array, value: Scalar, x: Float64Array): number {
    divideRows(r, this.weightsAt(value));
    return norm2(r) / norm2(x);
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

  operator(map: LinearMap, n = this.n): LinearOperator {
    const { complex, width } = this;
    return { shape: [n, n], complex, matvec: (x, y = new Float64Array(width * n)) => (map(x, y), y) };
  }

  /** The standard problem of a map of order n in this field. */
  restricted(n: number, map: LinearMap): Pencil {
    return new Pencil(this.operator(map, n), undefined, 0, this.random);
  }

  private weightOf(inA: number, size: number, inB?: number): number {
    return (inB === undefined ? Math.min(this.a.norm, inA + ROW_SLACK * size) : inA + size * inB) || 1;
  }

  /** The product with a checked matrix or operator, in this field. */
  mapOf({ complex, multiply }: CheckedMap): LinearMap {
    return complex === this.complex ? multiply(false) : onComplexVectors(multiply(false), this.n);
  }

  private termOf(checked: CheckedMap): Term {
    const apply = this.mapOf(checked);
    return checked.matrix ? matrixTerm(apply, nonzerosOf(checked.matrix, this.complex)) : operatorTerm(apply, this);
  }
}
