import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { csrFromDense } from '../../sparse/csr';
import { gunzip, MatrixFormatError, readMatrix, readMatrixMarket, writeMatrixMarket } from '../../io';
import { rowsOf } from './rows';

const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body.replaceAll('|', '\n')}\n`;

// prettier-ignore
test.each([
  ['coordinate real general', '2 3 3|1 1 1.5|2 3 -2|1 2 .5', [[1.5, 0.5, 0], [0, 0, -2]]],
  ['coordinate real general', '1 1 2|1 1 1|1 1 2', [[3]]],
  ['coordinate real general', '2 2 0', [[0, 0], [0, 0]]],
  ['coordinate integer symmetric', '2 2 2|1 1 4|2 1 7', [[4, 7], [7, 0]]],
  ['coordinate real symmetric', '2 2 2|1 1 4|1 2 7', [[4, 7], [7, 0]]],
  ['coordinate real skew-symmetric', '2 2 1|2 1 7', [[0, -7], [7, 0]]],
  ['coordinate pattern general', '2 2 2|1 2|2 2', [[0, 1], [0, 1]]],
  ['coordinate pattern symmetric', '2 2 1|2 1', [[0, 1], [1, 0]]],
  ['coordinate complex general', '1 2 1|1 2 3 4', [[[0, 0], [3, 4]]]],
  ['coordinate complex symmetric', '2 2 1|2 1 3 4', [[[0, 0], [3, 4]], [[3, 4], [0, 0]]]],
  ['coordinate complex hermitian', '2 2 2|1 1 1 0|2 1 3 4', [[[1, 0], [3, -4]], [[3, 4], [0, 0]]]],
  ['coordinate complex skew-symmetric', '2 2 1|2 1 3 4', [[[0, 0], [-3, -4]], [[3, 4], [0, 0]]]],
  ['array real general', '2 3|1|2|3|4|5|6', [[1, 3, 5], [2, 4, 6]]],
  ['array integer symmetric', '3 3|1|2|3|4|5|6', [[1, 2, 3], [2, 4, 5], [3, 5, 6]]],
  ['array real skew-symmetric', '3 3|1|2|3', [[0, -1, -2], [1, 0, -3], [2, 3, 0]]],
  ['array complex general', '2 1|1 2|3 4', [[[1, 2]], [[3, 4]]]],
  ['array complex hermitian', '2 2|1 0|2 3|4 0', [[[1, 0], [2, -3]], [[2, 3], [4, 0]]]],
  ['array real general', '0 0', []],
])('reads %s: %s', (kind, body, rows) => expect(rowsOf(readMatrixMarket(file(kind, body)))).toEqual(rows));

const CLEAN = file('coordinate real general', '2 2 2|1 1 1.5|2 1 -300');

test.each([
  ['upper case', CLEAN.toUpperCase()],
  ['lower case', CLEAN.toLowerCase()],
  ['one percent sign', CLEAN.slice(1)],
  ['CRLF and a byte-order mark', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['blank and comment lines', `\n% first\n${CLEAN.replaceAll('\n', '\n\n% note\n \t')}`],
  ['tabs and no final newline', CLEAN.trim().replaceAll(' ', '\t')],
  ['Fortran numbers', file('coordinate real general', '2 2 2|1 1 1.5D+00 % why|2.0e0 1 -0.3+003')],
])('reads a file with %s', (_, source) => expect(readMatrix(source)).toEqual(readMatrixMarket(CLEAN)));

const GENERAL = 'coordinate real general';
test.each([
  ['coordinate real', '1 1 0', "line 1: the banner's symmetry is missing"],
  ['sparse real general', '1 1 0', 'line 1: the banner\'s format is "sparse"'],
  ['array pattern general', '1 1', 'line 1: a pattern matrix must be in coordinate format'],
  [GENERAL, '% only', 'the file ends before its size line'],
  [GENERAL, '2 2', 'line 2: expected 3 numbers (rows, columns, entries), found 2'],
  [GENERAL, '2 -2 1', 'line 2: the number of columns must be a whole number'],
  [GENERAL, '2 2 3|1 1 1|2 2 1', 'line 4: the file ends after 2 of 3 entries'],
  [GENERAL, '2 2 99999999|1 1 1', 'line 3: the file ends after 1 of 99999999 entries'],
  [GENERAL, '2 2 1|1 1 1|2 2 1', 'line 4: the size line promises 1 entry, but there are more'],
  [GENERAL, '2 2 1|1 1', 'line 3: expected 3 numbers (row, column, value), found 2'],
  [GENERAL, '2 2 1|1 1 1 2', 'line 3: expected 3 numbers (row, column, value), found 4'],
  [GENERAL, '2 2 1|0 1 1', 'line 3: row 0 is out of range: rows run from 1 to 2, but the file seems to count from 0'],
  [GENERAL, '2 2 1|1 3 1', 'line 3: column 3 is out of range'],
  [GENERAL, '2 2 1|1.5 1 1', 'line 3: the row must be a whole number'],
  [GENERAL, '2 2 1|1 1 nan', 'line 3: "nan" is not a finite number'],
  [GENERAL, '2 2 1|1 1 1,5', 'line 3: "1,5" is not a number; Matrix Market has decimal points'],
  [GENERAL, '1000000000 1000000000 1|1 1 1', 'line 2: the matrix is 1000000000×1000000000, past the limit'],
  [GENERAL, '9 9 1000000000000|1 1 1', 'line 2: the matrix has 1000000000000 entries, past the limit'],
  ['array real symmetric', '100000 100000|1', 'line 2: the matrix has 10000000000 entries, past the limit'],
  ['array real general', '2 2|1 2|3 4', 'line 3: expected 1 number (value), found 2'],
  ['array real symmetric', '2 2|1|2|2|4', 'line 6: the size line promises 3 entries, but there are more'],
  ['array complex hermitian', '2 2|1 0|2 3|4 5', 'line 5: the diagonal of a hermitian matrix must be real'],
  ['coordinate real symmetric', '2 3 0', 'line 2: a symmetric matrix must be square'],
  ['coordinate real symmetric', '2 2 2|2 1 1|1 2 1', 'line 4: a symmetric file lists one triangle'],
  ['coordinate real skew-symmetric', '2 2 1|1 1 1', 'line 3: the diagonal of a skew-symmetric matrix must be zero'],
])('refuses %s: %s', (kind, body, message) => {
  expect(() => readMatrix(file(kind, body))).toThrow(MatrixFormatError);
  expect(() => readMatrix(file(kind, body))).toThrow(message);
});

test.each(['array real general|3|1|0|3', 'array real general|3 1|1|0|3', 'coordinate real general|3 2|1 1|3 3'])(
  'reads the vector %s',
  (text) => {
    expect(rowsOf(readMatrix(`%%MatrixMarket vector ${text.replaceAll('|', '\n')}`))).toEqual([[1], [0], [3]]);
  },
);

test.each([
  '%%Matrix Market matrix coordinate real general',
  '%%MatrixMarkt matrix coordinate real general',
  '%%MartixMarket matrx coordinate real general',
  '%%Matrix_Market',
  'MatrixMarket matrix coordinate real general',
  '# matrix coordinate real',
])('the mistyped banner %j does not make a table', (banner) => {
  expect(() => readMatrix(`% note\n${banner}\n2 2 2\n1 1 5\n2 2 7`)).toThrow('line 2: expected a banner');
});

test('an error carries its line, and maxOrder lowers the limit', () => {
  expect(() => readMatrixMarket('\n1 2\n3 4')).toThrow(expect.objectContaining({ line: 2 }));
  expect(() => readMatrix(CLEAN, { maxOrder: 1 })).toThrow('line 2: the matrix is 2×2, past the limit of 1');
});

describe('writeMatrixMarket', () => {
  test('dense matrices read back bit for bit', () => {
    const values = fc.float64Array({ minLength: 12, maxLength: 12, noNaN: true, noDefaultInfinity: true });
    const property = fc.property(values, fc.boolean(), (data, complex) => {
      const matrix = { nrows: 3, ncols: complex ? 2 : 4, data, complex };
      expect(readMatrix(writeMatrixMarket(matrix))).toEqual({ format: 'array', ...matrix });
    });
    fc.assert(property, { seed: 3, examples: [[new Float64Array(12).fill(-0), true]] });
  });

  test('sparse matrices keep the coordinate format, and comments stay comments', () => {
    const text = writeMatrixMarket(csrFromDense([[0, { re: 0.1, im: -2 }]]), { comment: 'two\nlines' });
    expect(text).toBe(file('coordinate complex general', '% two|% lines|1 2 1|1 2 0.1 -2'));
    expect(writeMatrixMarket(readMatrix(CLEAN))).toBe(CLEAN);
  });

  test('a flat list is a column, however long', () => {
    const column = Float64Array.from({ length: 20000 }, (_, k) => Math.sin(k));
    expect(readMatrix(writeMatrixMarket(column))).toMatchObject({ nrows: 20000, ncols: 1, data: column });
  });

  test('refuses what could not be read back', () => {
    expect(() => writeMatrixMarket([[1, NaN]])).toThrow('matrix[0][1] (row 0, column 1, counted from 0) is NaN');
  });
});

describe('gunzip', () => {
  const bytes = Buffer.from(CLEAN);

  test('expands gzip and passes anything else through', async () => {
    expect(bytes.equals(await gunzip(gzipSync(bytes)))).toBe(true);
    expect(await gunzip(bytes)).toBe(bytes);
  });

  test('expands what it has to measure first', async () => {
    const large = Buffer.alloc(33_000_000, '1234567');
    expect(large.equals(await gunzip(gzipSync(large, { level: 1 })))).toBe(true);
  });

  test('refuses truncated data', async () => {
    await expect(gunzip(gzipSync(bytes).subarray(0, -9))).rejects.toThrow('damaged or truncated');
  });

  test('refuses data that expands past the limit', async () => {
    const bomb = Buffer.concat(Array(5000).fill(gzipSync(Buffer.alloc(10_000_000, ' '))));
    await expect(gunzip(bomb)).rejects.toThrow('exceeds the limit of 500 MB');
  });
});
