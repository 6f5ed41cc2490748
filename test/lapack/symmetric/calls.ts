/** Calls the routines of the symmetric chapter by named arguments. Free of Jest, so that fixture cases can use it too. */
import { Dense } from '../../support/dense';

const SUBSET = 'vl vu il iu abstol m w z ldz';
const BANDS = 'kd kb ab ldab bb ldbb';
const LENGTHS = 'work lwork *rwork *lrwork iwork liwork';

/** A star marks what only the complex routine has. */
export const ARGUMENTS = {
  sytrd: 'uplo n a lda d e tau work lwork',
  orgtr: 'uplo n a lda tau work lwork',
  ormtr: 'side uplo trans rows n a lda tau c ldc work lwork',
  sbtrd: 'vect uplo n kd ab ldab d e q ldq work',
  sygst: 'itype uplo n a lda b ldb',
  sterf: 'n d e',
  steqr: 'compz n d e z ldz work',
  pteqr: 'compz n d e z ldz work',
  stedc: `compz n d e z ldz ${LENGTHS}`,
  stebz: 'range order n vl vu il iu abstol d e m nsplit w iblock isplit work iwork',
  stein: 'n d e count w iblock isplit z ldz work iwork ifail',
  stemr: 'jobz range n d e vl vu il iu m w z ldz nzc isuppz tryrac work lwork iwork liwork',
  stev: 'jobz n d e z ldz work',
  stevd: `jobz n d e z ldz ${LENGTHS}`,
  stevr: `jobz range n d e ${SUBSET} isuppz ${LENGTHS}`,
  syev: 'jobz uplo n a lda w work lwork *rwork',
  syevd: `jobz uplo n a lda w ${LENGTHS}`,
  syevx: `jobz range uplo n a lda ${SUBSET} work lwork *rwork iwork ifail`,
  syevr: `jobz range uplo n a lda ${SUBSET} isuppz ${LENGTHS}`,
  spev: 'jobz uplo n ap w z ldz work *rwork',
  sbev: 'jobz uplo n kd ab ldab w z ldz work *rwork',
  sbevd: `jobz uplo n kd ab ldab w z ldz ${LENGTHS}`,
  sbevx: `jobz range uplo n kd ab ldab q ldq ${SUBSET} work *rwork iwork ifail`,
  sygv: 'itype jobz uplo n a lda b ldb w work lwork *rwork',
  sygvd: `itype jobz uplo n a lda b ldb w ${LENGTHS}`,
  sygvx: `itype jobz range uplo n a lda b ldb ${SUBSET} work lwork *rwork iwork ifail`,
  sptrd: 'uplo n ap d e tau',
  opgtr: 'uplo n ap tau q ldq work',
  opmtr: 'side uplo trans rows n ap tau c ldc work',
  spgst: 'itype uplo n ap bp',
  pbstf: 'uplo n kd ab ldab',
  sbgst: `vect uplo n ${BANDS} q ldq work *rwork`,
  sytrd_2stage: 'vect uplo n a lda d e tau hous lhous work lwork',
  sytrd_sy2sb: 'uplo n kd a lda ab ldab tau work lwork',
  sytrd_sb2st: 'stage1 vect uplo n kd ab ldab d e hous lhous work lwork',
  stegr: `jobz range n d e ${SUBSET} isuppz work lwork iwork liwork`,
  stevx: `jobz range n d e ${SUBSET} work iwork ifail`,
  spevd: `jobz uplo n ap w z ldz ${LENGTHS}`,
  spevx: `jobz range uplo n ap ${SUBSET} work *rwork iwork ifail`,
  spgv: 'itype jobz uplo n ap bp w z ldz work *rwork',
  spgvd: `itype jobz uplo n ap bp w z ldz ${LENGTHS}`,
  spgvx: `itype jobz range uplo n ap bp ${SUBSET} work *rwork iwork ifail`,
  sbgv: `jobz uplo n ${BANDS} w z ldz work *rwork`,
  sbgvd: `jobz uplo n ${BANDS} w z ldz ${LENGTHS}`,
  sbgvx: `jobz range uplo n ${BANDS} q ldq ${SUBSET} work *rwork iwork ifail`,
};

/** The drivers that have a second name, which takes LWORK and finds no vectors. */
export const TWO_STAGE = ['syev', 'syevd', 'syevx', 'syevr', 'sbev', 'sbevd', 'sbevx', 'sygv'];
for (const family of TWO_STAGE)
  ARGUMENTS[`${family}_2stage`] = ARGUMENTS[family].replace('work *', (text, at, all) =>
    all.includes('lwork') ? text : 'work lwork *',
  );

const REAL_ONLY = ['sterf', 'stebz', 'stev', 'stevd', 'stevr', 'stevx'];
export const exists = (p, family) => !(p.isComplex && REAL_ONLY.includes(family));
export const takes = (family, argument) => ARGUMENTS[family].split(' ').includes(argument);

/** The family's name in this field: 'syev' becomes 'heev'. */
export function inField(p, family) {
  if (!p.isComplex) return family;
  return family
    .replace(/(?<=^|_)(sy|s(?=[bp])|op)/g, (kind) => ({ sy: 'he', s: 'h', op: 'up' })[kind])
    .replace('2sb', '2hb');
}

const isStored = (uplo, i, j) => (uplo === 'U' ? i <= j : i >= j);

/** NaN stands in the other triangle, and in the imaginary part of the diagonal. */
const masked = (a, uplo) => a.map(([re, im], i, j) => (isStored(uplo, i, j) ? [re, i === j ? NaN : im] : [NaN, NaN]));

export function band(a, uplo, kd) {
  return Dense.of(kd + 1, a.cols, (row, j) => {
    const i = j + row - (uplo === 'U' ? kd : 0);
    return i >= 0 && i < a.rows ? a.get(i, j) : [NaN, NaN];
  });
}

function packed(a, uplo) {
  const entries = [];
  a.map((entry, i, j) => (isStored(uplo, i, j) ? entries.push(entry) : 0));
  return Dense.fromRows(
    entries.map(([re]) => [re]),
    entries.map(([, im]) => [im]),
  );
}

/**
 * A legal call's arguments by name, for the Hermitian matrix A in the family's storage. `options` overrides any of them;
 * its B is the second matrix.
 */
export function argumentsFor(p, family, A, options = {}) {
  const n = A.rows;
  const { uplo = 'L', kd = Math.max(0, n - 1), kb = kd, B } = options;
  const isTwoStage = family.includes('_');
  const ld = n + 1;
  const square = () => p.array(n === 0 ? 0 : ld * (n - 1) + n);
  const integers = (length) => new Int32Array(length).fill(-7);
  const makers = {
    a: () => p.pack(masked(A, uplo), ld),
    b: () => p.pack(masked(B ?? Dense.identity(n), uplo), ld),
    ab: () => p.pack(band(masked(A, uplo), uplo, kd), kd + 2),
    ap: () => p.pack(packed(masked(A, uplo), uplo)),
    bb: () => p.pack(band(masked(B ?? Dense.identity(n), uplo), uplo, kb), kb + 2),
    bp: () => p.pack(packed(masked(B ?? Dense.identity(n), uplo), uplo)),
    d: () => p.reals(n).map((_, i) => A.get(i, i)[0]),
    e: () =>
      p.reals(['stemr', 'stegr'].includes(family) ? n : n - 1).map((_, i) => (i < n - 1 ? A.get(i + 1, i)[0] : NaN)),
    w: () => p.reals(n),
    tau: () => p.array(n - 1),
    isuppz: () => integers(2 * n),
    tryrac: () => Int32Array.of(1),
    ...Object.fromEntries(['z', 'q', 'c'].map((name) => [name, square])),
    ...Object.fromEntries(['m', 'nsplit'].map((name) => [name, () => integers(1)])),
    ...Object.fromEntries(['ifail', 'iblock', 'isplit'].map((name) => [name, () => integers(n)])),
  };
  // prettier-ignore
  const scalars = {
    itype: 1, jobz: isTwoStage ? 'N' : 'V', compz: 'I', vect: isTwoStage ? 'N' : 'V', stage1: 'N',
    hous: null, lhous: 0, kb, ldbb: kb + 2, range: 'A', order: 'B', side: 'L', trans: 'N', uplo, n, rows: n, kd,
    lda: ld, ldb: ld, ldc: ld, ldq: ld, ldz: ld, ldab: kd + 2, vl: 0, vu: 0, il: 0, iu: 0, abstol: 0, nzc: n, count: 0,
    work: null, rwork: null, iwork: null, lwork: 0, lrwork: 0, liwork: 0,
  };
  const names = ARGUMENTS[family].split(' ').filter((name) => p.isComplex || name[0] !== '*');
  const value = (name) => (name in options ? options[name] : name in scalars ? scalars[name] : makers[name]());
  return Object.fromEntries(names.map((name) => name.replace('*', '')).map((name) => [name, value(name)]));
}

/** Makes the call, and returns its arguments with INFO. */
export function call(lib, p, family, A, options = {}) {
  const args = argumentsFor(p, family, A, options);
  return { ...args, info: lib[p.name(inField(p, family))](...Object.values(args)) };
}

/** As `call` for an eigensolver, adding the `values` and the `vectors`, wherever it leaves them. */
export function solve(lib, p, family, A, options = {}) {
  const result = call(lib, p, family, A, options);
  const { n, info, jobz, compz } = result;
  if (info !== 0) throw new Error(`${p.name(inField(p, family))} gave INFO = ${info}`);
  const m = result.m?.[0] ?? n;
  const hasVectors = (jobz ?? compz ?? 'N') !== 'N';
  return {
    ...result,
    values: [...(result.w ?? result.d).subarray(0, m)],
    vectors: hasVectors ? p.unpack(result.z ?? result.a, n, m, n + 1) : null,
  };
}
