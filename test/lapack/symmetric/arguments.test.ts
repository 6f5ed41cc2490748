import * as lib from '../../../generated/routines';
import { expectArgumentErrors, PRECISIONS } from '../../support/harness';
import { ARGUMENTS, argumentsFor, call, exists, inField, takes } from './calls';
import { tridiagonal } from './matrices';

const n = 26;

/** The reference's least LWORK for a real matrix, LWORK and LRWORK for a complex one, and LIWORK, with vectors. */
// prettier-ignore
const LEAST = {
  sytrd: [1, 1], orgtr: [25, 25], ormtr: [26, 26], stedc: [781, 1, 1457, 133], stemr: [468, 468, 0, 260],
  stevd: [781, 0, 0, 133], stevr: [520, 0, 0, 260], syev: [77, 51], sygv: [77, 51], syevx: [208, 52], sygvx: [208, 52],
  syevd: [1509, 728, 1483, 133], sygvd: [1509, 728, 1483, 133], syevr: [676, 52, 624, 260], sbevd: [1483, 1352, 1483, 133],
  spevd: [833, 52, 1483, 133], spgvd: [1509, 52, 1483, 133], sbgvd: [1483, 1352, 1483, 133], stegr: [468, 468, 0, 260],
  sytrd_2stage: [4596, 2202], sytrd_sy2sb: [2732, 2732], sytrd_sb2st: [1351, 1351], syev_2stage: [4752, 2332],
  sygv_2stage: [4752, 2332], syevd_2stage: [4753, 2333, 26, 1], syevx_2stage: [4778, 2332], syevr_2stage: [4830, 2332, 624, 260],
  sbev_2stage: [1481, 1455], sbevd_2stage: [1481, 1455, 26, 1], sbevx_2stage: [1507, 1455],
};

/** Illegal values, each with what makes the routine look at it. */
// prettier-ignore
const FAULTS = [
  ...['jobz', 'compz', 'vect', 'range', 'order', 'uplo', 'side', 'trans', 'stage1'].map((name) => ({ [name]: 'X' })),
  ...['lda', 'ldb', 'ldc', 'ldq', 'ldz', 'ldab', 'ldbb', 'nzc'].map((name) => ({ [name]: n - 1 })),
  { itype: 0 }, { itype: 4 }, { n: -1 }, { rows: -1 }, { kd: -1 }, { kb: -1 }, { kb: n }, { count: -1 }, { count: n + 1 },
  { vu: 1, vl: 1, range: 'V' }, { vu: NaN, range: 'V' },
  { il: 0, range: 'I' }, { il: n + 1, range: 'I' }, { iu: 1, il: 2, range: 'I' }, { iu: n + 1, il: 1, range: 'I' },
];

/** stegr numbers its arguments as stemr does, and so has a test of its own. */
function faultsOf(family) {
  if (family === 'stegr') return FAULTS.filter((fault) => !('ldz' in fault));
  if (family.endsWith('_2stage') || family === 'sytrd_sb2st') {
    return [...FAULTS.filter((fault) => !('ldz' in fault || 'ldq' in fault)), { jobz: 'V' }, { vect: 'V' }, { ldz: 0 }];
  }
  return FAULTS;
}

/** Arrays that a legal call does not reference to their end. */
const UNUSED = { sytrd_2stage: ['tau'], sytrd_sy2sb: ['tau'] };
const isUsed = (family, legal, name) =>
  !UNUSED[family]?.includes(name) && !(legal.jobz === 'N' && ['z', 'q', 'isuppz', 'ifail'].includes(name));

describe.each(PRECISIONS)('arguments of the symmetric routines, %s', (p) => {
  const A = tridiagonal(
    p,
    n,
    () => 3,
    () => 1,
  );
  const families = Object.keys(ARGUMENTS).filter((family) => exists(p, family));

  test.each(families)('%s reports each illegal one', (family) => {
    const legal = argumentsFor(p, family, A);
    expectArgumentErrors(
      p,
      inField(p, family),
      legal,
      faultsOf(family).filter((fault) => Object.keys(fault)[0] in legal),
    );
  });

  test('stegr reports LDZ in its place in stemr', () => expect(call(lib, p, 'stegr', A, { ldz: 1 }).info).toBe(-13));

  test.each(families)('%s refuses each array that is too short', (family) => {
    const legal = argumentsFor(
      p,
      family,
      A,
      family === 'stein' ? { count: n, iblock: new Int32Array(n).fill(1), isplit: Int32Array.of(n) } : {},
    );
    for (const [name, value] of Object.entries(legal).filter(
      ([name, value]) => value?.buffer && isUsed(family, legal, name),
    )) {
      const args = Object.values({ ...legal, [name]: value.subarray(0, -1) });
      expect(() => lib[p.name(inField(p, family))](...args)).toThrow(
        new RegExp(`: ${family === 'sbgst' && name === 'q' ? 'x' : name} needs`),
      );
    }
  });

  test.each(families.filter((family) => takes(family, 'lwork')))(
    '%s takes the least workspace, and no less',
    (family) => {
      const [real, complex, lrwork = 0, liwork = 0] = LEAST[family];
      const lwork = p.isComplex ? complex : real;
      const spaces = (work, rwork, iwork) => ({
        work: p.array(work),
        ...(lrwork > 0 && { rwork: p.reals(rwork) }),
        ...(liwork > 0 && { iwork: new Int32Array(iwork) }),
      });
      const least = { ...spaces(lwork, lrwork, liwork), lwork, lrwork, liwork };
      expect(call(lib, p, family, A, least).info).toBe(0);
      const legal = argumentsFor(p, family, A, least);
      const blamed = (name) => family === 'stemr' && { [name.slice(1)]: least[name.slice(1)] };
      const lengths = ['lwork', 'lrwork', 'liwork'].filter((name) => name in legal);
      expectArgumentErrors(
        p,
        inField(p, family),
        legal,
        lengths.map((name) => ({ ...blamed(name), [name]: least[name] - 1 })),
      );
      for (const name of lengths) {
        const query = call(lib, p, family, A, { ...least, ...spaces(1, 1, 1), [name]: -1, a: null, d: null, z: null });
        expect(query.info).toBe(0);
        for (const length of lengths) expect(query[length.slice(1)][0]).toBeGreaterThanOrEqual(least[length]);
      }
    },
  );
});
