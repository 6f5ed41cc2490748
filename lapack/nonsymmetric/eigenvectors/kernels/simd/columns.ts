// Steps on the columns of a panel of eigenvectors.
import { real } from 'precision';
import { add, bytes, LANES, largestLane, REAL_BYTES, splat } from '../../../../../blas/kernels/simd/lanes';
import { IM, LEAF_RECORD, LEAST_PIVOT, ORDER, RE, ROWS_LEFT } from '../leaf-record';
import { substituteComplex, substituteReal } from './steps';

/** @inline */
function field(record: i32, place: i32): f64 {
  return load<real>(bytes(record + place)) as f64;
}

/** Takes the ordinary steps in `rows` rows of `count` adjacent vectors, of which each has a record. */
export function substituteMany(
  rows: i32,
  t: i32,
  strideT: i32,
  width: i32,
  limit: f64,
  count: i32,
  record: i32,
  x: i32,
  strideX: i32,
): void {
  for (; count > 0; count--, record += LEAF_RECORD) {
    const re = field(record, RE),
      im = field(record, IM),
      leastPivot = field(record, LEAST_PIVOT),
      order = field(record, ORDER) as i32;
    const left =
      width === 2
        ? substituteComplex(rows, t, strideT, re, im, leastPivot, limit, x)
        : substituteReal(rows, t, strideT, re, im, leastPivot, limit, x, (order - 1) * strideX);
    store<real>(bytes(record + ROWS_LEFT), left as real);
    x += order * strideX;
  }
}

/** The largest |re| + |im| of a vector whose parts lie apart. NaN entries are passed over. */
export function largestInPair(n: i32, re: i32, im: i32): real {
  let p = bytes(re),
    q = bytes(im);
  let lanes = splat(0);
  for (; n >= LANES; n -= LANES, p += 16, q += 16) {
    lanes = v128.pmax<real>(lanes, add(v128.abs<real>(v128.load(p)), v128.abs<real>(v128.load(q))));
  }
  let largest = largestLane(lanes);
  for (; n > 0; n--, p += REAL_BYTES, q += REAL_BYTES) {
    const size = abs<real>(load<real>(p)) + abs<real>(load<real>(q));
    if (size > largest) largest = size;
  }
  return largest;
}
