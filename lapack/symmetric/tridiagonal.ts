/** The real symmetric tridiagonal matrix that every stage works on, and the steps that its solvers share. */
import { copy, swap } from '../../blas/core/level1';
import type { Access, Call } from '../../lib/precision/call';
import { SAFE_MIN, ULP } from '../../lib/precision/machine';
import { scratchVector } from '../../lib/precision/scratch';
import { Matrix, REAL, Vector } from '../../lib/precision/views';

export class Tridiagonal {
  /** d is the diagonal and e the n − 1 entries beside it; both are contiguous. */
  constructor(
    readonly n: number,
    readonly d: Vector,
    readonly e: Vector,
  ) {}

  /** The diagonal block of the given order that starts in row `first`. */
  block(first: number, order: number): Tridiagonal {
    return new Tridiagonal(order, this.d.from(first), this.e.from(first));
  }

  /** The largest modulus; NaN if an entry is. */
  largest(): number {
    let size = 0;
    for (let i = 0; i < this.n; i++) size = Math.max(size, Math.abs(this.d.get(i)));
    for (let i = 0; i < this.n - 1; i++) size = Math.max(size, Math.abs(this.e.get(i)));
    return size;
  }

  /** The factor need not be representable in the working precision. */
  scale(factor: number): void {
    if (factor === 1) return;
    for (let i = 0; i < this.n; i++) this.d.set(i, factor * this.d.get(i));
    for (let i = 0; i < this.n - 1; i++) this.e.set(i, factor * this.e.get(i));
  }

  /** The order of the block that starts in row `first`, and ends where e is negligible beside its neighbours in d. */
  unreducedOrder(first: number, tolerance: number): number {
    const { n, d, e } = this;
    let last = first;
    for (; last < n - 1; last++) {
      const bound = Math.sqrt(Math.abs(d.get(last))) * Math.sqrt(Math.abs(d.get(last + 1))) * tolerance;
      if (e.get(last) === 0 || Math.abs(e.get(last)) <= bound) break;
    }
    return last + 1 - first;
  }

  /** Whether a unit diagonal dominates it once it is scaled to one. Then all eigenvalues are defined to relative accuracy. */
  isScaledDominant(): boolean {
    const { n, d, e } = this;
    const least = Math.sqrt(SAFE_MIN / ULP);
    for (let i = 0, before = 0; i < n; i++) {
      const root = Math.sqrt(d.abs(i));
      const after = i < n - 1 ? e.abs(i) / root / Math.sqrt(d.abs(i + 1)) : 0;
      if (!(root >= least && before + after < 0.999)) return false;
      before = after;
    }
    return true;
  }

  /** A multiple of the matrix, in storage of its own. */
  times(factor: number): Tridiagonal {
    const { n } = this;
    const [d, e] = [n, Math.max(0, n - 1)].map((length) => new Vector(new Float64Array(length), 0, 1, REAL));
    copy(n, this.d, d);
    copy(n - 1, this.e, e);
    const t = new Tridiagonal(n, d, e);
    t.scale(factor);
    return t;
  }
}

/** A zero matrix in scratch, unless its diagonal is to be `d`. */
export function scratchTridiagonal(n: number, d = scratchVector(n, REAL)): Tridiagonal {
  return new Tridiagonal(n, d, scratchVector(n, REAL));
}

/** Checks the arguments D and E. */
export function tridiagonalArgument(
  call: Call,
  n: number,
  d: Float64Array,
  e: Float64Array | null,
  access: Access,
): Tridiagonal {
  return new Tridiagonal(n, call.vector('d', d, n, access, REAL), call.vector('e', e, n - 1, access, REAL));
}

/** The power of two that brings a finite size between `low` and `high`, or as near as a power of two in range can. */
export function factorInto(size: number, low: number, high: number): number {
  if (size > high) return 2 ** Math.floor(Math.log2(high) - Math.log2(size));
  return size > 0 && size < low ? 2 ** Math.min(Math.ceil(Math.log2(low) - Math.log2(size)), 1022) : 1;
}

/** The storage of Z as a real matrix, which has twice the rows if Z is complex. */
export function asReal(z: Matrix): Matrix {
  return new Matrix(z.data, z.offset, z.stride, REAL);
}

/** Gives the m × n matrix Z the values that were left in the first m rows of `asReal(z)`. */
export function widen(m: number, n: number, z: Matrix): void {
  if (z.width === REAL) return;
  const parts = asReal(z);
  for (let j = 0; j < n; j++) for (let i = m - 1; i >= 0; i--) z.setComplex(i, j, parts.get(i, j), 0);
}

/** Sorts n real numbers into increasing order, with NaN last. */
export function sortValues(n: number, w: Vector): void {
  if (n > 1) w.data.subarray(w.offset, w.offset + n).sort();
}

/** Sorts n eigenvalues and the columns of Z with them: by selection, which needs fewer than n exchanges. */
export function sortEigenpairs(n: number, w: Vector, rows: number, z: Matrix | null): void {
  if (z === null) return sortValues(n, w);
  for (let j = 0; j < n - 1; j++) {
    let least = j;
    let value = w.get(j);
    for (let i = j + 1; i < n; i++) if (w.get(i) < value) value = w.get((least = i));
    if (least === j) continue;
    w.set(least, w.get(j));
    w.set(j, value);
    swap(rows, z.column(0, j), z.column(0, least));
  }
}
