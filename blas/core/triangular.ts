/** Products and solves with a triangular matrix, halved recursively so that gemm does nearly all the work. */
import { substituteKernels as simd } from '../../generated/kernels/substitute.f64';
import { inHeap, type Matrix, type Vector } from '../../lib/precision/views';
import { div, isZero, neg, type Scalar } from '../../lib/scalar';
import { gemm } from './gemm';
import { axpy, scale } from './level1';
import { opValue, scaleOrClearMatrix } from './level2';
import { type Diag, imaginarySign, type Side, type Trans, type Uplo } from './options';

const LEAF_ORDER = 4;
/** The order up to which a solve is left to the substitution kernel, which subtracts term by term as the reference does. */
const KERNEL_ORDER = 64;

/** B = alpha op(A) B or alpha B op(A), where B is m × n. */
export function trmm(
  side: Side,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  m: number,
  n: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
): void {
  scaleOrClearMatrix(m, n, alpha, b);
  if (m > 0 && n > 0 && !isZero(alpha)) new TriangularAction(side, uplo, trans, diag, m, n, a, b).multiplyAll();
}

/** Solves op(A) X = alpha B or X op(A) = alpha B, with no guard against overflow; X overwrites the m × n matrix B. */
export function trsm(
  side: Side,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  m: number,
  n: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
): void {
  scaleOrClearMatrix(m, n, alpha, b);
  if (m > 0 && n > 0 && !isZero(alpha)) new TriangularAction(side, uplo, trans, diag, m, n, a, b).solveAll();
}

/** A range of lines. */
interface Span {
  readonly first: number;
  readonly count: number;
}

/** op(A) combines the lines of B: its rows from the left, its columns from the right. */
class TriangularAction {
  private readonly all: Span;
  private readonly length: number;
  /** Whether earlier lines contribute to later ones, rather than the reverse. */
  private readonly feedsForward: boolean;

  constructor(
    private readonly side: Side,
    uplo: Uplo,
    private readonly trans: Trans,
    private readonly diag: Diag,
    m: number,
    n: number,
    private readonly a: Matrix,
    private readonly b: Matrix,
  ) {
    this.all = { first: 0, count: side === 'L' ? m : n };
    this.length = side === 'L' ? n : m;
    this.feedsForward = ((uplo === 'L') === (trans === 'N')) === (side === 'L');
  }

  multiplyAll(span = this.all): void {
    if (span.count === 1) {
      if (this.diag === 'N') scale(this.length, this.coefficient(span.first, span.first), this.line(span.first));
      return;
    }
    const [source, target] = this.halves(span);
    this.multiplyAll(target);
    this.contribute(1, source, target);
    this.multiplyAll(source);
  }

  solveAll(span = this.all): void {
    if (span.count <= KERNEL_ORDER && inHeap(this.a) && inHeap(this.b)) return this.substitute(span);
    if (span.count === 1) {
      if (this.diag === 'N') this.divide(this.line(span.first), this.coefficient(span.first, span.first));
      return;
    }
    const [source, target] = this.halves(span);
    this.solveAll(source);
    this.contribute(-1, source, target);
    this.solveAll(target);
  }

  private substitute({ first, count }: Span): void {
    const { a, b, side } = this;
    const [start, direction] = this.feedsForward ? [first, 1] : [first + count - 1, -1];
    const [source, target] = (side === 'L') === (this.trans === 'N') ? [a.stride, a.width] : [a.width, a.stride];
    const [line, step] = side === 'L' ? [b.width, b.stride] : [b.stride, b.width];
    // prettier-ignore
    simd.run.substitute(
      count, this.length, b.width, a.at(start, start), direction * source, direction * target,
      imaginarySign(this.trans), this.diag === 'U' ? 1 : 0, b.offset + start * line, direction * line, step,
    );
  }

  /** Divides rather than multiplies by a reciprocal, which could overflow. */
  private divide(x: Vector, divisor: Scalar): void {
    if (typeof divisor === 'number') for (let i = 0; i < this.length; i++) x.set(i, x.get(i) / divisor);
    else for (let i = 0; i < this.length; i++) x.setValue(i, div(x.value(i), divisor));
  }

  private halves({ first, count }: Span): [source: Span, target: Span] {
    const half = count > 2 * LEAF_ORDER ? LEAF_ORDER * Math.round(count / 2 / LEAF_ORDER) : count >> 1;
    const early = { first, count: half };
    const late = { first: first + half, count: count - half };
    return this.feedsForward ? [early, late] : [late, early];
  }

  private line(i: number): Vector {
    return this.side === 'L' ? this.b.row(i, 0) : this.b.column(0, i);
  }

  private coefficient(source: number, target: number): Scalar {
    return this.side === 'L'
      ? opValue(this.trans, this.a, target, source)
      : opValue(this.trans, this.a, source, target);
  }

  /** Adds to the target lines `sign` times what the source lines contribute to them. */
  private contribute(sign: number, source: Span, target: Span): void {
    const { a, b, trans, length } = this;
    if (source.count + target.count <= LEAF_ORDER) {
      for (let s = source.first; s < source.first + source.count; s++) {
        for (let t = target.first; t < target.first + target.count; t++) {
          const weight = this.coefficient(s, t);
          axpy(length, sign < 0 ? neg(weight) : weight, this.line(s), this.line(t));
        }
      }
      return;
    }
    const block =
      (this.side === 'L') === (trans === 'N')
        ? a.block(target.first, source.first)
        : a.block(source.first, target.first);
    if (this.side === 'L')
      gemm(
        trans,
        'N',
        target.count,
        length,
        source.count,
        sign,
        block,
        b.block(source.first, 0),
        1,
        b.block(target.first, 0),
      );
    else
      gemm(
        'N',
        trans,
        length,
        target.count,
        source.count,
        sign,
        b.block(0, source.first),
        block,
        1,
        b.block(0, target.first),
      );
  }
}
