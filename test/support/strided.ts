/** Vectors with increments, and what the tests of the BLAS share. */
import { signatureOf } from './basic-calls';
import * as routines from '../../generated/routines';
import { setXerbla } from '../../lib/xerbla';
import { Dense } from './dense';
import { THRESHOLD } from './precisions';

/** The routine of a family, irregular names included: 'amax' gives idamax. Undefined if there is none. */
export const basic = (p, family) => routines[signatureOf(p, family)?.name];

const ordered = (x, inc) => (inc > 0 ? x : Dense.of(x.rows, 1, (i) => x.get(x.rows - 1 - i, 0)));

/** Stores a column with NaN between its elements. */
export const packVector = (p, x, inc) => p.pack(ordered(x, inc).op('T'), Math.abs(inc));

/** Reads it back, and throws if that NaN was overwritten. */
export const unpackVector = (p, data, n, inc) => ordered(p.unpack(data, 1, n, Math.abs(inc)).op('T'), inc);

export function expectClose(p, actual, expected, scale = expected) {
  expect(p.ratio(actual.minus(expected), scale)).toBeLessThan(THRESHOLD);
}

/** A well-conditioned triangular matrix, and its storage with NaN wherever the routine must not read. */
export function triangularMatrix(p, n, uplo, diag, ld) {
  const inside = (i, j) => (uplo === 'U' ? i <= j : i >= j);
  const a = p.round(
    p.random(n, n, 7).map(([re, im], i, j) => {
      if (i === j) return diag === 'U' ? 1 : [2 + re, im];
      return inside(i, j) ? [re / n, im / n] : 0;
    }),
  );
  const stored = a.map((z, i, j) => (inside(i, j) && (i !== j || diag === 'N') ? z : [NaN, NaN]));
  return [a, p.pack(stored, ld)];
}

/** As `expectArgumentErrors`, for a routine without INFO: it throws unless a handler is installed, and writes nothing. */
export function expectBlasErrors(p, family, legal, faults) {
  const arrays = Object.values(legal).filter(ArrayBuffer.isView);
  const before = arrays.map((array) => array.slice());
  for (const fault of faults) {
    const position = Object.keys(legal).indexOf(Object.keys(fault)[0]) + 1;
    const call = () => basic(p, family)(...Object.values({ ...legal, ...fault }));
    expect(call).toThrow(RangeError);
    expect(call).toThrow(`${p.name(family)}: argument ${position} `);
    const handler = jest.fn();
    setXerbla(handler);
    call();
    setXerbla(null);
    expect(handler.mock.calls).toEqual([[p.name(family).toUpperCase(), position]]);
  }
  expectRefusals(p, family, legal);
  expect(arrays).toEqual(before);
  basic(p, family)(...Object.values(legal));
}

/**
 * Every array of `legal`, which has the least legal length, is refused if shorter or of another type; so is a
 * fractional size.
 */
export function expectRefusals(p, family, legal) {
  const { name, args } = signatureOf(p, family);
  Object.entries(legal).forEach(([key, value], i) => {
    const refuses = (wrong, Type) => {
      const call = () => basic(p, family)(...Object.values({ ...legal, [key]: wrong }));
      expect(call).toThrow(Type);
      expect(call).toThrow(`${name}: ${key} `);
    };
    if (ArrayBuffer.isView(value)) {
      refuses(value.subarray(1), RangeError);
      refuses(new (p.isDouble ? Float32Array : Float64Array)(value), TypeError);
      refuses([...value], TypeError);
    } else refuses(args[i].type === 'int' ? value + 0.5 : undefined, TypeError);
  });
}
