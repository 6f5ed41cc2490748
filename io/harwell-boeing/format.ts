/** Fortran formats for lines of numbers, such as (16I5), (1P,4D20.12) or (1X,SP,2(2(E19.11),1X)). */
import { MatrixFormatError, quote } from '../errors';

/** The place of one number on a line. It takes in the columns that are skipped before it. */
export interface Field {
  start: number;
  end: number;
  /** The digits after the point; 0 for integers. */
  decimals: number;
  /** The k of kP. */
  scale: number;
}

export interface FieldFormat {
  text: string;
  /** Whether a width is missing or 0, so that only spaces can keep the numbers apart. */
  isFree: boolean;
  firstLine: Field[];
  /** Fortran starts each further line at the last outermost group. */
  laterLines: Field[];
}

/** Lines have 80 characters; a few writers take more. */
export const MAX_LINE_LENGTH = 4096;
/** Groups are written out up to this many characters, which describe more than a line holds. */
const MAX_EXPANSION = 16 * MAX_LINE_LENGTH;
const INNERMOST_GROUP = /(\*|\d*)\(([^()]*)\)/;
/** A scale factor, a skip, a number, or what does not matter to reading. */
const DESCRIPTOR = /([-+]?\d+)P|(\d*)X|TR(\d+)|(\d*)(I|E[SN]?|[DFG])(\d*)(?:\.(\d+)(?:E\d+)?)?|S[PS]?|BN|[,:]/gy;

/** Where each outermost pair of parentheses starts and ends. */
export function outerGroups(text: string): [start: number, end: number][] {
  const groups: [number, number][] = [];
  for (let k = 0, depth = 0, start = 0; k < text.length; k++) {
    if (text[k] === '(' && depth++ === 0) start = k;
    if (text[k] === ')' && depth > 0 && --depth === 0) groups.push([start, k + 1]);
  }
  return groups;
}

function withGroupsWrittenOut(list: string): string {
  const writeOut = (_: string, count: string, group: string): string => {
    const most = Math.ceil(MAX_EXPANSION / (group.length + 1));
    return `,${`${group},`.repeat(count === '*' ? most : Math.min(most, Number(count || 1)))}`;
  };
  let flat = list;
  while (flat.includes('(')) flat = flat.replace(INNERMOST_GROUP, writeOut);
  return flat;
}

/** The fields of one line, and the scale factor that holds after it. There are none if a descriptor is unknown. */
function layOut(list: string, scale: number): { fields: Field[]; scale: number; isFree: boolean } {
  const flat = withGroupsWrittenOut(list);
  const fields: Field[] = [];
  let [known, start, end, isFree] = [0, 0, 0, false];
  for (const [descriptor, factor, skip, tab, repeat, kind, width, decimals] of flat.matchAll(DESCRIPTOR)) {
    known += descriptor.length;
    if (factor) scale = Number(factor);
    if ((skip ?? tab) !== undefined) end += Number(skip || tab || 1);
    if (!kind) continue;
    isFree ||= Number(width) === 0;
    const digits = kind === 'I' ? { decimals: 0, scale: 0 } : { decimals: Number(decimals ?? 0), scale };
    for (let left = Number(repeat || 1); left > 0 && fields.length < MAX_LINE_LENGTH; left--, start = end) {
      end += Number(width);
      fields.push({ start, end, ...digits });
    }
  }
  return { fields: known === flat.length ? fields : [], scale, isFree };
}

/** Reads a format whose parentheses are balanced. */
export function parseFormat(text: string, line: number): FieldFormat {
  const inner = text.replace(/\s/g, '').toUpperCase().slice(1, -1);
  // The star of list-directed input.
  const list = inner === '*' ? 'G' : inner;
  const [lastGroup] = outerGroups(list).at(-1) ?? [0];
  const first = layOut(list, 0);
  const later = layOut(list.slice(list.slice(0, lastGroup).search(/(?:\*|\d*)$/)), first.scale);
  if (first.fields.length === 0 || later.fields.length === 0) {
    throw new MatrixFormatError(`${quote(text)} is not a Fortran format such as (16I5) or (1P,4E20.12)`, line);
  }
  return { text, isFree: first.isFree, firstLine: first.fields, laterLines: later.fields };
}
