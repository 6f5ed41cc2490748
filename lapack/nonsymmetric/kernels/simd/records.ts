// What the chasing kernels of both fields share.
import { real } from 'precision';
import { REAL_BYTES } from '../../../../blas/kernels/simd/lanes';

/** Real number i after the address p. @inline */
export function entry(p: i32, i: i32): real {
  return load<real>(p + i * REAL_BYTES);
}

/** The same in every lane. @inline */
export function broadcast(p: i32, i: i32): v128 {
  return v128.load_splat<real>(p + i * REAL_BYTES);
}

/** @inline */
export function setEntry(p: i32, i: i32, value: f64): void {
  store<real>(p + i * REAL_BYTES, value as real);
}

/** A power of two, 2^±600, that brings a sum of squares into range. @inline */
export function scalingFor(squares: f64): f64 {
  return squares < 1e-290 ? 4.149515568880993e180 : squares > 1e290 ? 2.409919865102884e-181 : 1;
}
