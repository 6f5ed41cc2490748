import fc from 'fast-check';
import { MatrixFormatError, readMatrix } from '../../io';
import { rowsOf } from './rows';

const read = (source, options = {}) => rowsOf(readMatrix(source, options));
const A = [
  [1.5, -2, 0.25],
  [4, 500, -6.125],
  [7, 8, 9],
];
const CSV = '1.5,-2,0.25\n4,500,-6.125\n7,8,9\n';
const lines = CSV.trim().split('\n');
const labelled = (labels) => lines.map((line, i) => `${labels[i]},${line}`).join('\n');
const utf16 = (text) => Buffer.from(text, 'utf16le');

// prettier-ignore
const SAME_MATRIX = {
  'CSV': CSV,
  'no final newline': CSV.trim(),
  'TSV': CSV.replaceAll(',', '\t'),
  'spaces': CSV.replaceAll(',', '   '),
  'spaces and tabs mixed': '1.5 -2\t0.25\n 4\t500  -6.125\n7 8 9',
  'spaces after commas': CSV.replaceAll(',', ', '),
  'tabs after commas': CSV.replaceAll(',', ',\t'),
  'semicolons': CSV.replaceAll(',', ';'),
  'semicolons with decimal commas': CSV.replaceAll(',', ';').replaceAll('.', ','),
  'tabs with decimal commas': CSV.replaceAll(',', '\t').replaceAll('.', ','),
  'spaces with decimal commas': CSV.replaceAll(',', ' ').replaceAll('.', ','),
  'quoted decimal commas': '"1,5",-2,"0,25"\n4,500,"-6,125"\n7,8,9',
  'everything quoted': CSV.replace(/[^,\n]+/g, '"$&"'),
  'CRLF': CSV.replaceAll('\n', '\r\n'),
  'CR': CSV.replaceAll('\n', '\r'),
  'a DOS end-of-file mark': `${CSV}\x1a`,
  'a byte-order mark in a string': `\ufeff${CSV}`,
  'a byte-order mark in bytes': Buffer.from(`\ufeff${CSV}`),
  'UTF-16LE': utf16(`\ufeff${CSV}`),
  'UTF-16BE': utf16(`\ufeff${CSV}`).swap16(),
  'UTF-16LE without a mark': utf16(CSV),
  'UTF-16BE without a mark': utf16(CSV).swap16(),
  'a Latin-1 header': Buffer.from(`é,ü,ß\n${CSV}`, 'latin1'),
  'blank and comment lines': `# NumPy\n\n% MATLAB\n${lines[0]}\n\n  # more\n${lines[1]} # why\n${lines[2]}\n \n`,
  'rows of separators': `,,\n${CSV},,\n`,
  'trailing separators': CSV.replaceAll('\n', ',,\n'),
  'an empty first column': `title,,,\n,a,b,c\n${labelled(['', '', ''])}`,
  'a title': `Stiffness matrix\n${CSV}`,
  'a padded title': `Stiffness matrix,,\n${CSV}`,
  'a title with numbers': `Test matrix 3 x 3\n${CSV.replaceAll(',', ' ')}`,
  'a title with a comma': `Run 7, 2024\n${CSV}`,
  'a title that starts with a number': `2024 results\n${CSV.replaceAll(',', ' ')}`,
  'a title and a header': `Report\n\nx,y,z\n${CSV}`,
  'a header with units': `[m],[kg],[s]\n${CSV}`,
  'a row of units': `name,x,y,z\n,kg,%,-\n${labelled(['a', 'b', 'c'])}`,
  'a Markdown fence': `\`\`\`csv\n${CSV}\`\`\``,
  'a header with a quoted comma': `"a, b",c,d\n${CSV}`,
  'a header with i and j': `i,j,k\n${CSV}`,
  "Excel's separator line": `sep=;\n${CSV.replaceAll(',', ';')}`,
  'row labels': labelled(['a', 'b', 'row c']),
  'row labels and a header': `name,x,y,z\n${labelled(['a', 'b', 'c'])}`,
  'a column of row numbers': `id,x,y,z\n${labelled([1, 2, 3])}`,
  "pandas' to_csv": `,0,1,2\n${labelled([0, 1, 2])}`,
  "pandas' to_csv without index": '0,1,2\n1.5,-2.0,0.25\n4.0,500.0,-6.125\n7.0,8.0,9.0',
  "pandas' print": `     0    1   2\n${labelled([0, 1, 2]).replaceAll(',', '  ')}`,
  'the same numbers on both edges': `,10,20,50\n${labelled([10, 20, 50])}`,
  "R's write.csv": `"","V1","V2","V3"\n${labelled(['"1"', '"2"', '"3"'])}`,
  "R's write.csv2": `"";"V1";"V2";"V3"\n${labelled(['"1"', '"2"', '"3"']).replaceAll(',', ';').replaceAll('.', ',')}`,
  "R's write.table": `"V1" "V2" "V3"\n${labelled(['"1"', '"2"', '"3"']).replaceAll(',', ' ')}`,
  "R's write.table without quotes": `V1 V2 V3\n${labelled([1, 2, 3]).replaceAll(',', ' ')}`,
  "R's print": '     [,1] [,2]   [,3]\n[1,]  1.5   -2  0.250\n[2,]  4.0  500 -6.125\n[3,]  7.0    8  9.000',
  "MATLAB's display": `A =\n\n${CSV.replaceAll(',', '    ')}`,
  'Fortran exponents': '1.5D+00 -2.0d0 .25Q0\n+4. 5.0+002 -61.25E-1\n0.7D1 8 9',
  'typographic minus signs': CSV.replaceAll('-', '\u2212'),
  'a MATLAB literal': 'A = [1.5 -2 0.25; 4, 500, -6.125\n 7 8 9];',
  'a MATLAB literal with comments': 'A = [ % 3 by 3\n1.5 -2 0.25 % first; [sic]\n4 500 -6.125;% 2\n7 8 9]; % done',
  "MATLAB's common factor": 'A =\n\n  1.0e+03 *\n\n 0.0015 -0.002 0.00025\n 0.004 0.5 -0.006125\n 0.007 0.008 0.009',
  "Octave's common factor": 'Common scale factor is 0.5\n3 -4 0.5\n8 1000 -12.25\n14 16 18',
  "pandas' named index": `state,0,1,2\n${labelled([0, 1, 2])}`,
  "pandas' index named i": 'i,0,1,2\n0,1.5,-2.0,0.25\n1,4.0,500.0,-6.125\n2,7.0,8.0,9.0',
  "pandas' named index of words": 'state,0,1,2\na,1.5,-2.0,0.25\nb,4.0,500.0,-6.125\nc,7.0,8.0,9.0',
  'row labels i, j and k': labelled(['i', 'j', 'k']),
  'comments that only mention a format': `# from Matrix Market\n# name: K\n# type: stiffness matrix\n${CSV}`,
  'JSON': JSON.stringify(A),
  'indented JSON': JSON.stringify(A, null, 2),
  "NumPy's repr": 'array([[1.5, -2., 0.25],\n  [4., 500.,\n -6.125],\n  [7., 8., 9.]], dtype=float32)',
  "NumPy's print": '[[ 1.5 -2.  0.25]\n [ 4. 500. -6.125]\n [ 7. 8. 9. ]]',
};

test.each(Object.entries(SAME_MATRIX))('reads %s', (_, source) => expect(read(source)).toEqual(A));

test.each([
  '1+2i,3\n-4i,0.005-60i',
  ' (1.0e+00+2.0e+00j)  (3.0e+00+0.0e+00j)\n (0.0e+00-4.0e+00j)  (5.0e-03-6.0e+01j)',
  '(1+2j),(3+0j)\n(0+-4j),(5e-3+-6e1j)',
  '1 + 2i   3 + 0i\n0 - 4i   0.005 - 60i',
  '1 + 2im\t3\n-4im\t5.0D-3 - 60im',
  '(1.0,2.0) (3.0,0.0)\n( 0.0, -4.0) (5.0E-3,-60.0)',
  '(1,2),(3,0)\n(0,-4),(0.005,-60)',
  '1+2i;3\n-4i;0,005-60,0i',
  '[[1. +2.j 3.+0.j]\n [0.-4.j 0.005-60.j]]',
  '[[1.    +2.j 3.    +0.j]\n [0.    -4.j 0.005-60.j]]',
  '     [,1]       [,2]\n[1,] 1+2i 3.000+ 0i\n[2,] 0- 4i 0.005-60i',
])('reads the complex entries of %j', (source) => {
  // prettier-ignore
  expect(read(source)).toEqual([[[1, 2], [3, 0]], [[0, -4], [0.005, -60]]]);
});

// prettier-ignore
test.each([
  ['5', {}, [[5]]],
  ['i,0\n0,1', {}, [[[0, 1], [0, 0]], [[0, 0], [1, 0]]]],
  ['0,i\n-i,0', {}, [[[0, 0], [0, 1]], [[0, -1], [0, 0]]]],
  ['j 1\nj 2', {}, [[[0, 1], [1, 0]], [[0, 1], [2, 0]]]],
  ['i;i\n1;2', {}, [[[0, 1], [0, 1]], [[1, 0], [2, 0]]]],
  ['[i 0]', {}, [[[0, 1], [0, 0]]]],
  ['i,1\nj,2', {}, [[1], [2]]],
  ['i,x\n0,5\n1,6', {}, [[5], [6]]],
  ['i\n1\n2', { headerRows: 1 }, [[1], [2]]],
  ['i,j,k\n5,2,3', {}, [[5, 2, 3]]],
  ['a,0,1\nb,0.5,0.5', {}, [[0, 1], [0.5, 0.5]]],
  ['from,to\n0.5,1.5\n2,2.5', {}, [[0.5, 1.5], [2, 2.5]]],
  ['# rows 2 columns 2\n1 2 3 4', {}, [[1, 2, 3, 4]]],
  ['row,col\n1,2\n3,4', { headerRows: 1 }, [[1, 2], [3, 4]]],
  ['array([1, 2,\n       3, 4])', {}, [[1, 2, 3, 4]]],
  ['[1, 2,\n 3]', {}, [[1, 2, 3]]],
  ['[1 2\n 3 4]', {}, [[1, 2], [3, 4]]],
  ['[1,\n2]', {}, [[1], [2]]],
  ['1\n2\n3', {}, [[1], [2], [3]]],
  ['b\n0\n0.5', {}, [[0], [0.5]]],
  [',0\n0,1.5\n1,2.5', {}, [[1.5], [2.5]]],
  ['1,2\n3,4\n5,6', {}, [[1, 2], [3, 4], [5, 6]]],
  ['0,1\n1,0', {}, [[0, 1], [1, 0]]],
  ['Title\n1,5\n2,7', {}, [[1, 5], [2, 7]]],
  ['a,b,c\n1,5,6\n2,7,8', {}, [[1, 5, 6], [2, 7, 8]]],
  ['1,500;2,250\n3;4', {}, [[1.5, 2.25], [3, 4]]],
  ['1.234,5;2\n3;4,5', {}, [[1234.5, 2], [3, 4.5]]],
  ['"1,234.5",2\n3,4', {}, [[1234.5, 2], [3, 4]]],
  ['1,234\t2\n3\t4', { decimal: '.' }, [[1234, 2], [3, 4]]],
  ['1,234\t2\n3\t4', { decimal: ',' }, [[1.234, 2], [3, 4]]],
  ['1.234;2\n3;4', { decimal: ',' }, [[1234, 2], [3, 4]]],
  ['1,5\n2,5', { decimal: ',' }, [[1.5], [2.5]]],
  ['0,1\n2,3\n4,5', { headerRows: 1 }, [[2, 3], [4, 5]]],
  ['0,1\n2,3\n4,5', { headerRows: 0 }, [[0, 1], [2, 3], [4, 5]]],
  ['7,1,2\n9,3,4', { labelColumns: 1 }, [[1, 2], [3, 4]]],
])('reads %j with %j', (source, options, rows) => expect(read(source, options)).toEqual(rows));

test.each([
  ['', 'the input holds no numbers'],
  ['# nothing\n', 'the input holds no numbers'],
  ['just words\nand more', 'line 2: column'],
  ['1,2,3\n4,5\n7,8,9', 'line 2: this row has 2 entries, but line 1 has 3'],
  ['1,2\n\n3,4\n5', 'line 4: this row has 1 entry, but line 1 has 2'],
  ['2 2\n1 2 3\n4 5 6', 'line 2: this row has 3 entries, but line 1 has 2'],
  ['a,1,2\nb,1,2,3\nc,4,5,6', 'line 2: this row has 3 entries, but line 1 has 2'],
  ['1,,3\n4,5,6', 'line 1: column 2: the cell is empty'],
  [',2,3\n4,5,6\n7,8,9', 'line 1: column 1: the cell is empty'],
  ['1\t\t3\n4\t\t6', 'line 1: column 2: the cell is empty'],
  ['1,2,x\n4,5,6\n7,8,9', 'line 1: column 3: "x" is not a number'],
  ['x,2,3\n4,5,6\n7,8,9', 'line 1: column 1: "x" is not a number'],
  ['1,2\nx,4', 'line 2: column 1: "x" is not a number'],
  ['1,2\n3,4\nTotal,6', 'line 3: this looks like a row of totals'],
  [',a,Total\nx,1,1\nTotal,1,1', 'line 3: this looks like a row of totals'],
  ['> %%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n2 2 1', 'line 1: expected a banner'],
  ['NaN,NaN\n1,2\n3,4', 'line 1: column 1: "NaN" is not a finite number'],
  ['NA,1,2\nNA,3,4', 'line 1: column 1: "NA" is not a finite number'],
  ['1,2\n#DIV/0!,4\n5,6', 'line 2: column 1: "#DIV/0!" is not a finite number'],
  ['1,Infinity\n3,4', 'line 1: column 2: "Infinity" is not a finite number'],
  ['1,1e999\n3,4', 'line 1: column 2: "1e999" overflows'],
  ['1/2,1/3\n1,2\n3,4', 'line 1: column 1: "1/2" is not a number'],
  ['1,0x10\n3,4', '"0x10" is not a number'],
  ['1,(2)\n3,4', '"(2)" is not a number'],
  ['1,2\n3,4e', 'line 2: column 2: "4e" is not a number'],
  ['1,2\n3,"4', 'line 2: column 2: ""4" is not a number'],
  ['1,234\t2\n3\t4', 'line 1: the comma in "1,234" could mark decimals or thousands'],
  ['1,5;2\n3;4.5', 'line 1: "1,5" and "4.5" on line 2 disagree on the decimal mark'],
  ['1.2.3;2\n3;4', '"1.2.3" is not a number'],
  ['1 -2i\n2i 1', 'line 1: "1 -2i" could be one entry or two'],
  ['0,1\n2,3\n4,5', 'line 1: the row 0, 1, ... could be a header or data'],
  ['1 2\n1.0e+03 *\n3 4', 'line 2: column 2: "*" is not a number'],
  ['1.0e+300 *\n1e10', 'the common factor makes an entry overflow'],
  ['row,col,value\n1,1,2\n1,2,3\n2,2,5', 'line 1: the header "row,col,value" names triplets'],
  [',"i","j","x"\n0,0,0,2.5\n1,0,1,3', 'names triplets'],
  ['row,col,value\n-,-,kg\n1,1,2\n1,2,3\nx,2,5', 'names triplets'],
  ['state,7,9\n5,1,2\n6,3,4', 'give the number of header rows and of label columns'],
  ['value col row\n2.5 1 1\n3 2 1\n5 2 2', 'names triplets'],
  ['# by NumPy\n# i j v\n1.0e+00 1.0e+00 2.5\n1.0e+00 2.0e+00 3', 'line 2: the header "i j v" names triplets'],
  ['  (0, 0)\t1.0\n  (1, 1)\t2.0', 'the printout of a sparse matrix'],
  ['i\n1\n2', 'the row i could be a header or data'],
  ['i,0,1\n0,1,0\n1,0,1', 'the row i, 0, ... could be a header or data'],
  ['[[1. 2. ... 4.]\n ...\n [5. 6. ... 8.]]', '"..." stands for entries that are left out'],
  ['[1 2 3\n 4 5]', 'line 2: this row has 2 entries'],
  ['[1.5 -2.5j]', 'could be one entry or two'],
  ['1'.repeat(5000), 'too long for a number'],
  ['[[1, 2],\n [3, 4', 'line 2: a bracket is never closed'],
  ['[1 2; 3 4] * 2', 'unexpected "* 2" after the closing bracket'],
  ['[[[1]]]', 'nested more than two deep'],
  ['1,\x1b[2J\n3,4', '"\ufffd[2J" is not a number'],
  [Buffer.from('PK\x03\x04...'), 'save the sheet as CSV'],
  [Buffer.from([0x1f, 0x8b, 8, 0]), 'gzip-compressed'],
  [Buffer.from([1, 2, 0, 0, 3]), 'binary data'],
])('refuses %j', (source, message) => {
  expect(() => readMatrix(source)).toThrow(MatrixFormatError);
  expect(() => readMatrix(source)).toThrow(message);
});

test.each([24, 36])('reads a vector of %d entries as NumPy prints it, six to a line', (n) => {
  const entries = Array.from({ length: n }, (_, k) => ((k + 1) / 7).toFixed(8));
  const text = `[${entries.join(' ').replace(/((?:\S+ ){5}\S+) /g, '$1\n ')}]`;
  expect(read(text)).toEqual([entries.map(Number)]);
  expect(read(`A = ${text}`)).toHaveLength(n / 6);
});

test.each([',', ', ', '\t', '  '])('a row that is split in pieces keeps every cell between %j', (separator) => {
  const row = Array.from({ length: 30_000 }, (_, k) => k + 0.5);
  expect(readMatrix(`x${separator}${row.join(separator)}${separator}`).data).toEqual(Float64Array.from(row));
});

test('refuses tables past maxOrder, and bad arguments', () => {
  expect(read('1,2\n3,4', { maxOrder: 2 })).toHaveLength(2);
  for (const source of ['1,2,3', '1\n2\n3', '1,'.repeat(1000), '1\n'.repeat(1000)]) {
    expect(() => readMatrix(source, { maxOrder: 2 })).toThrow('past the limit of 2 rows or columns');
  }
  expect(() => read('1', { headerRows: -1 })).toThrow('headerRows must be a whole number');
  expect(() => read('1', { headerRows: 3 })).toThrow('holds no numbers');
  expect(() => read('1', { decimal: ';' })).toThrow(RangeError);
  expect(() => read(42)).toThrow(TypeError);
});

test('any square table reads back exactly, however it is dressed', () => {
  const entry = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.double({ noNaN: true, min: -1e300, max: 1e300 }));
  const square = (n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n });
  const tables = fc.integer({ min: 1, max: 5 }).chain(square);
  const separators = fc.constantFrom(',', ';', '\t', ' ', ', ');
  const property = fc.property(tables, separators, fc.boolean(), fc.boolean(), (rows, separator, header, labels) => {
    const cells = rows.map((row, i) => [...(labels ? [`r${i}`] : []), ...row]);
    if (header) cells.unshift(cells[0].map((_, j) => `c${j}`));
    const text = cells.map((row) => row.join(separator)).join('\n');
    expect(read(text)).toEqual(rows.map((row) => row.map((value) => value + 0)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('arbitrary text gives a finite matrix or a MatrixFormatError', () => {
  const pieces = fc.array(fc.constantFrom(...'0011,,;.\t  \n\n"()[]+-eia#'), { maxLength: 24 });
  const property = fc.property(pieces, (characters) => {
    let matrix;
    try {
      matrix = readMatrix(characters.join(''));
    } catch (error) {
      return error instanceof MatrixFormatError;
    }
    return matrix.data.length > 0 && matrix.data.every(Number.isFinite);
  });
  fc.assert(property, { seed: 2, numRuns: 5000 });
});
