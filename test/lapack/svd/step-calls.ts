/** Calls of the subset drivers and of the steps of the decompositions, on any library. Free of Jest, for the fixtures. */
import { packBand } from '../../support/bands';

const realWork = (p) => (p.isComplex ? [null] : []);
const square = (p, order) => [p.array((order + 1) * order), order + 1];
const unpackSquare = (p, [array], order) => p.unpack(array, order, order, order + 1);

/** `range` is `['A']`, `['V', vl, vu]` or `['I', il, iu]`. */
const bounds = ([kind, low = 0, high = 0]) => (kind === 'V' ? [low, high, 0, 0] : [0, 0, low, high]);

/** `untouched` tells whether all that follows the ns results is still NaN. */
export function bidiagonalSubset(lib, p, uplo, jobz, range, d, e) {
  const [n, ns] = [d.length, Int32Array.of(-1)];
  const [s, ld] = [p.reals(n), 2 * n + 1];
  const z = p.reals(ld * (n + 1));
  const info = lib[p.name('bdsvdx')](uplo, jobz, range[0], n, d, e, ...bounds(range), ns, s, z, ld, null, null);
  const vectors = p.unpack(z, 2 * n, ns[0], ld);
  const untouched = [...s.subarray(ns[0]), ...z.subarray(jobz === 'V' ? ld * ns[0] : 0)].every(Number.isNaN);
  return { info, untouched, s: s.slice(0, ns[0]), u: vectors.block(0, 0, n, ns[0]), v: vectors.block(n, 0, n, ns[0]) };
}

export function subset(lib, p, jobs, range, a, space = [null, 0]) {
  const { rows: m, cols: n } = a;
  const [k, ns] = [Math.min(m, n), Int32Array.of(-1)];
  const [s, u, vt] = [p.reals(k), p.array((m + 1) * k), p.array((k + 1) * n)];
  const outputs = [ns, s, u, m + 1, vt, k + 1, ...space, ...realWork(p), null];
  const info = lib[p.name('gesvdx')](...jobs, range[0], m, n, p.pack(a, m + 2), m + 2, ...bounds(range), ...outputs);
  const [left, right] = [...jobs].map((job) => (job === 'V' ? ns[0] : 0));
  const untouched = [...s.subarray(ns[0]), ...u.subarray((m + 1) * left * p.width)].every(Number.isNaN);
  return { info, untouched, s: s.slice(0, ns[0]), u: p.unpack(u, m, left, m + 1), vt: p.unpack(vt, right, n, k + 1) };
}

/** `jobs` holds the five options of gesvdq. */
export function pivoted(lib, p, jobs, a, lwork = 1000) {
  const { rows: m, cols: n } = a;
  const [data, s, rank, u, v] = [p.pack(a, m + 1), p.reals(n), Int32Array.of(-1), square(p, m), square(p, n)];
  const [iwork, work, rwork] = [new Int32Array(m + 2 * n), p.array(lwork), p.reals(m + 5 * n + 2)];
  const spaces = [iwork, iwork.length, work, lwork, rwork, rwork.length];
  const info = lib[p.name('gesvdq')](...jobs, m, n, data, m + 1, s, ...u, ...v, rank, ...spaces);
  const count = (job, all) => ({ A: all, R: rank[0], N: 0 })[job] ?? n;
  return {
    info,
    s,
    rank: rank[0],
    u: p.unpack(u[0], jobs[3] === 'F' ? n : m, count(jobs[3], m), m + 1),
    vt: jobs[4] === 'N' ? null : p.unpack(v[0], count(jobs[4], n), n, n + 1),
    exchanges: iwork.slice(0, jobs[1] === 'P' ? n + m - 1 : n),
    data,
    work,
    rwork,
  };
}

export function reduceBand(lib, p, vect, a, kl, ku, c) {
  const { rows: m, cols: n } = a;
  const k = Math.min(m, n);
  const [d, e, q, pt, product] = [p.reals(k), p.reals(k - 1), square(p, m), square(p, n), p.pack(c, m + 2)];
  const outputs = [d, e, ...q, ...pt, product, m + 2, null, ...realWork(p)];
  const info = lib[p.name('gbbrd')](vect, m, n, c.cols, kl, ku, ...packBand(p, a, kl, ku), ...outputs);
  return { info, d, e, q: unpackSquare(p, q, m), pt: unpackSquare(p, pt, n), c: p.unpack(product, m, c.cols, m + 2) };
}

/** ggsvp3 or ggsvp, and then tgsja with the given jobs. Returns the pair and its factors after each. */
export function generalizedSteps(lib, p, family, jobs, a, b) {
  const [m, rows, n] = [a.rows, b.rows, a.cols];
  const pair = [p.pack(a, m + 1), m + 1, p.pack(b, rows + 1), rows + 1];
  const tolerances = [a, b].map((x) => Math.max(x.rows, n) * x.norm() * p.ulp);
  const factors = [m, rows, n].map((order) => square(p, order));
  const [k, l, ncycle] = [1, 2, 3].map(() => Int32Array.of(-1));
  const state = (info) => {
    const [u, v, q] = [m, rows, n].map((order, i) => unpackSquare(p, factors[i], order));
    return { info, a: p.unpack(pair[0], m, n, m + 1), b: p.unpack(pair[2], rows, n, rows + 1), u, v, q };
  };
  const spaces = [null, ...realWork(p), null, null, ...(family === 'ggsvp3' ? [0] : [])];
  const first = state(
    lib[p.name(family)](...'UVQ', m, rows, n, ...pair, ...tolerances, k, l, ...factors.flat(), ...spaces),
  );
  const [alpha, beta] = [p.reals(n), p.reals(n)];
  const rest = [...pair, ...tolerances, alpha, beta, ...factors.flat(), null, ncycle];
  const second = state(lib[p.name('tgsja')](...jobs, m, rows, n, k[0], l[0], ...rest));
  return { first, second, k: k[0], l: l[0], alpha, beta, ncycle: ncycle[0] };
}

/** orbdb. `options` holds TRANS and SIGNS. The blocks come back as they are stored. */
export function reduceBlocks(lib, p, options, x, rows, cols, space = [null, 0]) {
  const m = x.rows;
  const given = [0, rows].flatMap((i, below) =>
    [0, cols].map((j, right) => x.block(i, j, below ? m - rows : rows, right ? m - cols : cols).op(options[0])),
  );
  const arrays = given.map((block) => p.pack(block, m + 1));
  const [theta, phi] = [p.reals(cols), p.reals(cols - 1)];
  const taus = [rows, m - rows, cols, m - cols].map((length) => p.array(length).fill(0));
  const inputs = arrays.flatMap((array) => [array, m + 1]);
  const info = lib[p.name('orbdb')](...options, m, rows, cols, ...inputs, theta, phi, ...taus, ...space);
  return {
    info,
    theta,
    phi,
    taus,
    blocks: given.map((block, i) => p.unpack(arrays[i], block.rows, block.cols, m + 1)),
  };
}

/** bbcsd, on the factors U₁, U₂, V₁ᴴ and V₂ᴴ, of which those that are null are not updated. */
export function diagonalizeBlocks(lib, p, trans, m, rows, angles, factors) {
  const [theta, phi] = [angles.theta.slice(), angles.phi.slice()];
  const arrays = factors.map((factor) => factor && p.pack(factor.op(trans), m + 1));
  const diagonals = [0, 1, 2, 3].flatMap(() => [p.reals(theta.length), p.reals(phi.length)]);
  const jobs = factors.map((factor) => (factor ? 'Y' : 'N'));
  const outputs = [...arrays.flatMap((array) => [array, m + 1]), ...diagonals, null, 0];
  const info = lib[p.name('bbcsd')](...jobs, trans, m, rows, theta.length, theta, phi, ...outputs);
  const updated = factors.map((x, i) => x && p.unpack(arrays[i], x.rows, x.cols, m + 1).op(trans));
  return { info, theta, phi, diagonals, factors: updated };
}

export function twoByOne(lib, p, jobs, x, rows, space = [null, 0]) {
  const { rows: m, cols: q } = x;
  const blocks = [x.block(0, 0, rows, q), x.block(rows, 0, m - rows, q)].flatMap((b) => [p.pack(b, m + 1), m + 1]);
  const orders = [rows, m - rows, q];
  const factors = orders.map((order, i) => (jobs[i] === 'Y' ? square(p, order) : [null, 1]));
  const theta = p.reals(Math.min(...orders, m - q));
  const spaces = [...space, ...(p.isComplex ? [null, 0] : []), null];
  const info = lib[p.name('orcsd2by1')](...jobs, m, rows, q, ...blocks, theta, ...factors.flat(), ...spaces);
  return { info, theta, factors: factors.map((factor, i) => factor[0] && unpackSquare(p, factor, orders[i])) };
}
