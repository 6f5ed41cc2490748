/** Error bounds, condition estimates, inverses and norms of triangles in full, packed and band storage. */
import * as lib from '../../../generated/routines';
import { packedColumn } from '../../support/bands';
import { callTriangularBounds, callTriangularCondition, KD, triangle } from '../../support/expert-calls';
import { Dense, describeAll, routine, THRESHOLD } from '../../support/harness';
import { storeTriangle } from '../../support/linear-calls';
import { symmetricMatrix, triangleOf } from '../../support/triangles';
import { expectEachIllegal } from './illegal';

const TRIANGLES = [...'UL'].flatMap((uplo) => [...'NU'].map((diag) => [uplo, diag]));
const sizes = (a) => a.map(([re, im]) => Math.abs(re) + Math.abs(im));
const largest = (a) => Math.max(...a.re.map((_, i) => a.abs(i, 0)));

describeAll('triangles in compact storage', (p) => {
  function rfp(transr, uplo, a) {
    const arf = p.array((a.rows * (a.rows + 1)) / 2);
    routine(p, 'trttf')(transr, uplo, a.rows, storeTriangle(p, uplo, a), a.rows + 1, arf);
    return arf;
  }

  test.each(TRIANGLES)('the bounds for %s, %s hold, and leave X as it is', (uplo, diag) => {
    for (const kind of ['tr', 'tp', 'tb']) {
      for (const trans of 'NTC') {
        const { info, a, b, exact, given, x, ferr, berr } = callTriangularBounds(
          lib,
          p,
          kind,
          uplo,
          trans,
          diag,
          7,
          0.5,
        );
        expect([info, x]).toEqual([0, p.pack(given, 8)]);
        const residual = sizes(a.op(trans).times(given).minus(b));
        const summed = sizes(a.op(trans)).times(sizes(given)).plus(sizes(b));
        const ratios = residual.map(([size], i, j) => size / summed.get(i, j)[0]);
        for (const j of [0, 1]) {
          const column = (m) => m.block(0, j, 7, 1);
          expect(berr[j] / largest(column(ratios))).toBeCloseTo(1, 3);
          expect(1.001 * ferr[j] * largest(column(sizes(given)))).toBeGreaterThan(largest(column(given.minus(exact))));
        }
      }
    }
  });

  test.each(TRIANGLES)('tpcon, tbcon, lantp and lantb for %s, %s agree with full storage', (uplo, diag) => {
    for (const kind of ['tp', 'tb']) {
      for (const n of [0, 1, 20]) {
        const compact = triangle(p, kind, uplo, diag, n);
        const args = [storeTriangle(p, uplo, compact.held), n + 1];
        for (const norm of '1I') {
          const ours = callTriangularCondition(lib, p, kind, norm, uplo, diag, n, compact);
          const full = callTriangularCondition(lib, p, 'tr', norm, uplo, diag, n, { shape: [], args });
          expect(ours.info).toBe(0);
          expect(ours.rcond[0] / full.rcond[0]).toBeCloseTo(1, 3);
        }
        for (const norm of 'M1IF') {
          const full = routine(p, 'lange')(norm, n, n, p.pack(compact.a), Math.max(1, n), null);
          const ours = routine(p, `lan${kind}`)(norm, uplo, diag, n, ...compact.shape, ...compact.args, null);
          expect(Math.abs(ours - full)).toBeLessThanOrEqual(THRESHOLD * p.ulp * full);
        }
      }
    }
  });

  test('tbcon is the same at any scale, and 0 for a singular matrix', () => {
    const {
      args: [ab, ldab],
      shape,
    } = triangle(p, 'tb', 'U', 'N', 6);
    const rcond = (band) =>
      callTriangularCondition(lib, p, 'tb', '1', 'U', 'N', 6, { shape, args: [band, ldab] }).rcond[0];
    for (const size of [p.safeMin, 2 ** -8 / p.safeMin])
      expect(rcond(ab.map((x) => x * size)) / rcond(ab)).toBeCloseTo(1, 3);
    expect(rcond(ab.slice().fill(0, p.width * (3 * ldab + KD), p.width * (3 * ldab + KD + 1)))).toBe(0);
  });

  test.each(TRIANGLES)('tptri and tftri invert %s, %s', (uplo, diag) => {
    for (const n of [1, 6, 21]) {
      const { a, held, args } = triangle(p, 'tp', uplo, diag, n);
      const full = storeTriangle(p, uplo, held);
      routine(p, 'trtri')(uplo, diag, n, full, n + 1);
      const inverse = triangleOf(uplo, p.unpack(full, n, n, n + 1));
      const whole = inverse.map((z, i, j) => (i === j && diag === 'U' ? 1 : z));
      expect(p.ratio(whole.times(a).minus(Dense.identity(n)), a.norm() * whole.norm())).toBeLessThan(THRESHOLD);
      expect([routine(p, 'tptri')(uplo, diag, n, ...args), ...args]).toEqual([0, p.pack(packedColumn(uplo, inverse))]);
      for (const transr of ['N', p.adjoint]) {
        const arf = rfp(transr, uplo, held);
        expect([routine(p, 'tftri')(transr, uplo, diag, n, arf), arf]).toEqual([0, rfp(transr, uplo, inverse)]);
      }
    }
  });

  test('a zero on the diagonal stops tptri and tftri, but trti2 does not look for it', () => {
    const a = triangle(p, 'tp', 'L', 'N', 5).a.map((z, i, j) => (i === 3 && j === 3 ? 0 : z));
    const [ap, arf] = [p.pack(packedColumn('L', a)), rfp('N', 'L', a)];
    expect([routine(p, 'tptri')('L', 'N', 5, ap), ap]).toEqual([4, p.pack(packedColumn('L', a))]);
    expect([routine(p, 'tftri')('N', 'L', 'N', 5, arf), arf]).toEqual([4, rfp('N', 'L', a)]);
    expect(routine(p, 'trti2')('L', 'N', 5, p.pack(a), 5)).toBe(0);
  });

  test.each([...'UL'])('lansf of the triangle %s is the norm of the whole matrix', (uplo) => {
    for (const n of [1, 4, 5]) {
      const a = symmetricMatrix(p, n, true, n);
      for (const transr of ['N', p.adjoint]) {
        for (const norm of 'M1IF') {
          const ours = routine(p, p.isComplex ? 'lanhf' : 'lansf')(norm, transr, uplo, n, rfp(transr, uplo, a), null);
          expect(ours / routine(p, 'lange')(norm, n, n, p.pack(a), n, null)).toBeCloseTo(1, p.isDouble ? 13 : 5);
        }
      }
    }
  });

  test('argument errors', () => {
    const rest = 'b ldb x ldx ferr berr work iwork';
    expectEachIllegal(p, {
      trrfs: `uplo trans diag n nrhs a lda ${rest}`,
      tprfs: `uplo trans diag n nrhs ap ${rest}`,
      tbrfs: `uplo trans diag n kd nrhs ab ldab ${rest}`,
      tpcon: 'norm uplo diag n ap rcond work iwork',
      tbcon: 'norm uplo diag n kd ab ldab rcond work iwork',
      tptri: 'uplo diag n ap',
      tftri: 'transr uplo diag n a',
    });
    expect(() => routine(p, 'lantb')('M', 'U', 'N', 2, -1, p.array(4), 2, null)).toThrow('argument 5');
    expect(() => routine(p, 'lantp')('X', 'U', 'N', 2, p.array(3), null)).toThrow('argument 1');
  });
});
