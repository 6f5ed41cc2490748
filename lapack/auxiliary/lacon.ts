import type { Call, FieldArray } from '../../lib/precision/call';
import { copySign } from '../../lib/scalar';
import { continueEstimate } from './lacn2';

/** What lacn2 keeps in ISAVE: three integers for the real routine, and three for the complex one. */
const saved = /* @__PURE__ */ new Int32Array(6);

/**
 * Estimates the 1-norm of a {real|complex} square matrix from its products, as {dlacn2|zlacn2} does. It keeps its state
 * to itself, so only one estimate can be under way at a time.
 *
 * @param n - Order of A, at least 1.
 * @param v - [inout n] Kept between calls; at the end A w for a w with est = ‖v‖₁ / ‖w‖₁.
 * @param x - [inout n] The vector to multiply, which the caller overwrites with the product.
 * @param isgn - (real) [inout n] n integers, kept between calls.
 * @param est - [inout] Kept between calls; at the end the estimate, a lower bound on ‖A‖₁.
 * @param kase - [inout] 0 on the first call. On return 1 asks for A x, 2 for A{ᵀ|ᴴ} x, and 0 means that the estimate is
 *   final.
 * @routines dlacon zlacon
 * @category Condition numbers
 */
export function lacon(
  call: Call,
  n: number,
  v: FieldArray,
  x: FieldArray,
  isgn: Int32Array | null,
  est: Float64Array,
  kase: Int32Array,
): void {
  // Unlike lacn2, the reference counts −0 as negative here.
  continueEstimate(call, n, v, x, isgn, est, kase, saved.subarray(3 * (call.width - 1)), (entry) => copySign(1, entry));
}
