/** The scalar twin of the SIMD matrix product. */
import { type Matrix, REAL } from '../../lib/precision/views';
import { imagPart, realPart, type Scalar } from '../../lib/scalar';
import { imaginarySign, type Trans } from './options';

/** op(X), as the strides down its columns and across its rows, and the sign of its imaginary parts. */
interface Factor {
  readonly data: Float64Array;
  readonly offset: number;
  readonly down: number;
  readonly across: number;
  readonly sign: number;
}

function factor(trans: Trans, { data, offset, stride, width }: Matrix): Factor {
  const plain = trans === 'N';
  return { data, offset, down: plain ? width : stride, across: plain ? stride : width, sign: imaginarySign(trans) };
}

/** C += alpha op(A) op(B). */
export function scalarGemm(
  transA: Trans,
  transB: Trans,
  m: number,
  n: number,
  k: number,
  alpha: Scalar,
  a: Matrix,
  b: Matrix,
  c: Matrix,
): void {
  if (c.width === REAL) realProduct(m, n, k, realPart(alpha), factor(transA, a), factor(transB, b), c);
  else complexProduct(m, n, k, realPart(alpha), imagPart(alpha), factor(transA, a), factor(transB, b), c);
}

/** Works in 2 × 2 tiles; at an odd edge the tile repeats a row or column and stores it once. */
function realProduct(m: number, n: number, k: number, alpha: number, a: Factor, b: Factor, c: Matrix): void {
  const { data: x, across: stepA } = a;
  const { data: y, down: stepB } = b;
  for (let j = 0; j < n; j += 2) {
    const nextColumn = j + 1 < n ? b.across : 0;
    for (let i = 0; i < m; i += 2) {
      const nextRow = i + 1 < m ? a.down : 0;
      let s00 = 0,
        s10 = 0,
        s01 = 0,
        s11 = 0;
      for (let l = 0, p = a.offset + i * a.down, q = b.offset + j * b.across; l < k; l++, p += stepA, q += stepB) {
        const x0 = x[p],
          x1 = x[p + nextRow],
          y0 = y[q],
          y1 = y[q + nextColumn];
        s00 += x0 * y0;
        s10 += x1 * y0;
        s01 += x0 * y1;
        s11 += x1 * y1;
      }
      const at = c.at(i, j);
      c.data[at] += alpha * s00;
      if (i + 1 < m) c.data[at + 1] += alpha * s10;
      if (j + 1 < n) c.data[at + c.stride] += alpha * s01;
      if (i + 1 < m && j + 1 < n) c.data[at + c.stride + 1] += alpha * s11;
    }
  }
}

function complexProduct(
  m: number,
  n: number,
  k: number,
  re: number,
  im: number,
  a: Factor,
  b: Factor,
  c: Matrix,
): void {
  const { data: x, across: stepA } = a;
  const { data: y, down: stepB } = b;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < m; i++) {
      let rr = 0,
        ri = 0,
        ir = 0,
        ii = 0;
      for (let l = 0, p = a.offset + i * a.down, q = b.offset + j * b.across; l < k; l++, p += stepA, q += stepB) {
        rr += x[p] * y[q];
        ri += x[p] * y[q + 1];
        ir += x[p + 1] * y[q];
        ii += x[p + 1] * y[q + 1];
      }
      const sumRe = rr - a.sign * b.sign * ii;
      const sumIm = b.sign * ri + a.sign * ir;
      const at = c.at(i, j);
      c.data[at] += re * sumRe - im * sumIm;
      c.data[at + 1] += re * sumIm + im * sumRe;
    }
  }
}
