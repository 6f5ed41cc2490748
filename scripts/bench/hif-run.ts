// One measured factorization and solve by the built package.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type * as Hif from '../../index';
import { laplacianEigenvalues, modelProblem, relativeResidual, rightHandSide } from './hif-matrices';
import { load, ROOT } from './timing';

export const RTOL = 1e-6;

export interface Measurement {
  iterations: number;
  /** Recomputed here, not taken from the solver. */
  residual: number;
  fill?: number;
  /** To factor and solve, on the clock. */
  seconds: number;
  /** The same as processor time, which includes the JIT compiler's and the garbage collector's threads. */
  cpuSeconds: number;
  /** The most memory that the process has held so far. */
  peakBytes: number;
}

/** A model problem, or NAME.mtx or NAME.mtx.gz in the folder. */
export function matrixNamed(name: string, folder: string): Hif.CsrMatrix {
  const path = join(folder, `${name}.mtx`);
  const read = (): Buffer => (existsSync(path) ? readFileSync(path) : gunzipSync(readFileSync(`${path}.gz`)));
  return modelProblem(name) ?? load(ROOT).csrFromMatrixMarket(read());
}

/** Runs `work` on one thread of the built package. */
function costOf<Result>(work: (lib: typeof Hif) => Result): [Result, Omit<Measurement, 'iterations' | 'residual'>] {
  const lib: typeof Hif = load(ROOT);
  lib.setThreads(1);
  const [clock, usage] = [performance.now(), process.cpuUsage()];
  const result = work(lib);
  const seconds = (performance.now() - clock) / 1000;
  const { user, system } = process.cpuUsage(usage);
  return [result, { seconds, cpuSeconds: (user + system) / 1e6, peakBytes: 1024 * process.resourceUsage().maxRSS }];
}

/**
 * The six eigenvalues nearest to 0. For a Laplacian with `side` points a side, `residual` is their largest relative
 * error; for any other matrix, the largest of their residuals.
 */
export function measureEigs(a: Hif.CsrMatrix, side?: number): Measurement {
  const [{ values, flag, iterations, residuals }, cost] = costOf((lib) => lib.eigs(a, 6, { sigma: 0 }));
  const exact = side ? laplacianEigenvalues(side, Math.round(Math.log(a.nrows) / Math.log(side))) : null;
  const errors = exact ? values.map(({ re }, j) => Math.abs(re / exact[j] - 1)) : residuals;
  return { iterations, residual: flag === 0 ? Math.max(...errors) : 1, ...cost };
}

export function measure(a: Hif.CsrMatrix, options: Hif.FactorizeOptions = {}): Required<Measurement> {
  const b = rightHandSide(a);
  const [{ M, x, iterations }, cost] = costOf((lib) => {
    const M = new lib.HIF(a, options);
    return { M, ...lib.gmres(a, b, { M, rtol: RTOL }) };
  });
  const width = a.complex ? 2 : 1;
  const nonzeros = a.indices.reduce(
    (count, _, k) => count + Number(Boolean(a.data[width * k] || a.data[width * k + width - 1])),
    0,
  );
  return {
    iterations,
    residual: relativeResidual(a, x, b),
    fill: M.nnz / nonzeros,
    ...cost,
  };
}
