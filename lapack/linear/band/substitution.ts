/** Solves with a triangular band matrix. */
import { imaginarySign, type Trans } from '../../../blas/core/options';
import { bandKernels as simd } from '../../../generated/kernels/band.f64';
import type { Matrix } from '../../../lib/precision/views';
import { substituteInPlace, type TriangularBand } from './steps';
import { Part, runWindow, windowsOf } from './windows';

/** Whether steps with k entries for each right-hand side are too short to repay a copy in the heap. */
export const staysInPlace = (k: number, nrhs: number): boolean => k * nrhs <= 12;

/** Overwrites B with op(A)⁻¹ B, with no guard against overflow. */
export function solveTriangularBand(a: TriangularBand, trans: Trans, nrhs: number, b: Matrix): void {
  const { uplo, diag, n, k, ab, pivots } = a;
  if (staysInPlace(k, nrhs)) return substituteInPlace(a, trans, { from: 0, to: n }, nrhs, b);
  const windows = windowsOf(pivots ? n - 1 : n, k + 1, ab.width);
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
        // prettier-ignore
        simd.run.substitute(
          from, to, ab.width, origin, ab.stride - ab.width, n, k, Number(uplo === 'U'), Number(diag === 'U'),
          trans === 'N' ? 0 : imaginarySign(trans), pivots ? shifts.offset : 0, rows.at(0, 0), nrhs, rows.view.stride,
        );
      },
      () => substituteInPlace(a, trans, window, nrhs, b),
    );
  }
}
