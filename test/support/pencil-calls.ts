/** Calls of the tg routines on dense matrices, with NaN in the padding. `lib` is the package or the reference. */
import { Dense } from './dense';
import { packForm } from './pencils';

const flags = (select) => select && Int32Array.from(select, Number);

/** `q` and `z` are the matrices for howmny = 'B'. */
export function tgevc(lib, p, side, howmny, { n, a, b }, { select = null, q = null, z = null } = {}) {
  const ld = n + 1;
  const [s, t] = [packForm(p, a, 1), packForm(p, b, 0)];
  const before = [s.slice(), t.slice()];
  const start = (v) => p.pack(v ?? Dense.of(n, n, () => [NaN, NaN]), ld);
  const [vl, vr] = [side === 'R' ? null : start(q), side === 'L' ? null : start(z)];
  const m = new Int32Array(1);
  const work = p.isComplex ? [p.array(2 * n), p.reals(2 * n)] : [p.array(6 * n)];
  const info = lib[p.name('tgevc')](side, howmny, flags(select), n, s, ld, t, ld, vl, ld, vr, ld, n, m, ...work);
  if (![s, t].every((x, k) => x.every((value, i) => Object.is(value, before[k][i]))))
    throw new Error('an input changed');
  const [left, right] = [vl, vr].map((v) => v && p.unpack(v, n, n, ld));
  return { info, m: m[0], vl: left, vr: right };
}

/** Runs `call(a, b, q, z, ld)` on a copy of the pencil and on identities, and reads all four back. */
function transform(p, { n, a, b }, call) {
  const ld = n + 1;
  const arrays = [a, b, Dense.identity(n), Dense.identity(n)].map((x) => p.pack(x, ld));
  const info = call(...arrays, ld);
  const [s, t, q, z] = arrays.map((x) => p.unpack(x, n, n, ld));
  return { info, n, a: s, b: t, q, z };
}

export function tgexc(lib, p, pencil, from, to, wantq = true, wantz = true) {
  const [ifst, ilst] = [Int32Array.of(from), Int32Array.of(to)];
  const rest = p.isComplex ? [from, ilst] : [ifst, ilst, null, 0];
  const result = transform(p, pencil, (a, b, q, z, ld) =>
    lib[p.name('tgexc')](wantq, wantz, pencil.n, a, ld, b, ld, wantq ? q : null, ld, wantz ? z : null, ld, ...rest),
  );
  return { ...result, ifst: ifst[0], ilst: ilst[0] };
}

export function tgex2(lib, p, pencil, j1, n1, n2, work = p.array(4 * pencil.n + 32)) {
  return transform(p, pencil, (a, b, q, z, ld) =>
    lib[p.name('tgex2')](true, true, pencil.n, a, ld, b, ld, q, ld, z, ld, j1, n1, n2, work, work.length),
  );
}

export function tgsen(lib, p, ijob, pencil, select) {
  const { n } = pencil;
  const alphas = p.isComplex ? [p.array(n)] : [p.array(n), p.array(n)];
  const [beta, m, pl, pr, dif] = [p.array(n), new Int32Array(1), p.reals(1), p.reals(1), p.reals(2)];
  // The reference needs more than its stated minimum.
  const size = 2 * n * n + 100;
  const work = [p.array(size), size, new Int32Array(size), size];
  const result = transform(p, pencil, (a, b, q, z, ld) =>
    // prettier-ignore
    lib[p.name('tgsen')](
      ijob, true, true, flags(select), n, a, ld, b, ld, ...alphas, beta, q, ld, z, ld, m, pl, pr, dif, ...work,
    ),
  );
  const alpha = p.isComplex ? p.unpack(alphas[0], n, 1) : Dense.of(n, 1, (i) => [alphas[0][i], alphas[1][i]]);
  return { ...result, alpha, beta: p.unpack(beta, n, 1), m: m[0], pl: pl[0], pr: pr[0], dif };
}

/** `left` is (A, D) and `right` (B, E). */
export function tgsyl(lib, p, trans, ijob, left, right, c, f) {
  const [m, n] = [left.n, right.n];
  const [r, l, scale, dif] = [p.pack(c, m + 2), p.pack(f, m + 3), p.reals(1), p.reals(1)];
  // prettier-ignore
  const info = lib[p.name('tgsyl')](
    trans, ijob, m, n, packForm(p, left.a, 1), m + 1, packForm(p, right.a, 1), n + 1, r, m + 2,
    packForm(p, left.b, 0), m + 1, packForm(p, right.b, 0), n + 1, l, m + 3, scale, dif, null, 0, null,
  );
  return { info, r: p.unpack(r, m, n, m + 2), l: p.unpack(l, m, n, m + 3), scale: scale[0], dif: dif[0] };
}

/** With the eigenvectors from the library's own tgevc. */
export function tgsna(lib, p, job, pencil, select = null) {
  const { n } = pencil;
  const howmny = select ? 'S' : 'A';
  const vectors = tgevc(lib, p, 'B', howmny, pencil, { select });
  const [vl, vr] = [vectors.vl, vectors.vr].map((v) => (job === 'V' ? null : p.pack(v, n + 1)));
  const [a, b] = [pencil.a, pencil.b].map((x) => p.pack(x, n + 1));
  const [s, dif, m, ld] = [p.reals(n), p.reals(n), new Int32Array(1), n + 1];
  // prettier-ignore
  const info = lib[p.name('tgsna')](job, howmny, flags(select), n, a, ld, b, ld, vl, ld, vr, ld, s, dif, n, m, null, 0, null);
  return { info, m: m[0], s, dif };
}
