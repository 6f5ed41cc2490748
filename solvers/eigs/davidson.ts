/**
 * Block Davidson for the end of a Hermitian definite spectrum. It applies HIF once for each residual where shift and
 * invert would need a whole solve. A block of k random vectors finds every copy of a multiple eigenvalue.
 */
import type { Matrix } from '../../lib/precision/views';
import { conj } from '../../lib/scalar';
import type { LinearMap } from '../../sparse/linear-map';
import { addMultiple, allFinite, norm2 } from '../../sparse/vectors';
import { Basis } from './basis';
import { copyOf, definiteEigenpairs, place, product, zeros } from './dense';
import type { Search, Subspace } from './search';

/** Ritz vectors beyond the k wanted that a restart keeps, since they widen the gap to the rest. */
const GUARDS = 3;
/** Steps in which the residuals have to gain a digit. */
const PATIENCE = 25;
/** The relative residual that rounding allows. */
const FLOOR = 1e-14;

export const davidsonCapacity = (k: number): number => 5 * k + GUARDS;

/** An orthonormal basis with the pencil's projection on it, of which the upper triangles count. */
class Projection {
  readonly basis: Basis;
  readonly work: Basis;
  size = 0;
  private readonly terms: { map: LinearMap | null; matrix: Matrix }[];

  constructor({ pencil, k }: Search) {
    const capacity = davidsonCapacity(k);
    this.basis = new Basis(pencil.n, capacity, pencil.width);
    this.work = new Basis(pencil.n, k, pencil.width);
    this.terms = [pencil.a, pencil.b].map((term) => ({
      map: term && term.apply,
      matrix: zeros(capacity, capacity, pencil.width),
    }));
    for (let j = 0; j < capacity; j++) this.terms[1].matrix.set(j, j, 1);
  }

  /** Takes in the `count` vectors that follow the basis. */
  extend(count: number): void {
    const { basis, work, size } = this;
    const added = basis.orthonormalizeBlock(size, count);
    this.size += added;
    for (const { map, matrix } of this.terms) {
      if (!map) continue;
      for (let j = 0; j < added; j++) map(basis.column(size + j), work.column(j));
      place(this.size, added, basis.coefficients(0, this.size, work.from(0), added), matrix.block(0, size));
    }
  }

  /** The Ritz pairs from the lowest, or if `side` is −1 from the highest. Null if B is not positive definite. */
  ritzPairs(side: number): { values: Float64Array; vectors: Matrix } | null {
    const { size } = this;
    const pairs = definiteEigenpairs(size, this.terms[0].matrix, this.terms[1].matrix);
    if (!pairs || side > 0) return pairs;
    const vectors = zeros(size, size, pairs.vectors.width);
    for (let j = 0; j < size; j++) place(size, 1, pairs.vectors.block(0, size - 1 - j), vectors.block(0, j));
    return { values: pairs.values.reverse(), vectors };
  }

  /** Shrinks the basis to the span of `count` combinations Y, and returns the orthonormal ones that it used. */
  restrict(y: Matrix, count: number): Matrix {
    const { size } = this;
    const small = Basis.holding(size, count, y);
    const kept = small.orthonormalizeBlock(0, count);
    const q = small.from(0);
    this.basis.rotate(0, size, q, kept);
    for (const { map, matrix } of this.terms) {
      if (!map) continue;
      for (let j = 0; j < size; j++) for (let i = 0; i < j; i++) matrix.setValue(j, i, conj(matrix.value(i, j)));
      place(kept, kept, product('C', kept, kept, size, q, product('N', size, kept, size, matrix, q)), matrix);
    }
    this.size = kept;
    return q;
  }
}

/**
 * Seeks the k eigenvalues nearest to `sigma`, supposing that all lie on one side of it. Returns null if they do not, if B
 * is not positive definite, or if the preconditioner is too poor.
 */
export function davidson(search: Search, sigma: number, precondition: LinearMap): Subspace | null {
  const { pencil, k, tol } = search;
  const projection = new Projection(search);
  const { basis, work } = projection;
  const [residual, bx] = [pencil.vector(), pencil.vector()];
  for (let j = 0; j < k; j++) basis.column(j).set(pencil.randomVector());
  projection.extend(k);
  const side = Math.sign((projection.ritzPairs(1)?.values[0] ?? NaN) - sigma);
  const history: number[] = [];
  /** The last step's wanted Ritz vectors. Keeping them at a restart gives the speed of conjugate gradients. */
  let previous = zeros(davidsonCapacity(k), k, pencil.width);

  for (;;) {
    const { size } = projection;
    const pairs = projection.ritzPairs(side);
    if (!pairs || !(side * (pairs.values[0] - sigma) >= -FLOOR * pencil.scale)) return null;
    const { values } = pairs;
    let current = pairs.vectors;
    basis.combine(0, size, current, k, work.from(0));
    if (size + k > davidsonCapacity(k)) {
      const kept = copyOf(size, 2 * k + GUARDS, current);
      place(size, k, previous, kept.block(0, k + GUARDS));
      const q = projection.restrict(kept, 2 * k + GUARDS);
      current = product('C', projection.size, k, size, q, current);
    }
    previous = zeros(davidsonCapacity(k), k, pencil.width);
    place(projection.size, k, current, previous);

    let [open, worst, digitsLeft] = [0, 0, 0];
    for (let j = 0; j < k; j++) {
      const x = work.column(j);
      pencil.a.apply(x, residual);
      pencil.applyB(x, bx);
      addMultiple(residual, -values[j], bx);
      const unit = pencil.normAt(values[j]) * norm2(x);
      // Beside a large norm, a residual that meets the tolerance may still leave a small eigenvalue wrong.
      const resolved = Math.max(FLOOR, (Math.sqrt(tol) * Math.abs(values[k - 1] - sigma) * norm2(bx)) / unit);
      const [relative, goal] = [norm2(residual) / unit, Math.min(Math.max(tol / 2, FLOOR), resolved)];
      worst = Math.max(worst, relative);
      if (relative <= goal) continue;
      digitsLeft += Math.log10(relative / goal);
      const direction = basis.column(projection.size + open++);
      precondition(residual, direction);
      if (!allFinite(direction)) return null;
    }
    search.countIteration(k - open, worst);
    if (open === 0 || search.isExhausted) {
      projection.restrict(current, k);
      return { basis, size: k, finished: open === 0 };
    }
    if (history.push(digitsLeft) > PATIENCE && digitsLeft > history[history.length - 1 - PATIENCE] - 1) return null;
    projection.extend(open);
  }
}
