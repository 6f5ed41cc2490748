/** The 2 × 2 step of the generalized SVD, after Bai and Demmel: rotations that make the rows of two triangles parallel. */
import { abs, abs1, add, conj, div, mul, neg, type Scalar, sub } from '../../../lib/scalar';
import { givens } from '../../auxiliary/lartg';
import { triangleSvd } from '../../auxiliary/lasv2';

/** An upper or lower triangle of order 2 with a real diagonal. */
export interface Triangle {
  readonly first: number;
  readonly off: Scalar;
  readonly last: number;
}

/** The matrix [c s; −conj(s) c]. */
export interface PlaneRotation {
  readonly c: number;
  readonly s: Scalar;
}

/** The row (x, y) of a rotated triangle that is to lose an element, and the share of its size that rounding may be. */
interface Row {
  readonly x: Scalar;
  readonly y: Scalar;
  readonly doubt: number;
}

/** Finds U, V and Q for which Uᴴ A Q and Vᴴ B Q are triangles of the other kind, with parallel rows. */
export function parallelRotations(isUpper: boolean, a: Triangle, b: Triangle): Record<'u' | 'v' | 'q', PlaneRotation> {
  const { u, v } = singularVectors(isUpper, normalized(a), normalized(b));
  // Either row would give Q in exact arithmetic. The one with less cancellation also zeros the other's element.
  const rowA = rotatedRow(isUpper, a, u);
  const rowB = rotatedRow(isUpper, b, v);
  const { x, y } = rowA.doubt <= rowB.doubt ? rowA : rowB;
  return { u, v, q: isUpper ? givens(neg(conj(x)), conj(y)) : givens(y, x) };
}

/** Keeps the products of two tiny triangles from underflow. */
function normalized({ first, off, last }: Triangle): Triangle {
  const size = Math.abs(first) + abs1(off) + Math.abs(last) || 1;
  return { first: first / size, off: div(off, size), last: last / size };
}

/** The left and right singular vectors of A adj(B), which is A B⁻¹ up to a factor, in the order nearer the identity. */
function singularVectors(isUpper: boolean, a: Triangle, b: Triangle): Record<'u' | 'v', PlaneRotation> {
  const off = isUpper ? sub(mul(a.off, b.first), mul(a.first, b.off)) : sub(mul(a.off, b.last), mul(a.last, b.off));
  const signed = typeof off === 'number' ? off : abs(off);
  const phase = signed === 0 ? 1 : div(isUpper ? off : conj(off), signed);
  const { csl, snl, csr, snr } = triangleSvd(a.first * b.last, signed, a.last * b.first);
  const isOrdered = Math.abs(csl) >= Math.abs(snl) || Math.abs(csr) >= Math.abs(snr);
  const left = { c: isOrdered ? csl : snl, s: mul(phase, isOrdered ? -snl : csl) };
  const right = { c: isOrdered ? csr : snr, s: mul(phase, isOrdered ? -snr : csr) };
  return { u: isUpper ? left : right, v: isUpper ? right : left };
}

/** The first row of Uᴴ T for an upper triangle, the second for a lower one. */
function rotatedRow(isUpper: boolean, { first, off, last }: Triangle, { c, s }: PlaneRotation): Row {
  const own = mul(c, off);
  const other = isUpper ? mul(s, -last) : mul(conj(s), first);
  const x = isUpper ? c * first : add(own, other);
  const y = isUpper ? add(own, other) : c * last;
  const size = abs1(x) + abs1(y);
  return { x, y, doubt: size === 0 ? Infinity : (abs1(own) + abs1(other)) / size };
}
