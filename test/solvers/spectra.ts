import { entriesOf, fromEntries, product } from '../hif/support';

export const distance = (x, y) => Math.hypot(x.re - y.re, x.im - y.im);
export const ZERO = { re: 0, im: 0 };
export const diagonal = (values) =>
  fromEntries(
    values.length,
    values.map((value, i) => [i, i, value]),
  );
export const operatorOf = (a) => ({ shape: [a.nrows, a.nrows], complex: a.complex, matvec: (x) => product(a, x) });

export function rowsOf(a) {
  const rows = Array.from({ length: a.nrows }, () => Array(a.nrows).fill(a.complex ? ZERO : 0));
  for (const [i, j, re, im] of entriesOf(a)) rows[i][j] = a.complex ? { re, im } : re;
  return rows;
}

export function scoreOf({ which = 'LM', sigma }) {
  if (sigma !== undefined) return (value) => -distance(value, typeof sigma === 'number' ? { re: sigma, im: 0 } : sigma);
  return { LM: (value) => distance(value, ZERO), LR: ({ re }) => re, SR: ({ re }) => -re }[which];
}
