import { describe } from './arguments';
import { ilaenvOverride } from './tuning';

/** Blocked routines by name without the precision letter. These reduce by reflectors or rotations. */
const REDUCTIONS = /^(GE(QRF|RQF|LQF|QLF|HRD|BRD)|(OR|UN)G(QR|RQ|LQ|QL|HR|TR|BR)|GGHD3)/;
const OTHER_NARROW_BLOCKS = /^((SY|HE)TRD|(OR|UN)M(QR|RQ|LQ|QL|HR|TR|BR)|LATRS)/;
const WIDE_BLOCKS = /^((GE|PO|SY|HE)TRF|(GE|TR)TRI|(SY|HE)GST|TREVC|LAUUM)/;

/** The parameters that depend on nothing, by ISPEC. */
const CONSTANTS: Record<number, number> = { 4: 6, 5: 2, 7: 1, 8: 50, 9: 25, 10: 1, 11: 1, 12: 75, 14: 14, 17: 10 };

function blockSize(family: string, isComplex: boolean, order: number): number {
  if (family.startsWith('TRSYL')) {
    return isComplex
      ? Math.min(Math.max(24, Math.trunc(0.08 * order)), 80)
      : Math.min(Math.max(48, Math.trunc(0.16 * order)), 240);
  }
  if (REDUCTIONS.test(family) || OTHER_NARROW_BLOCKS.test(family)) return 32;
  return WIDE_BLOCKS.test(family) ? 64 : 1;
}

/** Shifts in one sweep over an active block of this order. */
export function shiftCount(order: number): number {
  if (order < 150) return order < 30 ? 2 : order < 60 ? 4 : 10;
  if (order >= 590) return order < 3000 ? 64 : order < 6000 ? 128 : 256;
  return 2 * Math.trunc(order / Math.round(Math.log2(order)) / 2);
}

/** 0 to apply reflectors one by one, 1 to accumulate them, 2 to also use the product's block structure. */
function accumulation(family: string, order: number): number {
  if (/^GGH(RD|D3)/.test(family)) return order >= 14 ? 2 : 1;
  if (/^..EXC/.test(family)) return order >= 14 ? 2 : 0;
  return /^(HSEQR|LAQR)/.test(family) && shiftCount(order) >= 14 ? 2 : 0;
}

/**
 * Gives a tuning parameter for ported code: the answer of the override installed by `setIlaenv`, or else the value in
 * reference LAPACK. The library's own routines obey the same override, but have defaults that suit their kernels.
 *
 * @param ispec - Which parameter: 1 the block size, 2 the smallest useful block, 3 the order below which not to block,
 *   4 to 9 constants of other chapters, 10 and 11 whether NaN and Inf are safe, 12 to 17 those of the QR iteration.
 * @param name - [string] The calling routine, such as 'DGEHRD'.
 * @param opts - [string] Its option letters, joined.
 * @param n1 - Its first size, or -1.
 * @param n2 - Its second size, or -1; ILO for ISPEC 12 to 17.
 * @param n3 - Its third size, or -1; IHI for ISPEC 12 to 17.
 * @param n4 - Its fourth size, or -1.
 * @returns [integer] The value, or -1 for an unknown `ispec`.
 * @alone
 * @category Auxiliaries
 */
export function ilaenv(
  ispec: number,
  name: string,
  opts: string,
  n1: number,
  n2: number,
  n3: number,
  n4: number,
): number {
  if (typeof name !== 'string') throw new TypeError(`ilaenv: name must be a string, but got ${describe(name)}`);
  const routine = name.trimEnd().toUpperCase();
  const overridden = ilaenvOverride()?.(ispec, routine, opts, n1, n2, n3, n4);
  if (typeof overridden === 'number') return overridden;

  const family = routine.slice(1);
  if (ispec >= 1 && ispec <= 3 && !/^[SDCZ]/.test(routine)) return 1;
  const active = n3 - n2 + 1;
  switch (ispec) {
    case 1:
      return blockSize(family, /^[CZ]/.test(routine), Math.min(n1, n2));
    case 2:
      return family.startsWith('SYTRF') ? 8 : 2;
    case 3:
      return REDUCTIONS.test(family) ? 128 : /^(SY|HE)TRD/.test(family) ? 32 : 0;
    case 6:
      return Math.trunc(1.6 * Math.min(n1, n2));
    case 13:
      return shiftCount(active) * (active > 500 ? 1.5 : 1);
    case 15:
      return shiftCount(active);
    case 16:
      return accumulation(family, active);
    default:
      return CONSTANTS[ispec] ?? -1;
  }
}
