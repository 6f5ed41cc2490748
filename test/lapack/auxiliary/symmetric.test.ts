import { Dense, expectArgumentErrors, PRECISIONS, REAL_PRECISIONS, routine, THRESHOLD } from '../../support/harness';

describe.each(PRECISIONS)('auxiliaries of the symmetric eigenproblem, %s', (p) => {
  test.each([1, p.overflow / 4, p.safeMin / p.ulp])('laev2 at size %d', (size) => {
    for (const [a, b, c] of [
      [2, 1, -1],
      [-1, 0.5, -2],
      [1, -1, 1],
      [1, 1, -1],
      [0, 0, 0],
      [1, 0, 2],
      [0, 2, 0],
    ]) {
      const A = p.round(
        Dense.fromRows(
          [
            [a, b],
            [b, c],
          ],
          [
            [0, b / 2],
            [-b / 2, 0],
          ],
        ).scaled(size),
      );
      const [rt1, rt2, cs1, sn1] = [p.reals(1), p.reals(1), p.reals(1), p.array(1)];
      routine(p, 'laev2')(...[A.get(0, 0), A.get(0, 1), A.get(1, 1)].map((z) => p.scalar(...z)), rt1, rt2, cs1, sn1);
      expect(Math.abs(rt1[0])).toBeGreaterThanOrEqual(Math.abs(rt2[0]));
      const [re, im = 0] = sn1;
      const Q = Dense.fromRows(
        [
          [cs1[0], -re],
          [re, cs1[0]],
        ],
        [
          [0, im],
          [im, 0],
        ],
      );
      const values = Dense.fromRows([
        [rt1[0], 0],
        [0, rt2[0]],
      ]);
      expect(p.ratio(A.times(Q).minus(Q.times(values)), A)).toBeLessThan(THRESHOLD);
      expect(p.orthogonality(Q)).toBeLessThan(THRESHOLD);
    }
  });

  test.each(
    [...'LR'].flatMap((side) => [...'VTB'].flatMap((pivot) => [...'FB'].map((direct) => [side, pivot, direct]))),
  )('lasr %s %s %s', (side, pivot, direct) => {
    const angles = [0.3, 0, 2, -1];
    const [c, s] = [Math.cos, Math.sin].map((f) => p.Real.from(angles, f));
    let P = Dense.identity(5);
    for (const k of direct === 'F' ? [0, 1, 2, 3] : [3, 2, 1, 0]) {
      const [x, y] = { V: [k, k + 1], T: [0, k + 1], B: [k, 4] }[pivot];
      const G = Dense.identity(5);
      for (const [i, j, value] of [
        [x, x, c[k]],
        [x, y, s[k]],
        [y, x, -s[k]],
        [y, y, c[k]],
      ])
        G.set(i, j, value);
      P = G.times(P);
    }
    const A = side === 'L' ? p.random(5, 70, 1) : p.random(3, 5, 1);
    const a = p.pack(A, 7);
    routine(p, 'lasr')(side, pivot, direct, A.rows, A.cols, c, s, a, 7);
    const expected = side === 'L' ? P.times(A) : A.times(P.adjoint());
    expect(p.unpack(a, A.rows, A.cols, 7).minus(expected).norm()).toBeLessThan(THRESHOLD * p.ulp);
  });

  test('lasr names an illegal argument', () => {
    const legal = ['L', 'V', 'F', 2, 2, p.reals(1), p.reals(1), p.array(4), 2];
    for (const [i, value] of [
      [0, 'X'],
      [1, 'X'],
      [2, 'X'],
      [3, -1],
      [4, -1],
      [8, 1],
    ]) {
      expect(() => routine(p, 'lasr')(...legal.with(i, value))).toThrow(`argument ${i + 1} `);
    }
  });

  test('lanst and lanht', () => {
    const norm = routine(p, p.isComplex ? 'lanht' : 'lanst');
    for (const size of [1, 2 ** Math.round(Math.log2(p.overflow) - 6), p.safeMin]) {
      const d = p.Real.from([1, -2, 0], (x) => x * size);
      const e = p.Real.from(p.isComplex ? [3, 4, 0, -3] : [5, -3], (x) => x * size);
      const norms = [...'M1OIFE'].map((kind) => norm(kind, 3, d, e) / size);
      [5, 10, 10, 10, Math.sqrt(73), Math.sqrt(73)].forEach((value, i) => expect(norms[i]).toBeCloseTo(value, 5));
      e[1] = NaN;
      for (const kind of 'M1F') expect(norm(kind, 3, d, e)).toBeNaN();
    }
    expect([norm('M', 0, null, null), norm('1', 1, p.Real.of(-3), null)]).toEqual([0, 3]);
    expect(() => norm('X', 0, null, null)).toThrow(RangeError);
  });
});

describe.each(REAL_PRECISIONS)('real auxiliaries of the symmetric eigenproblem, %s', (p) => {
  test('lae2 keeps a small eigenvalue beside a large one', () => {
    const [rt1, rt2] = [p.reals(1), p.reals(1)];
    routine(p, 'lae2')(-(2 ** 60), 1, -(2 ** -58), rt1, rt2);
    expect([rt1[0], rt2[0]]).toEqual([-(2 ** 60), -3 * 2 ** -60]);
  });

  test('lasrt', () => {
    const d = p.Real.of(2, -Infinity, 10, 2, 0.5, -7);
    expect([routine(p, 'lasrt')('I', 5, d), ...d]).toEqual([0, -Infinity, 0.5, 2, 2, 10, -7]);
    expect([routine(p, 'lasrt')('d', 5, d), ...d]).toEqual([0, 10, 2, 2, 0.5, -Infinity, -7]);
    expectArgumentErrors(p, 'lasrt', { id: 'I', n: 5, d }, [{ id: 'X' }, { n: -1 }]);
  });
});
