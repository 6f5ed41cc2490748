/** Calls of the expert routines for band, packed, tridiagonal and triangular matrices, on the package or the reference. */
import { packBand, packedColumn, triangleWidths, withinBand } from './bands';
import { Dense } from './dense';
import { graded, positiveMatrix } from './linear-calls';
import { oneTriangle } from './triangles';

export const [KL, KU, KD] = [2, 3, 2];

/** Each kind of matrix with each value of its TRANS or UPLO. */
export const SYSTEMS = [
  ...['gb', 'gt'].flatMap((kind) => [...'NTC'].map((trans) => [kind, trans])),
  ...['pb', 'pp', 'pt'].flatMap((kind) => [...'UL'].map((uplo) => [kind, uplo])),
];

export const equilibrates = (kind) => !kind.endsWith('t');

/** Small integers, with which products are exact. */
export const coarse = (p, a) =>
  p.round(a.map((z) => z.map((part) => Math.sign(part) * Math.round(Math.abs(16 * part)))));

/** A system whose B = op(A) X holds exactly. Row and column i of A are multiplied by grade ** i, a power of two. */
export function exactSystem(p, kind, option, n, grade = 1) {
  const [kl, ku] = { gb: [KL, KU], pb: [KD, KD], pp: [n, n] }[kind] ?? [1, 1];
  const isGeneral = kind.startsWith('g');
  const whole = isGeneral ? p.random(n, n, 1) : positiveMatrix(p, n, 1);
  const a = graded(p, withinBand(coarse(p, whole), kl, ku), grade, grade);
  const x = graded(p, coarse(p, p.random(n, 2, 2)), 1 / grade, 1);
  return { a, x, b: a.op(isGeneral ? option : 'N').times(x) };
}

const line = (a, row, column) => Dense.of(Math.max(0, a.rows - row - column), 1, (i) => a.get(i + row, i + column));

/** The subdiagonal, the diagonal and the superdiagonal. */
export const diagonals = (p, a) => [line(a, 1, 0), line(a, 0, 0), line(a, 0, 1)].map((x) => p.pack(x));

/** The arguments that give the shape of A, A itself, and room for its factors. */
export function stored(p, kind, option, a) {
  const n = a.rows;
  const blank = a.scaled(NaN);
  if (kind === 'gb') {
    return { shape: [KL, KU], a: packBand(p, a, KL, KU), af: [...packBand(p, blank, KL, KU, KL), new Int32Array(n)] };
  }
  if (kind === 'gt')
    return { shape: [], a: diagonals(p, a), af: [...diagonals(p, blank), p.array(n - 2), new Int32Array(n)] };
  const store = {
    pb: (m) => packBand(p, m, ...triangleWidths(option, KD)),
    pp: (m) => [p.pack(packedColumn(option, m))],
    pt: (m) => [p.Real.from(line(m, 0, 0).re), diagonals(p, m)[option === 'U' ? 2 : 0]],
  }[kind];
  return { shape: kind === 'pb' ? [KD] : [], a: store(a), af: store(blank) };
}

/** Calls the expert driver. `state` is the result of an earlier call, for FACT = 'F'. */
export function callDriver(lib, p, kind, fact, option, a, b, state?) {
  const [n, ld] = [a.rows, a.rows + 1];
  const arrays = state?.arrays ?? stored(p, kind, option, a);
  const scaling =
    state?.scaling ?? [Uint8Array.of(0), p.reals(n), p.reals(n)].slice(0, { gb: 3, pb: 2, pp: 2 }[kind] ?? 0);
  const out = { b: p.pack(b, ld), x: p.pack(b.scaled(NaN), ld), rcond: p.reals(1), ferr: p.reals(2), berr: p.reals(2) };
  const growth = p.reals(3 * n + 1);
  const workspaces = kind === 'pt' && !p.isComplex ? [null] : p.isComplex ? [null, growth] : [growth, null];
  // prettier-ignore
  const info = lib[p.name(`${kind}svx`)](
    fact, ...(kind === 'pt' ? [] : [option]), n, ...arrays.shape, b.cols, ...arrays.a, ...arrays.af, ...scaling,
    out.b, ld, out.x, ld, out.rcond, out.ferr, out.berr, ...workspaces,
  );
  return { info, arrays, scaling, growth: growth[0], ...out };
}

/** Factors A by its driver, and refines the given X. */
export function callRefinement(lib, p, kind, option, a, b, start) {
  const n = a.rows;
  const { arrays } = callDriver(lib, p, kind, 'N', option, a, b);
  const out = { x: p.pack(start, n + 1), ferr: p.reals(2), berr: p.reals(2) };
  const [options, workspaces] = kind === 'pt' && !p.isComplex ? [[], [null]] : [[option], [null, null]];
  // prettier-ignore
  const info = lib[p.name(`${kind}rfs`)](
    ...options, n, ...arrays.shape, 2, ...arrays.a, ...arrays.af, p.pack(b, n + 1), n + 1, out.x, n + 1,
    out.ferr, out.berr, ...workspaces,
  );
  return { info, ...out };
}

/** A well-conditioned triangle of small integers, which for 'tb' is a band, and the arguments that hold it. */
export function triangle(p, kind, uplo, diag, n) {
  const widths = triangleWidths(uplo, kind === 'tb' ? KD : n);
  const entries = withinBand(p.random(n, n, 3).scaled(diag === 'U' ? 0.1 : 1), ...widths);
  const a = coarse(p, entries).map((z, i, j) => (i !== j ? z : diag === 'U' ? 1 : [z[0] + 40, z[1]]));
  const held = a.map((z, i, j) => (i === j && diag === 'U' ? [NaN, NaN] : z));
  const args = {
    tr: () => [p.pack(oneTriangle(uplo, held, false), n + 1), n + 1],
    tp: () => [p.pack(packedColumn(uplo, held))],
    tb: () => packBand(p, held, ...widths),
  }[kind]();
  return { a, held, shape: kind === 'tb' ? [KD] : [], args };
}

/** Calls trrfs, tprfs or tbrfs on a solution that is `off` away from the exact one. */
export function callTriangularBounds(lib, p, kind, uplo, trans, diag, n, off) {
  const { a, shape, args } = triangle(p, kind, uplo, diag, n);
  const exact = coarse(p, p.random(n, 2, 4));
  const given = p.round(exact.plus(p.random(n, 2, 5).scaled(off)));
  const out = { x: p.pack(given, n + 1), ferr: p.reals(2), berr: p.reals(2) };
  const b = a.op(trans).times(exact);
  // prettier-ignore
  const info = lib[p.name(`${kind}rfs`)](
    uplo, trans, diag, n, ...shape, 2, ...args, p.pack(b, n + 1), n + 1, out.x, n + 1, out.ferr, out.berr, null, null,
  );
  return { info, a, b, exact, given, ...out };
}

/** Calls trcon, tpcon or tbcon. */
export function callTriangularCondition(lib, p, kind, norm, uplo, diag, n, { shape, args }) {
  const rcond = p.reals(1);
  return { info: lib[p.name(`${kind}con`)](norm, uplo, diag, n, ...shape, ...args, rcond, null, null), rcond };
}

/** Calls gbequ or gbequb. */
export function callGbequ(lib, p, family, a) {
  const [r, c, rowcnd, colcnd, amax] = [a.rows, a.cols, 1, 1, 1].map((length) => p.reals(length));
  const info = lib[p.name(family)](a.rows, a.cols, KL, KU, ...packBand(p, a, KL, KU), r, c, rowcnd, colcnd, amax);
  return { info, r, c, rowcnd, colcnd, amax };
}

/** Calls poequ, poequb, ppequ or pbequ. */
export function callPoequ(lib, p, family, uplo, a) {
  const [n, kind] = [a.rows, family.slice(0, 2)];
  const [s, scond, amax] = [p.reals(n), p.reals(1), p.reals(1)];
  const held = kind === 'po' ? null : stored(p, kind, uplo, a);
  const args = held ? [uplo, n, ...held.shape, ...held.a] : [n, p.pack(a, n + 1), n + 1];
  return { info: lib[p.name(family)](...args, s, scond, amax), s, scond, amax };
}

/** Calls dsgesv or zcgesv, or with `uplo` dsposv or zcposv. */
export function callMixed(lib, p, uplo, a, b) {
  const [n, ld] = [a.rows, a.rows + 1];
  const out = {
    a: p.pack(uplo ? oneTriangle(uplo, a, false) : a, ld),
    ipiv: new Int32Array(n),
    x: p.pack(b.scaled(NaN), ld),
    iter: Int32Array.of(99),
  };
  const head = uplo ? [uplo, n, b.cols, out.a, ld] : [n, b.cols, out.a, ld, out.ipiv];
  const workspaces = [p.array(n * b.cols), new Float32Array(p.width * n * (n + b.cols)), p.reals(n)];
  const name = (p.isComplex ? 'zc' : 'ds') + (uplo ? 'posv' : 'gesv');
  return {
    info: lib[name](...head, p.pack(b, ld), ld, out.x, ld, ...workspaces.slice(0, 1 + p.width), out.iter),
    ...out,
  };
}
