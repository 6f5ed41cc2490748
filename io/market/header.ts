import { MatrixFormatError, quote } from '../errors';
import { checkSize } from '../limits';
import { Lines } from '../lines';
import { SYMMETRIES, type Symmetry } from '../symmetry';
import type { Records } from './records';

const BANNER = /^%+\s*MatrixMarket\s+(?:matrix|vector|tensor)\b|^%%MatrixMarket/i;
/** Enough of a banner to tell that one was meant, whichever word is mistyped. */
const DAMAGED_BANNER =
  /%%Matrix[\s_-]*Mar|\b(?:matrix|vector)\W+(?:coordinate|array)\W+(?:real|double|integer|complex|pattern)\b|\b(?:coordinate|array)\W+\w+\W+(?:general|symmetric|skew-symmetric|hermitian)\W*$|Matrix[\s_-]*Market\W+(?:matrix|vector)\W+(?:coord|array)/i;
const FORMATS = ['coordinate', 'array'] as const;
const FIELDS = ['real', 'double', 'integer', 'unsigned-integer', 'complex', 'pattern'] as const;

/** What the banner and the size line say. */
export interface Header {
  format: (typeof FORMATS)[number];
  field: (typeof FIELDS)[number];
  symmetry: Symmetry;
  /** A vector has one size, and one index to an entry. */
  isVector: boolean;
  nrows: number;
  ncols: number;
  /** How many entries the file must list. */
  count: number;
}

/** The first line above the numbers that is meant as a banner. */
function findDamagedBanner(lines: Lines): boolean {
  while (lines.next() && !/^[\s[("]*[-+.]?\d/.test(lines.text))
    if (DAMAGED_BANNER.test(lines.text.slice(0, 200))) return true;
  return false;
}

/** Whether a text has a banner, even a damaged one, behind which coordinate entries would pass for a table. */
export function announcesMarket(text: string): boolean {
  return (
    findBanner(new Lines(text)) || findDamagedBanner(new Lines(text)) || /%%MatrixMarket/i.test(text.slice(0, 4096))
  );
}

/** Moves past leading comments to the banner; false if something else comes first. */
function findBanner(lines: Lines): boolean {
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

function readBanner(records: Records): Omit<Header, 'nrows' | 'ncols' | 'count'> {
  if (!findBanner(records.lines)) {
    const cause = 'expected a banner such as "%%MatrixMarket matrix coordinate real general"';
    const damaged = new Lines(records.lines.source);
    if (findDamagedBanner(damaged)) throw new MatrixFormatError(`${cause}, not ${quote(damaged.text)}`, damaged.number);
    throw new MatrixFormatError(cause, Math.max(1, records.lines.number));
  }
  const words = records.lines.text
    .toLowerCase()
    .replace(/^[\s%]+/, '')
    .trimEnd()
    .split(/\s+/, 5);
  const isVector = keyword(records, 'object', words[1], ['matrix', 'vector']) === 'vector';
  const format = keyword(records, 'format', words[2], FORMATS);
  const field = keyword(records, 'field', words[3], FIELDS);
  const symmetry = keyword(records, 'symmetry', words[4], SYMMETRIES);
  if (format === 'array' && field === 'pattern') throw records.error('a pattern matrix must be in coordinate format');
  return { format, field, symmetry, isVector };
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
  // Some writers give a vector the size line of a matrix.
  const isVector = banner.isVector && records.count < (isArray ? 2 : 3);
  const names = [...(isVector ? ['rows'] : ['rows', 'columns']), ...(isArray ? [] : ['entries'])];
  records.expect(names);
  const sizes = names.map((name, k) => records.whole(k, `number of ${name}`));
  const [nrows, ncols] = [sizes[0], isVector ? 1 : sizes[1]];
  const listed = isArray ? undefined : sizes[sizes.length - 1];
  checkSize({ nrows, ncols, count: listed, symmetry: banner.symmetry }, maxOrder, records.lines.number);
  return { ...banner, isVector, nrows, ncols, count: listed ?? arrayCount(banner.symmetry, nrows, ncols) };
}
