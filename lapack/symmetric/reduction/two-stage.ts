/** Reduction to tridiagonal form by way of a band, with reflectors in both stages (Bischof, Lang and Sun, ACM TOMS 26, 2000). */
import { gemm } from '../../../blas/core/gemm';
import { conjugate, copy, fill } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { symm, syr2k } from '../../../blas/core/symmetric-level3';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, type Vector } from '../../../lib/precision/views';
import { conj, type Scalar } from '../../../lib/scalar';
import { updateAsLower } from '../../linear/storage/mirror';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { explicitReflectors, triangularFactor } from '../../orthogonal/reflectors/block-reflector';
import { applyReflector } from '../../orthogonal/reflectors/larf';
import { makeReflector } from '../../orthogonal/reflectors/larfg';
import type { Tridiagonal } from '../tridiagonal';
import { HermitianBand } from './lower-band';
import { reflectHermitian } from './tridiagonalize';

/**
 * Reduces a triangle of A to kd ≥ 1 diagonals beside the main one. Beyond them, each panel of kd columns is left with
 * the reflectors of its QR factorization, or each panel of rows with those of its LQ factorization.
 */
export function reduceToBand(uplo: Uplo, n: number, kd: number, a: Matrix, tau: Vector): void {
  if (n <= kd + 1) return fill(n - kd, 0, tau);
  if (uplo === 'L') return reduceLowerToBand(n, kd, a, tau);
  // The transposed upper triangle is the lower one of the conjugate matrix, whose factors are conjugate too.
  updateAsLower(
    n,
    a,
    (j) => a.row(j, j),
    (lower) => reduceLowerToBand(n, kd, lower, tau),
  );
  conjugate(n - kd, tau);
}

function reduceLowerToBand(n: number, kd: number, a: Matrix, tau: Vector): void {
  for (let j = 0; j < n - kd; j += kd) {
    const mark = markScratch();
    const m = n - j - kd;
    const k = Math.min(m, kd);
    const [panel, rest] = [a.block(j + kd, j), a.block(j + kd, j + kd)];
    factorQr(m, kd, panel, tau.from(j));
    // With Y = V T, the rest B becomes B − V Wᴴ − W Vᴴ for W = B Y − V (Yᴴ B Y) / 2.
    const v = explicitReflectors(m, k, panel);
    const [y, w, inner] = [m, m, k].map((rows) => scratchMatrix(rows, k, a.width));
    gemm('N', 'N', m, k, k, 1, v, triangularFactor(m, k, v, tau.from(j)), 0, y);
    symm('L', 'L', m, k, 1, rest, y, 0, w);
    gemm('C', 'N', k, k, m, 1, y, w, 0, inner);
    gemm('N', 'N', m, k, k, -0.5, v, inner, 1, w);
    syr2k('L', 'N', m, k, -1, v, w, 1, rest);
    releaseScratch(mark);
  }
}

/**
 * Finds a tridiagonal matrix that is similar to the band of A with the `given` number of diagonals on either
 * side. A is left alone. Each reflector fills the block below its own; the next annihilates only the first
 * column of that, and leaves the others to the sweeps that follow.
 */
export function reflectBandToTridiagonal(uplo: Uplo, given: number, full: Matrix, { n, d, e }: Tridiagonal): void {
  const mark = markScratch();
  const band = new HermitianBand(uplo, n, given, full);
  const { kd } = band;
  const a = band.lowerCopy(Math.max(1, kd));
  const [v, w] = [scratchVector(kd, a.width), scratchVector(kd, a.width)];
  for (let sweep = 0; given > 1 && sweep < n - 1; sweep++) {
    for (let j = sweep, top = sweep + 1; top < n; j = top, top += kd) {
      const m = Math.min(kd, n - top);
      const tau = takeReflector(m, a.column(top, j), v);
      applyReflector('L', m, top - j - 1, v, conj(tau), a.block(top, j + 1));
      reflectHermitian('L', m, tau, v, a.block(top, top), w);
      applyReflector('R', Math.min(kd, n - top - m), m, v, tau, a.block(top + m, top));
    }
  }
  for (let j = 0; j < n; j++) d.set(j, a.get(j, j));
  for (let j = 0; j < n - 1; j++) e.set(j, given === 1 && a.width === COMPLEX ? a.abs(j + 1, j) : a.get(j + 1, j));
  releaseScratch(mark);
}

/** Annihilates all but the first of the m elements of x, stores the reflector's whole vector in v, and returns τ. */
function takeReflector(m: number, x: Vector, v: Vector): Scalar {
  const tau = makeReflector(m, x);
  copy(m, x, v);
  v.setValue(0, 1);
  fill(m - 1, 0, x.from(1));
  return tau;
}
