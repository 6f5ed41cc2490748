import { productWith, type LinearMap } from '../sparse/linear-map';
import { applyFilter, checkFilter, type NullSpaceFilter } from './apply/null-filter';
import { Refinement } from './apply/refinement';
import { Sweeps } from './apply/sweeps';
import { checkedVector, outputVector } from '../sparse/vectors';
import type { HifFactors, HifLevel } from './factors';
import { factorMultilevel } from './factor';
import type { HifOperator } from './operator';
import {
  checkApplyOptions,
  checkInteger,
  parseBetas,
  parseOperation,
  type ApplyOptions,
  type FactorizeOptions,
  type RefactorizeOptions,
  type RefinementResult,
} from './options';
import { DEFAULT_SETTINGS, parseSwitch, VERBOSE, withParams, type Settings } from './params';
import { checkedSquare, type CsrMatrix } from '../sparse/csr';
import { widthOf } from '../sparse/entries';
import { checkSymmetric } from '../sparse/symmetry';
import { nonzerosOf } from '../sparse/transform';

/** A caller's matrix, and the same with its rows sorted and duplicates summed. */
interface Argument {
  name: string;
  given: CsrMatrix;
  checked: CsrMatrix;
}

/** The matrix of the system, as given and as the products that refinement takes with it. */
interface System {
  given: CsrMatrix;
  multiply: LinearMap;
  multiplyAdjoint: LinearMap;
}

interface Factorization {
  given: CsrMatrix;
  n: number;
  complex: boolean;
  mixed: boolean;
  settings: Settings;
  factors: HifFactors;
  sweeps: Sweeps;
  refinement: Refinement | null;
}

const NO_OPTIONS: ApplyOptions = {};

function checkArgument(who: string, name: string, given: CsrMatrix): Argument {
  return { name, given, checked: checkedSquare(who, name, given) };
}

function systemOf({ given, checked }: Argument): System {
  return { given, multiply: productWith(checked, false), multiplyAdjoint: productWith(checked, true) };
}

function checkOrder(who: string, name: string, a: CsrMatrix, n: number): void {
  if (a.nrows !== n) throw new RangeError(`${who}: ${name} must be ${n}×${n}, got ${a.nrows}×${a.ncols}`);
}

/** Factors a matrix for a system of order `n`; `previous` supplies what the options leave out. */
function factor(
  who: string,
  { name, given, checked }: Argument,
  { n, complex }: Pick<Factorization, 'n' | 'complex'>,
  previous: Pick<Factorization, 'mixed' | 'settings'>,
  { isMixed = previous.mixed, params, ...direct }: RefactorizeOptions,
): Factorization {
  const settings = withParams(withParams(previous.settings, params ?? {}), direct);
  const mixed = parseSwitch('isMixed', isMixed);
  checkOrder(who, name, checked, n);
  if (checked.complex && !complex) throw new RangeError(`${who}: ${name} is complex, but A is real`);
  const matrix = nonzerosOf(checked, complex);
  if (settings.isSymm) checkSymmetric(who, name, matrix);
  const multilevel = factorMultilevel(matrix, settings, mixed);
  const levels = multilevel.levels.map(({ level }) => level);
  const factors = Object.freeze({ levels: Object.freeze(levels), dense: multilevel.dense });
  return { given, n, complex, mixed, settings, factors, sweeps: new Sweeps(multilevel, complex), refinement: null };
}

/**
 * The hybrid incomplete factorization of Chen and Jiao: a multilevel preconditioner M ≈ A for sparse systems that may
 * be indefinite, ill-conditioned or singular.
 *
 * @example
 * const M = new HIF(A, { tau: 1e-4 });
 * const { x, flag } = gmres(A, b, { M });
 */
export class HIF {
  /** Applied to the result of every S solve, those within refinement included. */
  nullFilter: NullSpaceFilter | null = null;
  /** Likewise for every SH solve. */
  adjointNullFilter: NullSpaceFilter | null = null;

  private system: System | null = null;
  private factorization: Factorization | null = null;
  // The arguments of `solveOnce`, which is made once so that `apply` allocates no closure.
  private solveAdjoint = false;
  private solveRank = 0;
  private readonly solveOnce: LinearMap = (b, x) => {
    const { sweeps, complex } = this.factored('HIF.apply');
    const filter = this.solveAdjoint ? this.adjointNullFilter : this.nullFilter;
    x.set(b);
    sweeps.apply(x, true, this.solveAdjoint, this.solveRank);
    if (filter) applyFilter(filter, x, complex);
  };

  /** Factors `A`; without it the preconditioner is empty until `factorize` is called. */
  constructor(A?: CsrMatrix, options?: FactorizeOptions) {
    if (A !== undefined) this.factorize(A, options);
  }

  /** Factors `A`, or the sparsifier `options.S` in its place, starting from the default parameters. */
  factorize(A: CsrMatrix, { S, ...options }: FactorizeOptions = {}): this {
    const who = 'HIF.factorize';
    const a = checkArgument(who, 'A', A);
    const shape = { n: A.nrows, complex: Boolean(A.complex) };
    const defaults = { mixed: false, settings: DEFAULT_SETTINGS };
    this.factorization = factor(who, S ? checkArgument(who, 'S', S) : a, shape, defaults, options);
    this.system = systemOf(a);
    return this.summarize();
  }

  /** Replaces the factors by those of `S`, and keeps `A`. Options that are left out keep their last values. */
  refactorize(S: CsrMatrix, options: RefactorizeOptions = {}): this {
    const who = 'HIF.refactorize';
    const previous = this.factored(who);
    this.factorization = factor(who, checkArgument(who, 'S', S), previous, previous, options);
    return this.summarize();
  }

  /** Replaces the matrix that refinement multiplies by, and keeps the factors. */
  update(A: CsrMatrix): this {
    const who = 'HIF.update';
    const { n, complex } = this.factored(who);
    const a = checkArgument(who, 'A', A);
    checkOrder(who, 'A', A, n);
    if (Boolean(A.complex) !== complex)
      throw new RangeError(`${who}: A must be ${complex ? 'complex' : 'real'}, as the factors are`);
    this.system = systemOf(a);
    return this;
  }

  /** Refines a solve until its residual leaves the range `betas`, in at most `nirs` steps. */
  apply(b: ArrayLike<number>, options: ApplyOptions & Required<Pick<ApplyOptions, 'betas'>>): RefinementResult;
  /** Solves with M or multiplies by it. Given a Float64Array `b` and a buffer `x`, it allocates nothing. */
  apply(b: ArrayLike<number>, options?: ApplyOptions & { betas?: undefined }): Float64Array;
  apply(b: ArrayLike<number>, options?: ApplyOptions): Float64Array | RefinementResult;
  apply(b: ArrayLike<number>, options: ApplyOptions = NO_OPTIONS): Float64Array | RefinementResult {
    const who = 'HIF.apply';
    const factorization = this.factored(who);
    const { n, complex } = factorization;
    checkApplyOptions(options);
    const { op = 'S', nirs = 1, betas } = options;
    const { inverse, adjoint } = parseOperation(op);
    checkInteger(who, 'nirs', nirs, 1);
    const rank = this.denseRank(options.rank ?? (inverse && nirs > 1 ? -1 : 0));
    const input = checkedVector(who, 'b', b, n, complex);
    const x = outputVector(who, 'x', options.x, n, complex);
    if (!inverse) {
      if (betas !== undefined) throw new RangeError(`${who}: betas bound the refinement of a solve, but op is ${op}`);
      x.set(input);
      factorization.sweeps.apply(x, false, adjoint, rank);
      return x;
    }
    if (adjoint) checkFilter('adjointNullFilter', this.adjointNullFilter, n);
    else checkFilter('nullFilter', this.nullFilter, n);
    this.solveAdjoint = adjoint;
    this.solveRank = rank;
    if (nirs === 1 && betas === undefined) {
      this.solveOnce(input, x);
      return x;
    }
    const system = this.system as System;
    const refinement = (factorization.refinement ??= new Refinement(widthOf(complex) * n));
    const multiply = adjoint ? system.multiplyAdjoint : system.multiply;
    const bounds = betas === undefined ? null : parseBetas(betas);
    const flag = refinement.run(multiply, this.solveOnce, input, x, nirs, bounds);
    if (!bounds) return x;
    const isMetAtLast = flag === -1 && refinement.relativeResidual(multiply, x) <= bounds[0];
    return { x, iters: refinement.steps, flag: isMetAtLast ? 0 : flag };
  }

  /** The S and SH solves as an operator. */
  toOperator(): HifOperator {
    return {
      complex: this.factored('HIF.toOperator').complex,
      shape: this.shape,
      matvec: (b, x) => this.apply(b, { x }),
      rmatvec: (b, x) => this.apply(b, { x, op: 'SH' }),
    };
  }

  /** The matrix that refinement multiplies by; null while empty. Assigning to it is `update`. */
  get A(): CsrMatrix | null {
    return this.system?.given ?? null;
  }

  set A(matrix: CsrMatrix) {
    this.update(matrix);
  }

  /** The matrix that was factored: the sparsifier if there was one, else A as it was then. Null while empty. */
  get S(): CsrMatrix | null {
    return this.factorization?.given ?? null;
  }

  /** The levels themselves, for reading only. */
  get factors(): HifFactors {
    return this.factorization?.factors ?? { levels: [], dense: null };
  }

  /** The number of levels, the dense one included. */
  get levels(): number {
    return this.factors.levels.length + (this.factors.dense ? 1 : 0);
  }

  /** The order of M; 0 while empty. */
  get nrows(): number {
    return this.factorization?.n ?? 0;
  }

  /** The same as `nrows`. */
  get ncols(): number {
    return this.nrows;
  }

  /** `[nrows, ncols]`. */
  get shape(): [number, number] {
    return [this.nrows, this.ncols];
  }

  /** The entries of M: `nnzEf` + `nnzLdu`. */
  get nnz(): number {
    return this.nnzEf + this.nnzLdu;
  }

  /** The entries of the blocks E and F of all levels. */
  get nnzEf(): number {
    return this.sumOverLevels(({ rows, columns }) => rows.coupling.indices.length + columns.coupling.indices.length);
  }

  /** The entries of L, D and U of all levels, and those of the dense block. */
  get nnzLdu(): number {
    const dense = this.factors.dense?.data.length ? this.schurSize ** 2 : 0;
    return (
      dense +
      this.sumOverLevels(({ rows, columns, m }) => rows.triangle.indices.length + columns.triangle.indices.length + m)
    );
  }

  /** The numerical rank of M. */
  get rank(): number {
    return this.nrows - this.schurSize + this.schurRank;
  }

  /** The numerical rank of the dense block. */
  get schurRank(): number {
    return this.factorization?.factors.dense?.rank ?? 0;
  }

  /** The order of the dense block; 0 if there is none. */
  get schurSize(): number {
    return this.factorization?.factors.dense?.size ?? 0;
  }

  /** Whether M, and every vector used with it, is complex. Throws while empty. */
  isComplex(): boolean {
    return this.factored('HIF.isComplex').complex;
  }

  /** Whether the factors are stored in single precision. Throws while empty. */
  isMixed(): boolean {
    return this.factored('HIF.isMixed').mixed;
  }

  /** The bytes that an index takes. Throws while empty. */
  indexSize(): number {
    return this.factored('HIF.indexSize').factors.levels[0].rows.order.BYTES_PER_ELEMENT;
  }

  private factored(who: string): Factorization {
    if (!this.factorization) throw new Error(`${who}: the preconditioner is empty; call factorize first`);
    return this.factorization;
  }

  private denseRank(asked: number): number {
    checkInteger('HIF.apply', 'rank', asked, -Infinity);
    if (asked === 0) return this.schurRank;
    return asked < 0 || asked > this.schurSize ? this.schurSize : asked;
  }

  private sumOverLevels(count: (level: HifLevel) => number): number {
    return this.factors.levels.reduce((sum, level) => sum + count(level), 0);
  }

  private summarize(): this {
    if (this.factored('HIF').settings.verbose & VERBOSE.summary) {
      const dense = `dense block of order ${this.schurSize} and rank ${this.schurRank}`;
      console.log(`HIF: order ${this.nrows}, ${this.levels} levels, ${this.nnz} entries, ${dense}`);
    }
    return this;
  }
}
