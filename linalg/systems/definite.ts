/** The Cholesky factorization of a caller's matrix, with its diagonal scaled to size 1. */
import { copyOf, keepTriangle } from '../../dense/blocks';
import type { Field, Operand } from '../../dense/field';
import { sumNorms } from '../../dense/norms';
import * as lapack from '../families';
import { takeHermitian } from '../inputs';
import { divideLines, multiplyLines, powerOfTwoNear } from '../scaling';
import type { Condition } from './condition';

/** A = D L Lᴴ D, with a diagonal D of powers of two. */
export interface DefiniteFactor {
  scaled: Operand;
  /** The diagonal of D. */
  sizes: number[];
  /** The 1-norm of L Lᴴ. */
  norm: number;
}

/** Overwrites a matrix by its factor, or says why it has none. `name` is the matrix's in messages. */
export function factorDefinite(field: Field, name: string, a: Operand): DefiniteFactor {
  const { nrows: n, data, ld } = a;
  const roots = Array.from({ length: n }, (_, j) => Math.sqrt(Math.abs(data[field.width * (j + j * n)])));
  takeHermitian(field, name, a, (i, j) => roots[i] * roots[j]);
  const sizes = roots.map(powerOfTwoNear);
  for (const by of ['rows', 'columns'] as const) divideLines(field, a, by, sizes);
  const norm = sumNorms(field, a).one;
  field.run(
    lapack.potrf,
    ['L', n, data, ld],
    (info) => `${name} is not positive definite: its leading block of order ${info} is not`,
  );
  return { scaled: keepTriangle(field, a, 'lower'), sizes, norm };
}

/** D L, the factor of the caller's matrix. */
export function unscaledFactor(field: Field, { scaled, sizes }: DefiniteFactor): Operand {
  const l = copyOf(scaled);
  multiplyLines(field, l, 'rows', sizes);
  return l;
}

export function definiteCondition(field: Field, { scaled, norm }: DefiniteFactor): Condition {
  const rcond = field.reals(1);
  field.run(lapack.pocon, ['L', scaled.nrows, scaled.data, scaled.ld, norm, rcond, null, null]);
  return { rcond: rcond[0], family: lapack.pocon, least: field.eps };
}
