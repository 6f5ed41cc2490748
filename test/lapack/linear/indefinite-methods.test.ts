import fc from 'fast-check';
import * as lib from '../../../generated/routines';
import { Dense, describeAll, expectArgumentErrors, routine, THRESHOLD, tune, workspaces } from '../../support/harness';
import { Factorization, hollowMatrix, METHODS } from '../../support/indefinite-calls';
import { indefiniteKinds, storeTriangle, tiedMatrix } from '../../support/linear-calls';
import { triangleOf, wholeOf } from '../../support/triangles';
import { expectEachIllegal } from './illegal';

const triangles = fc.constantFrom('U', 'L');

describeAll('indefinite systems', (p, kernels) => {
  describe.each(indefiniteKinds(p))('%s', (kind) => {
    const hermitian = kind === 'he';
    const call = (ending, ...args) => routine(p, kind + ending)(...args);
    const expectSmall = (error, scale) => expect(p.ratio(error, scale)).toBeLessThan(THRESHOLD);
    const stored = (method, uplo, a, ltb?) => new Factorization(lib, p, kind, method, uplo, a, ltb);
    const sidesOf = (a, nrhs) => p.round(a.times(p.random(a.rows, nrhs, 2)));

    function factored(method, uplo, a, ltb?) {
      const factors = stored(method, uplo, a, ltb);
      expect(factors.update()).toBe(0);
      return factors;
    }

    function expectSolved(a, b, { info, x }) {
      expect(info).toBe(0);
      expectSmall(a.times(x).minus(b), a.norm() * x.norm());
    }

    describe.each(Object.keys(METHODS))('%s', (method) => {
      const endings = METHODS[method];

      function check(uplo, a, nrhs) {
        const b = sidesOf(a, nrhs);
        const factors = factored(method, uplo, a);
        triangleOf(uplo, factors.read());
        expectSolved(a, b, factors.solve(b));
        expectSolved(a, b, stored(method, uplo, a).solve(b, endings.sv));
        for (const ending of endings.tri) {
          const inverted = factored(method, uplo, a);
          expect(inverted.update(ending)).toBe(0);
          const inverse = wholeOf(uplo, triangleOf(uplo, inverted.read()), hermitian);
          expectSmall(a.times(inverse).minus(Dense.identity(a.rows)), a.norm() * inverse.norm());
          if (a.rows === 0) continue;
          const excess = factors.condition(a.norm()) * a.norm() * inverse.norm();
          expect(excess).toBeGreaterThan(0.9);
          expect(excess).toBeLessThan(10);
        }
      }

      test('factor, solve, invert and estimate, at any block size', () => {
        const property = (uplo, n, nrhs, block) => {
          tune({ 1: block, 3: 3 * block });
          check(uplo, hollowMatrix(p, n, hermitian, n + nrhs), nrhs);
        };
        fc.assert(fc.property(triangles, fc.nat(14), fc.nat(6), fc.nat(5), property), { seed: 1, numRuns: 10 });
      });

      test('several panels', () => {
        tune({ 1: 12, 3: 0 });
        check(p.isDouble === (kernels === 'simd') ? 'U' : 'L', hollowMatrix(p, 53, hermitian, 1), 1);
      });

      test.each([p.safeMin / p.ulp, p.overflow * p.ulp])('entries of size %d', (size) => {
        tune({ 1: 3 });
        check('U', p.round(hollowMatrix(p, 9, hermitian, 1).scaled(size)), 2);
      });

      test('a singular matrix is reported, and B is left as it is', () => {
        const a = hollowMatrix(p, 9, hermitian, 1).map((z, i, j) => (i === 0 || j === 0 ? 0 : z));
        const b = p.random(9, 2, 1);
        expect(stored(method, 'L', a).solve(b, endings.sv)).toEqual({ info: 1, x: p.round(b) });
        const factors = stored(method, 'L', a);
        expect(factors.update(endings.tf2)).toBe(method === 'aa' ? 0 : 1);
        for (const ending of endings.tri) expect([factors.update(ending), factors.condition(1)]).toEqual([1, 0]);
      });

      test('NaN and Inf leave pivots that the solver accepts', () => {
        const property = (uplo, row, column, entry, block) => {
          tune({ 1: block });
          const isHit = (i, j) => i + j === row + column && i * j === row * column;
          const factors = stored(
            method,
            uplo,
            tiedMatrix(p, 9, row, kind).map((z, i, j) => (isHit(i, j) ? entry : z)),
          );
          factors.update();
          expect(factors.solve(p.random(9, 1, 1)).info).toBeGreaterThanOrEqual(0);
        };
        const entries = fc.constantFrom(NaN, Infinity);
        fc.assert(fc.property(triangles, fc.nat(8), fc.nat(8), entries, fc.nat(3), property), { seed: 1, numRuns: 10 });
      });

      test('pivots that no factorization gives are refused', () => {
        const factors = factored(method, 'L', hollowMatrix(p, 4, hermitian, 1));
        factors.ipiv[3] = 5;
        expect(() => factors.solve(p.random(4, 1, 1))).toThrow(/ipiv for row/);
      });
    });

    test('the rook search bounds the multipliers where that of Bunch and Kaufman does not', () => {
      const a = Dense.fromRows([
        [0, 2 ** -10, 0],
        [2 ** -10, 0, 1],
        [0, 1, 1],
      ]);
      const largest = (method) => {
        const factors = factored(method, 'L', a).read();
        return Math.max(factors.abs(1, 0), factors.abs(2, 0), factors.abs(2, 1));
      };
      expect([largest('plain'), largest('rook')]).toEqual([2 ** 10, 1]);
    });

    test.each(['U', 'L'])('syconvf_rook passes between the two forms of the rook factors, %s', (uplo) => {
      const a = hollowMatrix(p, 12, hermitian, 1);
      const [rook, rk] = [factored('rook', uplo, a), factored('rk', uplo, a)];
      const original = rook.data.slice();
      const convert = (way) => routine(p, 'syconvf_rook')(uplo, way, 12, rook.data, 13, rook.e, rook.ipiv);
      expect([convert('C'), rook.data, rook.e, rook.ipiv]).toEqual([0, rk.data, rk.e, rk.ipiv]);
      expect([convert('R'), rook.data]).toEqual([0, original]);
    });

    test('the band of the two stages fits the room that it is given', () => {
      const a = hollowMatrix(p, 20, hermitian, 1);
      const b = sidesOf(a, 1);
      const best = p.array(1);
      expect(call('trf_aa_2stage', 'U', 20, null, 20, best, -1, null, null, null, 0)).toBe(0);
      for (const [ltb, bandwidth] of [
        [80, 1],
        [159, 2],
        [best[0], 16],
      ]) {
        const factors = factored('aa2', 'U', a, ltb);
        expect(factors.tb[0]).toBe(bandwidth);
        expectSolved(a, b, factors.solve(b));
        factors.tb[0]++;
        expect(() => factors.solve(b)).toThrow(/tb must start with a bandwidth/);
      }
    });

    test.each([
      ['aa', 'trf_aa', 18],
      ['aa2', 'trf_aa_2stage', 9],
      ['rook', 'trf_rook', 1],
      ['rk', 'tri_3', 44],
      ['plain', 'tri2', hermitian ? 9 : 44],
    ])('the workspace changes no bit, %s %s', (method, ending, least) => {
      const run = (work, lwork) => {
        const factors = (ending.startsWith('tri') ? factored : stored)(method, 'L', hollowMatrix(p, 9, hermitian, 1));
        return { info: call(ending, 'L', 9, ...factors.matrix, ...factors.pivots, work, lwork), data: factors.data };
      };
      for (const [work, lwork] of workspaces(p, least, (work, lwork) => run(work, lwork).info))
        expect(run(work, lwork)).toEqual(run(null, 0));
      expect(run(p.array(least), least - 1).info).toBeLessThan(0);
    });

    test.each([
      ['plain', 'U'],
      ['packed', 'U'],
      ['packed', 'L'],
    ])('refinement mends a poor solution, and the expert driver bounds its error, %s %s', (method, uplo) => {
      const a = hollowMatrix(p, 40, hermitian, 1);
      const b = sidesOf(a, 2);
      const [matrix, factors] = [stored(method, uplo, a), factored(method, uplo, a)];
      const solution = factors.solve(b).x;
      const [rcond, ferr, berr] = [p.reals(1), p.reals(2), p.reals(2)];
      const operands = ({ matrix: af, ipiv }, x) => [uplo, 40, 2, ...matrix.matrix, ...af, ipiv, p.pack(b), 40, x, 40];
      const expectRefined = (info, x) => {
        expectSolved(a, b, { info, x: p.unpack(x, 40, 2) });
        expect(Math.max(...berr)).toBeLessThan(4 * p.ulp);
        expect(
          p
            .unpack(x, 40, 2)
            .minus(p.random(40, 2, 2))
            .norm(),
        ).toBeLessThan(Math.max(...ferr) * solution.norm());
      };
      const poor = p.pack(solution.scaled(1.001));
      expectRefined(factors.call('rfs', ...operands(factors, poor), ferr, berr, null, null), poor);
      for (const [fact, given] of [
        ['F', factors],
        ['N', stored(method, uplo, a.scaled(0))],
      ]) {
        const [x, work] = [p.array(80), method === 'packed' ? [null, null] : [null, 0, null]];
        expectRefined(factors.call('svx', fact, ...operands(given, x), rcond, ferr, berr, ...work), x);
        expect(rcond[0] / factors.condition(a.norm())).toBeCloseTo(1, 3);
      }
    });

    test('swapr exchanges two rows and columns, named in either order', () => {
      const a = hollowMatrix(p, 7, hermitian, 1);
      const property = (uplo, r, s) => {
        const data = storeTriangle(p, uplo, a);
        const moved = (i) => (i === r ? s : i === s ? r : i);
        call('swapr', uplo, 7, data, 8, r + 1, s + 1);
        const result = wholeOf(uplo, triangleOf(uplo, p.unpack(data, 7, 7, 8)), hermitian);
        expect(result.minus(a.map((_, i, j) => a.get(moved(i), moved(j)))).norm()).toBe(0);
      };
      fc.assert(fc.property(triangles, fc.nat(6), fc.nat(6), property), { seed: 1, numRuns: 20 });
      expect(() => call('swapr', 'U', 2, p.array(4), 2, 1, 3)).toThrow(/i1 and i2 must be from 1 to 2/);
    });

    test('illegal arguments', () => {
      const packed = `${kind[0]}p`;
      expectEachIllegal(p, {
        [`${kind}trf_rook`]: 'uplo n a lda ipiv work lwork',
        [`${kind}trf_rk`]: 'uplo n a lda e ipiv work lwork',
        [`${kind}trf_aa`]: 'uplo n a lda ipiv work lwork',
        [`${kind}tf2_rook`]: 'uplo n a lda ipiv',
        [`${kind}tf2_rk`]: 'uplo n a lda e ipiv',
        [`${kind}trs2`]: 'uplo n nrhs a lda ipiv b ldb work',
        [`${kind}trs_rook`]: 'uplo n nrhs a lda ipiv b ldb',
        [`${kind}trs_3`]: 'uplo n nrhs a lda e ipiv b ldb',
        [`${kind}trs_aa`]: 'uplo n nrhs a lda ipiv b ldb work lwork',
        [`${kind}sv_rook`]: 'uplo n nrhs a lda ipiv b ldb work lwork',
        [`${kind}sv_rk`]: 'uplo n nrhs a lda e ipiv b ldb work lwork',
        [`${kind}sv_aa`]: 'uplo n nrhs a lda ipiv b ldb work lwork',
        [`${kind}tri_rook`]: 'uplo n a lda ipiv work',
        [`${kind}tri2`]: 'uplo n a lda ipiv work lwork',
        [`${kind}tri_3`]: 'uplo n a lda e ipiv work lwork',
        [`${kind}tri2x`]: 'uplo n a lda ipiv work',
        [`${kind}tri_3x`]: 'uplo n a lda e ipiv work',
        [`${kind}con_rook`]: 'uplo n a lda ipiv anorm rcond work',
        [`${kind}con_3`]: 'uplo n a lda e ipiv anorm rcond work',
        [`${kind}rfs`]: 'uplo n nrhs a lda af ldaf ipiv b ldb x ldx ferr berr work',
        syconvf_rook: 'uplo way n a lda e ipiv',
        [`${packed}trf`]: 'uplo n ap ipiv',
        [`${packed}tri`]: 'uplo n ap ipiv work',
        [`${packed}con`]: 'uplo n ap ipiv anorm rcond work',
        [`${packed}trs`]: 'uplo n nrhs ap ipiv b ldb',
        [`${packed}sv`]: 'uplo n nrhs ap ipiv b ldb',
        [`${packed}rfs`]: 'uplo n nrhs ap afp ipiv b ldb x ldx ferr berr work',
        [`${packed}svx`]: 'fact uplo n nrhs ap afp ipiv b ldb x ldx rcond ferr berr work',
      });
      const band = { a: p.array(4), lda: 2, tb: p.array(8), ltb: 8, ipiv: new Int32Array(2), ipiv2: new Int32Array(2) };
      const system = { uplo: 'U', n: 2, nrhs: 1, ...band, b: p.array(2), ldb: 2 };
      const work = { work: p.array(2), lwork: 2 };
      for (const [ending, legal] of Object.entries({
        trf: { uplo: 'U', n: 2, ...band, ...work },
        trs: system,
        sv: { ...system, ...work },
      })) {
        const illegal = Object.entries({ uplo: '/', n: -1, nrhs: -1, lda: 1, ltb: 7, ldb: 1, lwork: 1 });
        const faults = illegal.filter(([name]) => name in legal).map(([name, value]) => ({ [name]: value }));
        expectArgumentErrors(p, `${kind}${ending}_aa_2stage`, legal, faults);
      }
    });
  });
});
