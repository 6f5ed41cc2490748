import fc from 'fast-check';
import { SecularEquation } from '../../../lapack/symmetric/divide/secular';
import { markScratch, releaseScratch } from '../../../lib/precision/scratch';
import { REAL, Vector } from '../../../lib/precision/views';
import { Dense, PRECISIONS, seeded, THRESHOLD } from '../../support/harness';

const [p] = PRECISIONS;
const view = (values) => new Vector(Float64Array.from(values), 0, 1, REAL);

test.each([false, true])('roots and vectors for graded gaps and weights, squared: %s', (squared) => {
  const grading = fc.constantFrom(0, 4, 14);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(), grading, grading, (k, seed, gapDigits, weightDigits) => {
      const next = seeded(seed);
      const graded = (digits) => 10 ** (-digits * Math.abs(next())) / k;
      let pole = 0;
      const d = Array.from({ length: k }, (_, j) => (j === 0 ? 0 : (pole += graded(gapDigits))));
      const z = Array.from({ length: k }, () => Math.sign(next()) * graded(weightDigits));
      const mark = markScratch();
      const equation = new SecularEquation(k, view(d), view(z), 3, squared);
      expect(equation.solve()).toBe(true);
      const power = squared ? 2 : 1;
      const vectors = d.map((_, i) => {
        const x = view(d);
        const length = equation.vector(i, x);
        return x.data.map((entry) => entry / length);
      });
      releaseScratch(mark);
      const q = Dense.of(k, k, (i, j) => vectors[j][i]);
      const a = Dense.of(k, k, (i, j) => 3 * z[i] * z[j] + (i === j ? d[i] ** power : 0));
      const scaled = q.map(([entry], _, j) => entry * equation.root(j) ** power);
      expect(p.ratio(a.times(q).minus(scaled), a)).toBeLessThan(THRESHOLD);
      expect(p.orthogonality(q)).toBeLessThan(THRESHOLD);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('NaN ends the search', () => {
  expect(new SecularEquation(3, view([0, 1, 2]), view([1, NaN, 1]), 1, false).solve()).toBe(false);
});
