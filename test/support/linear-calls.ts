/** Matrices for the linear solvers, and calls that work on the package and on the reference alike. */
import { Dense } from './dense';
import { seeded } from './precisions';
import { oneTriangle, symmetricMatrix } from './triangles';

/** The prefixes of a precision's indefinite routines. */
export const indefiniteKinds = (p) => (p.isComplex ? ['sy', 'he'] : ['sy']);

export const positiveMatrix = (p, n, seed) =>
  p.round(symmetricMatrix(p, n, true, seed).plus(Dense.identity(n).scaled(5 * Math.sqrt(n))));

export function semidefiniteMatrix(p, n, rank, seed) {
  const factor = p.random(n, rank, seed);
  return p.round(factor.times(factor.adjoint()));
}

/** Entries −1, 0 and 1, which are full of ties. It is symmetric for 'sy' and Hermitian for 'he'. */
export function tiedMatrix(p, n, seed, kind = 'ge') {
  const next = seeded(seed);
  const a = p.round(Dense.of(n, n, () => [Math.round(1.4 * next()), Math.round(0.7 * next())]));
  const mirror = a.op(kind === 'he' ? 'C' : 'T');
  return a.map((z, i, j) => (kind === 'ge' || i > j ? z : i < j ? mirror.get(i, j) : kind === 'he' ? z[0] : z));
}

/** Row i and column j are multiplied by rows ** i and columns ** j. */
export const graded = (p, a, rows, columns) =>
  p.round(a.map((z, i, j) => z.map((part) => part * (rows ** i * columns ** j))));

/** One triangle with a padded leading dimension, n + 1, and NaN elsewhere. */
export const storeTriangle = (p, uplo, a) => p.pack(oneTriangle(uplo, a, false), a.rows + 1);

/** Calls gesvx, posvx, sysvx or hesvx, by `kind`. `state` holds the arrays of an earlier call, for FACT = 'F'. */
export function callExpert(lib, p, kind, fact, option, a, b, state?) {
  const [n, nrhs, ld] = [a.rows, b.cols, a.rows + 1];
  const out = {
    a: state?.a ?? (kind === 'ge' ? p.pack(a, ld) : storeTriangle(p, option, a)),
    af: state?.af ?? p.array(n === 0 ? 0 : ld * n - 1),
    ipiv: state?.ipiv ?? new Int32Array(n),
    equed: state?.equed ?? Uint8Array.of(0),
    r: state?.r ?? p.reals(n),
    c: state?.c ?? p.reals(n),
    b: p.pack(b, ld),
    x: p.pack(b.scaled(NaN), ld),
    rcond: p.reals(1),
    ferr: p.reals(nrhs),
    berr: p.reals(nrhs),
  };
  const growth = p.reals(4 * n + 1);
  const [between, workspaces] = {
    ge: [[out.ipiv, out.equed, out.r, out.c], p.isComplex ? [null, growth] : [growth, null]],
    po: [
      [out.equed, out.r],
      [null, null],
    ],
  }[kind] ?? [[out.ipiv], [null, 0, null]];
  // prettier-ignore
  const info = lib[p.name(`${kind}svx`)](
    fact, option, n, nrhs, out.a, ld, out.af, ld, ...between, out.b, ld, out.x, ld, out.rcond, out.ferr, out.berr, ...workspaces,
  );
  return { info, growth: growth[0], ...out };
}

/** Calls syequb or heequb. */
export function callSyequb(lib, p, kind, uplo, a) {
  const [s, scond, amax] = [p.reals(a.rows), p.reals(1), p.reals(1)];
  const info = lib[p.name(`${kind}equb`)](uplo, a.rows, storeTriangle(p, uplo, a), a.rows + 1, s, scond, amax, null);
  return { info, s, scond, amax };
}

/** Calls geequ or geequb. */
export function callGeequ(lib, p, family, a) {
  const [r, c, rowcnd, colcnd, amax] = [a.rows, a.cols, 1, 1, 1].map((length) => p.reals(length));
  const info = lib[p.name(family)](a.rows, a.cols, p.pack(a, a.rows + 1), a.rows + 1, r, c, rowcnd, colcnd, amax);
  return { info, r, c, rowcnd, colcnd, amax };
}

/** Calls getc2, and gesc2 on the vector b. */
export function callGetc2(lib, p, a, b) {
  const n = a.rows;
  const [lu, ipiv, jpiv, x, scale] = [p.pack(a, n + 1), new Int32Array(n), new Int32Array(n), p.pack(b), p.reals(1)];
  const info = lib[p.name('getc2')](n, lu, n + 1, ipiv, jpiv);
  lib[p.name('gesc2')](n, lu, n + 1, x, ipiv, jpiv, scale);
  return { info, lu, ipiv, jpiv, x, scale };
}

/** Calls pstrf or pstf2. */
export function callPstrf(lib, p, family, uplo, a, tol = -1) {
  const [factor, piv, rank] = [storeTriangle(p, uplo, a), new Int32Array(a.rows), new Int32Array(1)];
  return { info: lib[p.name(family)](uplo, a.rows, factor, a.rows + 1, piv, rank, tol, null), factor, piv, rank };
}

/** Calls sytrf, hetrf, sytf2 or hetf2. */
export function callSytrf(lib, p, family, uplo, a) {
  const [factors, ipiv] = [storeTriangle(p, uplo, a), new Int32Array(a.rows)];
  const workspace = family.endsWith('2') ? [] : [null, 0];
  return { info: lib[p.name(family)](uplo, a.rows, factors, a.rows + 1, ipiv, ...workspace), factors, ipiv };
}
