/**
 * The layout of a log of reflectors, which the scalar and the SIMD kernels share. A log is a list of chains, one for
 * each bulge: a header, then a record for each reflector. Each reflector starts one line after the one before it.
 */

/** The header: the first line, the number of full reflectors, and 1 if a short one follows them to end the sweep. */
export const HEADER = 3;
/** τ, v₁, v₂ for the reflector I − τ v vᵀ with v = (1, v₁, v₂). The short one has two lines. */
export const REAL_RECORD = 3;
/** τ and v₁ in parts, then the real number τ v₁. The short one multiplies a single line by the phase in place of τ. */
export const COMPLEX_RECORD = 5;

/**
 * A swap of real diagonal blocks has a record of its own: two reflectors, each as v and then τ v, and from
 * `SWAP_ROTATIONS` on the cosine and sine that standardise each of the two new blocks.
 */
export const SWAP_REFLECTOR = 6;
export const SWAP_ROTATIONS = 12;
export const SWAP_RECORD = 16;
