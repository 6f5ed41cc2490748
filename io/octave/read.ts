import { MatrixFormatError, outOfRange, quote } from '../errors';
import { checkSize } from '../limits';
import type { MatrixFile } from '../types';
import { Variable } from './variable';

type Reader = (variable: Variable, complex: boolean, maxOrder: number) => MatrixFile;

function store(values: Float64Array, k: number, complex: boolean, re: number, im: number): void {
  values[complex ? 2 * k : k] = re;
  if (complex) values[2 * k + 1] = im;
}

function checkedIndex(variable: Variable, name: string, index: number, size: number): number {
  if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
  throw variable.error(outOfRange(name, index, size));
}

/** A dense matrix that is listed a row to a line, or else by columns, an entry to a line. */
function readDense(variable: Variable, complex: boolean, [nrows, ncols]: number[], byRows: boolean): MatrixFile {
  variable.checkRoom(nrows * ncols);
  const data = new Float64Array((complex ? 2 : 1) * nrows * ncols);
  const [lines, perLine] = byRows ? [nrows, ncols] : [nrows * ncols, 1];
  for (let i = 0; i < lines && perLine > 0; i++) {
    variable.readLine(perLine, complex ? 0 : perLine, (j, re, im) => store(data, i + j * nrows, complex, re, im));
  }
  return { format: 'array', nrows, ncols, data, complex };
}

/** A sparse matrix with a line for each entry. `readEntry` reads line k, stores the value and returns its place. */
function readListed(
  variable: Variable,
  complex: boolean,
  size: { nrows: number; ncols: number; count: number },
  maxOrder: number,
  readEntry: (k: number, values: Float64Array) => [row: number, column: number],
): MatrixFile {
  const { nrows, ncols, count } = size;
  checkSize(size, maxOrder, variable.lines.number);
  variable.checkRoom(count);
  const [rows, cols, values] = [
    new Int32Array(count),
    new Int32Array(count),
    new Float64Array((complex ? 2 : 1) * count),
  ];
  for (let k = 0; k < count; k++) [rows[k], cols[k]] = readEntry(k, values);
  return { format: 'coordinate', nrows, ncols, complex, rows, cols, values };
}

const readScalar: Reader = (variable, complex) => readDense(variable, complex, [1, 1], true);

const readFull: Reader = (variable, complex, maxOrder) => {
  const byRows = !variable.keyword('ndims');
  if (!byRows && variable.size('ndims') !== 2)
    throw variable.error(`the array has ${variable.size('ndims')} dimensions, not 2`);
  const shape = byRows ? [variable.size('rows'), variable.size('columns')] : variable.readReals(2);
  if (!shape.every((size) => Number.isInteger(size) && size >= 0))
    throw variable.error('the sizes must be whole numbers');
  checkSize({ nrows: shape[0], ncols: shape[1] }, maxOrder, variable.lines.number);
  return readDense(variable, complex, shape, byRows);
};

const readSparse: Reader = (variable, complex, maxOrder) => {
  const [nrows, ncols, count] = ['rows', 'columns', 'nnz'].map((name) => variable.size(name));
  return readListed(variable, complex, { nrows, ncols, count }, maxOrder, (k, values) => {
    const place = [0, 0];
    variable.readLine(3, complex ? 2 : 3, (field, re, im) =>
      field < 2 ? (place[field] = re) : store(values, k, complex, re, im),
    );
    return [checkedIndex(variable, 'row', place[0], nrows), checkedIndex(variable, 'column', place[1], ncols)];
  });
};

const readDiagonal: Reader = (variable, complex, maxOrder) => {
  const [nrows, ncols] = [variable.size('rows'), variable.size('columns')];
  return readListed(variable, complex, { nrows, ncols, count: Math.min(nrows, ncols) }, maxOrder, (k, values) => {
    variable.readLine(1, complex ? 0 : 1, (_, re, im) => store(values, k, complex, re, im));
    return [k, k];
  });
};

/** Line k says where the 1 of column k is, or of row k if the orientation is "r". */
const readPermutation: Reader = (variable, _, maxOrder) => {
  const n = variable.size('size');
  const orientation = variable.keyword('orient');
  if (orientation !== 'c' && orientation !== 'r')
    throw variable.error('expected "# orient:" and c or r above this line');
  return readListed(variable, false, { nrows: n, ncols: n, count: n }, maxOrder, (k, values) => {
    const other = checkedIndex(variable, orientation === 'c' ? 'row' : 'column', variable.readReals(1)[0], n);
    values[k] = 1;
    return orientation === 'c' ? [other, k] : [k, other];
  });
};

/** base:increment:limit, which reaches a limit that only rounding would deny it, and never passes it. */
const readRange: Reader = (variable, _, maxOrder) => {
  const [base, limit, increment] = variable.readReals(3);
  if (increment === 0) throw variable.error('the increment of the range is 0');
  const slack = (3 * Number.EPSILON * Math.max(Math.abs(base), Math.abs(limit))) / Math.abs(increment);
  const ncols = Math.max(0, Math.floor((limit - base) / increment + Math.min(slack, 0.5)) + 1);
  checkSize({ nrows: 1, ncols }, maxOrder, variable.lines.number);
  const clip = increment > 0 ? Math.min : Math.max;
  const data = new Float64Array(ncols).map((_, k) => clip(base + k * increment, limit));
  return { format: 'array', nrows: 1, ncols, data, complex: false };
};

/** The first that matches the type counts. */
const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/sparse .*matrix$/, readSparse],
  [/diagonal matrix$/, readDiagonal],
  [/permutation matrix$/, readPermutation],
  [/matrix$/, readFull],
  [/(?:scalar|bool)$/, readScalar],
  [/range$/, readRange],
];

/** Reads what Octave's `save -text` wrote of one numeric variable. Null if the text is no such file. */
export function readOctave(text: string, maxOrder: number): MatrixFile | null {
  const variable = new Variable(text);
  if (!variable.isOctave) return null;
  const [name, type] = [variable.keyword('name'), variable.keyword('type').slice(0, 80)];
  // The members of a container have names too.
  if (!/cell|struct|class|object/.test(type)) variable.checkAlone();
  const reader = READERS.find(([pattern]) => pattern.test(type))?.[1];
  if (!reader)
    throw new MatrixFormatError(`the Octave variable ${quote(name)} is of type ${quote(type)}, not a matrix`);
  const matrix = reader(variable, type.includes('complex'), maxOrder);
  variable.checkEnd();
  return matrix;
}
