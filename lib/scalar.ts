/** Arithmetic on values that may be real or complex, for algorithms that are the same in both fields. */

/** A complex number. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A complex argument: `[re, im]` or `{ re, im }`. */
export type ComplexInput = readonly [number, number] | readonly number[] | Complex;

export const inputRe = (z: ComplexInput): number => (z as Complex).re ?? (z as number[])[0];
export const inputIm = (z: ComplexInput): number => (z as Complex).im ?? (z as number[])[1];

export function isComplexInput(z: unknown): z is ComplexInput {
  return (
    z !== null &&
    z !== undefined &&
    typeof inputRe(z as Complex) === 'number' &&
    typeof inputIm(z as Complex) === 'number'
  );
}

/** Storage that keeps double precision in the single-precision routines too, as their scalars do. */
export const Doubles = Float64Array;
export type Doubles = Float64Array;

/** Real operands give real results, so a real algorithm never meets an imaginary part. */
export type Scalar = number | Complex;

export const complex = (re: number, im: number): Complex => ({ re, im });
export const realPart = (x: Scalar): number => (typeof x === 'number' ? x : x.re);
export const imagPart = (x: Scalar): number => (typeof x === 'number' ? 0 : x.im);
export const isZero = (x: Scalar): boolean => realPart(x) === 0 && imagPart(x) === 0;
export const isOne = (x: Scalar): boolean => realPart(x) === 1 && imagPart(x) === 0;
export const conj = (x: Scalar): Scalar => (typeof x === 'number' ? x : complex(x.re, -x.im));
export const neg = (x: Scalar): Scalar => (typeof x === 'number' ? -x : complex(-x.re, -x.im));

/** The modulus. */
export const abs = (x: Scalar): number => (typeof x === 'number' ? Math.abs(x) : hypot(x.re, x.im));

/** |re| + |im|, the cheap measure of size that LAPACK uses in its thresholds. */
export const abs1 = (x: Scalar): number => (typeof x === 'number' ? Math.abs(x) : Math.abs(x.re) + Math.abs(x.im));

/** |magnitude| with the sign bit of `sign`, as Fortran's SIGN. */
export function copySign(magnitude: number, sign: number): number {
  return sign < 0 || (sign === 0 && 1 / sign < 0) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

/** √(x² + y²) without needless overflow or underflow. Unlike `Math.hypot` it is fast and keeps a NaN. */
export function hypot(x: number, y: number): number {
  const squares = x * x + y * y;
  return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : scaledHypot(Math.abs(x), Math.abs(y));
}

/** `hypot` of two numbers that are not negative, by way of their ratio, and so rounded as in LAPACK's lapy2. */
export function scaledHypot(x: number, y: number): number {
  const large = Math.max(x, y);
  if (large === 0 || large === Infinity) return large;
  const ratio = Math.min(x, y) / large;
  return large * Math.sqrt(1 + ratio * ratio);
}

export function add(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number' && typeof y === 'number') return x + y;
  return complex(realPart(x) + realPart(y), imagPart(x) + imagPart(y));
}

export function sub(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number' && typeof y === 'number') return x - y;
  return complex(realPart(x) - realPart(y), imagPart(x) - imagPart(y));
}

export function mul(x: Scalar, y: Scalar): Scalar {
  if (typeof x === 'number') return typeof y === 'number' ? x * y : complex(x * y.re, x * y.im);
  if (typeof y === 'number') return complex(x.re * y, x.im * y);
  return complex(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
}

export function div(x: Scalar, y: Scalar): Scalar {
  if (typeof y === 'number') return typeof x === 'number' ? x / y : complex(x.re / y, x.im / y);
  return complexQuotient(realPart(x), imagPart(x), y.re, y.im);
}

/** (a + ib) / (c + id), overflowing or underflowing only when the result does. */
export function complexQuotient(a: number, b: number, c: number, d: number): Complex {
  const top = Math.abs(a) + Math.abs(b);
  const square = c * c + d * d;
  let re = (a * c + b * d) / square;
  let im = (b * c - a * d) / square;
  // With one place that makes the result, the engine need not allocate it.
  if (!(square > 1e-150 && square < 1e150 && top < 1e150 && (top > 1e-150 || top === 0))) {
    ({ re, im } = scaledQuotient(a, b, c, d));
  }
  return complex(re, im);
}

/** `complexQuotient` near either end of the range. */
function scaledQuotient(a: number, b: number, c: number, d: number): Complex {
  const topScale = rangeScale(Math.max(Math.abs(a), Math.abs(b)));
  const bottomScale = rangeScale(Math.max(Math.abs(c), Math.abs(d)));
  const [p, q, r, s] = [a * topScale, b * topScale, c * bottomScale, d * bottomScale];
  const z = Math.abs(s) <= Math.abs(r) ? smithQuotient(p, q, r, s) : smithQuotient(q, -p, s, -r);
  const undo = bottomScale / topScale;
  return complex(z.re * undo, z.im * undo);
}

/** A power of two that moves `size` away from either end of the exponent range. */
function rangeScale(size: number): number {
  if (size > 2 ** 1022) return 0.5;
  return size < 2 ** -968 ? 2 ** 107 : 1;
}

/** Smith's division for |d| ≤ |c|, reassociated where a product with d / c would underflow. */
function smithQuotient(a: number, b: number, c: number, d: number): Complex {
  const ratio = d / c;
  const denominator = c + d * ratio;
  const part = (u: number, v: number): number => {
    if (ratio === 0) return (u + d * (v / c)) / denominator;
    return v * ratio === 0 ? u / denominator + (v / denominator) * ratio : (u + v * ratio) / denominator;
  };
  return complex(part(a, b), part(b, -a));
}

/** The principal square root. */
export function complexSqrt(x: Scalar): Complex {
  const re = realPart(x);
  const im = imagPart(x);
  if (re === 0 && im === 0) return complex(0, im);
  const scale = Math.max(Math.abs(re), Math.abs(im)) > 1 ? 0.5 : 2 ** 30;
  const [u, v] = [re * scale * scale, im * scale * scale];
  const large = Math.sqrt((Math.abs(u) + hypot(u, v)) / 2) / scale;
  const small = Math.abs(im) / large / 2;
  return re >= 0 ? complex(large, copySign(small, im)) : complex(small, copySign(large, im));
}
