/** Seeded calls of the BLAS and the basic auxiliaries, which both the reference and stdlib judge. */
import { signatures } from '../../scripts/reference/signatures';
import { PRECISIONS, seeded } from './precisions';

/** Every combination of one item from each list. */
export const combinations = (...lists) =>
  lists.reduce((partial, list) => partial.flatMap((items) => [...list].map((item) => [...items, item])), [[]]);

const entries = (p, count, seed) => p.array(count).map(seeded(seed));

/** `[x, incx]` for n elements. */
export const strided = (p, n, inc, seed) => [entries(p, 1 + (n - 1) * Math.abs(inc), seed), inc];

/** `[a, lda]` with a row of padding. */
export const padded = (p, rows, cols, seed) => [entries(p, (rows + 1) * cols, seed), rows + 1];

export const output = (p, value = NaN) => p.Real.of(value);

const alpha = (p) => p.scalar(0.75, -0.5);
const beta = (p) => p.scalar(-1.25, 0.25);
const pairs = (p) =>
  [
    [1, 1],
    [2, -1],
    [-2, -3],
  ].map(([i, j]) => [...strided(p, 3, i, 1), ...strided(p, 3, j, 2)]);
const singles = (p, increments = [1, 2]) => increments.map((inc) => strided(p, 5, inc, 3));

const onPair =
  (...last) =>
  (p) =>
    pairs(p).map((xy) => [3, ...xy, ...last]);
const onSingle =
  (...first) =>
  (p) =>
    singles(p).map((x) => [5, ...first, ...x]);
const rankOne = (p) => pairs(p).map((xy) => [3, 2, alpha(p), ...xy, ...padded(p, 3, 2, 3)]);
const triangular = (p) =>
  combinations('UL', 'NTC', 'NU').map((options, i) => [
    ...options,
    3,
    ...padded(p, 3, 3, 1),
    ...strided(p, 3, i % 3 ? 1 : -2, 2),
  ]);

const full = (p) => padded(p, 3, 3, 3);
const packed = (p) => [entries(p, 6, 3)];
/** Calls on a symmetric matrix of order 3, for both triangles; `rest` places the vectors x and y. */
const symmetric = (rest) => (p) =>
  pairs(p).map((xy, i) => ['ULU'[i], 3, alpha(p), ...rest(p, xy.slice(0, 2), xy.slice(2))]);
const singlePrecisionPairs =
  (...first) =>
  () =>
    pairs(PRECISIONS.find(({ letter }) => letter === 's')).map((xy) => [3, ...first, ...xy]);

/** Argument lists by family. */
export const BASIC_CALLS = {
  axpy: (p) => pairs(p).map((xy) => [3, alpha(p), ...xy]),
  copy: onPair(),
  swap: onPair(),
  dot: onPair(),
  dotc: onPair(),
  dotu: onPair(),
  rot: (p) => onPair(0.6, p.scalar(0.8, -0.25))(p),
  drot: onPair(0.6, 0.8),
  rotg: (p) =>
    [
      [3, -2],
      [-1, 4],
    ].map(([a, b]) =>
      p.isComplex
        ? [p.Real.of(a, 1), [b, 2], output(p), p.array(1)]
        : [output(p, a), output(p, b), output(p), output(p)],
    ),
  rotm: (p) => [-2, -1, 0, 1].flatMap((flag) => onPair(p.Real.of(flag, 0.5, -0.25, 2, 3))(p)),
  dsdot: singlePrecisionPairs(),
  sdsdot: singlePrecisionPairs(0.5),
  cabs1: (p) => [[p.scalar(-3, 4)]],
  scal: (p) => onSingle(alpha(p))(p),
  dscal: onSingle(1.5),
  nrm2: onSingle(),
  asum: onSingle(),
  amax: onSingle(),
  gemv: (p) =>
    combinations('NTC', [1, -2]).map(([trans, inc]) => {
      const [x, y] = trans === 'N' ? [2, 3] : [3, 2];
      return [
        trans,
        3,
        2,
        alpha(p),
        ...padded(p, 3, 2, 1),
        ...strided(p, x, inc, 2),
        beta(p),
        ...strided(p, y, -inc, 3),
      ];
    }),
  ger: rankOne,
  geru: rankOne,
  gerc: rankOne,
  symv: symmetric((p, x, y) => [...full(p), ...x, beta(p), ...y]),
  spmv: symmetric((p, x, y) => [...packed(p), ...x, beta(p), ...y]),
  syr: symmetric((p, x) => [...x, ...full(p)]),
  spr: symmetric((p, x) => [...x, ...packed(p)]),
  syr2: symmetric((p, x, y) => [...x, ...y, ...full(p)]),
  trmv: triangular,
  trsv: triangular,
  gemm: (p) =>
    combinations('NTC', 'NTC').map((ops) => [
      ...ops,
      2,
      3,
      4,
      alpha(p),
      ...padded(p, 4, 4, 1),
      ...padded(p, 4, 4, 2),
      beta(p),
      ...padded(p, 2, 3, 3),
    ]),
  lamch: () => [...'ESBPNRMULOx'].map((letter) => [letter]),
  lapy2: (p) => [
    [3, -4],
    [0, 0],
    [p.overflow / 2, p.overflow / 3],
    [p.safeMin, -3 * p.safeMin],
    [NaN, 1],
    [1, NaN],
    [Infinity, 1],
  ],
  lapy3: (p) => [
    [1, -2, 2],
    [0, 0, 0],
    [1, p.overflow / 2, p.overflow / 3],
    [p.safeMin, p.safeMin, 0],
    [1, 2, NaN],
  ],
  ladiv: (p) =>
    [
      [1, 2, 3, -4],
      [1, 2, 0, 5],
      [p.overflow, p.overflow / 2, p.overflow / 4, p.overflow],
      [p.safeMin, 0, p.safeMin, p.safeMin],
    ].map(([a, b, c, d]) =>
      p.isComplex
        ? [
            [a, b],
            [c, d],
          ]
        : [a, b, c, d, output(p), output(p)],
    ),
  lacgv: (p) => singles(p, [1, 2, -2]).map((x) => [5, ...x]),
  lacpy: (p) =>
    combinations('ULA', [2, 4]).map(([uplo, m]) => [uplo, m, 3, ...padded(p, m, 3, 1), ...padded(p, m + 1, 3, 2)]),
  laset: (p) => combinations('ULA', [2, 4]).map(([uplo, m]) => [uplo, m, 3, alpha(p), beta(p), ...padded(p, m, 3, 1)]),
  lassq: (p) =>
    combinations([1, p.overflow / 8, 1024 * p.safeMin], [1, -2], [0, 2]).map(([size, inc, sum]) => {
      const [x] = strided(p, 3, inc, 1);
      return [3, x.map((value) => size * value), inc, output(p, size), output(p, sum)];
    }),
  gttrf: (p) => [[5, entries(p, 4, 1), entries(p, 5, 2), entries(p, 4, 3), p.array(3), new Int32Array(5)]],
  pttrf: (p) => [[5, p.reals(5).fill(3), entries(p, 4, 1)]],
  laswp: (p) => [1, -1].map((inc) => [2, ...padded(p, 4, 2, 1), 1, 3, Int32Array.of(3, 4, 4), inc]),
};

export const signatureOf = (p, family) => signatures.find((s) => s.family === family && s.precision === p.letter);

/** Makes the calls, and names each result and each array that changed by the number of its call. */
export function outputsOf(routine, { args: names }, calls) {
  const outputs = {};
  calls.forEach((args, k) => {
    const before = args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : null));
    const result = routine(...args);
    if (result !== undefined) outputs[`${k} result`] = result;
    before.forEach((array, i) => {
      if (array?.some((value, at) => !Object.is(value, args[i][at]))) outputs[`${k} ${names[i].name}`] = args[i];
    });
  });
  return outputs;
}

/** Fixture cases from a table of argument lists by family. */
export function casesFor(table, suffix = '') {
  const run = (family) => (lib, letter) => {
    const p = PRECISIONS.find((precision) => precision.letter === letter);
    const signature = signatureOf(p, family);
    return signature && outputsOf(lib[signature.name], signature, table[family](p));
  };
  return Object.fromEntries(Object.keys(table).map((family) => [family + suffix, run(family)]));
}
