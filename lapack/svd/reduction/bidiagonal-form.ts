/** The first stage of every driver. */
import type { Uplo } from '../../../blas/core/options';
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { factorAs } from '../../orthogonal/qr/geqrf';
import { Factor } from './factor';
import { reduceToBidiagonal } from './reduce';

/** The product outer · inner. An outer factor comes from the QR or LQ factorization of an oblong matrix. */
export interface Factors {
  readonly inner: Factor;
  readonly outer: Factor | null;
}

/** A = Q B Pᴴ, with B of order k. */
export interface BidiagonalForm {
  readonly uplo: Uplo;
  readonly k: number;
  readonly d: Vector;
  readonly e: Vector;
  readonly q: Factors;
  readonly p: Factors;
}

/** Whether the longer side reaches `ratio` times the shorter, rounded down as in the reference, whose signs depend on it. */
export function isOblong(m: number, n: number, ratio: readonly [number, number] = [8, 5]): boolean {
  return Math.max(m, n) >= Math.floor((Math.min(m, n) * ratio[0]) / ratio[1]);
}

/**
 * Reduces the m × n matrix A, which is not empty, in place and in scratch storage.
 *
 * @param viaTriangle - Whether to factor A first and reduce only its triangle.
 * @param d - Receives the diagonal of B.
 */
export function bidiagonalForm(m: number, n: number, a: Matrix, viaTriangle: boolean, d: Vector): BidiagonalForm {
  const k = Math.min(m, n);
  const [tau, tauQ, tauP] = [0, 1, 2].map(() => scratchVector(k, a.width));
  const [rows, columns, core] = viaTriangle ? [k, k, scratchMatrix(k, k, a.width)] : [m, n, a];
  if (viaTriangle) {
    factorAs(m < n ? 'LQ' : 'QR', m, n, a, tau);
    copyTriangle(m < n ? 'L' : 'U', k, k, a, core);
  }
  const e = scratchVector(k, REAL);
  reduceToBidiagonal(rows, columns, core, d, e, tauQ, tauP);
  return {
    uplo: rows < columns ? 'L' : 'U',
    k,
    d,
    e,
    q: {
      inner: new Factor('Q', rows, columns, core, tauQ),
      outer: viaTriangle && m >= n ? new Factor('Q', m, n, a, tau) : null,
    },
    p: {
      inner: new Factor('P', columns, rows, core, tauP),
      outer: viaTriangle && m < n ? new Factor('P', n, m, a, tau) : null,
    },
  };
}
