/** How the arguments of a CBLAS function follow from those of its Fortran routine. */
import type { Argument, Description } from '../../lib/description/types';
import { layoutArgument } from '../functions';

/** An option's constants count up from `first`, in the order of Fortran's letters. */
export interface Enumeration {
  first: number;
  letters: string;
  names: string[];
}

const TRANS = { first: 111, letters: 'NTC', names: ['CblasNoTrans', 'CblasTrans', 'CblasConjTrans'] };

export const ENUMERATIONS: Record<string, Enumeration> = {
  trans: TRANS,
  transa: TRANS,
  transb: TRANS,
  uplo: { first: 121, letters: 'UL', names: ['CblasUpper', 'CblasLower'] },
  diag: { first: 131, letters: 'NU', names: ['CblasNonUnit', 'CblasUnit'] },
  side: { first: 141, letters: 'LR', names: ['CblasLeft', 'CblasRight'] },
};

/** Fortran's letter for a constant, or undefined if it is none of that option's. */
export function letterOf({ first, letters }: Enumeration, constant: unknown): string | undefined {
  return typeof constant === 'number' ? letters[constant - first] : undefined;
}

/** They stand among the BLAS here, but cblas.h of 3.11 lacks them. */
const ABSENT = ['zsymv', 'zspmv', 'zsyr', 'zspr', 'dgemmtr', 'zgemmtr'];

export const isInCblas = ({ category, doubleName }: Pick<Description, 'category' | 'doubleName'>): boolean =>
  category.startsWith('BLAS') && !ABSENT.includes(doubleName);

const COMPLEX_RESULT: Argument = { name: 'result', type: 'complex', form: 'scalar', direction: 'out' };

export const cblasName = (name: string, hasComplexResult: boolean): string =>
  `cblas_${name}${hasComplexResult ? '_sub' : ''}`;

/** A function on a matrix takes the layout first, and a complex result goes into a last argument. */
export function cblasSignature(routine: Description): Description {
  const isSub = routine.result === 'complex';
  const layout = routine.category === 'BLAS level 1' ? [] : [layoutArgument('layout')];
  return {
    ...routine,
    name: cblasName(routine.name, isSub),
    arguments: [...layout, ...routine.arguments, ...(isSub ? [COMPLEX_RESULT] : [])],
    result: isSub ? null : routine.result,
  };
}
