/**
 * The CS decomposition of orthonormal columns in two blocks. A block with more rows than columns shrinks to its triangle,
 * and what remains is completed to a unitary matrix, of order at most 2 q.
 */
import { scratchMatrix, scratchVector } from '../../../lib/precision/scratch';
import type { Matrix, Vector } from '../../../lib/precision/views';
import { copyMatrix, copyTriangle } from '../../auxiliary/lacpy';
import { setIdentity } from '../../auxiliary/laset';
import { factorAs, factorQr } from '../../orthogonal/qr/geqrf';
import { multiplyByQ, multiplyByQOf } from '../../orthogonal/qr/ormqr';
import { blocksOf, orientedCosineSine } from './orient';

/** A block of q columns, which is destroyed, and its left factor if that is wanted. */
export interface Half {
  readonly rows: number;
  readonly block: Matrix;
  readonly left: Matrix | null;
}

/** A half whose rows outside its triangle are made 0: the last ones by QR, or the first ones by QL. */
class Compressed {
  readonly rows: number;
  /** The part of the left factor that belongs to the rows that remain. */
  readonly left: Matrix | null;
  private readonly tau: Vector | null = null;

  /** Stores what remains in `target`, which is 0. */
  constructor(
    private readonly layout: 'QR' | 'QL',
    private readonly half: Half,
    q: number,
    target: Matrix,
  ) {
    const { rows, block, left } = half;
    this.rows = Math.min(rows, q);
    const first = layout === 'QR' ? 0 : rows - this.rows;
    if (left !== null) setIdentity(rows, left);
    this.left = left && left.block(first, first);
    if (rows <= q) copyMatrix(rows, q, block, target);
    else {
      this.tau = scratchVector(q, block.width);
      factorAs(layout, rows, q, block, this.tau);
      copyTriangle(layout === 'QR' ? 'U' : 'L', q, q, block.block(first, 0), target);
    }
  }

  /** Makes the left factor that of the whole half. */
  expand(): void {
    const { layout, tau } = this;
    const { rows, block, left } = this.half;
    if (left !== null && tau !== null) multiplyByQOf(layout, 'L', 'N', rows, rows, this.rows, block, tau, left);
  }
}

/** Computes the ascending angles and the wanted factors. Returns INFO. */
export function cosineSineOfColumns(q: number, upper: Half, lower: Half, theta: Vector, v1h: Matrix | null): number {
  const p = Math.min(upper.rows, q);
  const m = p + Math.min(lower.rows, q);
  const x = scratchMatrix(m, m, upper.block.width);
  const halves = [new Compressed('QR', upper, q, x), new Compressed('QL', lower, q, x.block(p, 0))];
  complete(m, q, x);
  const factors = [halves[0].left, halves[1].left, v1h, null];
  const info = orientedCosineSine({ m, p, q, blocks: blocksOf(p, q, x), factors, isOther: false }, theta);
  for (const half of halves) half.expand();
  return info;
}

/** Fills the columns of X after its first q, which are 0, with a basis of those columns' complement. */
function complete(m: number, q: number, x: Matrix): void {
  const [reflectors, tau] = [scratchMatrix(m, q, x.width), scratchVector(q, x.width)];
  copyMatrix(m, q, x, reflectors);
  factorQr(m, q, reflectors, tau);
  setIdentity(m - q, x.block(q, q));
  multiplyByQ('L', 'N', m, m - q, q, reflectors, tau, x.block(0, q));
}
