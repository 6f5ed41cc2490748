/** The transformations that swap real diagonal blocks, on three or four adjacent lines. */
import { schurKernels as simd } from '../../../generated/kernels/schur.f64';
import { inHeap, type Matrix, type Vector } from '../../../lib/precision/views';
import { SWAP_REFLECTOR, SWAP_ROTATIONS } from './log';

/** Applies the reflector at element k of the record to three lines that start at `data[p]`. */
export function reflectLines(
  record: Vector,
  k: number,
  length: number,
  data: Float64Array,
  p: number,
  along: number,
  across: number,
): void {
  // prettier-ignore
  const v0 = record.get(k), v1 = record.get(k + 1), v2 = record.get(k + 2),
    w0 = record.get(k + 3), w1 = record.get(k + 4), w2 = record.get(k + 5);
  for (; length > 0; length--, p += along) {
    const x = data[p],
      y = data[p + across],
      z = data[p + 2 * across];
    const sum = v0 * x + v1 * y + v2 * z;
    data[p] = x - sum * w0;
    data[p + across] = y - sum * w1;
    data[p + 2 * across] = z - sum * w2;
  }
}

/** The same for a rotation and two lines. */
export function rotateLines(
  record: Vector,
  k: number,
  length: number,
  data: Float64Array,
  p: number,
  along: number,
  across: number,
): void {
  const c = record.get(k),
    s = record.get(k + 1);
  for (; length > 0; length--, p += along) {
    const x = data[p],
      y = data[p + across];
    data[p] = c * x + s * y;
    data[p + across] = c * y - s * x;
  }
}

/** Applies the whole record of a swap of blocks of orders n1 and n2 to the lines of A that start at `at`. */
export function swapLines(
  n1: number,
  n2: number,
  record: Vector,
  length: number,
  a: Matrix,
  at: number,
  along: number,
  across: number,
): void {
  if (inHeap(a) && inHeap(record)) return simd.run.swapLines(n1, n2, record.offset, length, at, along, across);
  const { data } = a;
  reflectLines(record, 0, length, data, at, along, across);
  if (n1 === n2) reflectLines(record, SWAP_REFLECTOR, length, data, at + across, along, across);
  if (n2 === 2) rotateLines(record, SWAP_ROTATIONS, length, data, at, along, across);
  if (n1 === 2) rotateLines(record, SWAP_ROTATIONS + 2, length, data, at + n2 * across, along, across);
}
