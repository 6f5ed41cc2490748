// AssemblyScript. Stands in for sparse/storage.ts, csr.ts and lib/scalar.ts in the compiled stages, and gives them typed
// arrays. compiled-runner.ts manages the memory and supplies the declared functions.

declare function allocate(length: i32, elementBytes: i32, zeroed: bool): usize;
declare function free(address: usize): void;
declare function shrink(address: usize, length: i32, elementBytes: i32): void;
/** JavaScript's own, so that the bits are the same. */
export declare function log(x: f64): f64;
declare function scaledHypot(x: f64, y: f64): f64;

export type int = i32;
export type double = f64;
export type Values = Span<f64, f64>;

export class CsrMatrix {
  nrows: i32;
  ncols: i32;
  indptr: Span<i32, i32>;
  indices: Span<i32, i32>;
  data: Span<f64, f64>;
  complex: bool;
}

/** A typed array as the bare address of its elements, without bounds checks. Its length is stored before them. @final @unmanaged */
export class Span<Stored, Value> {
  [key: number]: Value;

  constructor(length: i32) {
    return changetype<Span<Stored, Value>>(allocate(length, sizeof<Stored>(), true));
  }

  /** @inline */
  get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  /** @operator('[]') @inline */
  at(index: i32): Value {
    return <Value>load<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()));
  }

  /** @operator('[]=') @inline */
  put(index: i32, value: Value): void {
    store<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()), <Stored>value);
  }

  /** The result has no length, so it can only be indexed. */
  subarray(start: i32): Span<Stored, Value> {
    return changetype<Span<Stored, Value>>(changetype<usize>(this) + ((<usize>start) << alignof<Stored>()));
  }

  fill(value: Value, start: i32 = 0, end: i32 = -1): Span<Stored, Value> {
    for (let k = start, last = end < 0 ? this.length : end; k < last; k++) this.put(k, value);
    return this;
  }
}

/** @inline */
export function integer(whole: f64): i32 {
  return <i32>whole;
}

export function blankIndices(length: i32): Span<i32, i32> {
  return changetype<Span<i32, i32>>(allocate(length, 4, false));
}

export function blankValues(length: i32): Span<f64, f64> {
  return changetype<Span<f64, f64>>(allocate(length, 8, false));
}

export function release<T>(array: T): void {
  free(changetype<usize>(array));
}

export function extended<Stored, Value>(array: Span<Stored, Value>, length: i32): Span<Stored, Value> {
  const longer = allocate(length, sizeof<Stored>(), false);
  memory.copy(longer, changetype<usize>(array), (<usize>array.length) << alignof<Stored>());
  release(array);
  return changetype<Span<Stored, Value>>(longer);
}

export function truncated<Stored, Value>(array: Span<Stored, Value>, length: i32): Span<Stored, Value> {
  shrink(changetype<usize>(array), length, sizeof<Stored>());
  return array;
}

/** This cannot overflow: the memory runs out first. */
export function grownCapacity(needed: i32): i32 {
  return 2 * needed;
}

/** @inline */
export function hypot(x: f64, y: f64): f64 {
  const squares = x * x + y * y;
  return squares > 1e-290 && squares < 1e290 ? sqrt(squares) : scaledHypot(abs(x), abs(y));
}
