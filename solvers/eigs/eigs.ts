import { checkInteger } from '../../hif/options';
import type { MatrixLike } from '../../io/types';
import { describe } from '../../lib/arguments';
import { abs, type Complex, complex, inputIm, inputRe, isComplexInput, type Scalar, sub } from '../../lib/scalar';
import type { LinearOperator } from '../../sparse/operator';
import { uniformStream } from '../../sparse/vectors';
import { checkFactorOptions, checkTolerance } from '../problem';
import { davidsonCapacity } from './davidson';
import { atEdge } from './edge';
import { type Found, partsOf, trueResidual } from './eigenpairs';
import { checkedPreconditioner, refuseScipyNames, sparseForm } from './inputs';
import { nearest } from './nearest';
import { Pencil } from './pencil';
import { Search } from './search';
import { SCORES } from './transforms';
import type { EigsOptions, EigsResult } from './types';

/** The most numbers in a basis: 8 GB. */
const MAX_BASIS = 1e9;

function checkedSigma(sigma: EigsOptions['sigma']): Scalar | undefined {
  if (sigma === undefined) return undefined;
  const [re, im] =
    typeof sigma === 'number' ? [sigma, 0] : isComplexInput(sigma) ? [inputRe(sigma), inputIm(sigma)] : [];
  if (Number.isFinite(re) && Number.isFinite(im)) return im === 0 ? re : complex(re!, im!);
  throw new TypeError(`eigs: sigma must be a finite number, [re, im] or { re, im }, got ${describe(sigma)}`);
}

function resultOf({ pencil, k, score, tol, iterations }: Search, found: Found): EigsResult {
  const pairs = found.pairs.sort((x, y) => score(y.value) - score(x.value) || y.value.im - x.value.im).slice(0, k);
  const residuals = pairs.map((pair) => trueResidual(pencil, pair));
  const converged = residuals.map((residual) => residual <= tol);
  const vectors = pairs.map(({ x }) => partsOf(x, pencil.n));
  function vector(j: number): Complex[] {
    if (!Number.isInteger(j) || !vectors[j]) {
      throw new RangeError(`eigs: vector(j) needs an integer from 0 to ${k - 1}, got ${describe(j)}`);
    }
    const { re, im } = vectors[j];
    return Array.from(re, (part, i) => complex(part, im ? im[i] : 0));
  }
  const flag = !found.finished ? 1 : !converged.every(Boolean) ? 3 : found.erratic ? 4 : 0;
  const values = pairs.map(({ value }) => value);
  return { values, vector, vectors, residuals, converged, flag, iterations, symmetric: found.symmetric };
}

/**
 * Finds k eigenvalues and their vectors of a large sparse matrix, pair or operator: those at an edge of the spectrum, or
 * those nearest to `options.sigma`. Check `flag`: the values are returned whether or not they have converged.
 *
 * @param A - a square matrix, best a `CsrMatrix`; or an operator, which must set `complex` if it is
 * @param k - how many, from 1 to the order of A
 * @example
 * const { values, vector, flag } = eigs(A, 6, { sigma: 0 });
 */
export function eigs(A: MatrixLike | LinearOperator, k: number, options: EigsOptions = {}): EigsResult {
  checkInteger('eigs', 'k', k, 1);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`eigs: the options must be an object such as { sigma: 0 }, got ${describe(options)}`);
  }
  const {
    which = 'LM',
    sigma: given,
    B,
    tol = 1e-12,
    maxit = 1000,
    subspace = 2 * k + 30,
    seed = 0,
    onProgress,
    ...rest
  } = options;
  const sigma = checkedSigma(given);
  if (!Object.hasOwn(SCORES, which)) {
    const hint = String(which) === 'SM' ? '; for the smallest in modulus use sigma: 0' : '';
    throw new RangeError(`eigs: which must be 'LM', 'LR' or 'SR', got ${describe(which)}${hint}`);
  }
  if (sigma !== undefined && which !== 'LM') throw new RangeError('eigs: give which or sigma, not both');
  checkTolerance('eigs', 'tol', tol);
  checkInteger('eigs', 'maxit', maxit, 1);
  checkInteger('eigs', 'subspace', subspace, k + 4);
  checkInteger('eigs', 'seed', seed, 0);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw new TypeError('eigs: onProgress must be a function');
  refuseScipyNames(rest);
  checkFactorOptions(rest);

  const [a, b] = [sparseForm('A', A), B === undefined ? B : sparseForm('B', B)];
  const pencil = new Pencil(a, b, sigma ?? 0, uniformStream(seed));
  const { n } = pencil;
  if (k > n) throw new RangeError(`eigs: k is ${k}, but A has only ${n} eigenvalues`);
  if (n * pencil.width * Math.min(n, Math.max(k + subspace, davidsonCapacity(k))) > MAX_BASIS) {
    throw new RangeError(`eigs: the basis for ${k} eigenvalues at order ${n} would take over 8 GB; ask for fewer`);
  }
  const score = sigma === undefined ? SCORES[which] : (value: Complex) => -abs(sub(value, sigma));
  const search = new Search(pencil, k, score, tol, subspace, maxit, onProgress);
  const solving = { ...rest, M: checkedPreconditioner(pencil, rest.M, sigma) };
  return resultOf(search, sigma === undefined ? atEdge(search, solving) : nearest(search, sigma, solving));
}
