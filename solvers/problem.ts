import { productWith, type LinearMap } from '../sparse/linear-map';
import { allFinite, checkLength } from '../sparse/vectors';
import { HIF } from '../hif/hif';
import type { LinearOperator } from '../sparse/operator';
import { checkInteger, type FactorizeOptions } from '../hif/options';
import { DEFAULT_SETTINGS, withParams, type Settings } from '../hif/params';
import { checkedSquare, type CsrMatrix } from '../sparse/csr';

/** The options that all solvers share. Any others are passed on to `new HIF` when the solver has to make `M`. */
export interface SolverOptions extends FactorizeOptions {
  /**
   * The preconditioner: a HIF, or an operator or matrix that approximates the inverse of A. If it is left out, a matrix
   * A is factored and an operator A is not preconditioned; `null` asks for no preconditioner.
   */
  M?: HIF | LinearOperator | CsrMatrix | null;
  /** The steps in a cycle of GMRES. Default 30. */
  restart?: number;
  /** The most steps in all cycles together. Default 500. */
  maxit?: number;
  /** Called after each step with its number, from 1, and the estimated relative residual. */
  onIteration?: (iteration: number, relativeResidual: number) => void;
}

/** A map and its adjoint; each is made on demand, since an operator need not have the second. */
type MapPair = (adjoint: boolean) => LinearMap;

/** A solver's arguments, checked and brought to one form. */
export interface Problem {
  who: string;
  n: number;
  complex: boolean;
  /** The checked A, if it is a matrix. */
  matrix: CsrMatrix | null;
  multiply: MapPair;
  restart: number;
  maxit: number;
  onIteration: SolverOptions['onIteration'];
  /** The caller's preconditioner. */
  M: SolverOptions['M'];
  /** If the solver is to build the preconditioner: A, or the sparsifier of an operator, and how to factor it. */
  toFactor: { matrix: CsrMatrix; settings: Settings; factor(): HIF } | null;
  /** Factors A if need be. It is apart from the checks, so that a bad argument is refused before that work. */
  preconditioner(): MapPair;
}

export function isOperator(a: unknown): a is LinearOperator {
  return typeof (a as LinearOperator | null)?.matvec === 'function';
}

function orderOf(who: string, name: string, { shape }: LinearOperator): number {
  if (!Array.isArray(shape)) throw new TypeError(`${who}: ${name}.shape must be [rows, columns]`);
  checkInteger(who, `${name}.shape[0]`, shape[0], 0);
  if (shape[0] !== shape[1]) throw new RangeError(`${who}: ${name} must be square, got ${shape[0]}×${shape[1]}`);
  return shape[0];
}

function operatorMaps(who: string, name: string, operator: LinearOperator, complex: boolean): MapPair {
  return (adjoint) => {
    const method = adjoint ? 'rmatvec' : 'matvec';
    const action = operator[method];
    if (!action) throw new TypeError(`${who}: ${name} needs ${method}`);
    return (x, y) => {
      // What has broken down stays so, and is reported by the solver's flag rather than by the operator's checks.
      if (!allFinite(x)) return void y.fill(NaN);
      const result = action.call(operator, x, y);
      if (result === y) return;
      checkLength(who, `the result of ${name}.${method}`, result, operator.shape[0], complex);
      y.set(result);
    };
  };
}

/** Checks that the order and field of M are those of A. */
function checkFit(who: string, order: number, isComplex: boolean, n: number, complex: boolean): void {
  if (order !== n) throw new RangeError(`${who}: M must be ${n}×${n} like A, got ${order}×${order}`);
  if (isComplex !== complex) throw new RangeError(`${who}: M must be ${complex ? 'complex' : 'real'} like A`);
}

function preconditionerMaps(who: string, given: SolverOptions['M'], n: number, complex: boolean): MapPair {
  if (!given) return () => (x, y) => y.set(x);
  const M = 'toOperator' in Object(given) ? (given as HIF).toOperator() : (given as LinearOperator | CsrMatrix);
  const checked = isOperator(M) ? M : checkedSquare(who, 'M', M);
  const order = isOperator(checked) ? orderOf(who, 'M', checked) : checked.nrows;
  checkFit(who, order, Boolean(checked.complex ?? (isOperator(checked) && complex)), n, complex);
  return isOperator(checked) ? operatorMaps(who, 'M', checked, complex) : (adjoint) => productWith(checked, adjoint);
}

export function checkTolerance(who: string, name: string, value: number): void {
  if (!(typeof value === 'number' && value >= 0)) {
    throw new RangeError(`${who}: ${name} must be a number of at least 0, got ${String(value)}`);
  }
}

export function checkErrorTolerance({ who, M, toFactor }: Problem, etol: number | undefined): void {
  if (etol === undefined) return;
  checkTolerance(who, 'etol', etol);
  if (!M && !toFactor) throw new RangeError(`${who}: etol needs a preconditioner, with which the error is estimated`);
}

/** A checked square matrix or operator. `length`, that of a vector, tells whether an operator is complex. */
export function squareMap(
  who: string,
  name: string,
  given: CsrMatrix | LinearOperator,
  length?: number,
): Pick<Problem, 'n' | 'complex' | 'matrix' | 'multiply'> {
  if (!isOperator(given)) {
    const matrix = checkedSquare(who, name, given);
    return {
      n: matrix.nrows,
      complex: Boolean(matrix.complex),
      matrix,
      multiply: (adjoint) => productWith(matrix, adjoint),
    };
  }
  const n = orderOf(who, name, given);
  const complex = Boolean(given.complex ?? (n > 0 && length === 2 * n));
  return { n, complex, matrix: null, multiply: operatorMaps(who, name, given, complex) };
}

/** Checks the options that are left for HIF, and so refuses a misspelt one. */
export function checkFactorOptions(options: SolverOptions): Settings {
  const direct = Object.entries(options).filter(([name]) => !['M', 'S', 'isMixed', 'params'].includes(name));
  return withParams(withParams(DEFAULT_SETTINGS, options.params ?? {}), Object.fromEntries(direct));
}

/** Checks what all solvers share. The right-hand side `b`, if there is one, tells whether an operator is complex. */
export function prepareProblem(
  who: string,
  A: CsrMatrix | LinearOperator,
  b: ArrayLike<number> | null,
  { M, restart = 30, maxit = 500, onIteration, ...factorOptions }: SolverOptions,
): Problem {
  checkInteger(who, 'restart', restart, 1);
  checkInteger(who, 'maxit', maxit, 0);
  if (onIteration !== undefined && typeof onIteration !== 'function') {
    throw new TypeError(`${who}: onIteration must be a function`);
  }
  const { S } = factorOptions;
  const settings = checkFactorOptions(factorOptions);
  const { n, complex, matrix, multiply } = squareMap(who, 'A', A, b?.length);
  const factorizable = M === undefined ? (matrix ?? (S && checkedSquare(who, 'S', S))) : null;
  const factor = (): HIF => {
    const built = new HIF(factorizable!, factorOptions);
    checkFit(who, built.nrows, built.isComplex(), n, complex);
    return built;
  };
  const toFactor = factorizable ? { matrix: factorizable, settings, factor } : null;
  return {
    who,
    n,
    complex,
    matrix,
    multiply,
    restart,
    maxit,
    onIteration,
    M,
    toFactor,
    preconditioner: () => preconditionerMaps(who, toFactor ? factor() : M, n, complex),
  };
}

/** Runs `work` and returns its result with the seconds it took. */
export function timed<T>(work: () => T): [result: T, seconds: number] {
  const started = performance.now();
  const result = work();
  return [result, (performance.now() - started) / 1000];
}
