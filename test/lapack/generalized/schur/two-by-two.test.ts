import { expectEquivalent, expectUpper } from '../../../support/equivalence';
import { Dense, REAL_PRECISIONS, routine, THRESHOLD } from '../../../support/harness';

describe.each(REAL_PRECISIONS.map((p) => [p.letter, p]))('2 × 2 pencils, %s', (_, p) => {
  const sizes = [1, p.safeMin / p.ulp, p.overflow / 64];
  const outputs = (count, length) => Array.from({ length: count }, () => p.array(length));

  /** Random pencils at every pair of sizes; some have a zero in one place. */
  function* pencils() {
    for (let seed = 0; seed < 135; seed++) {
      const zeroed = (x, at) => x.map((entry, i, j) => (i + 2 * j === at ? 0 : entry));
      const a = zeroed(p.random(2, 2, seed), seed % 13).scaled(sizes[seed % 3]);
      const b = zeroed(p.random(2, 2, 1000 + seed).upper(), seed % 11).scaled(sizes[Math.floor(seed / 3) % 3]);
      yield [p.round(a), p.round(b)];
    }
  }

  /** |det(s A − w B)|, relative to the size of its terms. */
  function singularity(a, b, s, w) {
    const [x, y] = [a.scaled(s), b.scaled(w)];
    const m = x.minus(y).scaled(1 / Math.max(x.norm(), y.norm(), p.safeMin));
    const product = (column) => m.block(0, column, 1, 1).times(m.block(1, 1 - column, 1, 1));
    return p.ratio(product(0).minus(product(1)), 1);
  }

  test('lag2 scales its eigenvalues so that s A − w B is in range and singular', () => {
    const kinds = new Set();
    for (const [a, b] of pencils()) {
      if (b.abs(0, 0) === 0 || b.abs(1, 1) === 0) continue;
      const out = outputs(5, 1);
      routine(p, 'lag2')(p.pack(a, 3), 3, p.pack(b.map((x, i, j) => (i > j ? NaN : x))), 2, p.safeMin, ...out);
      const [s1, s2, wr1, wr2, wi] = out.map((x) => x[0]);
      kinds.add(Math.sign(wi));
      for (const [s, w] of [
        [s1, [wr1, wi]],
        [s2, [wr2, -wi]],
      ]) {
        expect(Math.max(a.scaled(s).norm(), b.scaled(w).norm())).toBeLessThan(p.overflow);
        // The eigenvalue itself may be too far out of range for any scale.
        if (a.norm() / b.norm() < p.overflow) expect(singularity(a, b, s, w)).toBeLessThan(THRESHOLD);
      }
    }
    expect(kinds).toEqual(new Set([0, 1]));
  });

  test('lagv2 gives the Schur form', () => {
    const rotation = ([c], [s]) =>
      Dense.fromRows([
        [c, -s],
        [s, c],
      ]);
    for (const [a, b] of pencils()) {
      const [x, y, [re, im, beta], turns] = [p.pack(a, 3), p.pack(b, 3), outputs(3, 2), outputs(4, 1)];
      routine(p, 'lagv2')(x, 3, y, 3, re, im, beta, ...turns);
      const [s, t] = [p.unpack(x, 2, 2, 3), p.unpack(y, 2, 2, 3)];
      expectEquivalent(p, [a, b], [s, t], rotation(turns[0], turns[1]), rotation(turns[2], turns[3]));
      expectUpper(t);
      if (s.abs(1, 0) === 0) {
        expect([...re, ...im, ...beta]).toEqual([s.re[0], s.re[3], 0, 0, t.re[0], t.re[3]]);
        continue;
      }
      expect([t.abs(0, 1), re[1], im[1], ...beta]).toEqual([0, re[0], -im[0], 1, 1]);
      expect(t.abs(0, 0)).toBeGreaterThanOrEqual(t.abs(1, 1));
      if (Math.abs(Math.log(a.norm() / b.norm())) < 10)
        expect(singularity(a, b, 1, [re[0], im[0]])).toBeLessThan(THRESHOLD);
    }
  });

  test('lagv2 writes nothing if an output is missing', () => {
    const [a, b] = [p.Real.of(1, 2, 3, 4), p.Real.of(1, 0, 1, 1)];
    expect(() => routine(p, 'lagv2')(a, 2, b, 2, ...outputs(3, 2), ...outputs(3, 1), p.array(0))).toThrow(
      /snr needs 1/,
    );
    expect([...a, ...b]).toEqual([1, 2, 3, 4, 1, 0, 1, 1]);
  });
});
