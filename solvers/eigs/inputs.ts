/** The matrices that `eigs` takes, and the mistakes of those who come from SciPy. */
import { forEachEntry, isMatrixLike, sourceOf } from '../../io/source';
import type { MatrixLike } from '../../io/types';
import type { Scalar } from '../../lib/scalar';
import { csrFromTriplets, type CsrMatrix } from '../../sparse/csr';
import type { LinearOperator } from '../../sparse/operator';
import { addMultiple, norm2 } from '../../sparse/vectors';
import { isOperator, type SolverOptions, squareMap } from '../problem';
import type { Given, Pencil } from './pencil';

const SCIPY_NAMES = {
  v0: 'the start vectors are random, and seed chooses them',
  ncv: 'use subspace',
  maxiter: 'use maxit',
};

/**
 * The share of a random vector that an approximate inverse may miss. It is below the 0.53 with which the mass matrix
 * of linear elements on a line inverts their stiffness matrix.
 */
const MOST_MISSED = 0.4;
/** The same where no such mistake is to be feared: Jacobi's preconditioner misses 0.71 there. */
const MOST_MISSED_BY_DIAGONAL = 0.8;
/** The random entries from which that share is measured. */
const SAMPLE = 4000;

export function refuseScipyNames(options: object): void {
  for (const [name, cure] of Object.entries(SCIPY_NAMES)) {
    if (name in options) throw new TypeError(`eigs: there is no option ${name}; ${cure}`);
  }
}

/** An operator or a `CsrMatrix` as it is, and any other matrix in compressed rows. */
export function sparseForm(name: string, given: MatrixLike | LinearOperator): Given {
  if (isOperator(given) || 'indptr' in Object(given)) return given as Given;
  const subject = `eigs: ${name}`;
  const source = sourceOf(subject, given);
  const [rows, columns, parts]: number[][] = [[], [], []];
  const complex = forEachEntry(subject, source, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    rows.push(i);
    columns.push(j);
    parts.push(re, im);
  });
  const values = complex ? parts : parts.filter((_, k) => k % 2 === 0);
  return csrFromTriplets(source.nrows, source.ncols, rows, columns, values, { complex });
}

/** ‖x − M C x‖/‖x‖ for random x, where C is the matrix that M is to precondition. */
function missedShare(pencil: Pencil, M: CsrMatrix, sigma: Scalar | undefined): number {
  const { n, b } = pencil;
  if (M.nrows !== n) return Infinity;
  const multiply =
    sigma === undefined && b ? b.apply : pencil.mapOf(squareMap('eigs', 'A', pencil.shiftedBy(sigma ?? 0)));
  const precondition = pencil.mapOf(squareMap('eigs', 'M', M));
  const [image, back] = [pencil.vector(), pencil.vector()];
  const misses = new Float64Array(Math.ceil(SAMPLE / n)).map(() => {
    const x = pencil.randomVector();
    multiply(x, image);
    precondition(image, back);
    addMultiple(back, -1, x);
    return norm2(back);
  });
  return norm2(misses) / Math.sqrt(misses.length);
}

/** SciPy calls the mass matrix M. Taken for a preconditioner, it would leave the standard problem to be solved. */
export function checkedPreconditioner(pencil: Pencil, given: SolverOptions['M'], sigma?: Scalar): SolverOptions['M'] {
  if (!isMatrixLike(given) || isOperator(given) || 'toOperator' in Object(given)) return given;
  const M = squareMap('eigs', 'M', sparseForm('M', given as MatrixLike)).matrix!;
  const isDiagonal = M.indices.every((j, k) => k >= M.indptr[j] && k < M.indptr[j + 1]);
  const limit = pencil.b || isDiagonal ? MOST_MISSED_BY_DIAGONAL : MOST_MISSED;
  if ((pencil.complex || !M.complex) && missedShare(pencil, M, sigma) <= limit) return M;
  throw new RangeError(
    'eigs: M is the preconditioner, but this matrix is no approximate inverse. For A x = λ M x pass it as B; ' +
      'to precondition with it all the same, pass it as an operator',
  );
}
