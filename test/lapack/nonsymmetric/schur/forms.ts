/** Inputs, calls and checks for the tests and fixtures of the Schur routines. */
import { Dense } from '../../../support/dense';

export const hessenberg = (p, n, seed) => p.random(n, n, seed).upper(1);

/** A canonical Schur form whose diagonal blocks have the given orders. A complex one is triangular. */
export function schurForm(p, orders, seed) {
  const n = orders.reduce((sum, order) => sum + order, 0);
  const t = p.random(n, n, seed).upper();
  let k = 0;
  for (const order of orders) {
    if (order === 2 && !p.isComplex) {
      t.set(k + 1, k + 1, t.get(k, k));
      t.set(k + 1, k, -Math.sign(t.get(k, k + 1)[0]) * (0.25 + k / 8));
    }
    k += order;
  }
  return t;
}

/** The eigenvalues `[re, im]` on the diagonal of T. Throws unless T is in canonical Schur form. */
export function spectrum(p, t) {
  const n = t.rows;
  if (t.minus(t.upper(p.isComplex ? 0 : 1)).norm() !== 0) throw new Error('T has entries below its blocks');
  const values = [];
  for (let k = 0; k < n; k++) {
    if (k + 1 === n || t.abs(k + 1, k) === 0) {
      values.push(t.get(k, k));
      continue;
    }
    const [[a], [b], [c], [d]] = [t.get(k, k), t.get(k, k + 1), t.get(k + 1, k), t.get(k + 1, k + 1)];
    const isStandard = a === d && Math.sign(b) === -Math.sign(c) && (k + 2 === n || t.abs(k + 2, k + 1) === 0);
    if (!isStandard) throw new Error(`the block at row ${k + 1} is not standard`);
    const im = Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
    values.push([a, im], [a, -im]);
    k++;
  }
  return values;
}

/** The larger of the ratios for A Z − Z T and for the orthogonality of Z. */
export function similarityRatio(p, a, z, t) {
  return Math.max(p.ratio(a.times(z).minus(z.times(t)), a), p.orthogonality(z));
}

const eigenvalueArrays = (p, n) => (p.isComplex ? [p.array(n)] : [p.array(n), p.array(n)]);
const eigenvalueColumn = (p, n, [w, wi]) => (wi ? Dense.of(n, 1, (i) => [w[i], wi[i]]) : p.unpack(w, n, 1));

/** Calls `lahqr` with Z = I, or without Z if `zRows` is null. */
export function runLahqr(p, lahqr, a, wantT, rows, zRows) {
  const n = a.rows;
  const [h, z, w] = [p.pack(a, n + 1), zRows && p.pack(Dense.identity(n), n + 2), eigenvalueArrays(p, n)];
  const info = lahqr(wantT, z !== null, n, ...rows, h, n + 1, ...w, ...(zRows ?? [1, 1]), z, n + 2);
  return { info, t: p.unpack(h, n, n, n + 1), z: z && p.unpack(z, n, n, n + 2), w: eigenvalueColumn(p, n, w) };
}

/** Calls `hseqr` on padded storage. `w` is a column. */
export function runHseqr(
  p,
  hseqr,
  a,
  { job = 'S', compz = 'I', ilo = 1, ihi = a.rows, q = null, work = [null, 0] } = {},
) {
  const n = a.rows;
  const h = p.pack(a, n + 1);
  const z = compz === 'N' ? null : p.pack(q ?? a.scaled(NaN), n + 2);
  const w = eigenvalueArrays(p, n);
  const info = hseqr(job, compz, n, ilo, ihi, h, n + 1, ...w, z, n + 2, ...work);
  return {
    info,
    t: p.unpack(h, n, n, n + 1),
    z: z && p.unpack(z, n, n, n + 2),
    w: eigenvalueColumn(p, n, w),
  };
}

/** Calls `trexc` on padded storage, with Q = I. */
export function runTrexc(p, trexc, form, from, to, compq = 'V') {
  const n = form.rows;
  const t = p.pack(form, n + 1);
  const q = compq === 'V' ? p.pack(Dense.identity(n), n + 2) : null;
  const [ifst, ilst] = [Int32Array.of(from), Int32Array.of(to)];
  const info = trexc(compq, n, t, n + 1, q, n + 2, ...(p.isComplex ? [from, to] : [ifst, ilst, null]));
  return { info, ifst: ifst[0], ilst: ilst[0], t: p.unpack(t, n, n, n + 1), q: q && p.unpack(q, n, n, n + 2) };
}

/** Calls `laexc` on padded storage, with Q = I. */
export function runLaexc(p, laexc, form, j1, n1, n2) {
  const n = form.rows;
  const [t, q] = [p.pack(form, n + 1), p.pack(Dense.identity(n), n + 2)];
  const info = laexc(true, n, t, n + 1, q, n + 2, j1, n1, n2, null);
  return { info, t: p.unpack(t, n, n, n + 1), q: p.unpack(q, n, n, n + 2) };
}

/** The values of all ten arguments after `lanv2` on the entries a, b, c, d. */
export function runLanv2(p, lanv2, entries) {
  const cells = Array.from({ length: 10 }, (_, i) => p.Real.of(entries[i]));
  lanv2(...cells);
  return cells.map(([value]) => value);
}

/** Calls `lasy2` on padded storage. `options` are its first three arguments. */
export function runLasy2(p, lasy2, options, left, right, b) {
  const [scale, xnorm, x] = [p.array(1), p.array(1), p.pack(b.scaled(NaN), 4)];
  const operands = [left, right, b].flatMap((a) => [p.pack(a, 3), 3]);
  const info = lasy2(...options, b.rows, b.cols, ...operands, scale, x, 4, xnorm);
  return { info, scale: scale[0], x: p.unpack(x, b.rows, b.cols, 4), xnorm: xnorm[0] };
}

/** A real Schur form of order 9 that starts or ends with the pair 3 ± iε, which rounding can turn real. */
export function splittingPair(p, atTop, seed) {
  const t = schurForm(p, atTop ? [2, 1, 2, 2, 1, 1] : [1, 1, 2, 2, 1, 2], seed);
  const k = atTop ? 0 : 7;
  for (const [i, j, value] of [
    [0, 0, 3],
    [0, 1, 1],
    [1, 0, -(p.ulp ** 2)],
    [1, 1, 3],
  ])
    t.set(k + i, k + j, value);
  return t;
}

/** Two pairs whose swap is rejected. */
export const UNSWAPPABLE = Dense.fromRows([
  [1, 2 ** 14, 2 ** -3, -(2 ** -6)],
  [-(2 ** -42), 1, 8, 0.5],
  [0, 0, 1 + 2 ** -17, 16],
  [0, 0, -(2 ** -32), 1 + 2 ** -17],
]);
