/** How the arguments of a LAPACKE function follow from those of its Fortran routine. */
import type { Argument, Description, ShapeRule } from '../../lib/description/types';
import { stemOf } from '../../lib/description/routines';
import { layoutArgument } from '../functions';

/** The stems of the routines, beside the BLAS, that lapacke.h of 3.11 lacks. */
const ABSENT = `gbtf2 gebd2 gegs gegv gehd2 gelqt gelqt3 gelst gelsx gemlqt geql2 geqr2p gerq2 gesc2 getc2 hecon_rook
  hesv_rook hetf2 hetf2_rk hetf2_rook hetrd_2stage hetrd_hb2st hetrd_he2hb hetri_3x hetri_rook labad lacon ladiv lae2
  laed4 laev2 laexc lag2 lagtf lagtm lagts lagv2 lahqr laic1 laln2 lamc3 lamrg langt lanhb lanhf lanhp lanhs lanht lansb
  lansf lansp lanst lantb lantp lanv2 laqgb laqge laqhb laqhe laqhp laqsb laqsp laqsy laqtr larf larf1f larf1l larfy lartg
  laruv las2 lasd4 lasq2 lasr lasv2 laswlq lasy2 latbs latps latrs latrs3 latsqr latzm org2l org2r orgl2 orgr2 orgtsqr
  orhr_col orm2l orm2r orml2 ormr2 pbtf2 potf2 pstf2 rot rscl drscl sycon_rook syconvf_rook sytf2 sytf2_rk sytf2_rook
  sytrd_2stage sytrd_sb2st sytrd_sy2sb sytri_3x sytri_rook tgex2 tplqt tplqt2 tpmlqt trevc3 trti2 tzrqf ung2l ung2r ungl2
  ungr2 ungtsqr unhr_col unm2l unm2r unml2 unmr2`;
/** And the whole names of such routines, where they have no ordinary stem. */
const ABSENT_NAMES = 'disnan dsecnd dzsum1 izmax1 ieeeck ilaenv iparam2stage lsame lsamen xerbla';

export function isInLapacke(routine: Pick<Description, 'category' | 'doubleName'>): boolean {
  const { category, doubleName } = routine;
  if (category.startsWith('BLAS')) return doubleName === 'zsyr';
  return !ABSENT.split(/\s+/).includes(stemOf(routine)) && !ABSENT_NAMES.split(' ').includes(doubleName);
}

/** The plain function finds its own workspace and checks for NaN. The one that ends in `_work` does neither. */
export type Form = '' | '_work';

export const formsOf = (name: string): Form[] => (name === 'ilaver' ? [''] : ['', '_work']);

export const lapackeName = (name: string, form: Form): string => `LAPACKE_${name}${form}`;

/** A result that Fortran leaves in a workspace, and for which the plain function has a last argument. */
export interface Extracted extends Argument {
  shape: ShapeRule;
  /** `work` stands for `rwork` in a complex routine. */
  from: 'work' | 'iwork';
  start: number;
  /** For the doc comment. */
  meaning: string;
}

function extracted(name: string, from: Extracted['from'], start: number, shape: ShapeRule, meaning: string): Extracted {
  return {
    name,
    type: from === 'work' ? 'real' : 'integer',
    form: 'array',
    direction: 'out',
    shape,
    from,
    start,
    meaning,
  };
}

export function extractedOf(routine: Description): Extracted[] {
  const statistics = (count: number): Extracted =>
    extracted('stat', 'work', 0, () => count, `Receives the first ${count} elements of the real workspace.`);
  const failures = 'Receives IWORK from its second element on, which lists the vectors that did not converge.';
  switch (stemOf(routine)) {
    case 'gesvx':
    case 'gbsvx':
      return [extracted('rpivot', 'work', 0, () => 1, 'Element 0 receives the reciprocal pivot growth.')];
    case 'gesvd': {
      const meaning = 'For INFO > 0, receives the min(m, n) − 1 off-diagonal entries of the bidiagonal form.';
      return [extracted('superb', 'work', routine.isComplex ? 0 : 1, ({ m, n }) => Math.min(m, n) - 1, meaning)];
    }
    case 'gesvdx':
      return [extracted('superb', 'iwork', 1, ({ m, n }) => 12 * Math.min(m, n) - 1, failures)];
    case 'bdsvdx':
      return [extracted('superb', 'iwork', 1, ({ n }) => 12 * n - 1, failures)];
    case 'gesvj':
      return [{ ...statistics(6), direction: 'inout' }];
    case 'gejsv':
      return [statistics(7), extracted('istat', 'iwork', 0, () => 3, 'Receives the first 3 elements of IWORK.')];
    default:
      return [];
  }
}

/** Whether the plain function does without this argument: a workspace, or its length or leading dimension. */
function isWorkspace({ name }: Argument, routine: Description): boolean {
  const stem = stemOf(routine);
  if (stem.startsWith('ggsvp') && name === 'tau') return true;
  if (stem === 'larfx' || (stem.startsWith('ggsvd') && name === 'iwork')) return false;
  return name.endsWith('work');
}

const NO_SIZES = new Proxy({}, { get: () => 0 });

/** Whether the layout matters to an array. */
function isTwoDimensional({ leading, shape }: Argument): boolean {
  const found = shape?.(NO_SIZES, {});
  return leading !== undefined || (typeof found === 'object' && found !== null && 'order' in found);
}

/** The complex routine does not write ILST, and LAPACKE takes it by value. */
function asInC(argument: Argument, routine: Description): Argument {
  const isValue = routine.doubleName === 'ztgexc' && argument.name === 'ilst';
  return isValue ? { ...argument, form: 'value', direction: 'in' } : argument;
}

export function lapackeSignature(routine: Description, form: Form): Description {
  const layout = routine.arguments.some(isTwoDimensional) ? [layoutArgument('matrix_layout')] : [];
  const kept = routine.arguments.filter((argument) => form === '_work' || !isWorkspace(argument, routine));
  return {
    ...routine,
    name: lapackeName(routine.name, form),
    arguments: [...layout, ...kept.map((argument) => asInC(argument, routine)), ...(form ? [] : extractedOf(routine))],
    result: routine.result ?? (routine.name === 'ilaver' ? null : 'info'),
  };
}
