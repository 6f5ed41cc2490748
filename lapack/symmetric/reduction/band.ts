/** Reduction of a Hermitian band matrix to real tridiagonal form by plane rotations (Schwarz). */
import { rotate, scale } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { abs, conj, div, isZero, mul, type Scalar } from '../../../lib/scalar';
import { Lines, RotationLog } from '../../auxiliary/rotation-log';
import type { Tridiagonal } from '../tridiagonal';
import { BulgeChase } from './bulge-chase';
import { storedBand } from './lower-band';

/** Finds T = Qᴴ A Q and stores it in the band too. The matrix `q`, if given, is multiplied by Q. */
export function tridiagonalizeBand(uplo: Uplo, kd: number, ab: Matrix, t: Tridiagonal, q: Matrix | null): void {
  const { n, d, e } = t;
  const mark = markScratch();
  const band = storedBand(uplo, n, kd, ab);
  const a = band.lowerCopy(1);
  if (band.kd > 1) reduceColumns(n, band.kd, a, q);
  if (a.width === COMPLEX) makeReal(n, a, q);

  for (let j = 0; j < n; j++) {
    const line = band.line(j);
    d.set(j, a.get(j, j));
    line.setValue(0, d.get(j));
    if (j === n - 1) break;
    e.set(j, a.get(j + 1, j));
    if (kd > 0) line.setValue(1, e.get(j));
  }
  releaseScratch(mark);
}

function reduceColumns(n: number, kd: number, a: Matrix, q: Matrix | null): void {
  const bulges = new BulgeChase(n, kd, a);
  const { cosines, sines } = bulges;
  const log = q?.width === REAL ? new RotationLog(n, [new Lines(q, 'columns', n)]) : null;
  for (let j = 0; j < n - 2; j++) {
    for (let i = Math.min(j + kd, n - 1); i > j + 1; i--) {
      bulges.annihilate(i, j);
      bulges.chase(i + kd, 1);
    }
    if (q === null) continue;
    // The rotations of one column act on Q as a sweep from the end, with a gap after every kd − 1.
    log?.startSweep(n - 1, -1);
    for (let i = n - 1; i > j + 1; i--) {
      if ((i - j - 1) % kd === 0) log?.push(1, 0);
      else if (log !== null) log.push(cosines.get(i), -sines.get(i));
      else rotate(n, q.column(0, i - 1), q.column(0, i), cosines.get(i), conj(sines.value(i)));
    }
  }
  log?.flush();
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
