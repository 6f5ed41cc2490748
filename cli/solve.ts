import { existsSync } from 'node:fs';
import { csrFromMatrixMarket, type CsrMatrix, type FactorizeOptions, gmres, HIF, toColumnMajor } from '../index';
import { interleave } from '../io/dense';
import { counted, quote } from '../io/errors';
import { emitMatrixMarket } from '../io/market/write';
import { convergencePlot } from '../report/convergence-plot';
import { scientific } from '../report/eigenvalue-table';
import { Arguments, UsageError } from './arguments';
import { INPUT_OPTIONS, nameOf, readInput, readSquare, shortNames } from './input';
import { checkOutputs, type Contents, writeOutputs } from './output';
import { print, showProgress, timedStep } from './terminal';

const DEFAULT_RTOL = 1e-6;
/** Why GMRES stopped, by its flag. */
const OUTCOMES = ['converged', 'the iteration limit was reached', 'NaN or Inf arose', 'the residual stopped falling'];

/** What --json prints. */
interface Report {
  flag: number;
  iterations: number;
  residual: number;
  n: number;
  nnz: number;
  complex: boolean;
  /** The file of the right-hand side, or "A*ones". */
  rhs: string;
  levels: number;
  fill: number;
  schurSize: number;
  times: { factor: number; solve: number };
}

function timesOnes({ nrows, indptr, data, complex }: CsrMatrix): Float64Array {
  const width = complex ? 2 : 1;
  const b = new Float64Array(width * nrows);
  for (let i = 0; i < nrows; i++) {
    for (let k = width * indptr[i]; k < width * indptr[i + 1]; k++) b[width * i + (k % width)] += data[k];
  }
  return b;
}

/** A and b, both complex if either is. */
async function readSystem(args: Arguments): Promise<[CsrMatrix, Float64Array]> {
  const [fileA, fileB] = args.files;
  const a = csrFromMatrixMarket(await readSquare(fileA, args));
  if (fileB === undefined) return [a, timesOnes(a)];
  const rhs = await readInput(fileB, args);
  if (Math.min(rhs.nrows, rhs.ncols) !== 1 || rhs.nrows * rhs.ncols !== a.nrows) {
    const needed = `${nameOf(fileA)} is ${a.nrows}×${a.ncols}, so b must be a vector of length ${a.nrows}`;
    throw new Error(`${needed}, but ${nameOf(fileB)} is ${rhs.nrows}×${rhs.ncols}`);
  }
  const b = toColumnMajor(rhs).data;
  if (rhs.complex) return [a.complex ? a : { ...a, data: interleave(a.data), complex: true }, b];
  return [a, a.complex ? interleave(b) : b];
}

function factorOptions(args: Arguments): FactorizeOptions {
  const params = args.all('param').map((setting) => {
    const [, name, text] = /^(\w+)=(.+)$/.exec(setting) ?? [];
    if (!name) throw new UsageError(`--param must be NAME=VALUE, but got ${quote(setting)}`);
    if (text === 'true' || text === 'false') return [name, text === 'true'];
    return [name, Number.isNaN(Number(text)) ? text : Number(text)];
  });
  return { isMixed: args.has('mixed'), params: Object.fromEntries(params) };
}

function describe(report: Report, args: Arguments, isZero: boolean): string[] {
  const { n, nnz, complex, levels, fill, schurSize, times, flag, iterations, residual } = report;
  const rhs = args.files[1] === undefined ? 'none given, so b = A·ones' : nameOf(args.files[1]);
  const facts = {
    'right-hand side': isZero ? `${rhs}, which is zero` : rhs,
    levels: schurSize > 0 ? `${levels}, the last of order ${schurSize}` : levels,
    fill: `${fill.toFixed(2)} × the entries of A`,
    iterations: `${iterations}, ${OUTCOMES[flag]}`,
    'true residual': `${scientific(residual, 2)} = ‖b − Ax‖ / ‖b‖`,
    time: `${times.factor.toFixed(3)} s to factor, ${times.solve.toFixed(3)} s to solve`,
  };
  const heading = `${nameOf(args.files[0])}: ${n}×${n}, ${complex ? 'complex' : 'real'}, ${counted(nnz, 'entry', 'entries')}`;
  return [heading, '', ...Object.entries(facts).map(([name, fact]) => `${name.padEnd(17)}${fact}`)];
}

export async function solveCommand(argv: string[]): Promise<void> {
  const args = new Arguments('solve', argv, {
    ...INPUT_OPTIONS,
    json: 'boolean',
    out: 'string',
    plot: 'string',
    rtol: 'string',
    maxit: 'string',
    restart: 'string',
    mixed: 'boolean',
    param: 'string',
  });
  const rtol = args.positive('rtol') ?? DEFAULT_RTOL;
  const limits = { rtol, maxit: args.integer('maxit', 1), restart: args.integer('restart', 1) };
  const options = factorOptions(args);
  checkOutputs(args, ['out', 'plot']);
  const [a, b] = await readSystem(args);
  const n = a.nrows;
  const nnz = a.indptr[n];
  const complex = Boolean(a.complex);

  const history = [1];
  const onIteration = (iteration: number, estimate: number): void => {
    history.push(estimate);
    showProgress(`Iteration ${iteration}: residual ${scientific(estimate, 2)}`, { throttled: iteration > 1 });
  };
  const [M, factor] = timedStep(`Factoring a matrix of order ${n}`, () => new HIF(a, options));
  const [{ x, flag, iterations, residual }, solve] = timedStep('Solving', () =>
    gmres(a, b, { ...limits, M, onIteration }),
  );

  const plotFile = args.text('plot');
  const plot: Contents = (emit) => emit(convergencePlot(`GMRES with HIF on ${shortNames(args.files)}`, history, rtol));
  const solution: Contents = (emit) => emitMatrixMarket({ nrows: n, ncols: 1, data: x, complex }, undefined, emit);
  // A failed run replaces nothing, but its history is worth seeing.
  if (flag === 0)
    writeOutputs([
      [args.text('out'), solution],
      [plotFile, plot],
    ]);
  else if (plotFile !== undefined && !existsSync(plotFile)) writeOutputs([[plotFile, plot]]);

  const factors = { levels: M.levels, fill: M.nnz / Math.max(1, nnz), schurSize: M.schurSize };
  const rhs = args.files[1] ?? 'A*ones';
  const report: Report = { flag, iterations, residual, n, nnz, complex, rhs, ...factors, times: { factor, solve } };
  print(
    args.has('json')
      ? [JSON.stringify(report)]
      : describe(
          report,
          args,
          b.every((value) => value === 0),
        ),
  );
  if (flag === 0) return;
  const reached = `the residual is ${scientific(residual, 2)} after ${counted(iterations, 'iteration')}`;
  throw new Error(`no convergence: ${OUTCOMES[flag]}; ${reached}`);
}
