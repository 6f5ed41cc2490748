import type { MatrixLike } from '../../io/types';
import type { Complex, ComplexInput } from '../../lib/scalar';
import type { LinearOperator } from '../../sparse/operator';
import type { SolverOptions } from '../problem';

/** How far `eigs` has come. */
export interface EigsProgress {
  /** The restarts, or the block steps of Davidson's method, so far. */
  iteration: number;
  /** How many of the k values have converged. */
  converged: number;
  /** An estimate of the largest relative residual among the values being sought. */
  residual: number;
}

/** The options of `eigs`. Any others are passed on to `new HIF` for A − σB, or for B if there is no `sigma`. */
export interface EigsOptions extends Omit<SolverOptions, 'restart' | 'maxit' | 'onIteration'> {
  /** The largest in modulus (the default), or those with the largest or the smallest real part. */
  which?: 'LM' | 'LR' | 'SR';
  /** Asks for the eigenvalues nearest to this number instead. */
  sigma?: number | ComplexInput;
  /** Solves A x = λ B x. Without `sigma` it must not be singular. */
  B?: MatrixLike | LinearOperator;
  /** The bound on each of `residuals`. Default 1e-12. */
  tol?: number;
  /** The most iterations. Default 1000. */
  maxit?: number;
  /** The vectors that Krylov-Schur builds between restarts. Default 2k + 30. */
  subspace?: number;
  /** Chooses the start vectors. The same seed gives the same bits. Default 0. */
  seed?: number;
  /** Called after each iteration. */
  onProgress?: (progress: EigsProgress) => void;
}

/** The result of `eigs`. */
export interface EigsResult {
  /** Best first. A multiple eigenvalue appears as often as it counts. */
  values: Complex[];
  /** The eigenvector of `values[j]`, with ‖x‖₂ = 1; or with xᴴ B x = 1 if the pair is `symmetric`. */
  vector(j: number): Complex[];
  /** The same vectors as typed arrays of their real and imaginary parts; `im` is null for a real vector. */
  vectors: { re: Float64Array; im: Float64Array | null }[];
  /**
   * The true ‖A x − λ x‖₂/(‖A‖₁ ‖x‖₂); for a pair, ‖A x − λ B x‖₂/((‖A‖₁ + |λ| ‖B‖₁) ‖x‖₂). A row far smaller than
   * the norm of its matrix is divided by ten times its own norm instead, so that huge rows hide nothing.
   */
  residuals: number[];
  /** Whether each residual meets `tol`. */
  converged: boolean[];
  /**
   * 0: all have converged. 1: `maxit` was not enough. 3: rounding or the linear solves keep a residual above `tol`.
   * 4: the residuals meet `tol`, but the values are too sensitive to mean anything: a second search found others.
   */
  flag: 0 | 1 | 3 | 4;
  iterations: number;
  /** Whether A and B are Hermitian and B has no negative eigenvalue: the values are real, the vectors orthogonal. */
  symmetric: boolean;
}
