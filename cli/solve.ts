import { existsSync } from 'node:fs';
import {
  csrFromMatrixMarket,
  type CsrMatrix,
  type FactorizeOptions,
  gmres,
  type GmresOptions,
  type GmresResult,
  HIF,
  type MatrixFile,
  pipit,
  toColumnMajor,
} from '../index';
import { interleave } from '../io/dense';
import { convergencePlot } from '../report/convergence-plot';
import { scientific } from '../report/eigenvalue-table';
import { timed } from '../solvers/problem';
import { widthOf } from '../sparse/entries';
import { productWith } from '../sparse/linear-map';
import { norm2, projectOut } from '../sparse/vectors';
import { Arguments } from './arguments';
import { FACTOR_OPTIONS, factorOptions } from './factor-options';
import { INPUT_OPTIONS, readCompanion, readSquare, shortNames } from './input';
import { checkOutputs, type Contents, matrixContents, writeOutputs } from './output';
import { complaint, describe, type Report } from './solve-report';
import { nameOf, print, showProgress, timedStep, warn } from './terminal';

const DEFAULT_RTOL = 1e-6;
/** Without --etol the error aimed at is this, or --rtol if that is looser. */
const DEFAULT_ETOL = 1e-6;
/** A true error this many times the tolerance shows that the estimate has missed something. */
const ESTIMATE_SLACK = 100;

/** What either solver gives. `us` and `vs` are the null bases that `pipit` found. */
type Solution = GmresResult & { us?: Float64Array[]; vs?: Float64Array[] };

function ones({ nrows, complex }: CsrMatrix): Float64Array {
  const x = new Float64Array(nrows).fill(1);
  return complex ? interleave(x) : x;
}

/** A and b, both complex if either is. */
async function readSystem(args: Arguments): Promise<[CsrMatrix, Float64Array]> {
  const [fileA, fileB] = args.files;
  const a = csrFromMatrixMarket(await readSquare(fileA, args));
  if (fileB === undefined) {
    const b = new Float64Array(widthOf(a.complex) * a.nrows);
    productWith(a, false)(ones(a), b);
    return [a, b];
  }
  const fits = ({ nrows, ncols }: MatrixFile): boolean => Math.min(nrows, ncols) === 1 && nrows * ncols === a.nrows;
  const rhs = await readCompanion(fileB, args, fits);
  if (!fits(rhs)) {
    const needed = `${nameOf(fileA)} is ${a.nrows}×${a.ncols}, so b must be a vector of length ${a.nrows}`;
    throw new Error(`${needed}, but ${nameOf(fileB)} is ${rhs.nrows}×${rhs.ncols}`);
  }
  const b = toColumnMajor(rhs).data;
  if (rhs.complex) return [a.complex ? a : { ...a, data: interleave(a.data), complex: true }, b];
  return [a, a.complex ? interleave(b) : b];
}

function solveSingular(
  a: CsrMatrix,
  b: Float64Array,
  nullity: number,
  factoring: FactorizeOptions,
  options: GmresOptions,
): Solution {
  const [M, factor] = timed(() => new HIF(a, factoring));
  const [result, solve] = timed(() => pipit(a, b, Math.min(nullity, a.nrows), { ...options, M }));
  const { levels, nnz, schurSize, rank } = M;
  return { ...result, preconditioner: { levels, nnz, schurSize, rank, strengthened: false }, times: { factor, solve } };
}

/** ‖x − x*‖/‖x*‖, where x* is all ones, less their part in the null space if that is known. */
function trueError(a: CsrMatrix, { x, vs = [] }: Solution): number {
  const known = ones(a);
  const whole = norm2(known);
  for (const v of vs) projectOut(known, v, Boolean(a.complex));
  // Where the ones are themselves a null vector, x* is zero up to the error in `vs`.
  const size = norm2(known) > DEFAULT_ETOL * whole ? norm2(known) : whole;
  return norm2(x.map((value, k) => value - known[k])) / size;
}

/** The share of b that lies along the left null vectors. */
function inconsistencyOf(b: Float64Array, us: readonly Float64Array[], complex: boolean): number {
  const rest = b.slice();
  for (const u of us) projectOut(rest, u, complex);
  return norm2(b.map((value, k) => value - rest[k])) / (norm2(b) || 1);
}

function reportOn(
  a: CsrMatrix,
  b: Float64Array,
  solution: Solution,
  args: Arguments,
  rtol: number,
  etol: number,
): Report {
  const { iterations, residual, errorEstimate, times, us, vs } = solution;
  const { nnz: entries, ...factors } = solution.preconditioner!;
  const [n, nnz, complex] = [a.nrows, a.indptr[a.nrows], Boolean(a.complex)];
  const error = args.files[1] === undefined ? trueError(a, solution) : undefined;
  const accurate = residual <= rtol && errorEstimate <= etol && (error ?? 0) <= ESTIMATE_SLACK * etol;
  // Only a tolerance that was asked for can fail the run.
  const isSolved = residual <= rtol && !args.has('etol') && (vs?.length ?? 0) >= (us?.length ?? 0);
  return {
    ...{ flag: isSolved ? 0 : solution.flag, iterations, residual, errorEstimate, error, accurate },
    ...{ n, nnz, complex, rhs: args.files[1] ?? 'A*ones', ...factors, fill: entries / Math.max(1, nnz) },
    ...(us && { nullity: us.length, inconsistency: inconsistencyOf(b, us, complex) }),
    times,
  };
}

export async function solveCommand(argv: string[]): Promise<void> {
  const args = new Arguments('solve', argv, {
    ...INPUT_OPTIONS,
    ...FACTOR_OPTIONS,
    json: 'boolean',
    out: 'string',
    plot: 'string',
    rtol: 'string',
    etol: 'string',
    nullity: 'string',
    maxit: 'string',
    restart: 'string',
  });
  const rtol = args.positive('rtol') ?? DEFAULT_RTOL;
  const etol = args.positive('etol') ?? Math.max(rtol, DEFAULT_ETOL);
  const nullity = args.integer('nullity', 0);
  const history = [1];
  const onIteration = (iteration: number, estimate: number): void => {
    history.push(estimate);
    showProgress(`Iteration ${iteration}: residual ${scientific(estimate, 2)}`, { throttled: iteration > 1 });
  };
  const options = { rtol, etol, maxit: args.integer('maxit', 1), restart: args.integer('restart', 1), onIteration };
  const factoring = factorOptions(args);
  checkOutputs(args, ['out', 'plot']);
  const [a, b] = await readSystem(args);

  const [solution] = timedStep(`Factoring a matrix of order ${a.nrows}`, () =>
    nullity === undefined
      ? gmres(a, b, { ...factoring, ...options })
      : solveSingular(a, b, nullity, factoring, options),
  );
  const report = reportOn(a, b, solution, args, rtol, etol);

  const plotFile = args.text('plot');
  const plot: Contents = (emit) => emit(convergencePlot(`GMRES with HIF on ${shortNames(args.files)}`, history, rtol));
  const column = { nrows: a.nrows, ncols: 1, data: solution.x, complex: a.complex };
  const x = matrixContents(args.text('out'), () => column, { asVector: true });
  // A failed run replaces nothing, but its history is worth seeing.
  if (report.flag === 0)
    writeOutputs([
      [args.text('out'), x],
      [plotFile, plot],
    ]);
  else if (plotFile !== undefined && !existsSync(plotFile)) writeOutputs([[plotFile, plot]]);

  const source = args.files[1] === undefined ? 'none given, so b = A·ones' : nameOf(args.files[1]);
  const rhs = norm2(b) === 0 ? `${source}, which is zero` : source;
  print(args.has('json') ? [JSON.stringify(report)] : describe(report, nameOf(args.files[0]), rhs));
  if (report.flag !== 0) throw new Error(complaint(report, rtol));
  if (!report.accurate) warn(complaint(report, rtol));
}
