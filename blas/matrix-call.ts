import { BlasCall, HEAP_ORDER } from '../lib/precision/call';
import type { Diag, Trans, Uplo } from './core/options';
import { THIN_HEAP_ORDER } from './direct';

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
  triangleOptions(position: number, uplo: string, transName: string, trans: string, diag: string): [Uplo, Trans, Diag] {
    return [
      this.uplo(position, uplo),
      this.trans(position + 1, transName, trans),
      this.option(position + 2, 'diag', diag, ['N', 'U']),
    ];
  }

  increment(position: number, name: string, value: number): void {
    this.integer(position, name, value);
    if (value === 0 && !this.failed) this.reject(position, `(${name}) must not be 0`);
  }

  /** As `run`, for the work of an m × k matrix times a k × n one. */
  runProduct(m: number, n: number, k: number, core: () => void): void {
    const middle = Math.max(Math.min(m, n), Math.min(Math.max(m, n), k));
    this.run(middle >= THIN_HEAP_ORDER ? HEAP_ORDER : Math.min(m, n, k), core);
  }
}
