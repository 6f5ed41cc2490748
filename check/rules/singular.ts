/** The rules for the singular value decomposition and its generalized form. */
import { adjoint } from '../../dense/adjoint';
import { block, columnRange, entry, keepTriangle, setBlock, setEntry } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { complex } from '../../lib/scalar';
import { type Side, Z } from '../side';
import { bidiagonal } from './hermitian';
import {
  dividedBy,
  freedomsOf,
  indices,
  largestOf,
  minus,
  scaleOf,
  singularValues,
  sizeOf,
  solved,
  times,
  timesColumns,
  unitarityError,
} from './measures';
import type { Rule, Trial } from './trial';

/** The arguments that receive the left and the right vectors. */
function vectorNames(trial: Trial): [left: string, right: string] {
  const { stem, options, sizes } = trial;
  if (stem === 'gesvj') return ['a', 'v'];
  if (stem === 'bdsvdx') return ['z', 'z'];
  if (stem === 'gesdd' && options.jobz === 'O') return sizes.m >= sizes.n ? ['a', 'vt'] : ['u', 'a'];
  return [options.jobu === 'O' ? 'a' : 'u', options.jobvt === 'O' ? 'a' : trial.named('vt', 'v')];
}

/** One side's left or right vectors as columns, if they can be had. */
function vectorsOf(trial: Trial, side: Side, name: string, isLeft: boolean): Operand | undefined {
  const { stem, options, sizes, input } = trial;
  if (
    !trial.has(name) ||
    (isLeft ? options.jobu === 'F' && stem === 'gesvdq' : options.jobv === 'A' && stem === 'gesvj')
  )
    return undefined;
  const stored = trial.output(side, name);
  if (stem === 'bdsvdx') return block(Z, stored, isLeft ? 0 : sizes.n, 0, sizes.n, stored.ncols);
  const inColumns = (matrix: Operand): Operand =>
    isLeft || stem === 'gesvj' || stem === 'gejsv' ? matrix : adjoint(Z, matrix);
  // It multiplies the matrices that it is given.
  return stem === 'bdsqr' ? solved(inColumns(input.matrix(name)), inColumns(stored)) : inColumns(stored);
}

function matrixOf({ input, options, stem }: Trial): Operand {
  if (input.argument('d')) return options.uplo === 'U' ? bidiagonal(input) : adjoint(Z, bidiagonal(input));
  const a = input.matrix('a');
  return stem === 'gesvj' && options.joba !== 'G' ? keepTriangle(Z, a, options.joba === 'U' ? 'upper' : 'lower') : a;
}

/** A v = σ u and Aᴴ u = σ v. With one kind of vector, their product is all that can be tested. */
function judgeTriplets(trial: Trial, side: Side, a: Operand, values: number[], u?: Operand, v?: Operand): void {
  const padded = (x: Operand, power: number): Operand =>
    timesColumns(
      x,
      indices(x.ncols).map((j) => complex((values[j] ?? 0) ** power, 0)),
    );
  const first = (x: Operand): Operand => columnRange(Z, x, 0, Math.min(u!.ncols, v!.ncols));
  const residuals = [
    u && v && minus(times(a, first(v)), padded(first(u), 1)),
    u && v && minus(times(a, first(u), 'CN'), padded(first(v), 1)),
    u && minus(times(a, times(a, u, 'CN')), padded(u, 2)),
    v && minus(times(a, times(a, v), 'CN'), padded(v, 2)),
  ];
  trial.demand(
    side,
    largestOf(residuals.map((residual) => (residual ? sizeOf(residual) : 0))),
    'singular vectors have a large residual',
  );
  for (const x of [u, v]) if (x) trial.demand(side, unitarityError(x), 'singular vectors are not orthonormal');
}

export const singularTriplets: Rule = (trial) => {
  const { ours, stem, tolerance } = trial;
  const given = matrixOf(trial);
  const scale = singularValues(given)[0] || 1;
  const valueName = trial.named('s', 'sva', 'd');
  const count = trial.named('ns') ? ours.scalar('ns') : Math.min(given.nrows, given.ncols);
  const values = trial.sides.map((side) => side.reals(valueName, count).map((value) => value / scale));
  if (values[0].every((value, j) => Math.abs(value - values[1][j]) <= tolerance)) trial.allow(valueName);

  // The reference's gesvj gives no left vectors for values that vanish.
  const rank = stem === 'gesvj' ? values[0].filter((value) => value > tolerance).length : Infinity;
  const names = vectorNames(trial);
  const [mine, other] = trial.sides.map((side, k) => {
    const [u, v] = names.map((name, isRight) => vectorsOf(trial, side, name, !isRight));
    const left = u && columnRange(Z, u, 0, Math.min(rank, u.ncols));
    judgeTriplets(trial, side, dividedBy(given, scale), values[k], left, v);
    return [left, v];
  });
  names.forEach((name, k) => mine[k] && other[k] && trial.allow(name, ...freedomsOf(mine[k], other[k], tolerance)));
};

/** Uᴴ A Q = D₁ [0 R] and Vᴴ B Q = D₂ [0 R], where R lies in A, and for few rows partly in B. */
function judgePair(trial: Trial, side: Side): void {
  const { m, n, p } = trial.sizes;
  const [k, l] = [trial.ours.scalar('k'), trial.ours.scalar('l')];
  const [u, v, q] = ['u', 'v', 'q'].map((name) => trial.output(side, name));
  const r = Z.matrix(k + l);
  const inA = Math.min(m, k + l);
  setBlock(Z, r, 0, 0, block(Z, side.matrix('a'), 0, n - k - l, inA, k + l));
  if (inA < k + l) setBlock(Z, r, m, m, block(Z, side.matrix('b'), m - k, n + m - k - l, k + l - m, k + l - m));
  keepTriangle(Z, r, 'upper');
  const equations = [
    { name: 'a', left: u, rows: m, first: 0, count: inA, factors: side.reals('alpha', n) },
    { name: 'b', left: v, rows: p, first: k, count: l, factors: side.reals('beta', n) },
  ];
  for (const { name, left, rows, first, count, factors } of equations) {
    const form = Z.matrix(rows, n);
    for (const i of indices(count)) {
      for (const j of indices(k + l)) {
        const { re, im } = entry(Z, r, first + i, j);
        setEntry(Z, form, i, n - k - l + j, complex(factors[first + i] * re, factors[first + i] * im));
      }
    }
    const given = trial.input.matrix(name);
    trial.demand(
      side,
      sizeOf(minus(times(left, times(given, q), 'CN'), form)) / scaleOf(given),
      `decomposition of ${name} has a large residual`,
    );
  }
  trial.demand(side, largestOf([u, v, q].map(unitarityError)), 'factors are not orthonormal');
}

/** ggsvd3, whose pairs of values come in any order. */
export const generalizedSingular: Rule = (trial) => {
  const sorted = (side: Side, name: string): number[] => side.reals(name, trial.sizes.n).sort((x, y) => x - y);
  for (const name of ['alpha', 'beta']) {
    const [mine, other] = trial.sides.map((side) => sorted(side, name));
    if (mine.every((value, j) => Math.abs(value - other[j]) <= trial.tolerance)) trial.allow(name, 'order');
  }
  if (!['u', 'v', 'q', 'a', 'alpha', 'beta'].every((name) => trial.has(name))) return;
  for (const side of trial.sides) judgePair(trial, side);
  trial.allow(['u', 'v', 'q', 'a'], 'sign or phase');
};
