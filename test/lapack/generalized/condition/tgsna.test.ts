import * as lib from '../../../../generated/routines';
import { hardCases } from '../../../support/hard-cases';
import { describeAll, expectArgumentErrors, routine, workspaces } from '../../../support/harness';
import { tgexc, tgsna, tgsyl } from '../../../support/pencil-calls';
import { blocksOf, mixedLayout, partOf, pencilOf, scaledPencil, schurPencil } from '../../../support/pencils';

describeAll('tgsna', (p) => {
  test('knows the condition of the eigenvalues of a 2 × 2 pencil', () => {
    // For the eigenvalue 1, x = (1, 0) and y = (1, −2); for 3, x = (2, 1) and y = (0, 1).
    const { s } = tgsna(
      lib,
      p,
      'E',
      pencilOf(
        p,
        [
          [1, 4],
          [0, 3],
        ],
        [
          [1, 0],
          [0, 1],
        ],
      ),
    );
    expect(s[0]).toBeCloseTo(Math.sqrt(2 / 5), 6);
    expect(s[1]).toBeCloseTo(Math.sqrt(10 / 5), 6);
  });

  test('gives the estimate of tgsyl for each block at the top', () => {
    const pencil = schurPencil(p, mixedLayout(12, 1), 1);
    const { dif } = tgsna(lib, p, 'V', pencil);
    for (const { top, order } of blocksOf(pencil.a)) {
      const moved = tgexc(lib, p, pencil, top + 1, 1);
      const c = p.random(12 - order, order, 1);
      const apart = tgsyl(lib, p, 'N', 3, partOf(moved, order, 12 - order), partOf(moved, 0, order), c, c).dif;
      const within = order === 2 ? tgsna(lib, p, 'V', partOf(pencil, top, 2)).dif[0] : Infinity;
      for (let k = top; k < top + order; k++) expect(dif[k] / Math.min(apart, within)).toBeCloseTo(1, 3);
    }
  });

  test('stores selected results one after another, and no others', () => {
    const pencil = schurPencil(p, '1212', 2);
    const rows = p.isComplex ? [2, 3] : [1, 2, 3];
    const all = tgsna(lib, p, 'B', pencil);
    const some = tgsna(lib, p, 'B', pencil, [0, 0, 1, 1, 0, 0]);
    expect(some.m).toBe(rows.length);
    for (const key of ['s', 'dif']) {
      rows.forEach((row, k) => expect(some[key][k] / all[key][row]).toBeCloseTo(1, 4));
      expect(some[key].subarray(some.m).every(Number.isNaN)).toBe(true);
    }
  });

  test.each([2 ** (p.isDouble ? 800 : 70), 2 ** (p.isDouble ? -800 : -70)])(
    'scales with a pencil of size %d',
    (size) => {
      const pencil = schurPencil(p, '11i01', 3);
      const [plain, scaled] = [pencil, scaledPencil(p, pencil, size, size)].map((x) => tgsna(lib, p, 'B', x));
      for (const key of ['s', 'dif'])
        plain[key].forEach((value, k) => expect(scaled[key][k] / size / value).toBeCloseTo(1, 4));
    },
  );

  if (!p.isComplex) {
    test.each(hardCases('tgsna'))('separates the halves of a pair in $id', ({ a, b }) => {
      for (const value of tgsna(lib, p, 'B', { n: 2, a, b }).dif)
        expect(value).toBeCloseTo(Math.sqrt(3 - Math.sqrt(5)), 6);
    });

    test('gives 0 for a pair that cannot be moved', () => {
      const { a, b } = schurPencil(p, '22', 4);
      const repeat = (x) => x.map((z, i, j) => (i > 1 && j > 1 ? x.get(i - 2, j - 2) : z));
      expect([...tgsna(lib, p, 'V', { n: 4, a: repeat(a), b: repeat(b) }).dif.subarray(2)]).toEqual([0, 0]);
    });
  }

  test('checks its arguments', () => {
    const { a, b } = schurPencil(p, '11', 1);
    const least = p.isComplex ? 8 : 32;
    // prettier-ignore
    const legal = {
      job: 'B', howmny: 'A', select: null, n: 2, a: p.pack(a), lda: 2, b: p.pack(b), ldb: 2, vl: p.array(4), ldvl: 2,
      vr: p.array(4), ldvr: 2, s: p.reals(2), dif: p.reals(2), mm: 2, m: new Int32Array(1), work: p.array(least),
      lwork: least, iwork: null,
    };
    expectArgumentErrors(p, 'tgsna', legal, [
      { job: 'X' },
      { howmny: 'B' },
      { n: -1 },
      { lda: 1 },
      { ldb: 1 },
      { ldvl: 1 },
      { ldvr: 1 },
      { mm: 1 },
      { lwork: least - 1 },
      { lwork: 1, job: 'E' },
    ]);
    const call = (work, lwork) => routine(p, 'tgsna')(...Object.values({ ...legal, work, lwork }));
    for (const [work, lwork] of workspaces(p, least, call)) expect(call(work, lwork)).toBe(0);
  });
});
