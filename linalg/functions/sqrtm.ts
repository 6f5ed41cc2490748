/** The principal square root by the Schur method of Björck and Hammarling. */
import { block, setBlock } from '../../dense/blocks';
import type { Field } from '../../dense/field';
import { largestMagnitude, norm } from '../../dense/norms';
import type { DenseMatrix, MatrixLike } from '../../io/types';
import { abs } from '../../lib/scalar';
import { loadSameOrder } from '../inputs';
import { multiply } from '../multiply';
import { exceptFromMap, type TypedOption, typedOption } from '../options';
import type { Switched } from '../results';
import { type BalancedSchur, schurNoise } from '../schur/balanced';
import { reorderSchur } from '../schur/schur';
import { isNearlySingular } from '../systems/condition';
import { type OnSchurForm, type PrincipalValue, principalValue } from './checked';
import { eigenvalueNoise, outgrows, principalRoot } from './principal';

const DEFECTIVE = 'A has no principal square root: to working precision, 0 is a defective eigenvalue';

/** Gathers the eigenvalues that count as zero in a last block, which vanishes unless they are defective. */
function deflateZeros(field: Field, form: BalancedSchur, nonzero: boolean[]): BalancedSchur {
  if (!nonzero.includes(false)) return form;
  const { t, q, values, selected: rank } = reorderSchur(field, form, nonzero);
  const nullity = t.nrows - rank;
  const tolerance = Math.max(schurNoise(field, t), norm(t.data, field.eps ** (3 / 4)));
  if (largestMagnitude(block(field, t, rank, rank, nullity, nullity).data) > tolerance) throw field.noAnswer(DEFECTIVE);
  setBlock(field, t, rank, rank, field.matrix(nullity));
  return { ...form, t, q, values };
}

function rootOfForm(field: Field, computed: BalancedSchur): OnSchurForm {
  const noise = eigenvalueNoise(field, computed);
  const singular = noise > 0 && isNearlySingular(field, computed.balanced);
  // A tiny positive eigenvalue of a graded matrix is no rounding error.
  const nonzero = computed.values.map((value) => abs(value) > noise || (value.re > 0 && !singular));
  const form = deflateZeros(field, computed, nonzero);
  const root = principalRoot(field, form.t, noise);
  // Rounding scatters a defective zero far beyond the noise, and then it shows in the size of the root.
  if (singular && outgrows(root.u, root.t, field.eps ** (-1 / 3))) throw field.noAnswer(DEFECTIVE);
  return { form, root, f: root.u };
}

/**
 * The principal square root of a square matrix: the X with X² = A whose eigenvalues have positive real parts, or are
 * i√|λ| for an eigenvalue λ ≤ 0 of A. It is real for a real matrix without negative eigenvalues.
 *
 * @param options - a number is ignored, so that the function can be passed to `map`
 * @throws LapackError if 0 is a defective eigenvalue, as in [[0, 1], [0, 0]], or no accurate root is found
 */
export function sqrtm<M extends MatrixLike, const O extends TypedOption | number = object>(
  a: M,
  options?: O,
): Switched<O, 'typed', DenseMatrix, PrincipalValue<M>>;
export function sqrtm(a: MatrixLike, ...rest: unknown[]): unknown {
  const options = typedOption('sqrtm', exceptFromMap(rest));
  const [field, A] = loadSameOrder('sqrtm', { A: a });
  return principalValue(field, A, { evaluate: rootOfForm, invert: (ofX, x) => [multiply(ofX, x, x), x] }, options);
}
