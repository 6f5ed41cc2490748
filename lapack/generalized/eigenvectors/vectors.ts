/** Eigenvectors of a generalized Schur form (S, P). Left ones are right ones of the mirrored adjoint, as for trevc. */
import { fill, scale } from '../../../blas/core/level1';
import { sumAbs } from '../../../blas/core/norms';
import type { LogicalArray } from '../../../lib/arguments';
import { SAFE_MIN } from '../../../lib/precision/machine';
import { markScratch, releaseScratch, uninitializedMatrix } from '../../../lib/precision/scratch';
import { COMPLEX, Matrix } from '../../../lib/precision/views';
import { complex } from '../../../lib/scalar';
import { type DiagonalBlock, diagonalBlocks, selectBlocks } from '../../nonsymmetric/blocks/blocks';
import { largestEntry } from '../../auxiliary/lange';
import { eigenvectorsInPanels, mirroredAdjoint, type PanelSolver } from '../../nonsymmetric/eigenvectors/panels';
import { markSpoiledVectors } from '../../nonsymmetric/eigenvectors/spoiled';
import { copySchurForm, type Pencil, pencilReplacingNonFinite, unitExponent } from '../pencil';
import { normalizeShift, pairNullVector, shiftOf, type UnitScaling } from './shifts';
import { PencilSubstitution, type Unknown } from './substitution';

/**
 * Computes left eigenvectors in `vl` and right ones in `vr`, each scaled so that its largest |re| + |im| is 1. A complex
 * pair of a real pencil takes two columns, for the parts of the vector whose eigenvalue has a positive imaginary part.
 * The diagonal of P must be real, and its 2 × 2 blocks diagonal. A vector that depends on an Inf or NaN is NaN.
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

  if (backTransform) for (const v of [vl, vr]) if (v) shrinkIfLarge(n, v);
  const mark = markScratch();
  const finite = pencilReplacingNonFinite(n, pencil, 0);
  const scaled = new ScaledPencil(n, finite);
  eigenvectorsInPanels(n, blocks, vl, vr, backTransform, select, (own, mirrored) => scaled.solver(own, mirrored));
  releaseScratch(mark);
  for (const v of [vl, vr]) if (v) markUndetermined(n, pencil, wanted, v);
  if (finite !== pencil) markSpoiledVectors(n, [s, p], blocks, wanted, vl, vr);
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

/** Keeps V under 2³⁰, which leaves the vectors room in their product with it. The normalisation undoes this. */
function shrinkIfLarge(n: number, v: Matrix): void {
  const exponent = unitExponent(largestEntry(n, n, v)) + 30;
  if (exponent < 0) for (let j = 0; j < n; j++) scale(n, 2 ** exponent, v.column(0, j));
}

/** Scales a matrix down to the given subdiagonal, and returns its new 1-norm. */
function scaleByPowerOfTwo(n: number, a: Matrix, subdiagonals: number, exponent: number): number {
  const factor = 2 ** exponent;
  let norm = 0;
  for (let j = 0; j < n; j++) {
    const rows = Math.min(n, j + 1 + subdiagonals);
    const column = a.column(0, j);
    scale(rows, factor, column);
    norm = Math.max(norm, sumAbs(rows, column));
  }
  return norm;
}

/** A copy of S and P at unit size, with their columns in turn. */
class ScaledPencil {
  private readonly form: Matrix;
  private readonly copy: Pencil;
  /** Of S; P has none. */
  private readonly subdiagonals: number;
  private readonly s: UnitScaling;
  private readonly p: UnitScaling;

  constructor(
    private readonly n: number,
    private readonly pencil: Pencil,
  ) {
    const form = (this.form = uninitializedMatrix(n, 2 * n, pencil.a.width));
    const everyOther = (first: number): Matrix => new Matrix(form.data, form.at(0, first), 2 * form.stride, form.width);
    const toUnit = (a: Matrix, subdiagonals: number): UnitScaling => {
      const exponent = unitExponent(largestEntry(n, n, a, subdiagonals));
      return { exponent, norm: scaleByPowerOfTwo(n, a, subdiagonals, exponent) };
    };
    this.copy = { a: everyOther(0), b: everyOther(1) };
    this.subdiagonals = form.width === COMPLEX ? 0 : 1;
    copySchurForm(n, pencil, this.copy);
    this.s = toUnit(this.copy.a, this.subdiagonals);
    this.p = toUnit(this.copy.b, 0);
  }

  /** The solver for the form as it is must be done with before the mirrored one is asked for. */
  solver(blocks: DiagonalBlock[], mirrored: boolean): PanelSolver {
    const { n, pencil, copy } = this;
    if (mirrored) {
      scaleByPowerOfTwo(n, mirroredAdjoint(n, pencil.a, copy.a), this.subdiagonals, this.s.exponent);
      scaleByPowerOfTwo(n, mirroredAdjoint(n, pencil.b, copy.b), 0, this.p.exponent);
    }
    return (panel, x) => {
      let column = 0;
      const unknowns = panel.map((block) => this.unknown(block, (column += block.order) - block.order, mirrored));
      new PencilSubstitution(this.form, blocks, unknowns, x).solve();
    };
  }

  private unknown(block: DiagonalBlock, column: number, mirrored: boolean): Unknown {
    const { n, pencil } = this;
    const { order } = block;
    const top = mirrored ? n - block.top - order : block.top;
    let shift = shiftOf(pencil, { top, order });
    let seed = order === 1 ? [complex(1, 0)] : pairNullVector(pencil, top, shift, mirrored);
    if (mirrored && pencil.a.width === COMPLEX) shift = { ...shift, im: -shift.im };
    // Mirroring back exchanges the two columns of a pair, which turns i x into the conjugate of x.
    if (mirrored && order === 2) seed = seed.map(({ re, im }) => complex(-im, re));
    return { block, column, shift: normalizeShift(shift, this.s, this.p), seed };
  }
}
