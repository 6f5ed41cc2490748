/** The factorization A = L D Lᴴ of a Hermitian positive definite tridiagonal matrix. */
import type { Access, ArrayArgument, Call } from '../../../lib/precision/call';
import { stored } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, REAL, type Vector, type Width } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { conditionInRange } from '../expert/condition';
import { reals, type Tridiagonal } from './matrices';

/** A real diagonal and a subdiagonal: those of A, or D and the subdiagonal of the unit bidiagonal L. */
export interface HermitianTridiagonal {
  readonly n: number;
  readonly diagonal: Vector;
  readonly below: Vector;
}

/** @param suffix - Ends the names of the arguments: 'f' for DF and EF. */
export function checkedHermitian(
  call: Call,
  n: number,
  d: Float64Array,
  e: ArrayArgument,
  access: Access,
  suffix = '',
): HermitianTridiagonal {
  return {
    n,
    diagonal: call.vector(`d${suffix}`, d, n, access, REAL),
    below: call.vector(`e${suffix}`, e, n - 1, access),
  };
}

/** The symmetric matrix that has the same moduli as A. */
export function unconjugated({ n, diagonal, below }: HermitianTridiagonal): Tridiagonal {
  return { n, below, diagonal, above: below };
}

/** Overwrites A with its factors. Returns the order of the first leading minor that is not positive, or 0. */
export function factorLdl({ n, diagonal, below }: HermitianTridiagonal): number {
  if (n === 0) return 0;
  const [d, e, { width }] = [reals(diagonal), reals(below), below];
  let pivot = d[0];
  for (let i = 1, p = 0; i < n; i++, p += width) {
    if (!(pivot > 0)) return i;
    const re = e[p];
    let rest = d[i] - (e[p] = stored(re / pivot)) * re;
    if (width === COMPLEX) {
      const im = e[p + 1];
      rest -= (e[p + 1] = stored(im / pivot)) * im;
    }
    d[i] = pivot = stored(rest);
  }
  return pivot > 0 ? 0 : n;
}

/**
 * Overwrites x with A⁻¹ x.
 *
 * @param upper - Whether `below` holds the superdiagonal of Lᴴ instead.
 */
export function solveLdl({ n, diagonal, below }: HermitianTridiagonal, x: Vector, upper = false): void {
  if (n === 0) return;
  const [d, e, sign] = [reals(diagonal), reals(below), upper ? -1 : 1];
  if (x.width === REAL) {
    descend(n, e, x);
    ascend(n, d, e, x);
  } else {
    descendComplex(n, e, x, sign);
    ascendComplex(n, d, e, x, -sign);
  }
}

/** x = L⁻¹ x. */
function descend(n: number, e: Float64Array, { data: x, offset }: Vector): void {
  let last = x[offset];
  for (let i = 1; i < n; i++) x[offset + i] = last = stored(x[offset + i] - e[i - 1] * last);
}

/** x = L⁻ᵀ D⁻¹ x. */
function ascend(n: number, d: Float64Array, e: Float64Array, { data: x, offset }: Vector): void {
  let last = stored(x[offset + n - 1] / d[n - 1]);
  x[offset + n - 1] = last;
  for (let i = n - 2; i >= 0; i--) x[offset + i] = last = stored(x[offset + i] / d[i] - e[i] * last);
}

/** @param sign - -1 conjugates e. */
function descendComplex(n: number, e: Float64Array, { data: x, offset }: Vector, sign: number): void {
  let re = x[offset];
  let im = x[offset + 1];
  for (let p = 0, q = offset + 2; p < 2 * n - 2; p += 2, q += 2) {
    const product = e[p] * re - sign * e[p + 1] * im;
    x[q + 1] = im = stored(x[q + 1] - (e[p] * im + sign * e[p + 1] * re));
    x[q] = re = stored(x[q] - product);
  }
}

/** @param sign - -1 conjugates e. */
function ascendComplex(n: number, d: Float64Array, e: Float64Array, { data: x, offset }: Vector, sign: number): void {
  const end = offset + 2 * n - 2;
  let re = stored(x[end] / d[n - 1]);
  let im = stored(x[end + 1] / d[n - 1]);
  x[end] = re;
  x[end + 1] = im;
  for (let i = n - 2, p = 2 * i, q = end - 2; i >= 0; i--, p -= 2, q -= 2) {
    const product = e[p] * re - sign * e[p + 1] * im;
    x[q + 1] = im = stored(x[q + 1] / d[i] - (e[p] * im + sign * e[p + 1] * re));
    x[q] = re = stored(x[q] / d[i] - product);
  }
}

function modulus(e: Float64Array, i: number, width: Width): number {
  return width === REAL ? Math.abs(e[i]) : hypot(e[2 * i], e[2 * i + 1]);
}

/** x = scale times the row sums of |L⁻¹|. */
function sumRowsOfInverse(n: number, e: Float64Array, width: Width, scale: number, x: Float64Array): void {
  for (let i = 0, sum = 0; i < n; i++) x[i] = sum = scale + (i > 0 ? modulus(e, i - 1, width) * sum : 0);
}

/**
 * scale ‖A⁻¹‖₁, or Infinity if D is not positive. |A⁻¹| is the inverse of A with its off-diagonal entries replaced by minus
 * their moduli, so one solve gives its row sums (Higham, SIAM J. Sci. Stat. Comput. 7, 1986).
 *
 * @param room - n reals.
 */
export function inverseNorm({ n, diagonal, below }: HermitianTridiagonal, scale: number, room: Vector): number {
  const [d, e, x] = [reals(diagonal), reals(below), reals(room)];
  const { width } = below;
  sumRowsOfInverse(n, e, width, scale, x);
  let largest = 0;
  for (let i = n - 1, sum = 0; i >= 0; i--) {
    if (d[i] <= 0) return Infinity;
    sum = x[i] / d[i] + (i < n - 1 ? modulus(e, i, width) * sum : 0);
    if (!(sum <= largest)) largest = sum;
  }
  return largest;
}

/** The reciprocal condition number from the factors and the 1-norm of A. */
export function ldlCondition(factors: HermitianTridiagonal, norm: number): number {
  const room = scratchVector(factors.n, REAL);
  return conditionInRange(factors.n, norm, (before, unit) => inverseNorm(factors, before, room) * (unit / before));
}
