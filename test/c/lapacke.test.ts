import { isFloating, widthOf } from '../../lib/description/arrays';
import { diagonalPlace } from '../../lib/description/places';
import { extractedOf, formsOf, isInLapacke, lapackeSignature } from '../../c/lapacke/signature';
import * as lapack from '../../dist/index.cjs';
import * as lapacke from '../../dist/lapacke.cjs';
import { rfp } from '../../lib/description/shapes';
import { byRows } from './by-rows';
import { ALL, copyOf, legalCalls } from './calls';

const { LAPACK_COL_MAJOR, LAPACK_ROW_MAJOR } = lapacke;

afterEach(() => {
  lapack.setXerbla(null);
  lapacke.LAPACKE_set_nancheck(1);
});

/** Calls a LAPACKE function with a routine's arguments, and returns its result with what it takes out of the workspace. */
function through(routine, form, layout, values) {
  const named = Object.fromEntries(routine.arguments.map(({ name }, k) => [name, values[k]]));
  const Real = routine.isSingle ? Float32Array : Float64Array;
  const extra = form
    ? []
    : extractedOf(routine).map(
        ({ name, type }) => (named[name] = new (type === 'real' ? Real : Int32Array)(60).fill(2)),
      );
  const { name, arguments: list } = lapackeSignature(routine, form);
  if (routine.doubleName === 'ztgexc') named.ilst = named.ilst[0];
  return [
    lapacke[name](...list.map((argument) => named[argument.name] ?? layout)),
    ...extra.map((array) => [...array]),
  ];
}

const results = (routine, values) =>
  values.flatMap((value, k) => {
    const { name, direction } = routine.arguments[k];
    const isHidden =
      direction === 'work' || name.endsWith('work') || /ggsvp3? tau|ztgexc ilst/.test(`${routine.doubleName} ${name}`);
    return ArrayBuffer.isView(value) && !isHidden ? `${name}: ${value.join(' ')}` : [];
  });

test.each(ALL.filter(isInLapacke))('$name by rows gives what it gives by columns, as Fortran does', (routine) => {
  // The CS routines ignore their own layout option in a call by rows.
  const ownLayout = routine.arguments.some(({ name }) => name === 'theta')
    ? routine.arguments.findIndex(({ name }) => name === 'trans')
    : -1;
  const run = (values) => (values[ownLayout] === 'T' ? -1 : lapack[routine.name](...values));
  for (const values of legalCalls(routine, routine.isSingle ? 2 : 5, run)) {
    for (const form of formsOf(routine.name)) {
      const byColumns = copyOf(values);
      const expected = through(routine, form, LAPACK_COL_MAJOR, byColumns);
      const { moved, back } = byRows(routine, copyOf(values));
      expect(through(routine, form, LAPACK_ROW_MAJOR, moved)).toEqual(expected);
      expect(results(routine, back())).toEqual(results(routine, byColumns));
      if (!form && extractedOf(routine).length > 0) continue;

      const inFortran = copyOf(values);
      const result = lapack[routine.name](...inFortran);
      expect(expected[0]).toBe(result ?? (routine.name === 'ilaver' ? undefined : 0));
      expect(results(routine, byColumns)).toEqual(results(routine, inFortran));
    }
  }
});

test("the reference's DGELS example, by rows", () => {
  const a = Float64Array.of(1, 1, 1, 2, 3, 4, 3, 5, 2, 4, 2, 5, 5, 4, 3);
  const b = Float64Array.of(-10, -3, 12, 14, 14, 12, 16, 16, 18, 16);
  expect(lapacke.LAPACKE_dgels(LAPACK_ROW_MAJOR, 'N', 5, 3, 2, a, 3, b, 2)).toBe(0);
  expect([...b.subarray(0, 6)]).toEqual([2, 1, 1, 1, 1, 2].map((x) => expect.closeTo(x, 12)));
});

describe('errors', () => {
  const legal = () => ({
    layout: LAPACK_ROW_MAJOR,
    n: 2,
    nrhs: 3,
    a: Float64Array.of(1, 2, 3, 4),
    lda: 2,
    ipiv: new Int32Array(2),
    b: new Float64Array(6),
    ldb: 3,
  });
  const gesv = (fault, call = lapacke.LAPACKE_dgesv) => call(...Object.values({ ...legal(), ...fault }));

  test.each([
    [{ layout: 100 }, -1, ['LAPACKE_dgesv', 1]],
    [{ n: -1 }, -2, ['DGESV', 1]],
    [{ nrhs: -1, a: new Float64Array(1) }, -3, ['DGESV', 2]],
    [{ lda: 1 }, -5, ['LAPACKE_dgesv', 5]],
    [{ ldb: 2 }, -8, ['LAPACKE_dgesv', 8]],
    [{ layout: LAPACK_COL_MAJOR, ldb: 1 }, -8, ['DGESV', 7]],
  ])('%j gives INFO in the numbering of C', (fault, info, report) => {
    const handler = jest.fn();
    lapack.setXerbla(handler);
    expect([gesv(fault), ...handler.mock.calls]).toEqual([info, report]);
  });

  test('a short or wrong array throws before anything is written', () => {
    const { a } = legal();
    expect(() => gesv({ a, b: new Float64Array(5) })).toThrow('LAPACKE_dgesv: b needs 6 elements by rows, but has 5');
    expect(() => gesv({ a, b: new Float32Array(6) })).toThrow('b must be a Float64Array');
    expect(() => gesv({ a, ldb: 3.5 })).toThrow('LAPACKE_dgesv: ldb must be an integer');
    expect(a).toEqual(legal().a);
  });

  test('NaN is reported by the plain function, unless the check is off', () => {
    const spoiled = () => ({ b: new Float64Array(6).fill(NaN, 5) });
    expect([gesv(spoiled()), gesv(spoiled(), lapacke.LAPACKE_dgesv_work), lapacke.LAPACKE_get_nancheck()]).toEqual([
      -7, 0, 1,
    ]);
    lapacke.LAPACKE_set_nancheck(0);
    expect([gesv(spoiled()), lapacke.LAPACKE_get_nancheck()]).toEqual([0, 0]);
  });
});

describe.each([LAPACK_ROW_MAJOR, LAPACK_COL_MAJOR])('the search for NaN in layout %i', (layout) => {
  const TRIANGULAR = /^[dz](trtrs|tptrs|tbtrs|tfsm|gbtrf|potrs|pbtrs|gesvx|steqr|trevc)$/;

  test.each(ALL.filter(({ name }) => TRIANGULAR.test(name)))(
    'finds in $name just what the routine reads',
    (routine) => {
      const signature = lapackeSignature(routine, '');
      let found = 0;
      for (const values of legalCalls(routine, 6, (args) => lapack[routine.name](...args))) {
        // The first floating-point array, whose shape is the interesting one, and the optional inputs.
        const first = routine.arguments.findIndex((argument) => argument.form === 'array' && isFloating(argument));
        routine.arguments.forEach((argument, k) => {
          if (k !== first && !['af', 'z', 'vr'].includes(argument.name)) return;
          for (let at = 0; at < values[k].length; at += widthOf(argument)) {
            const run = (entry) => {
              const changed = copyOf(values);
              changed[k][at] = entry;
              const { moved, back } =
                layout === LAPACK_ROW_MAJOR ? byRows(routine, changed) : { moved: changed, back: () => changed };
              return {
                info: through(routine, '', layout, moved)[0],
                hasNaN: back().filter((x) => x?.some?.(Number.isNaN)),
              };
            };
            const { info, hasNaN } = run(NaN);
            if (info >= 0)
              expect(hasNaN.flatMap((array) => [...array]).filter(Number.isNaN).length).toBeLessThanOrEqual(1);
            else expect([++found > 0, signature.arguments[-info - 1].name]).toEqual([true, argument.name]);
          }
        });
      }
      expect(found).toBeGreaterThan(0);
    },
  );

  test.each([1, 2, 3, 4, 5, 6])('knows the diagonal of a triangle of order %i in RFP storage', (n) => {
    for (const [transr, uplo] of ['NU', 'NL', 'TU', 'TL']) {
      const a = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? 1 + k / (n + 1) : 0));
      const arf = new Float64Array((n * (n + 1)) / 2);
      lapacke.LAPACKE_dtrttf(layout, transr, uplo, n, a, n, arf);
      const diagonal = Array.from(
        { length: n },
        (_, k) => arf[diagonalPlace(rfp(transr, uplo, n), k, layout === LAPACK_ROW_MAJOR)],
      );
      expect(diagonal).toEqual(diagonal.map((_, k) => k + 1));
    }
  });
});

test('results come out of the workspace', () => {
  const real = (length) => new Float64Array(length);
  const [rpivot, stat, istat] = [real(1), real(7), new Int32Array(3)];
  const system = [
    Float64Array.of(1, 4, 1, -4),
    2,
    real(4),
    2,
    new Int32Array(2),
    new Uint8Array(1),
    real(2),
    real(2),
    real(2),
    1,
    real(2),
    1,
  ];
  expect(lapacke.LAPACKE_dgesvx(LAPACK_ROW_MAJOR, 'N', 'N', 2, 1, ...system, real(1), real(1), real(1), rpivot)).toBe(
    0,
  );
  expect(rpivot[0]).toBe(0.5);

  const rankOne = () => [2, 2, Float64Array.of(3, 0, 4, 0), 2, real(2)];
  expect(lapacke.LAPACKE_dgesvj(LAPACK_ROW_MAJOR, 'G', 'N', 'N', ...rankOne(), 0, null, 1, stat)).toBe(0);
  expect([...stat.subarray(0, 2)]).toEqual([1, 1]);
  expect(lapacke.LAPACKE_dgejsv(LAPACK_ROW_MAJOR, ...'CNNNNN', ...rankOne(), null, 1, null, 1, stat, istat)).toBe(0);
  expect([stat[0] / stat[1], ...istat.subarray(0, 2)]).toEqual([1, 1, 1]);
  const gesvd = (superb) => lapacke.LAPACKE_dgesvd(LAPACK_ROW_MAJOR, 'N', 'N', ...rankOne(), null, 1, null, 1, superb);
  expect([gesvd(real(1)), gesvd(null)]).toEqual([0, 0]);
  expect(() => gesvd(real(0))).toThrow('LAPACKE_dgesvd: superb needs 1 elements, but has 0');
});
