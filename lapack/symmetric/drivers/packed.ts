/** The steps of the drivers for packed storage, which work on a copy in full storage. */
import type { Uplo } from '../../../blas/core/options';
import type { ArrayArgument, Call, FieldArray } from '../../../lib/precision/call';
import { scratchMatrix } from '../../../lib/precision/scratch';
import { type Matrix, REAL, type Vector } from '../../../lib/precision/views';
import { checkedPacked, convert, fullTriangle, type Triangle, updateExpanded } from '../../linear/storage/layouts';
import { type Lengths, MINIMAL } from '../workspaces';
import { recoverVectors, reducePair } from './definite';
import { denseEigensystem, noVectors, type VectorMethod } from './dense';
import { rejectsNonFinitePacked } from './scaling';

interface PackedProblem {
  readonly wantVectors: boolean;
  readonly uplo: Uplo;
  readonly n: number;
  readonly ldz: number;
}

/** Checks JOBZ, which is at `position`, UPLO, N and LDZ. */
export function checkPacked(
  call: Call,
  position: number,
  jobz: string,
  uplo: string,
  n: number,
  ldzPosition: number,
  ldz: number,
): PackedProblem {
  const wantVectors = call.option(position, 'jobz', jobz, ['N', 'V']) === 'V';
  const triangle = call.option(position + 1, 'uplo', uplo, ['U', 'L']);
  call.integer(position + 2, 'n', n, 0);
  call.leading(ldzPosition, 'ldz', ldz, wantVectors ? n : 1);
  return { wantVectors, uplo: triangle, n, ldz };
}

/** The least workspaces of spevd and spgvd, which differ in the number of n × n matrices that a real WORK holds. */
export function packedLengths({ wantVectors, n }: PackedProblem, squares: number): Lengths {
  if (n <= 1) return MINIMAL;
  return wantVectors ? [1 + 6 * n + squares * n * n, 2 * n, 1 + 5 * n + 2 * n * n, 3 + 5 * n] : [2 * n, n, n, 1];
}

/** Checks the arrays of spev or spevd, and computes. */
export function runPacked(
  call: Call,
  problem: PackedProblem,
  ap: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  method: VectorMethod,
): number {
  const { wantVectors, uplo, n, ldz } = problem;
  const packed = checkedPacked(call, uplo, n, ap, 'inout');
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  if (rejectsNonFinitePacked(call, 4, packed)) return call.info;
  return call.run(n, () =>
    solveExpanded(packed, expandInto(vectors, packed), values, wantVectors ? method : noVectors),
  );
}

/** Checks the arrays of spgv or spgvd, and computes. */
export function runPackedPair(
  call: Call,
  itype: number,
  problem: PackedProblem,
  ap: FieldArray,
  bp: FieldArray,
  w: Float64Array,
  z: ArrayArgument,
  method: VectorMethod,
): number {
  const { wantVectors, uplo, n, ldz } = problem;
  const [packedA, packedB] = [
    checkedPacked(call, uplo, n, ap, 'inout'),
    checkedPacked(call, uplo, n, bp, 'inout', 'bp'),
  ];
  const values = call.vector('w', w, n, 'out', REAL);
  const vectors = wantVectors ? call.matrix('z', z, n, n, ldz, 'out') : null;
  if (rejectsNonFinitePacked(call, 5, packedA) || rejectsNonFinitePacked(call, 6, packedB)) return call.info;
  return call.run(n, () =>
    updateExpanded(packedB, (b) => {
      const a = expandInto(vectors, packedA);
      const info =
        reducePair(itype, uplo, n, a, b) || solveExpanded(packedA, a, values, wantVectors ? method : noVectors);
      if (info === 0 && wantVectors) recoverVectors(itype, uplo, n, n, b, a);
      return info;
    }),
  );
}

/** The copy in full storage takes the place of the eigenvectors, if they have one. */
function expandInto(vectors: Matrix | null, packed: Triangle): Matrix {
  const { uplo, n, width } = packed;
  const a = vectors ?? scratchMatrix(n, n, width);
  convert(packed, fullTriangle(uplo, n, a));
  return a;
}

/** As `denseEigensystem`, but the reduction is packed before the eigenvectors overwrite it. */
function solveExpanded(packed: Triangle, a: Matrix, w: Vector, method: VectorMethod): number {
  return denseEigensystem(packed.uplo, packed.n, a, w, (uplo, t, reflectors, tau) => {
    convert(fullTriangle(uplo, t.n, reflectors), packed);
    return method(uplo, t, reflectors, tau);
  });
}
