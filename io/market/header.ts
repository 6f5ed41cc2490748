import { MatrixFormatError, quote } from '../errors';
import { MAX_ENTRIES } from '../limits';
import { Lines } from '../lines';
import type { Records } from './records';

const BANNER = /^%+\s*MatrixMarket\s+(?:matrix|vector|tensor)\b|^%%MatrixMarket/i;
const FORMATS = ['coordinate', 'array'] as const;
const FIELDS = ['real', 'double', 'integer', 'unsigned-integer', 'complex', 'pattern'] as const;
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;

/** What the banner and the size line say. */
export interface Header {
  format: (typeof FORMATS)[number];
  field: (typeof FIELDS)[number];
  symmetry: (typeof SYMMETRIES)[number];
  nrows: number;
  ncols: number;
  /** How many entries the file must list. */
  count: number;
}

/** Moves past leading comments to the banner; false if something else comes first. */
export function findBanner(lines: Lines): boolean {
  while (lines.next()) {
    const text = lines.text.trim();
    if (BANNER.test(text)) return true;
    if (!/^[%#]/.test(text)) break;
  }
  return false;
}

function keyword<T extends string>(records: Records, name: string, word: string | undefined, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === word);
  if (choice) return choice;
  const found = word === undefined ? 'is missing' : `is ${quote(word)}`;
  throw records.error(`the banner's ${name} ${found}; expected ${choices.join(' or ')}`);
}

function readBanner(records: Records): Pick<Header, 'format' | 'field' | 'symmetry'> {
  if (!findBanner(records.lines)) {
    const cause = 'expected a banner such as "%%MatrixMarket matrix coordinate real general"';
    throw new MatrixFormatError(cause, Math.max(1, records.lines.number));
  }
  const words = records.lines.text
    .toLowerCase()
    .replace(/^[\s%]+/, '')
    .trimEnd()
    .split(/\s+/, 5);
  keyword(records, 'object', words[1], ['matrix']);
  const format = keyword(records, 'format', words[2], FORMATS);
  const field = keyword(records, 'field', words[3], FIELDS);
  const symmetry = keyword(records, 'symmetry', words[4], SYMMETRIES);
  if (format === 'array' && field === 'pattern') throw records.error('a pattern matrix must be in coordinate format');
  return { format, field, symmetry };
}

function arrayCount(symmetry: Header['symmetry'], nrows: number, ncols: number): number {
  if (symmetry === 'general') return nrows * ncols;
  return (nrows * (symmetry === 'skew-symmetric' ? Math.max(0, nrows - 1) : nrows + 1)) / 2;
}

/** Reads up to the size line, and refuses sizes past the limits before anything is allocated. */
export function readHeader(records: Records, maxOrder: number): Header {
  const banner = readBanner(records);
  const isArray = banner.format === 'array';
  if (!records.next()) throw records.error('the file ends before its size line');
  records.expect(isArray ? ['rows', 'columns'] : ['rows', 'columns', 'entries']);
  const nrows = records.whole(0, 'number of rows');
  const ncols = records.whole(1, 'number of columns');
  if (Math.max(nrows, ncols) > maxOrder) {
    throw records.error(`the matrix is ${nrows}×${ncols}, past the limit of ${maxOrder} rows or columns`);
  }
  if (banner.symmetry !== 'general' && nrows !== ncols) {
    throw records.error(`a ${banner.symmetry} matrix must be square, but this one is ${nrows}×${ncols}`);
  }
  const size = isArray ? nrows * ncols : records.whole(2, 'number of entries');
  if (size > MAX_ENTRIES) throw records.error(`the matrix has ${size} entries, past the limit of ${MAX_ENTRIES}`);
  return { ...banner, nrows, ncols, count: isArray ? arrayCount(banner.symmetry, nrows, ncols) : size };
}
