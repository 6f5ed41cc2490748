/** The solution of a Riccati equation from the stable subspace of Van Dooren's extended pencil, which never inverts R. */
import {
  cgeqrf,
  cgges3,
  cunmqr,
  dgeqrf,
  dgges3,
  dormqr,
  sgeqrf,
  sgges3,
  sormqr,
  zgeqrf,
  zgges3,
  zunmqr,
} from '../../generated/routines';
import { hypot } from '../../lib/scalar';
import { balance, reciprocals, rescale } from '../algebra/balance';
import { block, combine, hermitianPart, isFiniteMatrix, moduli, setBlock } from '../algebra/entries';
import { leftQuotient } from '../algebra/quotient';
import type { Time } from '../algebra/substitution';
import { Field, type Operand } from '../field';
import { adjoint, identity } from '../parts';
import { pencilArrays } from '../spectrum';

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
  field.run({ sgeqrf, dgeqrf, cgeqrf, zgeqrf }, [order, m, data, ld, tau, null, 0]);
  return pencil.map((matrix) => {
    const args = ['L', field.complex ? 'C' : 'T', order, 2 * n, m, data, ld, tau, matrix.data, ld, null, 0];
    field.run({ sormqr, dormqr, cunmqr, zunmqr }, args);
    return block(field, matrix, m, 0, 2 * n, 2 * n);
  });
}

/** Right Schur vectors with the stable eigenvalues first, or null unless just half of them are stable. */
function stableFirst({ field, time }: Riccati, [h, j]: Operand[]): Operand | null {
  const order = h.nrows;
  // QZ leaves β real and not negative.
  const isStable = (re: number, im: number, beta: number): boolean =>
    time === 'continuous' ? re < 0 && beta > 0 : hypot(re, im) < beta;
  const select = field.complex ? ([re, im]: number[], [beta]: number[]) => isStable(re, im, beta) : isStable;
  const z = field.matrix(order);
  const count = new Int32Array(1);
  const problem = ['N', 'V', 'S', select, order, h.data, h.ld, j.data, j.ld];
  const outputs = [count, ...pencilArrays(field, order), null, 1, z.data, z.ld];
  const gges3 = { sgges3, dgges3, cgges3, zgges3 };
  const info = field.evaluate(gges3, [...problem, ...outputs, null, 0, ...field.ifComplex(null), null]) as number;
  if (info > 0 && info <= order + 1) throw field.failure(gges3, info, 'the QZ algorithm did not converge');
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
