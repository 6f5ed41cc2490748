/** Receives the routine's name, in upper case as in Fortran, and the 1-based position of the illegal argument. */
export type XerblaHandler = (name: string, position: number) => void;

let handler: XerblaHandler | null = null;

/**
 * Installs a handler that is called for every illegal argument, as a linked XERBLA would be. The routine then returns,
 * and BLAS routines no longer throw.
 *
 * @param replacement - The handler, or `null` to remove it.
 */
export function setXerbla(replacement: XerblaHandler | null): void {
  if (replacement !== null && typeof replacement !== 'function') {
    throw new TypeError(`setXerbla: the handler must be a function or null, but got ${typeof replacement}`);
  }
  handler = replacement;
}

export const installedHandler = (): XerblaHandler | null => handler;

/** Tells the handler of an illegal argument; false if there is none to tell. */
export function notifyHandler(name: string, position: number): boolean {
  if (handler === null) return false;
  handler(name, position);
  return true;
}

/**
 * Reports an illegal argument to the handler installed by `setXerbla`. Without one it does nothing: it never prints and
 * never ends the process.
 *
 * @param srname - [string] Name of the routine that found the error; trailing blanks are dropped.
 * @param info - 1-based position of the illegal argument.
 * @alone
 * @category Auxiliaries
 */
export function xerbla(srname: string, info: number): void {
  notifyHandler(srname.trimEnd(), info);
}
