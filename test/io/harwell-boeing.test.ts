import { MatrixFormatError, readMatrix } from '../../io';
import { rowsOf } from './rows';

const file = (type, formats, body, counts = '3 1 1 1') =>
  `${'A title'.padEnd(72)}KEY\n  ${counts}\n${type}  0\n${formats}\n${body.replaceAll('|', '\n')}\n`;
const GENERAL = 'RUA  2  2  3';
const PATTERN = ' 1 3 4| 1 2 2';
const general = (format, values) => file(GENERAL, `(3I2) (3I2) ${format}`, `${PATTERN}|${values}`);
const LOWER = [
  [1.5, 0],
  [-2, 0.25],
];

test.each([
  ['spaced fields', general('(3E10.2)', '  1.50E+00 -2.00E+00  2.50E-01')],
  ['fields that touch', file(GENERAL, '(3I1)(2I1)(2D8.3)', '134|12|2|.150D+01-.20D+01|.250D+00')],
  ["SciPy's narrow fields", general('(3E11.2)', '  1.50E+00-2.00E+000  2.50E-01')],
  ['a blank for the plus of an exponent', general('(1P,3e9.2)', ' 1.50E 00-2.00E 00 2.50E-01')],
  ['a scale factor without exponents', general('(1P3F6.1)', '  15.0 -20.0   2.5')],
  ['a group, and card numbers', general('(3(1X,F4.2))', ' 1.50 -2.0 0.25   A0000007')],
  ['a skip before touching fields', general('(3X,3F4.2)', '   1.50-2.00.25')],
  ['plus signs', general('(SP,3F5.2)', '+1.50-2.00+0.25')],
  ['nested groups', general('(1(1X,2(1(F4.2))),SS,F5.3)', ' 1.50-2.00.250')],
  ['a return to the last group', general('(2X,1P,(F5.1))', '   15.0\n-20.0\n  2.5')],
  ['fields of several kinds', general('(1PE8.2,0P,2F4.1)', '1.50E+00-2.0 .25')],
  ['an unlimited group', general('(*(G0,:,1X))', '1.5 -2.0 0.25')],
  ['the star of list-directed input', general('(*)', '1.5 -2\n0.25')],
  ['a blank title', general('(3F5.2)', ' 1.50 -2.0 0.25').replace(/.*/, '')],
  [
    'right-hand sides',
    file(GENERAL, '(3I2) (3I2) (3F5.2) (2F5.2)', `FNN 1 0|${PATTERN}| 1.50 -2.0 0.25| 9.00 9.00`, '4 1 1 1 1'),
  ],
])('reads %s', (_, text) => expect(rowsOf(readMatrix(text))).toEqual(LOWER));

// prettier-ignore
test.each([
  ['rsa  2  2  3', '(3F3.0)', ' 1. 2. 3.', [[1, 2], [2, 3]]],
  ['iua  2  2  3', '(3I2)', ' 1-2 3', [[1, 0], [-2, 3]]],
  ['RRA  3  2  3', '(3F3.0)', ' 1. 2. 3.', [[1, 0], [2, 3], [0, 0]]],
  ['RZA  2  2  3', '(3F3.0)', ' 0. 2. 0.', [[0, -2], [2, 0]]],
  ['PSA  2  2  3', '', '', [[1, 1], [1, 1]]],
  ['CHA  2  2  3', '(5F3.0)', ' 1. 0. 2. 3. 4.| 0.', [[[1, 0], [2, -3]], [[2, 3], [4, 0]]]],
])('reads the type %s', (type, format, values, rows) => {
  expect(rowsOf(readMatrix(file(type, `(3I2) (3I2) ${format}`, `${PATTERN}|${values}`)))).toEqual(rows);
});

test('reads a skip before the first field', () => {
  const text = `${'test     KEY'.padStart(80)}
             4             1             1             2             0
RUA                        3             3             9             0
(16I5)          (16I5)          (1X,4E19.11)
    1    4    7   10
    1    2    3    1    2    3    1    2    3
   0.45000000000E+01 -0.12500000000E+01 -0.20000000000E+01 -0.15000000000E+01
   0.30000000000E+01 -0.70000000000E+01  0.20000000000E+01 -0.60000000000E+01
  -0.50000000000E+01
`;
  expect(rowsOf(readMatrix(text)).flat()).toEqual([4.5, -1.5, 2, -1.25, 3, -6, -2, -7, -5]);
});

test('reads formats without widths', () => {
  const text = 'loose\n 3 1 1 1 0\nrra 2 2 3 0\n(8i) (8i) (8e) (8e)\n1 3 4\n1 2 2\n1.5 2.5 3.5\n';
  expect(rowsOf(readMatrix(text)).flat()).toEqual([1.5, 0, 2.5, 3.5]);
  expect(() => readMatrix(text.replace('1 2 2', '1 2 2 1'))).toThrow('line 6: the header promises 3 row indices');
});

const GOOD = general('(3F5.2)', ' 1.50 -2.0 0.25');
test.each([
  ['RUA', 'RUE', 'line 3: the type RUE is a sum of element matrices'],
  ['RUA', 'QUA', 'another file'],
  ['RUA', 'RXA', 'not a Harwell-Boeing type'],
  ['RUA  2', 'RSA  3', 'must be square'],
  ['RUA', 'RZA', 'row 1, column 1: the diagonal of a skew-symmetric matrix must be zero'],
  ['2  2  3', '2  2  99999999', 'too short'],
  ['2  2  3', '2  99999999  3', 'past the limit'],
  [' (3F5.2)', '', 'line 4: expected 3 Fortran formats'],
  ['(3F5.2)', '(3A5)', 'not a Fortran format'],
  ['(3F5.2)', '(0F5.2)', 'not a Fortran format'],
  ['(3F5.2)', '(9999(9999(9999(9999X))))', 'not a Fortran format'],
  [' 1 3 4', ' 0 2 3', 'line 5: column pointer 1 is 0'],
  [' 1 3 4', ' 1 3 3', 'column pointer 3 is 3'],
  [' 1 2 2', ' 1 3 2', 'line 6: row 3 is out of range'],
  ['0.25', ' NaN', 'line 7: under the format (3F5.2), "NaN" is not a finite number'],
  ['0.25', '  25', 'no decimal point'],
  ['0.25', '0.25\n 1.00', 'the file goes on'],
])('refuses %j changed to %j', (from, to, message) =>
  expect(() => readMatrix(GOOD.replace(from, to))).toThrow(message),
);

test('a file that is cut after its type and before its last number is refused', () => {
  for (let length = GOOD.indexOf('(3I2)'); length <= GOOD.indexOf('0.25'); length++) {
    expect(() => readMatrix(GOOD.slice(0, length))).toThrow(MatrixFormatError);
  }
});
