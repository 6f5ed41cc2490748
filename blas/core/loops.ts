/**
 * The scalar loops of the vector operations. They take bare arrays, so that a small call needs no views. A vector is
 * its array, the position of its first element and its stride, both in reals.
 */
import { copyRun, groupedLength } from '../../lib/precision/runs';
import { COMPLEX, REAL, type Width } from '../../lib/precision/views';
import { type Complex, complex } from '../../lib/scalar';

export function copyLoop(
  n: number,
  width: Width,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  if (dp === width && dq === width) return copyRun(n * width, x, p, y, q);
  if (width === COMPLEX) {
    for (; n > 0; n--, p += dp, q += dq) {
      y[q] = x[p];
      y[q + 1] = x[p + 1];
    }
    return;
  }
  for (; n >= 4; n -= 4, p += 4 * dp, q += 4 * dq) {
    y[q] = x[p];
    y[q + dq] = x[p + dp];
    y[q + 2 * dq] = x[p + 2 * dp];
    y[q + 3 * dq] = x[p + 3 * dp];
  }
  for (; n > 0; n--, p += dp, q += dq) y[q] = x[p];
}

export function swapLoop(
  n: number,
  width: Width,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  if (dp === width && dq === width) return swapRun(n * width, x, p, y, q);
  for (; n > 0; n--, p += dp, q += dq) {
    for (let part = 0; part < width; part++) {
      const held = x[p + part];
      x[p + part] = y[q + part];
      y[q + part] = held;
    }
  }
}

/** Exchanges n adjacent reals. */
function swapRun(n: number, x: Float64Array, p: number, y: Float64Array, q: number): void {
  const grouped = groupedLength(n, 1, 1);
  for (let i = 0; i < grouped; i += 2) {
    const first = x[p + i];
    const second = x[p + i + 1];
    x[p + i] = y[q + i];
    x[p + i + 1] = y[q + i + 1];
    y[q + i] = first;
    y[q + i + 1] = second;
  }
  for (let i = grouped; i < n; i++) {
    const held = x[p + i];
    x[p + i] = y[q + i];
    y[q + i] = held;
  }
}

export function scaleLoop(n: number, width: Width, alpha: number, x: Float64Array, p: number, dp: number): void {
  const grouped = dp === width ? groupedLength(n * width, 1, 1) : 0;
  for (let i = 0; i < grouped; i += 4) {
    x[p + i] *= alpha;
    x[p + i + 1] *= alpha;
    x[p + i + 2] *= alpha;
    x[p + i + 3] *= alpha;
  }
  for (n -= grouped >> (width - 1), p += grouped; n > 0; n--, p += dp) {
    x[p] *= alpha;
    if (width === COMPLEX) x[p + 1] *= alpha;
  }
}

export function complexScaleLoop(n: number, re: number, im: number, x: Float64Array, p: number, dp: number): void {
  for (; n > 0; n--, p += dp) {
    const xr = x[p];
    x[p] = re * xr - im * x[p + 1];
    x[p + 1] = re * x[p + 1] + im * xr;
  }
}

export function axpyLoop(
  n: number,
  alpha: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  const grouped = groupedLength(n, dp, dq);
  for (let i = 0; i < grouped; i += 4) {
    y[q + i] += alpha * x[p + i];
    y[q + i + 1] += alpha * x[p + i + 1];
    y[q + i + 2] += alpha * x[p + i + 2];
    y[q + i + 3] += alpha * x[p + i + 3];
  }
  for (let i = grouped; i < n; i++) y[q + Math.imul(i, dq)] += alpha * x[p + Math.imul(i, dp)];
}

export function dotLoop(
  n: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): number {
  let sum = 0;
  const grouped = groupedLength(n, dp, dq);
  for (let i = 0; i < grouped; i += 4) {
    sum += x[p + i] * y[q + i];
    sum += x[p + i + 1] * y[q + i + 1];
    sum += x[p + i + 2] * y[q + i + 2];
    sum += x[p + i + 3] * y[q + i + 3];
  }
  for (n -= grouped, p += grouped, q += grouped; n > 0; n--, p += dp, q += dq) sum += x[p] * y[q];
  return sum;
}

export function complexAxpyLoop(
  n: number,
  re: number,
  im: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  for (; n > 0; n--, p += dp, q += dq) {
    const xr = x[p];
    const xi = x[p + 1];
    y[q] += re * xr - im * xi;
    y[q + 1] += re * xi + im * xr;
  }
}

/** @param sign - What the imaginary parts of x are multiplied by. */
export function complexDotLoop(
  n: number,
  sign: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): Complex {
  let re = 0;
  let im = 0;
  for (; n > 0; n--, p += dp, q += dq) {
    const xr = x[p];
    const xi = sign * x[p + 1];
    re += xr * y[q] - xi * y[q + 1];
    im += xr * y[q + 1] + xi * y[q];
  }
  return complex(re, im);
}

export function rotateLoop(
  n: number,
  c: number,
  s: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  for (; n > 0; n--, p += dp, q += dq) {
    const u = x[p];
    const v = y[q];
    x[p] = c * u + s * v;
    y[q] = c * v - s * u;
  }
}

export function complexRotateLoop(
  n: number,
  c: number,
  re: number,
  im: number,
  x: Float64Array,
  p: number,
  dp: number,
  y: Float64Array,
  q: number,
  dq: number,
): void {
  for (; n > 0; n--, p += dp, q += dq) {
    const ur = x[p];
    const ui = x[p + 1];
    const vr = y[q];
    const vi = y[q + 1];
    x[p] = c * ur + (re * vr - im * vi);
    x[p + 1] = c * ui + (re * vi + im * vr);
    y[q] = c * vr - (re * ur + im * ui);
    y[q + 1] = c * vi - (re * ui - im * ur);
  }
}

/** Σ |scaling · x|². */
export function squaresLoop(n: number, width: Width, scaling: number, x: Float64Array, p: number, dp: number): number {
  let sum = 0;
  const grouped = width === REAL && scaling === 1 ? groupedLength(n, dp, 1) : 0;
  for (let i = 0; i < grouped; i += 4) {
    const x0 = x[p + i],
      x1 = x[p + i + 1],
      x2 = x[p + i + 2],
      x3 = x[p + i + 3];
    sum = sum + x0 * x0 + x1 * x1 + x2 * x2 + x3 * x3;
  }
  for (n -= grouped, p += grouped; n > 0; n--, p += dp) {
    const re = scaling * x[p];
    const im = width === REAL ? 0 : scaling * x[p + 1];
    sum += re * re + im * im;
  }
  return sum;
}

function abs1(width: Width, x: Float64Array, p: number): number {
  return width === REAL ? Math.abs(x[p]) : Math.abs(x[p]) + Math.abs(x[p + 1]);
}

export function sumAbsLoop(n: number, width: Width, x: Float64Array, p: number, dp: number): number {
  let sum = 0;
  const grouped = width === REAL ? groupedLength(n, dp, 1) : 0;
  for (let i = 0; i < grouped; i += 4) {
    sum = sum + Math.abs(x[p + i]) + Math.abs(x[p + i + 1]) + Math.abs(x[p + i + 2]) + Math.abs(x[p + i + 3]);
  }
  for (n -= grouped, p += grouped; n > 0; n--, p += dp) sum += abs1(width, x, p);
  return sum;
}

export function argMaxAbsLoop(n: number, width: Width, x: Float64Array, p: number, dp: number): number {
  let index = 0;
  let largest = abs1(width, x, p);
  for (let i = 1; i < n; i++) {
    const size = abs1(width, x, (p += dp));
    if (size > largest) {
      index = i;
      largest = size;
    }
  }
  return index;
}
