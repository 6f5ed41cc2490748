/** Joins the singular value decompositions of two halves of a bidiagonal matrix through the row between them. */
import { EPS } from '../../../lib/precision/machine';
import { scratchVector } from '../../../lib/precision/scratch';
import { REAL, type Vector } from '../../../lib/precision/views';
import { hypot } from '../../../lib/scalar';
import { ascendingOrder, deflate, type Deflation } from '../../symmetric/divide/deflate';
import { SecularEquation } from '../../symmetric/divide/secular';

/** Rows `first` to `first + rows − 1` of an upper bidiagonal matrix, with as many columns or one more. */
export interface Block {
  readonly first: number;
  readonly rows: number;
  readonly columns: number;
}

/** Left or right singular vectors. */
export type Hand = 'left' | 'right';

/** Vectors (i, j) ← (c i + s j, c j − s i). */
export type Turn = readonly [i: number, j: number, c: number, s: number];

/** What is negligible in a block whose largest entry is 1. */
const TOLERANCE = /* @__PURE__ */ (() => 8 * EPS)();

/**
 * In the bases of its halves' singular vectors, a block is diagonal but for its middle row z. After rotations and
 * deflation, k columns are left, whose singular values are the roots of a secular equation (Gu and Eisenstat).
 * Indices count from the block's first row. It keeps O(n) scratch storage.
 */
export class Merge implements Deflation {
  /** The middle row. The upper half's null vector has this index too, and is the first that is kept. */
  readonly middle: number;
  readonly kept: number[];
  readonly deflated: number[];
  /** The rotations of both hands that make close values deflate. */
  readonly turns: Turn[] = [];
  /** In a wide block, the rotation of the halves' null vectors that leaves one for the whole. */
  readonly nullTurn: Turn | null = null;
  /** The poles and weights of `equation`, in units of `unit`. */
  readonly poles: Vector;
  readonly weights: Vector;
  readonly equation: SecularEquation;

  /**
   * @param d - The halves' singular values, around the middle row.
   * @param z - That row, in units of `unit`, which is at least the largest of d; destroyed.
   */
  constructor(
    readonly block: Block,
    d: Vector,
    z: Vector,
    private readonly unit: number,
  ) {
    const { rows, columns } = block;
    const middle = (this.middle = rows >> 1);
    const corner = columns > rows ? hypot(z.get(middle), z.get(rows)) : z.get(middle);
    const isSmall = Math.abs(corner) <= TOLERANCE;
    if (columns > rows) {
      this.nullTurn = isSmall ? [middle, rows, 1, 0] : [middle, rows, z.get(middle) / corner, z.get(rows) / corner];
    }
    z.set(middle, isSmall ? TOLERANCE : corner);

    const order = ascendingOrder(0, rows, d).filter((j) => j !== middle);
    const { kept, deflated } = deflate(order, z, TOLERANCE, (i, j, c, s) => {
      const isClose = d.get(j) - d.get(i) <= TOLERANCE * unit;
      if (isClose) this.turns.push([i, j, c, s]);
      return isClose;
    });
    this.kept = [middle, ...kept];
    this.deflated = deflated.reverse();

    const k = this.kept.length;
    this.poles = scratchVector(k, REAL);
    this.weights = scratchVector(k, REAL);
    this.kept.forEach((j, i) => {
      // The first pole is 0, and the second must stay clear of it.
      if (i > 0) this.poles.set(i, Math.max(d.get(j) / unit, TOLERANCE / 2));
      this.weights.set(i, z.get(j));
    });
    this.equation = new SecularEquation(k, this.poles, this.weights, 1, true);
  }

  /** The rotations to apply to the halves' vectors before they are combined. */
  turnsOf(hand: Hand): readonly Turn[] {
    return hand === 'right' && this.nullTurn !== null ? [...this.turns, this.nullTurn] : this.turns;
  }

  /** Stores in x the coefficients of singular vector i in the kept vectors, and returns their length. */
  coefficients(hand: Hand, i: number, x: Vector): number {
    const { poles, equation } = this;
    if (equation.k === 1) {
      x.set(0, hand === 'left' ? Math.sign(this.weights.get(0)) : 1);
      return 1;
    }
    const length = equation.vector(i, x);
    if (hand === 'right') return length;
    // The block times the right vector. Its middle row gives −1, by the secular equation.
    let squares = 1;
    for (let j = 1; j < equation.k; j++) {
      const entry = poles.get(j) * x.get(j);
      x.set(j, entry);
      squares += entry * entry;
    }
    x.set(0, -1);
    return Math.sqrt(squares);
  }

  /** Overwrites d with the roots, and moves each deflated value to its place after them. */
  storeValues(d: Vector, places: readonly number[]): void {
    const values = this.deflated.map((j) => d.get(j));
    places.forEach((place, j) => d.set(place, values[j]));
    for (let i = 0; i < this.equation.k; i++) d.set(i, this.unit * this.equation.root(i));
  }
}
