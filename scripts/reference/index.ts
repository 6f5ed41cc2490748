import { referenceEnvironment } from './debian';
import { NativeLibrary, type Library } from './native';

/** Debian's reference LAPACK and BLAS, called exactly like this package. See docs/accuracy.md. */
export const reference: Library = new NativeLibrary(referenceEnvironment).routines;
