// One measured factorization and solve by the built package.
import type * as Hif from '../../index';
import { relativeResidual, rightHandSide } from './hif-matrices';
import { load, ROOT } from './timing';

export const RTOL = 1e-6;

export interface Measurement {
  iterations: number;
  /** Recomputed here, not taken from the solver. */
  residual: number;
  fill: number;
  /** To factor and solve, on the clock. */
  seconds: number;
  /** The same as processor time, which includes the JIT compiler's and the garbage collector's threads. */
  cpuSeconds: number;
  /** The most memory that the process has held so far. */
  peakBytes: number;
}

export function measure(a: Hif.CsrMatrix, options: Hif.FactorizeOptions = {}): Measurement {
  const lib: typeof Hif & { setThreads(count: number): void } = load(ROOT);
  lib.setThreads(1);
  const b = rightHandSide(a);
  const [clock, usage] = [performance.now(), process.cpuUsage()];
  const M = new lib.HIF(a, options);
  const { x, iterations } = lib.gmres(a, b, { M, rtol: RTOL });
  const seconds = (performance.now() - clock) / 1000;
  const { user, system } = process.cpuUsage(usage);
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  const width = a.complex ? 2 : 1;
  const nonzeros = a.indices.reduce(
    (count, _, k) => count + Number(Boolean(a.data[width * k] || a.data[width * k + width - 1])),
    0,
  );
  return {
    iterations,
    residual: relativeResidual(a, x, b),
    fill: M.nnz / nonzeros,
    seconds,
    cpuSeconds: (user + system) / 1e6,
    peakBytes,
  };
}
