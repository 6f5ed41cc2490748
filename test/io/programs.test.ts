/** Tables as R, pandas, MATLAB, Octave, Armadillo and Fortran write them. A bar stands for the end of a line. */
import fc from 'fast-check';
import { MatrixFormatError, readMatrix } from '../../io';
import { rowsOf } from './rows';

function read(source, options = {}) {
  const warnings = [];
  const matrix = readMatrix(source.replaceAll('|', '\n'), { ...options, onWarning: (text) => warnings.push(text) });
  return { rows: rowsOf(matrix), warnings };
}
const rowsIn = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));

const TALL = '1.5 2.5; 3.5 4.5; 5.5 7.5';
const SMALL = '1.5 2.5; 3.5 4.5';
const THOUSANDS = '1000 2000; 3000 4500';
const H = '4.5 -1.5 2; -1.25 3 -6; -2 -7 -5';

// prettier-ignore
test.each([
  ['V1\tV2|1\t1.5\t2.5|2\t3.5\t4.5|3\t5.5\t7.5', TALL],
  ['V1 V2|7 1.5 2.5|2 3.5 4.5|4 5.5 7.5', TALL],
  ['x,y|0,1.5,2.5|1,3.5,4.5|2,5.5,7.5', TALL],
  ['    x   y|1 1.5 2.5|2 3.5 4.5|3 5.5 7.5', TALL],
  ['     0    1|0  1.5  2.5|1  3.5  4.5|2  5.5  7.5', TALL],
  ['     x    y|4  1.5  2.5|9  3.5  4.5', SMALL],
  ['V1 V2|1.0 1.5 2.5|2.0 3.5 4.5|3.0 5.5 7.5', TALL],
  ['V1\tV2|Report\t\t|1\t1.5\t2.5|2\t3.5\t4.5|3\t5.5\t7.5', TALL],
  ['V1|1 5|2 7', '5; 7'],
  ['V1 V2 V3|1 4 5 6|2 7 8 9', '4 5 6; 7 8 9'],
  ['"1" "2"|"1" 1.5 2|"2" 3 4', '1.5 2; 3 4'],
  ['"","20","10"|"7",1.5,2|"5",3,4', '1.5 2; 3 4'],
  ['1\t2|1\t1.5\t2|2\t3\t4', '1.5 2; 3 4'],
  [',2020,2021|a,1.5,2.5|b,3.5,4.5', SMALL],
  [',2020,2021|0,1.5,2.5|1,3.5,4.5|2,5.5,7.5', TALL],
  ['name,2020,2021|a,1.5,2.5|b,3.5,4.5', SMALL],
  ['   2020  2021|a   1.5   2.5|b   3.5   4.5', SMALL],
  ['Matrix A, scaled|1,5,6|0,7,8|2,9,9', '1 5 6; 0 7 8; 2 9 9'],
  ['0 1|-1.5 0.5', '0 1; -1.5 0.5'],

  ['octave:2> A|A =||Common scale factor is 1000||    1.0000    2.0000|    3.0000    4.5000', THOUSANDS],
  ['>> A = [1 2; 3 4.5] * 1000|A =|  1.0e+03 *| 1.0 2.0| 3.0 4.5|>> ', THOUSANDS],
  ['\x1b[32mCommon\u00a0scale factor is 1000\x1b[0m|1 2|3 4.5', THOUSANDS],
  ['Run 7|Common scale factor is 1000|1 2 3', '1000 2000 3000'],
  ['A =|  2×2 single matrix|  1.0e+03 *|1 2|3 4.5', THOUSANDS],
  ['A =|  1  5  6|  2  7  8', '1 5 6; 2 7 8'],
  ['A =|  0  1|  2  3|  4  5', '0 1; 2 3; 4 5'],
  ['julia> A|2×3 Matrix{Int64}:| 1  5  6| 2  7  8|julia> ', '1 5 6; 2 7 8'],
  ['>>> A|array([[1.5, 2.5],|       [3.5, 4.5]])|>>> ', SMALL],
  ['In [1]: A|Out[1]: |array([[1.5, 2.5],|       [3.5, 4.5]])||In [2]: ', SMALL],
  ['A =||   1.0e+03 *||  Column 1||    1.0000|    3.0000||  Column 2||    2.0000|    4.5000', THOUSANDS],
  ['>> H|H =|  Columns 1 through 2| 4.5 -1.5| -1.25 3| -2 -7|  Column 3| 2| -6| -5|>>', H],
  ['H =| Columns 1 and 2:| 4.5 -1.5| -1.25 3| -2 -7| Column 3:| 2| -6| -5', H],
  ['D =|Diagonal Matrix| Column 1:| 2| 0| Column 2:| 0| 3', '2 0; 0 3'],
  ['> H|      [,1] [,2]|[1,]  4.50 -1.5|[2,] -1.25  3.0|[3,] -2.00 -7.0|     [,3]|[1,]    2|[2,]   -6|[3,]   -5|> ', H],
  ['    x|a 1.5|b 3.5|    y|a 2.5|b 4.5', SMALL],
  ['     0  \\|0  1.5   |1  3.5   ||     1  |0  2.5  |1  4.5  ', SMALL],

  ['1.0 2*0.0|0.0 2.0 0.0|2*0.0 3.0', '1 0 0; 0 2 0; 0 0 3'],
  [' 1.,  2*0.| 3*-2.5E+0| 2*0.,  3.', '1 0 0; -2.5 -2.5 -2.5; 0 0 3'],
  ['3*3 matrix|3*5|3*2|3*3', '5 5 5; 2 2 2; 3 3 3'],
  [' 4.500000E+00-1.500000E+00 2.000000E+00|-1.250000E+00 3.000000E+00-6.000000E+00|-2.000000E+00-7.000000E+00-5.000000E+00', H],
  ['0.45D+01-.15D+010.20D+01', '4.5 -1.5 2'],
  ['+0.1-100-0.2+100+0.3E+001', '1e-101 -2e99 3'],
  [' 0.1250E+05-1.500     2.000', '12500 -1.5 2'],
  [' 4.50-1.50 2.00|-1.25 3.00-6.00|-2.00-7.00-5.00', H],
  ['100.25200.50|  1.00-10.00', '100.25 200.5; 1 -10'],
])('reads %j without a warning', (source, rows) => expect(read(source)).toEqual({ rows: rowsIn(rows), warnings: [] }));

test.each(['2*( 1.0, 2.0)', '(1.0,2.0)(1.0,2.0)', 'Column 1|1 + 2i|Column 2|1 + 2i'])(
  'reads the complex %j',
  (source) =>
    // prettier-ignore
    expect(read(source).rows).toEqual([[[1, 2], [1, 2]]]),
);

// prettier-ignore
test.each([
  ['0,1|1.5,2.5|3.5,4.5|5.5,7.5', `0 1; ${TALL}`, 'line 1: this row is read as data, but could be a header', { headerRows: 1 }, TALL],
  ['0,1,2|1.5,2.5,3.5|4.5,5.5,6.5', '0 1 2; 1.5 2.5 3.5; 4.5 5.5 6.5', 'a header', { headerRows: 1 }, '1.5 2.5 3.5; 4.5 5.5 6.5'],
  ['0|1.5|2.5', '0; 1.5; 2.5', 'a header', { headerRows: 0 }, '0; 1.5; 2.5'],
  ['city,2020,2021|a,1.5,2.5|b,3.5,4.5', `2020 2021; ${SMALL}`, 'a header', { headerRows: 1 }, SMALL],
  ['2 2|1 2|3 4.5', '2 2; 1 2; 3 4.5', 'the size of the matrix', { headerRows: 1 }, '1 2; 3 4.5'],
  ['x y|1 4 5|2 6 7|3 8 9', '1 4 5; 2 6 7; 3 8 9', 'read as data, but could be row labels', { labelColumns: 1 }, '4 5; 6 7; 8 9'],
  ['Test matrix|1 4 5|2 6 7', '4 5; 6 7', 'read as row labels, but could be data', { labelColumns: 0 }, '1 4 5; 2 6 7'],
  ['id,x|10,5|20,7', '10 5; 20 7', 'could be row labels', { labelColumns: 1 }, '5; 7'],
  [' **** ****| 1.00 2.00', '1 2', 'too wide', { headerRows: 1 }, '1 2'],
])('warns about %j until an option settles it', (source, rows, warning, options, settled) => {
  expect(read(source)).toEqual({ rows: rowsIn(rows), warnings: [expect.stringContaining(warning)] });
  expect(read(source, options)).toEqual({ rows: rowsIn(settled), warnings: [] });
});

test.each([
  ['ARMA_MAT_TXT_FN008|2 2|1 2|3 4.5', 'give 2 as the number of header rows', { headerRows: 2 }],
  ['2|1 2|3 4.5', 'if that is the size of the matrix', { headerRows: 1 }],
  [',9,7|5,1,2|6,3,4.5', 'if this row is a header', { headerRows: 1 }],
  ['9 7|5 1 2|6 3 4.5', 'header rows and of label columns', { headerRows: 1, labelColumns: 1 }],
])('refuses %j with the cure', (source, message, options) => {
  expect(() => read(source)).toThrow(message);
  expect(read(source, options).rows).toEqual(rowsIn('1 2; 3 4.5'));
});

test('headerRows counts what a session shows above the numbers', () => {
  expect(read('>> A|A =|1.0e+03 *|1 2|3 4.5', { headerRows: 3 }).rows).toEqual(rowsIn(THOUSANDS));
});

test.each([
  ['ARMA_SPM_TXT_FN008|2 2 2|0 0 1|1 1 2', "line 1: this is Armadillo's banner"],
  ['Column 1|1|2|Column 3|3|4', 'line 4: this block starts at column 3'],
  ['Column 2|1|2|Column 3|3|4', 'line 1: this block starts at column 2'],
  ['Column 1|1|2|Column 2|3', 'line 4: this block has 1 row, but the one above has 2'],
  ['Column 1|1|2|Columns 2 and 3|3|4', 'line 5: expected 2 entries'],
  ['     [,1]|[1,]    1|     [,1]|[1,]    2', 'line 3: this block starts at column 1'],
  ['  x|a 1|b 2|  x|a 3|b 4', 'line 4: these columns have been shown already'],
  ['  x|a 1|b 2|  y|a 3|c 4', 'line 6: expected the row "b", not "c"'],
  ['>> disp(A)|1 2|>> disp(B)|3 4', 'line 3'],
  ['A =|1 2|B =|3 4', 'line 3'],
  ['Common scale factor is 0,001|1 2', 'line 1: the common factor is not a finite number'],
  ['[2*3 4]', 'a product is not a number'],
  ['0*3 4', 'is not a number'],
  ['1 2*', 'is not a number'],
  ['99999999999*0', 'past the limit of 10000000 rows or columns'],
  ['100000*0|'.repeat(2000), 'past the limit of 100000000 entries'],
  ['0.0-0.5 1 2|0.5-1.0 3 4', '"0.0-0.5" is not a number'],
  ['1.10.2', 'is not a number'],
  ['10.11.2024 1.5', 'is not a number'],
  ['1.234.567 1.234.567', 'is not a number'],
  [' 1.00 2.00| 3.00*****', 'too wide for its field'],
])('refuses case %#', (source, message) => {
  expect(() => read(source)).toThrow(MatrixFormatError);
  expect(() => read(source)).toThrow(message);
});

test('whatever fits a Fortran format reads back, however the fields touch', () => {
  const withExponent = (value) => value.toExponential(3).replace(/e([-+])(\d)$/, 'E$10$2');
  const formats = fc.constantFrom(
    { write: (value) => value.toFixed(2).padStart(6), least: -9999 },
    { write: (value) => withExponent(value).padStart(10), least: -9999 },
    { write: withExponent, least: 0 },
  );
  const entries = fc.array(fc.integer({ min: -9999, max: 99999 }), { minLength: 9, maxLength: 9 });
  const property = fc.property(formats, entries, ({ write, least }, hundredths) => {
    const fields = [0, 3, 6].map((k) => hundredths.slice(k, k + 3).map((value) => write(Math.max(least, value) / 100)));
    expect(read(fields.map((row) => row.join('')).join('\n')).rows).toEqual(fields.map((row) => row.map(Number)));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each([',', ';', '\t', ' '])('a cell of 30 MB of quotes before %j is refused', (separator) => {
  const source = `1${separator}2\n3${separator}${'"'.repeat(30e6)}\n`;
  expect(() => readMatrix(source)).toThrow(MatrixFormatError);
});
