import fc from 'fast-check';
import { Dense } from '../support/dense';
import { THRESHOLD } from '../support/precisions';

/** A matrix as a caller of precision `p` would pass it. */
export const input = (p, a) => ({ data: p.pack(a), shape: [a.rows, a.cols], complex: p.isComplex });

const parts = (entry) => (typeof entry === 'number' ? entry : [entry.re, entry.im]);
export const fromRows = (rows) => Dense.of(rows.length, rows[0]?.length ?? 0, (i, j) => parts(rows[i][j]));
export const column = (entries) => fromRows(entries.map((entry) => [entry]));
export const diagonal = (values) => Dense.of(values.length, values.length, (i, j) => (i === j ? parts(values[i]) : 0));

/** The matrix whose columns are `vector(0)` to `vector(n - 1)`. */
export const gather = (n, vector) => fromRows(Array.from({ length: n }, (_, j) => vector(j))).op('T');

export const length = (entries) => Math.hypot(...entries.flatMap(parts));
export const realParts = (values) => values.map((value) => value.re).sort((x, y) => x - y);
export const close = (numbers, digits = 12) => numbers.map((number) => expect.closeTo(number, digits));

export function expectSame(p, left, right, scale = right) {
  expect(p.ratio(left.minus(right), scale)).toBeLessThan(THRESHOLD);
}

/** A = Q M Zᴴ with unitary Q and Z. */
export function expectFactors(p, a, q, middle, z = q) {
  expectSame(p, fromRows(q).times(fromRows(middle)).times(fromRows(z).adjoint()), a);
  for (const basis of [q, z]) expect(p.orthogonality(fromRows(basis))).toBeLessThan(THRESHOLD);
}

/** β A x = α B x and β yᴴA = α yᴴB for every eigenvalue; B and β are 1 if left out. */
export function expectEigenvectors(p, result, a, b = Dense.identity(a.rows)) {
  const alpha = diagonal(result.alpha ?? result.values);
  const beta = result.beta ? diagonal(result.beta) : Dense.identity(a.rows);
  const x = gather(a.rows, result.vector);
  const y = gather(a.rows, result.leftVector).adjoint();
  const scale = a.norm() * beta.norm() + b.norm() * alpha.norm();
  expectSame(p, a.times(x).times(beta), b.times(x).times(alpha), scale * x.norm());
  expectSame(p, beta.times(y).times(a), alpha.times(y).times(b), scale * y.norm());
  for (let j = 0; j < a.rows; j++) {
    expect(Math.min(length(result.vector(j)), length(result.leftVector(j)))).toBeGreaterThan(0.7);
  }
}

/** Checks a property on seeded sizes from 1 to `largest`, and a seed for the entries. */
export function forSizes(largest, property) {
  const size = fc.integer({ min: 1, max: largest });
  fc.assert(
    fc.property(size, size, fc.nat(1e6), (m, n, seed) => void property(m, n, seed)),
    { seed: 13, numRuns: 20 },
  );
}

/** A matrix that came back with `typed: true`. */
export const fromTyped = (p, { nrows, ncols, data }) => p.unpack(data, nrows, ncols);

export function definite(p, n, seed) {
  const root = p.random(n, n, seed);
  return p.round(root.times(root.adjoint()).plus(Dense.identity(n).scaled(n)));
}
