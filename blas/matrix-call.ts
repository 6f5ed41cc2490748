import { BlasCall, HEAP_ORDER } from '../lib/precision/call';
import { FEW_VECTORS } from './core/columns';
import type { Diag, Trans, Uplo } from './core/options';

/** Real multiply-adds from which a product of level 3 repays the heap. */
const HEAP_WORK = 300;

/** A call of a routine of level 2 or 3. */
export class MatrixCall extends BlasCall {
  /** Whether the routine is one of the `he`, `hb` and `hp` kind. */
  get hermitian(): boolean {
    return this.name[1] === 'h';
  }

  uplo(position: number, value: string): Uplo {
    return this.option(position, 'uplo', value, ['U', 'L']);
  }

  trans(position: number, name: string, value: string): Trans {
    return this.option(position, name, value, ['N', 'T', 'C']);
  }

  /** Checks UPLO, TRANS and DIAG, which follow each other from `position` on. */
  triangleOptions(
    position: number,
    uplo: string,
    transName: string,
    trans: string,
    diag: string,
  ): { part: Uplo; op: Trans; unit: Diag } {
    return {
      part: this.uplo(position, uplo),
      op: this.trans(position + 1, transName, trans),
      unit: this.option(position + 2, 'diag', diag, ['N', 'U']),
    };
  }

  increment(position: number, name: string, value: number): void {
    this.integer(position, name, value);
    if (value === 0 && !this.failed) this.reject(position, `(${name}) must not be 0`);
  }

  /** As `run`, for the work of an m × k matrix times a k × n one. */
  runProduct(m: number, n: number, k: number, core: () => void): void {
    this.run(Math.min(m, n, k) > FEW_VECTORS && m * n * k * this.width >= HEAP_WORK ? HEAP_ORDER : 0, core);
  }
}
