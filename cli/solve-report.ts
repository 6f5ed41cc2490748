/** What `solve` tells of its result. */
import { counted } from '../io/errors';
import { scientific } from '../report/eigenvalue-table';

/** Why GMRES stopped, by its flag. */
const OUTCOMES = ['converged', 'the iteration limit was reached', 'NaN or Inf arose', 'the residual stopped falling'];

/** What --json prints. */
export interface Report {
  flag: number;
  iterations: number;
  residual: number;
  errorEstimate: number;
  /** The true relative error, if b was chosen so that x is known. */
  error?: number;
  /** Whether x is as accurate as was aimed at, for all that can be seen. */
  accurate: boolean;
  n: number;
  nnz: number;
  complex: boolean;
  /** The file of the right-hand side, or "A*ones". */
  rhs: string;
  levels: number;
  fill: number;
  schurSize: number;
  rank: number;
  strengthened: boolean;
  /** With --nullity: the null vectors found, and the share of b that no x can reach. */
  nullity?: number;
  inconsistency?: number;
  times: { factor: number; solve: number };
}

const short = (value: number): string => scientific(value, 2);

/** Whether the factors show a null space that --nullity has not been asked to deal with. */
function seemsSingular({ rank, n, nullity }: Report): boolean {
  return rank < n && nullity === undefined;
}

/** The report as lines of text. `matrix` and `rhs` say where A and b came from. */
export function describe(report: Report, matrix: string, rhs: string): string[] {
  const { n, nnz, complex, levels, fill, schurSize, times, flag, iterations, error, nullity, inconsistency } = report;
  const outcome = flag === 0 && !report.accurate ? 'the residual is met, but x may be inaccurate' : OUTCOMES[flag];
  const facts = {
    'right-hand side': rhs,
    levels: schurSize > 0 ? `${levels}, the last of order ${schurSize}` : `${levels}`,
    fill: `${fill.toFixed(2)} × the entries of A${report.strengthened ? ', after strengthening' : ''}`,
    'numerical rank': seemsSingular(report) && `${report.rank}, so A is singular or nearly so`,
    'null vectors': nullity !== undefined && `${nullity}`,
    inconsistency:
      inconsistency !== undefined && `${short(inconsistency)} of b is out of the range of A, and is left out`,
    iterations: `${iterations}, ${outcome}`,
    'true residual': `${short(report.residual)} = ‖b − Ax‖ / ‖b‖`,
    'estimated error': `${short(report.errorEstimate)} = ‖M⁻¹(b − Ax)‖ / ‖x‖`,
    'true error': error !== undefined && `${short(error)} = ‖x − x*‖ / ‖x*‖ for the known x*`,
    time: `${times.factor.toFixed(3)} s to factor, ${times.solve.toFixed(3)} s to solve`,
  };
  const heading = `${matrix}: ${n}×${n}, ${complex ? 'complex' : 'real'}, ${counted(nnz, 'entry', 'entries')}`;
  const lines = Object.entries(facts).flatMap(([name, fact]) => (fact ? [`${name.padEnd(17)}${fact}`] : []));
  return [heading, '', ...lines];
}

/** One line on a solve that failed, or whose x is in doubt. */
export function complaint(report: Report, rtol: number): string {
  const { flag, residual, iterations, errorEstimate, error } = report;
  const hint = seemsSingular(report) ? '; A is singular or nearly so (see --nullity)' : '';
  const after = `after ${counted(iterations, 'iteration')}${hint}`;
  if (!(residual <= rtol) || report.accurate)
    return `no convergence: ${OUTCOMES[flag]}; the residual is ${short(residual)} ${after}`;
  const size = error === undefined ? `about ${short(errorEstimate)}` : short(error);
  return `x may be inaccurate: its relative error is ${size} ${after}`;
}
