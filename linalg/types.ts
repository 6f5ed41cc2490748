import type { Complex } from '../lib/scalar';

/** The entries of a result: numbers if the inputs `M` are real, `{ re, im }` if not, either if their type cannot tell. */
export type EntryOf<M> = M extends ArrayLike<number> | readonly ArrayLike<number>[] | { columns: number }
  ? number
  : M extends readonly (Complex | readonly Complex[])[]
    ? Complex
    : number | Complex;

/** Which eigenvectors to compute. */
export type VectorChoice = 'right' | 'left' | 'both' | 'none';

/** The open left or right half plane, or what lies inside or outside the unit circle. */
export type Region = 'lhp' | 'rhp' | 'iuc' | 'ouc';

/** Chooses eigenvalues by region, by a test, or by one flag each. In a real matrix a conjugate pair goes together. */
export type EigenvalueSelection = Region | ((value: Complex, position: number) => boolean) | readonly boolean[];

/** An eigenvalue α/β of a pair is infinite if β is negligible, and undetermined if α is too. */
export type EigenvalueKind = 'finite' | 'infinite' | 'undetermined';

/** The eigenvalues of a pair of matrices. */
export interface PencilValues {
  /** α/β. An infinite one is `{ re: Infinity, im: 0 }`, an undetermined one `{ re: NaN, im: NaN }`. */
  values: Complex[];
  alpha: Complex[];
  beta: Complex[];
  kinds: EigenvalueKind[];
}

/** A vector as typed arrays of its real and imaginary parts; `im` is null for a real vector. */
export interface SplitVector {
  re: Float64Array;
  im: Float64Array | null;
}

/** All eigenvectors at once. These members are made on first use, and are not enumerable: see `toPlain`. */
export interface SplitEigenvectors<Vector = SplitVector> {
  /** `vectors[j]` is `vector(j)`. Empty if no right eigenvectors were computed. */
  readonly vectors: Vector[];
  /** `leftVectors[j]` is `leftVector(j)`. Empty if no left eigenvectors were computed. */
  readonly leftVectors: Vector[];
}

/** Eigenvectors, by the position of their eigenvalue in `values`, counted from 0. */
export interface Eigenvectors {
  /** The right eigenvector x of `values[j]`: A x = λ x, or A x = λ B x. */
  vector(j: number): Complex[];
  /** The left eigenvector y of `values[j]`: yᴴA = λ yᴴ, or yᴴA = λ yᴴB. */
  leftVector(j: number): Complex[];
}
