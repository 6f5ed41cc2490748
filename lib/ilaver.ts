import { describe, typedArrayName } from './arguments';

/**
 * Gives the version of reference LAPACK whose interface and results this library follows: 3.11.0.
 *
 * @param major - [out] Element 0 receives the major version.
 * @param minor - [out] Element 0 receives the minor version.
 * @param patch - [out] Element 0 receives the patch level.
 * @alone
 * @category Auxiliaries
 */
export function ilaver(major: Int32Array, minor: Int32Array, patch: Int32Array): void {
  for (const [name, array] of Object.entries({ major, minor, patch })) {
    if (typedArrayName(array) !== 'Int32Array') {
      throw new TypeError(`ilaver: ${name} must be an Int32Array, but got ${describe(array)}`);
    }
    if (array.length === 0) throw new RangeError(`ilaver: ${name} needs 1 element, but has 0`);
  }
  [major[0], minor[0], patch[0]] = [3, 11, 0];
}
