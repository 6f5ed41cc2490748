/** `npm run typecheck` fails unless the options decide the types of these results. */
import type { DenseMatrix } from '../../io/types';
import type { Complex } from '../../lib/scalar';
import { care, det, expm, hessenberg, qz, schur, sqrtm, trexc } from '../../linalg';

declare const a: number[][];
const typed = { typed: true } as const;

export const mapped: [number[][][], number[]] = [[a].map(expm), [a].map(det)];
export const rows: number[][][] = [
  expm(a),
  care(a, a, a, a),
  schur(a, { sort: ({ re }) => re > 0 }).t,
  trexc(a, 0, 1, { q: a }).q,
];
export const complexRows: Complex[][] = qz(a, a, { complex: true }).reorder('lhp').s;
export const arrays: DenseMatrix[] = [
  sqrtm(a, typed),
  care(a, a, a, a, typed),
  hessenberg(a, typed).h,
  schur(a, { complex: true, typed: true }).reorder('lhp').t,
  qz(a, a, typed).z,
  trexc(a, 0, 1, { q: a, typed: true }).t,
];
// @ts-expect-error There is no descriptor matrix.
care(a, a, a, a, a);
