/** One-sided Jacobi: rotates pairs of columns until all are orthogonal. Their lengths are then the singular values. */
import { scale } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import { EPS, OVERFLOW, SAFE_MAX, SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { abs } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { factorQr } from '../../orthogonal/qr/geqrf';
import { setIdentityColumns } from '../../orthogonal/qr/orgqr';
import { multiplyByQ } from '../../orthogonal/qr/ormqr';
import { Column } from './column';

const MAX_SWEEPS = 30;
/** Columns in a tile. This width and the order of the pairs are the reference's, and so give its signs. */
const TILE = 8;

/** The largest cosine between two columns that a sweep met, and the largest sine of its rotations. */
interface Progress {
  cosine: number;
  sine: number;
}

export interface JacobiOptions {
  /** The cosine below which two columns count as orthogonal. */
  readonly tolerance: number;
  /** A matrix of `rows` rows to which the rotations apply. If it starts as the identity, it ends with unit columns. */
  readonly right: { readonly matrix: Matrix; readonly rows: number; readonly isIdentity: boolean } | null;
  /** Whether singular values out of range may be given in another unit than 1. */
  readonly mayScale: boolean;
}

export interface JacobiOutcome extends Readonly<Progress> {
  readonly info: number;
  readonly sweeps: number;
  /** The unit of the singular values: a power of two. */
  readonly unit: number;
  /** How many singular values are not zero, and how many lie above the underflow threshold. */
  readonly nonzero: number;
  readonly normal: number;
}

/** Overwrites the finite m × n matrix A, m ≥ n > 0, with its left singular vectors. The values descend. */
export function jacobiSvd(
  m: number,
  n: number,
  a: Matrix,
  values: Vector,
  { tolerance, right, mayScale }: JacobiOptions,
): JacobiOutcome {
  const columns = Array.from(
    { length: n },
    (_, j) => new Column(m, a.column(0, j), right?.rows ?? 0, (right?.matrix ?? a).column(0, j)),
  );
  const { info, sweeps, cosine, sine } = iterate(columns, tolerance);
  for (let j = 0; j < n; j++) moveLongestTo(j, columns);
  const nonzero = columns.filter(({ norm }) => norm > 0);
  const unit = mayScale && nonzero.length > 0 ? unitFor(nonzero[0], nonzero[nonzero.length - 1]) : 1;
  columns.forEach((column, j) => {
    const { x, norm, mv, v, weight } = column;
    values.set(j, column.length(unit));
    if (norm > 0) scale(m, 1 / norm, x);
    scale(mv, right?.isIdentity ? 1 / norm2(mv, v) : weight, v);
  });
  completeBasis(m, n, nonzero.length, a);
  const normal = nonzero.filter((column) => column.length(1) > SAFE_MIN).length;
  return { info, sweeps, cosine, sine, unit, nonzero: nonzero.length, normal };
}

function iterate(columns: Column[], tolerance: number): Progress & { info: number; sweeps: number } {
  const n = columns.length;
  let volume = measureAll(columns);
  for (let sweeps = 1, counted = 0; ; sweeps++) {
    const { cosine, sine } = sweep(columns, tolerance);
    const before = volume;
    volume = measureAll(columns);
    // Rounding alone can keep a cosine just above the tolerance. It does no harm once the rotations spoil nothing.
    const isNoise = cosine < 4 * EPS || (cosine < Math.sqrt(n) * tolerance && n * cosine * sine < tolerance);
    if (cosine <= tolerance || isNoise) return { info: 0, sweeps, cosine, sine };
    // A column in the span of the others only shrinks by about EPS a sweep. Such sweeps make progress, and are free.
    const hasCollapsed = volume < before + Math.log2(EPS) / 2;
    if (!hasCollapsed && ++counted === MAX_SWEEPS) return { info: MAX_SWEEPS - 1, sweeps, cosine, sine };
  }
}

/** Measures every column, and returns the binary logarithm of the product of their lengths. */
function measureAll(columns: Column[]): number {
  for (const column of columns) column.measure();
  return columns.reduce((sum, column) => sum + column.exponent, 0);
}

/** Visits every pair, tile by tile. De Rijk's pivoting brings the longest columns first, which saves sweeps. */
function sweep(columns: Column[], tolerance: number): Progress {
  const n = columns.length;
  const progress = { cosine: 0, sine: 0 };
  const visit = (p: number, first: number, end: number): void => {
    for (let q = first; q < Math.min(end, n); q++) orthogonalize(columns[p], columns[q], tolerance, progress);
  };
  for (let top = 0; top < n; top += TILE) {
    // The next tile on the diagonal is treated early too, so that this one meets columns that are nearly orthogonal.
    for (let p = top; p < Math.min(top + 2 * TILE, n); p++) {
      moveLongestTo(p, columns);
      visit(p, p + 1, p - (p % TILE) + TILE);
    }
    for (let left = top + TILE; left < n; left += TILE) {
      for (let p = top; p < top + TILE; p++) visit(p, left, left + TILE);
    }
  }
  return progress;
}

function orthogonalize(p: Column, q: Column, tolerance: number, progress: Progress): void {
  if (p.norm === 0 || q.norm === 0) return;
  const isOrdered = !q.isLongerThan(p);
  const longer = isOrdered ? p : q;
  const shorter = isOrdered ? q : p;
  const cosine = longer.cosine(shorter);
  const modulus = abs(cosine);
  progress.cosine = Math.max(progress.cosine, modulus);
  if (modulus > tolerance) progress.sine = Math.max(progress.sine, longer.rotate(shorter, cosine, modulus));
}

function moveLongestTo(first: number, columns: Column[]): void {
  let longest = first;
  for (let j = first + 1; j < columns.length; j++) if (columns[j].isLongerThan(columns[longest])) longest = j;
  if (longest !== first) columns[first].exchange(columns[longest]);
}

/** 1 if both lengths are normal numbers. Otherwise the unit keeps the longest finite, and the shortest normal if it can. */
function unitFor(longest: Column, shortest: Column): number {
  const least = 2 ** Math.ceil(longest.exponent - Math.log2(SAFE_MAX));
  if (longest.length(1) > OVERFLOW) return least;
  if (shortest.length(1) >= SAFE_MIN) return 1;
  return Math.min(1, Math.max(least, 2 ** Math.floor(shortest.exponent - Math.log2(SAFE_MIN) - 1)));
}

/** Extends the first k columns of the m × n matrix U, which are orthonormal, to n. */
function completeBasis(m: number, n: number, k: number, u: Matrix): void {
  if (k === n) return;
  const mark = markScratch();
  const [reflectors, tau] = [scratchMatrix(m, k, u.width), scratchVector(k, u.width)];
  copyMatrix(m, k, u, reflectors);
  factorQr(m, k, reflectors, tau);
  setIdentityColumns(m, k, n - k, u);
  multiplyByQ('L', 'N', m, n - k, k, reflectors, tau, u.block(0, k));
  releaseScratch(mark);
}
