import type { Call } from '../../../lib/precision/call';
import { hypot } from '../../../lib/scalar';
import { SecularEquation } from './secular';

/**
 * Computes one eigenvalue λ of diag(d) + ρ z zᵀ.
 *
 * @param n - Length of the arrays.
 * @param i - Which eigenvalue, from 1 for the smallest to n.
 * @param d - [in n] Strictly increasing.
 * @param z - [in n] A unit vector without zeros.
 * @param delta - [out n] Receives each d(j) − λ, to high relative accuracy; but if n ≤ 2, the unit eigenvector.
 * @param rho - [real] ρ, which is positive.
 * @param dlam - [out] Element 0 receives λ.
 * @returns INFO: 0, or 1 if the root was not found.
 * @routines dlaed4
 * @category Auxiliaries
 */
export function laed4(
  call: Call,
  n: number,
  i: number,
  d: Float64Array,
  z: Float64Array,
  delta: Float64Array,
  rho: number,
  dlam: Float64Array,
): number {
  call.sizes({ n, i });
  if (i < 1 || i > n) throw new RangeError(`${call.name}: i must be from 1 to n = ${n}, but got ${i}`);
  const [poles, weights] = [call.vector('d', d, n, 'in'), call.vector('z', z, n, 'in')];
  call.array('delta', delta, n);
  const factor = call.real('rho', rho);
  call.array('dlam', dlam, 1);
  return call.run(0, () => {
    const equation = new SecularEquation(n, poles, weights, factor, false);
    const found = equation.findRoot(i - 1);
    dlam[0] = equation.root(i - 1);
    const difference = equation.differencesFrom(i - 1);
    if (n === 2) {
      const [x, y] = [0, 1].map((j) => weights.get(j) / difference(j));
      delta.set([x / hypot(x, y), y / hypot(x, y)]);
    } else for (let j = 0; j < n; j++) delta[j] = n === 1 ? 1 : difference(j);
    return found ? 0 : 1;
  });
}
