/** `lapack-ts/lapacke`: the functions and constants of lapacke.h. */
export * from '../../generated/lapacke';
export { LAPACKE_get_nancheck, LAPACKE_set_nancheck } from './nan-check';

/** The elements of each row are adjacent, and the leading dimension is the distance between rows. */
export const LAPACK_ROW_MAJOR = 101;
/** The elements of each column are adjacent, as in Fortran. */
export const LAPACK_COL_MAJOR = 102;

/** A complex scalar. */
export const lapack_make_complex_double = (re: number, im: number): [re: number, im: number] => [re, im];

/** A complex scalar in single precision. */
export const lapack_make_complex_float = (re: number, im: number): [re: number, im: number] => [
  Math.fround(re),
  Math.fround(im),
];
