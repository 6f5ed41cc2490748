/** LU factorization of a band matrix with partial pivoting, and solves with it. */
import { gemm } from '../../../blas/core/gemm';
import { copy, fill, swap } from '../../../blas/core/level1';
import { ger } from '../../../blas/core/level2';
import { argMaxAbs } from '../../../blas/core/norms';
import type { Trans } from '../../../blas/core/options';
import { bandAsFull, fullStorage, type Storage } from '../../../blas/core/storage';
import { trsm } from '../../../blas/core/triangular';
import { bandKernels as simd } from '../../../generated/kernels/band.f64';
import { markScratch, releaseScratch, scratchMatrix } from '../../../lib/precision/scratch';
import { BLOCK_SIZE, tuned } from '../../../lib/precision/tuned';
import type { Matrix } from '../../../lib/precision/views';
import { isZero } from '../../../lib/scalar';
import { reciprocalCondition } from '../expert/condition';
import { asColumn } from '../expert/refinement';
import { factorLu, scaleByQuotient } from '../general/getrf';
import type { LuFactors } from '../general/lu-driver';
import { DenseBlock } from './blocks';
import type { TriangularBand } from './steps';
import { staysInPlace, solveTriangularBand } from './substitution';
import { Part, runWindow, type Window, windowsOf } from './windows';

/** Subdiagonals from which panels pay, and their width. */
const BLOCKED_FROM = 128;
const PANEL = 32;

/** The order by which `run` leaves a band where it is, unless it is to be factored by panels. */
export const luOrder = (kl: number): number => (kl < BLOCKED_FROM ? 0 : kl);

/**
 * The factors of a matrix with kl subdiagonals and ku superdiagonals. Exchanges give U another kl superdiagonals. They are
 * not applied to earlier columns of L, which so stays within the band.
 */
export class BandLu implements LuFactors {
  /** The band seen as the full matrix. */
  private readonly a: Matrix;
  readonly entries: Storage;
  /** One past the last column that a pivot row has reached so far. */
  private reach = 0;
  private firstZero = 0;
  /** A right-hand side to which the kernel applies each window's steps, and how many it has applied. */
  private passenger: Matrix | null = null;
  private carried = 0;

  /** @param pivots - The 1-based row exchanges. */
  constructor(
    private readonly m: number,
    private readonly n: number,
    private readonly kl: number,
    private readonly ku: number,
    private readonly ab: Matrix,
    private readonly pivots: Int32Array,
  ) {
    this.a = bandAsFull(ab, kl + ku);
    this.entries = fullStorage(m, n, this.a, kl, kl + ku);
  }

  /** Overwrites the band with its factors. Returns the 1-based position of the first zero pivot, or 0. */
  factor(): number {
    const { m, n, kl, ku, a } = this;
    const steps = Math.min(m, n);
    if (steps === 0) return 0;
    const panel = tuned(BLOCK_SIZE, a.width, 'GBTRF', kl < BLOCKED_FROM ? 1 : PANEL, [m, n, kl, ku]);
    // Step j clears column j + kl + ku, just before an exchange can reach it.
    for (let j = 0; j < Math.min(n, kl + ku); j++) this.clearFill(j);
    if (panel > 1 && panel <= kl)
      for (let j = 0; j < steps; j += panel) this.eliminatePanel(j, Math.min(panel, steps - j));
    else for (const window of windowsOf(steps, 2 * kl + ku + 1, a.width)) this.eliminateWindow(window);
    return this.firstZero;
  }

  /** `factor`, and unless A is singular `solve`. One right-hand side meets L while each window is still in the heap. */
  factorAndSolve(nrhs: number, b: Matrix): number {
    const { n, kl, ku, ab } = this;
    const x = nrhs === 1 && kl > 0 && !staysInPlace(kl, 1) ? scratchMatrix(n, 1, b.width) : null;
    if (x) copy(n, b.column(0, 0), x.column(0, 0));
    this.passenger = x;
    if (this.factor() > 0) return this.firstZero;
    if (x && this.carried === n) {
      copy(n, x.column(0, 0), b.column(0, 0));
      solveTriangularBand({ uplo: 'U', diag: 'N', n, k: kl + ku, ab }, 'N', 1, b);
    } else this.solve('N', nrhs, b);
    return 0;
  }

  /** Overwrites B with op(A)⁻¹ B, for a square A. */
  solve(trans: Trans, nrhs: number, b: Matrix): void {
    const { n, kl, ku, ab, pivots } = this;
    const factors: TriangularBand[] = [{ uplo: 'U', diag: 'N', n, k: kl + ku, ab }];
    if (kl > 0) factors.push({ uplo: 'L', diag: 'U', n, k: kl, ab: ab.block(kl + ku, 0), pivots });
    if (trans === 'N') factors.reverse();
    for (const factor of factors) solveTriangularBand(factor, trans, nrhs, b);
  }

  /** Plain solves keep the time linear in n, which rescaling the whole vector at each step would not. */
  condition(oneNorm: boolean, norm: number): number {
    return reciprocalCondition(this.n, this.a.width, norm, (x, adjoint) =>
      this.solve(adjoint === oneNorm ? 'C' : 'N', 1, asColumn(this.n, x)),
    );
  }

  /** Zeros the places in column j that only exchanges can fill. */
  private clearFill(j: number): void {
    const first = this.entries.first(j);
    if (j < this.n) fill(j - this.ku - first, 0, this.a.column(first, j));
  }

  private notePivot(j: number, row: number): void {
    this.pivots[j] = row + 1;
    this.reach = Math.max(this.reach, Math.min(this.n, row + this.ku + 1));
  }

  /** Makes `row` the pivot row of step j, and exchanges the two from column `first` on. */
  private pivotOn(j: number, row: number, first: number): void {
    this.clearFill(j + this.kl + this.ku);
    this.notePivot(j, row);
    if (row !== j) swap(this.reach - first, this.a.row(j, first), this.a.row(row, first));
  }

  private eliminateWindow({ from, to }: Window): void {
    const { m, n, kl, ku, ab } = this;
    const part = new Part(ab, 0, from, 2 * kl + ku + 1, Math.min(n, to + kl + ku) - from, true);
    const rows = this.passenger && new Part(this.passenger, from, 0, Math.min(n, to + kl) - from, 1, true);
    runWindow(
      n,
      rows ? [part, rows] : [part],
      to - from,
      (shifts) => {
        const [origin, stride] = [part.at(kl + ku, 0), part.view.stride - ab.width];
        const zeroAt = simd.run.eliminate(from, to, ab.width, origin, stride, m, n, kl, ku, this.reach, shifts.offset);
        this.firstZero ||= zeroAt;
        for (let j = from; j < to; j++) this.notePivot(j, j + (shifts.get(j - from) | 0));
        if (!rows) return;
        simd.run.substitute(from, to, ab.width, origin, stride, n, kl, 0, 1, 0, shifts.offset, rows.at(0, 0), 1, 0);
        this.carried += to - from;
      },
      () => {
        for (let j = from; j < to; j++) this.eliminateColumn(j);
      },
    );
  }

  private eliminateColumn(j: number): void {
    const { a } = this;
    const below = this.entries.end(j) - j - 1;
    this.pivotOn(j, j + argMaxAbs(below + 1, a.column(j, j)), j);
    const pivot = a.value(j, j);
    if (isZero(pivot)) {
      this.firstZero ||= j + 1;
      return;
    }
    scaleByQuotient(below, 1, pivot, a.column(j + 1, j));
    ger(below, this.reach - j - 1, -1, a.column(j + 1, j), a.row(j, j + 1), a.block(j + 1, j + 1), false);
  }

  /** Factors `count` columns as a dense matrix, and updates what their pivot rows reach with one product. */
  private eliminatePanel(j: number, count: number): void {
    const { a, entries: band } = this;
    const mark = markScratch();
    const next = j + count;
    const rows = band.end(next - 1) - j;
    const panel = new DenseBlock(band, j, j, rows, count);
    const local = new Int32Array(count);
    const zeroAt = factorLu(rows, count, panel.dense, local);
    if (zeroAt > 0) this.firstZero ||= j + zeroAt;
    for (let k = 0; k < count; k++) this.pivotOn(j + k, j + local[k] - 1, next);

    const columns = Math.max(0, this.reach - next);
    const upper = new DenseBlock(band, j, next, count, columns);
    trsm('L', 'L', 'N', 'U', count, columns, 1, panel.dense, upper.dense);
    gemm('N', 'N', rows - count, columns, count, -1, panel.dense.block(count, 0), upper.dense, 1, a.block(next, next));
    upper.store();

    // The dense factorization also exchanged the rows of earlier columns.
    for (let k = count - 1; k > 0; k--) swap(k, panel.dense.row(k, 0), panel.dense.row(local[k] - 1, 0));
    panel.store();
    releaseScratch(mark);
  }
}
