/** The routines that the sweep times: those in double precision that compute something. */
import * as descriptions from '../../../generated/descriptions';
import type { Description } from '../../../lib/description/types';

/** These only ask about, or report to, the environment. */
const ENVIRONMENT = /^(lsamen?|xerbla|ilaenv\w*|iparam\w+|ilaver|ieeeck|dsecnd|second|dlabad)$/;

export const ROUTINES: Description[] = Object.values(descriptions).filter(
  ({ name, isSingle }) => !isSingle && !ENVIRONMENT.test(name),
);

/** The name without the letters of its precision. */
export const familyOf = ({ name }: Description): string => name.replace(/^(i[dz](?!s)|dz|zd(?!ot)|[dz])/, '');

/** The routine of that field in one of the families, which are separated by spaces; or the one with that very name. */
export function findRoutine(families: string, isComplex: boolean): Description {
  const found = ROUTINES.find(
    (routine) =>
      routine.name === families || (routine.isComplex === isComplex && families.split(' ').includes(familyOf(routine))),
  );
  if (!found) throw new Error(`there is no routine ${families}`);
  return found;
}
