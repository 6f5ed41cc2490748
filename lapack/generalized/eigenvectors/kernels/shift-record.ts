/** What the kernels know of each eigenvector, as places in a record of reals. */

/** The coefficients of a S − b P. */
export const A = 0;
export const B_RE = 1;
export const B_IM = 2;
/** The columns that the vector takes: 2 for a complex pair of a real pencil. */
export const ORDER = 3;
export const SHIFT_RECORD = 4;
