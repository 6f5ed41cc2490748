/** A LAPACK routine could not do its job. The message says why in words. */
export class LapackError extends Error {
  override readonly name = 'LapackError';

  /**
   * @param routine - the routine that failed, such as 'dgeevx'
   * @param info - LAPACK's INFO for this failure
   */
  constructor(
    message: string,
    readonly routine: string,
    readonly info: number,
  ) {
    super(`${message} (${routine}, INFO = ${info})`);
  }
}
