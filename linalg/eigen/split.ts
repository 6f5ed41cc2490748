/** Eigenvectors as typed arrays. */
import type { Field, Operand } from '../../dense/field';
import { type PackedVectors, pairRole, unpackColumn } from '../spectrum';
import type { SplitEigenvectors, SplitVector } from '../types';

/** Column `j` of a packed matrix. `role` is its `pairRole`. */
export function splitColumn(field: Field, packed: Operand, j: number, role: number): SplitVector {
  const column = unpackColumn(field, packed, j, role);
  const part = (offset: number): Float64Array => new Float64Array(packed.nrows).map((_, i) => column[2 * i + offset]);
  return { re: part(0), im: field.complex || role !== 0 ? part(1) : null };
}

/** Adds members that are made on first use. They are not enumerable, so printing or copying a result never makes them. */
export function withLazy<T extends object, Members>(
  result: T,
  members: { [Name in keyof Members]: () => Members[Name] },
): T & Members {
  for (const [name, make] of Object.entries<() => unknown>(members)) {
    let value: unknown;
    // A caller may put a member of its own under this name.
    const set = (own: unknown): T =>
      Object.defineProperty(result, name, { value: own, writable: true, enumerable: true });
    Object.defineProperty(result, name, { get: () => (value ??= make()), set, configurable: true });
  }
  return result as T & Members;
}

/** Adds `vectors` and `leftVectors`, for the eigenvalues at `positions`; by default all. One that has no column gets null. */
export function withSplitVectors<T extends object>(
  field: Field,
  result: T,
  { left, right, values, columns }: PackedVectors,
  positions = values.map((_, j) => j),
): T & SplitEigenvectors<SplitVector | null> {
  const roles = values.map((value) => pairRole(field, value));
  const split = (packed: Operand | null) => (): (SplitVector | null)[] =>
    packed
      ? positions.map((j) => (columns?.[j] === -1 ? null : splitColumn(field, packed, columns?.[j] ?? j, roles[j])))
      : [];
  return withLazy(result, { vectors: split(right), leftVectors: split(left) });
}
