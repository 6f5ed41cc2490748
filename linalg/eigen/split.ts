/** Eigenvectors as typed arrays. */
import type { Field, Operand } from '../field';
import { unpackColumn } from '../spectrum';
import type { SplitVector } from '../types';

/** Column `j` of a packed matrix. `role` is its `pairRole`. */
export function splitColumn(field: Field, packed: Operand, j: number, role: number): SplitVector {
  const column = unpackColumn(field, packed, j, role);
  const part = (offset: number): Float64Array => new Float64Array(packed.nrows).map((_, i) => column[2 * i + offset]);
  return { re: part(0), im: field.complex || role !== 0 ? part(1) : null };
}

/** Adds members that are made on first use. They are not enumerable, so printing or copying a result never makes them. */
export function withLazy<T extends object>(result: T, members: Record<string, () => unknown>): T {
  for (const [name, make] of Object.entries(members)) {
    let value: unknown;
    // A caller may put a member of its own under this name.
    const set = (own: unknown): T =>
      Object.defineProperty(result, name, { value: own, writable: true, enumerable: true });
    Object.defineProperty(result, name, { get: () => (value ??= make()), set, configurable: true });
  }
  return result;
}
