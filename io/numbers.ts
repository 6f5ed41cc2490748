import { quote } from './errors';

const ZERO = 48;
const NINE = 57;
/** Fortran writes D or Q for E, and leaves the letter out of a three-digit exponent. */
const FORTRAN_REAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:[deq]([-+]?\d+))?$|^([-+]?\d*\.\d+)([-+]\d{3})$/i;
const NOT_FINITE =
  /^[-+]?(?:nan|na|n\/a|null|none|inf|infinity|\u221e)$|^#(?:n\/a|div\/0!|value!|ref!|name\?|num!|null!)$/i;

/** The value of a real number as C or Fortran writes it, or NaN if the text is none or overflows. */
export function parseReal(text: string): number {
  let value = Number(text);
  // Number() also takes blank text and the prefixes 0x, 0o and 0b.
  const isBlank = value === 0 && text.trim() === '';
  if (isBlank || Number.isNaN(value) || (text.charCodeAt(0) === ZERO && text.charCodeAt(1) > NINE)) {
    const match = FORTRAN_REAL.exec(text.replaceAll('\u2212', '-'));
    value = match ? Number(`${match[1] ?? match[3]}e${match[2] ?? match[4] ?? 0}`) : NaN;
  }
  return Number.isFinite(value) ? value : NaN;
}

/** Where the imaginary part of "a+bi" starts: at the last sign that does not belong to an exponent. */
function imaginaryStart(text: string): number {
  for (let k = text.length - 1; k > 0; k--) {
    if ('+-'.includes(text[k]) && !'deqDEQ'.includes(text[k - 1])) return k;
  }
  return 0;
}

/** The parts of 1+2i, (1+2j), 1 + 2im, 2i or Fortran's (1,2); null if the text is no such number. */
export function parseComplex(text: string): [number, number] | null {
  const enclosed = text.startsWith('(') && text.endsWith(')');
  const inner = (enclosed ? text.slice(1, -1) : text).trim().replaceAll('\u2212', '-');
  const unit = /\*?(?:im|[ij])$/i.exec(inner);
  let parts: string[];
  if (unit) {
    // Older versions of NumPy write a negative imaginary part as "+-2j".
    const sum = inner.slice(0, unit.index).replace('+-', '-');
    const start = imaginaryStart(sum);
    const imaginary = sum.slice(start).replace(/^([-+])\s*/, '$1');
    parts = [start > 0 ? sum.slice(0, start) : '0', /^[-+]$/.test(imaginary) ? `${imaginary}1` : imaginary];
  } else {
    parts = enclosed ? inner.split(',', 3) : [];
  }
  if (parts.length !== 2) return null;
  const re = parseReal(parts[0].trim());
  const im = parseReal(parts[1].trim());
  return Number.isNaN(re) || Number.isNaN(im) ? null : [re, im];
}

/** Whether the text is how some program writes a missing or infinite value. */
export function isMissingValue(text: string): boolean {
  return NOT_FINITE.test(text);
}

/** Says why `text` was not taken as a number. */
export function whyNoNumber(text: string): string {
  if (text === '') return 'the cell is empty';
  if (/^(?:\.\.\.|[\u2026\u22ee])$/.test(text))
    return `${quote(text)} stands for entries that are left out, or for a continued line`;
  if (text.includes('***'))
    return `${quote(text)} has the stars that Fortran writes for a number too wide for its field`;
  if (isMissingValue(text)) return `${quote(text)} is not a finite number`;
  return FORTRAN_REAL.test(text) ? `${quote(text)} overflows double precision` : `${quote(text)} is not a number`;
}
