/** Equilibration, refinement and expert drivers in band, packed and tridiagonal storage. */
import * as lib from '../../../generated/routines';
import { packBand, unpackBand, withinBand } from '../../support/bands';
import {
  callDriver,
  callGbequ,
  callPoequ,
  callRefinement,
  diagonals,
  equilibrates,
  exactSystem,
  KD,
  KL,
  KU,
  stored,
  SYSTEMS,
} from '../../support/expert-calls';
import { Dense, describeAll, routine } from '../../support/harness';
import { callExpert, callGeequ, graded, storeTriangle } from '../../support/linear-calls';
import { expectEachIllegal } from './illegal';

const largest = (x, j) => Math.max(0, ...Array.from({ length: x.rows }, (_, i) => x.abs(i, j)));
const letter = (equed) => String.fromCharCode(equed[0]);

describeAll('expert routines in compact storage', (p, kernels) => {
  function expectBounds({ info, x, ferr, berr }, exact) {
    expect(info).toBe(0);
    const error = p.unpack(x, exact.rows, 2, exact.rows + 1).minus(exact);
    for (const j of [0, 1]) {
      expect(largest(error, j)).toBeLessThanOrEqual(ferr[j] * largest(exact, j));
      expect(berr[j]).toBeLessThan(2 * p.ulp);
    }
  }

  // ptsvx takes the subdiagonal only.
  const DRIVEN = SYSTEMS.filter(([kind, option]) => kind + option !== 'ptU');

  test.each(DRIVEN)(
    '%ssvx %s bounds the error, agrees with the dense driver and reuses its factors',
    (kind, option) => {
      const sizes = [0, 1, 2, 9, ...(kernels === 'simd' && 'CL'.includes(option) ? [70] : [])];
      for (const n of sizes) {
        const fact = n === 9 && equilibrates(kind) ? 'E' : 'N';
        const { a, x, b } = exactSystem(p, kind, option, n, fact === 'E' ? 4 : 1);
        const first = callDriver(lib, p, kind, fact, option, a, b);
        expectBounds(first, x);
        const dense = callExpert(lib, p, kind.startsWith('g') ? 'ge' : 'po', fact, option, a, b);
        expect(first.b).toEqual(dense.b);
        if (equilibrates(kind)) expect(letter(first.scaling[0])).toBe(fact === 'N' ? 'N' : kind === 'gb' ? 'B' : 'Y');
        if (kind === 'gb') expect(first.growth).toBeCloseTo(dense.growth, 4);
        // The estimator may stop at another column when the pivots are applied differently.
        expect(Math.abs(Math.log(first.rcond[0] / dense.rcond[0]))).toBeLessThan(Math.log(3));
        const again = callDriver(lib, p, kind, 'F', option, a, b, first);
        expect([again.x, again.b, again.rcond]).toEqual([first.x, first.b, first.rcond]);
      }
    },
  );

  test.each(SYSTEMS)('%srfs %s repairs a rough solution', (kind, option) => {
    const { a, x, b } = exactSystem(p, kind, option, 9);
    expectBounds(callRefinement(lib, p, kind, option, a, b, x.plus(p.random(9, 2, 5))), x);
  });

  test.each(DRIVEN)('%ssvx %s solves near overflow and underflow', (kind, option) => {
    const { a, x, b } = exactSystem(p, kind, option, 6);
    for (const size of [2 ** -16 / p.safeMin, p.safeMin / p.ulp]) {
      const { info, x: solution } = callDriver(
        lib,
        p,
        kind,
        equilibrates(kind) ? 'E' : 'N',
        option,
        a.scaled(size),
        b.scaled(size),
      );
      expect(info).toBe(0);
      expect(
        p.ratio(
          a
            .op(kind.startsWith('g') ? option : 'N')
            .times(p.unpack(solution, 6, 2, 7))
            .minus(b),
          a.norm() * x.norm(),
        ),
      ).toBeLessThan(2);
    }
  });

  test.each(DRIVEN)('%ssvx %s reports a singular and a nearly singular matrix', (kind, option) => {
    const solve = (last) => {
      const a = Dense.of(2, 2, (i, j) => (i === j ? [1, last][i] : 0));
      return callDriver(lib, p, kind, 'N', option, a, a.block(0, 1, 2, 1));
    };
    expect([solve(0).info, solve(0).rcond[0], solve(0).x[0]]).toEqual([2, 0, NaN]);
    const { info, rcond, x } = solve(p.ulp / 4);
    expect([info, rcond[0], ...p.unpack(x, 2, 1).re]).toEqual([3, p.ulp / 4, 0, 1]);
  });

  test.each(SYSTEMS.filter(([kind]) => kind.startsWith('p')))('NaN is no positive pivot of %s %s', (kind, uplo) => {
    for (const n of [2, 40]) {
      for (const at of [1, 0]) {
        const { a, b } = exactSystem(p, kind, uplo, n);
        for (const place of [
          [1, at],
          [at, 1],
        ])
          a.set(...place, NaN);
        expect(callDriver(lib, p, kind, 'N', uplo, a, b).info).toBe(2);
        const { shape, a: args } = stored(p, kind, uplo, a);
        const sides = p.pack(b);
        expect(routine(p, `${kind}sv`)(...(kind === 'pt' ? [] : [uplo]), n, ...shape, 2, ...args, sides, n)).toBe(2);
        expect(sides).toEqual(p.pack(b));
      }
    }
  });

  test.each(['equ', 'equb'])('gb%s and laqgb do what the dense routines do', (suffix) => {
    for (const [m, n, zeroColumn] of [
      [7, 9],
      [9, 7],
      [9, 4],
      [7, 7, 3],
      [0, 3],
      [3, 0],
    ]) {
      const a = withinBand(graded(p, p.random(m, n, 1), 5, 0.3), KL, KU).map((z, _, j) => (j === zeroColumn ? 0 : z));
      const found = callGbequ(lib, p, `gb${suffix}`, a);
      expect(found).toEqual(callGeequ(lib, p, `ge${suffix}`, a));
      expect(found.info).toBe(zeroColumn ? m + 4 : n === 4 ? 7 : 0);
      if (found.info > 0 || m * n === 0) continue;
      const [band, dense, equed] = [packBand(p, a, KL, KU), p.pack(a), new Uint8Array(1)];
      const scaling = [found.r, found.c, found.rowcnd[0], 0.05, found.amax[0], equed];
      routine(p, 'laqge')(m, n, dense, m, ...scaling);
      equed[0] = 0;
      routine(p, 'laqgb')(m, n, KL, KU, ...band, ...scaling);
      expect(letter(equed)).toBe('B');
      expect(unpackBand(p, band, m, n, KL, KU)).toEqual(p.unpack(dense, m, n));
    }
  });

  test.each([...'UL'])('the positive definite scalings, %s', (uplo) => {
    const { a } = exactSystem(p, 'pb', uplo, 7, 4);
    const found = callPoequ(lib, p, 'poequ', uplo, a);
    const spoilt = a.map((z, i, j) => (i === 4 && j === 4 ? -1 : z));
    for (const family of ['ppequ', 'pbequ']) expect(callPoequ(lib, p, family, uplo, a)).toEqual(found);
    for (const family of ['ppequ', 'pbequ', 'poequb']) expect(callPoequ(lib, p, family, uplo, spoilt).info).toBe(5);
    expect([...callPoequ(lib, p, 'poequb', uplo, a).s]).toEqual([...found.s].map((s) => 2 ** Math.trunc(Math.log2(s))));

    const s = p.Real.from({ length: 7 }, (_, i) => 0.25 ** i);
    const [hermitian, args] = [p.isComplex ? 'h' : 's', (kind, m) => stored(p, kind, uplo, m).a];
    const layouts = {
      [p.isComplex ? 'laqhe' : 'laqsy']: (m) => [storeTriangle(p, uplo, m), 8],
      [`laq${hermitian}p`]: (m) => args('pp', m),
      [`laq${hermitian}b`]: (m) => [KD, ...args('pb', m)],
    };
    for (const [family, store] of Object.entries(layouts)) {
      for (const [scond, amax, expected] of [
        [0.5, 1, 'N'],
        [0.05, 1, 'Y'],
        [0.5, p.overflow, 'Y'],
      ]) {
        const [held, equed] = [store(a), new Uint8Array(1)];
        routine(p, family)(uplo, 7, ...held, s, scond, amax, equed);
        expect([letter(equed), held]).toEqual([expected, store(expected === 'Y' ? graded(p, a, 0.25, 0.25) : a)]);
      }
    }
  });

  test('a negative bandwidth in laqgb and laqsb is refused', () => {
    const [ab, s, equed] = [p.array(9), p.reals(2), new Uint8Array(1)];
    expect(() => routine(p, 'laqgb')(2, 2, -1, 2, ab, 3, s, s, 0, 0, 1, equed)).toThrow('kl must be at least 0');
    expect(() => routine(p, p.isComplex ? 'laqhb' : 'laqsb')('U', 2, -1, ab, 3, s, 0, 1, equed)).toThrow(RangeError);
  });

  test.each([...'NTC'])('lagtm %s takes alpha and beta as 0, 1 or -1', (trans) => {
    for (const n of [1, 5]) {
      const { a, x, b: product } = exactSystem(p, 'gt', trans, n);
      for (const [alpha, beta, sign, kept] of [
        [1, 0, 1, 0],
        [-1, 1, -1, 1],
        [1, -1, 1, -1],
        [2, 3, 0, 1],
      ]) {
        const b = p.pack(beta === 0 ? x.scaled(NaN) : x, n + 1);
        routine(p, 'lagtm')(trans, n, 2, alpha, ...diagonals(p, a), p.pack(x), n, beta, b, n + 1);
        expect(
          p
            .unpack(b, n, 2, n + 1)
            .minus(product.scaled(sign).plus(x.scaled(kept)))
            .norm(),
        ).toBe(0);
      }
    }
  });

  test('the unblocked and recursive names give the same factors', () => {
    const { a } = exactSystem(p, 'pb', 'L', 6);
    const argumentsOf = {
      'getrf getrf2 getf2': () => [6, 6, p.pack(a), 6, new Int32Array(6)],
      'potrf potrf2 potf2': () => ['L', 6, p.pack(a), 6],
      'gbtrf gbtf2': () => [6, 6, KD, KD, ...packBand(p, a, KD, KD, KD), new Int32Array(6)],
      'pbtrf pbtf2': () => ['L', 6, KD, ...packBand(p, a, KD, 0)],
      'trtri trti2': () => ['L', 'N', 6, p.pack(a), 6],
    };
    for (const [names, make] of Object.entries(argumentsOf)) {
      const [blocked, ...others] = names.split(' ').map((family) => {
        const args = make();
        return [routine(p, family)(...args), args];
      });
      expect(blocked).not.toEqual([0, make()]);
      for (const other of others) expect(other).toEqual(blocked);
    }
  });

  test('argument errors', () => {
    const sides = 'b ldb x ldx';
    expectEachIllegal(p, {
      gbequ: 'm n kl ku ab ldab r c rowcnd colcnd amax',
      gbequb: 'm n kl ku ab ldab r c rowcnd colcnd amax',
      gbrfs: `trans n kl ku nrhs ab ldab afb ldafb ipiv ${sides} ferr berr work iwork`,
      gbsvx: `fact trans n kl ku nrhs ab ldab afb ldafb ipiv equed r c ${sides} rcond ferr berr work iwork`,
      gtrfs: `trans n nrhs dl d du dlf df duf du2 ipiv ${sides} ferr berr work iwork`,
      poequb: 'n a lda s scond amax',
      ppequ: 'uplo n ap s scond amax',
      pprfs: `uplo n nrhs ap afp ${sides} ferr berr work iwork`,
      ppsvx: `fact uplo n nrhs ap afp equed s ${sides} rcond ferr berr work iwork`,
      pbequ: 'uplo n kd ab ldab s scond amax',
      pbrfs: `uplo n kd nrhs ab ldab afb ldafb ${sides} ferr berr work iwork`,
      pbsvx: `fact uplo n kd nrhs ab ldab afb ldafb equed s ${sides} rcond ferr berr work iwork`,
      ptrfs: `${p.isComplex ? 'uplo ' : ''}n nrhs d e df ef ${sides} ferr berr work${p.isComplex ? ' rwork' : ''}`,
    });
  });
});
