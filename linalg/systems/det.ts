import type { Reals } from '../../dense/calls';
import type { Field, Operand } from '../../dense/field';
import type { MatrixLike } from '../../io/types';
import { abs, abs1, complex, conj, div, isZero, mul, neg, type Scalar } from '../../lib/scalar';
import { load } from '../inputs';
import { checkSurplus, exceptFromMap } from '../options';
import { equilibrate, powerOfTwoNear } from '../scaling';
import type { EntryOf } from '../types';
import { eliminate, hasGrown } from './elimination';
import { reflect } from './reflectors';

/** det A = `sign` · exp(`logabsdet`). */
export interface SlogdetResult<T = Scalar> {
  /** Of modulus 1, or 0 for a singular matrix. */
  sign: T;
  /** The natural logarithm of |det A|; −Infinity for a singular matrix. */
  logabsdet: number;
}

/** A number as mantissa · 2^exponent, which no product takes out of range. */
interface Wide {
  mantissa: Scalar;
  exponent: number;
}

function mapParts(x: Scalar, change: (part: number) => number): Scalar {
  return typeof x === 'number' ? change(x) : complex(change(x.re), change(x.im));
}

function widened(x: Scalar): Wide {
  const power = powerOfTwoNear(abs1(x));
  return { mantissa: mapParts(x, (part) => part / power), exponent: Math.round(Math.log2(power)) };
}

function scalarAt(field: Field, data: Reals, k: number): Scalar {
  return field.complex ? field.entryAt(data, k) : data[k];
}

function pivotsOf(field: Field, { nrows: n, data }: Operand): Scalar[] {
  return Array.from({ length: n }, (_, j) => scalarAt(field, data, j + j * n));
}

/** Numbers whose product is the determinant of an equilibrated matrix. */
function factorsOf(field: Field, a: Operand): Scalar[] {
  const elimination = eliminate(field, a);
  if (!hasGrown(a, elimination)) {
    return pivotsOf(field, elimination.lu).map((pivot, j) => (elimination.pivots[j] === j + 1 ? pivot : neg(pivot)));
  }
  const { qr, tau } = reflect(field, a);
  return pivotsOf(field, qr).map((entry, j) => {
    // A reflector that is not the identity has the determinant −τ / conj(τ).
    const t = scalarAt(field, tau, j);
    return isZero(t) ? entry : mul(entry, neg(div(t, conj(t))));
  });
}

function determinant(who: string, matrix: MatrixLike, rest: unknown[]): Wide {
  checkSurplus(who, exceptFromMap(rest));
  const [field, a] = load(who, { A: matrix });
  const divisors = [...equilibrate(field, a, 'rows', true), ...equilibrate(field, a, 'columns', true)];
  const product: Wide = { mantissa: field.complex ? complex(1, 0) : 1, exponent: 0 };
  for (const factor of [...divisors, ...factorsOf(field, a)].map(widened)) {
    const { mantissa, exponent } = widened(mul(product.mantissa, factor.mantissa));
    product.mantissa = mantissa;
    product.exponent += factor.exponent + exponent;
  }
  return product;
}

/**
 * The determinant of a square matrix. It is infinite or zero if it leaves the range of doubles, as that of a large
 * matrix easily does: use `slogdet` then.
 */
export function det<M extends MatrixLike>(a: M): EntryOf<M>;
export function det(a: MatrixLike, ...rest: unknown[]): Scalar {
  const { mantissa, exponent } = determinant('det', a, rest);
  // In two steps, since the power alone may leave the range when the product does not.
  const half = Math.trunc(exponent / 2);
  return mapParts(mantissa, (part) => (part === 0 ? 0 : part * 2 ** half * 2 ** (exponent - half)));
}

/** The sign and the logarithm of the modulus of the determinant, which never overflow. */
export function slogdet<M extends MatrixLike>(a: M): SlogdetResult<EntryOf<M>>;
export function slogdet(a: MatrixLike, ...rest: unknown[]): SlogdetResult {
  const { mantissa, exponent } = determinant('slogdet', a, rest);
  const size = abs(mantissa);
  return {
    sign: mapParts(mantissa, (part) => (part === 0 ? 0 : part / size)),
    logabsdet: Math.log(size) + exponent * Math.LN2,
  };
}
