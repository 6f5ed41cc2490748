/** Reduction of a band matrix to real upper bidiagonal form by plane rotations, whose fill is chased off the end. */
import { copy, scale } from '../../../blas/core/level1';
import { bandAsFull } from '../../../blas/core/storage';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, type Vector } from '../../../lib/precision/views';
import { abs, conj, div, isZero, mul, type Scalar } from '../../../lib/scalar';
import { BandSide, type Follower } from './band-side';

/** An m × n matrix with kl subdiagonals and ku superdiagonals, in band storage. */
export interface Band {
  readonly m: number;
  readonly n: number;
  readonly kl: number;
  readonly ku: number;
  readonly storage: Matrix;
}

/**
 * Finds the diagonals d and e of B = Qᴴ A P, for an A that is not empty and stays as it is.
 *
 * @param left - Matrices that take the transformations of the rows of A.
 * @param right - Those that take the transformations of its columns.
 */
export function bidiagonalizeBand(band: Band, d: Vector, e: Vector, left: Follower[], right: Follower[]): void {
  const { m, n } = band;
  const k = Math.min(m, n);
  const [kl, ku] = [Math.min(band.kl, m - 1), Math.min(band.ku, n - 1)];
  const a = withRoomForFill(band, kl, ku);
  const rows = new BandSide(a, 'rows', m, n, kl, ku, left);
  const columns = new BandSide(a, 'columns', n, m, ku, kl, right);

  // Without superdiagonals the lower bidiagonal form is nearer.
  const isLower = band.ku === 0;
  for (let i = 0; i < k; i++) {
    rows.clear(i, isLower ? i + 1 : i, columns);
    columns.clear(i, i + 1, rows);
  }
  if (isLower && kl > 0) for (let i = 0; i < Math.min(m - 1, n); i++) rows.annihilate(i, i + 1, i, i + 2);
  if (!isLower && m < n) columns.foldLastLine(m);

  if (a.width === COMPLEX) makeReal(k, a, left, right);
  for (let i = 0; i < k; i++) d.set(i, a.get(i, i));
  for (let i = 0; i < k - 1; i++) e.set(i, a.get(i, i + 1));
}

/** A copy with one more diagonal on each side, seen as the full matrix. */
function withRoomForFill(band: Band, kl: number, ku: number): Matrix {
  const { m, n, storage } = band;
  const given = bandAsFull(storage, band.ku);
  const a = bandAsFull(scratchMatrix(kl + ku + 3, n, storage.width), ku + 1);
  for (let j = 0; j < Math.min(n, m + ku); j++) {
    const top = Math.max(0, j - ku);
    copy(Math.min(m, j + kl + 1) - top, given.column(top, j), a.column(top, j));
  }
  return a;
}

/** Scales the rows and columns of a complex upper bidiagonal matrix in turn, so that no entry is negative or complex. */
function makeReal(k: number, a: Matrix, left: Follower[], right: Follower[]): void {
  let phase: Scalar = 1;
  for (let place = 0; place < 2 * k - 1; place++) {
    const [i, j] = [place >> 1, (place + 1) >> 1];
    const entry = a.value(i, j);
    a.setValue(i, j, abs(entry));
    // Normalising twice keeps the modulus 1 for a subnormal entry, and along the chain.
    phase = isZero(entry) ? 1 : mul(conj(phase), div(entry, abs(entry)));
    phase = div(phase, abs(phase));
    for (const { lines, isAdjoint } of i === j ? left : right) {
      scale(lines.length, isAdjoint ? phase : conj(phase), lines.line(j));
    }
  }
}
