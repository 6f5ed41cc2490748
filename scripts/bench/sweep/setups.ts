/** Arrays start as random numbers. A setup then makes them valid for the routine. */
import type { Scope } from './arguments';
import type { Inputs, Setup } from './inputs';
import { type Numbers, random } from './pool';
import { familyOf } from './routines';

export const all =
  (...steps: Setup[]): Setup =>
  (c) =>
    steps.forEach((step) => step(c));

/** Runs another routine first. @param arrays - For its arrays, the names of those of the row. */
export const after =
  (families: string, given: Scope = {}, arrays: Record<string, string> = {}): Setup =>
  (c) =>
    c.run(families, {
      ...given,
      ...Object.fromEntries(Object.entries(arrays).map(([to, from]) => [to, c.array(from)])),
    });

export const listed =
  (name: string, entry: (i: number, n: number, old: number) => number): Setup =>
  (c) => {
    const [array, { n }] = [c.array(name), c];
    for (let i = 0; i < array.length; i++) array[i] = entry(i, n, array[i]);
  };

export const filled = (name: string, value: number): Setup => listed(name, () => value);

export const element =
  (name: string, index: number, value: number): Setup =>
  (c) => {
    c.array(name).fill(value, index, index + 1 || undefined);
  };

/** Small entries around a diagonal of twos: definite, and well conditioned as any kind of factor. */
function dominate(a: Numbers, width: number, order: number, diagonal: (j: number) => number): void {
  for (let i = 0; i < a.length; i++) a[i] /= 64;
  for (let j = 0; j < order; j++) {
    a[width * diagonal(j) + width - 1] = 0;
    a[width * diagonal(j)] = 2;
  }
}

export const full =
  (name: string): Setup =>
  (c) => {
    const [a, ld] = [c.array(name), c.size(`ld${name}`)];
    dominate(a, c.width, a.length / c.width / ld, (j) => j * (ld + 1));
  };

export const packed =
  (name: string): Setup =>
  (c) => {
    const { n, isUpper } = c;
    dominate(c.array(name), c.width, n, (j) => (isUpper ? (j * (j + 3)) / 2 : j * n - (j * (j - 1)) / 2));
  };

export const band =
  (name: string): Setup =>
  (c) => {
    const [ld, { isUpper }] = [c.size(`ld${name}`), c];
    dominate(c.array(name), c.width, c.n, (j) => j * ld + (isUpper ? ld - 1 : 0));
  };

export const strong: Setup = (c) => (c.has('ap') ? packed('ap') : c.has('ab') ? band('ab') : full('a'))(c);

export const rfp: Setup = (c) => {
  const { n } = c;
  const a = c.fresh(n * n);
  dominate(a, c.width, n, (j) => j * (n + 1));
  c.run('trttf', { a, lda: n, arf: c.array('a') });
};

export const pivots = (name: string): Setup => listed(name, (i, n) => i + 1 + ((i * 7919) % (n - i)));
export const factors = all(strong, pivots('ipiv'));

/** Bunch-Kaufman factors, with blocks of order 2 and 1 in turn. */
export const blocks: Setup = (c) => {
  strong(c);
  listed('ipiv', (i, n) => {
    const [first, last] = i % 3 === 2 || i + 1 - (i % 3) >= n ? [i, i] : [i - (i % 3), i + 1 - (i % 3)];
    return (first === last ? 1 : -1) * (1 + (c.isUpper ? 7919 % (first + 1) : last + (7919 % (n - last))));
  })(c);
};

/** The family that factors the matrix of this routine: `sytrf_rook` for `sycon_rook`. */
const factoringFamily = (c: Inputs): string =>
  familyOf(c.routine)
    .replace(/(con|tri|trs|rfs)(2x?|vf)?/, 'trf')
    .replace(/_3x?$/, '_rk');

export const factored: Setup = (c) => c.run(factoringFamily(c));

/** Where a refinement has the factors of each array. */
const FACTORS = { a: 'af', ap: 'afp', ab: 'afb', dl: 'dlf', d: 'df', du: 'duf', e: 'ef' };

/** Factors and a solution, for a refinement. */
export const solved: Setup = (c) => {
  const given: Scope = c.has('afb') ? { ldab: c.size('ldafb') } : {};
  for (const [name, copy] of Object.entries(FACTORS).filter(([name]) => c.has(name))) {
    // The factors of a general band matrix have kl more rows on top.
    if (name === 'ab' && 'kl' in c.scope)
      c.array(copy).set(c.array(name).subarray(0, -c.width * c.size('kl')), c.width * c.size('kl'));
    else c.array(copy).set(c.array(name));
    given[name] = c.array(copy);
  }
  c.array('x').set(c.array('b'));
  c.run(factoringFamily(c), given);
  c.run(factoringFamily(c).replace('trf', 'trs'), { ...given, b: c.array('x') });
};

export const definite = listed('d', (_, __, old) => 4 + old / 2);
export const everyOther = listed('select', (i) => Math.floor(i / 3) % 2);
export const shuffled = listed('k', (i, n) => 1 + ((i * 7919 + 3) % n));
export const seeded: Setup = (c) => c.array('iseed').set([1, 22, 333, 4001]);

export const upper =
  (name: string, subdiagonals = 0): Setup =>
  (c) => {
    const { n, width } = c;
    for (let j = 0; j < n; j++) c.array(name).fill(0, width * (j * n + j + 1 + subdiagonals), width * (j + 1) * n);
  };

/** Fills an upper triangle with small entries, and returns the generator for more. */
function triangular(c: Inputs, name: string): () => number {
  const [a, { n, width }, next] = [c.array(name).fill(0), c, random(name.charCodeAt(0))];
  for (let j = 0; j < n; j++) for (let i = 0; i < width * (j + 1); i++) a[width * j * n + i] = next() / Math.sqrt(n);
  return next;
}

/** A Schur form. A real one has standard 2 × 2 blocks. */
export const schur =
  (name: string): Setup =>
  (c) => {
    const [t, { n, width }, next] = [c.array(name), c, triangular(c, name)];
    for (let j = 0; j < n; j++) t[width * (j + j * n)] = 3 * next();
    for (let j = 0; width === 1 && j < n - 1; j += 3) {
      t[j + 1 + (j + 1) * n] = t[j + j * n];
      t[j + (j + 1) * n] = 1.2 + next();
      t[j + 1 + j * n] = -1.2 + next();
    }
  };

/** The triangular partner of a Schur form, as the QZ iteration leaves it. */
export const partner =
  (name: string): Setup =>
  (c) => {
    const [b, { n, width }, next] = [c.array(name), c, triangular(c, name)];
    for (let j = 0; j < n; j++) {
      b[width * (j + j * n)] = 1 + next() / 50;
      if (width === 2) b[2 * (j + j * n) + 1] = 0;
      else if (j % 3 === 1) b[j - 1 + j * n] = 0;
    }
  };

export const pencil = all(schur('a'), partner('b'));
export const hessenberg = all(after('gehrd', {}, { a: 'h' }), upper('h', 1));

/** A Hessenberg matrix with its eigenvalues, all selected. */
export const withEigenvalues = all(hessenberg, filled('select', 1), (c) =>
  c.run('hseqr', { job: 'E', compz: 'N', h: c.copyOf('h') }),
);

export const hessenbergTriangular: Setup = (c) => {
  upper('t')(c);
  for (let j = 0; j < c.n; j++) c.array('t')[c.width * j * (c.n + 1)] = c.n ** 0.5;
  after('gghrd', { compq: 'N', compz: 'N' }, { a: 'h', b: 't' })(c);
};

/** The reflectors of a factorization, for a routine that forms or applies its Q. */
export const reflectors =
  (family: string): Setup =>
  (c) => {
    const [m, n, k] = [c.size('m'), c.n, c.size('k')];
    if (/qr|ql/.test(family)) c.run(family, { m: c.scope.side === 'R' ? n : m, n: k });
    else c.run(family, { m: k, n: c.scope.side === 'L' && c.has('c') ? m : n });
  };

export const bidiagonalReflectors: Setup = (c) =>
  c.run('gebrd', { [c.scope.vect === 'Q' ? 'tauq' : 'taup']: c.array('tau') });

export const orthonormal: Setup = (c) => {
  const tau = c.fresh(c.n);
  for (const families of ['geqrf', 'orgqr ungqr']) c.run(families, { tau });
};

/** The blocks of order p of an orthogonal matrix of order m. */
export const orthogonalBlocks: Setup = (c) => {
  const [m, p] = [c.size('m'), c.size('p')];
  const a = c.fresh(m * m);
  const square = { n: m, k: m, lda: m, a, tau: c.fresh(m) };
  for (const families of ['geqrf', 'orgqr ungqr']) c.run(families, square);
  for (const name of ['x11', 'x12', 'x21', 'x22'].filter((name) => c.has(name))) {
    const corner = a.subarray(c.width * p * (+name[1] - 1 + (+name[2] - 1) * m));
    for (let j = 0; j < p; j++)
      c.array(name).set(corner.subarray(c.width * j * m, c.width * (j * m + p)), c.width * j * m);
  }
};

/** The poles and the unit vector of a secular equation. */
export const secular = all(
  listed('d', (i, n) => (i + 1) / n),
  listed('z', (_, n) => n ** -0.5),
);

/** The second difference has close eigenvalues and vectors that do not decay, unlike a random matrix. */
export const laplacian = all(filled('d', 2), filled('e', -1));
export const withOutlier = all(laplacian, element('d', 0, 1e8));
export const graded = all(
  listed('d', (i, n) => 10 ** ((-10 * i) / n)),
  listed('e', (i, n) => 0.3 * 10 ** ((-10 * i) / n)),
);
