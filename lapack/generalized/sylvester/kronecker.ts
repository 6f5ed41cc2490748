import { COMPLEX, type Matrix } from '../../../lib/precision/views';
import type { Doubles } from '../../../lib/scalar';
import { type CompletePivoting, sharedSystem } from '../../linear/general/complete-pivoting';
import type { Pencil } from '../pencil';

/**
 * Writes the equations A₁ R − L A₂ = C, B₁ R − L B₂ = F between diagonal blocks of orders m and n as one linear system
 * in the columns of R and then of L, or else their adjoint. `sides` holds C and F.
 *
 * @param weightA - A factor for the first equation.
 * @param weightB - A factor for the second.
 */
export function kroneckerSystem(
  adjoint: boolean,
  m: number,
  n: number,
  left: Pencil,
  right: Pencil,
  sides: Pencil,
  weightA = 1,
  weightB = 1,
): CompletePivoting {
  const half = m * n;
  const system = sharedSystem(left.a.width, 2 * half);
  const { z, x, width, stride } = system;
  const down = adjoint ? stride : width;
  const across = adjoint ? width : stride;
  const sign = adjoint ? -1 : 1;
  for (let equation = 0; equation < 2; equation++) {
    const first = equation === 0 ? left.a : left.b;
    const second = equation === 0 ? right.a : right.b;
    const side = equation === 0 ? sides.a : sides.b;
    const weight = equation === 0 ? weightA : weightB;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < m; i++) {
        const row = equation * half + i + j * m;
        load(x, row * width, weight, 1, side, i, j);
        // The subdiagonals of B₁ and B₂ are not read.
        for (let k = equation * i; k < m; k++) load(z, row * down + (k + j * m) * across, weight, sign, first, i, k);
        for (let k = equation === 0 ? n - 1 : j; k >= 0; k--) {
          load(z, row * down + (half + i + k * m) * across, -weight, sign, second, k, j);
        }
      }
    }
  }
  return system;
}

function load(
  target: Doubles | Float64Array,
  at: number,
  weight: number,
  sign: number,
  a: Matrix,
  i: number,
  j: number,
): void {
  target[at] = weight * a.get(i, j);
  if (a.width === COMPLEX) target[at + 1] = sign * weight * a.imag(i, j);
}
