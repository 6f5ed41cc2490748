/** The arguments and outputs of the drivers for selected eigenpairs. */
import { copy } from '../../../blas/core/level1';
import type { Uplo } from '../../../blas/core/options';
import { type ArrayArgument, type Call, INTEGER } from '../../../lib/precision/call';
import { ULP } from '../../../lib/precision/machine';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { qrEigenvectors } from '../qr/steqr';
import { checkSelection, type Range, scaleSelection, type Selection, selectsAll } from '../subset/selection';
import { asReal, type Tridiagonal } from '../tridiagonal';
import { countEigenpairs, findSupports, orientAsPair, relativeTolerance, selectEigenpairs } from './eigenpairs';
import { restoreValues } from './scaling';

export interface SubsetProblem {
  readonly wantVectors: boolean;
  readonly n: number;
  readonly selection: Selection;
  readonly ldz: number;
  /** The number of vectors, if it can be known beforehand even for an interval. */
  readonly count?: number;
}

interface SubsetJob {
  readonly wantVectors: boolean;
  readonly range: Range;
  readonly n: number;
}

/** Checks JOBZ, which is at `position`, RANGE, UPLO and N. */
export function checkSubsetJob(
  call: Call,
  position: number,
  jobz: string,
  range: string,
  uplo: string,
  n: number,
): SubsetJob & { uplo: Uplo } {
  const wantVectors = call.option(position, 'jobz', jobz, ['N', 'V']) === 'V';
  const kind = call.option(position + 1, 'range', range, ['A', 'V', 'I']);
  const triangle = call.option(position + 2, 'uplo', uplo, ['U', 'L']);
  call.integer(position + 3, 'n', n, 0);
  return { wantVectors, range: kind, uplo: triangle, n };
}

/** Checks the arguments from VL, which is at `position`, to LDZ. */
export function checkSubset(
  call: Call,
  position: number,
  { wantVectors, range, n }: SubsetJob,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  ldz: number,
): SubsetProblem {
  const selection = checkSelection(call, position, range, n, vl, vu, il, iu);
  call.leading(position + 8, 'ldz', ldz, wantVectors ? n : 1);
  return { wantVectors, n, selection, ldz };
}

export abstract class SubsetOutput {
  readonly n: number;
  readonly z: Matrix | null = null;
  /** The number of eigenpairs that `solve` found. */
  count = 0;
  protected readonly w: Vector;
  protected readonly isWhole: boolean;
  private readonly abstol: number;
  /** Whether Z may prove too small for the eigenvalues in an interval. */
  private readonly mayOverflow: boolean = false;

  constructor(
    private readonly call: Call,
    private readonly problem: SubsetProblem,
    abstol: number,
    private readonly m: Int32Array,
    w: Float64Array,
    private readonly zArray: ArrayArgument,
  ) {
    const { wantVectors, n, selection, ldz, count } = problem;
    this.n = n;
    this.isWhole = selectsAll(selection, n);
    this.abstol = call.real('abstol', abstol);
    call.integers('m', m, 1);
    this.w = call.vector('w', w, n, 'out', REAL);
    if (!wantVectors) return;
    let columns = count ?? selection.high - selection.low;
    if (selection.byValue && count === undefined) {
      const given = call.array('z', zArray, 0, call.width).length / call.width;
      columns = Math.min(n, Math.floor((given - n) / ldz) + 1);
      this.mayOverflow = columns < n;
    }
    this.z = call.matrix('z', zArray, n, columns, ldz, 'out');
  }

  /** Runs a core that calls `solve`. If Z proves too small, the `overwritten` matrices get their contents back. */
  run(overwritten: (Matrix | null)[], core: () => number): number {
    const saved = this.mayOverflow
      ? overwritten.flatMap((matrix) => (matrix ? [[matrix.data, matrix.data.slice()]] : []))
      : [];
    try {
      const info = this.call.run(this.n, core);
      this.m[0] = this.count;
      return info;
    } catch (error) {
      for (const [data, contents] of saved) data.set(contents);
      throw error;
    }
  }

  /** Finds the eigenpairs of T, which is `factor` times the problem's form. The vectors go to `asReal(z)`. Returns INFO. */
  solve(t: Tridiagonal, factor: number): number {
    // The reduction of a definite pair can overflow.
    if (!(t.largest() < Infinity)) return 1;
    const { call, problem, z } = this;
    const selection = scaleSelection(problem.selection, factor);
    this.count = countEigenpairs(t, selection);
    if (this.mayOverflow && this.count > 0) {
      call.array('z', this.zArray, problem.ldz * (this.count - 1) + t.n, call.width);
    }
    const abstol = this.abstol > 0 ? Math.max(this.abstol * factor, Number.MIN_VALUE) : 0;
    const info = this.find(t, selection, abstol, z && asReal(z));
    restoreValues(factor, this.count, this.w);
    return info;
  }

  protected abstract find(t: Tridiagonal, selection: Selection, abstol: number, z: Matrix | null): number;
}

/** For the drivers whose names end in x. Asked for everything at the default tolerance, they give the signs of syev. */
export class ExpertOutput extends SubsetOutput {
  private readonly failures: Int32Array | null;

  constructor(
    call: Call,
    problem: SubsetProblem,
    abstol: number,
    m: Int32Array,
    w: Float64Array,
    z: ArrayArgument,
    rwork: Float64Array | null,
    iwork: Int32Array | null,
    ifail: Int32Array | null,
  ) {
    super(call, problem, abstol, m, w, z);
    call.fixedWorkspace('rwork', rwork, 7 * this.n, REAL);
    call.fixedWorkspace('iwork', iwork, 5 * this.n, INTEGER);
    this.failures = problem.wantVectors ? call.integers('ifail', ifail, this.n) : null;
  }

  protected find(t: Tridiagonal, selection: Selection, abstol: number, z: Matrix | null): number {
    this.failures?.fill(0, 0, this.count);
    if (z !== null && this.isWhole && abstol === 0) {
      const spent = t.times(1);
      if (qrEigenvectors(spent, z) === 0) {
        copy(t.n, spent.d, this.w);
        return 0;
      }
    }
    return selectEigenpairs(t, selection, abstol, this.w, z);
  }
}

/** For the drivers whose names end in r. Asked for everything, they do as stemr does. */
export class RobustOutput extends SubsetOutput {
  private readonly supports: Int32Array | null;

  constructor(
    call: Call,
    problem: SubsetProblem,
    abstol: number,
    m: Int32Array,
    w: Float64Array,
    z: ArrayArgument,
    isuppz: Int32Array | null,
  ) {
    super(call, problem, abstol, m, w, z);
    this.supports = problem.wantVectors && this.isWhole ? call.integers('isuppz', isuppz, 2 * this.n) : null;
  }

  protected find(t: Tridiagonal, selection: Selection, abstol: number, z: Matrix | null): number {
    const { n } = t;
    if (!this.isWhole) return selectEigenpairs(t, selection, abstol, this.w, z);
    const relative = (z !== null || abstol > 0) && abstol <= 2 * n * ULP * t.largest() && t.isScaledDominant();
    const info = selectEigenpairs(t, selection, relative ? relativeTolerance(t) : 0, this.w, z);
    if (z !== null) {
      if (n === 2) orientAsPair(t, n, z);
      findSupports(n, n, z, this.supports!);
    }
    return info;
  }
}
