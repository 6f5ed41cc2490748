/**
 * Sutton's bidiagonal-block form of a unitary matrix in four blocks. Each block is bidiagonal, with entries that are
 * products of a sine or cosine of an angle θ and one of an angle φ.
 */
import { axpy, conjugate, scale } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { conj } from '../../../lib/scalar';
import { makePositiveReflector } from '../../orthogonal/qr/geqrfp';
import { applyReflector } from '../../orthogonal/reflectors/larf';
import type { Partition } from './decompose';

export type Blocks = Omit<Partition, 'trans'>;

/** The factors τ of the reflectors of P₁, P₂, Q₁ and Q₂. */
export interface ReflectorFactors {
  readonly p1: Vector;
  readonly p2: Vector;
  readonly q1: Vector;
  readonly q2: Vector;
}

/** A matrix that takes a reflector, and its extent along the other side. */
type Target = readonly [count: number, matrix: Matrix];

/** Stores the four blocks of order q that the angles define in a matrix of order 2 q that is 0. */
export function formBlocks(q: number, theta: Vector, phi: Vector, x: Matrix): void {
  const [b12, b21, b22] = [x.block(0, q), x.block(q, 0), x.block(q, q)];
  for (let i = 0; i < q; i++) {
    const [c, s] = [Math.cos(theta.get(i)), Math.sin(theta.get(i))];
    const [before, after] = [i > 0 ? phi.get(i - 1) : 0, i < q - 1 ? phi.get(i) : 0];
    // Rows i of both halves are a rotation by θ of a row that ends in column i and of one that starts there.
    const place = (upper: Matrix, lower: Matrix, j: number, ending: number, starting: number): void => {
      if (j < 0 || j === q) return;
      upper.set(i, j, c * ending - s * starting);
      lower.set(i, j, s * ending + c * starting);
    };
    place(x, b21, i, Math.cos(before), 0);
    place(b12, b22, i - 1, -Math.sin(before), 0);
    place(x, b21, i + 1, 0, Math.sin(after));
    place(b12, b22, i, 0, Math.cos(after));
  }
}

/**
 * Overwrites X with the reflectors of the reduction, each with its leading 1. What is reflected next is always known
 * twice, from two parallel columns or rows; their weighted sum is accurate even if one of them is short.
 *
 * @param sign - 1 to have the minus signs in the upper right block, -1 in the lower left one.
 */
export function reduceBlocks(x: Blocks, sign: number, theta: Vector, phi: Vector, tau: ReflectorFactors): void {
  const { m, p, q, x12, x22 } = x;
  for (let i = 0; i < q; i++) {
    theta.set(i, reduceColumns(x, i, sign, i > 0 ? phi.get(i - 1) : 0, tau));
    const angle = reduceRows(x, i, sign, theta.get(i), tau);
    if (i < q - 1) phi.set(i, angle);
  }
  // The rows that are left lie in the second block column alone, and are orthonormal.
  for (let i = q; i < p; i++) {
    scale(m - q - i, -sign, x12.row(i, i));
    reflectRow(
      m - q - i,
      x12.row(i, i),
      tau.q2.from(i),
      [p - i - 1, x12.block(i + 1, i)],
      [m - p - q, x22.block(q, i)],
    );
  }
  for (let i = q, j = p; j < m - q; i++, j++) {
    reflectRow(m - q - j, x22.row(i, j), tau.q2.from(j), [m - p - i - 1, x22.block(i + 1, j)]);
  }
}

/** Reduces column i of the first block column, and with it column i − 1 of the second. Returns θ. */
function reduceColumns(
  { m, p, q, x11, x12, x21, x22 }: Blocks,
  i: number,
  sign: number,
  phi: number,
  tau: ReflectorFactors,
): number {
  const reduce = (rows: number, first: Matrix, second: Matrix, weight: number, factors: Vector): number => {
    const column = first.column(i, i);
    scale(rows, weight * Math.cos(phi), column);
    if (i > 0) axpy(rows, -weight * sign * Math.sin(phi), second.column(i, i - 1), column);
    const length = norm2(rows, column);
    factors.setValue(i, makePositiveReflector(rows, column));
    column.set(0, 1);
    applyReflector('L', rows, q - i - 1, column, conj(factors.value(i)), first.block(i, i + 1));
    applyReflector('L', rows, m - q - i, column, conj(factors.value(i)), second.block(i, i));
    return length;
  };
  const cosine = reduce(p - i, x11, x12, 1, tau.p1);
  return Math.atan2(reduce(m - p - i, x21, x22, sign, tau.p2), cosine);
}

/** Reduces row i of both block rows. Returns φ. */
function reduceRows(
  { m, p, q, x11, x12, x21, x22 }: Blocks,
  i: number,
  sign: number,
  theta: number,
  tau: ReflectorFactors,
): number {
  const reduce = (
    j: number,
    columns: number,
    upper: Matrix,
    lower: Matrix,
    weight: number,
    factors: Vector,
  ): number => {
    if (columns === 0) return 0;
    const row = upper.row(i, j);
    scale(columns, -weight * Math.sin(theta), row);
    axpy(columns, weight * sign * Math.cos(theta), lower.row(i, j), row);
    const length = norm2(columns, row);
    reflectRow(
      columns,
      row,
      factors.from(i),
      [p - i - 1, upper.block(i + 1, j)],
      [m - p - i - 1, lower.block(i + 1, j)],
    );
    return length;
  };
  const sine = reduce(i + 1, q - i - 1, x11, x21, 1, tau.q1);
  return Math.atan2(sine, reduce(i, m - q - i, x12, x22, sign, tau.q2));
}

/** Makes the reflector of a row, stored as in an LQ factorization, and applies it to the targets from the right. */
function reflectRow(n: number, row: Vector, tau: Vector, ...targets: Target[]): void {
  conjugate(n, row);
  tau.setValue(0, makePositiveReflector(n, row));
  row.set(0, 1);
  for (const [rows, matrix] of targets) applyReflector('R', rows, n, row, tau.value(0), matrix);
  conjugate(n, row);
}
