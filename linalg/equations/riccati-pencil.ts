/** The solution of a Riccati equation from the stable subspace of Van Dooren's extended pencil, which never inverts R. */
import { adjoint, hermitianPart } from '../../dense/adjoint';
import { block, identity, setBlock, stored } from '../../dense/blocks';
import { Field, type Operand } from '../../dense/field';
import { isFiniteMatrix, moduli } from '../../dense/norms';
import { combine } from '../../dense/products';
import { hypot } from '../../lib/scalar';
import { balance, reciprocals, rescale } from '../balance';
import * as lapack from '../families';
import type { Time } from '../schur/substitution';
import { pencilArrays, QZ_FAILED } from '../spectrum';
import { leftQuotient } from '../systems/elimination';

/** A is n×n and B is n×m; Q and R are Hermitian. */
export interface Riccati {
  field: Field;
  time: Time;
  a: Operand;
  b: Operand;
  q: Operand;
  r: Operand;
}

/**
 * H − λ J, of order 2n + m, which acts on the state, the costate and the input:
 *
 *     continuous:  [  A   0   B ]     [ I  0  0 ]     discrete:  [  A  0  B ]     [ I   0   0 ]
 *                  [ −Q  −Aᴴ  0 ] − λ [ 0  I  0 ]                [ −Q  I  0 ] − λ [ 0   Aᴴ  0 ]
 *                  [  0   Bᴴ  R ]     [ 0  0  0 ]                [  0  0  R ]     [ 0  −Bᴴ  0 ]
 */
function extendedPencil({ field, time, a, b, q, r }: Riccati): Operand[] {
  const { nrows: n, ncols: m } = b;
  const [h, j] = [field.matrix(2 * n + m), field.matrix(2 * n + m)];
  const put = (target: Operand, row: number, column: number, sign: number, part: Operand): void =>
    setBlock(field, target, row * n, column * n, combine(field, [sign, part]));
  put(h, 0, 0, 1, a);
  put(h, 0, 2, 1, b);
  put(h, 1, 0, -1, q);
  put(h, 2, 2, 1, r);
  put(j, 0, 0, 1, identity(field, n));
  const [withAdjoints, other, sign] = time === 'continuous' ? [h, j, -1] : [j, h, 1];
  put(withAdjoints, 1, 1, sign, adjoint(field, a));
  put(withAdjoints, 2, 1, -sign, adjoint(field, b));
  put(other, 1, 1, 1, identity(field, n));
  return [h, j];
}

/** Balances |H| + |J| off the diagonal. State and costate get reciprocal scales, which keeps X Hermitian (Benner). */
function pencilScales(field: Field, n: number, [h, j]: Operand[]): number[] {
  const ofJ = moduli(field, j);
  const data = moduli(field, h).map((size, k) => (k % (h.nrows + 1) === 0 ? 0 : size + ofJ[k]));
  const { scales } = balance(new Field(field.who, false, false), { ...h, data });
  const exponents = scales.map(Math.log2);
  const state = exponents.slice(0, n).map((exponent, i) => 2 ** Math.round((exponent - exponents[n + i]) / 2));
  // That also divides out a factor common to state and costate, so the inputs must lose it too.
  const common = exponents.slice(0, 2 * n).reduce((sum, exponent) => sum + exponent) / (2 * n);
  const input = exponents.slice(2 * n).map((exponent) => 2 ** Math.round(exponent - common));
  return [...state, ...reciprocals(state), ...input];
}

/** The pencil of order 2n that is left when reflections have cleared the input's columns from all but m rows. */
function eliminateInput(field: Field, n: number, pencil: Operand[]): Operand[] {
  const order = pencil[0].nrows;
  const m = order - 2 * n;
  const { data, ld } = block(field, pencil[0], 0, 2 * n, order, m);
  const tau = field.entries(m);
  field.run(lapack.geqrf, [order, m, data, ld, tau, null, 0]);
  return pencil.map((matrix) => {
    const trans = field.complex ? 'C' : 'T';
    field.run(lapack.ormqr, ['L', trans, order, 2 * n, m, data, ld, tau, ...stored(matrix), null, 0]);
    return block(field, matrix, m, 0, 2 * n, 2 * n);
  });
}

/** Right Schur vectors with the stable eigenvalues first, or null unless just half of them are stable. */
function stableFirst({ field, time }: Riccati, [h, j]: Operand[]): Operand | null {
  const order = h.nrows;
  // QZ leaves β real and not negative.
  const isStable = (re: number, im: number, beta: number): boolean =>
    time === 'continuous' ? re < 0 && beta > 0 : hypot(re, im) < beta;
  const z = field.matrix(order);
  const count = new Int32Array(1);
  const [alpha, alphai, beta] = pencilArrays(field, order);
  const head = [order, ...stored(h), ...stored(j), count, alpha] as const;
  const tail = [beta, null, 1, ...stored(z), null, 0, null] as const;
  const info = field.evaluate(lapack.gges3, {
    real: ['N', 'V', 'S', isStable, ...head, alphai, ...tail],
    complex: ['N', 'V', 'S', ([re, im], [size]) => isStable(re, im, size), ...head, ...tail, null],
  });
  if (info > 0 && info <= order + 1) throw field.failure(lapack.gges3, info, QZ_FAILED);
  return info === 0 && 2 * count[0] === order ? z : null;
}

/** X = U₂ U₁⁻¹, where [U₁; U₂] spans the stable subspace, or null if there is no such X. */
export function solveByPencil(problem: Riccati, { balanced }: { balanced: boolean }): Operand | null {
  const { field } = problem;
  const n = problem.a.nrows;
  const given = extendedPencil(problem);
  const scales = balanced ? pencilScales(field, n, given) : new Array<number>(given[0].nrows).fill(1);
  const inverse = reciprocals(scales);
  const pencil = given.map((matrix) => rescale(field, inverse, matrix, inverse));
  const z = pencil.every(isFiniteMatrix) && stableFirst(problem, eliminateInput(field, n, pencil));
  if (!z) return null;
  const [upper, lower] = [0, n].map((top) => adjoint(field, block(field, z, top, 0, n, n)));
  const x = leftQuotient(field, upper, lower);
  return x && rescale(field, inverse, hermitianPart(field, x), scales);
}
