import { Field, type Operand } from '../../dense/field';
import { largestMagnitude, norm } from '../../dense/norms';
import { abs, type Complex, complex } from '../../lib/scalar';
import { multiply } from '../multiply';
import { pairRole, unpackColumn } from '../spectrum';

/** A double-precision copy whose largest entry is 1, so that no product below leaves the range, and the divisor. */
function normalised(matrix: Operand): [Operand, number] {
  const divisor = largestMagnitude(matrix.data) || 1;
  const data = new Float64Array(matrix.data);
  for (let k = 0; k < data.length; k++) data[k] /= divisor;
  return [{ ...matrix, data }, divisor];
}

function over({ re, im }: Complex, divisor: number): Complex {
  return complex(re / divisor, im / divisor);
}

/** ‖b u − a v‖ for interleaved vectors. */
function distance(b: Complex, u: Float64Array, a: Complex, v: Float64Array): number {
  const difference = new Float64Array(u.length);
  for (let k = 0; k < u.length; k += 2) {
    difference[k] = b.re * u[k] - b.im * u[k + 1] - (a.re * v[k] - a.im * v[k + 1]);
    difference[k + 1] = b.re * u[k + 1] + b.im * u[k] - (a.re * v[k + 1] + a.im * v[k]);
  }
  return norm(difference);
}

/**
 * The largest ‖Ax − λx‖ / (‖A‖ ‖x‖) over the packed right eigenvectors, with Frobenius norms of matrices. Given B and
 * β, it is the largest ‖βAx − αBx‖ / ((|β| ‖A‖ + |α| ‖B‖) ‖x‖).
 */
export function largestResidual(
  field: Field,
  vectors: Operand,
  a: Operand,
  alpha: Complex[],
  pencil?: { b: Operand; beta: Complex[] },
): number {
  const double = new Field(field.who, false, field.complex);
  const [x] = normalised(vectors);
  const [unitA, sizeA] = normalised(a);
  const [unitB, sizeB] = pencil ? normalised(pencil.b) : [null, 1];
  const ax = multiply(double, unitA, x);
  const bx = unitB ? multiply(double, unitB, x) : x;
  const normA = norm(unitA.data);
  const normB = unitB ? norm(unitB.data) : 0;
  return alpha.reduce((largest, value, j) => {
    const [xj, axj, bxj] = [x, ax, bx].map((packed) => unpackColumn(double, packed, j, pairRole(field, value)));
    const top = over(value, sizeA);
    const bottom = pencil ? over(pencil.beta[j], sizeB) : complex(1, 0);
    const error = distance(bottom, axj, top, bxj);
    return Math.max(largest, error && error / ((abs(bottom) * normA + abs(top) * normB) * norm(xj)));
  }, 0);
}
