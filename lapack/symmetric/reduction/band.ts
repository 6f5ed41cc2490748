/** Reduction of a Hermitian band matrix to real tridiagonal form by plane rotations (Schwarz). */
import { conjugate, copy, rotate, scale } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { bandAsFull } from '../../../blas/core/storage';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { abs, conj, div, imagPart, isZero, mul, realPart, type Scalar, sub } from '../../../lib/scalar';
import { givens, type Rotation } from '../../auxiliary/lartg';
import { Lines, RotationLog } from '../../auxiliary/rotation-log';
import type { Tridiagonal } from '../tridiagonal';

/** Finds T = Qᴴ A Q and stores it in the band too. The matrix `q`, if given, is multiplied by Q. */
export function tridiagonalizeBand(uplo: Uplo, kd: number, ab: Matrix, t: Tridiagonal, q: Matrix | null): void {
  const { n, d, e } = t;
  const mark = markScratch();
  const given = bandAsFull(ab, uplo === 'U' ? kd : 0);
  const width = Math.max(0, Math.min(kd, n - 1));
  // The lower triangle, with one more diagonal for the bulge.
  const a = bandAsFull(scratchMatrix(width + 2, n, ab.width), 0);
  for (let j = 0; j < n; j++) {
    const count = Math.min(width + 1, n - j);
    copy(count, uplo === 'U' ? given.row(j, j) : given.column(j, j), a.column(j, j));
    if (uplo === 'U') conjugate(count, a.column(j, j));
  }
  if (width > 1) new BandReduction(n, width, a, q).run();
  if (a.width === COMPLEX) makeReal(n, a, q);

  for (let j = 0; j < n; j++) {
    d.set(j, a.get(j, j));
    given.setValue(j, j, d.get(j));
    if (j === n - 1) break;
    e.set(j, a.get(j + 1, j));
    if (kd > 0) (uplo === 'U' ? given.row(j, j) : given.column(j, j)).setValue(1, e.get(j));
  }
  releaseScratch(mark);
}

class BandReduction {
  /** While one column is reduced, the rotation of rows i − 1 and i, of which there is at most one. */
  private readonly cosines: Vector;
  private readonly sines: Vector;
  private readonly log: RotationLog | null;

  constructor(
    private readonly n: number,
    private readonly kd: number,
    private readonly a: Matrix,
    private readonly q: Matrix | null,
  ) {
    this.cosines = scratchVector(n, REAL);
    this.sines = scratchVector(n, a.width);
    this.log = q?.width === REAL ? new RotationLog(n, [new Lines(q, 'columns', n)]) : null;
  }

  run(): void {
    const { n, kd, a } = this;
    for (let j = 0; j < n - 2; j++) {
      for (let row = Math.min(j + kd, n - 1); row > j + 1; row--) {
        this.apply(row, j, givens(a.value(row - 1, j), a.value(row, j)));
        for (let i = row + kd; i < n; i += kd) this.apply(i, i - kd - 1, bulgeRotation(a.column(i - 1, i - kd - 1)));
      }
      if (this.q !== null) this.updateQ(j, this.q);
    }
    this.log?.flush();
  }

  /** The similarity on rows i − 1 and i that annihilates entry (i, j). It leaves a bulge at (i + kd, i − 1). */
  private apply(i: number, j: number, { c, s, r }: Rotation): void {
    const { a } = this;
    a.setValue(i - 1, j, r);
    a.setValue(i, j, 0);
    rotate(i - j - 2, a.row(i - 1, j + 1), a.row(i, j + 1), c, s);
    rotateDiagonalBlock(a, i - 1, c, s);
    rotate(Math.min(this.kd, this.n - 1 - i), a.column(i + 1, i - 1), a.column(i + 1, i), c, conj(s));
    this.cosines.set(i, c);
    this.sines.setValue(i, s);
  }

  /** The rotations of column j act on Q as one sweep from the end, with a gap after every kd − 1. */
  private updateQ(j: number, q: Matrix): void {
    const { n, kd, cosines, sines, log } = this;
    log?.startSweep(n - 1, -1);
    for (let i = n - 1; i > j + 1; i--) {
      if ((i - j - 1) % kd === 0) log?.push(1, 0);
      else if (log !== null) log.push(cosines.get(i), -sines.get(i));
      else rotate(n, q.column(0, i - 1), q.column(0, i), cosines.get(i), conj(sines.value(i)));
    }
  }
}

/** For the first two elements of x. Here the reference gives a real r the sign of the larger, and so decides T's signs. */
function bulgeRotation(x: Vector): Rotation {
  const f = x.value(0);
  const g = x.value(1);
  const rotation = givens(f, g);
  const { c, s, r } = rotation;
  return x.width === REAL && abs(g) >= abs(f) && realPart(s) < 0
    ? { c: -c, s: -realPart(s), r: -realPart(r) }
    : rotation;
}

/** G B Gᴴ for the 2 × 2 block B at (i, i), where G = [c s; −conj(s) c]. */
function rotateDiagonalBlock(a: Matrix, i: number, c: number, s: Scalar): void {
  const first = a.get(i, i);
  const second = a.get(i + 1, i + 1);
  const off = a.value(i + 1, i);
  const sine2 = realPart(s) ** 2 + imagPart(s) ** 2;
  const product = mul(s, off);
  const cross = 2 * c * realPart(product);
  a.set(i, i, c * c * first + cross + sine2 * second);
  a.set(i + 1, i + 1, sine2 * first - cross + c * c * second);
  a.setValue(i + 1, i, sub(mul(c * c, off), mul(conj(s), sub(conj(product), c * (second - first)))));
}

/** A diagonal unitary similarity that makes the subdiagonal real and not negative. */
function makeReal(n: number, a: Matrix, q: Matrix | null): void {
  let phase: Scalar = 1;
  for (let j = 0; j < n - 1; j++) {
    const entry = a.value(j + 1, j);
    a.setValue(j + 1, j, abs(entry));
    // Normalising twice keeps the modulus 1 for a subnormal entry, and along the chain.
    phase = isZero(entry) ? 1 : mul(phase, div(entry, abs(entry)));
    phase = div(phase, abs(phase));
    if (q !== null) scale(n, phase, q.column(0, j + 1));
  }
}
