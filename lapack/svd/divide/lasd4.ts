import type { Call } from '../../../lib/precision/call';
import { SecularEquation } from '../../symmetric/divide/secular';

/**
 * Computes the square root σ of one eigenvalue of diag(d)² + ρ z zᵀ.
 *
 * @param n - Length of the arrays.
 * @param i - Which eigenvalue, from 1 for the smallest to n.
 * @param d - [in n] Strictly increasing, and not negative.
 * @param z - [in n] A unit vector without zeros.
 * @param delta - [out n] Receives each d(j) − σ, to high relative accuracy; 1 if n = 1.
 * @param rho - [real] ρ, which is positive.
 * @param sigma - [out] Element 0 receives σ.
 * @param work - [out n] Receives each d(j) + σ; 1 if n = 1. May be null.
 * @returns INFO: 0, or 1 if the root was not found.
 * @routines dlasd4
 * @category Auxiliaries
 */
export function lasd4(
  call: Call,
  n: number,
  i: number,
  d: Float64Array,
  z: Float64Array,
  delta: Float64Array,
  rho: number,
  sigma: Float64Array,
  work: Float64Array | null,
): number {
  call.sizes({ n, i });
  if (i < 1 || i > n) throw new RangeError(`${call.name}: i must be from 1 to n = ${n}, but got ${i}`);
  const [poles, weights] = [call.vector('d', d, n, 'in'), call.vector('z', z, n, 'in')];
  call.array('delta', delta, n);
  const factor = call.real('rho', rho);
  call.array('sigma', sigma, 1);
  call.fixedWorkspace('work', work, n);
  return call.run(0, () => {
    const equation = new SecularEquation(n, poles, weights, factor, true);
    const found = equation.findRoot(i - 1);
    const root = (sigma[0] = equation.root(i - 1));
    const difference = equation.differencesFrom(i - 1);
    for (let j = 0; j < n; j++) {
      const sum = n === 1 ? 1 : poles.get(j) + root;
      delta[j] = n === 1 ? 1 : difference(j) / sum;
      if (work) work[j] = sum;
    }
    return found ? 0 : 1;
  });
}
