/** Seeded calls of the families that have rules, with plain and with clustered spectra. */
import * as lapack from '../../dist/index.cjs';
import * as descriptions from '../../generated/descriptions';
import { arrayTypeOf, widthOf } from '../../lib/description/arrays';
import { lengthOf, scalarsOf, shapeOf } from '../../lib/description/layout';
import { forEachEntry } from '../../check/side';
import { seeded } from '../support/precisions';

/** A matrix is a function from (i, j) to [re, im]. */
const diagonal = (entry) => (i, j) => (i === j ? entry(i) : [0, 0]);
export const unit = diagonal(() => [1, 0]);

function stored(rows, columns, entry) {
  const data = new Float64Array(2 * rows * columns);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) data.set(entry(i, j), 2 * (i + j * rows));
  return data;
}
const entriesOf = (data, rows) => (i, j) => [data[2 * (i + j * rows)], data[2 * (i + j * rows) + 1]];

/** The arguments of a routine. An array that is not named is allocated, a workspace is null. */
export function argumentsOf(name, named) {
  const routine = descriptions[name];
  const ld =
    1 + Math.max(named.n, named.m ?? 0, Number(named.p) || 0, (named.kd ?? 0) + 1) * (name.endsWith('bdsvdx') ? 2 : 1);
  const given = (argument) =>
    typeof named[argument.name] === 'function' && argument.type !== 'callback' ? null : named[argument.name];
  const values = routine.arguments.map((argument) => {
    if (argument.form !== 'value') return null;
    return given(argument) ?? (argument.name.startsWith('ld') ? ld : argument.type === 'callback' ? null : 0);
  });
  const scalars = scalarsOf(routine, values);
  routine.arguments.forEach((argument, k) => {
    const shape = argument.form !== 'value' && argument.direction !== 'work' && shapeOf(argument, scalars);
    if (!shape) return;
    const width = widthOf(argument);
    const array = (values[k] = new (arrayTypeOf(argument, routine))(width * lengthOf(argument, scalars)));
    const entry = named[argument.name];
    if (typeof entry === 'function')
      forEachEntry(shape, ld, (i, j, at) => array.set(entry(i, j).slice(0, width), width * at));
    else if (
      argument.direction !== 'out' &&
      entry !== undefined &&
      (argument.form === 'scalar' || typeof entry === 'object')
    )
      array.set([entry].flat());
  });
  return values;
}

/** Runs a routine, and returns its outputs as matrices. */
function outputsOf(name, named) {
  const [routine, values] = [descriptions[name], argumentsOf(name, named)];
  lapack[name](...values);
  const { sizes } = scalarsOf(routine, values);
  const reader = (argument, array, width) => (i, j) => {
    const at = width * (i + j * (sizes[argument.leading] ?? 0));
    return [array[at], width === 2 ? array[at + 1] : 0];
  };
  return Object.fromEntries(
    routine.arguments.map((argument, k) => [argument.name, reader(argument, values[k], widthOf(argument))]),
  );
}

class Maker {
  constructor(seed, largest) {
    this.random = seeded(seed);
    this.letter = 'dzsc'[seed % 4];
    this.isComplex = 'zc'.includes(this.letter);
    this.kind = ['plain', 'clustered', 'plain', 'multiple', 'defective'][seed % 5];
    this.n = seed % 19 === 0 ? largest - (seed % 3) : 1 + Math.floor(Math.min(largest, 40) * this.random() ** 2);
  }

  pick = (list) => list[Math.floor(Math.abs(this.random()) * list.length) % list.length];
  number = () => [this.random(), this.isComplex ? this.random() : 0];
  name = (real, complex = real) => this.letter + (this.isComplex ? complex : real);
  general = (rows = this.n, columns = this.n) => entriesOf(stored(rows, columns, this.number), rows);
  flags = () => Array.from({ length: this.n }, () => Number(this.random() > 0));

  /** Three centres, each with a third of the values. */
  centred(i) {
    const spread = this.kind === 'clustered' ? ('dz'.includes(this.letter) ? 1e-11 : 1e-5) : 0;
    return [(i % 3) - 0.75 + spread * this.random(), 0];
  }

  unitary(n) {
    const [q, tau] = [stored(n, n, this.number), new Float64Array(2 * n)];
    lapack.zgeqrf(n, n, q, n, tau, null, 0);
    lapack.zungqr(n, n, n, q, n, tau, null, 0);
    return q;
  }

  /** Q A Zᴴ. */
  rotated(a, q, z, m = this.n, n = this.n) {
    const [half, whole] = [new Float64Array(2 * m * n), new Float64Array(2 * m * n)];
    lapack.zgemm('N', 'N', m, n, m, [1, 0], q, m, stored(m, n, a), m, [0, 0], half, m);
    lapack.zgemm('N', 'C', m, n, n, [1, 0], half, m, z, n, [0, 0], whole, m);
    return entriesOf(whole, m);
  }

  /** A triangle with the spectrum of this kind. A defective one has Jordan blocks of order 2. */
  core() {
    const { n, kind } = this;
    return entriesOf(
      stored(n, n, (i, j) =>
        i === j ? this.centred(i) : kind === 'defective' && j === i + 3 && i < 3 ? [1, 0] : [0, 0],
      ),
      n,
    );
  }

  square() {
    const q = this.unitary(this.n);
    return this.kind === 'plain' ? this.general() : this.rotated(this.core(), q, q);
  }

  pair() {
    if (this.kind === 'plain') return { a: this.general(), b: this.general() };
    const [q, z] = [this.unitary(this.n), this.unitary(this.n)];
    return { a: this.rotated(this.core(), q, z), b: this.rotated(unit, q, z) };
  }

  hermitian() {
    const q = this.unitary(this.n);
    return this.rotated(
      diagonal((i) => (this.kind === 'plain' ? [this.random(), 0] : this.centred(i))),
      q,
      q,
    );
  }

  rectangle(m, n) {
    return this.kind === 'plain'
      ? this.general(m, n)
      : this.rotated(
          diagonal((i) => this.centred(i)),
          this.unitary(m),
          this.unitary(n),
          m,
          n,
        );
  }

  schur() {
    const { a: t, vs: q } = outputsOf(this.name('gees'), { jobvs: 'V', sort: 'N', n: this.n, a: this.square() });
    return { t, q };
  }

  qz() {
    const {
      a,
      b,
      vsl: q,
      vsr: z,
    } = outputsOf(this.name('gges'), { jobvsl: 'V', jobvsr: 'V', sort: 'N', n: this.n, ...this.pair() });
    return { a, b, q, z };
  }
}

/** No spectrum here has an eigenvalue near this border. */
const isLeft = (value) => [value].flat()[0] < 1e-3;
const isLeftInPencil = (...parts) => isLeft(parts.length === 3 ? parts[0] / parts[2] : parts[0][0] / parts[1][0]);

function eigenvalues(maker) {
  const { n, pick } = maker;
  const stem = pick(['geev', 'geev', 'geevx']);
  const jobs =
    stem === 'geevx'
      ? { jobvl: 'V', jobvr: 'V', balanc: pick('NB'), sense: pick('NEB') }
      : { jobvl: pick('NV'), jobvr: pick('NVV') };
  return [maker.name(stem), { ...jobs, n, a: maker.square() }];
}

function hermitianEigenvalues(maker) {
  const { n, pick } = maker;
  const stem = pick(['syev', 'syevd', 'syevr', 'syevx', 'spev', 'sygv', 'sygvd', 'sbev', 'stevr']);
  const [a, q] = [maker.hermitian(), maker.unitary(n)];
  const b = maker.rotated(
    diagonal(() => [2 + maker.random(), 0]),
    q,
    q,
  );
  const common = {
    jobz: pick('NVVV'),
    uplo: pick('UL'),
    range: pick('AI'),
    il: 1,
    iu: Math.ceil(n / 2),
    itype: pick([1, 2, 3]),
    kd: n >> 2,
  };
  const tridiagonal = {
    d: (i) => [maker.kind === 'plain' ? maker.random() : Math.abs(5 - (i % 11)), 0],
    e: () => [1, 0],
  };
  const name =
    stem === 'stevr'
      ? `${'dz'.includes(maker.letter) ? 'd' : 's'}stevr`
      : maker.name(stem, stem.replace('sy', 'he').replace(/^s/, 'h'));
  return [name, { ...common, n, a, ap: a, ab: a, b, ...tridiagonal }];
}

function schurForms(maker) {
  const { n, pick } = maker;
  const stem = pick(['gees', 'geesx', 'hseqr']);
  if (stem !== 'hseqr') {
    const sort = pick('NS');
    return [
      maker.name(stem),
      { jobvs: pick('NVV'), sort, select: isLeft, sense: sort === 'S' ? 'B' : 'N', n, a: maker.square() },
    ];
  }
  const { a: h } = outputsOf(maker.name('gehrd'), { n, ilo: 1, ihi: n, a: maker.square() });
  return [
    maker.name(stem),
    { job: pick('ESS'), compz: pick('NIV'), n, ilo: 1, ihi: n, h, z: entriesOf(maker.unitary(n), n) },
  ];
}

function pencils(maker) {
  const { n, pick } = maker;
  const stem = pick(['ggev', 'ggev3', 'ggevx', 'gges', 'gges3', 'ggesx']);
  const sort = pick('NS');
  const sense = stem === 'ggevx' ? pick('NE') : sort === 'S' ? 'E' : 'N';
  const [left, right] = stem === 'ggevx' ? 'VV' : [pick('NVV'), pick('NVV')];
  return [
    maker.name(stem),
    {
      jobvl: left,
      jobvr: right,
      jobvsl: left,
      jobvsr: right,
      sort,
      selctg: isLeftInPencil,
      balanc: 'P',
      sense,
      n,
      ...maker.pair(),
    },
  ];
}

function singularValues(maker) {
  const { pick } = maker;
  const stem = pick(['gesvd', 'gesvd', 'gesdd', 'gesdd', 'gesvdx', 'gesvj', 'gejsv', 'gesvdq', 'ggsvd3']);
  const other = Math.ceil(maker.n * pick([0.3, 0.9, 1]));
  const [m, n] =
    ['gesvj', 'gejsv', 'gesvdq'].includes(stem) || pick([true, false]) ? [maker.n, other] : [other, maker.n];
  const jobu = pick('NOSA');
  const jobs = {
    gesvd: { jobu, jobvt: pick(jobu === 'O' ? 'NSA' : 'NOSA') },
    gesdd: { jobz: jobu },
    gesvdx: { jobu: 'V', jobvt: pick('NV'), range: 'A' },
    gesvj: { joba: 'G', jobu: 'U', jobv: 'V' },
    gejsv: { joba: 'C', jobu: pick('UF'), jobv: 'V', jobr: 'N', jobt: 'N', jobp: 'N' },
    gesvdq: { joba: 'H', jobp: 'P', jobr: 'N', jobu: 'S', jobv: 'V' },
    ggsvd3: { jobu: 'U', jobv: 'V', jobq: 'Q', p: n, b: maker.general(n, n) },
  };
  return [maker.name(stem), { ...jobs[stem], m, n, a: maker.rectangle(m, n) }];
}

function trevc(maker) {
  const { n, pick } = maker;
  const { t, q } = maker.schur();
  return [
    maker.name(pick(['trevc', 'trevc3'])),
    { side: pick('LRB'), howmny: pick('ABS'), select: maker.flags(), n, t, vl: q, vr: q, mm: n },
  ];
}

function tgevc(maker) {
  const { n, pick } = maker;
  // Rounding can make a 2 × 2 block of a defective eigenvalue. Whether sgges's is complex enough for tgevc is then
  // decided by rounding too, and another INFO is rightly called different.
  const exact = maker.letter === 's' && maker.kind === 'defective' ? { a: maker.core(), b: unit } : {};
  const { a, b, q, z } = { ...maker.qz(), ...exact };
  return [
    maker.name('tgevc'),
    { side: pick('LRB'), howmny: pick('ABS'), select: maker.flags(), n, s: a, p: b, vl: q, vr: z, mm: n },
  ];
}

function trsna(maker) {
  const { n, pick } = maker;
  const common = { howmny: pick('AS'), select: maker.flags(), n, t: maker.schur().t, mm: n };
  const { vl, vr } = outputsOf(maker.name('trevc'), { side: 'B', ...common });
  return [maker.name('trsna'), { job: pick('EVB'), ...common, vl, vr }];
}

function trexc(maker) {
  const { n, pick } = maker;
  const row = () => 1 + Math.floor(Math.abs(maker.random()) * n * 0.999);
  const stem = pick(['trexc', 'trexc', 'trsen', 'tgexc']);
  const moves = {
    compq: pick('NVV'),
    job: 'B',
    wantq: true,
    wantz: true,
    select: maker.flags(),
    n,
    ifst: row(),
    ilst: row(),
  };
  return [maker.name(stem), { ...moves, ...(stem === 'tgexc' ? maker.qz() : maker.schur()) }];
}

function latrs(maker) {
  const { n, pick, kind } = maker;
  const entries = maker.general();
  // OpenBLAS 0.3.21 has a wrong scasum on some processors, and so wrong column norms, which are rightly called different.
  const normin = maker.letter === 'c' ? 'Y' : pick('NNY');
  const tiny = 'dz'.includes(maker.letter) ? 1e-30 : 1e-6;
  const a = (i, j) => entries(i, j).map((part) => (i === j && kind !== 'plain' ? part * tiny : part));
  return [
    maker.name('latrs'),
    {
      uplo: pick('UL'),
      trans: pick('NTC'),
      diag: pick('NNU'),
      normin,
      n,
      a,
      cnorm: () => [2 * n, 0],
      x: maker.general(),
    },
  ];
}

function laqtr(maker) {
  [maker.letter, maker.isComplex] = ['dz'.includes(maker.letter) ? 'd' : 's', false];
  const { n, pick } = maker;
  const { t } = maker.schur();
  const lreal = (n > 1 && t(1, 0)[0] !== 0) || pick([true, false]);
  return [
    maker.name('laqtr'),
    { ltran: pick([true, false]), lreal, n, t, b: maker.general(), w: 0.5, x: maker.general(2 * n, 1) },
  ];
}

/** One step of an estimate, from the state in which the steps before it have left this package. */
function lacn2(maker) {
  const { n } = maker;
  const [name, a] = [maker.name('lacn2'), stored(n, n, maker.square())];
  const args = argumentsOf(name, { n });
  const [x, kase, width] = [args[2], args.at(-2), maker.isComplex ? 2 : 1];
  for (let step = maker.pick([0, 1, 2, 3, 4]); step > 0; step--) {
    lapack[name](...args);
    if (kase[0] === 0) break;
    const [v, y] = [stored(n, 1, (i) => [x[width * i], width === 2 ? x[2 * i + 1] : 0]), new Float64Array(2 * n)];
    lapack.zgemv(kase[0] === 1 ? 'N' : 'C', n, n, [1, 0], a, n, v, 1, [0, 0], y, 1);
    x.set(y.filter((_, k) => width === 2 || k % 2 === 0));
  }
  return [name, args];
}

export const FAMILIES = {
  eigenvalues,
  hermitianEigenvalues,
  schurForms,
  pencils,
  singularValues,
  trevc,
  tgevc,
  trsna,
  trexc,
  latrs,
  laqtr,
  lacn2,
};

/** A routine's name and arguments, at an order of at most `largest`. */
export function callOf(family, seed, largest) {
  const maker = new Maker(seed, largest);
  const [name, named] = FAMILIES[family](maker);
  return {
    name,
    args: Array.isArray(named) ? named : argumentsOf(name, named),
    label: `seed ${seed}, ${maker.kind}, order ${maker.n}`,
  };
}
