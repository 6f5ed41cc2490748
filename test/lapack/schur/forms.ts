/** Seeded inputs for the tests and fixtures of the Schur routines. */
import { Dense } from '../../support/dense';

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
  const w = p.isComplex ? [p.array(n)] : [p.array(n), p.array(n)];
  const info = hseqr(job, compz, n, ilo, ihi, h, n + 1, ...w, z, n + 2, ...work);
  return {
    info,
    t: p.unpack(h, n, n, n + 1),
    z: z && p.unpack(z, n, n, n + 2),
    w: p.isComplex ? p.unpack(w[0], n, 1) : Dense.of(n, 1, (i) => [w[0][i], w[1][i]]),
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
