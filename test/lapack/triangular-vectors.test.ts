/** What trevc and tgevc promise alike. */
import * as lib from '../../generated/routines';
import { COMPLEX_PRECISIONS, Dense, describeAll } from '../support/harness';
import { tgevc } from '../support/pencil-calls';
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

describe.each(Object.entries(ROUTINES))('%s', (_, vectors) => {
  describeAll(
    'complex products',
    (p) => {
      test.each([48, 100])('keep a tiny imaginary part at order %d', (n) => {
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
