import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../support/harness';
import {
  callExpert,
  callGeequ,
  callGetc2,
  graded,
  indefiniteKinds,
  positiveMatrix,
  storeTriangle,
} from '../../support/linear-calls';
import { symmetricMatrix } from '../../support/triangles';
import { expectEachIllegal } from './illegal';

const largest = (x) => Math.max(0, ...x.re.map((_, i) => x.abs(i, 0)));
const letter = (equed) => String.fromCharCode(equed[0]);

describeAll('expert drivers', (p, kernels) => {
  const matrixOf = (kind, n) =>
    kind === 'ge'
      ? p.random(n, n, 1)
      : kind === 'po'
        ? positiveMatrix(p, n, 1)
        : symmetricMatrix(p, n, kind === 'he', 1);
  const KINDS = ['ge', 'po', ...indefiniteKinds(p)];
  const SYSTEMS = KINDS.flatMap((kind) => [...(kind === 'ge' ? 'NTC' : 'UL')].map((option) => [kind, option]));

  /** A is rounded to a few bits, and graded by powers of two, so that B = op(A) X holds exactly. */
  function exactSystem(kind, option, n, grade) {
    const coarse = (a) => p.round(a.map((z) => z.map((part) => Math.sign(part) * Math.round(Math.abs(16 * part)))));
    const a = graded(p, coarse(matrixOf(kind, n)), grade, grade);
    const x = graded(p, coarse(p.random(n, 2, 2)), 1 / grade, 1);
    return { a, x, b: a.op(kind === 'ge' ? option : 'N').times(x) };
  }

  function expectBounds({ x, ferr, berr }, exact) {
    const error = p.unpack(x, exact.rows, 2, exact.rows + 1).minus(exact);
    for (const j of [0, 1]) {
      const [off, size] = [error, exact].map((m) => largest(m.block(0, j, exact.rows, 1)));
      expect(off).toBeLessThanOrEqual(ferr[j] * size);
      expect(berr[j]).toBeLessThan(2 * p.ulp);
    }
  }

  test.each(SYSTEMS)('%ssvx %s bounds the error, and reuses its factors', (kind, option) => {
    const equilibrates = ['ge', 'po'].includes(kind);
    const large = kernels === 'simd' && 'CU'.includes(option) ? 200 : 1;
    for (const [fact, n] of [
      ['N', 0],
      ['N', large],
      [equilibrates ? 'E' : 'N', 9],
    ]) {
      const { a, x, b } = exactSystem(kind, option, n, fact === 'E' ? 4 : 1);
      const first = callExpert(lib, p, kind, fact, option, a, b);
      expect(first.info).toBe(0);
      if (equilibrates) expect(letter(first.equed)).toBe(fact === 'N' ? 'N' : kind === 'ge' ? 'B' : 'Y');
      expectBounds(first, x);
      const again = callExpert(lib, p, kind, 'F', option, a, b, first);
      expect([again.x, again.b, again.rcond]).toEqual([first.x, first.b, first.rcond]);
      expectBounds(again, x);
    }
  });

  test.each(KINDS)('%ssvx reports a singular and a nearly singular matrix', (kind) => {
    const solve = (last) =>
      callExpert(
        lib,
        p,
        kind,
        'N',
        kind === 'ge' ? 'N' : 'L',
        Dense.fromRows([
          [1, 0],
          [0, last],
        ]),
        Dense.fromRows([[1], [last]]),
      );
    expect([solve(0).info, solve(0).rcond[0], solve(0).x[0]]).toEqual([2, 0, NaN]);
    const { info, rcond, x } = solve(p.ulp / 4);
    expect([info, rcond[0], ...p.unpack(x, 2, 1).re]).toEqual([3, p.ulp / 4, 1, 1]);
  });

  test.each([
    ['ge', 'N'],
    ['ge', 'C'],
    ['po', 'U'],
  ])('%srfs %s repairs a rough solution', (kind, option) => {
    const { a, x, b } = exactSystem(kind, option, 9, 1);
    const { a: stored, af, ipiv, ferr, berr } = callExpert(lib, p, kind, 'N', option, a, b);
    const rough = p.pack(x.plus(p.random(9, 2, 5)), 10);
    const pivots = kind === 'ge' ? [ipiv] : [];
    expect(
      routine(p, `${kind}rfs`)(
        option,
        9,
        2,
        stored,
        10,
        af,
        10,
        ...pivots,
        p.pack(b),
        9,
        rough,
        10,
        ferr,
        berr,
        null,
        null,
      ),
    ).toBe(0);
    expectBounds({ x: rough, ferr, berr }, x);
  });

  /** RCOND of a positive definite matrix from each routine; that of trcon is for its upper triangle. */
  function conditions(a, anorm = a.norm()) {
    const n = a.rows;
    const estimate = (family, ...args) => {
      const rcond = p.reals(1);
      expect(routine(p, family)(...args, rcond, null, null)).toBe(0);
      return rcond[0];
    };
    const [lu, cholesky, ap, ipiv] = [
      p.pack(a),
      storeTriangle(p, 'L', a),
      p.array((n * (n + 1)) / 2),
      new Int32Array(n),
    ];
    routine(p, 'getrf')(n, n, lu, n, ipiv);
    routine(p, 'potrf')('L', n, cholesky, n + 1);
    routine(p, 'trttp')('L', n, cholesky, n + 1, ap);
    const indefinite = indefiniteKinds(p).map((kind) => {
      const [factors, rcond] = [p.pack(a), p.reals(1)];
      routine(p, `${kind}trf`)('U', n, factors, n, ipiv, null, 0);
      routine(p, `${kind}con`)('U', n, factors, n, ipiv, anorm, rcond, null, null);
      return rcond[0];
    });
    return [
      estimate('trcon', '1', 'U', 'N', n, p.pack(a), n),
      ...[...'1I'].map((norm) => estimate('gecon', norm, n, lu, n, anorm)),
      estimate('pocon', 'L', n, cholesky, n + 1, anorm),
      estimate('ppcon', 'L', n, ap, anorm),
      ...indefinite,
    ];
  }

  test.each([p.overflow, p.overflow / 3, 3, 49, p.safeMin, p.safeMin / 222, p.safeMin * p.ulp])(
    'RCOND of %d I is 1',
    (size) => {
      for (const rcond of [1, 3].flatMap((n) => conditions(p.round(Dense.identity(n).scaled(size))))) {
        expect(rcond).toBeLessThanOrEqual(1);
        expect(rcond).toBeGreaterThan(1 - 8 * p.ulp);
      }
    },
  );

  test.each([p.overflow / 64, p.safeMin / 4])('RCOND does not depend on the scale %d', (size) => {
    const a = positiveMatrix(p, 5, 1);
    const expected = conditions(a);
    conditions(p.round(a.scaled(size))).forEach((rcond, k) => expect(rcond / expected[k]).toBeCloseTo(1, 4));
  });

  test('RCOND lies in [0, 1] for any finite matrix', () => {
    const size = fc
      .integer({ min: Math.log2(p.safeMin * p.ulp), max: Math.round(Math.log2(p.overflow)) - 1 })
      .map((power) => 2 ** power);
    const property = (diagonal, coupling) => {
      const n = diagonal.length;
      const a = p.round(
        Dense.of(n, n, (i, j) => (i === j ? diagonal[i] : coupling * Math.min(diagonal[i], diagonal[j]))),
      );
      const drivers = KINDS.map((kind) => callExpert(lib, p, kind, 'N', kind === 'ge' ? 'N' : 'U', a, a).rcond[0]);
      expect([...conditions(a), ...drivers].filter((rcond) => !(rcond >= 0 && rcond <= 1))).toEqual([]);
    };
    fc.assert(fc.property(fc.array(size, { minLength: 1, maxLength: 3 }), fc.constantFrom(0, 0.3, 1), property), {
      seed: 1,
      numRuns: 40,
    });
  });

  test('with 1 in place of the norm, RCOND is 1 / ‖A⁻¹‖', () => {
    for (const rcond of conditions(Dense.identity(2).scaled(16), 1).slice(1)) expect(rcond).toBe(16);
  });

  test('getri inverts with any workspace, and names a zero pivot', () => {
    const invert = (a, work, lwork) => {
      const [n, data, ipiv] = [a.rows, p.pack(a, a.rows + 1), new Int32Array(a.rows)];
      routine(p, 'getrf')(n, n, data, n + 1, ipiv);
      return { info: routine(p, 'getri')(n, data, n + 1, ipiv, work, lwork), inverse: p.unpack(data, n, n, n + 1) };
    };
    const small = p.random(9, 9, 1);
    const calls = workspaces(p, 9, (work, lwork) => invert(small, work, lwork).info).map((work) => [small, ...work]);
    for (const [a, work, lwork] of [...calls, [matrixOf('ge', kernels === 'simd' ? 200 : 0), null, 0]]) {
      const { info, inverse } = invert(a, work, lwork);
      expect(info).toBe(0);
      expect(p.ratio(inverse.times(a).minus(Dense.identity(a.rows)), a.norm() * inverse.norm())).toBeLessThan(
        THRESHOLD,
      );
    }
    expect(
      invert(
        small.map((z, _, j) => (j === 4 ? 0 : z)),
        null,
        0,
      ).info,
    ).toBe(5);
  });

  test.each([0, 1, 20])('getc2 and gesc2 solve at order %d', (n) => {
    const [a, b] = [p.random(n, n, 1), p.random(n, 1, 2)];
    const { info, x, scale } = callGetc2(lib, p, a, b);
    expect([info, scale[0]]).toEqual([0, 1]);
    expect(p.ratio(a.times(p.unpack(x, n, 1)).minus(b), a.norm() * p.unpack(x, n, 1).norm())).toBeLessThan(THRESHOLD);
  });

  test('geequ and laqge bring each column to size 1', () => {
    for (const [rows, columns, expected] of [
      [1, 1, 'N'],
      [9, 1, 'R'],
      [1, 0.1, 'C'],
      [9, 0.1, 'B'],
    ]) {
      const a = graded(
        p,
        p.random(5, 4, 1).map(([re]) => 2 + re),
        rows,
        columns,
      );
      const { info, r, c, rowcnd, colcnd, amax } = callGeequ(lib, p, 'geequ', a);
      const [data, equed] = [p.pack(a, 6), new Uint8Array(1)];
      routine(p, 'laqge')(5, 4, data, 6, r, c, rowcnd[0], colcnd[0], amax[0], equed);
      expect([info, letter(equed), amax[0]]).toEqual([0, expected, Math.max(...a.re)]);
      const scaled = a.map(
        ([re], i, j) => re * ('RB'.includes(expected) ? r[i] : 1) * ('CB'.includes(expected) ? c[j] : 1),
      );
      expect(p.ratio(p.unpack(data, 5, 4, 6).minus(scaled), scaled)).toBeLessThan(1);
      for (let j = 0; j < 4; j++)
        expect(Math.max(...r.map((factor, i) => factor * a.abs(i, j) * c[j]))).toBeCloseTo(1, 5);
    }
  });

  test.each(['geequ', 'geequb'])('%s names a zero row or column, but not a subnormal one', (family) => {
    const infoOf = (rows) => callGeequ(lib, p, family, Dense.fromRows(rows)).info;
    expect(
      [
        [
          [1, 1],
          [0, 0],
        ],
        [
          [1, 0],
          [1, 0],
        ],
        [[p.safeMin / 64]],
        [],
      ].map(infoOf),
    ).toEqual([2, 4, 0, 0]);
  });

  test('poequ gives a unit diagonal, or names an entry that is not positive', () => {
    const [s, scond, amax] = [p.reals(2), p.reals(1), p.reals(1)];
    const equilibrate = (last) =>
      routine(p, 'poequ')(
        2,
        p.pack(
          Dense.fromRows([
            [4, NaN],
            [NaN, last],
          ]),
        ),
        2,
        s,
        scond,
        amax,
      );
    expect([equilibrate(64), ...s, scond[0], amax[0], equilibrate(0)]).toEqual([0, 0.5, 0.125, 0.25, 64, 2]);
  });

  test('illegal arguments', () => {
    const solutions = 'b ldb x ldx';
    expectEachIllegal(p, {
      getri: 'n a lda ipiv work lwork',
      geequ: 'm n a lda',
      geequb: 'm n a lda',
      poequ: 'n a lda',
      pocon: 'uplo n a lda anorm',
      ppcon: 'uplo n ap anorm',
      gerfs: `trans n nrhs a lda af ldaf ipiv ${solutions}`,
      porfs: `uplo n nrhs a lda af ldaf ${solutions}`,
      gesvx: `fact trans n nrhs a lda af ldaf ipiv equed r c ${solutions}`,
      posvx: `fact uplo n nrhs a lda af ldaf equed s ${solutions}`,
    });
    const [a, good, bad] = [p.array(4), p.Real.of(1, 1), p.Real.of(1, 0)];
    const system = { n: 2, nrhs: 1, a, lda: 2, af: a, ldaf: 2 };
    const general = {
      fact: 'F',
      trans: 'N',
      ...system,
      ipiv: Int32Array.of(1, 2),
      equed: Uint8Array.of(66),
      r: good,
      c: good,
    };
    expectArgumentErrors(p, 'gesvx', general, [{ r: bad, c: bad }, { c: bad }]);
    expectArgumentErrors(p, 'posvx', { fact: 'F', uplo: 'U', ...system, equed: Uint8Array.of(89), s: good }, [
      { s: bad },
    ]);
    expect(() => routine(p, 'gesvx')(...Object.values({ ...general, equed: 'N' }))).toThrow(
      /equed must be a Uint8Array/,
    );
    expect(() => routine(p, 'gesc2')(2, a, 2, a, Int32Array.of(1, 2), Int32Array.of(1, 3), good)).toThrow(
      /jpiv for row 2/,
    );
  });
});
