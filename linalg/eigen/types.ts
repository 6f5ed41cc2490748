import type { Complex } from '../../lib/scalar';
import type { Eigenvectors, PencilValues, VectorChoice } from '../types';

/** Largest or smallest modulus first, largest or smallest real part first, or a comparison as for `Array.sort`. */
export type EigenvalueOrder = 'LM' | 'SM' | 'LR' | 'SR' | ((x: Complex, y: Complex) => number);

/** What `eig` computes besides the eigenvalues. */
export interface EigOptions {
  /** Which eigenvectors; 'right' by default. 'none' is the fastest. `true` is 'right', and `false` is 'none'. */
  vectors?: VectorChoice | boolean;
  /** Puts the eigenvalues in this order, and with them their vectors and bounds. */
  sort?: EigenvalueOrder;
  /** Also give `conditionNumbers` and `errorBounds`. */
  condition?: boolean;
  /** Also give `vectorErrorBounds`. */
  vectorCondition?: boolean;
  /** Also give `residual`. */
  residual?: boolean;
  /** Scale rows and columns to like norms first. By default on for one matrix and off for a pair, as in LAPACK. */
  balance?: boolean;
}

/** The eigenvalues of a matrix, with eigenvectors of 2-norm 1. */
export interface EigResult extends Eigenvectors {
  /** In LAPACK's order unless `sort` is given. For real input, conjugates are neighbours, the positive imaginary part first. */
  values: Complex[];
  /** 'single' if all input was stored in single precision. */
  precision: 'single' | 'double';
  /** How much each eigenvalue magnifies a small change of the input; for a pair, in the chordal metric. */
  conditionNumbers?: number[];
  /** LAPACK's first-order bound on the error of each eigenvalue; for a pair, in the chordal metric. */
  errorBounds?: number[];
  /** LAPACK's first-order bound on the angle between each computed eigenvector and the true one. */
  vectorErrorBounds?: number[];
  /** The largest ‖Ax − λx‖ / (‖A‖ ‖x‖); for a pair, ‖βAx − αBx‖ / ((|β| ‖A‖ + |α| ‖B‖) ‖x‖). */
  residual?: number;
}

/** The eigenvalues of a pair of matrices, with eigenvectors of 2-norm 1. */
export interface GeneralizedEigResult extends EigResult, PencilValues {}

/** The fields of a result that the options `O` make certain. */
export type RequestedBy<O> = (O extends { condition: true }
  ? { conditionNumbers: number[]; errorBounds: number[] }
  : unknown) &
  (O extends { vectorCondition: true } ? { vectorErrorBounds: number[] } : unknown) &
  (O extends { residual: true } ? { residual: number } : unknown);
