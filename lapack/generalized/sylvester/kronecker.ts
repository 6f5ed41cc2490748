import type { Matrix } from '../../../lib/precision/views';
import type { Pencil } from '../pencil';
import { MAX_ORDER, RHS, sharedSystem, type SmallSystem } from './small-system';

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
): SmallSystem {
  const system = sharedSystem(left.a.width);
  const half = m * n;
  const down = adjoint ? MAX_ORDER : 1;
  const across = adjoint ? 1 : MAX_ORDER;
  const sign = adjoint ? -1 : 1;
  system.clear(2 * half);
  for (let equation = 0; equation < 2; equation++) {
    const first = equation === 0 ? left.a : left.b;
    const second = equation === 0 ? right.a : right.b;
    const side = equation === 0 ? sides.a : sides.b;
    const weight = equation === 0 ? weightA : weightB;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < m; i++) {
        const row = equation * half + i + j * m;
        load(system, RHS + row, weight, 1, side, i, j);
        // The subdiagonals of B₁ and B₂ are not read.
        for (let k = equation * i; k < m; k++)
          load(system, row * down + (k + j * m) * across, weight, sign, first, i, k);
        for (let k = equation === 0 ? n - 1 : j; k >= 0; k--) {
          load(system, row * down + (half + i + k * m) * across, -weight, sign, second, k, j);
        }
      }
    }
  }
  return system;
}

function load(system: SmallSystem, at: number, weight: number, sign: number, a: Matrix, i: number, j: number): void {
  system.set(at, weight * a.get(i, j), system.isComplex ? sign * weight * a.imag(i, j) : 0);
}
