/** Hager's and Higham's estimate of ‖A‖₁ from a few products with A and Aᴴ. */
import { copy, fill } from '../../blas/core/level1';
import type { ArrayArgument, ByField, Call, FieldArray } from '../../lib/precision/call';
import { SAFE_MIN, stored } from '../../lib/precision/machine';
import { markScratch, releaseScratch, scratchVector } from '../../lib/precision/scratch';
import { COMPLEX, REAL, type Vector, type Width } from '../../lib/precision/views';
import { sumOfModuli } from './lange';

/** What the estimator asks for next, numbered as KASE. */
const DONE = 0;
const PRODUCT = 1;
const ADJOINT_PRODUCT = 2;

/** The probe whose product is awaited, numbered as ISAVE(1). */
const UNIFORM = 1;
const FIRST_SIGNS = 2;
const UNIT = 3;
const SIGNS = 4;
const ALTERNATING = 5;

const MAX_ITERATIONS = 5;

/** Without a branch, which the signs of a product would defeat. */
const plainSign = (entry: number): number => 2 * Number(entry >= 0) - 1;

/** A gradient ascent of ‖A x‖₁ over the unit vectors, suspended whenever it needs a product. */
class NormEstimator {
  estimate = 0;
  probe = UNIFORM;
  /** Which unit vector was tried last. */
  column = 0;
  iteration = 0;

  /**
   * @param best - Receives the product that gave the estimate, if wanted.
   * @param signs - The latest sign vector of a real problem.
   */
  constructor(
    private readonly n: number,
    private readonly x: Vector,
    private readonly best: Vector | null,
    private readonly signs: Int32Array | number[],
    private readonly signOf = plainSign,
  ) {}

  start(): number {
    fill(this.n, 1 / this.n, this.x);
    this.probe = UNIFORM;
    return PRODUCT;
  }

  /** Takes the requested product from x, and leaves the next probe there. */
  resume(): number {
    if (this.probe === FIRST_SIGNS || this.probe === SIGNS) return this.followGradient();
    const { n, probe, estimate: previous } = this;
    const size = stored(sumOfModuli(n, this.x));
    if (probe === ALTERNATING) {
      const candidate = stored(2 * (size / (3 * n)));
      if (candidate > previous) this.accept(candidate);
      return DONE;
    }
    if (probe === UNIFORM && n > 1) {
      this.estimate = size;
      return this.trySigns(FIRST_SIGNS);
    }
    this.accept(size);
    if (probe === UNIFORM) return DONE;
    return size <= previous || this.signsRepeat() ? this.tryAlternating() : this.trySigns(SIGNS);
  }

  private accept(estimate: number): void {
    this.estimate = estimate;
    if (this.best) copy(this.n, this.x, this.best);
  }

  private signsRepeat(): boolean {
    if (this.x.width === COMPLEX) return false;
    for (let i = 0; i < this.n; i++) if (this.signOf(this.x.get(i)) !== this.signs[i]) return false;
    return true;
  }

  private trySigns(probe: number): number {
    const { n, x, signs, signOf } = this;
    if (x.width === REAL) for (let i = 0; i < n; i++) x.set(i, (signs[i] = signOf(x.get(i))));
    else {
      for (let i = 0; i < n; i++) {
        const size = x.abs(i);
        if (size > SAFE_MIN) x.setComplex(i, x.get(i) / size, x.imag(i) / size);
        else x.setComplex(i, 1, 0);
      }
    }
    this.probe = probe;
    return ADJOINT_PRODUCT;
  }

  /** Moves to the unit vector along which the gradient x is steepest, unless the present one is as good. */
  private followGradient(): number {
    const { n, x } = this;
    const present = stored(x.width === REAL ? x.get(this.column) : x.abs(this.column));
    let steepest = stored(x.abs(0));
    this.column = 0;
    for (let i = 1; i < n; i++) {
      const slope = stored(x.abs(i));
      if (slope > steepest) {
        steepest = slope;
        this.column = i;
      }
    }
    if (this.probe === FIRST_SIGNS) this.iteration = 2;
    else if (present !== steepest && this.iteration < MAX_ITERATIONS) this.iteration++;
    else return this.tryAlternating();
    fill(n, 0, x);
    x.set(this.column, 1);
    this.probe = UNIT;
    return PRODUCT;
  }

  /** A last probe, which catches the matrices that are known to mislead the ascent. */
  private tryAlternating(): number {
    const { n, x } = this;
    fill(n, 0, x);
    for (let i = 0; i < n; i++) x.set(i, (i % 2 === 0 ? 1 : -1) * (1 + i / (n - 1)));
    this.probe = ALTERNATING;
    return PRODUCT;
  }
}

/**
 * A lower bound on the 1-norm of an operator of order n > 0, from at most 11 products.
 *
 * @param apply - Overwrites x with A x, or with Aᴴ x if `adjoint`. It returns false to give up, as when the product
 *   would overflow; the estimate is then Infinity.
 * @param best - Receives the product that gave the estimate.
 */
export function estimateNorm1(
  n: number,
  width: Width,
  apply: (x: Vector, adjoint: boolean) => boolean | void,
  best: Vector | null = null,
): number {
  const mark = markScratch();
  const x = scratchVector(n, width);
  const estimator = new NormEstimator(n, x, best, []);
  let request = estimator.start();
  while (request !== DONE && apply(x, request === ADJOINT_PRODUCT) !== false) request = estimator.resume();
  releaseScratch(mark);
  return request === DONE ? estimator.estimate : Infinity;
}

/** One step of the estimate, from the state in `kase` and `isave`. */
export function continueEstimate(
  call: Call,
  n: number,
  v: ArrayArgument,
  x: ArrayArgument,
  isgn: Int32Array | null,
  est: Float64Array,
  kase: Int32Array,
  isave: Int32Array,
  signOf?: (entry: number) => number,
): void {
  call.sizes({ n });
  if (n < 1) throw new RangeError(`${call.name}: n must be at least 1, but got ${n}`);
  const best = call.vector('v', v, n, 'inout');
  const probe = call.vector('x', x, n, 'inout');
  const estimator = new NormEstimator(n, probe, best, call.integers('isgn', isgn, call.width === REAL ? n : 0), signOf);
  call.array('est', est, 1);
  call.integers('kase', kase, 1);
  call.integers('isave', isave, 3);
  if (kase[0] === DONE) kase[0] = estimator.start();
  else {
    if (isave[0] < UNIFORM || isave[0] > ALTERNATING) {
      throw new RangeError(`${call.name}: kase must be 0 at first, and isave must be kept from one call to the next`);
    }
    estimator.estimate = est[0];
    estimator.probe = isave[0];
    estimator.column = isave[1] - 1;
    estimator.iteration = isave[2];
    kase[0] = estimator.resume();
    est[0] = estimator.estimate;
    isave[1] = estimator.column + 1;
    isave[2] = estimator.iteration;
  }
  isave[0] = estimator.probe;
}

/**
 * Estimates the 1-norm of a {real|complex} square matrix A that is known only through its products. Call it repeatedly,
 * each time overwriting `x` with the product that `kase` asks for, until `kase` is 0.
 *
 * @param n - Order of A, at least 1.
 * @param v - [inout n] Kept between calls; at the end A w for a w with est = ‖v‖₁ / ‖w‖₁.
 * @param x - [inout n] The vector to multiply, which the caller overwrites with the product.
 * @param isgn - (real) [inout n] n integers, kept between calls.
 * @param est - [inout] Kept between calls; at the end the estimate, a lower bound on ‖A‖₁.
 * @param kase - [inout] 0 on the first call. On return 1 asks for A x, 2 for A{ᵀ|ᴴ} x, and 0 means that the estimate is
 *   final.
 * @param isave - [inout 3] Three integers, kept between calls.
 * @routines dlacn2 zlacn2
 * @category Condition numbers
 */
export function lacn2(
  call: Call,
  n: number,
  v: FieldArray,
  x: FieldArray,
  isgn: ByField<Int32Array, null>,
  est: Float64Array,
  kase: Int32Array,
  isave: Int32Array,
): void {
  continueEstimate(call, n, v, x, isgn, est, kase, isave);
}
