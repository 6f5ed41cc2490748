/** The enumerations of cblas.h. */

/** The elements of each row are adjacent, and the leading dimension is the distance between rows. */
export const CblasRowMajor = 101;
/** The elements of each column are adjacent, as in Fortran. */
export const CblasColMajor = 102;
/** op(A) is A. */
export const CblasNoTrans = 111;
/** op(A) is Aᵀ. */
export const CblasTrans = 112;
/** op(A) is Aᴴ. */
export const CblasConjTrans = 113;
/** The upper triangle is stored. */
export const CblasUpper = 121;
/** The lower triangle is stored. */
export const CblasLower = 122;
/** The diagonal is stored. */
export const CblasNonUnit = 131;
/** The diagonal is taken as ones. */
export const CblasUnit = 132;
/** A stands on the left. */
export const CblasLeft = 141;
/** A stands on the right. */
export const CblasRight = 142;
