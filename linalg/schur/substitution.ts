/**
 * Linear matrix equations with complex upper triangular A and B. Unlike trsyl, this never raises a pivot that is small
 * beside the largest entry, so eigenvalues of very different sizes keep their accuracy.
 */
import { block, entry, setBlock, setEntry } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { combine } from '../../dense/products';
import { abs1, add, type Complex, complex, div, mul, sub } from '../../lib/scalar';
import { multiply } from '../multiply';

/** A X + X B = C, or X − A X B = C. */
export type Time = 'continuous' | 'discrete';

/** The order up to which a matrix product is not worth its call. */
const TILE = 24;

/** The sum of A(i, k) B(k, j) for k from `start` up to `end`. */
function partialProduct(a: Operand, i: number, b: Operand, j: number, start: number, end: number): Complex {
  const x = a.data;
  const y = b.data;
  let re = 0;
  let im = 0;
  for (let k = start, p = 2 * (i + k * a.ld), q = 2 * (k + j * b.ld); k < end; k++, p += 2 * a.ld, q += 2) {
    re += x[p] * y[q] - x[p + 1] * y[q + 1];
    im += x[p] * y[q + 1] + x[p + 1] * y[q];
  }
  return complex(re, im);
}

function solveTile(field: Field, time: Time, a: Operand, b: Operand, c: Operand): Operand | null {
  const { nrows: m, ncols: n } = c;
  const discrete = time === 'discrete';
  const x = field.matrix(m, n);
  // What A multiplies: X B, or X itself.
  const y = discrete ? field.matrix(m, n) : x;
  for (let j = 0; j < n; j++) {
    const mu = entry(field, b, j);
    for (let i = m - 1; i >= 0; i--) {
      const lambda = entry(field, a, i);
      const pivot = discrete ? sub(1, mul(lambda, mu)) : add(lambda, mu);
      if (abs1(pivot) <= 4 * field.eps * (discrete ? 1 : abs1(lambda))) return null;
      const fromLeft = partialProduct(x, i, b, j, 0, j);
      const fromBelow = partialProduct(a, i, y, j, i + 1, m);
      const given = entry(field, c, i, j);
      const rest = discrete ? add(given, add(fromBelow, mul(lambda, fromLeft))) : sub(given, add(fromBelow, fromLeft));
      const unknown = div(rest, pivot);
      setEntry(field, x, i, j, unknown);
      if (discrete) setEntry(field, y, i, j, add(fromLeft, mul(unknown, mu)));
    }
  }
  return x;
}

/** Finds X by halving its longer side. Returns null if a pivot cancels to rounding error. */
export function substitute(field: Field, time: Time, a: Operand, b: Operand, c: Operand): Operand | null {
  const { nrows: m, ncols: n } = c;
  if (Math.max(m, n) <= TILE) return solveTile(field, time, a, b, c);
  const discrete = time === 'discrete';
  const x = field.matrix(m, n);
  const solvePart = (top: number, left: number, rows: number, columns: number, known?: Operand): Operand | null => {
    const given = block(field, c, top, left, rows, columns);
    const rest = known ? combine(field, [1, given], [discrete ? 1 : -1, known]) : given;
    const [ofA, ofB] = [block(field, a, top, top, rows, rows), block(field, b, left, left, columns, columns)];
    const part = substitute(field, time, ofA, ofB, rest);
    if (part) setBlock(field, x, top, left, part);
    return part;
  };
  const half = Math.max(m, n) >> 1;
  if (m >= n) {
    const lower = solvePart(half, 0, m - half, n);
    if (!lower) return null;
    const coupling = block(field, a, 0, half, half, m - half);
    return solvePart(0, 0, half, n, multiply(field, coupling, discrete ? multiply(field, lower, b) : lower)) && x;
  }
  const first = solvePart(0, 0, m, half);
  if (!first) return null;
  const coupling = block(field, b, 0, half, half, n - half);
  return solvePart(0, half, m, n - half, multiply(field, discrete ? multiply(field, a, first) : first, coupling)) && x;
}
