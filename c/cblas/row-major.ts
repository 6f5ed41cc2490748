/**
 * A row-major matrix is the column-major storage of its transpose. So a row-major call is the Fortran call for the
 * transposed equation, which has other operands and options. No matrix is copied.
 */
import type { Description } from '../../lib/description/types';
import { stemOf } from '../../lib/description/routines';

/** How the transposed equation differs. Each also takes the other triangle and the other side. */
export interface Transposition {
  /** The arguments that change places. */
  exchanged?: string[][];
  /** What becomes of N, T and C in `trans`. */
  trans?: string;
  /** The scalars and vectors that are conjugated, because the transpose of Aᴴ is Ā, for which Fortran has no option. */
  conjugated?: string[];
  /** Whether that is so only for `trans` = C. */
  onlyAdjoint?: boolean;
}

const SIZES = ['m', 'n'];
const VECTORS = [SIZES, ['x', 'y'], ['incx', 'incy']];
const PRODUCT = ['alpha', 'x', 'beta', 'y'];

const TRANSPOSITIONS: [stems: string, Transposition][] = [
  ['gemv', { exchanged: [SIZES], trans: 'TNN', conjugated: PRODUCT, onlyAdjoint: true }],
  ['gbmv', { exchanged: [SIZES, ['kl', 'ku']], trans: 'TNN', conjugated: PRODUCT, onlyAdjoint: true }],
  ['trmv tbmv tpmv trsv tbsv tpsv', { trans: 'TNN', conjugated: ['x'], onlyAdjoint: true }],
  ['symv sbmv spmv syr spr syr2 spr2', {}],
  ['hemv hbmv hpmv', { conjugated: PRODUCT }],
  ['ger geru', { exchanged: VECTORS }],
  ['gerc', { exchanged: VECTORS, conjugated: ['x', 'y'] }],
  ['her hpr', { conjugated: ['x'] }],
  ['her2 hpr2', { conjugated: ['alpha', 'x', 'y'] }],
  ['gemm', { exchanged: [['transa', 'transb'], SIZES, ['a', 'b'], ['lda', 'ldb']] }],
  ['symm hemm trmm trsm', { exchanged: [SIZES] }],
  ['syrk syr2k', { trans: 'TNN' }],
  ['herk', { trans: 'CTN' }],
  ['her2k', { trans: 'CTN', conjugated: ['alpha'] }],
];

export function transpositionOf(routine: Description): Transposition {
  const stem = stemOf(routine);
  const [, found] = TRANSPOSITIONS.find(([stems]) => stems.split(' ').includes(stem))!;
  if (!routine.isComplex) return { ...found, conjugated: undefined };
  // A complex symmetric update has no adjoint, and must go on refusing it.
  return stem === 'syrk' || stem === 'syr2k' ? { trans: 'TNC' } : found;
}

/** The argument whose value a Fortran argument gets. */
export function partnerOf(name: string, { exchanged = [] }: Transposition): string {
  const pair = exchanged.find((names) => names.includes(name));
  return pair ? pair[1 - pair.indexOf(name)] : name;
}

/** An option's letters in the transposed equation. */
export function transposedLetters(name: string, letters: string, { trans = letters }: Transposition): string {
  if (name === 'uplo' || name === 'side') return letters[1] + letters[0];
  return name === 'trans' ? trans : letters;
}
