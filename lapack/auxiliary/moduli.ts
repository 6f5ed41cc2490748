/** The kin of the BLAS's asum and amax that take true moduli, not |re| + |im|. */
import type { ArrayArgument, Call } from '../../lib/precision/call';
import { stored } from '../../lib/precision/machine';
import { sumOfModuli } from './lange';

/**
 * Sums the moduli of the elements of a complex vector.
 *
 * @param n - Number of elements.
 * @param cx - [in strided(n, incx)] The vector.
 * @param incx - Distance between its elements.
 * @returns The sum; 0 unless n and incx are positive.
 * @routines dzsum1
 * @category Norms
 */
export function sum1(call: Call, n: number, cx: ArrayArgument, incx: number): number {
  call.sizes({ n, incx });
  return n > 0 && incx > 0 ? stored(sumOfModuli(n, call.vector('cx', cx, n, 'in', call.width, incx))) : 0;
}

/**
 * Finds the element of a complex vector that has the largest modulus.
 *
 * @param n - Number of elements.
 * @param zx - [in strided(n, incx)] The vector.
 * @param incx - Distance between its elements.
 * @returns [integer] The index, from 1, of the first such element; 0 unless n and incx are positive.
 * @routines izmax1
 * @category Norms
 */
export function max1(call: Call, n: number, zx: ArrayArgument, incx: number): number {
  call.sizes({ n, incx });
  if (n <= 0 || incx <= 0) return 0;
  const x = call.vector('zx', zx, n, 'in', call.width, incx);
  let best = 0;
  for (let i = 1, largest = stored(x.abs(0)); i < n; i++) {
    const modulus = stored(x.abs(i));
    if (modulus > largest) {
      best = i;
      largest = modulus;
    }
  }
  return best + 1;
}
