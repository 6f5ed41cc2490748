/**
 * Block Davidson for the end of a Hermitian definite spectrum. It applies HIF once for each residual where shift and
 * invert would need a whole solve. A block of k random vectors finds every copy of a multiple eigenvalue.
 */
import { columnRange, entry, identity, resized, reverseColumns, setBlock, setEntry, view } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { product } from '../../dense/products';
import { conj } from '../../lib/scalar';
import type { LinearMap } from '../../sparse/linear-map';
import { addMultiple, allFinite, divideRows, norm2 } from '../../sparse/vectors';
import { Basis } from './basis';
import { definiteEigenpairs, type DefinitePairs, gemm } from './dense';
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
  private readonly field: Field;
  private readonly terms: { map: LinearMap | null; matrix: Operand }[];

  constructor({ pencil: { field, n, a, b }, k }: Search) {
    const capacity = davidsonCapacity(k);
    this.field = field;
    this.basis = new Basis(field, n, capacity);
    this.work = new Basis(field, n, k);
    this.terms = [
      { map: a.apply, matrix: field.matrix(capacity) },
      { map: b && b.apply, matrix: identity(field, capacity) },
    ];
  }

  /** Takes in the `count` vectors that follow the basis. */
  extend(count: number): void {
    const { basis, work, size } = this;
    const added = basis.orthonormalizeBlock(size, count);
    this.size += added;
    for (const { map, matrix } of this.terms) {
      if (!map) continue;
      for (let j = 0; j < added; j++) map(basis.column(size + j), work.column(j));
      setBlock(this.field, matrix, 0, size, basis.coefficients(0, this.size, work.vectors(0, added)));
    }
  }

  /** The Ritz pairs from the lowest, or if `side` is −1 from the highest. Null if B is not positive definite. */
  ritzPairs(side: number): DefinitePairs | null {
    const pairs = definiteEigenpairs(this.field, this.size, this.terms[0].matrix, this.terms[1].matrix);
    if (!pairs || side > 0) return pairs;
    return { values: pairs.values.reverse(), vectors: reverseColumns(this.field, pairs.vectors) };
  }

  /** Shrinks the basis to the span of `count` combinations Y, and returns the orthonormal ones that it used. */
  restrict(y: Operand, count: number): Operand {
    const { field, size } = this;
    const small = Basis.holding(field, view(field, y, 0, 0, size, count));
    const kept = small.orthonormalizeBlock(0, count);
    const q = small.vectors(0, kept);
    this.basis.rotate(0, q, kept);
    for (const { map, matrix } of this.terms) {
      if (!map) continue;
      for (let j = 0; j < size; j++)
        for (let i = 0; i < j; i++) setEntry(field, matrix, j, i, conj(entry(field, matrix, i, j)));
      const images = product(field, gemm, view(field, matrix, 0, 0, size, size), q);
      setBlock(field, matrix, 0, 0, product(field, gemm, q, images, 'CN'));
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
  const { field } = pencil;
  const projection = new Projection(search);
  const { basis, work } = projection;
  const [residual, bx] = [pencil.vector(), pencil.vector()];
  // The wanted vectors all but vanish in huge rows, whose rounding errors would swamp the projection.
  const damping = pencil.weightsAt(sigma).map((weight) => weight / pencil.ordinaryAt(sigma));
  for (let j = 0; j < k; j++) {
    basis.column(j).set(pencil.randomVector());
    divideRows(basis.column(j), damping);
  }
  projection.extend(k);
  const side = Math.sign((projection.ritzPairs(1)?.values[0] ?? NaN) - sigma);
  const history: number[] = [];
  /** The last step's wanted Ritz vectors. Keeping them at a restart gives the speed of conjugate gradients. */
  let previous = field.matrix(0, k);

  for (;;) {
    const { size } = projection;
    const pairs = projection.ritzPairs(side);
    if (!pairs || !(side * (pairs.values[0] - sigma) >= -FLOOR * pencil.scale)) return null;
    const { values } = pairs;
    let current = pairs.vectors;
    basis.combine(0, current, work.vectors(0, k));
    if (size + k > davidsonCapacity(k)) {
      const kept = resized(field, current, size, 2 * k + GUARDS);
      setBlock(field, kept, 0, k + GUARDS, resized(field, previous, size, k));
      const q = projection.restrict(kept, 2 * k + GUARDS);
      current = product(field, gemm, q, columnRange(field, current, 0, k), 'CN');
    }
    previous = current;

    let [open, worst, digitsLeft] = [0, 0, 0];
    for (let j = 0; j < k; j++) {
      const x = work.column(j);
      pencil.a.apply(x, residual);
      pencil.applyB(x, bx);
      addMultiple(residual, -values[j], bx);
      const unit = pencil.ordinaryAt(values[j]) * norm2(x);
      // Beside a large norm, a residual that meets the tolerance may still leave a small eigenvalue wrong.
      const resolved = Math.max(FLOOR, (Math.sqrt(tol) * Math.abs(values[k - 1] - sigma) * norm2(bx)) / unit);
      const goal = Math.min(Math.max(tol / 2, FLOOR), resolved);
      const relative = pencil.relativeResidual(residual.slice(), values[j], x);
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
