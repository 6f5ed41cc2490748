import type { Call } from '../../lib/precision/call';

/** The reference's panel width for the QR and LQ factorizations of the first stage. */
const PANEL = 32;

/** The reference's workspace on one thread, for order n and bandwidth kd. `family` has no precision letter. */
function workspace(family: string, n: number, kd: number): number {
  const [, form, stage] = /^..(TRD|BRD)_(2STAG|SY2SB|HE2HB|GE2GB|SB2ST|HB2ST|GB2BD)/.exec(family) ?? [];
  if (!form) return 1;
  const band = (form === 'TRD' ? 2 : 3) * kd + 1;
  if (stage === '2STAG') return n * (band + Math.max(kd + 1, PANEL)) + Math.max(2 * kd * kd, kd);
  return stage.endsWith('B') ? n * (kd + Math.max(kd, PANEL)) + 2 * kd * kd : n * band + kd;
}

/**
 * Gives reference LAPACK's parameters for the reductions in two stages, so that ported code can size its arrays.
 *
 * @param ispec - Which one: 17 the bandwidth after the first stage, 18 the block size of the second, 19 the length of
 *   the second stage's reflectors, 20 that of the workspace, 21 the crossover.
 * @param name - The calling routine, such as 'DSYTRD_2STAGE'.
 * @param opts - Its option letters, joined; the first is 'N' if no vectors are wanted.
 * @param ni - Order of the matrix.
 * @param nbi - The bandwidth.
 * @param ibi - The block size of the second stage.
 * @param nxi - The crossover, which is returned as it is.
 * @returns [integer] The value, or -1 for an unknown `ispec` or precision.
 * @routines iparam2stage
 * @alone
 * @category Auxiliaries
 */
export function twoStageParameter(
  call: Call,
  ispec: number,
  name: string,
  opts: string,
  ni: number,
  nbi: number,
  ibi: number,
  nxi: number,
): number {
  call.sizes({ ispec, ni, nbi, ibi, nxi });
  const [precision, vectors] = [call.letter('name', name), call.letter('opts', opts)];
  if (ispec === 19) return Math.max(-1, Math.max(1, 4 * ni) + (vectors === 'N' ? 0 : ibi));
  if (!'SDCZ'.includes(precision)) return -1;
  if (ispec === 17) return 'CZ'.includes(precision) ? 16 : 32;
  if (ispec === 18) return 16;
  if (ispec === 20) return Math.max(1, workspace(name.slice(1).toUpperCase(), ni, nbi));
  return ispec === 21 ? nxi : -1;
}
