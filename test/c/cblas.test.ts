import { cblasSignature, ENUMERATIONS, isInCblas } from '../../c/cblas/signature';
import * as cblas from '../../dist/cblas.cjs';
import * as lapack from '../../dist/index.cjs';
import { byRows } from './by-rows';
import { ALL, copyOf, legalCalls } from './calls';

const { CblasColMajor, CblasConjTrans, CblasNoTrans, CblasRowMajor } = cblas;
const ROUTINES = ALL.filter(isInCblas);

const withConstants = (routine, values) =>
  routine.arguments.map(({ name, type }, k) =>
    type === 'character' ? ENUMERATIONS[name].first + ENUMERATIONS[name].letters.indexOf(values[k]) : values[k],
  );
const numbers = (values) => values.flatMap((value) => (ArrayBuffer.isView(value) ? [...value] : []));

afterEach(() => lapack.setXerbla(null));

test('there are the 148 functions of cblas.h', () => {
  expect(Object.keys(cblas).filter((name) => name.startsWith('cblas_'))).toHaveLength(148);
});

test.each(ROUTINES.filter(({ category }) => category !== 'BLAS level 1'))(
  '$name gives its result in both layouts',
  (routine) => {
    const call = cblas[`cblas_${routine.name}`];
    for (const values of legalCalls(routine, 12, (args) => lapack[routine.name](...args))) {
      const [expected, byColumns] = [copyOf(values), copyOf(values)];
      lapack[routine.name](...expected);
      call(CblasColMajor, ...withConstants(routine, byColumns));
      expect(numbers(byColumns)).toEqual(numbers(expected));

      const { moved, back } = byRows(routine, copyOf(values), true);
      call(CblasRowMajor, ...withConstants(routine, moved));
      const [actual, wanted] = [numbers(back()), numbers(expected)];
      const error = Math.max(0, ...actual.map((x, i) => Math.abs(x - wanted[i])));
      expect(error).toBeLessThanOrEqual((routine.isSingle ? 1e-5 : 1e-13) * Math.max(1, ...wanted.map(Math.abs)));
    }
  },
);

test.each(ROUTINES.filter(({ category }) => category === 'BLAS level 1'))('$name gives its result', (routine) => {
  for (const values of legalCalls(routine, 3, (args) => lapack[routine.name](...args))) {
    const [expected, actual] = [copyOf(values), copyOf(values)];
    const wanted = lapack[routine.name](...expected);
    const sub = new (routine.isSingle ? Float32Array : Float64Array)(2);
    const result = cblas[cblasSignature(routine).name](...actual, sub);
    expect(numbers(actual)).toEqual(numbers(expected));
    if (routine.result === 'complex') expect([...sub]).toEqual(wanted);
    else expect(result).toBe(routine.result === 'integer' ? Math.max(0, wanted - 1) : wanted);
  }
});

test('an index counts from 0', () => {
  expect(cblas.cblas_idamax(3, Float64Array.of(1, -5, 2), 1)).toBe(1);
});

describe('an error names the C function and its argument', () => {
  const [a, b, c] = [6, 12, 8].map((length) => new Float64Array(length));
  const legal = {
    layout: CblasRowMajor,
    transa: CblasNoTrans,
    transb: CblasNoTrans,
    m: 2,
    n: 4,
    k: 3,
    alpha: 1,
    a,
    lda: 3,
    b,
    ldb: 4,
    beta: 0,
    c,
    ldc: 4,
  };
  const gemm = (fault) => () => cblas.cblas_dgemm(...Object.values({ ...legal, ...fault }));

  test.each([
    { layout: 0 },
    { transa: 'N' },
    { transb: 114 },
    { m: -1 },
    { n: -1 },
    { lda: 2 },
    { ldb: 3 },
    { ldc: 3 },
  ])('%j', (fault) => {
    const [name] = Object.keys(fault);
    const position = Object.keys(legal).indexOf(name) + 1;
    expect(gemm(fault)).toThrow(`cblas_dgemm: argument ${position} (${name}) must be`);
    const handler = jest.fn();
    lapack.setXerbla(handler);
    gemm(fault)();
    lapack.dgetrf(-1, 0, null, 1, null);
    expect(handler.mock.calls).toEqual([
      ['cblas_dgemm', position],
      ['DGETRF', 1],
    ]);
  });

  test('also for an array', () => {
    expect(gemm({ b: a })).toThrow('cblas_dgemm: b needs 12 elements, but has 6');
    expect(gemm({ a: [] })).toThrow('cblas_dgemm: a must be a Float64Array');
    expect(() => cblas.cblas_zdotc_sub(1, a, 1, a, 1, [])).toThrow('cblas_zdotc_sub: result must be a Float64Array');
  });

  test('and a conjugated result is left as it was', () => {
    const y = Float64Array.of(1, 2, 3, 4);
    const call = () => cblas.cblas_zgemv(CblasRowMajor, CblasConjTrans, 2, 2, [1, 0], a, 2, c, 1, [1, 0], y, 1);
    expect(call).toThrow('cblas_zgemv: a needs 4 complex elements');
    expect([...y]).toEqual([1, 2, 3, 4]);
  });
});
