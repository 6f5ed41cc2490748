import { copy } from '../../../blas/core/level1';
import { type LogicalArray, setLogical } from '../../../lib/arguments';
import type { ArrayArgument, ByField, Call, ComplexArray, FieldArray } from '../../../lib/precision/call';
import { SAFE_MIN, stored, ULP } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, REAL, Vector } from '../../../lib/precision/views';
import { abs1, complex, type Scalar, sub } from '../../../lib/scalar';
import { matrixNorm } from '../../auxiliary/lange';
import { type DiagonalBlock, selectBlocks, totalOrder } from '../blocks/blocks';
import { inverseIteration, type IterationSizes } from './inverse-iteration';

/** The vectors of one side, and for each of their columns 0 or the eigenvalue that failed. */
interface Output {
  readonly side: 'L' | 'R';
  readonly vectors: Matrix;
  readonly failures: Int32Array;
}

interface Problem {
  readonly n: number;
  readonly h: Matrix;
  /** The eigenvalues or, with `wi`, their real parts. */
  readonly w: Vector;
  readonly wi: Vector | null;
  /** Whether each eigenvalue belongs to the unreduced diagonal block in whose rows it stands. */
  readonly fromQr: boolean;
  readonly hasStart: boolean;
}

/** The places of the eigenvalues, with a complex pair of a real matrix as one block. */
function eigenvalueBlocks(n: number, wi: Vector | null): DiagonalBlock[] {
  const blocks: DiagonalBlock[] = [];
  for (let top = 0, order; top < n; top += order) {
    order = wi === null || wi.get(top) === 0 ? 1 : 2;
    blocks.push({ top, order });
  }
  return blocks;
}

function eigenvalue({ w, wi }: Problem, k: number): Scalar {
  return wi === null || wi.get(k) === 0 ? w.value(k) : complex(w.get(k), wi.get(k));
}

/** The rows of the diagonal block of H to which eigenvalue k belongs. */
function owningBlock({ n, h, fromQr }: Problem, k: number): [number, number] {
  let [first, last] = fromQr ? [k, k] : [0, n - 1];
  while (first > 0 && h.abs1(first, first - 1) !== 0) first--;
  while (last < n - 1 && h.abs1(last + 1, last) !== 0) last++;
  return [first, last];
}

/** Moves eigenvalue k right until it is `noise` away from each of the earlier ones, so that its vector differs too. */
function separate(problem: Problem, k: number, earlier: DiagonalBlock[], noise: number): void {
  const isClose = ({ top }: DiagonalBlock): boolean =>
    abs1(sub(eigenvalue(problem, top), eigenvalue(problem, k))) < noise;
  // Each neighbour costs two or three steps, unless the eigenvalue is so large that a step is lost in rounding.
  for (let steps = 4 * earlier.length; steps > 0 && earlier.some(isClose); steps--)
    problem.w.set(k, problem.w.get(k) + noise);
}

/** Fills the one or two leading columns of V with the vector for w. It is zero outside `rows` rows from `first` on. */
function computeVector(
  problem: Problem,
  side: 'L' | 'R',
  w: Scalar,
  first: number,
  rows: number,
  v: Matrix,
  sizes: IterationSizes,
): boolean {
  const mark = markScratch();
  const x = scratchVector(problem.n, typeof w === 'number' ? REAL : COMPLEX);
  // A real V holds the two parts of a complex vector in two columns.
  const parts = Array.from(
    { length: x.width / v.width },
    (_, j) => new Vector(x.data, x.offset + j, x.stride, v.width),
  );
  if (problem.hasStart) parts.forEach((part, j) => copy(rows, v.column(first, j), part.from(first)));
  const converged = inverseIteration(
    side,
    rows,
    problem.h.block(first, first),
    w,
    x.from(first),
    problem.hasStart,
    sizes,
  );
  parts.forEach((part, j) => copy(problem.n, part, v.column(0, j)));
  releaseScratch(mark);
  return converged;
}

/** Returns the number of columns that did not converge. */
function computeVectors(problem: Problem, selected: DiagonalBlock[], outputs: Output[]): number {
  const { n, h } = problem;
  const tiny = SAFE_MIN * (n / ULP);
  let [column, failed, measured, noise] = [0, 0, -1, 0];
  for (const { top: k, order } of selected) {
    const [first, last] = owningBlock(problem, k);
    if (first !== measured) {
      const norm = matrixNorm('I', last - first + 1, last - first + 1, h.block(first, first), 1);
      noise = stored(norm * ULP) || tiny;
      measured = first;
    }
    separate(
      problem,
      k,
      selected.filter(({ top }) => top >= first && top < k),
      noise,
    );
    for (const { side, vectors, failures } of outputs) {
      const [start, rows] = side === 'L' ? [first, n - first] : [0, last + 1];
      const converged = computeVector(problem, side, eigenvalue(problem, k), start, rows, vectors.block(0, column), {
        noise,
        tiny,
      });
      failures.fill(converged ? 0 : k + 1, column, column + order);
      if (!converged) failed += order;
    }
    column += order;
  }
  return failed;
}

/**
 * Computes selected eigenvectors of a {real|complex} upper Hessenberg matrix by inverse iteration.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param eigsrc - 'Q' if the eigenvalues are in the order that {dhseqr|zhseqr} gave, so that each belongs to the
 *   diagonal block in whose rows it stands; else 'N'.
 * @param initv - 'U' if `vl` and `vr` hold starting vectors, else 'N'.
 * @param select - [{inout|in} n] Which eigenvalues.{ Either member of a complex pair selects it; on exit only the first
 *   is set.|}
 * @param n - Order of H.
 * @param h - [in matrix(n, n)] H.
 * @param ldh - Leading dimension of `h`.
 * @param wr - (real) [inout n] Real parts of the eigenvalues. Selected ones that nearly coincide are moved slightly
 *   apart.
 * @param wi - (real) [in n] Their imaginary parts. The members of a complex pair are adjacent.
 * @param w - (complex) [inout n] The eigenvalues. Selected ones that nearly coincide are moved slightly apart.
 * @param vl - [inout matrix(n, mm) if side != 'R'] If asked for, receives the left eigenvectors as columns, each with a
 *   largest |re| + |im| of 1.{ A complex one takes two columns, for its real and imaginary parts.|}
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [inout matrix(n, mm) if side != 'L'] If asked for, receives the right eigenvectors likewise.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Columns available in `vl` and `vr`.
 * @param m - [out] Receives the number of columns used.
 * @param work - [work {n * (n + 2)|n * n}] Workspace of length {n (n + 2)|n²}, or null.
 * @param rwork - (complex) [work n] Workspace of length n, or null.
 * @param ifaill - [out mm if side != 'R'] For each column of `vl`, receives 0, or the index of its eigenvalue if it did
 *   not converge.
 * @param ifailr - [out mm if side != 'L'] The same for `vr`.
 * @returns INFO: 0; -i if argument i is illegal; -6 if H holds a NaN; i > 0 if i columns did not converge.
 * @routines dhsein zhsein
 * @category Eigenvectors
 */
export function hsein(
  call: Call,
  side: string,
  eigsrc: string,
  initv: string,
  select: LogicalArray,
  n: number,
  h: FieldArray,
  ldh: number,
  wr: ByField<Float64Array, null>,
  wi: ByField<Float64Array, null>,
  w: ByField<null, ComplexArray>,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
  ifaill: Int32Array | null,
  ifailr: Int32Array | null,
): number {
  const isReal = call.width === REAL;
  const sides = call.option(1, 'side', side, ['R', 'L', 'B']);
  const fromQr = call.option(2, 'eigsrc', eigsrc, ['Q', 'N']) === 'Q';
  const hasStart = call.option(3, 'initv', initv, ['N', 'U']) === 'U';
  call.integer(5, 'n', n, 0);
  call.leading(7, 'ldh', ldh, n);
  call.leading(isReal ? 11 : 10, 'ldvl', ldvl, sides === 'R' ? 1 : n);
  call.leading(isReal ? 13 : 12, 'ldvr', ldvr, sides === 'L' ? 1 : n);
  if (call.failed) return call.info;
  const imaginaryParts = isReal ? call.vector('wi', wi, n, 'in') : null;
  const selected = selectBlocks(eigenvalueBlocks(n, imaginaryParts), call.logicals('select', select, n));
  const columns = totalOrder(selected);
  call.integers('m', m, 1);
  call.integer(isReal ? 14 : 13, 'mm', mm, columns);
  if (!call.proceed()) {
    m[0] = columns;
    return call.info;
  }
  const matrix = call.matrix('h', h, n, n, ldh, 'in');
  const problem = {
    n,
    h: matrix,
    w: call.vector(isReal ? 'wr' : 'w', w ?? wr, n, 'inout'),
    wi: imaginaryParts,
    fromQr,
    hasStart,
  };
  const outputs: Output[] = [];
  if (sides !== 'R')
    outputs.push({
      side: 'L',
      vectors: call.matrix('vl', vl, n, columns, ldvl, 'inout'),
      failures: call.integers('ifaill', ifaill, columns),
    });
  if (sides !== 'L')
    outputs.push({
      side: 'R',
      vectors: call.matrix('vr', vr, n, columns, ldvr, 'inout'),
      failures: call.integers('ifailr', ifailr, columns),
    });
  call.fixedWorkspace('work', work, n * (isReal ? n + 2 : n));
  call.fixedWorkspace('rwork', rwork, n, REAL);
  call.require(6, columns === 0 || !Number.isNaN(matrixNorm('M', n, n, matrix, 1)));
  if (call.failed) return call.info;
  m[0] = columns;
  for (const { top, order } of selected) {
    if (order === 1 || top + 1 === n) continue;
    setLogical(select, top, true);
    setLogical(select, top + 1, false);
  }
  return call.run(n, () => computeVectors(problem, selected, outputs));
}
