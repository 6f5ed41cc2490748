/**
 * Ported code makes small calls in its inner loops, where a `Call` and its views would take all the time. A call whose
 * arguments are plainly valid goes directly to the scalar loops; any other takes the checked way, which has the errors.
 */
import { forcesHeap } from '../lib/heap';
import type { ArrayArgument } from '../lib/precision/call';
import { MAX_SPAN, type Width } from '../lib/precision/views';

/** Whether `x` holds n > 0 elements, `increment` > 0 apart, which may stay where they are. */
export function isDirect(n: number, x: ArrayArgument, increment: number, width: Width): x is Float64Array {
  return (
    isCount(n) &&
    isCount(increment) &&
    // Reading the length first tells the engine the class, so that the test of it costs nothing.
    x !== null &&
    x !== undefined &&
    typeof x.length === 'number' &&
    x instanceof Float64Array &&
    ((n - 1) * increment + 1) * width <= x.length &&
    x.length <= MAX_SPAN &&
    !forcesHeap()
  );
}

/** As `isDirect`, for an m × n matrix. */
export function isDirectMatrix(m: number, n: number, a: ArrayArgument, ld: number, width: Width): a is Float64Array {
  return isCount(m) && isDirect(n, a, ld, width) && ld >= m && ((n - 1) * ld + m) * width <= a.length;
}

function isCount(value: number): boolean {
  return typeof value === 'number' && (value | 0) === value && value > 0;
}
