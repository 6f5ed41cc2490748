import { copy, fill } from '../../../blas/core/level1';
import type { Call } from '../../../lib/precision/call';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyTriangle } from '../../auxiliary/lacpy';
import { explicitFactor, triangularFactor } from '../reflectors/block-reflector';

/** Where a compact factorization keeps the triangular factor T of each panel: side by side, in nb rows. */
export class PanelFactors {
  /** @param panel - Reflectors to work on at once. It may exceed nb = 1: the one row then has τ, which determines T. */
  constructor(
    private readonly t: Matrix,
    private readonly nb: number,
    readonly panel = nb,
  ) {}

  /** The factors from reflector j on. */
  from(j: number): PanelFactors {
    return new PanelFactors(this.t.block(0, j), this.nb, this.panel);
  }

  /** Keeps the factor of the k reflectors from j on. V has `length` rows of them, all but an identity's. */
  store(j: number, k: number, length: number, v: Matrix, tau: Vector): void {
    if (this.panel === this.nb) copyTriangle('U', k, k, triangularFactor(length, k, v, tau), this.t.block(0, j));
    else copy(k, tau, this.t.row(0, j));
  }

  /** T, as scratch, for reflectors as in `store`. */
  load(j: number, k: number, length: number, v: Matrix): Matrix {
    return this.panel === this.nb
      ? explicitFactor(k, this.t.block(0, j))
      : triangularFactor(length, k, v, this.t.row(0, j));
  }

  /**
   * Puts zeros below the diagonal in the first columns of each T, for k reflectors. Nothing reads them, but the
   * reference's routines leave them: LQ in all columns, and some of QR in one.
   */
  clearBelow(k: number, columns = this.nb): void {
    for (let first = 0; first < k; first += this.nb) {
      const count = Math.min(this.nb, k - first);
      for (let j = 0; j < Math.min(columns, count); j++) fill(count - j - 1, 0, this.t.column(j + 1, first + j));
    }
  }
}

/** Checks the width of the panels of k reflectors, which is NB for QR and MB for LQ. */
export function checkPanelWidth(call: Call, byRows: boolean, position: number, width: number, k: number): void {
  call.integer(position, byRows ? 'mb' : 'nb', width, 1, k > 0 ? k : Infinity);
}
