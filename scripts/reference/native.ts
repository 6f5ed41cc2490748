// The native libraries, as the scripts use them.
import { native } from '../../check';

export type Routine = (...args: unknown[]) => unknown;
/** Routines by name: the package itself or a native library. */
export type Library = Record<string, Routine>;

const SECONDS_PER_CALL = 600;

/** @param library - 'reference' or 'openblas'. */
export const nativeLibrary = (library: string): Library & { readonly seconds: number } =>
  native(library, { timeout: SECONDS_PER_CALL }) as unknown as Library & { seconds: number };
