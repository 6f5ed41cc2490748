/** Which parts of a routine's outputs LAPACK defines. The rest is not compared. */
import { stemOf } from '../lib/description/routines';
import { matrix } from '../lib/description/shapes';
import type { Options, Shape } from '../lib/description/types';
import type { Side } from './side';

/** For the routines with these stems, the arguments that hold nothing of use on exit; always, or under a condition. */
const UNDEFINED: [stems: RegExp, names: string, when?: (options: Options) => boolean][] = [
  [/^(geev|ggev|gegv)/, 'a b'],
  [/^(sy|he)[eg]vd?(_2stage)?$/, 'a', ({ jobz }) => jobz === 'N'],
  [/^(sy|he)[eg]v[rx]/, 'a isuppz'],
  [/^[sh][pb][eg]v/, 'ap ab q'],
  [/^(stevd?|steqr|sterf|stedc|pteqr|bdsqr|bdsdc)$/, 'e'],
  [/^(stevr|stevx|stemr|stegr)$/, 'd e isuppz tryrac'],
  [/^bdsdc$/, 'q iq'],
  [/^hseqr$/, 'h', ({ job }) => job === 'E'],
  [/^hgeqz$/, 'h t', ({ job }) => job === 'E'],
  [/^gesvd$/, 'a', ({ jobu, jobvt }) => jobu !== 'O' && jobvt !== 'O'],
  [/^gesdd$/, 'a', ({ jobz }) => jobz !== 'O'],
  [/^gesvj$/, 'a', ({ jobu }) => jobu === 'N'],
  [/^(gesvd[xq]|gejsv|gels[sd]|getsls)$/, 'a'],
  [/^gejsv$/, 'u', ({ jobu }) => jobu === 'W'],
  [/^gejsv$/, 'v', ({ jobv }) => jobv === 'W'],
  [/^ggsvd3?$/, 'b iwork'],
  [/^(or|un)csd/, 'x11 x12 x21 x22'],
  [/^gg(glm|lse)$/, 'd'],
  [/^(geqr|gelq)$/, 'a t'],
  [/aa_2stage$/, 'a tb ipiv ipiv2'],
  [/^(sy|he)trd_(2stage|[sh]b2st)$/, 'a ab tau hous hous2'],
  [/^[sc](gesv|posv)$/, 'iter'],
  [/^lacn2$/, 'isave'],
];

/** The output that counts what a routine has found, and the arrays that hold so many elements or columns. */
const COUNTED: [stems: RegExp, count: string, names: string][] = [
  [/^(s[ypbt]|h[epb])([eg]v[rx]|emr|egr|ebz)/, 'm', 'w z ifail iblock'],
  [/^stebz$/, 'nsplit', 'isplit'],
  [/^(trevc3?|tgevc|hsein|trsna|tgsna)$/, 'm', 'vl vr s sep dif ifaill ifailr'],
  [/^(gesvdx|bdsvdx)$/, 'ns', 's u z'],
  [/^gesvdq$/, 'numrank', 'u'],
];

const isListed = (names: string, name: string): boolean => names.split(' ').includes(name);

function firstColumns(shape: Shape, count: number): Shape {
  if ('length' in shape) return { ...shape, length: Math.min(shape.length, count) };
  return 'columns' in shape ? { ...shape, columns: Math.min(shape.columns, count) } : shape;
}

/** The shapes that are not those of the description. */
function specialShape(side: Side, stem: string, name: string): Shape | undefined {
  const { m, n, nrhs } = side.scalars.sizes;
  // The eigenvectors overwrite both triangles.
  if (name === 'a' && /^(sy|he)[eg]v/.test(stem)) return matrix(n, n);
  if (name === 'b' && /^gels[sdyx]$/.test(stem)) return matrix(n, nrhs);
  if (name === 'a' && stem === 'gesvd')
    return side.scalars.options.jobu === 'O' ? matrix(m, Math.min(m, n)) : matrix(Math.min(m, n), n);
  if (name === 'vt' && stem === 'gesvdx') return matrix(side.scalar('ns'), n);
  return name === 'v' && stem === 'gesvdq' ? matrix(side.scalar('numrank'), n) : undefined;
}

/** The part of an argument that holds a result, or null. */
export function definedShape(side: Side, name: string): Shape | null {
  const { direction } = side.argument(name) ?? {};
  const [shape, stem] = [side.shape(name), stemOf(side.routine)];
  if (!shape || direction === 'in' || direction === 'work') return null;
  const isUndefined = UNDEFINED.some(
    ([stems, names, when]) => stems.test(stem) && isListed(names, name) && (when?.(side.scalars.options) ?? true),
  );
  if (isUndefined || (stem === 'lahqr' && name === 'h' && !side.scalars.sizes.wantt)) return null;
  const [, count] = COUNTED.find(([stems, , names]) => stems.test(stem) && isListed(names, name)) ?? [];
  return count ? firstColumns(shape, side.scalar(count)) : (specialShape(side, stem, name) ?? shape);
}

/** Whether the outputs mean anything after this INFO. Some routines finish their work, and only warn. */
export function hasResults(side: Side): boolean {
  const info = side.routine.result === 'info' ? (side.result as number) : 0;
  return (
    info === 0 ||
    (info > 0 && /^((g[ebt]|s[yp]|h[ep])t(rf|f2)|laqtr|laln2|lasy2|trsyl|getc2)/.test(stemOf(side.routine)))
  );
}
