import { readMatrix } from '../../io';
import { rowsOf } from './rows';

const variable = (type, body, name = 'A') => `# name: ${name}\n# type: ${type}\n${body.replaceAll('|', '\n')}\n\n\n`;
const SIZE = '# rows: 2|# columns: 3';

// As Octave 7.3 writes them.
// prettier-ignore
test.each([
  ['scalar', '2.5', [[2.5]]],
  ['bool', '1', [[1]]],
  ['complex scalar', '(1,-2)', [[[1, -2]]]],
  ['matrix', `${SIZE}| 1 2 3| 4 5 6`, [[1, 2, 3], [4, 5, 6]]],
  ['global float matrix', '# rows: 1|# columns: 2| 0.5 2', [[0.5, 2]]],
  ['complex matrix', '# rows: 1|# columns: 2| (1,2) (3,0)', [[[1, 2], [3, 0]]]],
  ['int32 matrix', '# ndims: 2| 2 3| 1| 4| 2| 5| 3| 6', [[1, 2, 3], [4, 5, 6]]],
  ['matrix', '# rows: 0|# columns: 0', []],
  ['sparse matrix', `# nnz: 2|${SIZE}|1 2 7|2 3 8`, [[0, 7, 0], [0, 0, 8]]],
  ['sparse complex matrix', '# nnz: 1|# rows: 1|# columns: 2|1 2 (0,7)', [[[0, 0], [0, 7]]]],
  ['diagonal matrix', `${SIZE}|2|5`, [[2, 0, 0], [0, 5, 0]]],
  ['permutation matrix', '# size: 3|# orient: c|2|3|1', [[0, 0, 1], [1, 0, 0], [0, 1, 0]]],
  ['permutation matrix', '# size: 3|# orient: r|2|3|1', [[0, 1, 0], [0, 0, 1], [1, 0, 0]]],
  ['double_range', '# base, limit, increment|1 3 1', [[1, 2, 3]]],
  ['range', '# base, limit, increment|5 0 -2', [[5, 3, 1]]],
  ['double_range', '# base, limit, increment|0 0.29999999999999999 0.10000000000000001', [[0, 0.1, 0.2, 0.3]]],
])('reads a %s: %s', (type, body, rows) => {
  expect(rowsOf(readMatrix(variable(type, body)))).toEqual(rows);
  expect(rowsOf(readMatrix(`# Created by Octave 7.3.0\n${variable(type, body)}`.replaceAll('\n', '\r\n')))).toEqual(rows);
});

test.each([
  [variable('scalar', '1') + variable('scalar', '2', 'B'), 'the variables "A" and "B"'],
  [variable('scalar struct', '# length: 1') + variable('scalar', '2', 'field'), '"A" is of type "scalar struct"'],
  [variable('sq_string', '# elements: 1|# length: 2|12'), 'not a matrix'],
  [variable('matrix', '# ndims: 3| 1 1 2| 1| 1'), '3 dimensions'],
  [variable('matrix', '1 2|3 4'), 'expected "# rows:"'],
  [variable('matrix', `${SIZE}| 1.25 2.25 3.25`), 'truncated'],
  [variable('matrix', '# rows: 9999|# columns: 9999| 1'), 'truncated'],
  [variable('matrix', `${SIZE}| 1 2| 3 4| 5 6`), 'line 5: expected 3 numbers, found 2'],
  [variable('matrix', `${SIZE}| 1 2 3| 4 5 6| 7 8 9`), 'line 7: there are more entries'],
  [variable('matrix', `${SIZE}| 1 2 3| 4 NA 6`), 'line 6: "NA" is not a finite number'],
  [variable('matrix', '# rows: 1|# columns: 1| (1,2)'), 'not a number'],
  [variable('sparse matrix', `# nnz: 1|${SIZE}|3 1 7`), 'row 3 is out of range'],
  [variable('range', '1 1e15 1'), 'past the limit'],
  [variable('range', '1 3 0'), 'increment'],
])('refuses %j', (text, message) => expect(() => readMatrix(text)).toThrow(message));
