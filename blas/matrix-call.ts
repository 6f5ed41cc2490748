import { BlasCall, HEAP_ORDER } from '../lib/precision/call';
import type { Diag, Trans, Uplo } from './core/options';

/** From this order on, the SIMD kernels of an O(n²) routine save more than the copy into the heap costs. */
const LEVEL2_HEAP_ORDER = 32;

/** A call of a routine of level 2 or 3. */
export class MatrixCall extends BlasCall {
  trans(position: number, name: string, value: string): Trans {
    return this.option(position, name, value, ['N', 'T', 'C']);
  }

  /** Checks UPLO, TRANS and DIAG, which follow each other from `position` on. */
  triangle(position: number, uplo: string, transName: string, trans: string, diag: string): [Uplo, Trans, Diag] {
    return [
      this.option(position, 'uplo', uplo, ['U', 'L']),
      this.trans(position + 1, transName, trans),
      this.option(position + 2, 'diag', diag, ['N', 'U']),
    ];
  }

  increment(position: number, name: string, value: number): void {
    this.integer(position, name, value);
    if (value === 0 && !this.failed) this.reject(position, `(${name}) must not be 0`);
  }

  /** As `run`, for a routine that does a constant amount of work on each element of an m × n matrix. */
  runLevel2(m: number, n: number, core: () => void): void {
    this.run(Math.min(m, n) >= LEVEL2_HEAP_ORDER ? HEAP_ORDER : 0, core);
  }
}
