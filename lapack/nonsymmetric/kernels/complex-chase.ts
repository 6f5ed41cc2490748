/** Scalar twins of the kernels that chase a complex single-shift bulge. */
import { COMPLEX_RECORD, HEADER } from './log';
import { scalingFor } from './real-chase';

/**
 * Records at `log[at]` the reflector that takes (re + i im, y) to (β, 0), and returns the real β. The short one is the
 * phase of re + i im.
 */
function record(full: boolean, re: number, im: number, y: number, log: Float64Array, at: number): number {
  if (im === 0 && y === 0) {
    log[at] = full ? 0 : 1;
    log[at + 1] = log[at + 2] = log[at + 3] = log[at + 4] = 0;
    return re;
  }
  const scaling = scalingFor(re * re + im * im + y * y);
  re *= scaling;
  im *= scaling;
  y *= scaling;
  const length = Math.sqrt(re * re + im * im + y * y);
  if (!full) {
    log[at] = re / length;
    log[at + 1] = im / length;
    return length / scaling;
  }
  const beta = 1 / re < 0 ? length : -length;
  const gap = re - beta;
  const ratio = y / (gap * gap + im * im);
  log[at] = -gap / beta;
  log[at + 1] = -im / beta;
  log[at + 2] = ratio * gap;
  log[at + 3] = -ratio * im;
  log[at + 4] = -y / beta;
  return beta / scaling;
}

/** Applies the record at `log[at]` to lines that start at `data[p]`: to columns if `sign` is 1, to rows if it is -1. */
export function complexReflect(
  full: boolean,
  log: Float64Array,
  at: number,
  sign: number,
  length: number,
  data: Float64Array,
  p: number,
  along: number,
  across: number,
): void {
  const tauRe = log[at],
    tauIm = sign * log[at + 1],
    vRe = log[at + 2],
    vIm = -sign * log[at + 3],
    product = log[at + 4];
  for (; length > 0; length--, p += along) {
    const aRe = data[p],
      aIm = data[p + 1];
    let sumRe = tauRe * aRe - tauIm * aIm,
      sumIm = tauRe * aIm + tauIm * aRe;
    if (full) {
      const bRe = data[p + across],
        bIm = data[p + across + 1];
      sumRe += product * bRe;
      sumIm += product * bIm;
      data[p + across] = bRe - (vRe * sumRe - vIm * sumIm);
      data[p + across + 1] = bIm - (vRe * sumIm + vIm * sumRe);
    }
    data[p] = full ? aRe - sumRe : sumRe;
    data[p + 1] = full ? aIm - sumIm : sumIm;
  }
}

/** See `complexChase` in simd/complex-chase.ts. */
export function complexChase(
  data: Float64Array,
  h: number,
  stride: number,
  from: number,
  to: number,
  bottom: number,
  first: number,
  last: number,
  fresh: boolean,
  log: Float64Array,
  at: number,
): void {
  at += HEADER;
  for (let k = from; k < to; k++, at += COMPLEX_RECORD) {
    const full = k < bottom;
    const diagonal = h + 2 * k + k * stride;
    if (fresh && k === from) record(full, log[at], log[at + 1], log[at + 2], log, at);
    else {
      const bulge = diagonal - stride;
      data[bulge] = record(full, data[bulge], data[bulge + 1], full ? data[bulge + 2] : 0, log, at);
      data[bulge + 1] = 0;
      if (full) data[bulge + 2] = data[bulge + 3] = 0;
    }
    complexReflect(full, log, at, -1, last - k + 1, data, diagonal, stride, 2);
    complexReflect(full, log, at, 1, Math.min(k + 2, bottom) - first + 1, data, h + 2 * first + k * stride, 2, stride);
  }
}
