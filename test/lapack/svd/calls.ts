/** Calls of the singular value routines on any library, and matrices for them. Free of Jest, for the fixtures. */
import { Dense } from '../../support/dense';

/** The trailing arguments of a driver from WORK on. */
const workspace = (p, family, [work, lwork]) => [
  work,
  lwork,
  ...(p.isComplex ? [null] : []),
  ...(/gesdd|gelsd/.test(family) ? [null] : []),
];

export function reduce(lib, p, a, [work, lwork] = [null, 0]) {
  const { rows: m, cols: n } = a;
  const [k, ld] = [Math.min(m, n), m + 1];
  const [data, d, e, tauq, taup] = [p.pack(a, ld), p.reals(k), p.reals(k - 1), p.array(k), p.array(k)];
  const info = lib[p.name('gebrd')](m, n, data, ld, d, e, tauq, taup, work, lwork);
  return { info, data, ld, stored: p.unpack(data, m, n, ld), d, e, tauq, taup };
}

/** `jobs` has two letters for gesvd, and one for gesdd. `u` and `vt` are null if they were not asked for. */
export function decompose(lib, p, jobs, a, space = [null, 0]) {
  const { rows: m, cols: n } = a;
  const k = Math.min(m, n);
  const family = jobs.length === 2 ? 'gesvd' : 'gesdd';
  const [left, right] = jobs === 'O' ? (m < n ? 'SO' : 'OS') : jobs + jobs;
  const [columns, rows] = [left === 'A' ? m : k, right === 'A' ? n : k];
  const [data, s] = [p.pack(a, m + 1), p.reals(k)];
  const [u, ldu] = 'AS'.includes(left) ? [p.array((m + 2) * columns - 2), m + 2] : [null, 1];
  const [vt, ldvt] = 'AS'.includes(right) ? [p.array((rows + 3) * n - 3), rows + 3] : [null, 1];
  const info = lib[p.name(family)](...jobs, m, n, data, m + 1, s, u, ldu, vt, ldvt, ...workspace(p, family, space));
  const after = p.unpack(data, m, n, m + 1);
  return {
    info,
    s,
    after,
    u: left === 'O' ? after.block(0, 0, m, k) : u && p.unpack(u, m, columns, ldu),
    vt: right === 'O' ? after.block(0, 0, k, n) : vt && p.unpack(vt, rows, n, ldvt),
  };
}

/** Rows of B that are no input hold NaN. */
export function solve(lib, p, family, a, b, rcond, space = [null, 0]) {
  const { rows: m, cols: n } = a;
  const longest = Math.max(m, n);
  const padded = Dense.of(longest, b.cols, (i, j) => (i < m ? b.get(i, j) : [NaN, NaN]));
  const [data, sides] = [p.pack(a, m + 1), p.pack(padded, longest + 2)];
  const [s, rank] = [p.reals(Math.min(m, n)), Int32Array.of(-1)];
  const rest = workspace(p, family, space);
  const info = lib[p.name(family)](m, n, b.cols, data, m + 1, sides, longest + 2, s, rcond, rank, ...rest);
  const result = p.unpack(sides, longest, b.cols, longest + 2);
  const [x, tail] = [result.block(0, 0, n, b.cols), result.block(n, 0, longest - n, b.cols)];
  return { info, s, rank: rank[0], x, tail, after: p.unpack(data, m, n, m + 1) };
}

/** A full m × n matrix with the singular values `value(i)`, up to rounding: two reflections on each side. */
export function withValues(p, m, n, value) {
  const a = Dense.of(m, n, (i, j) => (i === j ? value(i) : 0));
  const subtract = (x, y, factor) => {
    for (let j = 0, at = 0; j < n; j++) {
      for (let i = 0; i < m; i++, at++) {
        a.re[at] -= factor * (x.re[i] * y.re[j] - x.im[i] * y.im[j]);
        a.im[at] -= factor * (x.re[i] * y.im[j] + x.im[i] * y.re[j]);
      }
    }
  };
  for (const seed of [1, 2]) {
    const [u, v] = [p.random(m, 1, seed), p.random(n, 1, seed + 2)];
    subtract(u, u.adjoint().times(a), 2 / u.adjoint().times(u).re[0]);
    subtract(a.times(v), v.adjoint(), 2 / v.adjoint().times(v).re[0]);
  }
  return a;
}

/** Singular value i of k. */
export const SPECTRA = {
  even: (i, k) => 1 - i / k,
  graded: (i, k, p) => p.ulp ** (i / k),
  clustered: (i, k, p) => 2 ** -Math.floor((3 * i) / k) * (1 + 8 * p.ulp * (k - i)),
  equal: () => 1,
  'rank-deficient': (i, k) => (i < k / 2 ? 1 - i / k : 0),
  zero: () => 0,
  huge: (i, k, p) => (p.overflow / 2) * (1 - i / k),
  tiny: (i, k, p) => p.safeMin * 1024 * (1 - i / k),
};

export function withSpectrum(p, kind, m, n) {
  const k = Math.min(m, n);
  const values = Array.from({ length: k }, (_, i) => SPECTRA[kind](i, k, p));
  const unit = values[0] || 1;
  return { values, a: p.round(withValues(p, m, n, (i) => values[i] / unit).scaled(unit)) };
}
