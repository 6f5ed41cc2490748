/** Eigenvectors of a generalized Schur form (S, P). Left ones are right ones of the mirrored adjoint, as for trevc. */
import { fill, scale } from '../../../blas/core/level1';
import { maxAbs, sumAbs } from '../../../blas/core/norms';
import type { LogicalArray } from '../../../lib/arguments';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, Matrix } from '../../../lib/precision/views';
import { complex } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { type DiagonalBlock, diagonalBlocks, selectBlocks } from '../../eigenvectors/blocks';
import { eigenvectorsInPanels, mirroredAdjoint, type PanelSolver } from '../../eigenvectors/panels';
import { copySchurForm, type Pencil, unitExponent } from '../pencil';
import { normalizeShift, pairNullVector, shiftOf, type UnitScaling } from './shifts';
import { PencilSubstitution, type Unknown } from './substitution';

/**
 * Computes left eigenvectors in `vl` and right ones in `vr`, each scaled so that its largest |re| + |im| is 1. A complex
 * pair of a real pencil takes two columns, for the parts of the vector whose eigenvalue has a positive imaginary part.
 * The diagonal of P must be real, and its 2 × 2 blocks diagonal.
 *
 * @param backTransform - Whether `vl` and `vr` hold matrices by which to multiply the vectors. Only without `select`.
 * @param select - Which eigenvalues; all if null.
 * @returns 0, or the first row, counted from 1, of a 2 × 2 block with real eigenvalues; nothing is then written.
 */
export function pencilEigenvectors(
  n: number,
  s: Matrix,
  p: Matrix,
  vl: Matrix | null,
  vr: Matrix | null,
  backTransform: boolean,
  select: LogicalArray | null = null,
): number {
  const pencil = { a: s, b: p };
  const blocks = diagonalBlocks(n, s);
  const wanted = selectBlocks(blocks, select);
  const falsePairs = wanted.filter((block) => block.order === 2 && shiftOf(pencil, block).im === 0);
  // The reference meets left vectors from the top, and right ones from the bottom.
  if (falsePairs.length > 0) return falsePairs[vl ? 0 : falsePairs.length - 1].top + 1;

  const mark = markScratch();
  const scaled = new ScaledPencil(n, pencil);
  eigenvectorsInPanels(n, blocks, vl, vr, backTransform, select, (own, mirrored) => scaled.solver(own, mirrored));
  releaseScratch(mark);
  for (const v of [vl, vr]) if (v) markUndetermined(n, pencil, wanted, v);
  return 0;
}

/** As in the reference, an eigenvalue 0 / 0 gets the column of the identity that has its place in V. */
function markUndetermined(n: number, { a, b }: Pencil, wanted: DiagonalBlock[], v: Matrix): void {
  let column = 0;
  for (const { top, order } of wanted) {
    if (order === 1 && a.abs1(top, top) <= SAFE_MIN && b.abs1(top, top) <= SAFE_MIN) {
      fill(n, 0, v.column(0, column));
      v.set(column, column, 1);
    }
    column += order;
  }
}

/** A copy of S and P at unit size, with their columns in turn. */
class ScaledPencil {
  private readonly form: Matrix;
  private readonly copies: Matrix[];
  private readonly scalings: UnitScaling[];

  constructor(
    private readonly n: number,
    private readonly pencil: Pencil,
  ) {
    const form = (this.form = scratchMatrix(n, 2 * n, pencil.a.width));
    this.copies = [0, 1].map((k) => new Matrix(form.data, form.at(0, k), 2 * form.stride, form.width));
    copySchurForm(n, pencil, { a: this.copies[0], b: this.copies[1] });
    this.scalings = this.copies.map((copy) => scaleToUnit(n, copy));
  }

  /** The solver for the form as it is, which must be done with before the mirrored one is asked for. */
  solver(blocks: DiagonalBlock[], mirrored: boolean): PanelSolver {
    if (mirrored) this.mirror();
    return (panel, x) => {
      let column = 0;
      const unknowns = panel.map((block) => this.unknown(block, (column += block.order) - block.order, mirrored));
      new PencilSubstitution(this.form, blocks, unknowns, x).solve();
    };
  }

  private mirror(): void {
    for (const copy of this.copies) {
      const mark = markScratch();
      copyMatrix(this.n, this.n, mirroredAdjoint(this.n, copy), copy);
      releaseScratch(mark);
    }
  }

  private unknown(block: DiagonalBlock, column: number, mirrored: boolean): Unknown {
    const { n, pencil, scalings } = this;
    const { order } = block;
    const top = mirrored ? n - block.top - order : block.top;
    let shift = shiftOf(pencil, { top, order });
    let seed = order === 1 ? [complex(1, 0)] : pairNullVector(pencil, top, shift, mirrored);
    if (mirrored && pencil.a.width === COMPLEX) shift = { ...shift, im: -shift.im };
    // Mirroring back exchanges the two columns of a pair, which turns i x into the conjugate of x.
    if (mirrored && order === 2) seed = seed.map(({ re, im }) => complex(-im, re));
    return { block, column, shift: normalizeShift(shift, scalings[0], scalings[1]), seed };
  }
}

/** Scales a Hessenberg matrix by a power of two. */
function scaleToUnit(n: number, a: Matrix): UnitScaling {
  const rows = (j: number): number => Math.min(n, j + 2);
  let largest = 0;
  for (let j = 0; j < n; j++) largest = Math.max(largest, maxAbs(rows(j), a.column(0, j)));
  const exponent = unitExponent(largest);
  const factor = 2 ** exponent;
  let norm = 0;
  for (let j = 0; j < n; j++) {
    scale(rows(j), factor, a.column(0, j));
    norm = Math.max(norm, sumAbs(rows(j), a.column(0, j)));
  }
  return { exponent, norm };
}
