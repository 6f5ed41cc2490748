import { keepTriangle, resized } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import type { MatrixLike } from '../../io/types';
import * as lapack from '../families';
import { load } from '../inputs';
import { BOOLEAN, checkOptions, type TypedOption } from '../options';
import { checkRange, type MatrixOf, present } from '../results';
import { divideLines, equilibrate, multiplyLines, normalise } from '../scaling';
import { reflect, type Reflectors, reflectorSolver } from './reflectors';
import { type Factorization, solveMember, type Solver } from './right-side';

/** The options of `qr`. */
export interface QrOptions {
  /** Make Q square. By default it has min(m, n) columns. */
  full?: boolean;
  /** Exchange columns so that the diagonal of R descends in modulus. */
  pivoting?: boolean;
}

/** Column j of Q R is column `p[j]` of A. `solve` gives the least-squares solution, if the columns are independent. */
export interface QrResult<M = MatrixLike, O = object> extends Factorization<M, O> {
  /** With orthonormal columns. */
  q: MatrixOf<M, O>;
  /** Upper triangular. */
  r: MatrixOf<M, O>;
  /** 0, 1, 2 and so on, unless `pivoting` was asked for. */
  p: number[];
}

/** The factors of A with its columns in the order `p`, and divided by `sizes`. */
interface ScaledFactors extends Reflectors {
  p: number[];
  sizes: Float64Array;
}

function factorInOrder(field: Field, a: Operand): ScaledFactors {
  const sizes = equilibrate(field, a, 'columns');
  return { ...reflect(field, a), p: Array.from(sizes, (_, j) => j), sizes };
}

/** The sizes of the columns decide the pivots, so they are scaled all alike. */
function factorWithPivots(field: Field, a: Operand): ScaledFactors {
  const { nrows: m, ncols: n, data, ld } = a;
  const sizes = new Float64Array(n).fill(normalise(a));
  const [pivots, tau] = [new Int32Array(n), field.entries(Math.min(m, n))];
  const args = [m, n, data, ld, pivots, tau, null, 0] as const;
  field.run(lapack.geqp3, { real: args, complex: [...args, null] });
  return { qr: a, tau, p: Array.from(pivots, (pivot, j) => (m > 0 ? pivot - 1 : j)), sizes };
}

function solverOf(field: Field, factors: ScaledFactors): Solver {
  const { nrows: m, ncols: n } = factors.qr;
  const { width } = field;
  const solve = reflectorSolver(field, factors);
  return (b, options) => {
    if (m < n) throw new RangeError(`qr(A).solve: A is ${m}×${n}, so the solution is not unique; use lstsq`);
    const y = solve(b, options);
    divideLines(field, y, 'rows', factors.sizes);
    const x = field.matrix(n, y.ncols);
    for (let j = 0, k = 0; j < y.ncols; j++) {
      for (const i of factors.p)
        for (let part = 0; part < width; part++) x.data[width * (i + j * n) + part] = y.data[k++];
    }
    return x;
  };
}

/**
 * The QR factorization of any matrix, by Householder reflectors.
 *
 * @example
 * const { q, r, solve } = qr(a); // solve(b) minimises ‖A x − b‖
 */
export function qr<M extends MatrixLike, const O extends QrOptions & TypedOption = object>(
  a: M,
  options?: O,
): QrResult<M, O>;
export function qr(a: MatrixLike, options: QrOptions & TypedOption = {}, ...surplus: unknown[]): unknown {
  checkOptions('qr', options, { full: BOOLEAN, pivoting: BOOLEAN, typed: BOOLEAN }, surplus);
  const [field, A] = load('qr', { A: a }, { square: [] });
  const { nrows: m, ncols: n } = A;
  const k = Math.min(m, n);
  const factors = (options.pivoting ? factorWithPivots : factorInOrder)(field, A);
  const q = resized(field, A, m, options.full ? m : k);
  field.run(lapack.orgqr, [m, q.ncols, k, q.data, q.ld, factors.tau, null, 0]);
  const r = keepTriangle(field, resized(field, A, q.ncols), 'upper');
  multiplyLines(field, r, 'columns', factors.sizes);
  checkRange(field, r.data, 'R overflows');
  const solve = solveMember(field, A, options, solverOf(field, factors));
  return { q: present(field, q, options), r: present(field, r, options), p: [...factors.p], solve };
}
