/** Products and solves with a triangular matrix, halved recursively so that gemm does nearly all the work. */
import { substituteKernels as simd } from '../../generated/kernels/substitute.f64';
import { inHeap, type Matrix, type Vector } from '../../lib/precision/views';
import { div, isZero, neg, type Scalar } from '../../lib/scalar';
import { FEW_VECTORS } from './columns';
import { gemm } from './gemm';
import { axpy, scale } from './level1';
import { opValue, scaleOrClearMatrix, storedTrmv, storedTrsv } from './level2';
import { type Diag, imaginarySign, type Side, type Trans, type Uplo } from './options';
import { triangleStorage } from './storage';

/** Rows of a register tile. */
const TILE = 4;
/** The order up to which a triangle is taken term by term, as the reference does. */
const LEAF_ORDER = 64;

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
  if (m > 0 && n > 0 && !isZero(alpha)) new TriangularAction(false, side, uplo, trans, diag, m, n, a, b).apply();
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
  if (m > 0 && n > 0 && !isZero(alpha)) new TriangularAction(true, side, uplo, trans, diag, m, n, a, b).apply();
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
    private readonly solves: boolean,
    private readonly side: Side,
    private readonly uplo: Uplo,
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

  apply(span = this.all): void {
    const hasKernel = inHeap(this.a) && inHeap(this.b);
    if (hasKernel && span.count <= LEAF_ORDER) return this.byKernel(span);
    if (!hasKernel && (span.count <= LEAF_ORDER || this.length <= FEW_VECTORS)) {
      return this.side === 'L' ? this.byVectors(span) : this.byLines(span);
    }
    const [source, target] = this.halves(span);
    this.apply(this.solves ? source : target);
    this.contribute(source, target);
    this.apply(this.solves ? target : source);
  }

  /** From the left: each column of B on its own. */
  private byVectors({ first, count }: Span): void {
    const triangle = triangleStorage(this.uplo, count, this.a.block(first, first));
    const act = this.solves ? storedTrsv : storedTrmv;
    for (let j = 0; j < this.length; j++) act(this.trans, this.diag, triangle, this.b.column(first, j));
  }

  /** From the right: each column of B takes multiples of those that feed it. */
  private byLines({ first, count }: Span): void {
    const { solves, length, b } = this;
    const ascends = this.feedsForward === solves;
    for (let step = 0; step < count; step++) {
      const t = ascends ? first + step : first + count - 1 - step;
      const line = b.column(0, t);
      if (!solves && this.diag === 'N') scale(length, this.coefficient(t, t), line);
      for (let s = this.feedsForward ? first : t + 1, end = this.feedsForward ? t : first + count; s < end; s++) {
        const weight = this.coefficient(s, t);
        axpy(length, solves ? neg(weight) : weight, b.column(0, s), line);
      }
      if (solves && this.diag === 'N') this.divide(line, this.coefficient(t, t));
    }
  }

  private byKernel({ first, count }: Span): void {
    const { a, b, side } = this;
    const start = this.feedsForward ? first : first + count - 1;
    const direction = this.feedsForward ? 1 : -1;
    const sourcesRunAcross = (side === 'L') === (this.trans === 'N');
    const line = side === 'L' ? b.width : b.stride;
    // prettier-ignore
    simd.run.substitute(
      this.solves ? 1 : 0, count, this.length, b.width, a.at(start, start),
      direction * (sourcesRunAcross ? a.stride : a.width), direction * (sourcesRunAcross ? a.width : a.stride),
      imaginarySign(this.trans), this.diag === 'U' ? 1 : 0,
      b.offset + start * line, direction * line, side === 'L' ? b.stride : b.width,
    );
  }

  /** Divides rather than multiplies by a reciprocal, which could overflow. */
  private divide(x: Vector, divisor: Scalar): void {
    if (typeof divisor === 'number') for (let i = 0; i < this.length; i++) x.set(i, x.get(i) / divisor);
    else for (let i = 0; i < this.length; i++) x.setValue(i, div(x.value(i), divisor));
  }

  private halves({ first, count }: Span): [source: Span, target: Span] {
    const half = TILE * Math.round(count / 2 / TILE);
    const early = { first, count: half };
    const late = { first: first + half, count: count - half };
    return this.feedsForward ? [early, late] : [late, early];
  }

  /** From the right. */
  private coefficient(source: number, target: number): Scalar {
    return opValue(this.trans, this.a, source, target);
  }

  /** Adds to the target lines what the source lines contribute to them; a solve subtracts it. */
  private contribute(source: Span, target: Span): void {
    const { a, b, trans, length } = this;
    const sign = this.solves ? -1 : 1;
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
