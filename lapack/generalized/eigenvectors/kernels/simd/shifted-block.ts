// The rows of one diagonal block in the substitution with a real a S − b P, for many vectors.
import { real } from 'precision';
import { bytes, REAL_BYTES } from '../../../../../blas/kernels/simd/lanes';
import { divideByBlock, get, subtractColumns } from '../../../../nonsymmetric/eigenvectors/kernels/simd/steps';
import { A, B_IM, B_RE, ORDER, SHIFT_RECORD } from '../shift-record';

/** Stores x at the address p, or 0 if it is negligible, and returns what it stored. @inline */
function storeFlushed(p: i32, x: f64, negligible: f64): real {
  const value = select<f64>(0, x, abs(x) < negligible) as real;
  store<real>(p, value);
  return value;
}

/** As `solveShiftedRow`, for a block of the given order in a real pencil, whose part of P is diagonal. */
// prettier-ignore
export function solveShiftedBlock(
  order: i32, above: i32, count: i32, form: i32, strideForm: i32, shifts: i32, x: i32, strideX: i32,
  weighted: i32, strideWeighted: i32, leastPivot: f64, limit: f64, negligible: f64,
): i32 {
  const across = bytes(strideForm),
    first = bytes(above),
    last = bytes(above + order - 1),
    left = bytes(form),
    right = left + 2 * (order - 1) * across;
  const s00 = get(left + first),
    s10 = get(left + last),
    s01 = get(right + first),
    s11 = get(right + last),
    p00 = get(left + across + first),
    p11 = get(right + across + last);
  for (let k = 0; k < count; k++, shifts += SHIFT_RECORD) {
    const a = get(bytes(shifts + A)),
      br = get(bytes(shifts + B_RE)),
      bi = get(bytes(shifts + B_IM)),
      isComplex = get(bytes(shifts + ORDER)) === 2;
    const xr = bytes(x),
      xi = bytes(x + strideX);
    const isOrdinary = divideByBlock(
      order === 2, a * s00 - br * p00, -bi * p00, a * s01, a * s10, a * s11 - br * p11, -bi * p11,
      leastPivot, limit, xr + last, isComplex, xi + last,
    );
    if (!isOrdinary) return k;
    for (let at = first, s = left, to = bytes(weighted); at <= last; at += REAL_BYTES, s += 2 * across, to += bytes(2)) {
      const re = get(xr + at),
        im = isComplex ? get(xi + at) : 0;
      const ur = storeFlushed(to, a * re, negligible),
        wr = storeFlushed(to + REAL_BYTES, bi * im - br * re, negligible);
      if (isComplex) {
        const ui = storeFlushed(to + bytes(strideWeighted), a * im, negligible),
          wi = storeFlushed(to + bytes(strideWeighted + 1), -br * im - bi * re, negligible);
        subtractColumns(above, s, s + across, ur, wr, xr, true, ui, wi, xi);
      } else subtractColumns(above, s, s + across, ur, wr, xr, false, 0, 0, 0);
    }
    x += isComplex ? 2 * strideX : strideX;
    weighted += isComplex ? 2 * strideWeighted : strideWeighted;
  }
  return count;
}
