/** The unitary factors of A = Q B Pᴴ, as their reflectors. */
import { copy, fill } from '../../../blas/core/level1';
import type { Side } from '../../../blas/core/options';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { Lines } from '../../auxiliary/rotation-log';
import { formQOf } from '../../orthogonal/qr/orgqr';
import { multiplyByQOf } from '../../orthogonal/qr/ormqr';
import type { Adjoint } from '../../orthogonal/reflectors/block-reflector';

/** Q or P. Their vectors are stored as they stand in Q B Pᴴ: those of Q in columns, those of P conjugated in rows. */
export class Factor {
  /** 1 if the reflectors start beside the diagonal, and so leave the first coordinate alone. */
  private readonly shift: number;
  private readonly reflectors: number;

  /**
   * @param order - The dimension of the reduced matrix on this factor's side.
   * @param other - Its other dimension.
   */
  constructor(
    readonly name: 'Q' | 'P',
    readonly order: number,
    other: number,
    private readonly a: Matrix,
    private readonly tau: Vector,
  ) {
    this.shift = (name === 'Q' ? order < other : order <= other) ? 1 : 0;
    this.reflectors = this.shift === 1 ? order - 1 : other;
  }

  /** Rows and columns of a matrix that holds `count` vectors. */
  shape(count: number, length = this.order): [rows: number, columns: number] {
    return this.name === 'Q' ? [length, count] : [count, length];
  }

  /** The vectors in a matrix. */
  lines(vectors: Matrix): Lines {
    return new Lines(vectors, this.name === 'Q' ? 'columns' : 'rows', this.order);
  }

  /** Multiplies C, which has `breadth` columns ('L') or rows ('R'), by the factor or its adjoint. */
  multiply(side: Side, trans: Adjoint, breadth: number, c: Matrix): void {
    const { shift, reflectors, a, tau } = this;
    if (reflectors <= 0) return;
    const length = this.order - shift;
    const [m, n, block] = side === 'L' ? [length, breadth, c.block(shift, 0)] : [breadth, length, c.block(0, shift)];
    if (this.name === 'Q') multiplyByQOf('QR', side, trans, m, n, reflectors, a.block(shift, 0), tau, block);
    else multiplyByQOf('LQ', side, trans === 'N' ? 'C' : 'N', m, n, reflectors, a.block(0, shift), tau, block);
  }

  /** Multiplies each of `count` vectors by the factor. */
  transform(count: number, vectors: Matrix): void {
    if (this.name === 'Q') this.multiply('L', 'N', count, vectors);
    else this.multiply('R', 'C', count, vectors);
  }

  /** Stores the factor's first `count` vectors, at least one for each reflector. They may overwrite the reflectors. */
  form(count: number, vectors: Matrix): void {
    const { order, shift, reflectors } = this;
    const [from, to] = [this.lines(this.a), this.lines(vectors)];
    for (let j = reflectors - 1; j >= 0; j--) {
      const tail = j + shift + 1;
      copy(order - tail, from.line(j).from(tail), to.line(j + shift).from(tail));
    }
    if (shift === 1) {
      fill(order, 0, vectors.row(0, 0));
      fill(order, 0, vectors.column(0, 0));
      vectors.set(0, 0, 1);
    }
    const [m, n] = this.shape(count - shift, order - shift);
    formQOf(this.name === 'Q' ? 'QR' : 'LQ', m, n, reflectors, vectors.block(shift, shift), this.tau);
  }
}
