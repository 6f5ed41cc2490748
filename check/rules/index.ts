/** The rule for each family. A routine without one is compared entry by entry alone. */
import { stemOf } from '../../lib/description/routines';
import type { Description } from '../../lib/description/types';
import { eigensystem, vectorsOfGivenValues } from './eigenvectors';
import { errorBounds, separations } from './estimates';
import { hermitian } from './hermitian';
import { schurForm } from './schur';
import { generalizedSingular, singularTriplets } from './singular';
import { scaledSolution } from './solves';
import type { Rule } from './trial';

const RULES: [stems: RegExp, Rule][] = [
  [/^(geevx?|ggev[3x]?|gegv)$/, eigensystem],
  [/^(trevc3?|tgevc|hsein)$/, vectorsOfGivenValues],
  [/^(geesx?|gges[3x]?|gegs|hseqr|lahqr|hgeqz|t[rg]exc|t[rg]sen)$/, schurForm],
  [/^((s[ypbt]|h[epb])[eg]v[drx]?(_2stage)?|steqr|sterf|stedc|stemr|stegr|stein|pteqr)$/, hermitian],
  [/^(gesvd[xq]?|gesdd|gesvj|gejsv|bdsqr|bdsdc|bdsvdx)$/, singularTriplets],
  [/^ggsvd3?$/, generalizedSingular],
  [/^(latrs3?|lat[bp]s|laqtr)$/, scaledSolution],
  [/^t[rg]sna$/, separations],
  [/(svx|rfs)$/, errorBounds],
];

export const ruleFor = (routine: Description): Rule | undefined =>
  RULES.find(([stems]) => stems.test(stemOf(routine)))?.[1];
