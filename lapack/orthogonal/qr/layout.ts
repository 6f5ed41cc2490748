/** The LQ, QL and RQ factorizations are the QR factorization of a matrix's adjoint, its reversal, or both. */
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, type Matrix, Vector } from '../../../lib/precision/views';

/** A factorization, and with it the place of its triangle and reflectors. */
export type Layout = 'QR' | 'LQ' | 'QL' | 'RQ';

/** Whether the reflectors are stored, conjugated, in rows. */
export const isByRows = (layout: Layout): boolean => layout === 'LQ' || layout === 'RQ';

/** Whether the factorization starts from the last row and column. */
export const isBackward = (layout: Layout): boolean => layout === 'QL' || layout === 'RQ';

/** Rows that are copied together, so that transposing uses whole cache lines on both sides. */
const TILE = 16;

/** Copies the m × n matrix A to B as QR sees it: its adjoint for LQ, reversed for QL. Doing so twice restores A. */
export function reorient(layout: Layout, m: number, n: number, a: Matrix, b: Matrix): void {
  const { width, data: from } = a;
  const to = b.data;
  const [byRows, backward] = [isByRows(layout), isBackward(layout)];
  const down = (backward ? -1 : 1) * (byRows ? b.stride : width);
  const across = (backward ? -1 : 1) * (byRows ? width : b.stride);
  const corner = backward ? b.offset - (m - 1) * down - (n - 1) * across : b.offset;
  for (let top = 0; top < m; top += TILE) {
    const rows = Math.min(TILE, m - top);
    for (let j = 0; j < n; j++) {
      for (let i = 0, p = a.at(top, j), q = corner + top * down + j * across; i < rows; i++, p += width, q += down) {
        to[q] = from[p];
        if (width === COMPLEX) to[q + 1] = byRows ? -from[p + 1] : from[p + 1];
      }
    }
  }
}

/** The first n elements of x, last first. */
export function reversed(n: number, x: Vector): Vector {
  return new Vector(x.data, x.at(n - 1), -x.stride, x.width);
}

/** Lets a step of QR overwrite the m × n matrix A and its k factors τ, which have the given layout. */
export function asQr(
  layout: Layout,
  m: number,
  n: number,
  k: number,
  a: Matrix,
  tau: Vector,
  step: (rows: number, columns: number, image: Matrix, factors: Vector) => void,
): void {
  if (layout === 'QR') return step(m, n, a, tau);
  const mark = markScratch();
  const [rows, columns] = isByRows(layout) ? [n, m] : [m, n];
  const image = uninitializedMatrix(rows, columns, a.width);
  reorient(layout, m, n, a, image);
  step(rows, columns, image, isBackward(layout) ? reversed(k, tau) : tau);
  reorient(layout, rows, columns, image, a);
  releaseScratch(mark);
}

/** Lets a step of QR overwrite the m × n matrix A, or for LQ its adjoint. */
export function byColumns(
  byRows: boolean,
  m: number,
  n: number,
  a: Matrix,
  step: (rows: number, columns: number, image: Matrix) => void,
): void {
  // The step gets no τ, so any vector will do.
  asQr(byRows ? 'LQ' : 'QR', m, n, 0, a, a.column(0, 0), step);
}
