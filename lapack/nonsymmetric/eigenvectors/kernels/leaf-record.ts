/** What the kernel that solves one leaf for many eigenvectors knows of each, as places in a record of reals. */

/** The eigenvalue, and the least pivot. */
export const RE = 0;
export const IM = 1;
export const LEAST_PIVOT = 2;
/** The columns that the vector takes: 2 for a complex pair of a real T. */
export const ORDER = 3;
/** Receives the number of rows that the kernel leaves unsolved. */
export const ROWS_LEFT = 4;
export const LEAF_RECORD = 5;
