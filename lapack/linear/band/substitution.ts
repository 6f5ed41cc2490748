/** Solves with a triangular band matrix. */
import { subtractDot, subtractMultiple, swapElements } from '../../../blas/core/elements';
import { storedTrsv } from '../../../blas/core/level2';
import { type Diag, imaginarySign, type Trans, type Uplo } from '../../../blas/core/options';
import { type Storage, triangleBandStorage } from '../../../blas/core/storage';
import { bandKernels as simd } from '../../../generated/kernels/band.f64';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { Part, runWindow, type Window, windowsOf } from './windows';

/** A triangle of order n with k diagonals beside the main one, in band storage. */
export interface TriangularBand {
  readonly uplo: Uplo;
  readonly diag: Diag;
  readonly n: number;
  readonly k: number;
  readonly ab: Matrix;
  /** For the L of an LU factorization: the 1-based row that is exchanged with row j just before column j is applied. */
  readonly pivots?: Int32Array;
}

/** Overwrites B with op(A)⁻¹ B, with no guard against overflow. */
export function solveTriangularBand(a: TriangularBand, trans: Trans, nrhs: number, b: Matrix): void {
  const { uplo, diag, n, k, ab, pivots } = a;
  const windows = nrhs > 0 ? windowsOf(pivots ? n - 1 : n, k + 1, ab.width) : [];
  if ((uplo === 'L') !== (trans === 'N')) windows.reverse();
  for (const window of windows) {
    const { from, to } = window;
    const [top, bottom] = uplo === 'U' ? [Math.max(0, from - k), to] : [from, Math.min(n, to + k)];
    // The columns are only read, so they can be copied as one run, with whatever lies between them.
    const band = new Part(ab, 0, from, ((to - from - 1) * ab.stride) / ab.width + k + 1, 1, false);
    const rows = new Part(b, top, 0, bottom - top, nrhs, true);
    runWindow(
      n,
      [band, rows],
      pivots ? to - from : 0,
      (shifts) => {
        for (let j = from; pivots && j < to; j++) shifts.set(j - from, pivots[j] - 1 - j);
        const origin = band.at(uplo === 'U' ? k : 0, from) - from * ab.stride;
        for (let c = 0; c < nrhs; c++) {
          // prettier-ignore
          simd.run.substitute(
          from, to, ab.width, origin, ab.stride - ab.width, n, k, Number(uplo === 'U'),
          Number(diag === 'U'), trans === 'N' ? 0 : imaginarySign(trans), pivots ? shifts.offset : 0, rows.at(0, c),
        );
        }
      },
      () => {
        const storage = triangleBandStorage(uplo, n, k, ab);
        for (let c = 0; c < nrhs; c++) {
          if (pivots) substituteWithExchanges(storage, pivots, trans, window, b.column(0, c));
          else storedTrsv(trans, diag, storage, b.column(0, c), from, to);
        }
      },
    );
  }
}

function substituteWithExchanges(l: Storage, pivots: Int32Array, trans: Trans, { from, to }: Window, x: Vector): void {
  for (let step = from; step < to; step++) {
    const j = trans === 'N' ? step : from + to - 1 - step;
    if (trans !== 'N') subtractDot(l.countOff(j), x, j, l.column(j + 1, j), x.from(j + 1), imaginarySign(trans));
    swapElements(x, j, x, pivots[j] - 1);
    if (trans === 'N' && x.abs1(j) !== 0) subtractMultiple(l.countOff(j), x.from(j + 1), l.column(j + 1, j), x, j);
  }
}
