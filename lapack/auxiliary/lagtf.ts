/** The factors of a shifted tridiagonal matrix, and solutions with them, for programs with an inverse iteration of their own. */
import type { Call } from '../../lib/precision/call';
import { EPS, SAFE_MIN, stored } from '../../lib/precision/machine';
import { copySign } from '../../lib/scalar';

/** T − λ I = P L U, as the arguments of the same names hold it. */
interface Factors {
  readonly n: number;
  readonly a: Float64Array;
  readonly b: Float64Array;
  readonly c: Float64Array;
  readonly d: Float64Array;
  readonly exchanged: Int32Array;
}

function checkedFactors(
  call: Call,
  n: number,
  a: Float64Array,
  b: Float64Array | null,
  c: Float64Array | null,
  d: Float64Array | null,
  exchanged: Int32Array,
): Factors {
  return {
    n,
    a: call.array('a', a, n),
    b: call.array('b', b, n - 1),
    c: call.array('c', c, n - 1),
    d: call.array('d', d, n - 2),
    exchanged: call.integers('in', exchanged, n),
  };
}

/** Each pivot is the candidate that is larger beside the rest of its row. Returns the first small one's row, or 0. */
function eliminate({ n, a, b, c, d, exchanged }: Factors, shift: number, tolerance: number): number {
  const share = (entry: number, rowSum: number): number => (entry === 0 ? 0 : Math.abs(entry) / rowSum);
  for (let k = 0; k < n; k++) a[k] -= shift;
  if (n === 1) return a[0] === 0 ? 1 : 0;
  let firstSmall = 0;
  let upperSum = Math.abs(a[0]) + Math.abs(b[0]);
  for (let k = 0; k < n - 1; k++) {
    const [pivot, beside, below, next] = [a[k], b[k], c[k], a[k + 1]];
    const after = k < n - 2 ? b[k + 1] : 0;
    const lowerSum = Math.abs(below) + Math.abs(next) + Math.abs(after);
    const [upper, lower] = [share(pivot, upperSum), share(below, lowerSum)];
    if (firstSmall === 0 && Math.max(upper, lower) <= tolerance) firstSmall = k + 1;
    exchanged[k] = Number(lower > upper);
    if (k < n - 2) d[k] = exchanged[k] ? after : 0;
    if (exchanged[k]) {
      a[k] = below;
      b[k] = next;
      c[k] = pivot / below;
      a[k + 1] = beside - c[k] * next;
      if (k < n - 2) b[k + 1] = -c[k] * after;
    } else {
      if (below !== 0) c[k] = below / pivot;
      a[k + 1] = next - c[k] * beside;
      upperSum = lowerSum;
    }
  }
  return firstSmall || (Math.abs(a[n - 1]) <= tolerance * upperSum ? n : 0);
}

/** y = (P L)⁻¹ y, or (P L)⁻ᵀ y. */
function solveLower({ n, c, exchanged }: Factors, transposed: boolean, y: Float64Array): void {
  for (let step = 0; step < n - 1; step++) {
    const k = transposed ? n - 2 - step : step;
    const upper = y[k];
    const lower = y[k + 1];
    if (exchanged[k]) {
      y[k] = lower;
      y[k + 1] = upper - c[k] * lower;
    } else if (transposed) y[k] = upper - c[k] * lower;
    else y[k + 1] = lower - c[k] * upper;
  }
}

/**
 * y = U⁻¹ y, or U⁻ᵀ y. A pivot whose quotient would overflow is moved away from zero, by `nudge` and then by twice as
 * much each time. Without a nudge it ends the solution, and its row is returned.
 */
function solveUpper({ n, a, b, d }: Factors, transposed: boolean, nudge: number, y: Float64Array): number {
  for (let step = 0; step < n; step++) {
    const k = transposed ? step : n - 1 - step;
    let rest = y[k];
    if (step > 0) rest -= transposed ? b[k - 1] * y[k - 1] : b[k] * y[k + 1];
    if (step > 1) rest -= transposed ? d[k - 2] * y[k - 2] : d[k] * y[k + 2];
    let pivot = a[k];
    for (let move = copySign(nudge, pivot); overflows(rest, pivot); move *= 2) {
      if (nudge === 0) return k + 1;
      pivot += move;
    }
    y[k] = rest / pivot;
  }
  return 0;
}

const overflows = (x: number, pivot: number): boolean =>
  Math.abs(pivot) < 1 && (pivot === 0 || Math.abs(x) * SAFE_MIN > Math.abs(pivot));

/** A rounding error of the largest entry of U. */
function defaultNudge({ n, a, b, d }: Factors): number {
  let largest = 0;
  for (const [k, diagonal] of [a, b, d].entries()) {
    for (let i = 0; i < n - k; i++) largest = Math.max(largest, Math.abs(diagonal[i]));
  }
  return stored(EPS * largest) || EPS;
}

/**
 * Factorizes T − λ I = P L U for a real tridiagonal matrix T, with row exchanges that allow for the size of each row. U
 * has three diagonals.
 *
 * @param n - Order of T.
 * @param a - [inout n] The diagonal of T; on exit that of U.
 * @param lambda - [real] The shift λ.
 * @param b - [inout n - 1] The superdiagonal of T; on exit that of U.
 * @param c - [inout n - 1] The subdiagonal of T; on exit the multipliers.
 * @param tol - [real] A pivot counts as small if it is at most this share of the sum of its row's moduli. At least ε is
 *   taken.
 * @param d - [out n - 2] Receives the second superdiagonal of U.
 * @param interchanges - [out n] Receives 1 for each of the n − 1 steps that exchanged its rows, and 0 for the others;
 *   and last, the row of the first small pivot, or 0.
 * @returns INFO: 0, or -i if argument i is illegal.
 * @routines dlagtf
 * @category Auxiliaries
 */
export function lagtf(
  call: Call,
  n: number,
  a: Float64Array,
  lambda: number,
  b: Float64Array | null,
  c: Float64Array | null,
  tol: number,
  d: Float64Array | null,
  interchanges: Int32Array,
): number {
  call.integer(1, 'n', n, 0);
  if (!call.proceed()) return call.info;
  const factors = checkedFactors(call, n, a, b, c, d, interchanges);
  const [shift, tolerance] = [call.real('lambda', lambda), call.real('tol', tol)];
  if (n > 0) interchanges[n - 1] = eliminate(factors, shift, Math.max(tolerance, EPS));
  return call.finish();
}

/**
 * Solves (T − λ I) x = y, or the transposed system, with the factors from dlagtf.
 *
 * @param job - 1 for the system and 2 for its transpose. With -1 and -2, a pivot is enlarged where x would overflow.
 * @param n - Order of T.
 * @param a - [in n] The diagonal of U.
 * @param b - [in n - 1] Its first superdiagonal.
 * @param c - [in n - 1] The multipliers.
 * @param d - [in n - 2] The second superdiagonal of U.
 * @param interchanges - [in n] The exchanges.
 * @param y - [inout n] y; on exit x.
 * @param tol - [inout 1 if job < 0] For a negative job, in element 0: the least amount by which to enlarge a pivot. If it
 *   is not positive, it is set to ε times the largest entry of U.
 * @returns INFO: 0; -i if argument i is illegal; or, for a positive job, i if element i of x would overflow.
 * @routines dlagts
 * @category Auxiliaries
 */
export function lagts(
  call: Call,
  job: number,
  n: number,
  a: Float64Array,
  b: Float64Array | null,
  c: Float64Array | null,
  d: Float64Array | null,
  interchanges: Int32Array,
  y: Float64Array,
  tol: Float64Array | null,
): number {
  call.integer(1, 'job', job, -2, 2);
  call.require(1, job !== 0);
  call.integer(2, 'n', n, 0);
  if (!call.proceed()) return call.info;
  if (n === 0) return call.finish();
  const factors = checkedFactors(call, n, a, b, c, d, interchanges);
  call.array('y', y, n);
  let nudge = 0;
  if (job < 0) {
    const given = call.array('tol', tol, 1);
    if (given[0] <= 0) given[0] = defaultNudge(factors);
    nudge = given[0];
  }
  const transposed = Math.abs(job) === 2;
  if (!transposed) solveLower(factors, false, y);
  const info = solveUpper(factors, transposed, nudge, y);
  if (transposed && info === 0) solveLower(factors, true, y);
  return call.finish(info);
}
