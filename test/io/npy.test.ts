import { MatrixFormatError, readMatrix } from '../../io';
import { emitNpy } from '../../io/npy/write';
import DATA from './npy-data.json';
import { rowsOf } from './rows';

function npy(descr, shape, hex, { order = 'C', version = 1 } = {}) {
  const dictionary = `{'descr': ${descr[0] === '[' ? descr : `'${descr}'`}, 'fortran_order': ${order === 'F' ? 'True' : 'False'}, 'shape': (${shape}), }\n`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(dictionary.length);
  return Buffer.concat([
    Buffer.from('\x93NUMPY', 'latin1'),
    Buffer.of(version, 0),
    length,
    Buffer.from(dictionary),
    Buffer.from(hex, 'hex'),
  ]);
}

// prettier-ignore
const BY_KIND = {
  b: [[1, 0, 1], [1, 1, 0]],
  u: [[1, 0, 200], [4, 5, 6]],
  i: [[1, 0, -100], [4, 5, 6]],
  f: [[1.5, 0, -100], [2 ** -20, 5, 6]],
  c: [[[1.5, 2], [0, 0], [-0, -100]], [[4, 0], [5, 0], [6, 0]]],
};

// The data are what NumPy 1.24 on x86-64 holds for these matrices.
test.each(Object.entries(DATA))('reads the type and order %s', (key, hex) => {
  const [descr, order] = key.split(' ');
  expect(rowsOf(readMatrix(npy(descr, '2, 3', hex, { order })))).toEqual(BY_KIND[descr[1]]);
});

test.each([
  ['a scalar', npy('|u1', '', '07'), [[7]]],
  ['a vector', npy('|u1', '2,', '0708'), [[7], [8]]],
  ["Python 2's sizes", npy('|u1', '1L, 2L', '0708'), [[7, 8]]],
  ['version 3', npy('|u1', '1,', '07', { version: 3 }), [[7]]],
  ['quadruple precision', npy('>f16', '2,', `3fff8${'0'.repeat(27)}c000${'0'.repeat(28)}`), [[1.5], [-2]]],
  ['long doubles of 12 bytes', npy('<f12', '1,', '00000000000000c0ff3fabcd'), [[1.5]]],
])('reads %s', (_, bytes, rows) => expect(rowsOf(readMatrix(bytes))).toEqual(rows));

test.each([
  [npy('|u1', '1, 1, 1', '07'), '3 dimensions'],
  [npy('|u1', '3,', '0708'), 'truncated'],
  [npy('|u1', '1,', '0708'), 'several arrays'],
  [npy('<f8', '9999, 9999', ''), 'truncated'],
  [npy('<f8', '99999, 99999', ''), 'past the limit'],
  [npy('>f2', '1, 2', '00007c00'), 'row 0, column 1 (counted from 0): Infinity'],
  [npy('>f16', '1,', `7fff${'f'.repeat(28)}`), 'long doubles'],
  [npy('|O', '', '00'), 'not numbers'],
  [npy('<U1', '1,', '31000000'), 'not numbers'],
  [npy('<i3', '1,', '000000'), 'not numbers'],
  [npy("[('x', '<f8')]", '1,', ''), 'named fields'],
  [npy('|u1', '-1,', ''), 'damaged'],
  [npy('|u1', '1,', '07', { version: 4 }), 'version 4'],
  [npy('|u1', '1,', '07').toString(), 'pass its bytes'],
])('refuses a file: %#', (bytes, message) => expect(() => readMatrix(bytes)).toThrow(message));

describe('long doubles', () => {
  const [ZERO, ONE, TWO, THREE, FOUR, NAN] = ['000000', '80ff3f', '800040', 'c00040', '800140', 'c0ff7f'].map((head) =>
    head.padStart(20, '0'),
  );
  // What a double leaves behind looks like the head of a quadruple.
  const padded = (...numbers) => numbers.map((number) => `${number}66666666fe3f`).join('');
  const quadruples = (...heads) => heads.map((head) => head.padStart(32, '0')).join('');
  const read = (hex, options = {}) => [...readMatrix(npy('<f16', `${hex.length / 32},`, hex), options).data];

  test.each([
    [padded(ONE, TWO, THREE, FOUR), [1, 2, 3, 4]],
    [padded(ONE), [1]],
    [padded(ZERO, ZERO, ZERO, ZERO), [0, 0, 0, 0]],
    [quadruples('ff3f', '', '', 'ff3f'), [1, 0, 0, 1]],
    [quadruples('800040', '800040'), [3, 3]],
    [quadruples('ff3f', '0040', '800040'), [1, 2, 3]],
  ])('are told from their padding: %#', (hex, values) => expect(read(hex)).toEqual(values));

  test('are refused for a NaN, whatever the padding', () => expect(() => read(padded(ONE, NAN))).toThrow('finite'));

  test('come with a warning if they could be zeros or not', () => {
    const onWarning = jest.fn();
    read(padded(ZERO), { onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('are read as zeros, but could be 0.69')]]);
  });
});

test('a file that is cut anywhere is refused', () => {
  const bytes = npy('<f8', '2, 3', DATA['<f8 C']);
  for (let length = 0; length < bytes.length; length++) {
    expect(() => readMatrix(bytes.subarray(0, length))).toThrow(MatrixFormatError);
  }
});

test.each([false, true])('what is written is aligned and reads back exactly (complex: %s)', (complex) => {
  const data = Float64Array.from({ length: 140_000 }, (_, k) => Math.sin(k));
  const pieces = [];
  emitNpy({ nrows: 700, ncols: complex ? 100 : 200, data, complex }, false, (piece) => pieces.push(piece));
  expect(pieces[0].length % 64).toBe(0);
  const { data: back, ...shape } = readMatrix(Buffer.concat(pieces));
  expect(shape).toEqual({ format: 'array', nrows: 700, ncols: complex ? 100 : 200, complex });
  expect(Buffer.from(back.buffer).equals(Buffer.from(data.buffer))).toBe(true);
});
