/** The factorizations of indefinite matrices and their solvers, behind one way of calling, in any library. */
import { Dense } from './harness';
import { inTriangle, oneTriangle, symmetricMatrix } from './triangles';

/** For each method, the endings of its routines. */
export const METHODS = {
  plain: { trf: 'trf', trs: 'trs2', sv: 'sv', con: 'con', tri: ['tri2', 'tri2x'] },
  packed: { trf: 'trf', trs: 'trs', sv: 'sv', con: 'con', tri: ['tri'] },
  rook: { trf: 'trf_rook', tf2: 'tf2_rook', trs: 'trs_rook', sv: 'sv_rook', con: 'con_rook', tri: ['tri_rook'] },
  rk: { trf: 'trf_rk', tf2: 'tf2_rk', trs: 'trs_3', sv: 'sv_rk', con: 'con_3', tri: ['tri_3', 'tri_3x'] },
  aa: { trf: 'trf_aa', trs: 'trs_aa', sv: 'sv_aa', tri: [] },
  aa2: { trf: 'trf_aa_2stage', trs: 'trs_aa_2stage', sv: 'sv_aa_2stage', tri: [] },
};

/** A small diagonal makes the search for pivots long, and many of them of order 2. */
export const hollowMatrix = (p, n, hermitian, seed) =>
  symmetricMatrix(p, n, hermitian, seed).map((z, i, j) => (i === j ? z.map((part) => part / 8) : z));

const placesOf = (uplo, n) =>
  [...Array(n * n).keys()].map((k) => [k % n, Math.floor(k / n)]).filter(([i, j]) => inTriangle(uplo, i, j));

/** One triangle of A with room for its factors. `kind` is 'sy' or 'he'. */
export class Factorization {
  lib;
  p;
  uplo;
  n;
  isPacked;
  places;
  data;
  e;
  tb;
  ipiv;
  endings;
  prefix;
  /** The arguments that hold the triangle, and those from E or TB to the pivots. */
  matrix;
  pivots;

  constructor(lib, p, kind, method, uplo, a, ltb = 100 * a.rows) {
    const n = a.rows;
    const isPacked = method === 'packed';
    const guarded = oneTriangle(uplo, a, kind === 'he');
    const places = placesOf(uplo, n);
    const data = isPacked
      ? p.pack(Dense.of(places.length, 1, (k) => guarded.get(...places[k])))
      : p.pack(guarded, n + 1);
    const [e, tb, ipiv, ipiv2] = [p.array(n), p.array(ltb).fill(NaN), new Int32Array(n), new Int32Array(n)];
    Object.assign(this, { lib, p, uplo, n, isPacked, places, data, e, tb, ipiv, endings: METHODS[method] });
    this.prefix = isPacked ? `${kind[0]}p` : kind;
    this.matrix = isPacked ? [data] : [data, n + 1];
    this.pivots = { rk: [e, ipiv], aa2: [tb, ltb, ipiv, ipiv2] }[method] ?? [ipiv];
  }

  call(ending, ...args) {
    return this.lib[this.p.name(this.prefix + ending)](...args);
  }

  /** The arguments from WORK on, which are ample. */
  workspace(ending) {
    const length = 70 * (this.n + 70);
    if (/^(tri|tri_rook|trs2)$/.test(ending)) return [this.p.array(2 * this.n)];
    if (this.isPacked || /^(tf2|trs(?!_aa$))/.test(ending)) return [];
    return [this.p.array(length), ending.endsWith('x') ? 2 : length];
  }

  /** Runs a factorization or an inversion. */
  update(ending = this.endings.trf) {
    return this.call(ending, this.uplo, this.n, ...this.matrix, ...this.pivots, ...this.workspace(ending));
  }

  solve(b, ending = this.endings.trs) {
    const { p, uplo, n } = this;
    const x = p.pack(b, n + 2);
    const info = this.call(
      ending,
      uplo,
      n,
      b.cols,
      ...this.matrix,
      ...this.pivots,
      x,
      n + 2,
      ...this.workspace(ending),
    );
    return { info, x: p.unpack(x, n, b.cols, n + 2) };
  }

  condition(norm) {
    const { p, uplo, n } = this;
    const rcond = p.reals(1);
    const workspaces = p.isComplex ? [p.array(2 * n)] : [p.array(2 * n), new Int32Array(n)];
    this.call(this.endings.con, uplo, n, ...this.matrix, ...this.pivots, norm, rcond, ...workspaces);
    return rcond[0];
  }

  /** The stored triangle, with NaN in the other unless that was written. */
  read() {
    const { p, n, data, places } = this;
    if (!this.isPacked) return p.unpack(data, n, n, n + 1);
    const entries = p.unpack(data, places.length, 1);
    const index = new Map(places.map(([i, j], k) => [i + n * j, k]));
    return Dense.of(n, n, (i, j) => (index.has(i + n * j) ? entries.get(index.get(i + n * j), 0) : NaN));
  }
}
