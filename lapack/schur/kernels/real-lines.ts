/** Small orthogonal transformations of adjacent lines: rows or columns, told apart by their strides alone. */
import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import { inHeap, type Matrix } from '../../../lib/precision/views';
import { stored } from '../../../lib/precision/machine';

/** The reflector I − τ v vᵀ, v = (1, v1, v2), that the functions below make and apply: inner loops allocate nothing. */
export const reflector = { tau: NaN, v1: NaN, v2: NaN };

/** A power of two that brings a sum of squares into range. */
export function scalingFor(squares: number): number {
  return squares < 1e-290 ? 2 ** 600 : squares > 1e290 ? 2 ** -600 : 1;
}

/** Makes `reflector` the one that takes (x, y, z) to (β, 0, 0), and returns β. */
export function realReflector(x: number, y: number, z: number): number {
  if (y === 0 && z === 0) {
    reflector.tau = reflector.v1 = reflector.v2 = 0;
    return x;
  }
  const scaling = scalingFor(x * x + y * y + z * z);
  x *= scaling;
  y *= scaling;
  z *= scaling;
  const length = Math.sqrt(x * x + y * y + z * z);
  const beta = 1 / x < 0 ? length : -length;
  reflector.tau = stored((beta - x) / beta);
  reflector.v1 = stored(y / (x - beta));
  reflector.v2 = stored(z / (x - beta));
  return beta / scaling;
}

/** Applies `reflector` to three lines, `across` apart, of `length` entries that lie `along` apart. */
export function reflectLines(length: number, data: Float64Array, at: number, along: number, across: number): void {
  const { tau, v1, v2 } = reflector;
  for (; length > 0; length--, at += along) {
    const a = data[at],
      b = data[at + across],
      c = data[at + 2 * across];
    const sum = tau * (a + v2 * c + v1 * b);
    data[at] = a - sum;
    data[at + across] = b - v1 * sum;
    data[at + 2 * across] = c - v2 * sum;
  }
}

/** `reflectLines` for two lines. */
export function reflectTwoLines(length: number, data: Float64Array, at: number, along: number, across: number): void {
  const { tau, v1 } = reflector;
  for (; length > 0; length--, at += along) {
    const sum = tau * (data[at] + v1 * data[at + across]);
    data[at] -= sum;
    data[at + across] -= v1 * sum;
  }
}

/** Multiplies `order` lines of A, 3 or 4, by U, as if they were columns. U is 4 × 4, padded with zeros. */
export function mixLines(
  order: number,
  u: Matrix,
  length: number,
  a: Matrix,
  at: number,
  along: number,
  across: number,
): void {
  if (inHeap(a) && inHeap(u)) return simd.run.mixLines(order, u.offset, u.stride, length, at, along, across);
  const { data } = a;
  const { data: factors, stride } = u;
  for (; length > 0; length--, at += along) {
    const x0 = data[at],
      x1 = data[at + across],
      x2 = data[at + 2 * across],
      x3 = order === 4 ? data[at + 3 * across] : 0;
    for (let j = 0, p = u.offset; j < order; j++, p += stride) {
      data[at + j * across] = factors[p] * x0 + factors[p + 1] * x1 + (factors[p + 2] * x2 + factors[p + 3] * x3);
    }
  }
}
