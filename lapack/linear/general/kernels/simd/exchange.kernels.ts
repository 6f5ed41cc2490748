// Row exchanges. They wait on the memory, so the loop is kept short enough for many loads to be under way at once.
import { real } from 'precision';
import { bytes } from '../../../../../blas/kernels/simd/lanes';

/** In each of n columns, exchanges `count` pairs of reals. Their places in a column are 32-bit integers at `pairs`. */
export function exchange(n: i32, a: i32, stride: i32, count: i32, pairs: i32): void {
  const end = bytes(pairs) + 8 * count;
  for (let column = bytes(a); n > 0; n--, column += bytes(stride)) {
    for (let pair = bytes(pairs); pair < end; pair += 8) {
      const p = column + bytes(load<i32>(pair)),
        q = column + bytes(load<i32>(pair, 4));
      const held = load<real>(p);
      store<real>(p, load<real>(q));
      store<real>(q, held);
    }
  }
}
