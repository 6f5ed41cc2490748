/** What trevc and tgevc promise alike. */
import * as lib from '../../generated/routines';
import { combinations } from '../support/basic-calls';
import { COMPLEX_PRECISIONS, Dense, describeAll, THRESHOLD } from '../support/harness';
import { tgevc } from '../support/pencil-calls';
import { blocksOf, mixedLayout, schurPencil } from '../support/pencils';
import { callTrevc } from '../support/substitution';

/** Both sides' vectors of a pencil, or for trevc of its first matrix. `q` back-transforms them. */
const ROUTINES = {
  trevc(p, howmny, { n, a }, { select = null, q = null } = {}) {
    const { info, m, vl, vr, ld } = callTrevc(lib, p, 'B', howmny, a, { select: select?.slice(), q });
    return { info, m, vl: p.unpack(vl, n, m, ld), vr: p.unpack(vr, n, m, ld) };
  },
  tgevc: (p, howmny, pencil, { select = null, q = null } = {}) =>
    tgevc(lib, p, 'B', howmny, pencil, { select, q, z: q }),
};

describe.each(Object.entries(ROUTINES))('%s', (name, vectors) => {
  describeAll('vectors', (p, kernels) => {
    const columnsOf = (v, columns) => Dense.of(v.rows, columns.length, (i, k) => v.get(i, columns[k]));
    const linesOf = (blocks) => blocks.flatMap(({ top, order }) => [top, top + 1].slice(0, order));
    const bytes = ({ re, im }) => Buffer.concat([re, im].map(({ buffer }) => Buffer.from(buffer)));

    test.each([
      [20, 1],
      [40, 1],
      [40, 2 ** 20],
      [kernels === 'simd' ? 140 : 70, 0.1],
    ])('have the same bits selected as among all, at order %d with couplings of %d', (n, coupling) => {
      const pencil = schurPencil(p, mixedLayout(n, n), n, coupling);
      const all = vectors(p, 'A', pencil);
      const choices = [(top) => top % 3 !== 1 && top < 0.95 * n, (top) => Math.abs(top - 0.6 * n) < 2];
      for (const isChosen of n > 40 ? choices.slice(0, 1) : choices) {
        const columns = linesOf(blocksOf(pencil.a).filter(({ top }) => isChosen(top)));
        const some = vectors(p, 'S', pencil, { select: Array.from({ length: n }, (_, j) => columns.includes(j)) });
        for (const side of ['vl', 'vr']) {
          expect(bytes(some[side].block(0, 0, n, some.m)).equals(bytes(columnsOf(all[side], columns)))).toBe(true);
        }
      }
    });

    describe.each(combinations(name === 'trevc' ? 'a' : 'ab', [Infinity, NaN]))(
      'of a matrix %s with %d',
      (key, value) => {
        /** Expects NaN in the vectors for which `isSpoiled` holds, and the others to be as without the entry. */
        function expectSpoiled(pencil, [row, column], isSpoiled, howmny = 'A', options = {}) {
          const changed = { ...pencil, [key]: pencil[key].map((z, i, j) => (i === row && j === column ? value : z)) };
          const [clean, actual] = [pencil, changed].map((form) => vectors(p, howmny, form, options));
          const places = [...Array(pencil.n).keys()].filter((j) => options.select?.[j] ?? true);
          expect(actual.info).toBe(0);
          for (const side of ['vl', 'vr']) {
            const verdicts = places.map((_, k) => {
              const [x, y] = [actual, clean].map((result) => columnsOf(result[side], [k]));
              return x.re.every(Number.isNaN) ? 'NaN' : p.ratio(x.minus(y), 1) < THRESHOLD;
            });
            expect(verdicts).toEqual(places.map((j) => (isSpoiled[side](j) ? 'NaN' : true)));
          }
        }

        test.each(value === Infinity ? ['B', 'S'] : ['A'])(
          'show it if they meet it, and are right if not, for howmny %s',
          (howmny) => {
            const pencil = schurPencil(p, '112'.repeat(10), 1, 0.1);
            const select = howmny === 'S' ? Array.from({ length: 40 }, (_, j) => j % 8 < 5) : null;
            const isSpoiled = { vl: (j) => j <= 11, vr: (j) => j >= 25 };
            expectSpoiled(pencil, [11, 25], isSpoiled, howmny, {
              select,
              q: howmny === 'B' ? p.random(40, 40, 2) : null,
            });
          },
        );

        test('do not meet it through zeros', () => {
          const full = schurPencil(p, '1'.repeat(8), 1);
          const [a, b] = [full.a, full.b].map((x) => x.map((z, i, j) => ((j - i) % 2 === 0 ? z : 0)));
          expectSpoiled({ n: 8, a, b }, [2, 4], { vl: (j) => j === 0 || j === 2, vr: (j) => j === 4 || j === 6 });
        });

        test('show it from the diagonal', () => {
          const last = p.isComplex ? 3 : 4;
          expectSpoiled(schurPencil(p, '12212', 1), [3, 3], { vl: (j) => j <= last, vr: (j) => j >= 3 });
        });
      },
    );
  });

  describeAll(
    'complex products',
    (p) => {
      test('keep a tiny imaginary part', () => {
        const n = 48;
        const a = Dense.of(n, n, (i, j) => (i === j ? i + 1 : 0));
        a.set(0, n - 1, [1, 1e-20]);
        const identity = Dense.identity(n);
        const { vl, vr } = vectors(p, 'B', { n, a, b: identity }, { q: identity });
        for (const [, im] of [vr.get(0, n - 1), vl.get(n - 1, 0)]) expect(im * (n - 1) * 1e20).toBeCloseTo(1, 5);
      });
    },
    COMPLEX_PRECISIONS,
  );
});
