/**
 * Stewart's Krylov-Schur method. One Krylov space holds one vector of each eigenspace, so it works in rounds: each locks
 * what has converged and starts afresh beside it, until a round finds nothing better.
 */
import { columnRange, entry, setBlock, setEntry, view } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { product } from '../../dense/products';
import type { Complex, Scalar } from '../../lib/scalar';
import type { LinearMap } from '../../sparse/linear-map';
import { norm2 } from '../../sparse/vectors';
import { Basis } from './basis';
import { gemm, SchurForm } from './dense';
import type { Search, Subspace } from './search';

/** An operator whose eigenvalues θ stand for those of the pencil. */
export interface Transform {
  apply: LinearMap;
  eigenvalue(theta: Complex): Complex;
  /** Higher is better. It changes about as fast as θ does. */
  score(theta: Complex): number;
  /** The residual of the operator that makes a relative residual of 1 in the pencil. */
  unit(theta: Complex): number;
  /** Only an inverse has one. It is costly to apply, and damps the rounding errors that A magnifies most. */
  pole?: { at: Scalar; movedBy(step: number): Transform };
  /** Whether to go on, given the first estimates of the wanted θ, best first. */
  accepts?(thetas: Complex[]): boolean;
}

export interface InvariantSubspace extends Subspace {
  /** The operator in that basis. */
  form: SchurForm;
  /** The largest condition number that a wanted value had in its Krylov space. */
  condition: number;
}

/** The share of the tolerance that the estimates must meet, which leaves room for rounding and inexact solves. */
const MARGIN = 0.1;
/** A Ritz value that trails the k-th by this many of its residuals shows that nothing better is left. */
const CLEAR_DISTANCE = 1000;
/** Steps with an inverse cost so much that the Ritz values are looked at after each stretch of this many, and k. */
const STRETCH = 10;

/** The relation Op V = V H + v bᵀ, where b is the row of H below the square part. Its first `locked` entries are 0. */
class Decomposition {
  readonly basis: Basis;
  private readonly field: Field;
  private readonly h: Operand;
  locked = 0;
  size = 0;

  constructor(
    private readonly search: Search,
    private readonly transform: Transform,
  ) {
    const { n, field } = search.pencil;
    const capacity = Math.min(n, search.k + 1 + search.subspace);
    this.field = field;
    this.basis = new Basis(field, n, capacity + 1);
    this.h = field.matrix(capacity + 1, capacity);
    this.startAfresh();
  }

  /** The size at which it has to restart. */
  get limit(): number {
    return Math.min(this.basis.n, this.locked + this.search.subspace);
  }

  /** At most `steps` of the Arnoldi process. */
  expand(steps: number): void {
    const { field, basis, h } = this;
    for (const end = Math.min(this.limit, this.size + steps); this.size < end;) {
      const j = this.size++;
      this.transform.apply(basis.column(j), basis.column(j + 1));
      setBlock(field, h, 0, j, basis.orthonormalize(j + 1));
      if (this.size === basis.n) setEntry(field, h, j + 1, j, 0);
      else if (entry(field, h, j + 1, j).re === 0) this.startAfresh();
    }
  }

  /** The Schur form of the part that is not locked. */
  activeForm(): SchurForm {
    const { field, h, locked, size } = this;
    return new SchurForm(field, view(field, h, locked, locked, size - locked, size - locked));
  }

  /** The norm of the residual of the form's first `count` Schur vectors. */
  residual(form: SchurForm, count: number): number {
    return norm2(this.rotatedRows(this.size, 1, form, count).data as Float64Array);
  }

  /** Rows of H's active columns, times the form's first `count` Schur vectors. */
  private rotatedRows(top: number, rows: number, form: SchurForm, count: number): Operand {
    const { field, h, locked } = this;
    return product(field, gemm, view(field, h, top, locked, rows, form.n), columnRange(field, form.q, 0, count));
  }

  /** Keeps the first `kept` Schur vectors of the active part. */
  truncate(form: SchurForm, kept: number): void {
    const { field, basis, h, locked, size } = this;
    const [above, below] = [this.rotatedRows(0, locked, form, kept), this.rotatedRows(size, 1, form, kept)];
    basis.rotate(locked, form.q, kept);
    this.size = locked + kept;
    basis.column(this.size).set(basis.column(size));
    columnRange(field, h, locked).data.fill(0);
    setBlock(field, h, 0, locked, above);
    setBlock(field, h, locked, locked, view(field, form.t, 0, 0, kept, kept));
    setBlock(field, h, this.size, locked, below);
  }

  /** Locks the first `count` Schur vectors of the active part, and drops all but the best k that are then locked. */
  lock(form: SchurForm, count: number): SchurForm {
    const { field, h } = this;
    this.truncate(form, count);
    for (let j = 0; j < this.size; j++) setEntry(field, h, this.size, j, 0);
    this.locked = 0;
    const all = this.activeForm();
    this.truncate(all, all.bringForward(Math.min(all.n, this.search.k), this.transform.score));
    this.locked = this.size;
    return new SchurForm(field, view(field, h, 0, 0, this.size, this.size));
  }

  /** Makes the next vector a random one. */
  startAfresh(): void {
    const { field, basis, size } = this;
    do basis.column(size).set(this.search.pencil.randomVector());
    while (entry(field, basis.orthonormalize(size), size, 0).re === 0);
  }
}

const descending = (scores: number[]): number[] => scores.sort((x, y) => y - x);

/** Null if the transform does not accept its first estimates. */
export function krylovSchur(search: Search, transform: Transform): InvariantSubspace | null {
  const { k, tol, pencil } = search;
  const { score, unit } = transform;
  const relation = new Decomposition(search, transform);
  let lockedForm: SchurForm | null = null;
  let condition = 1;
  /** Whether θ beats a score by more than the tolerance can blur. */
  const beats = (theta: Complex, rival = -Infinity): boolean => score(theta) > rival + tol * unit(theta);
  const result = (finished: boolean): InvariantSubspace => ({
    basis: relation.basis,
    size: relation.locked,
    form: lockedForm!,
    finished,
    condition,
  });

  // A small problem is solved in the whole space.
  const stretch = transform.pole && pencil.n > search.subspace ? k + STRETCH : Infinity;

  for (let isFirst = true; ;) {
    relation.expand(stretch);
    const form = relation.activeForm();
    const held = descending(lockedForm?.values().map(score) ?? []);
    const ranked = form.values().sort((x, y) => score(y) - score(x));
    // The i-th best newcomer would displace the (k − i)-th best of the locked values.
    const newcomers = ranked.slice(0, k).filter((theta, i) => beats(theta, held[k - 1 - i]));
    if (isFirst && transform.accepts?.(newcomers) === false) return null;

    const kept = form.bringForward(Math.min(form.n, Math.floor((form.n + newcomers.length) / 2)), score);
    const count = form.bringForward(Math.max(1, newcomers.length), score);
    const residual = relation.residual(form, count);
    const relative = residual / Math.min(...ranked.slice(0, count).map(unit));
    const hasConverged = residual === 0 || relative <= (MARGIN * tol) / Math.sqrt(Math.max(1, count / 10));
    const isClear = hasConverged || (!newcomers.length && score(ranked[0]) + CLEAR_DISTANCE * residual < held[k - 1]);
    if (!isClear && relation.size < relation.limit) continue;
    isFirst = false;
    search.countIteration(k - (hasConverged ? 0 : newcomers.length), relative || 0);

    if (newcomers.length === 0) {
      if (isClear || search.isExhausted) return result(isClear);
    } else if (hasConverged || search.isExhausted) {
      const isWholeSpace = relation.size === pencil.n;
      if (!pencil.hermitian) condition = Math.max(condition, form.condition(count));
      lockedForm = relation.lock(form, count);
      // Another copy matters only of a value that is better than the k-th.
      const isComplete = isWholeSpace || !beats(ranked[0], descending(lockedForm.values().map(score))[k - 1]);
      if (isComplete || search.isExhausted) return result(hasConverged && isComplete);
      relation.startAfresh();
      continue;
    }
    relation.truncate(form, form.wholeBlocks(Math.max(count, kept)));
  }
}
