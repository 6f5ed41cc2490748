import type { Basis } from './basis';
import type { Pencil } from './pencil';
import type { EigsProgress } from './types';

/** What the methods share: the question, and the iterations spent on it. */
export class Search {
  iterations = 0;

  constructor(
    readonly pencil: Pencil,
    readonly k: number,
    readonly tol: number,
    /** The vectors that Krylov-Schur adds to those that have converged. */
    readonly subspace: number,
    private readonly maxit: number,
    private readonly onProgress?: (progress: EigsProgress) => void,
  ) {}

  get isExhausted(): boolean {
    return this.iterations >= this.maxit;
  }

  countIteration(converged: number, residual: number): void {
    this.iterations++;
    this.onProgress?.({ iteration: this.iterations, converged: Math.min(converged, this.k), residual });
  }
}

/** Orthonormal vectors that span the eigenvectors, or the best that was reached. */
export interface Subspace {
  basis: Basis;
  size: number;
  /** False if the iterations ran out. */
  finished: boolean;
}
