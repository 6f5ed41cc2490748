import type { CsrMatrix } from '../../sparse/csr';
import { addProduct, copyEntry, divideEntries, modulus, widthOf } from '../../sparse/entries';
import { blankIndices, type double, type int } from '../../sparse/storage';
import { findEntry, identityPermutation } from '../../sparse/transform';
import { LineReader } from './line-reader';
import type { Lines } from './lines';
import { Triangle, type Dropping } from './triangle';

const ROOK_ROUNDS = 4;

/** The rules of one level's elimination. */
export interface CroutPlan {
  lowerDropping: Dropping;
  upperDropping: Dropping;
  /** The bound on ‖L⁻¹‖ and ‖U⁻¹‖. */
  kappa: double;
  /** The bound on ‖D⁻¹‖. */
  kappaD: double;
  pivoting: boolean;
  gamma: double;
  /** Whether U = Lᵀ. */
  symmetric: boolean;
  /** The sign that pivots must have, or 0. */
  sign: int;
}

/** Which row (or column) of Â stands at each position, as exchanges have left them. */
class Placement {
  readonly lineAt: Int32Array;
  private readonly positionOf: Int32Array;

  constructor(n: int) {
    this.lineAt = identityPermutation(n);
    this.positionOf = identityPermutation(n);
  }

  bringTo(position: int, line: int): void {
    const displaced = this.lineAt[position];
    this.lineAt[this.positionOf[line]] = displaced;
    this.positionOf[displaced] = this.positionOf[line];
    this.lineAt[position] = line;
    this.positionOf[line] = position;
  }
}

/** A factor together with the placement of the lines that its entries lie in: L with the rows, Uᵀ with the columns. */
export interface Side {
  factor: Triangle;
  placement: Placement;
}

function sideOf(reader: LineReader, candidates: int, pivots: Float64Array, dropping: Dropping): Side {
  return { factor: new Triangle(reader, candidates, pivots, dropping), placement: new Placement(reader.matrix.nrows) };
}

/** The incomplete LDU factorization of Â by Crout's method, deferring each pivot that would make an inverse large. */
export class Crout {
  readonly lower: Side;
  readonly upper: Side;
  /** D, in the order of acceptance. */
  readonly pivots: Float64Array;
  /** All positions: the `accepted` ones, then those deferred beforehand, then those deferred here. */
  readonly positions: Int32Array;
  accepted = 0;

  private readonly complex: boolean;
  private readonly scratch = new Float64Array(2);

  constructor(
    private readonly matrix: CsrMatrix,
    private readonly rows: Lines,
    private readonly columns: Lines,
    readonly candidates: int,
    private readonly plan: CroutPlan,
  ) {
    const complex = (this.complex = Boolean(matrix.complex));
    const pivots = (this.pivots = new Float64Array(widthOf(complex) * candidates));
    const columnReader = new LineReader(matrix, columns, rows, !plan.symmetric, !plan.pivoting);
    const rowReader = new LineReader(matrix, rows, columns, false, false);
    const lower = (this.lower = sideOf(columnReader, candidates, pivots, plan.lowerDropping));
    this.upper = plan.symmetric ? lower : sideOf(rowReader, candidates, pivots, plan.upperDropping);
    this.positions = new Int32Array(rows.order.length);
  }

  run(): void {
    const { candidates, positions } = this;
    const diagonal: Float64Array | null = this.plan.pivoting ? null : this.initialDiagonal();
    const deferred = blankIndices(candidates);
    let search = true;
    for (let k = 0; k < candidates; k++) {
      if (!diagonal && search) this.searchRook(k);
      search = this.tryPivot(k, diagonal);
      if (search) positions[this.accepted++] = k;
      else deferred[k - this.accepted] = k;
    }
    let next = this.accepted;
    for (let k = candidates; k < positions.length; k++) positions[next++] = k;
    for (let t = 0; next < positions.length; t++) positions[next++] = deferred[t];
  }

  private initialDiagonal(): Float64Array {
    const { matrix, rows, columns } = this;
    const width = widthOf(this.complex);
    const diagonal = new Float64Array(width * this.candidates);
    for (let k = 0; k < this.candidates; k++) {
      const i = rows.order[k];
      const j = columns.order[k];
      const entry = findEntry(matrix, i, j);
      for (let part = 0; part < width && entry >= 0; part++) {
        diagonal[width * k + part] = rows.scale[i] * matrix.data[width * entry + part] * columns.scale[j];
      }
    }
    return diagonal;
  }

  /** Eliminates at position `k`, or defers it and returns false. Without a running diagonal the pivot is formed. */
  private tryPivot(k: int, diagonal: Float64Array | null): boolean {
    const { kappa, symmetric } = this.plan;
    const lower = this.lower.factor;
    const upper = this.upper.factor;
    const row = this.lower.placement.lineAt[k];
    const column = this.upper.placement.lineAt[k];
    const bounded = lower.inverseNorm(row) <= kappa && upper.inverseNorm(column) <= kappa;
    if (!(bounded && this.stagePivot(row, column, diagonal))) {
      lower.defer(row);
      if (!symmetric) upper.defer(column);
      return false;
    }
    lower.form(column, upper);
    upper.form(row, lower);
    if (diagonal) this.updateDiagonal(diagonal);
    lower.accept(row);
    if (!symmetric) upper.accept(column);
    return true;
  }

  /** Writes the pivot at (row, column) to the next place in D, and returns whether it is good enough to stay. */
  private stagePivot(row: int, column: int, diagonal: Float64Array | null): boolean {
    const { pivots, accepted, complex, plan } = this;
    const lower = this.lower.factor;
    if (!diagonal) {
      lower.form(column, this.upper.factor);
      if (!lower.column.has(row)) return false;
    }
    copyEntry(pivots, accepted, diagonal ? diagonal : lower.column.values, row, complex);
    const size = modulus(pivots, accepted, complex);
    return size > 0 && size >= 1 / plan.kappaD && (plan.sign === 0 || plan.sign * pivots[accepted] > 0);
  }

  /** d_i −= l_ik d_k u_ki, from the column and row as they are before dropping. */
  private updateDiagonal(diagonal: Float64Array): void {
    const { column, isCandidate } = this.lower.factor;
    const row = this.upper.factor.column;
    const { scratch, pivots, accepted, complex } = this;
    for (let t = 0; t < column.count; t++) {
      const i = column.pattern[t];
      if (!isCandidate[i] || !row.has(i)) continue;
      divideEntries(scratch, 0, column.values, i, pivots, accepted, complex);
      scratch[0] = -scratch[0];
      scratch[1] = -scratch[1];
      addProduct(diagonal, i, scratch, 0, row.values, i, complex);
    }
  }

  /** Looks along the column and the row in turn for a larger pivot at position `k`. */
  private searchRook(k: int): void {
    for (let round = 0; round < ROOK_ROUNDS; round++) {
      if (!this.exchange(k, this.lower, this.upper) && round > 0) return;
      if (!this.exchange(k, this.upper, this.lower)) return;
    }
  }

  /** Brings in the candidate row with the largest entry in the pivot column, if that is worth it; or the reverse. */
  private exchange(k: int, { factor, placement }: Side, crossing: Side): boolean {
    factor.form(crossing.placement.lineAt[k], crossing.factor);
    const { pattern, values, count } = factor.column;
    const current = placement.lineAt[k];
    let best = -1;
    let bestSize: double = 0;
    for (let t = 0; t < count; t++) {
      const line = pattern[t];
      if (line === current || !factor.isCandidate[line]) continue;
      const size = modulus(values, line, this.complex);
      if (size > bestSize && factor.inverseNorm(line) <= this.plan.kappa) {
        best = line;
        bestSize = size;
      }
    }
    const currentSize: double = factor.column.has(current) ? modulus(values, current, this.complex) : 0;
    if (best < 0 || !(currentSize < this.plan.gamma * Math.max(bestSize, currentSize))) return false;
    placement.bringTo(k, best);
    return true;
  }
}
