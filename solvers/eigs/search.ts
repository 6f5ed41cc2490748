import type { Complex } from '../../lib/scalar';
import type { Basis } from './basis';
import type { Pencil } from './pencil';
import type { EigsProgress } from './types';

/** What the methods share: the question, and the iterations spent on it. */
export class Search {
  constructor(
    readonly pencil: Pencil,
    readonly k: number,
    /** Higher for an eigenvalue that is wanted more. */
    readonly score: (value: Complex) => number,
    readonly tol: number,
    /** The vectors that Krylov-Schur adds to those that have converged. */
    readonly subspace: number,
    private readonly maxit: number,
    private readonly onProgress?: (progress: EigsProgress) => void,
    private readonly spent = { iterations: 0 },
  ) {}

  get iterations(): number {
    return this.spent.iterations;
  }

  get isExhausted(): boolean {
    return this.iterations >= this.maxit;
  }

  /** The same question, with a few times the iterations that this search took, which are not reported. */
  again(): Search {
    return new Search(this.pencil, this.k, this.score, this.tol, this.subspace, 4 * this.iterations + 10);
  }

  /** A search for some of the values, whose iterations count as this one's. */
  part(pencil: Pencil, k: number): Search {
    return new Search(pencil, k, this.score, this.tol, this.subspace, this.maxit, this.onProgress, this.spent);
  }

  countIteration(converged: number, residual: number): void {
    this.spent.iterations++;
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
