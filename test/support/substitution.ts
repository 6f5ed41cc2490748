/** Inputs and calls for the routines that substitute with a triangular matrix or a Schur form. Free of Jest. */
import { packBand, packedColumn, triangleWidths } from './bands';
import { seeded } from './precisions';

/**
 * A Schur form whose entries above the diagonal blocks are below 1 and whose eigenvalues are below `spread`. About
 * two thirds of a real one's eigenvalues are complex.
 */
export function spreadSchurForm(p, n, seed, spread = Math.sqrt(n)) {
  const next = seeded(seed + 1000);
  const t = p.random(n, n, seed).upper();
  for (let j = 0; j < n; j++) {
    t.set(j, j, [spread * next(), spread * next()]);
    if (p.isComplex || j === n - 1 || next() < 0) continue;
    const above = spread * next();
    t.set(j + 1, j + 1, t.get(j, j));
    t.set(j, j + 1, above);
    t.set(j + 1, j, -above * 2 ** next());
    j++;
  }
  return p.round(t);
}

/** A Schur form with one eigenvalue, or with one pair if `order` is 2, repeated all along its diagonal. */
export function defectiveSchurForm(p, n, order = 1) {
  const t = p.random(n, n, n).upper();
  for (let j = 0; j < n; j++) t.set(j, j, [1, 0.5]);
  for (let j = 0; order === 2 && j + 1 < n; j += 2) {
    t.set(j, j + 1, 4);
    t.set(j + 1, j, -1);
  }
  return p.round(t);
}

/** Packs a Schur form with NaN wherever it is not to be read. */
export function packSchurForm(p, t, ld = Math.max(1, t.rows)) {
  return p.pack(
    t.map((z, i, j) => (i > j + (p.isComplex ? 0 : 1) ? [NaN, NaN] : z)),
    ld,
  );
}

/** Packs a triangular matrix with NaN wherever it is not to be read. */
export function packTriangle(p, a, uplo, diag, ld = Math.max(1, a.rows)) {
  const isRead = (i, j) => (i === j ? diag === 'N' : i < j === (uplo === 'U'));
  return p.pack(
    a.map((z, i, j) => (isRead(i, j) ? z : [NaN, NaN])),
    ld,
  );
}

export function callLatrs(lib, p, [uplo, trans, diag], a, b, given?) {
  const n = a.rows;
  const [x, scale, cnorm] = [p.pack(b), p.reals(1), given ?? p.reals(n)];
  const stored = packTriangle(p, a, uplo, diag, n + 1);
  const info = lib[p.name('latrs')](uplo, trans, diag, given ? 'Y' : 'N', n, stored, n + 1, x, scale, cnorm);
  return { info, x, scale, cnorm };
}

/** latbs on the `kd` diagonals of A beside the main one, or latps if `kd` is null. A unit diagonal is passed as NaN. */
export function callLatbs(lib, p, [uplo, trans, diag], kd, a, b, given?) {
  const n = a.rows;
  const [x, scale, cnorm] = [p.pack(b), p.reals(1), given ?? p.reals(n)];
  const read = a.map((z, i, j) => (i === j && diag === 'U' ? [NaN, NaN] : z));
  const stored =
    kd === null ? [p.pack(packedColumn(uplo, read))] : [kd, ...packBand(p, read, ...triangleWidths(uplo, kd))];
  const solve = lib[p.name(kd === null ? 'latps' : 'latbs')];
  return { info: solve(uplo, trans, diag, given ? 'Y' : 'N', n, ...stored, x, scale, cnorm), x, scale, cnorm };
}

/** Every UPLO, TRANS and DIAG, as strings like 'UTN'. */
export const LATRS_MODES = [...'UL'].flatMap((u) => [...'NTC'].flatMap((t) => [...'NU'].map((d) => u + t + d)));

/** Square matrices and right-hand sides that reach each of the guards of latrs, whichever triangle is taken. */
export function latrsProblems(p, n) {
  const [a, b] = [p.random(n, n, 1), p.random(n, 1, 2)];
  const times = (z, factor) => z.map((part) => part * factor);
  const scaled = (diagonal, rest) => a.map((z, i, j) => times(z, i === j ? diagonal : rest));
  const withPivot = (pivot) => a.map((z, i, j) => (i === j && i === n >> 1 ? times(z, pivot) : z));
  const big = p.ulp / p.safeMin;
  const problems = {
    plain: [scaled(n, 1), b],
    'growing solution': [scaled(big ** (-1.5 / n), 1), b],
    'growing sums': [scaled(2, big ** (1.7 / n)), b],
    'huge right-hand side': [a, b.scaled(p.overflow / 4)],
    'tiny pivot': [withPivot(4 * p.safeMin), b],
    singular: [withPivot(0), b],
    'huge matrix': [scaled(8 * big, 8 * big), b.scaled(big)],
    'overflowing column norms': [scaled(p.overflow / 2, p.overflow / 2), b.scaled(big)],
  };
  return Object.entries(problems).map(([name, pair]) => [name, ...pair.map((m) => p.round(m))]);
}

/** `b` is null for a real system; `x` has one column, or two for a complex system. */
export function callLaqtr(lib, p, transposed, t, b, w, rhs, pack = (m) => p.pack(m)) {
  const n = t.rows;
  const [x, scale] = [p.pack(rhs), p.reals(1)];
  const info = lib[p.name('laqtr')](transposed, b === null, n, pack(t), n, b && p.pack(b), w, scale, x, null);
  return { info, x, scale };
}

/** `q` is the matrix for howmny = 'B'. Outputs have NaN padding and one column to spare. */
export function callTrevc(lib, p, side, howmny, t, { select = null, q = null, ld = t.rows + 1 } = {}) {
  const n = t.rows;
  const [vl, vr] = ['R', 'L'].map((other) => {
    if (side === other) return null;
    const v = p.array(ld * (n + 1));
    if (howmny === 'B') v.set(p.pack(q, ld));
    return v;
  });
  const [stored, m] = [packSchurForm(p, t, ld), new Int32Array(1)];
  const work = p.isComplex ? [null, null] : [null];
  const info = lib[p.name('trevc')](side, howmny, select, n, stored, ld, vl, ld, vr, ld, n + 1, m, ...work);
  return { info, m: m[0], vl, vr, stored, ld };
}

/** Runs trevc for the vectors that trsna needs, then trsna. */
export function callTrsna(lib, p, job, t, select = null) {
  const n = t.rows;
  const howmny = select ? 'S' : 'A';
  const { vl, vr, ld } = callTrevc(lib, p, 'B', howmny, t, { select: select?.slice() });
  const [s, sep, m] = [job === 'V' ? null : p.reals(n), job === 'E' ? null : p.reals(n), new Int32Array(1)];
  const vectors = job === 'V' ? [null, 1, null, 1] : [vl, ld, vr, ld];
  const stored = p.pack(t, ld);
  const info = lib[p.name('trsna')](job, howmny, select, n, stored, ld, ...vectors, s, sep, n, m, null, ld, null);
  return { info, m: m[0], s, sep, stored, ld };
}

/** Drives lacn2 on a matrix. `history` has KASE and ISAVE(1) after each call. */
export function callLacn2(lib, p, a) {
  const n = a.rows;
  const [v, x, est, kase, isave] = [p.array(n), p.array(n), p.reals(1), new Int32Array(1), new Int32Array(3)];
  const signs = p.isComplex ? [] : [new Int32Array(n)];
  const history = [];
  do {
    lib[p.name('lacn2')](n, v, x, ...signs, est, kase, isave);
    history.push(kase[0], isave[0]);
    if (kase[0] !== 0) x.set(p.pack((kase[0] === 1 ? a : a.adjoint()).times(p.unpack(x, n, 1))));
  } while (kase[0] !== 0 && history.length < 100);
  return { est, v, isave, history: Int32Array.from(history) };
}

export function callLaln2(lib, p, { transposed, smin, ca, a, d1, d2, b, wr, wi }) {
  const [na, nw] = [b.rows, b.cols];
  const [x, scale, xnorm] = [p.reals(3 * (nw - 1) + na), p.reals(1), p.reals(1)];
  const system = [p.pack(a, 3), 3, d1, d2, p.pack(b, 4), 4, wr, wi];
  const info = lib[p.name('laln2')](transposed, na, nw, smin, ca, ...system, x, 3, scale, xnorm);
  return { info, x, scale, xnorm };
}
