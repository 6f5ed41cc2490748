/** The rotations of a band reduction, written once for rows and for columns. */
import { realRotate, rotate } from '../../../blas/core/level1';
import { rotateLoop } from '../../../blas/core/loops';
import { type Matrix, REAL } from '../../../lib/precision/views';
import { conj, type Scalar } from '../../../lib/scalar';
import { complexGivens, givens, realGivens } from '../../auxiliary/lartg';
import type { Lines } from '../../auxiliary/rotation-log';
import { LinePair } from './line-pair';

/** Up to this many places, the call of a kernel costs more than it saves. */
const SHORT_SPAN = 24;

/** Lines that are combined like those of the band, or, as the columns of Q, with the conjugate coefficients. */
export interface Follower {
  readonly lines: Lines;
  readonly isAdjoint: boolean;
}

/** The rows or the columns of a band matrix, as `count` lines of `length` places. */
export class BandSide {
  private readonly pair: LinePair;

  /** Line i has entries at the places from i − `before` to i + `after`, and room for one more on each side. */
  constructor(
    private readonly a: Matrix,
    kind: 'rows' | 'columns',
    private readonly count: number,
    private readonly length: number,
    private readonly before: number,
    private readonly after: number,
    private readonly followers: readonly Follower[],
  ) {
    this.pair = new LinePair(a, kind);
  }

  /** Annihilates the entries at one place in all lines after line `kept`, from the outside in. */
  clear(place: number, kept: number, other: BandSide): void {
    for (let line = Math.min(place + this.before, this.count - 1); line > kept; line--) {
      this.annihilate(line - 1, line, place, line + this.after + 1);
      this.chase(line, other);
    }
  }

  /** Rotates line j into line i at the given place, and applies that up to before place `end`. */
  annihilate(i: number, j: number, place: number, end: number, isFill = false): void {
    const { x, y } = this.pair;
    this.pair.moveTo(i, j, place);
    const span = Math.min(end, this.length) - place;
    if (x.width === REAL) this.annihilateReal(i, j, span, isFill);
    else {
      const { c, s, r } = complexGivens(x.value(0), y.value(0));
      rotate(span, x, y, c, s);
      x.setValue(0, r);
      y.setValue(0, 0);
      this.follow(i, j, c, s);
    }
  }

  /** In an upper bidiagonal matrix of k rows and more columns, rotates column k into each one before it. */
  foldLastLine(k: number): void {
    const { a } = this;
    // The entry of column k climbs out of the band, so it is held below the diagonal of the column that takes it.
    a.setValue(k, k - 1, a.value(k - 1, k));
    for (let i = k - 1; i >= 0; i--) {
      const [f, g] = [a.value(i, i), a.value(i + 1, i)];
      const { c, s, r } = givens(f, g);
      a.setValue(i, i, r);
      this.follow(i, k, c, s);
      if (i > 0) rotate(1, a.column(i - 1, i), a.column(i, i - 1), c, s);
    }
  }

  /** The rotation of the given line with the one before it has left fill. Each side in turn passes it on. */
  private chase(line: number, other: BandSide): void {
    for (let i = line; i + this.after < this.length;) {
      const j = i + this.after;
      other.annihilate(j - 1, j, i - 1, j + other.after + 1, true);
      i = j + other.after;
      if (i >= this.count) return;
      this.annihilate(i - 1, i, j - 1, i + this.after + 1, true);
    }
  }

  private annihilateReal(i: number, j: number, span: number, isFill: boolean): void {
    const { x, y } = this.pair;
    const f = x.get(0);
    const g = y.get(0);
    const { c, s, r } = realGivens(f, g);
    // For fill the reference gives r the sign of the larger entry, and so decides the signs of B.
    const sign = isFill ? 1 - 2 * (Number(s < 0) & Number(Math.abs(g) >= Math.abs(f))) : 1;
    if (span > SHORT_SPAN) realRotate(span, x, y, sign * c, sign * s);
    else rotateLoop(span, sign * c, sign * s, x.data, x.offset, x.stride, y.data, y.offset, y.stride);
    x.set(0, sign * r);
    y.set(0, 0);
    if (this.followers.length > 0) this.follow(i, j, sign * c, sign * s);
  }

  private follow(i: number, j: number, c: number, s: Scalar): void {
    for (const { lines, isAdjoint } of this.followers) {
      rotate(lines.length, lines.line(i), lines.line(j), c, isAdjoint ? conj(s) : s);
    }
  }
}
