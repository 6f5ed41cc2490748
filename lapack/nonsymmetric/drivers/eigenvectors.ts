/** The steps that geev and geevx share. */
import { realRotate, scale } from '../../../blas/core/level1';
import { norm2 } from '../../../blas/core/norms';
import { COMPLEX, type Matrix, type Vector } from '../../../lib/precision/views';
import { complex, hypot } from '../../../lib/scalar';
import { copyMatrix } from '../../auxiliary/lacpy';
import { realGivens } from '../../auxiliary/lartg';
import { type ActiveRange, type BalanceJob, unbalance } from '../balance/balance';
import { triangularEigenvectors } from '../eigenvectors/triangular';
import { decomposeBalanced } from './steps';

/** Finds the eigenvalues and the wanted eigenvectors of a balanced A, leaving T in A if `wantT`. Returns hseqr's INFO. */
export function solveBalanced(
  wantT: boolean,
  n: number,
  range: ActiveRange,
  a: Matrix,
  w: Vector,
  vl: Matrix | null,
  vr: Matrix | null,
): number {
  const z = vl ?? vr;
  const info = decomposeBalanced(wantT || z !== null, n, range, a, w, z);
  if (info !== 0 || z === null) return info;
  if (vl !== null && vr !== null) copyMatrix(n, n, vl, vr);
  triangularEigenvectors(n, a, vl, vr, true);
  return 0;
}

/** Undoes the balancing, and gives each vector unit length and a real largest component. */
export function finishVectors(
  job: BalanceJob,
  side: 'L' | 'R',
  n: number,
  range: ActiveRange,
  record: Vector,
  w: Vector,
  v: Matrix | null,
): void {
  if (v === null) return;
  unbalance(job, side, n, range, record, n, v);
  for (let j = 0; j < n; j++) {
    const x = v.column(0, j);
    if (v.width === COMPLEX) normalizeComplex(n, x);
    else if (w.imag(j) === 0) scale(n, 1 / norm2(n, x), x);
    else normalizePair(n, x, v.column(0, ++j));
  }
}

function normalizeComplex(n: number, x: Vector): void {
  scale(n, 1 / norm2(n, x), x);
  const k = largestComponent(n, x, x.offset + 1);
  const size = x.abs(k);
  scale(n, complex(x.get(k) / size, -x.imag(k) / size), x);
  x.setComplex(k, x.get(k), 0);
}

/** As in the reference, the largest component keeps the sign of its real part. */
function normalizePair(n: number, re: Vector, im: Vector): void {
  const factor = 1 / hypot(norm2(n, re), norm2(n, im));
  scale(n, factor, re);
  scale(n, factor, im);
  const k = largestComponent(n, re, im.offset);
  const { c, s } = realGivens(re.get(k), im.get(k));
  realRotate(n, re, im, c, s);
  im.set(k, 0);
}

/** The first component of largest modulus in a unit vector whose imaginary parts start at `imaginary` in its data. */
function largestComponent(n: number, { data, offset, stride }: Vector, imaginary: number): number {
  let index = 0;
  let largest = 0;
  for (let i = 0, p = offset, q = imaginary; i < n; i++, p += stride, q += stride) {
    const square = data[p] * data[p] + data[q] * data[q];
    if (square > largest) {
      index = i;
      largest = square;
    }
  }
  return index;
}
