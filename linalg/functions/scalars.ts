import { abs, type Complex, complex, div, isZero, mul, type Scalar } from '../../lib/scalar';

export function exp({ re, im }: Complex): Complex {
  return complex(Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
}

/** exp(z) − 1, without cancellation near 0. */
export function expm1({ re, im }: Complex): Complex {
  return complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im));
}

export function log(z: Complex): Complex {
  return complex(Math.log(abs(z)), Math.atan2(z.im, z.re));
}

/** (exp x − exp y) / (x − y), which neither cancels for close arguments nor overflows for distant ones. */
export function expSlope(x: Complex, y: Complex): Scalar {
  const [low, high] = x.re < y.re ? [x, y] : [y, x];
  const gap = complex(low.re - high.re, low.im - high.im);
  return isZero(gap) ? exp(high) : mul(exp(high), div(expm1(gap), gap));
}
