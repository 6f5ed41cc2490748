import type { LogicalArray } from '../../../lib/arguments';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { COMPLEX, type Matrix, REAL } from '../../../lib/precision/views';
import { diagonalBlocks, selectBlocks, totalOrder } from '../../nonsymmetric/blocks/blocks';
import { isPairAt } from '../../nonsymmetric/blocks/moving-block';
import { pencilEigenvectors } from './vectors';

/** Rejects an S (argument 5) or a P (argument 7) that the QZ algorithm cannot have left. */
function checkSchurForm(call: Call, n: number, s: Matrix, p: Matrix): void {
  for (let k = 0; k < n; k++) call.require(5, !(isPairAt(n, s, k) && isPairAt(n, s, k + 1)));
  for (let k = 0; k < n; k++) {
    if (p.width === COMPLEX) call.require(7, p.imag(k, k) === 0);
    else if (isPairAt(n, s, k))
      call.require(7, p.get(k, k) !== 0 && p.get(k + 1, k + 1) !== 0 && p.get(k, k + 1) === 0);
  }
}

/**
 * Computes right eigenvectors (S x = λ P x) and left ones (yᴴ S = λ yᴴ P) of a {real|complex} generalized Schur form{.
 * A complex pair takes two columns: the real and imaginary parts of the vector for the eigenvalue with positive
 * imaginary part|}. Each vector is scaled so that its largest |re| + |im| is 1. An eigenvalue 0 / 0 of a singular
 * pencil gets a column of the identity.
 *
 * @param side - 'R' for right eigenvectors, 'L' for left ones, 'B' for both.
 * @param howmny - 'A' for all, 'B' for all, multiplied by the matrices in `vl` and `vr`, 'S' for those in `select`.
 * @param select - [in n if howmny == 'S'] For howmny = 'S', which eigenvalues.{ Either flag of a complex pair selects
 *   it.|}
 * @param n - Order of the pencil.
 * @param s - [in matrix(n, n)] The {quasi-triangular|upper triangular} S, as {dhgeqz|zhgeqz} leaves it.
 * @param lds - Leading dimension of `s`.
 * @param p - [in matrix(n, n)] The upper triangular P, {which is diagonal and nonsingular where S has a 2 × 2
 *   block|whose diagonal is real}.
 * @param ldp - Leading dimension of `p`.
 * @param vl - [inout matrix(n, mm) if side != 'R'] Receives the left eigenvectors, in the order of their eigenvalues.
 *   For howmny = 'B' it holds an n × n matrix on entry, usually Q. Not referenced for side = 'R'.
 * @param ldvl - Leading dimension of `vl`.
 * @param vr - [inout matrix(n, mm) if side != 'L'] The same for the right eigenvectors and Z. Not referenced for side =
 *   'L'.
 * @param ldvr - Leading dimension of `vr`.
 * @param mm - Number of columns that `vl` and `vr` have room for.
 * @param m - [out] Receives the number of columns used.
 * @param work - [work {6 * n|2 * n}] Workspace of length {6n|2n}, or null.
 * @param rwork - (complex) [work 2 * n] Workspace of length 2n, or null.
 * @returns INFO: 0; -i if argument i is illegal{; j > 0 if the 2 × 2 block in rows j and j + 1 has real eigenvalues|}.
 * @routines dtgevc ztgevc
 * @category Generalized eigenvectors
 */
export function tgevc(
  call: Call,
  side: string,
  howmny: string,
  select: LogicalArray | null,
  n: number,
  s: FieldArray,
  lds: number,
  p: FieldArray,
  ldp: number,
  vl: ArrayArgument,
  ldvl: number,
  vr: ArrayArgument,
  ldvr: number,
  mm: number,
  m: Int32Array,
  work: ArrayArgument,
  rwork: Float64Array | null,
): number {
  const sides = call.option(1, 'side', side, ['R', 'L', 'B']);
  const mode = call.option(2, 'howmny', howmny, ['A', 'B', 'S']);
  call.integer(4, 'n', n, 0);
  call.leading(6, 'lds', lds, n);
  call.leading(8, 'ldp', ldp, n);
  if (call.failed) return call.info;
  const selected = mode === 'S' ? call.logicals('select', select, n) : null;
  const a = call.matrix('s', s, n, n, lds, 'in');
  const b = call.matrix('p', p, n, n, ldp, 'in');
  const columns = totalOrder(selectBlocks(diagonalBlocks(n, a), selected));
  checkSchurForm(call, n, a, b);
  call.leading(10, 'ldvl', ldvl, sides === 'R' ? 1 : n);
  call.leading(12, 'ldvr', ldvr, sides === 'L' ? 1 : n);
  call.integer(13, 'mm', mm, columns);
  if (!call.proceed()) return call.info;
  const left = sides === 'R' ? null : call.matrix('vl', vl, n, columns, ldvl, 'inout');
  const right = sides === 'L' ? null : call.matrix('vr', vr, n, columns, ldvr, 'inout');
  call.integers('m', m, 1);
  call.fixedWorkspace('work', work, call.width === REAL ? 6 * n : 2 * n);
  call.fixedWorkspace('rwork', rwork, 2 * n, REAL);
  m[0] = columns;
  return call.run(n, () => pencilEigenvectors(n, a, b, left, right, mode === 'B', selected));
}
