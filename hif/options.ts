import { describe } from '../lib/arguments';
import type { HifParams } from './params';
import type { CsrMatrix } from '../sparse/csr';

/** Options of `HIF.refactorize`. A parameter given directly wins over the same one in `params`. */
export interface RefactorizeOptions extends HifParams {
  /** Stores the factors in single precision. Vectors stay double. */
  isMixed?: boolean;
  params?: HifParams;
}

/** Options of `new HIF` and `HIF.factorize`. */
export interface FactorizeOptions extends RefactorizeOptions {
  /** A sparsifier: a sparser approximation of A to factor in its place. Refinement still uses A. */
  S?: CsrMatrix | null;
}

type Operation = 'S' | 'SH' | 'ST' | 'M' | 'MH' | 'MT';

/** Options of `HIF.apply`. */
export interface ApplyOptions {
  /** S, the default, solves with M and M multiplies by it; SH (or ST) and MH (or MT) use its conjugate transpose. */
  op?: Operation | Lowercase<Operation>;
  /** Where to write the result; it may be `b` itself. */
  x?: Float64Array;
  /** For S and SH, the steps of iterative refinement with A. Default 1, the plain solve. */
  nirs?: number;
  /** Ends refinement once ‖b − A x‖/‖b‖ is at most the first bound or above the second. A number is the first. */
  betas?: number | readonly [lower: number, upper: number];
  /**
   * How many directions of the dense block to keep: 0 for its numerical rank, negative or too large for all of them.
   * Default 0, but all of them in a solve with `nirs` > 1.
   */
  rank?: number;
}

/** The result of `HIF.apply` with `betas`. */
export interface RefinementResult {
  x: Float64Array;
  /** The steps taken. */
  iters: number;
  /** 0: the lower bound is met. 1: the residual rose above the upper bound. −1: `nirs` steps did not meet it. */
  flag: -1 | 0 | 1;
}

interface ParsedOperation {
  inverse: boolean;
  adjoint: boolean;
}

const SOLVE = { inverse: true, adjoint: false };
const SOLVE_ADJOINT = { inverse: true, adjoint: true };
const MULTIPLY = { inverse: false, adjoint: false };
const MULTIPLY_ADJOINT = { inverse: false, adjoint: true };

const APPLY_OPTIONS = ['op', 'x', 'nirs', 'betas', 'rank'];

/** An option that went unnoticed would turn a product into a solve. */
export function checkApplyOptions(options: ApplyOptions): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || ArrayBuffer.isView(options)) {
    const example = typeof options === 'string' ? `{ op: ${describe(options)} }` : '{ op, x }';
    throw new TypeError(`HIF.apply: the options must be an object such as ${example}, got ${describe(options)}`);
  }
  for (const name in options) {
    if (APPLY_OPTIONS.includes(name)) continue;
    const meant = APPLY_OPTIONS.find((known) => known === name.toLowerCase());
    const hint = meant ? `did you mean ${meant}?` : `the options are ${APPLY_OPTIONS.join(', ')}`;
    throw new TypeError(`HIF.apply: unknown option ${name}; ${hint}`);
  }
}

export function parseOperation(op: string): ParsedOperation {
  // Compared letter by letter, because changing the case would allocate a string.
  if (typeof op === 'string' && (op.length === 1 || (op.length === 2 && 'HhTt'.includes(op[1])))) {
    if ('Ss'.includes(op[0])) return op.length === 1 ? SOLVE : SOLVE_ADJOINT;
    if ('Mm'.includes(op[0])) return op.length === 1 ? MULTIPLY : MULTIPLY_ADJOINT;
  }
  throw new RangeError(`HIF.apply: op must be S, SH, ST, M, MH or MT, got ${String(op)}`);
}

export function parseBetas(betas: number | readonly number[]): readonly [number, number] {
  const [lower, upper = Infinity] = typeof betas === 'number' ? [betas] : Array.from(betas);
  if (!(lower >= 0 && upper >= lower)) {
    throw new RangeError(`HIF.apply: betas must be a lower and an upper bound, neither negative, got ${String(betas)}`);
  }
  return [lower, upper];
}

export function checkInteger(who: string, name: string, value: number, least: number): void {
  if (!Number.isInteger(value)) throw new TypeError(`${who}: ${name} must be an integer, got ${String(value)}`);
  if (value < least) throw new RangeError(`${who}: ${name} must be at least ${least}, got ${value}`);
}
