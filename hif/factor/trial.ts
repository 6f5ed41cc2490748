import { productWith, type LinearMap } from '../../sparse/linear-map';
import { type Multilevel, Sweeps } from '../apply/sweeps';
import { RestartedGmres } from '../../sparse/krylov/restarted';
import type { CsrMatrix } from '../../sparse/csr';
import { widthOf } from '../../sparse/entries';

const TRIAL_GAIN = 1e-6;
/** Sound factors take under ten steps, and those of a matrix whose entries do not decay take dozens or stall. */
const TRIAL_STEPS = 10;

/** Whether `factors` let GMRES solve a system with `a` in a few steps. It is consistent, so `a` may be singular. */
export function passesTrial(a: CsrMatrix, factors: Multilevel): boolean {
  const complex = Boolean(a.complex);
  const sweeps = new Sweeps(factors, complex);
  const precondition: LinearMap = (x, y) => {
    y.set(x);
    sweeps.apply(y, true, false, factors.dense?.rank ?? 0);
  };
  const multiply = productWith(a, false);
  const b = new Float64Array(widthOf(complex) * a.nrows);
  const irregular = b.map((_, k) => Math.sin(k * k + 1));
  multiply(irregular, b);
  const problem = { complex, restart: TRIAL_STEPS, onIteration: undefined };
  const solver = new RestartedGmres(problem, multiply, () => precondition);
  return solver.solve(b, null, TRIAL_GAIN, TRIAL_STEPS).flag === 0;
}
