/** Answers as Fortran's ILAENV does (`name` is in upper case), or `undefined` to keep the library's own choice. */
export type IlaenvOverride = (
  ispec: number,
  name: string,
  opts: string,
  n1: number,
  n2: number,
  n3: number,
  n4: number,
) => number | undefined;

let override: IlaenvOverride | null = null;

/**
 * Overrides block sizes and crossovers (ISPEC 1-3 and 12-16) as a linked ILAENV would. Silly values are clamped.
 *
 * @param replacement - The override, or `null` to restore the defaults.
 */
export function setIlaenv(replacement: IlaenvOverride | null): void {
  if (replacement !== null && typeof replacement !== 'function') {
    throw new TypeError(`setIlaenv: the override must be a function or null, but got ${typeof replacement}`);
  }
  override = replacement;
}

/** The installed override, if any. */
export function ilaenvOverride(): IlaenvOverride | null {
  return override;
}
